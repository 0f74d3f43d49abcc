import type { Source } from "../source.js";
import { endsOperand, Gap, isCloser, isOpener, isSign, type Token } from "./token.js";

/** The bars within one pair of brackets, by their indices. */
function barsByBracket(tokens: readonly Token[]): number[][] {
  const groups: number[][] = [[]];
  const open = [groups[0]];
  for (const [index, { kind }] of tokens.entries()) {
    if (isOpener(kind)) open.push(groups[groups.push([]) - 1]);
    else if (isCloser(kind) && open.length > 1) open.pop();
    else if (kind === "|") open[open.length - 1].push(index);
  }
  return groups;
}

/** Adds the bars that open an absolute value to `openers`. A bar after an operand closes one, if one is open. */
function pairUp(bars: readonly number[], tokens: readonly Token[], openers: Set<number>, source: Source): void {
  const open: number[] = [];
  for (const index of bars) {
    const before = tokens[index - 1]?.kind ?? ";";
    const followsOperand = before === "|" ? !openers.has(index - 1) : endsOperand(before);
    if (followsOperand && open.length > 0) {
      open.pop();
      continue;
    }
    // In |2|x| - 1| and |1 - 2|x||, the second bar was meant to open.
    const { kind } = tokens[index + 1];
    if (followsOperand && index !== bars[0] && (isSign(kind) || kind === "|")) {
      const cause = "these bars are ambiguous, as they may be nested or side by side: write abs(…) for each pair";
      throw source.error("ambiguous", cause, tokens[index].at);
    }
    open.push(index);
    openers.add(index);
  }
  if (open.length > 0)
    throw source.error("syntax", 'the bar "|" of this absolute value is never closed', tokens[open[0]].at);
}

/** Turns each `|a|` into `abs(a)`. */
export function withoutBars(tokens: Token[], source: Source): Token[] {
  if (!tokens.some(({ kind }) => kind === "|")) return tokens;
  const openers = new Set<number>();
  for (const bars of barsByBracket(tokens)) pairUp(bars, tokens, openers, source);
  return tokens.flatMap((token, index): Token[] => {
    if (token.kind !== "|") return [token];
    if (!openers.has(index)) return [{ ...token, kind: ")" }];
    return [
      { ...token, kind: "name", text: "abs" },
      { ...token, kind: "(", gap: Gap.NONE },
    ];
  });
}
