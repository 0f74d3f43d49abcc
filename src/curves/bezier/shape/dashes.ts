/**
 * Cuts chains into dashes. A curve's length is no algebraic number, so it is integrated in doubles; the cut is then an
 * exact point of the curve near that length. Along lines of rational length the cuts are exact.
 */
import { Real } from "../../../algebra/real/real.js";
import { toRational } from "../../../arithmetic/exact.js";
import { Interval } from "../../../arithmetic/interval.js";
import { checkDeadline } from "../../../support/deadline.js";
import type { Origin, PathArc } from "../geometry/arc.js";
import { type Chain, unitByHalfTangent } from "../geometry/segments.js";
import type { Spline } from "../geometry/spline.js";
import { plainStop, Spot, type Stop } from "../geometry/vector.js";

export interface Dashes {
  /** Lengths of dashes and gaps in turn: an even number of them, none negative and not all zero. */
  readonly pattern: readonly Real[];
  readonly offset: Real;
}

/** A cut nearer than this share of an arc's length to its end is made at the end, since lengths are no surer. */
const SURE = 2 ** -36;
const PANELS = 64;
/** Gauss and Legendre's rule of three points, on [0, 1]. */
const RULE = [
  [0.5 - Math.sqrt(0.15), 5 / 18],
  [0.5, 8 / 18],
  [0.5 + Math.sqrt(0.15), 5 / 18],
];

const exactly = (value: number): Real => Real.of(toRational(Interval.point(value)));

interface Ruler {
  readonly length: Real;
  /** For a share of the length strictly between 0 and 1. */
  stopAt(share: Real): Stop;
}

function splineRuler({ from, to }: PathArc, spline: Spline): Ruler {
  const { pace, norm, w } = spline.core;
  const start = from.t.approximate();
  const span = to.t.approximate() - from.t.approximate();
  const speed = (t: number): number =>
    Math.abs((span * pace.approximate(t) * Math.sqrt(Math.abs(norm.approximate(t)))) / w.approximate(t) ** 2);
  const integral = (low: number, high: number): number =>
    RULE.reduce(
      (sum, [node, weight]) => sum + weight * (high - low) * speed(start + span * (low + node * (high - low))),
      0,
    );
  const sums = [0];
  for (let panel = 0; panel < PANELS; panel++) sums.push(sums[panel] + integral(panel / PANELS, (panel + 1) / PANELS));
  const stopAt = (share: Real): Stop => {
    const goal = share.approximate() * sums[PANELS];
    const panel = Math.min(
      PANELS - 1,
      sums.findLastIndex((sum) => sum <= goal),
    );
    let low = panel / PANELS;
    let high = (panel + 1) / PANELS;
    while (high - low > 2 ** -44) {
      const middle = (low + high) / 2;
      if (sums[panel] + integral(panel / PANELS, middle) < goal) low = middle;
      else high = middle;
    }
    return spline.stopAt(from.t.add(to.t.sub(from.t).mul(exactly((low + high) / 2))));
  };
  return { length: exactly(sums[PANELS]), stopAt };
}

function rulerOf(arc: PathArc): Ruler {
  const { curve, from, to, heading } = arc;
  if (curve.kind === "spline") return splineRuler(arc, curve);
  const chord = to.spot.minus(from.spot);
  const distance = chord.dot(chord).sqrt();
  if (curve.kind === "line") {
    const length = distance.isSmallFraction() ? distance : exactly(distance.enclose(112).approximate());
    return { length, stopAt: (share) => plainStop(Spot.at(from.spot.plus(chord.scaled(share)))) };
  }
  const angle = 2 * Math.asin(distance.div(curve.radius).enclose(112).approximate() / 2);
  const radial = from.spot.minus(curve.centre);
  const stopAt = (share: Real): Stop => {
    const { x, y } = unitByHalfTangent(exactly(Math.tan((share.approximate() * angle) / 2)));
    return plainStop(Spot.at(curve.centre.plus(radial.scaled(x)).plus(radial.turned(heading.sense).scaled(y))));
  };
  return { length: exactly(angle * curve.radius.approximate()), stopAt };
}

function originAt({ origin, curve }: PathArc, stop: Stop): Origin {
  return { ...origin, end: () => origin.input.parameterOf(stop, curve) };
}

/** Keeps a running sum from growing into a long expression. */
function settled(number: Real): Real {
  return number.isSmallFraction() ? number : exactly(number.enclose(112).approximate());
}

/** The dashes of a chain, as SVG lays them. `onDash` hears of each, and may throw. */
export function dashed(chain: Chain, { pattern, offset }: Dashes, onDash: () => void): Chain[] {
  const period = pattern.reduce((sum, length) => sum.add(length));
  let index = 0;
  /** What is left of the current dash or gap. */
  let left = pattern[0].sub(offset.sub(period.mul(exactly(Math.floor(offset.div(period).approximate())))));
  while (left.sign() < 0 || (left.sign() === 0 && pattern[index].sign() > 0)) {
    index = (index + 1) % pattern.length;
    left = left.add(pattern[index]);
  }
  const startsWithDash = index % 2 === 0;
  if (chain.arcs.length === 0) return startsWithDash ? [chain] : [];
  const dashes: Chain[] = [];
  let arcs: PathArc[] = [];
  chain.arcs.forEach((arc, place) => {
    const { length, stopAt } = rulerOf(arc);
    let from = arc.from;
    let done = Real.ZERO;
    const isLast = place + 1 === chain.arcs.length;
    const runTo = (to: Stop): void => {
      if (arc.compare(from, to) >= 0) return;
      if (index % 2 === 0) arcs.push(arc.between(from, to));
      from = to;
    };
    for (;;) {
      checkDeadline();
      const share = length.isPlainZero() ? Real.TWO : done.add(left).div(length);
      if (share.approximate() > (isLast && chain.isClosed ? 1 - SURE : 1 + SURE)) break;
      if (share.approximate() > SURE) runTo(share.approximate() < 1 - SURE ? stopAt(share) : arc.to);
      if (index % 2 === 0) {
        onDash();
        dashes.push({
          arcs,
          isClosed: false,
          start: from.spot,
          heading: arc.tangentAt(from),
          origin: originAt(arc, from),
        });
      }
      [arcs, done, index] = [[], settled(done.add(left)), (index + 1) % pattern.length];
      left = pattern[index];
    }
    runTo(arc.to);
    left = settled(left.add(done).sub(length));
  });
  if (arcs.length === 0) return dashes;
  if (chain.isClosed && dashes.length === 0) return [chain];
  // On a closed path, a dash that runs over the start is one dash.
  const [first, ...rest] = dashes;
  const wraps = chain.isClosed && startsWithDash;
  return [...(wraps ? rest : dashes), { ...chain, isClosed: false, arcs: wraps ? [...arcs, ...first.arcs] : arcs }];
}
