import type { Budget } from "../budget.js";
import { CLOSER, isCloser, isOpener, type Opener, type Token } from "../expression/token.js";
import type { Source } from "../source.js";

/** Turns Maple's vectors `<a, b>` into lists in round brackets. */
export function withRoundVectors(tokens: readonly Token[]): Token[] {
  let isOpen = false;
  return tokens.map((token, i) => {
    const before = tokens[i - 1]?.kind ?? ";";
    const opens = token.kind === "<" && (before === "=" || before === ":=" || before === ";" || before === "->");
    if (!opens && !(isOpen && token.kind === ">")) return token;
    isOpen = opens;
    return { ...token, kind: opens ? "(" : ")" };
  });
}

/** For each opening bracket the index of its partner, and for any other token its own index. */
export function matchBrackets(tokens: readonly Token[], source: Source, budget: Budget): Int32Array {
  const partners = new Int32Array(tokens.length);
  const open: number[] = [];
  tokens.forEach(({ kind, at }, index) => {
    partners[index] = index;
    if (isOpener(kind) && open.push(index) > budget.limits.nesting) {
      budget.visit(source, at);
      throw budget.exceeded("nesting");
    }
    if (!isCloser(kind)) return;
    const partner = open.pop();
    if (partner === undefined) throw source.error("syntax", `the bracket "${kind}" was never opened`, at);
    const opener = tokens[partner].kind as Opener;
    if (CLOSER[opener] !== kind) throw source.error("syntax", `the bracket "${opener}" is closed by "${kind}"`, at);
    partners[partner] = index;
  });
  if (open.length === 0) return partners;
  const { kind, at } = tokens[open[open.length - 1]];
  throw source.error("syntax", `the bracket "${kind}" is never closed`, at);
}
