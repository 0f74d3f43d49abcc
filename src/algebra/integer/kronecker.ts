import { shifted } from "../../arithmetic/dyadic-range.js";

/** Σ f[from + 2i]·2^(width·i), for i below `count`. */
function pack(f: readonly bigint[], from: number, count: number, width: number): bigint {
  if (count === 1) return f[from];
  const half = count >> 1;
  return pack(f, from, half, width) + shifted(pack(f, from + 2 * half, count - half, width), half * width);
}

/** The inverse of `pack`, for signed digits. */
function unpack(packed: bigint, from: number, count: number, width: number, into: bigint[]): void {
  if (count === 1) {
    into[from] = packed;
    return;
  }
  const half = count >> 1;
  const low = BigInt.asIntN(half * width, packed);
  const high = shifted(packed, -half * width);
  unpack(low, from, half, width, into);
  unpack(low < 0n ? high + 1n : high, from + 2 * half, count - half, width, into);
}

/** f(2^step) and f(−2^step). */
function valuesAt(f: readonly bigint[], step: number): [bigint, bigint] {
  const even = pack(f, 0, (f.length + 1) >> 1, 2 * step);
  const odd = shifted(pack(f, 1, f.length >> 1, 2 * step), step);
  return [even + odd, even - odd];
}

/**
 * f·g, whose coefficients are below 2^bits, by Kronecker substitution. Neither may be constant. Evaluating at two
 * opposite points parts the even from the odd coefficients, so the numbers need only half the length.
 */
export function multiplyByPacking(f: readonly bigint[], g: readonly bigint[], bits: number): bigint[] {
  const step = (bits + 3) >> 1;
  const left = valuesAt(f, step);
  const right = f === g ? left : valuesAt(g, step);
  const [plus, minus] = [left[0] * right[0], left[1] * right[1]];
  const product = new Array<bigint>(f.length + g.length - 1).fill(0n);
  unpack((plus + minus) >> 1n, 0, (product.length + 1) >> 1, 2 * step, product);
  unpack(shifted(plus - minus, -step - 1), 1, product.length >> 1, 2 * step, product);
  return product;
}
