/** Vertices to any number of digits, and as algebraic numbers. */

import { Evaluator } from "../../algebra/enclosure/evaluator.js";
import { derivative, type IntegerPolynomial, primitive } from "../../algebra/integer/integer-polynomial.js";
import { RealRoot } from "../../algebra/roots/real-root.js";
import { toRational } from "../../arithmetic/exact.js";
import { abs, bitBound, type Sign } from "../../arithmetic/integer.js";
import { Interval, untilDecided } from "../../arithmetic/interval.js";
import { simplestFraction } from "../../arithmetic/simplest-fraction.js";
import type { Level, Vertex } from "../../arrangement/vertex.js";
import type { Frame } from "../../space/frame.js";
import { checkDeadline } from "../../support/deadline.js";
import { mapped } from "../../support/lists.js";
import type { AlgebraicNumber } from "../../types/result.js";
import type { ArrangedCurve } from "../curve.js";
import { areBounded } from "../dots.js";
import { jobRangesOf } from "./span.js";

/** A coordinate that is this many bits smaller than its point, or than 1, is worth an exact test for zero. */
const PATIENCE = 150;

/** A number, with a polynomial that has it as a root. */
interface Coordinate {
  readonly polynomial: IntegerPolynomial;
  enclose(precision: number): Interval;
}

function bitsFor(digits: number): number {
  return Math.ceil(3.33 * digits) + 16;
}

/** Whether each coordinate has `bits` right bits, or is less than 2^-patience of the point or of 1. */
function areSharp(ranges: readonly Interval[], bits: number, patience: number): boolean {
  const floor = Math.max(0, ...mapped(ranges, (range) => range.sizeExponent())) - patience;
  const isDone = (range: Interval): boolean =>
    range.widthExponent() <= (range.sign() === undefined ? floor : range.sizeExponent() - bits);
  return areBounded(ranges) && ranges.every(isDone);
}

function refined(vertex: Vertex, level: Level, frame: Frame, bits: number, patience: number): Interval[] {
  for (; ; vertex.refine()) {
    const ranges = jobRangesOf(vertex, level, frame);
    if (areSharp(ranges, bits, patience)) return ranges;
  }
}

/** A drawing then has each vertex at its nearest double, from where writing more digits hardly moves it. */
export function refineToDoubles({ arrangement, frame }: ArrangedCurve): void {
  for (const vertex of arrangement.vertices) for (const level of vertex.levels) refined(vertex, level, frame, 80, 80);
}

/** Undefined for an end, and for a vertex that is known by enclosures alone. */
function coordinateAt(
  { points: [point] }: Level,
  { frame, labels }: ArrangedCurve,
  jobAxis: number,
): Coordinate | undefined {
  const axis = frame.jobAxes[jobAxis];
  const polynomial = point && (labels.polynomialAt?.(point, axis) ?? point.polynomial?.(axis));
  return polynomial && { polynomial, enclose: (precision) => point.enclose(axis, precision) };
}

/** Undefined if the number is 0, which it is if it is no root of what is left of its polynomial without the root 0. */
function unlessZero({ polynomial, enclose }: Coordinate, bits: number): Interval | undefined {
  const rest = new Evaluator(polynomial.slice(polynomial.findIndex((coefficient) => coefficient !== 0n)));
  const { range } = untilDecided((precision) => {
    const value = enclose(precision);
    if (value.sign() !== undefined)
      return value.widthExponent() <= value.sizeExponent() - bits ? { range: value } : undefined;
    return rest.enclose(value).sign() === undefined ? undefined : { range: undefined };
  });
  return range;
}

/** Whether some vertex that is known by enclosures alone may have a coordinate that is exactly 0. */
export function needsExactVertices({ arrangement, frame, labels }: ArrangedCurve): boolean {
  const isEnclosedOnly = (level: Level): boolean =>
    level.points.length === 0
      ? level.arcs.length > 1
      : level.points[0].polynomial === undefined && labels.tagsAt(level) !== undefined;
  return arrangement.vertices.some((vertex) =>
    vertex.levels.some(
      (level) =>
        isEnclosedOnly(level) && refined(vertex, level, frame, 4, PATIENCE).some((range) => range.sign() === undefined),
    ),
  );
}

/** ⌊|point| / 10^power⌋. */
function inUnits(point: Interval, power: number): bigint {
  const { numerator, denominator } = toRational(point);
  const unit = 10n ** BigInt(Math.abs(power));
  return power < 0 ? (abs(numerator) * unit) / denominator : abs(numerator) / (denominator * unit);
}

