import { toDecimal } from "../arithmetic/dyadic-range.js";
import { Interval, nextPrecision } from "../arithmetic/interval.js";
import { mapped } from "../support/lists.js";
import type { ExtendedReal } from "../types/result.js";

/** How a result writes its numbers. */

/** 17 digits of a bounded enclosure's middle, also beyond the range of doubles. */
export function toScientific(value: Interval): string {
  const power = Math.round(0.30103 * value.sizeExponent());
  const unit = Interval.dyadic(10n ** BigInt(Math.abs(power)), 0);
  const fine = value.withPrecision(nextPrecision(value.precision));
  const [digits, exponent] = (power < 0 ? fine.mul(unit) : fine.div(unit)).approximate().toExponential(16).split("e");
  return `${digits}e${Number(exponent) + power}`;
}

/**
 * `rounded`, the double that stands for a bounded `value`. If the value is too large for a double, its digits as text
 * take that place: neither a clamped number nor the null that JSON makes of Infinity says where it lies.
 */
export function orDigits(rounded: number, value: Interval): number {
  if (Number.isFinite(rounded)) return rounded + 0;
  return toScientific(value).replace(/\.?0*e/, "e") as unknown as number;
}

export function toNumber(point: Interval): number {
  return orDigits(point.approximate(), point);
}

/** For a tight enclosure, or an infinite limit. */
export function toExtendedReal(value: Interval): ExtendedReal {
  if (value.isBounded()) return orDigits(value.plainest(), value);
  return value.hi < 0 ? "-Infinity" : "Infinity";
}

export function toExactDecimal(point: Interval): string {
  return toDecimal(point.range());
}

/** The shortest decimal that reads back as `value`, without an exponent. */
function toShortDecimal(value: number): string {
  const [mantissa, exponent] = String(Math.abs(value)).split("e");
  if (exponent === undefined) return String(value);
  const digits = mantissa.replace(".", "");
  const power = Number(exponent);
  const plain = power > 0 ? digits.padEnd(power + 1, "0") : `0.${"0".repeat(-power - 1)}${digits}`;
  return value < 0 ? `-${plain}` : plain;
}

/** One way to write the exact points of a drawing. */
export interface Writer<C> {
  coordinate(point: Interval): C;
  /** It may return the list itself. */
  doubles(point: number[]): C[];
}

export const AS_NUMBERS: Writer<number> = { coordinate: toNumber, doubles: (point) => point };

export const AS_SHORT_DECIMALS: Writer<string> = {
  coordinate: (point) => toShortDecimal(toNumber(point)),
  doubles: (point) => mapped(point, toShortDecimal),
};

export const AS_EXACT_DECIMALS: Writer<string> = {
  coordinate: toExactDecimal,
  doubles: (point) => mapped(point, (value) => toExactDecimal(Interval.point(value))),
};
