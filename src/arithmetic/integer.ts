export type Sign = -1 | 0 | 1;

export function abs(n: bigint): bigint {
  return n < 0n ? -n : n;
}

export function lesser(a: bigint, b: bigint): bigint {
  return b - a > 0n ? a : b;
}

export function greater(a: bigint, b: bigint): bigint {
  return b - a > 0n ? b : a;
}

export function signOf(n: bigint): Sign {
  if (n === 0n) return 0;
  return n < 0n ? -1 : 1;
}

const SMALL = 1024;
const SMALL_INTEGERS = Array.from({ length: 2 * SMALL + 1 }, (_, i) => BigInt(i - SMALL));

/** `BigInt` of a whole number. That is a slow call, so small ones come from a table. */
export function toBigInt(whole: number): bigint {
  return Math.abs(whole) <= SMALL ? SMALL_INTEGERS[(whole + SMALL) | 0] : BigInt(whole);
}

const bytes = new DataView(new ArrayBuffer(8));

/** The exponent e with 2^e ≤ |x| < 2^(e+1), for a normal double. Zero and subnormals give −1023. */
export function exponentOf(x: number): number {
  bytes.setFloat64(0, x);
  return ((bytes.getUint16(0) >> 4) & 0x7ff) - 1023;
}

/** An upper bound on the number of bits of |n|, too large by at most 1. */
export function bitBound(n: bigint): number {
  const approximate = Number(n);
  if (approximate === 0) return 0;
  if (Number.isFinite(approximate)) return exponentOf(approximate) + 1;
  // Writing out the digits is slower than a few shifts.
  for (let shift = 1000; shift <= 8000; shift += 1000) {
    const leading = Number(n >> BigInt(shift));
    if (Number.isFinite(leading)) return exponentOf(leading) + 1 + shift;
  }
  const digits = abs(n).toString(16);
  return 4 * digits.length + 28 - Math.clz32(Number.parseInt(digits[0], 16));
}

/** How many times 2 divides n ≠ 0. */
export function trailingZeros(n: bigint): number {
  return (n & -n).toString(2).length - 1;
}

const SAFE = 2n ** 53n;

/** Several steps of Euclid's algorithm at once, found from the leading 50 bits (Lehmer). Needs a ≥ b. */
function lehmerSteps(a: bigint, b: bigint, shift: bigint): [bigint, bigint] {
  let [x, y] = [Number(a >> shift), Number(b >> shift)];
  let [p, q, r, s] = [1, 0, 0, 1];
  while (y > 2 ** 26) {
    const quotient = Math.floor(x / y);
    [x, y] = [y, x - quotient * y];
    [p, q, r, s] = [r, s, p - quotient * r, q - quotient * s];
  }
  if (q === 0) return [b, a % b];
  // The matrix is unimodular, so the gcd is kept even if the last quotient was wrong.
  const [u, v] = [abs(BigInt(p) * a + BigInt(q) * b), abs(BigInt(r) * a + BigInt(s) * b)];
  if (u + v >= a + b) return [b, a % b];
  return u >= v ? [u, v] : [v, u];
}

/** The non-negative greatest common divisor. */
export function gcd(first: bigint, second: bigint): bigint {
  let [a, b] = [abs(first), abs(second)];
  if (a < b) [a, b] = [b, a];
  let shift = -1;
  while (b >= SAFE) {
    const leading = shift < 0 ? 0 : Number(a >> BigInt(shift));
    shift = Math.max(0, leading === 0 ? bitBound(a) - 50 : shift + exponentOf(leading) - 49);
    [a, b] = lehmerSteps(a, b, BigInt(shift));
  }
  if (b === 0n) return a;
  let [x, y] = [Number(b), Number(a % b)];
  while (y !== 0) {
    const remainder = x % y;
    x = y;
    y = remainder;
  }
  return toBigInt(x);
}

export function lcm(a: bigint, b: bigint): bigint {
  return a === 0n || b === 0n ? 0n : abs((a / gcd(a, b)) * b);
}

/** ⌊√n⌋ for n ≥ 0. */
export function floorSqrt(n: bigint): bigint {
  if (n < 2n) return n;
  // Newton's iteration falls to the floor from any start above the root.
  const quarter = BigInt(bitBound(n) >> 2);
  let root = n < SAFE ? BigInt(Math.ceil(Math.sqrt(Number(n)))) + 2n : (floorSqrt(n >> (2n * quarter)) + 1n) << quarter;
  for (;;) {
    const next = (root + n / root) >> 1n;
    if (next >= root) return root;
    root = next;
  }
}

/** √n if it is an integer. */
export function exactSqrt(n: bigint): bigint | undefined {
  if (n < 0n) return undefined;
  const root = floorSqrt(n);
  return root * root === n ? root : undefined;
}
