import { fieldOf } from "../../../algebra/field/compositum.js";
import type { NumberField } from "../../../algebra/field/number-field.js";
import { liftedTo, type Polynomial } from "../../../algebra/field/polynomial.js";
import type { IntegerPolynomial } from "../../../algebra/integer/integer-polynomial.js";
import { Interval, nextPrecision, untilDecided } from "../../../arithmetic/interval.js";
import { toScientific } from "../../../drawing/numbers.js";
import { mapped } from "../../../support/lists.js";
import type { ExtendedReal, PartSummary, WeierstrassForm } from "../../../types/result.js";
import type { CurveFunction } from "../functions/curve-function.js";
import type { PreparedPart } from "../parts/prepared-part.js";
import { parametersOf, shownParameter, shownValue } from "./preimage.js";

/** Appends the terms of f(letter)·suffix to a sum. */
function withTerms(sum: string, f: IntegerPolynomial, letter: string, suffix: string): string {
  let text = sum;
  for (let i = f.length - 1; i >= 0; i--) {
    if (f[i] === 0n) continue;
    const isNegative = f[i] < 0n;
    const size = String(isNegative ? -f[i] : f[i]);
    let monomial = i > 1 ? `${letter}^${i}` : letter.repeat(i);
    if (suffix !== "") monomial = monomial === "" ? suffix : `${monomial}*${suffix}`;
    if (text !== "") text += isNegative ? " - " : " + ";
    else if (isNegative) text = "-";
    if (monomial === "") text += size;
    else text += size === "1" ? monomial : `${size}*${monomial}`;
  }
  return text;
}

function bracketed(text: string): string {
  return /^\w+$/.test(text) ? text : `(${text})`;
}

/** Writes the polynomials of one part, with its field's generator as `a`. */
class Writer {
  constructor(private readonly field: NumberField | undefined) {}

  polynomial(f: Polynomial): string {
    const { layers, denominator } = this.field === undefined ? f : liftedTo(this.field, f);
    const sum = layers.reduce((text, layer, k) => withTerms(text, layer, "t", k > 1 ? `a^${k}` : "a".repeat(k)), "");
    return denominator === 1n ? sum || "0" : `${bracketed(sum)}/${denominator}`;
  }

  function({ a, b, d }: CurveFunction): string {
    const factor = b.isZero() ? "" : this.polynomial(b);
    const terms = a.isZero() && !b.isZero() ? [] : [this.polynomial(a)];
    if (factor !== "") terms.push(factor === "1" ? "s" : `${bracketed(factor)}*s`);
    const denominator = this.polynomial(d);
    return denominator === "1" ? terms.join(" + ") : `${bracketed(terms.join(" + "))}/${bracketed(denominator)}`;
  }
}

/** 17 digits, in a form that also holds numbers beyond the range of doubles. */
function scientific({ enclosure, degree }: Polynomial): string {
  if (degree < 0) return "0";
  const value = untilDecided((precision) => {
    const enclosed = enclosure.at(Interval.ZERO.withPrecision(nextPrecision(precision)));
    return enclosed.widthExponent() < enclosed.sizeExponent() - 64 ? enclosed : undefined;
  });
  return toScientific(value);
}

function coefficientTexts(p: Polynomial): string[] {
  return p.field === undefined && p.denominator === 1n
    ? mapped(p.layers[0], String)
    : mapped(p.coefficients(), scientific);
}

function weierstrassOf(prepared: PreparedPart, p: Polynomial, writer: Writer): WeierstrassForm {
  const roots = mapped(prepared.criticals, (root) => shownParameter(prepared, root)) as number[];
  const cuts: ExtendedReal[] = ["-Infinity", ...roots, "Infinity"];
  const intervals: [ExtendedReal, ExtendedReal][] = [];
  for (let i = prepared.signAtInfinity(-1) > 0 ? 0 : 1; i + 1 < cuts.length; i += 2)
    intervals.push([cuts[i], cuts[i + 1]]);
  return { p: writer.polynomial(p), coefficients: coefficientTexts(p), roots, intervals };
}

export function describePart(prepared: PreparedPart): PartSummary {
  const { name, shape, p, coordinates } = prepared.given;
  const { t, s } = parametersOf(prepared.given);
  const functions = s === undefined ? [...coordinates, t] : [...coordinates, t, s];
  const field = fieldOf([...(p === undefined ? [] : [p]), ...functions.flatMap(({ a, b, d }) => [a, b, d])]);
  const writer = new Writer(field);
  return {
    ...(name !== undefined && { name }),
    ...(shape && { shape }),
    genus: p === undefined ? 0 : Math.max(0, Math.ceil(p.degree / 2) - 1),
    ...(p && { weierstrass: weierstrassOf(prepared, p, writer) }),
    map: mapped(coordinates, (f) => writer.function(f)),
    parameters: { t: writer.function(t), ...(s && { s: writer.function(s) }) },
    ...(field && {
      constant: { polynomial: withTerms("", field.modulus, "a", ""), value: shownValue(field.generator) as number },
    }),
  };
}
