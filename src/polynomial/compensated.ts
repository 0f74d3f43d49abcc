import { TINY } from "../arithmetic/interval.js";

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
 * Horner sum collects them. With u = 2^-53, degree n and S = Σ |high[i]|·|t|ⁱ, the collected terms total at most
 * (2n + 3)·u·S, and collecting them errs by (2n + 4)·u of that. The last addition errs by u·|value|, and underflow by
 * less than TINY a step.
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
    size = size * Math.abs(t) + (Math.abs(high[i]) + TINY / (Number.EPSILON * Number.EPSILON));
  }
  const value = sum + correction;
  const relative = (high.length + 2) * Number.EPSILON;
  return { value, error: 2 * relative * relative * size + Math.abs(value) * Number.EPSILON };
}