/** The power of ten of the first digit of a point that is not 0. */
function magnitudeOf(point: Interval): number {
  const below = Math.floor(Math.log10(2) * (point.sizeExponent() - 3)) - 2;
  return below + inUnits(point, below).toString().length - 1;
}

/** The digits of `units`, of which the last stands for 10^power. */
function decimalOf(sign: Sign | undefined, units: bigint, power: number): string {
  const text = units.toString().padStart(1 - power, "0");
  const plain = power < 0 ? `${text.slice(0, power)}.${text.slice(power)}` : text + "0".repeat(power);
  return sign === -1 ? `-${plain}` : plain;
}

/** A point that is not 0, rounded to `digits` significant digits. */
function rounded(point: Interval, digits: number): string {
  const power = magnitudeOf(point) - digits + 1;
  const units = (inUnits(point, power - 1) + 5n) / 10n;
  const isCarried = units.toString().length > digits;
  return isCarried ? decimalOf(point.sign(), units / 10n, power + 1) : decimalOf(point.sign(), units, power);
}

/**
 * Each coordinate is off by less than one unit in its last digit, and "0" is exactly 0. An end only stands for its
 * branch and has no polynomial, so there "0" is anything that all the digits of its point would not show.
 */
export function digitsOf(vertex: Vertex, level: Level, curve: ArrangedCurve, digits: number): string[] {
  const bits = bitsFor(digits);
  return mapped(refined(vertex, level, curve.frame, bits, bits + PATIENCE), (known, axis) => {
    if (known.sign() !== undefined) return rounded(known.middle(), digits);
    const coordinate = coordinateAt(level, curve, axis);
    const range = coordinate && unlessZero(coordinate, bits);
    return range === undefined ? "0" : rounded(range.middle(), digits);
  });
}

/** For a point that is known by enclosures alone. "0" is less than 10^-digits of the largest coordinate or of 1. */
export function digitsOfEnclosed(enclose: (precision: number) => Interval[], digits: number): string[] {
  const bits = bitsFor(digits);
  for (let precision = bits + PATIENCE + 64; ; precision *= 2) {
    checkDeadline();
    const ranges = enclose(precision);
    if (areSharp(ranges, bits, bits + PATIENCE))
      return mapped(ranges, (range) => (range.sign() === undefined ? "0" : rounded(range.middle(), digits)));
  }
}

/** The bits that show any fraction of 40 digits above and below. A full test costs as many as the polynomial has. */
const FRACTION_BITS = 448;

/** Two short decimals around a root that is not 0, between which its polynomial is monotone. */
function isolatingDecimals(root: RealRoot): [string, string] {
  const slope = new Evaluator(derivative(root.polynomial));
  for (let digits = 20; ; digits *= 2) {
    const precision = 2 * bitsFor(digits);
    const range = root.enclose(precision);
    const sign = range.sign() as Sign;
    const [inner, outer] = sign > 0 ? [range.lower(), range.upper()] : [range.upper(), range.lower()];
    const power = magnitudeOf(inner) - digits + 1;
    const ends = [inUnits(inner, power), inUnits(outer, power) + 1n];
    const unit = 10n ** BigInt(Math.abs(power));
    const [near, far] = mapped(ends, (end) =>
      power < 0 ? Interval.fraction(end, unit, precision) : Interval.fraction(end * unit, 1n, precision),
    );
    if (slope.enclose(near.hull(far).signed(sign)).sign() === undefined) continue;
    const [first, second] = mapped(ends, (end) => decimalOf(sign, end, power));
    return sign > 0 ? [first, second] : [second, first];
  }
}

function written(given: RealRoot): AlgebraicNumber {
  const guess = given.knownFraction() ?? simplestFraction(given.enclose(FRACTION_BITS));
  const isShort = bitBound(guess.denominator) + bitBound(guess.numerator) < FRACTION_BITS - 100;
  const root = isShort && given.isRootOf([-guess.numerator, guess.denominator]) ? RealRoot.ofRational(guess) : given;
  const fraction = root.knownFraction()?.toString();
  return {
    polynomial: mapped(primitive(root.polynomial), String),
    interval: fraction === undefined ? isolatingDecimals(root) : [fraction, fraction],
  };
}

/** Undefined for an end. The curve must have been arranged with exact vertices. */
export function algebraicOf(level: Level, curve: ArrangedCurve): AlgebraicNumber[] | undefined {
  if (level.points.length === 0) return undefined;
  return mapped(curve.frame.jobAxes, (_, axis) => {
    const { polynomial, enclose } = coordinateAt(level, curve, axis) as Coordinate;
    return written(RealRoot.enclosedBy(polynomial, enclose));
  });
}
