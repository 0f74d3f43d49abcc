import { Interval, untilDecided } from "../../arithmetic/interval.js";
import { Rational } from "../../arithmetic/rational.js";
import { Polynomial, type Scalar } from "../../polynomial/polynomial.js";
import { primitive, type Vector } from "./vector.js";

/** Choices of the parameter t that keep a curve's features at moderate values. They affect speed only. */

export function enclose(value: Scalar, precision: number): Interval {
  return value.enclosure.at(Interval.ZERO.withPrecision(precision));
}

/** About log₂ |value|, for a value that is not zero. */
export function sizeOf(value: Scalar): number {
  return untilDecided((precision) => {
    const enclosure = enclose(value, precision);
    return enclosure.isBounded() && enclosure.sign() !== undefined ? enclosure.sizeExponent() : undefined;
  });
}

export function timesPowerOfTwo(f: Polynomial, exponent: number): Polynomial {
  const power = 1n << BigInt(Math.abs(exponent));
  return f.scale(exponent < 0 ? Rational.of(1n, power) : power);
}

/** A change of t after which the roots of f that are not zero have a geometric mean near 1. */
export function balancingChange(f: Polynomial): Polynomial {
  const coefficients = f.coefficients();
  const lowest = coefficients.findIndex((coefficient) => !coefficient.isZero());
  if (lowest === f.degree) return Polynomial.T;
  const exponent = Math.round((sizeOf(coefficients[lowest]) - sizeOf(f.leading())) / (f.degree - lowest));
  return Math.abs(exponent) <= 1 ? Polynomial.T : timesPowerOfTwo(Polynomial.T, exponent);
}

/** The moving point with `change` in place of t. */
export function reparametrized(point: Vector, change: Polynomial): Vector {
  return change === Polynomial.T ? point : primitive(point.map((entry) => entry.compose(change)));
}
