import { tubeAlong } from "../../../algebra/systems/tube.js";
import type { Sign } from "../../../arithmetic/integer.js";
import { DOUBLE, Interval } from "../../../arithmetic/interval.js";
import type { TaylorModel } from "../../../arithmetic/taylor-model.js";
import type { Cut, Source } from "../../../arrangement/arc/arc.js";
import { linearGuide } from "../../../arrangement/arc/linear-guide.js";
import { Piece } from "../../../arrangement/arc/piece.js";
import { mapped } from "../../../support/lists.js";
import { pointBetween } from "../plane/approach.js";
import { type Slab, sideOf } from "../plane/decomposition.js";
import { exactReal, type Place } from "../plane/plane-polynomial.js";
import type { Value } from "../plane/value.js";
import type { Knot, Parameters } from "./knot.js";
import { type ImplicitPiece, ImplicitSample, type SampledArc } from "./sample.js";
import { ArcSlopes, type Box, type Field, NOT_NEGATIVE, TangentField } from "./slopes.js";
import type { Track } from "./track.js";

/** One branch of one slab. */
export interface Stretch {
  readonly slab: Slab;
  readonly branch: number;
}

/** Consecutive stretches along which s and every coordinate is strictly monotone or constant. */
export interface Run {
  readonly stretches: readonly Stretch[];
  /** Whether each coordinate rises or falls with t. */
  readonly directions: readonly Sign[];
  /** Its index among the result's parts. */
  readonly part: number;
}

export interface KnotCut extends Cut {
  readonly knot: Knot;
}

/** Where an arc takes its slopes from. */
interface Steering {
  readonly field: Field;
  readonly slopes: ArcSlopes<ImplicitSample>;
  readonly boxAt: (sample: ImplicitSample, precision: number) => Box;
}

function boxOfParameters(sample: ImplicitSample, precision: number): Box {
  const { t, s } = sample.atLeast(precision);
  return [t, s];
}

function boxInSpace(sample: ImplicitSample, precision: number): Box {
  const sharp = sample.atLeast(precision);
  return [sharp.value(0), sharp.value(1), sharp.value(2)];
}

function isFiniteBox(box: Box): boolean {
  return box.every((range) => range.isBounded() && !range.isInfinite());
}

const GUIDE = linearGuide<ImplicitSample>({
  parameterOf: (_, sample) => sample.t,
  isParameter: ({ arc }, axis) => (arc as ImplicitArc).track.coordinates[axis].variable === "t",
  sampleAt: ({ arc }, t, precision) => (arc as ImplicitArc).sampleAt(t, precision),
});

/** The image of a run between two knots. */
export class ImplicitArc implements SampledArc {
  readonly whole: ImplicitPiece;
  readonly source: Source;
  readonly shape = "any";
  readonly guide = GUIDE;
  private knownSteering: Steering | undefined = undefined;

  /** `ends` are in the order of t. The first coordinate must not be constant. */
  constructor(
    readonly track: Track,
    readonly run: Run,
    readonly ends: readonly [Knot, Knot],
    readonly parent?: ImplicitArc,
  ) {
    this.source = { part: run.part, direction: run.directions[0] as 1 | -1 };
    const samples = mapped(ends, (knot) => new ImplicitSample(this, knot.parameters as Parameters, knot));
    if (this.source.direction < 0) samples.reverse();
    this.whole = new Piece(this, samples[0], samples[1]);
  }

  direction(axis: number): Sign {
    return (this.source.direction * this.run.directions[axis] + 0) as Sign;
  }

  /** The point with a dyadic t within its run. */
  placeAt(t: Interval): Place {
    const { stretches } = this.run;
    for (let i = 0; ; i++) {
      const { slab, branch } = stretches[i];
      const side = i === stretches.length - 1 || slab.right === undefined ? -1 : sideOf(t, slab.right.t);
      if (side < 0) return slab.placeOn(branch, t);
      if (side === 0) return { t: exactReal(t), s: slab.rightLimits[branch] as Place["s"] };
    }
  }

  sampleAt(t: Interval, precision = DOUBLE): ImplicitSample {
    return new ImplicitSample(this, this.placeAt(t), undefined, Math.max(precision, t.precision));
  }

  middleOf({ left, right }: ImplicitPiece): ImplicitSample {
    const [first, last] = this.source.direction > 0 ? [left, right] : [right, left];
    return this.sampleAt(pointBetween(first.parameters.t, last.parameters.t));
  }

  precedes(first: ImplicitSample, second: ImplicitSample): boolean {
    return this.source.direction > 0 ? first.t.isBelow(second.t) : second.t.isBelow(first.t);
  }

  split(cuts: readonly Cut[]): ImplicitArc[] {
    const compare = (a: Knot, b: Knot): number =>
      this.source.direction * (a.values[0] as Value).compare(b.values[0] as Value);
    const sorted = mapped(cuts as KnotCut[], ({ knot }) => knot).sort(compare);
    const inner = sorted.filter((knot, i) => i === 0 || compare(sorted[i - 1], knot) !== 0);
    const knots = [this.ends[0], ...inner, this.ends[1]];
    return mapped(knots.slice(1), (knot, i) => new ImplicitArc(this.track, this.run, [knots[i], knot], this));
  }

  slopesOver(piece: ImplicitPiece, axis: number): Interval {
    const sign = this.direction(axis);
    if (sign === 0) return Interval.ZERO;
    const { slopes, boxAt } = this.steering;
    const [first, last] = [boxAt(piece.left, DOUBLE), boxAt(piece.right, DOUBLE)];
    const box = mapped(first, (range, k) => range.hull(last[k]));
    return isFiniteBox(box) ? slopes.over(piece, box, axis, sign) : NOT_NEGATIVE.signed(sign);
  }

  modelsOver({ left, right }: ImplicitPiece): TaylorModel[] | undefined {
    const { f, coordinates, frame } = this.track;
    const { field, boxAt } = this.steering;
    const [from, to] = mapped([left, right], (end) => boxAt(end, DOUBLE));
    // Each variable is strictly monotone or constant.
    const parameters = [...from.keys()].filter((axis) => !from[axis].overlaps(to[axis]));
    if (field instanceof TangentField) {
      const point = tubeAlong(field.surfaces, from, to, parameters);
      return point && frame.modelsToJob(point);
    }
    const place = tubeAlong([f.evaluator.dense], from, to, parameters);
    return place && mapped(frame.jobAxes, (axis) => coordinates[axis].along(place));
  }

  slopeAt(sample: ImplicitSample, axis: number): Interval {
    const sign = this.direction(axis);
    if (sign === 0) return Interval.ZERO;
    const { field, boxAt } = this.steering;
    const box = boxAt(sample, DOUBLE);
    return isFiniteBox(box) ? field.slopesIn(box, axis, sign, false) : NOT_NEGATIVE.signed(sign);
  }

  /** Two surfaces give a simpler field than the height over their shadow does, unless they touch along the arc. */
  private get steering(): Steering {
    if (this.knownSteering === undefined) {
      const { tangents, parameterField } = this.track;
      const { slab, branch } = this.run.stretches[0];
      const inside = (): Box => mapped(this.track.coordinates.slice(0, 3), (f) => f.at(slab.placeOn(branch), 112));
      const isTransversal = tangents !== undefined && tangents.forms[0].enclose(inside()).sign() !== undefined;
      const field = isTransversal ? tangents : parameterField;
      const boxAt = isTransversal ? boxInSpace : boxOfParameters;
      this.knownSteering = { field, boxAt, slopes: new ArcSlopes(field, boxAt) };
    }
    return this.knownSteering;
  }
}
