import type { HypertopoError } from "../../errors.js";
import { excerpt, type Source } from "../source.js";
import { print } from "./print.js";
import type { Node } from "./syntax.js";
import type { Token } from "./token.js";

/** A part of a formula, short enough for a message, and in brackets if it is a sum. */
export function shown(node: Node): string {
  const text = excerpt(print(node), 24);
  return node.type === "sum" ? `(${text})` : text;
}

/** The error for a spelling with several meanings, with one way to write each. */
export function ambiguous(source: Source, at: number, typed: string, ...ways: string[]): HypertopoError {
  return source.error("ambiguous", `"${typed}" is ambiguous: write ${ways.join(" or ")}`, at);
}

/** Whether the token at `index` is a comma with a digit hard against each side, and not after an exponent. */
export function mayBeDecimalComma(tokens: readonly Token[], index: number): boolean {
  const [before, comma, after] = [tokens[index - 1], tokens[index], tokens[index + 1]];
  if (comma.kind !== "," || before?.kind !== "number" || after?.kind !== "number") return false;
  return comma.gap === 0 && after.gap === 0 && /^\d/.test(after.text) && tokens[index - 2]?.kind !== "^";
}

export function decimalComma(source: Source, tokens: readonly Token[], index: number): HypertopoError {
  const [left, right] = [excerpt(tokens[index - 1].text, 20), excerpt(tokens[index + 1].text, 20)];
  const ways = [`${left}.${right} for a decimal`, `"${left}, ${right}" for two items`];
  if (/^\d{3}(\.|$)/.test(right)) ways.unshift(`${left}${right} for one number`);
  return ambiguous(source, tokens[index].at, `${left},${right}`, ...ways);
}
