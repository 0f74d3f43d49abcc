/** Strokes and offsets. A face that has no patch along its border is judged by one exact point inside it. */
import { Real } from "../../../algebra/real/real.js";
import { toRational } from "../../../arithmetic/exact.js";
import { DOUBLE, Interval } from "../../../arithmetic/interval.js";
import { missesBox } from "../../../arrangement/avoids.js";
import { borderOfFace, type Face, type Faces } from "../../../arrangement/faces/faces.js";
import { edgeOf, forward, type HalfEdge, isForward, twin } from "../../../arrangement/faces/half-edges.js";
import { BoxIndex } from "../../../support/box-index.js";
import { checkDeadline } from "../../../support/deadline.js";
import { mapped } from "../../../support/lists.js";
import type { PathArc } from "../geometry/arc.js";
import { reversedChain } from "../geometry/monotone.js";
import type { Chain } from "../geometry/segments.js";
import { Spot } from "../geometry/vector.js";
import { arcsAlong, borderOf, type Contour, facesOf, runsWith } from "./border.js";
import { arcsOf, type Boxed, boxAround, Loops } from "./fill.js";
import type { Pen } from "./joints.js";
import { type Patch, Stroker } from "./stroker.js";

/**
 * A point inside a face: a step off the middle of its longest edge, within a box that the rest of its border misses.
 * The step goes across the edge's slant, so the edge does not come back to meet it.
 */
function pointInside({ arrangement }: Faces, border: readonly HalfEdge[]): Spot {
  const arcOf = (half: HalfEdge): PathArc => edgeOf(arrangement, half).arc as PathArc;
  const sizeOf = ({ from, to }: PathArc): number =>
    Math.abs(to.spot.x.approximate() - from.spot.x.approximate()) +
    Math.abs(to.spot.y.approximate() - from.spot.y.approximate());
  const half = border.reduce((best, other) => (sizeOf(arcOf(other)) > sizeOf(arcOf(best)) ? other : best));
  const arc = arcOf(half);
  const middle = arc.whole.sharpen(0).sharpen(1).halves()[0].right;
  for (let [exponent, stride] = [arc.whole.extent() - 6, 3]; ; exponent -= stride++) {
    checkDeadline();
    while (Math.max(middle.value(0).widthExponent(), middle.value(1).widthExponent()) > exponent - 4) middle.sharpen();
    const step = Interval.dyadic(1n, exponent).withPrecision(middle.precision);
    const reach = step.hull(step.neg()).shift(1);
    const x = middle.value(0).add(reach);
    const y = middle.value(1).add(reach);
    if (!border.every((other) => other >> 1 === half >> 1 || missesBox(arcOf(other).whole, x, y))) continue;
    const up = isForward(half) ? 1 : -1;
    const stepped = (axis: number, sign: number): Real => {
      const range = middle.value(axis).add(step.hull(step.shift(-1)).signed(sign));
      return Real.of(toRational((middle.precision === DOUBLE ? range.coarse() : range).simplest()));
    };
    return new Spot(stepped(0, -arc.slant * up), stepped(1, up));
  }
}

/** Which faces belong to the result: those that the stroke covers, or those that a point in them shows to. */
function judged(stroker: Stroker, keepsCovered: boolean, keepsFree: (point: Spot) => boolean): [Faces, boolean[]] {
  const faces = facesOf(stroker.arcs);
  let patches: BoxIndex<Boxed<Patch>> | undefined;
  const isKept = (face: Face): boolean => {
    if (!face.isBounded) return false;
    const border = borderOfFace(face);
    if (border.some((half) => arcsAlong(faces, half).some((arc) => runsWith(arc, half)))) return keepsCovered;
    const point = pointInside(faces, border);
    let isCovered = false;
    patches ??= new BoxIndex(stroker.patches);
    patches.search(boxAround(point, point, point), ({ item: holds }) => {
      isCovered ||= holds(point);
    });
    return isCovered ? keepsCovered : keepsFree(point);
  };
  return [faces, mapped(faces.all, isKept)];
}

function judgedStroke(chains: readonly Chain[], pen: Pen): [Faces, boolean[]] {
  const stroker = new Stroker(pen);
  for (const chain of chains) stroker.add(chain);
  return judged(stroker, true, () => false);
}

/** For each edge of a stroke's border, all the arcs that run along it. */
export function arcsAroundStroke(chains: readonly Chain[], pen: Pen): PathArc[][] {
  const [faces, isInside] = judgedStroke(chains, pen);
  const halves = mapped(faces.arrangement.edges, forward);
  const border = halves.filter(
    (half) => isInside[faces.leftOf(half).index] !== isInside[faces.leftOf(twin(half)).index],
  );
  return mapped(border, (half) => arcsAlong(faces, half));
}

export function strokeOf(chains: readonly Chain[], pen: Pen): Contour[] {
  return borderOf(...judgedStroke(chains, pen));
}

/** A shape with the stroke of its border added, if it `grows`, or else taken away. */
export function offsetOf(shape: readonly Contour[], pen: Pen, grows: boolean): Contour[] {
  const stroker = new Stroker(pen);
  for (const contour of shape) {
    const arcs = grows ? contour.arcs : reversedChain(contour.arcs);
    stroker.add({ arcs, isClosed: true, start: arcs[0].from.spot, origin: arcs[0].origin }, true);
  }
  let loops: Loops | undefined;
  const isInShape = (point: Spot): boolean => {
    loops ??= new Loops(arcsOf(shape));
    return loops.windingAround(point) !== 0;
  };
  return borderOf(...judged(stroker, grows, isInShape));
}
