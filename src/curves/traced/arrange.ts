import { DOUBLE, type Interval, nextPrecision } from "../../arithmetic/interval.js";
import type { Point, Sample } from "../../arrangement/arc/arc.js";
import { arrange } from "../../arrangement/arrange.js";
import type { Resolver } from "../../arrangement/resolver.js";
import type { ArrangedCurve, Labels } from "../../drawing/curve.js";
import { Frame } from "../../space/frame.js";
import { mapped } from "../../support/lists.js";
import type { Preimage } from "../../types/result.js";
import { sampleNear } from "../implicit/arcs/shown-sample.js";
import { TracedArc, TurnPoint } from "./arc.js";
import { Cube } from "./cube.js";
import { type Leg, loopsOf, type Turn } from "./loops.js";
import { type BoundedPair, Untraceable } from "./model.js";

/** They keep the job's x, so that the turns of the first coordinate are the ramification points. */
const FRAMES = mapped([19 / 32, -45 / 32], (lean) => {
  const sheared = (entry: number): number[][] => [
    [1, 0, 0],
    [0, 1, entry],
    [0, 0, 1],
  ];
  return new Frame(sheared(lean), sheared(-lean));
});

function giveUp(): never {
  throw new Untraceable();
}

/** It answers no exact question. */
const RESOLVER: Resolver = {
  samePoint(first, second) {
    const precision = nextPrecision(DOUBLE);
    return [0, 1].every((axis) => first.enclose(axis, precision).overlaps(second.enclose(axis, precision))) && giveUp();
  },
  relation: () => "open",
  budgetFor: () => ({ depth: 40, steps: 600, tangentSteps: 600 }),
  meet: giveUp,
  cutsThrough: giveUp,
  coincide: giveUp,
};

function preimageOf(value: (axis: number) => Interval): Preimage & { t: number } {
  return { part: 0, t: value(0).plainest(), s: value(1).plainest() };
}

function labelsOf(pair: BoundedPair, frame: Frame, isEmpty: boolean): Labels {
  const preimageAt = (point: Point): Preimage & { t: number } => preimageOf((axis) => point.enclose(axis, DOUBLE));
  return {
    tagsAt: ({ points }) => ((points[0] as TurnPoint).turn.axis === 0 ? ["ramification"] : undefined),
    parametersAt: ({ points }) => mapped(points, preimageAt),
    parameterAtEnd: (arc, side) => preimageAt(arc.whole[side].point as Point).t,
    show(piece, axis, value, near) {
      const sample: Sample = near ?? sampleNear(piece, axis, value, (own) => own.range(0));
      const preimage = preimageOf((own) => sample.value(own));
      return { t: preimage.t, preimage };
    },
    signOf: () => 0,
    parts: () => (isEmpty ? [] : [pair.describe(frame)]),
  };
}

/** An arc that goes on from another toward greater x comes right after it. */
function arcsOf(cube: Cube, legs: readonly Leg[]): TracedArc[] {
  const points = new Map(mapped(legs, ({ stops }) => [stops[0], new TurnPoint(cube, stops[0] as Turn)]));
  const stretches: TracedArc[][] = [];
  for (const leg of legs) {
    if ((leg.stops[0] as Turn).axis === 0) stretches.push([]);
    const arc = new TracedArc(cube, leg, (turn) => points.get(turn) as TurnPoint);
    const stretch = stretches[stretches.length - 1];
    if (arc.whole.left.stop === leg.stops[0]) stretch.push(arc);
    else stretch.unshift(arc);
  }
  return stretches.flat();
}

function arrangeIn(frame: Frame, pair: BoundedPair): ArrangedCurve {
  const cube = new Cube(pair, frame);
  const loops = loopsOf(cube);
  for (const [{ stops }] of loops) {
    const ends = [stops[0], stops[stops.length - 1]];
    const inJob = (box: readonly Interval[]): Interval[] => mapped(frame.jobAxes, (axis) => cube.valueOver(box, axis));
    if (pair.needsAlgebra((precision) => mapped(ends, (stop) => inJob(stop.enclose(precision))))) giveUp();
  }
  const arrangement = arrange(
    loops.flatMap((legs) => arcsOf(cube, legs)),
    RESOLVER,
    { dimension: 3, onDoubt: giveUp },
  );
  return { frame, arrangement, labels: labelsOf(pair, frame, loops.length === 0) };
}

/** The arrangement of a smooth curve by enclosures alone. Undefined if they do not suffice. */
export function arrangeByTracing(pair: BoundedPair): ArrangedCurve | undefined {
  for (const frame of FRAMES) {
    try {
      return arrangeIn(frame, pair);
    } catch (error) {
      if (!(error instanceof Untraceable)) throw error;
    }
  }
  return undefined;
}
