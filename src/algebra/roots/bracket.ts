import { Interval } from "../../arithmetic/interval.js";
import type { Evaluator } from "../enclosure/evaluator.js";

/** Tight brackets in doubles. Estimates choose where to look, and a proved change of sign makes a bracket. */

interface Expansion {
  readonly value: number;
  readonly slope: number;
  /** Half of the second derivative. */
  readonly bend: number;
}

function expansionAt(coefficients: readonly number[], t: number): Expansion {
  let value = 0;
  let slope = 0;
  let bend = 0;
  for (let i = coefficients.length - 1; i >= 0; i--) {
    bend = bend * t + slope;
    slope = slope * t + value;
    value = value * t + coefficients[i];
  }
  return { value, slope, bend };
}

/** An estimate of the one root between `from` and `to`, by Newton's method kept inside a bracket. */
export function estimateRoot(
  coefficients: readonly number[],
  from: number,
  to: number,
  negativeFirst: boolean,
): number {
  let [near, far] = [from, to];
  let t = Number.isFinite(far) ? (near + far) / 2 : 2 * near + Math.sign(far);
  for (let step = 0; step < 100; step++) {
    const { value, slope } = expansionAt(coefficients, t);
    if (value < 0 === negativeFirst) near = t;
    else far = t;
    const next = t - value / slope;
    if (Math.abs(next - t) <= 1e-9 * Math.abs(t)) return next;
    // Far from a root of high degree Newton's method crawls, so bisect now and then.
    if ((next - near) * (next - far) < 0 && (step < 6 || step % 2 === 0)) t = next;
    else t = Number.isFinite(far) ? (near + far) / 2 : 4 * near;
  }
  return t;
}

/** A bracket next to `estimate`, strictly inside the interval from `from` to `to`. */
function bracketNear(f: Evaluator, estimate: number, from: number, to: number): Interval | undefined {
  let root = estimate;
  for (let attempt = 0; attempt < 4; attempt++) {
    root -= f.compensatedAt(root).value / expansionAt(f.doubles, root).slope;
    const radius = Math.abs(root) * Number.EPSILON * (1 << (4 * attempt));
    const [lo, hi] = [root - radius, root + radius];
    if (!(Math.min(from, to) < lo && hi < Math.max(from, to))) return undefined;
    if ((f.encloseTightly(lo).sign() ?? 0) * (f.encloseTightly(hi).sign() ?? 0) < 0)
      return new Interval(lo, hi, undefined);
  }
  return undefined;
}

/** A bracket strictly inside the interval from `from` to `to`, where f changes sign. */
export function bracketRoot(f: Evaluator, from: number, to: number, negativeFirst: boolean): Interval | undefined {
  return bracketNear(f, estimateRoot(f.doubles, from, to, negativeFirst), from, to);
}

/** Two disjoint brackets strictly inside that interval, for close roots on either side of a stationary point. */
export function bracketPair(f: Evaluator, from: number, to: number, negativeFirst: boolean): (Interval | undefined)[] {
  let t = (from + to) / 2;
  for (let step = 0; step < 12 && (t - from) * (t - to) < 0; step++) {
    const { slope, bend } = expansionAt(f.doubles, t);
    const move = slope / (2 * bend);
    if (Math.abs(move) <= 1e-13 * Math.abs(t)) {
      const { value } = f.compensatedAt(t);
      if (value < 0 === negativeFirst) break;
      const distance = Math.sqrt(-value / bend) * Math.sign(to - from);
      return [bracketNear(f, t - move - distance, from, t), bracketNear(f, t - move + distance, t, to)];
    }
    t -= move;
  }
  return [undefined];
}
