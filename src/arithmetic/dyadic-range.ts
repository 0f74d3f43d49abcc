import { abs, bitBound, exponentOf, floorSqrt, greater, lesser, toBigInt } from "./integer.js";

/** The numbers from lo·2^exponent to hi·2^exponent. Operations round outward to `precision` bits. */
export interface DyadicRange {
  readonly lo: bigint;
  readonly hi: bigint;
  readonly exponent: number;
  readonly precision: number;
}

const POWERS = new Float64Array(2098);
POWERS[0] = Number.MIN_VALUE;
for (let i = 1; i < POWERS.length; i++) POWERS[i] = 2 * POWERS[i - 1];

/** Exactly 2^exponent, or 0 and Infinity beyond the range of doubles. `Math.pow` promises no exactness. */
export function powerOfTwo(exponent: number): number {
  if (exponent < -1074) return 0;
  return exponent > 1023 ? Number.POSITIVE_INFINITY : POWERS[exponent + 1074];
}

/** ⌊n·2^bits⌋. */
export function shifted(n: bigint, bits: number): bigint {
  if (bits === 0) return n;
  return bits > 0 ? n << toBigInt(bits) : n >> toBigInt(-bits);
}

/** n·2^exponent within a relative 2^-53·(1 + 2^-10), unless it overflows or underflows. */
export function toDouble(n: bigint, exponent: number): number {
  let mantissa = Number(n);
  let scale = exponent;
  if (mantissa === 0) return 0;
  if (!Number.isFinite(mantissa)) {
    const excess = bitBound(n) - 80;
    mantissa = Number(n >> BigInt(excess));
    scale += excess;
  }
  const half = Math.trunc(scale / 2);
  return mantissa * powerOfTwo(half) * powerOfTwo(scale - half);
}

/** The exponent of a unit of which the finite double `x` is a multiple. */
function unitOf(x: number): number {
  return x === 0 ? Number.POSITIVE_INFINITY : exponentOf(x) - 52;
}

function mantissaOf(x: number, unit: number): bigint {
  if (x === 0) return 0n;
  const own = unitOf(x);
  const half = Math.trunc(own / 2);
  return shifted(BigInt(x * powerOfTwo(-half) * powerOfTwo(half - own)), own - unit);
}

/** Exact. Needs finite bounds. */
export function fromDoubles(lo: number, hi: number, precision: number): DyadicRange {
  const exponent = lo === 0 && hi === 0 ? 0 : Math.min(unitOf(lo), unitOf(hi));
  const low = mantissaOf(lo, exponent);
  return { lo: low, hi: lo === hi ? low : mantissaOf(hi, exponent), exponent, precision };
}

export function bitsOf(range: DyadicRange): number {
  return bitBound(range.hi > -range.lo ? range.hi : range.lo);
}

export function rounded(lo: bigint, hi: bigint, exponent: number, precision: number): DyadicRange {
  const range = { lo, hi, exponent, precision };
  if (precision === Number.POSITIVE_INFINITY) return range;
  const excess = bitsOf(range) - precision;
  if (excess <= 0) return range;
  return { lo: shifted(lo, -excess), hi: -shifted(-hi, -excess), exponent: exponent + excess, precision };
}

/** The same range in units of 2^exponent, which must not be coarser than its own. */
function inUnits(range: DyadicRange, exponent: number): DyadicRange {
  if (range.exponent === exponent) return range;
  const shift = range.exponent - exponent;
  return { lo: shifted(range.lo, shift), hi: shifted(range.hi, shift), exponent, precision: range.precision };
}

export function aligned(a: DyadicRange, b: DyadicRange): [DyadicRange, DyadicRange] {
  const exponent = Math.min(a.exponent, b.exponent);
  return [inUnits(a, exponent), inUnits(b, exponent)];
}

export function negate(a: DyadicRange): DyadicRange {
  return { lo: -a.hi, hi: -a.lo, exponent: a.exponent, precision: a.precision };
}

