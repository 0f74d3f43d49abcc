/** Chebyshev series on [−1, 1], in plain doubles. */
import { sumOfSizes } from "../../arithmetic/taylor-model.js";

export type Series = readonly number[];

export function derivativeOf(series: Series): Series {
  const rates = new Array<number>(series.length + 1).fill(0);
  for (let order = series.length - 1; order > 0; order--)
    rates[order - 1] = rates[order + 1] + 2 * order * series[order];
  rates[0] /= 2;
  return rates.slice(0, series.length);
}

/** By Clenshaw's recurrence. */
export function sumOf(series: Series, x: number): number {
  let next = 0;
  let after = 0;
  for (let order = series.length - 1; order > 0; order--) {
    const term = series[order] + 2 * x * next - after;
    after = next;
    next = term;
  }
  return series[0] + x * next - after;
}

/** The scalar product of two lists of series, all of one length. */
export function dotOf(first: readonly Series[], second: readonly Series[]): Series {
  const count = first[0].length;
  const product = new Array<number>(2 * count - 1).fill(0);
  for (const [axis, own] of first.entries()) {
    for (let i = 0; i < count; i++) {
      for (let j = 0; j < count; j++) {
        const half = (own[i] * second[axis][j]) / 2;
        product[i + j] += half;
        product[Math.abs(i - j)] += half;
      }
    }
  }
  return product;
}

/**
 * Places that include each at which a series rises through zero. Where its integral changes by less than `flat`, one
 * place stands for them all. The sum of its terms' sizes bounds a series, so no stretch is passed over unseen.
 */
export function risingZerosOf(series: Series, flat: number): number[] {
  const slope = derivativeOf(series);
  const bend = sumOfSizes(derivativeOf(slope));
  function zerosIn(low: number, high: number): number[] {
    const [middle, radius] = [(low + high) / 2, (high - low) / 2];
    const [value, rate] = [Math.abs(sumOf(series, middle)), sumOf(slope, middle)];
    const change = Math.abs(rate) * radius + (bend * radius * radius) / 2;
    if (value > change || rate < -bend * radius) return [];
    if (rate > bend * radius) return [nearestZero(series, low, high)];
    if (!((value + change) * radius > flat)) return [middle];
    return [...zerosIn(low, middle), ...zerosIn(middle, high)];
  }
  return zerosIn(-1, 1);
}

/** For a series that rises from `start` to `end`: its zero, or the end at which it is nearest to that. */
function nearestZero(series: Series, start: number, end: number): number {
  let [low, high] = [start, end];
  while (high - low > Number.EPSILON) {
    if (sumOf(series, (low + high) / 2) < 0) low = (low + high) / 2;
    else high = (low + high) / 2;
  }
  return low;
}
