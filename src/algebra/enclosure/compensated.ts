import { TINY } from "../../arithmetic/interval.js";

/** Splits a double into two halves of 26 bits, whose products are exact (Veltkamp). */
const SPLITTER = 134217729;

export interface Compensated {
  readonly value: number;
  /** Bounds the error of `value`. NaN or infinite after an overflow. */
  readonly error: number;
}

/**
 * Σ (high[i] + low[i])·tⁱ with about twice the precision of doubles, where each low[i] is below 2^-52·|high[i]| and
 * right to 2^-52 of itself. Dekker's product and Knuth's sum give each step's rounding errors exactly, and a second
 * Horner sum collects them. With u = 2^-53, a step's three terms of total size e are added and were known to within
 * 4u·e, and that sum c adds 2u·|c| of its own; both are multiplied by tⁱ later on. The last addition errs by
 * u·|value|, and underflow by less than TINY a step. The factor 1.01 covers the rounding of the bound itself.
 */
export function compensatedValue(high: readonly number[], low: readonly number[], t: number): Compensated {
  const split = SPLITTER * t;
  const tHigh = split - (split - t);
  const tLow = t - tHigh;
  let sum = 0;
  let correction = 0;
  let size = 0;
  for (let i = high.length - 1; i >= 0; i--) {
    const product = sum * t;
    const scaled = SPLITTER * sum;
    const sumHigh = scaled - (scaled - sum);
    const sumLow = sum - sumHigh;
    const productError = sumLow * tLow - (product - sumHigh * tHigh - sumLow * tHigh - sumHigh * tLow);
    sum = product + high[i];
    const added = sum - product;
    const sumError = product - (sum - added) + (high[i] - added);
    correction = correction * t + (productError + sumError + low[i]);
    const terms = Math.abs(productError) + Math.abs(sumError) + Math.abs(low[i]);
    size = size * Math.abs(t) + (Math.abs(correction) + 2 * terms + TINY / Number.EPSILON);
  }
  const value = sum + correction;

  return { value, error: (1.01 * size + Math.abs(value)) * Number.EPSILON };
}