export function add(first: DyadicRange, second: DyadicRange): DyadicRange {
  const [a, b] = aligned(first, second);
  return rounded(a.lo + b.lo, a.hi + b.hi, a.exponent, Math.max(a.precision, b.precision));
}

export function multiply(a: DyadicRange, b: DyadicRange): DyadicRange {
  if (a.hi <= 0n && a.lo < 0n) return negate(multiply(negate(a), b));
  if (b.hi <= 0n && b.lo < 0n) return negate(multiply(a, negate(b)));
  const exponent = a.exponent + b.exponent;
  const precision = Math.max(a.precision, b.precision);
  if (a.lo >= 0n && b.lo >= 0n) return rounded(a.lo * b.lo, a.hi * b.hi, exponent, precision);
  const [low, otherLow, high, otherHigh] = [a.lo * b.hi, a.hi * b.lo, a.hi * b.hi, a.lo * b.lo];
  return rounded(lesser(low, otherLow), greater(high, otherHigh), exponent, precision);
}

/** Needs a divisor without zero and finite precisions. */
export function divide(a: DyadicRange, b: DyadicRange): DyadicRange {
  if (b.hi < 0n) return divide(negate(a), negate(b));
  const precision = Math.max(a.precision, b.precision);
  const extra = Math.max(0, precision + bitBound(b.hi) - bitsOf(a));
  // BigInt division truncates, so each quotient is off by less than 1.
  const lo = shifted(a.lo, extra) / (a.lo < 0n ? b.lo : b.hi) - (a.lo < 0n ? 1n : 0n);
  const hi = shifted(a.hi, extra) / (a.hi > 0n ? b.lo : b.hi) + (a.hi > 0n ? 1n : 0n);
  return rounded(lo, hi, a.exponent - b.exponent - extra, precision);
}

/** The square roots of the non-negative part. */
export function squareRoot(a: DyadicRange): DyadicRange {
  let extra = Math.max(0, 2 * a.precision - bitsOf(a));
  if ((a.exponent - extra) % 2 !== 0) extra++;
  const [low, high] = [shifted(a.lo, extra), shifted(a.hi, extra)];
  const exponent = (a.exponent - extra) / 2;
  if (low <= 0n) return rounded(0n, high <= 0n ? 0n : floorSqrt(high) + 1n, exponent, a.precision);
  const root = floorSqrt(low);
  // The tangent at `root` lies above the square root; it is used only where it is tight.
  const rise = (high - root * root) / (2n * root) + 1n;
  return rounded(root, 4n * rise < root ? root + rise : floorSqrt(high) + 1n, exponent, a.precision);
}

/** The point of the range with the fewest binary digits. */
export function simplest(a: DyadicRange): DyadicRange {
  if (a.lo <= 0n && a.hi >= 0n) return { lo: 0n, hi: 0n, exponent: 0, precision: a.precision };
  if (a.hi < 0n) return negate(simplest(negate(a)));
  // Keep the bits of hi down to the first in which it differs from lo − 1.
  const dropped = ((a.lo - 1n) ^ a.hi).toString(2).length - 1;
  const mantissa = a.hi >> BigInt(dropped);
  return { lo: mantissa, hi: mantissa, exponent: a.exponent + dropped, precision: a.precision };
}

/** The lower end, exactly, as a plain decimal. */
export function toDecimal(a: DyadicRange): string {
  if (a.exponent >= 0) return shifted(a.lo, a.exponent).toString();
  const places = -a.exponent;
  const digits = (abs(a.lo) * 5n ** BigInt(places)).toString().padStart(places + 1, "0");
  let end = digits.length;
  while (end > digits.length - places && digits[end - 1] === "0") end--;
  const fraction = digits.slice(-places, end);
  return `${a.lo < 0n ? "-" : ""}${digits.slice(0, -places)}${fraction === "" ? "" : "."}${fraction}`;
}
