import { untilDecided } from "../../../arithmetic/interval.js";
import { BoxIndex, type Rectangle } from "../../../support/box-index.js";
import { mapped } from "../../../support/lists.js";
import type { PathArc } from "../geometry/arc.js";
import type { Spot } from "../geometry/vector.js";
import { gapOver, stopOn } from "../meeting/gap.js";
import { arcsAlong, borderOf, type Contour, facesOf, runsWith } from "./border.js";

export type FillRule = "nonzero" | "evenodd";
export type Operation = "union" | "intersection" | "difference" | "xor";

function isFilled(winding: number, rule: FillRule): boolean {
  return rule === "nonzero" ? winding !== 0 : winding % 2 !== 0;
}

/** Whether a point lies in the result, given the numbers of the shapes that it lies in. */
const RULES: Record<Operation, (holders: readonly number[], count: number) => boolean> = {
  union: (holders) => holders.length > 0,
  intersection: (holders, count) => holders.length === count,
  difference: (holders) => holders.length === 1 && holders[0] === 0,
  xor: (holders) => holders.length % 2 === 1,
};

/** The winding numbers of a face that are not zero, by shape. */
type Windings = ReadonlyMap<number, number>;

/** Arcs that form closed loops, and how they are filled. */
export interface Operand {
  readonly arcs: readonly PathArc[];
  readonly rule: FillRule;
}

/** Combines shapes from left to right. */
export function combine(shapes: readonly Operand[], operation: Operation): Contour[] {
  const arcs: PathArc[] = [];
  shapes.forEach((shape, part) => {
    for (const arc of shape.arcs)
      arcs.push(arc.part === part && !arc.isPiece ? arc : arc.between(arc.from, arc.to, part));
  });
  const faces = facesOf(arcs);
  const windings = faces.spread<Windings>(new Map(), (right, half) => {
    const left = new Map(right);
    for (const arc of arcsAlong(faces, half)) {
      const winding = (left.get(arc.part) ?? 0) + (runsWith(arc, half) ? 1 : -1);
      if (winding === 0) left.delete(arc.part);
      else left.set(arc.part, winding);
    }
    return left;
  });
  const isInside = mapped(windings, (own) => {
    const holders = [...own.keys()].filter((part) => isFilled(own.get(part) as number, shapes[part].rule));
    return holders.length > 0 && RULES[operation](holders, shapes.length);
  });
  return borderOf(faces, isInside);
}

export function arcsOf(contours: readonly { readonly arcs: readonly PathArc[] }[]): PathArc[] {
  const all: PathArc[] = [];
  for (const { arcs } of contours) for (const arc of arcs) all.push(arc);
  return all;
}

export interface Boxed<T> extends Rectangle {
  readonly item: T;
}

/** A bound moved by a little more than `margin`, which covers the rounding. */
function grown(bound: number, side: number, margin: number): number {
  return bound + side * (1.001 * margin + Math.abs(bound) * 2 * Number.EPSILON);
}

/** The box of two points, grown by `margin`. */
export function boxAround<T>(item: T, first: Spot, second: Spot, margin = 0): Boxed<T> {
  return {
    minX: grown(Math.min(first.x.lo, second.x.lo), -1, margin),
    minY: grown(Math.min(first.y.lo, second.y.lo), -1, margin),
    maxX: grown(Math.max(first.x.hi, second.x.hi), 1, margin),
    maxY: grown(Math.max(first.y.hi, second.y.hi), 1, margin),
    item,
  };
}

/** Closed loops of arcs, ready for questions about points. */
export class Loops {
  private readonly index: BoxIndex<Boxed<PathArc>>;

  constructor(arcs: readonly PathArc[]) {
    this.index = new BoxIndex(mapped(arcs, (arc) => boxAround(arc, arc.from.spot, arc.to.spot)));
  }

  passThrough(point: Spot): boolean {
    let isOn = false;
    this.index.search(boxAround(point, point, point), ({ item }) => {
      isOn ||= stopOn(item, point) !== undefined;
    });
    return isOn;
  }

  /** For a point on none of the arcs. It counts those that pass above it, from just left of it. */
  windingAround(point: Spot): number {
    let winding = 0;
    this.index.search({ ...boxAround(point, point, point), maxY: Number.POSITIVE_INFINITY }, ({ item: arc }) => {
      const left = arc.left.spot;
      const right = arc.right.spot;
      if (left.x.compare(point.x) >= 0 || right.x.compare(point.x) < 0) return;
      if (untilDecided((precision) => gapOver(arc, point.box(precision), precision).sign()) < 0) winding -= arc.way;
    });
    return winding;
  }
}
