import { Real } from "../../algebra/real/real.js";
import { Rational } from "../../arithmetic/rational.js";

/** Bounds on what a path job may hold. Each is checked as the job is read. */
export const PATH_LIMITS = {
  /** Segments in all the paths of a job. */
  segments: 200_000,
  /** Dashes along one path. */
  dashes: 20_000,
  /** How deeply shapes, and the elements of an SVG file, may nest. */
  nesting: 256,
  /** The size of a number. */
  size: 1e30,
  /** The digits of a number after its point. */
  places: 400,
} as const;

const POWERS_OF_TEN = [1];
while (POWERS_OF_TEN.length <= 15) POWERS_OF_TEN.push(10 * POWERS_OF_TEN[POWERS_OF_TEN.length - 1]);

/** SVG's grammar of a number. */
export const NUMBER = /[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/y;

/** The value of a text that `NUMBER` matches, or why it is past the limits. */
export function decimalOf(text: string): Real | string {
  const value = Number(text);
  if (!(Math.abs(value) <= PATH_LIMITS.size)) return `a number may be at most ${PATH_LIMITS.size} in size`;
  const point = text.indexOf(".");
  const mark = Math.max(text.indexOf("e"), text.indexOf("E"));
  const end = mark < 0 ? text.length : mark;
  const places = (point < 0 ? 0 : end - point - 1) - (mark < 0 ? 0 : Number(text.slice(mark + 1)));
  if (places > PATH_LIMITS.places) return `a number may have at most ${PATH_LIMITS.places} digits after its point`;
  // Below 10^15, two roundings move the product by less than a half.
  const whole = Math.round(value * POWERS_OF_TEN[Math.max(places, 0)]);
  if (Math.abs(whole) < 1e15) return Real.ratio(whole + 0, POWERS_OF_TEN[Math.max(places, 0)]);
  const digits = BigInt(text.slice(0, end).replace(".", ""));
  return Real.of(
    places < 0 ? Rational.of(digits * 10n ** BigInt(-places)) : Rational.of(digits, 10n ** BigInt(places)),
  );
}
