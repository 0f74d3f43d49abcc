import { CLOSER, Gap, isCloser, isOpener, type Opener, type Token } from "../expression/token.js";
import type { Source } from "../source.js";

/** Turns Maple's vectors `<a, b>` into lists in round brackets. */
function withRoundVectors(tokens: readonly Token[]): Token[] {
  let isOpen = false;
  return tokens.map((token, i) => {
    const before = tokens[i - 1]?.kind ?? ";";
    const opens = token.kind === "<" && (before === "=" || before === ":=" || before === ";" || before === "->");
    if (!opens && !(isOpen && token.kind === ">")) return token;
    isOpen = opens;
    return { ...token, kind: opens ? "(" : ")" };
  });
}

/** Whether a line starts at `start` with `x, y =` or `x, y, z =`. */
function startsUnpacking(tokens: readonly Token[], start: number): boolean {
  if (tokens[start].text !== "x" || (start > 0 && tokens[start].gap !== Gap.LINE && tokens[start - 1].kind !== ";")) {
    return false;
  }
  const texts = tokens.slice(start, start + 6).map(({ text }) => text);
  return /^x,y(,z)?=/.test(texts.join(""));
}

/** Puts round brackets around the lists that Maple and Python write without them, as in `x, y = t**2, t**3`. */
export function withRoundLists(tokens: readonly Token[]): Token[] {
  const result: Token[] = [];
  let side: "left" | "right" | undefined;
  let depth = 0;
  for (const [index, token] of withRoundVectors(tokens).entries()) {
    const bracket = (kind: "(" | ")"): Token => ({ kind, text: kind, at: token.at, gap: Gap.NONE });
    const endsLine = token.gap === Gap.LINE || token.kind === ";" || token.kind === "end";
    if (side === "right" && depth === 0 && endsLine) {
      result.push(bracket(")"));
      side = undefined;
    }
    if (side === undefined && depth === 0 && startsUnpacking(tokens, index)) {
      result.push({ ...bracket("("), gap: token.gap }, { ...token, gap: Gap.NONE });
      side = "left";
    } else if (side === "left" && token.kind === "=") {
      result.push(bracket(")"), token, bracket("("));
      side = "right";
    } else result.push(token);
    if (isOpener(token.kind)) depth++;
    else if (isCloser(token.kind)) depth--;
  }
  return result;
}

/** For each opening bracket the index of its partner, and for any other token its own index. */
export function matchBrackets(tokens: readonly Token[], source: Source): Int32Array {
  const partners = new Int32Array(tokens.length);
  const open: number[] = [];
  tokens.forEach(({ kind, at }, index) => {
    partners[index] = index;
    if (isOpener(kind)) open.push(index);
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
