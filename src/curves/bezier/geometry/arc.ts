import { Real } from "../../../algebra/real/real.js";
import { between, NEAR } from "../../../arithmetic/exact.js";
import type { Sign } from "../../../arithmetic/integer.js";
import { DOUBLE, Interval, nextPrecision } from "../../../arithmetic/interval.js";
import { TaylorModel } from "../../../arithmetic/taylor-model.js";
import type { Arc, Cut, Sample, Source } from "../../../arrangement/arc/arc.js";
import { linearGuide } from "../../../arrangement/arc/linear-guide.js";
import { Piece } from "../../../arrangement/arc/piece.js";
import { checkDeadline } from "../../../support/deadline.js";
import type { Curve } from "./curve.js";
import { circleAlong, splineAlong } from "./models.js";
import { type Box, Carrier, type Spot, type Stop, type Vector } from "./vector.js";

/** A segment of the input. */
export interface InputSegment {
  readonly path: number;
  readonly subpath: number;
  readonly segment: number;
  /** About where a point of it, or of an offset of it, lies between its start at 0 and its end at 1. */
  parameterOf(stop: Stop, curve: Curve): number;
}

/** What an arc is a part of. Neighbours with one origin make one segment of the output. */
export interface Origin {
  readonly input: InputSegment;
  readonly role: "segment" | "offset" | "join" | "cap" | "fold";
  /** For a join or a cap: about the parameter of the point that it stands on. */
  readonly end?: (() => number) | undefined;
}

/** The signs that hold all along an arc, in its direction of travel. */
export interface Heading {
  readonly dx: Sign;
  readonly dy: Sign;
  /** 1 if it bends to the left. */
  readonly turn: Sign;
  /** 1 if it runs along the direction of its line or core, or counter-clockwise around its circle. */
  readonly sense: Sign;
  /** On a spline, 1 if t rises. */
  readonly step: Sign;
}

export function opposite(sign: number): Sign {
  return (0 - sign) as Sign;
}

export interface PathCut extends Cut {
  readonly stop: Stop;
}

function magnitude(value: Interval): Interval {
  const sign = value.sign();
  return sign === undefined ? value.hull(value.neg()).upper().hull(Interval.ZERO) : value.signed(sign);
}

/** On a spline `parameter` is t. On a line or a circle it runs from 0 at the arc's left end to 1 at its right. */
export class PathSample implements Sample {
  precision = DOUBLE;
  private box: Box | undefined = undefined;
  private steepness: Interval | undefined = undefined;

  constructor(
    private readonly arc: PathArc,
    private readonly place: Real | Interval,
    readonly point: Spot | undefined,
  ) {}

  get isFinite(): boolean {
    return true;
  }

  get parameter(): Interval {
    return this.place instanceof Real ? this.place.enclose(this.precision) : this.place.withPrecision(this.precision);
  }

  value(axis: number): Interval {
    if (this.point !== undefined) return (axis === 0 ? this.point.x : this.point.y).enclose(this.precision);
    this.box ??= this.arc.enclose(this.parameter);
    return this.box[axis];
  }

  /** Encloses a vector along the tangent, which may point either way. */
  tangent(): Box {
    const { curve } = this.arc;
    if (curve.kind === "line") return curve.direction.box(this.precision);
    if (curve.kind === "spline") return [curve.core.dx.enclose(this.parameter), curve.core.dy.enclose(this.parameter)];
    const [x, y] = curve.centre.box(this.precision);
    return [y.sub(this.value(1)), this.value(0).sub(x)];
  }

  slope(): Interval {
    if (this.steepness === undefined) {
      const [run, rise] = this.tangent();
      const least = (): number => Math.max(0, magnitude(rise).div(magnitude(run).upper()).lo);
      const size = run.sign() === undefined ? new Interval(least(), Infinity, undefined) : magnitude(rise.div(run));
      this.steepness = this.arc.rise === 0 ? Interval.ZERO : size.signed(this.arc.rise);
    }
    return this.steepness;
  }

  sharpen(): void {
    checkDeadline();
    this.precision = nextPrecision(this.precision);
    this.box = undefined;
    this.steepness = undefined;
  }
}

const GUIDE = linearGuide<PathSample>({
  parameterOf: (_, sample) => sample.parameter,
  isParameter: () => false,
  sampleAt({ arc }, parameter, precision) {
    const sample = new PathSample(arc as PathArc, parameter, undefined);
    while (sample.precision < Math.max(precision, parameter.precision)) sample.sharpen();
    return sample;
  },
});

