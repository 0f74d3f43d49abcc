import type { Coordinate } from "../../src/index.js";
import { Decimal, type Rational } from "../../src/internal.js";

/** Views keep their numbers as strings, which pass to and from the worker and into links as they are. */

/** `value` / 10^`unit`, rounded to the nearest integer. */
export function toUnits(value: Coordinate, unit: number): bigint {
  return Decimal.of(value).roundedTo(unit).inUnits(unit);
}

export function fromUnits(units: bigint, unit: number): string {
  return new Decimal(units, unit).toString();
}

/** `value`, rounded to a multiple of 10^`unit`. */
export function roundTo(value: Coordinate, unit: number): string {
  return Decimal.of(value).roundedTo(unit).toString();
}

/** The power of ten of the leading digit. */
export function magnitude(value: Coordinate): number {
  return Decimal.of(value).magnitude();
}

/** Finer than the deepest zoom. */
const FINEST_UNIT = -300;

export function toDecimal({ numerator, denominator }: Rational): string {
  return fromUnits((numerator * 10n ** BigInt(-FINEST_UNIT)) / denominator, FINEST_UNIT);
}

export function toDoubles(point: readonly Rational[]): number[] {
  return point.map((value) => Number(toDecimal(value)));
}
