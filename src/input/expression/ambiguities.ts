import type { HypertopoError } from "../../support/errors.js";
import { excerpt, quote, type Source } from "../source.js";
import type { Dialect } from "./dialect.js";
import { print } from "./print.js";
import { isInteger, isZero, type Node, namesIn, type RelationNode, unwrapped } from "./syntax.js";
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

/** The error for the operator at `index`, which is one too many for an equation. */
export function secondRelation(source: Source, { operators, places }: RelationNode, index: number): HypertopoError {
  const cause = `this is a second "${operators[index]}"; separate equations by a comma or a new line`;
  return source.error("syntax", cause, places[index]);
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

/** Refuses `(1 - t)^1/2`, at the last two of `operands`. */
export function checkDivisionOfPower(operands: readonly Node[], source: Source): void {
  const [power, divisor] = operands.slice(-2);
  if (power.type !== "power" || power.operands[0].type !== "sum" || divisor.type !== "number") return;
  const [base, exponent] = power.operands.map(shown);
  if (exponent !== "1" && exponent !== "(-1)") return;
  const typed = `${exponent.replace(/[()]/g, "")}/${shown(divisor)}`;
  throw ambiguous(
    source,
    divisor.at,
    `${base}^${typed}`,
    `${base}^(${typed})`,
    `(${base}^${exponent})/${shown(divisor)}`,
  );
}

/** A factor that follows others with no sign between. */
export interface Juxtaposition {
  readonly operands: readonly Node[];
  /** Whether the last of the operands is a divisor. */
  readonly followsDivisor: boolean;
  /** The token before the factor, and the factor's first. */
  readonly before: Token;
  readonly first: Token;
  readonly factor: Node;
}

/** Refuses `1/2t`. Maple's LaTeX and Mathematica print t/2 with a space before the t, and mean nothing else. */
function checkAfterDivisor({ operands, first, factor }: Juxtaposition, source: Source, dialect: Dialect): void {
  const [dividend, divisor] = operands.slice(-2);
  const isSetOff = first.gap === Gap.THIN || (first.gap !== Gap.NONE && dialect.isMathematica);
  if (isSetOff && dividend.type === "number" && divisor.type === "number") return;
  const [a, b, c] = [dividend, divisor, factor].map(shown);
  throw ambiguous(
    source,
    first.at,
    `${a}/${b}${first.gap === Gap.NONE ? "" : " "}${c}`,
    `(${a}/${b})*${c}`,
    `${a}/(${b}*${c})`,
  );
}

/** Refuses a juxtaposition that may be something other than a product. */
export function checkProductWithoutSign(place: Juxtaposition, source: Source, dialect: Dialect): void {
  const { operands, before, first, factor } = place;
  const { kind, gap, at } = first;
  const previous = operands[operands.length - 1];
  const both = (between: string): string => shown(previous) + between + shown(factor);
  if (gap === Gap.ROW || (gap === Gap.LINE && !dialect.isLatex)) {
    const cause = `this is ambiguous, as no sign joins it to the line before: write +, - or * before ${shown(factor)}`;
    throw source.error("ambiguous", cause, at);
  }
  if (place.followsDivisor) checkAfterDivisor(place, source, dialect);
  if (kind === "number") {
    const ways = previous.type === "number" ? [both(""), `"${both(", ")}" for two items`] : [both("^")];
    throw ambiguous(source, at, both(gap === Gap.NONE ? "" : " "), both("*"), ...ways);
  }
  if (kind === "frac" && previous.type === "number" && factor.type === "product" && factor.operands.every(isInteger)) {
    throw ambiguous(source, at, both(" "), both(" + "), both("*"));
  }
  if (kind === "(" && gap !== Gap.NONE && factor.type === "number") {
    const number = shown(factor);
    throw ambiguous(source, at, `(${number})`, `*${number} for a factor`, "nothing for the number of an equation");
  }
  if ((kind === "(" || kind === "[") && before.kind === "name" && previous.type === "name") {
    const argument = factor.type === "power" ? factor.operands[0] : factor;
    if (argument.type !== "name" && (argument.type !== "list" || unwrapped(argument).type === "sum")) return;
    const cause = `unknown function ${quote(previous.name)}: define it as in f(t) = t^2, or write * for a product`;
    throw source.error("unknown-name", cause, previous.at);
  }
}