/** A stretch of a curve that is monotone in x and y, and straight or convex. */
export class PathArc implements Arc<PathSample> {
  readonly guide = GUIDE;
  /** Whether an arrangement has cut it from an arc that it was given. */
  isPiece = false;
  private piece: Piece<PathSample> | undefined = undefined;
  private owner: (Source & { readonly arc: PathArc }) | undefined = undefined;

  /** 1 if it travels from left to right, or straight up. */
  readonly way: 1 | -1;
  readonly left: Stop;
  readonly right: Stop;
  /** The sign of its slope. */
  readonly rise: Sign;
  /** 1 if its slope grows with x. */
  readonly bend: number;
  /** x + slant·y grows along it from left to right. */
  readonly slant: 1 | -1;

  constructor(
    readonly curve: Curve,
    readonly from: Stop,
    readonly to: Stop,
    readonly heading: Heading,
    readonly origin: Origin,
    readonly part = 0,
    readonly carrier = new Carrier(),
  ) {
    const isRightward = (heading.dx || heading.dy) > 0;
    this.way = isRightward ? 1 : -1;
    this.left = isRightward ? from : to;
    this.right = isRightward ? to : from;
    this.rise = isRightward ? heading.dy : opposite(heading.dy);
    this.bend = isRightward ? heading.turn : opposite(heading.turn);
    this.slant = this.rise < 0 ? -1 : 1;
    from.spot.noteOn(curve, from.t, carrier);
    to.spot.noteOn(curve, to.t, carrier);
  }

  get shape(): "straight" | "convex" {
    return this.curve.kind === "line" ? "straight" : "convex";
  }

  get source(): Source & { readonly arc: PathArc } {
    this.owner ??= { part: this.part, direction: this.way, arc: this };
    return this.owner;
  }

  get whole(): Piece<PathSample> {
    if (this.piece === undefined) {
      const { left, right } = this;
      const isSpline = this.curve.kind === "spline";
      const start = new PathSample(this, isSpline ? left.t : Real.ZERO, left.spot);
      this.piece = new Piece<PathSample>(this, start, new PathSample(this, isSpline ? right.t : Real.ONE, right.spot));
    }
    return this.piece;
  }

  direction(axis: number): Sign {
    if (axis === 1) return this.rise;
    return this.heading.dx === 0 ? 0 : 1;
  }

  /** The stretch between two of its points, which come in the order of travel. */
  between(from: Stop, to: Stop, part = this.part): PathArc {
    return new PathArc(this.curve, from, to, this.heading, this.origin, part, this.carrier);
  }

  reversed(): PathArc {
    const { dx, dy, turn, sense, step } = this.heading;
    const heading = {
      dx: opposite(dx),
      dy: opposite(dy),
      turn: opposite(turn),
      sense: opposite(sense),
      step: opposite(step),
    };
    return new PathArc(this.curve, this.to, this.from, heading, this.origin, this.part, this.carrier);
  }

  /** The direction of travel at one of its points, of any length. */
  tangentAt({ spot, t }: Stop): Vector {
    const { curve, heading } = this;
    if (curve.kind === "circle") return spot.minus(curve.centre).turned(heading.sense);
    return (curve.kind === "line" ? curve.direction : curve.core.directionAt(t)).signed(heading.sense);
  }

  /** The unit normal to the right of travel. */
  normalAt(stop: Stop): Vector {
    const { curve, heading } = this;
    if (curve.kind === "line") return curve.unit.turned(-heading.sense);
    if (curve.kind === "spline") return this.tangentAt(stop).unit().turned(-1);
    return stop.spot.minus(curve.centre).over(curve.radius).signed(heading.sense);
  }

  /** The point at a sample's parameter. That of a circle lies behind the point of the chord, seen from the centre. */
  enclose(parameter: Interval): Box {
    const { curve } = this;
    if (curve.kind === "spline") return curve.enclose(parameter);
    const { precision } = parameter;
    const start = this.left.spot.box(precision);
    const end = this.right.spot.box(precision);
    const x = this.heading.dx === 0 ? start[0] : start[0].add(end[0].sub(start[0]).mul(parameter));
    const y = this.heading.dy === 0 ? start[1] : start[1].add(end[1].sub(start[1]).mul(parameter));
    if (curve.kind === "line") return [x, y];
    const [centreX, centreY] = curve.centre.box(precision);
    const u = x.sub(centreX);
    const v = y.sub(centreY);
    const stretch = curve.radius.enclose(precision).div(u.mul(u).add(v.mul(v)).sqrt());
    return [centreX.add(u.mul(stretch)), centreY.add(v.mul(stretch))];
  }

