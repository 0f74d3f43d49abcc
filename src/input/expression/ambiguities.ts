import type { HypertopoError } from "../../errors.js";
import { excerpt, type Source } from "../source.js";
import { print } from "./print.js";
import { isInteger, isZero, type Node, namesIn } from "./syntax.js";
import { Gap, type Token } from "./token.js";

/** A part of a formula, short enough for a message, and in brackets if it is a sum. */
export function shown(node: Node): string {
  const text = excerpt(print(node), 24);
  return node.type === "sum" ? `(${text})` : text;
}

/** The error for a spelling with several meanings, with one way to write each. */
export function ambiguous(source: Source, at: number, typed: string, ...ways: string[]): HypertopoError {
  return source.error("ambiguous", `"${typed}" is ambiguous: write ${ways.join(" or ")}`, at);
}

/** Whether the token at `index` is a comma with a digit hard against each side. */
export function isCommaInDigits(tokens: readonly Token[], index: number): boolean {
  const [before, comma, after] = [tokens[index - 1], tokens[index], tokens[index + 1]];
  if (comma.kind !== "," || before?.kind !== "number" || after?.kind !== "number") return false;
  return comma.gap === Gap.NONE && after.gap === Gap.NONE && /^\d/.test(after.text);
}

/**
 * In brackets, a comma between digits separates two items, unless the separators do not all look alike, or the items
 * would also make sense with a decimal, as in (1,5t,t^2). The index of such a comma among the tokens, if there is one.
 */
export function doubtfulComma(
  tokens: readonly Token[],
  separators: readonly number[],
  items: readonly Node[],
  isOperand: boolean,
): number | undefined {
  const looksDifferent = (index: number): boolean => tokens[index].kind === ";" || tokens[index + 1].gap === Gap.SPACE;
  const isMixed = separators.some(looksDifferent);
  return separators.find((index, i) => {
    if (!isCommaInDigits(tokens, index) || tokens[index - 2].kind === "^") return false;
    if (isOperand || isMixed) return true;
    const [left, right] = [items[i], items[i + 1]];
    if (items.length > 3 || isZero(right)) return false;
    return (isInteger(left) && namesIn(right).size > 0) || (isInteger(right) && namesIn(left).size > 0);
  });
}

export function decimalComma(source: Source, tokens: readonly Token[], index: number): HypertopoError {
  const [left, right] = [excerpt(tokens[index - 1].text, 20), excerpt(tokens[index + 1].text, 20)];
  const ways = [`${left}.${right} for a decimal`, `"${left}, ${right}" for two items`];
  if (/^\d{3}(\.|$)/.test(right)) ways.unshift(`${left}${right} for one number`);
  return ambiguous(source, tokens[index].at, `${left},${right}`, ...ways);
}
