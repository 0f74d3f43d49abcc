import { isFunctionName } from "../expression/functions.js";
import {
  CLOSER,
  endsOperand,
  Gap,
  isCloser,
  isOpener,
  isSign,
  type Opener,
  startsOperand,
  type Token,
} from "../expression/token.js";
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
function withRoundLists(tokens: readonly Token[]): Token[] {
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

/** Closes the half-open intervals of `t in [0, 1)` and `t in ]0, 1[`, since a curve is closed anyway. */
function withClosedIntervals(tokens: readonly Token[]): Token[] {
  const closed = [...tokens];
  let depth: number | undefined;
  for (const [index, token] of tokens.entries()) {
    const { kind } = token;
    if (tokens[index - 1]?.kind === "in" && (kind === "[" || kind === "(" || kind === "]")) {
      closed[index] = { ...token, kind: "[" };
      depth = 0;
    } else if (depth !== undefined) {
      const next = tokens[index + 1];
      const isReversed = kind === "[" && (next.gap === Gap.LINE || [",", ";", "end"].includes(next.kind));
      if (depth === 0 && (isCloser(kind) || isReversed)) {
        closed[index] = { ...token, kind: "]" };
        depth = undefined;
      } else depth += Number(isOpener(kind)) - Number(isCloser(kind));
    }
  }
  return closed;
}

/** Whether MATLAB would start a new item of a list at `index`, as it does in `[a b]` and `[a -b]`. */
function startsMatlabItem(tokens: readonly Token[], index: number): boolean {
  const [before, { kind, gap }, after] = [tokens[index - 1], tokens[index], tokens[index + 1]];
  if (gap === Gap.NONE || gap === Gap.THIN || !endsOperand(before.kind) || isFunctionName(before.text)) return false;
  return startsOperand(kind) || (isSign(kind) && after.gap === Gap.NONE);
}

/** Puts commas between the items of MATLAB's lists. Where nothing shows the text to be MATLAB's, they are refused. */
function withMatlabCommas(tokens: readonly Token[], source: Source): Token[] {
  const partners = matchBrackets(tokens, source);
  const isMatlab = /\.[*/^]|@\(|^[ \t]*(?:>> |syms )/m.test(source.text);
  const starts = new Set<number>();
  for (const [opener, { kind, gap }] of tokens.entries()) {
    if (kind !== "[") continue;
    const [before, after] = [tokens[opener - 1], tokens[partners[opener] + 1]];
    const startsAlone = gap === Gap.LINE || /^([,;:([]|:?=|->)$/.test(before?.kind ?? ";");
    const endsAlone = after.gap === Gap.LINE || /^([,;)\]]|end)$/.test(after.kind);
    if (!(startsAlone || isMatlab) || !endsAlone) continue;
    const inside: number[] = [];
    for (let index = opener + 1; index < partners[opener]; index = partners[index] + 1) inside.push(index);
    const items = inside.filter((index) => startsMatlabItem(tokens, index));
    if (isMatlab) for (const index of items) starts.add(index);
    else if (items.length > 0 && !inside.some((index) => /[,;=]/.test(tokens[index].kind))) {
      const cause =
        "this space is ambiguous: write a comma for the next item of a list, or round brackets for one formula";
      throw source.error("ambiguous", cause, tokens[items[0]].at);
    }
  }
  return tokens.flatMap((token, index) =>
    starts.has(index)
      ? [
          { ...token, kind: ",", text: ",", gap: Gap.NONE },
          { ...token, gap: Gap.SPACE },
        ]
      : token,
  );
}

/** Gives every list and interval a pair of matching brackets, and commas between its items. */
export function withPlainLists(tokens: readonly Token[], source: Source): Token[] {
  return withMatlabCommas(withRoundLists(withClosedIntervals(tokens)), source);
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