  /** 1 if the samples' parameter rises from left to right. */
  private get order(): number {
    return this.curve.kind === "spline" ? this.heading.step * this.way : 1;
  }

  /** The curvature at one of its points, positive where its slope grows with x. Undefined at a cusp of its curve. */
  private curvatureAt(stop: Stop): Real | undefined {
    const { curve, bend } = this;
    if (curve.kind !== "spline") return curve.kind === "line" ? Real.ZERO : Real.ONE.times(bend).div(curve.radius);
    const { norm, pace, turning, w } = curve.core;
    const squared = norm.at(stop.t);
    const weight = w.at(stop.t);
    const pull = turning.at(stop.t).mul(weight).mul(weight);
    const push = pace.at(stop.t).mul(squared).mul(squared.sqrt()).sub(curve.distance.mul(pull));
    return push.cheapSign() ? pull.div(push).times(this.way * this.heading.sense) : undefined;
  }

  compareAtEnd(arc: Arc, side: "left" | "right"): number | undefined {
    const other = arc as PathArc;
    const isOnePlace = this.curve === other.curve && this[side].t === other[side].t;
    const order = isOnePlace ? 0 : other.tangentAt(other[side]).cross(this.tangentAt(this[side])).cheapSign();
    if (order !== 0) return order && order * this.way * other.way * (side === "left" ? 1 : -1);
    if (this.bend !== other.bend) return Math.sign(this.bend - other.bend);
    const theirs = other.curvatureAt(other[side]);
    return (theirs && this.curvatureAt(this[side])?.sub(theirs).cheapSign()) || undefined;
  }

  middleOf({ left, right }: Piece<PathSample>): PathSample {
    const [low, high] = this.order > 0 ? [left, right] : [right, left];
    for (;;) {
      const first = low.parameter;
      const last = high.parameter;
      const blur = Math.max(first.widthExponent(), last.widthExponent());
      if (first.isBelow(last) && blur < last.sub(first).sizeExponent() - 4) break;
      (first.widthExponent() === blur ? low : high).sharpen();
    }
    const start = low.parameter.hi;
    const end = high.parameter.lo;
    const quick = start + NEAR * (end - start);
    const middle = start < quick && quick < end ? Interval.point(quick) : between(low.parameter, high.parameter);
    return new PathSample(this, middle, undefined);
  }

  modelsOver({ left, right }: Piece<PathSample>): TaylorModel[] | undefined {
    const { curve } = this;
    const parameter = TaylorModel.line(left.parameter, right.parameter);
    if (curve.kind === "spline") return splineAlong(curve, parameter);
    return curve.kind === "circle" ? circleAlong(curve, this.left.spot, this.right.spot, parameter) : undefined;
  }

  precedes(first: PathSample, second: PathSample): boolean {
    return this.order > 0 ? first.parameter.isBelow(second.parameter) : second.parameter.isBelow(first.parameter);
  }

  /** Exact, for two of its points: negative if the first is reached first. */
  compare(first: Stop, second: Stop): number {
    if (first.spot.equals(second.spot)) return 0;
    const step = first.spot.minus(second.spot);
    return step.x.times(this.heading.dx).add(step.y.times(this.heading.dy)).sign();
  }

  split(cuts: readonly Cut[]): PathArc[] {
    const stops = cuts.map((cut) => (cut as PathCut).stop).sort((a, b) => this.compare(a, b));
    const pieces: PathArc[] = [];
    let from = this.from;
    for (const to of [...stops, this.to]) {
      if (to.spot.equals(from.spot)) continue;
      const piece = this.between(from, to);
      piece.isPiece = true;
      pieces.push(piece);
      from = to;
    }
    return pieces;
  }
}

/** About the parameter on the input segment that a point of an arc stands for. A join or a cap is at an end. */
export function parameterOn({ origin, curve }: PathArc, stop: Stop): number {
  const t = origin.end?.() ?? origin.input.parameterOf(stop, curve);
  return Math.round(Math.min(1, Math.max(0, t || 0)) * 1e14) / 1e14;
}
