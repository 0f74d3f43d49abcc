import { arrange } from "../../../arrangement/arrange.js";
import { Faces } from "../../../arrangement/faces/faces.js";
import { edgeOf, type HalfEdge, isClockwise, isForward, startOf, twin } from "../../../arrangement/faces/half-edges.js";
import type { Vertex } from "../../../arrangement/vertex.js";
import { mapped } from "../../../support/lists.js";
import type { Origin, PathArc } from "../geometry/arc.js";
import { PathResolver } from "../resolver.js";

/** A simple closed curve with the shape on its left: counter-clockwise around a piece, and clockwise around a hole. */
export interface Contour {
  readonly arcs: readonly PathArc[];
  /** For each arc, whether another contour passes through its start. */
  readonly touches: readonly boolean[];
  readonly isHole: boolean;
  /** The innermost contour around it, which comes earlier in the list. */
  readonly parent: Contour | undefined;
}

export function facesOf(arcs: readonly PathArc[]): Faces {
  return new Faces(arrange(arcs, new PathResolver(), { isBare: true }));
}

/** The arcs that run along a half-edge, in either direction. */
export function arcsAlong({ arrangement }: Faces, half: HalfEdge): PathArc[] {
  return mapped(edgeOf(arrangement, half).sources, (source) => (source as PathArc["source"]).arc);
}

export function runsWith(arc: PathArc, half: HalfEdge): boolean {
  return arc.way > 0 === isForward(half);
}

function startIndex({ arrangement }: Faces, half: HalfEdge): number {
  return (startOf(arrangement, half) as Vertex).index;
}

/** The walks around the inside, cut into simple loops wherever one comes back to a vertex. */
function loopsOf(faces: Faces, isBorder: (half: HalfEdge) => boolean): HalfEdge[][] {
  const { edges, vertices } = faces.arrangement;
  const loops: HalfEdge[][] = [];
  const isTaken = new Array<boolean>(2 * edges.length).fill(false);
  const placeInWalk = new Array<number>(vertices.length).fill(-1);
  for (let first = 0; first < isTaken.length; first++) {
    if (isTaken[first] || !isBorder(first)) continue;
    const walk: HalfEdge[] = [];
    for (let half = first; !isTaken[half]; ) {
      isTaken[half] = true;
      placeInWalk[startIndex(faces, half)] = walk.length;
      walk.push(half);
      const place = placeInWalk[startIndex(faces, twin(half))];
      if (place >= 0) {
        const loop = walk.splice(place);
        for (const own of loop) placeInWalk[startIndex(faces, own)] = -1;
        loops.push(loop);
      }
      half = faces.next(half);
      while (!isBorder(half)) half = faces.next(twin(half));
    }
  }
  return loops;
}

/** One arc for each half-edge. Where several lie on each other, it keeps to one origin for as long as it can. */
function arcsOfLoop(faces: Faces, loop: readonly HalfEdge[]): PathArc[] {
  const choices = mapped(loop, (half) => arcsAlong(faces, half));
  const reach = (start: number, origin: Origin): number => {
    let end = start;
    while (end < loop.length && choices[end].some((arc) => arc.origin === origin)) end++;
    return end;
  };
  let previous: Origin | undefined;
  return mapped(choices, (arcs, i) => {
    const arc =
      (arcs.length === 1 ? arcs[0] : arcs.find(({ origin }) => origin === previous)) ??
      arcs.reduce((best, other) => (reach(i, other.origin) > reach(i, best.origin) ? other : best));
    previous = arc.origin;
    return runsWith(arc, loop[i]) ? arc : arc.reversed();
  });
}

/** The contours between the faces that are inside and those that are not. Every unbounded face must be outside. */
export function borderOf(faces: Faces, isInside: readonly boolean[]): Contour[] {
  const { edges, vertices } = faces.arrangement;
  const isBorder = (half: HalfEdge): boolean =>
    isInside[faces.leftOf(half).index] && !isInside[faces.leftOf(twin(half)).index];
  const visits = new Array<number>(vertices.length).fill(0);
  const loops = loopsOf(faces, isBorder);
  const loopOfEdge = new Array<number>(edges.length).fill(-1);
  loops.forEach((loop, index) => {
    for (const half of loop) {
      visits[startIndex(faces, half)]++;
      loopOfEdge[half >> 1] = index;
    }
  });
  const contours = new Map<number, Contour>();
  // Each face gets the innermost contour around it. The way in from outside reaches a parent before its children.
  faces.spread<Contour | undefined>(undefined, (around, half) => {
    const index = loopOfEdge[half >> 1];
    if (index < 0) return around;
    if (!contours.has(index)) {
      const loop = loops[index];
      const touches = mapped(loop, (own) => visits[startIndex(faces, own)] > 1);
      contours.set(index, {
        arcs: arcsOfLoop(faces, loop),
        touches,
        isHole: isClockwise(faces.arrangement, loop),
        parent: around,
      });
    }
    const contour = contours.get(index) as Contour;
    return contour === around ? contour.parent : contour;
  });
  return [...contours.values()];
}
