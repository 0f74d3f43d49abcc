/** Reads an outline's own text back, and proves that its contours lie to each other as the true ones do. */
import { forward, twin } from "../../arrangement/faces/half-edges.js";
import type { PathArc } from "../../curves/bezier/geometry/arc.js";
import { chainsOf } from "../../curves/bezier/geometry/segments.js";
import { arcsAlong, borderOf, type Contour, facesOf } from "../../curves/bezier/shape/border.js";
import { arcsOf } from "../../curves/bezier/shape/fill.js";
import { readPathData } from "../../kinds/path/path-data.js";
import { mapped } from "../../support/lists.js";
import type { OutlineContour } from "../../types/outline.js";

/** A written segment that is in another's way. If that is known, `lean` is the side that it should keep to. */
export interface Fault {
  readonly contour: number;
  readonly segment: number;
  readonly lean: number;
}

const indexOf = ({ arcs }: Contour): number => arcs[0].origin.input.subpath;

function matches(found: readonly Contour[], wanted: readonly OutlineContour[], arcs: readonly PathArc[]): boolean {
  const given = new Set(arcs);
  const isWhole = (contour: Contour): boolean => {
    const { hole, parent } = wanted[indexOf(contour)];
    if (hole !== contour.isHole || parent !== (contour.parent === undefined ? null : indexOf(contour.parent)))
      return false;
    return contour.arcs.every((arc) => given.delete(arc) && arc.origin.input.subpath === indexOf(contour));
  };
  return (
    found.length === wanted.length &&
    found.every(isWhole) &&
    given.size === 0 &&
    new Set(mapped(found, indexOf)).size === found.length
  );
}

/** Undefined if all is well. `touches` counts the contours at each point where several meet. */
export function faultsOf(contours: readonly OutlineContour[], touches: number): Fault[] | undefined {
  const subpaths = contours.flatMap(({ d }) => readPathData(d, "d", { segments: Number.NEGATIVE_INFINITY }));
  const arcs = arcsOf(chainsOf(subpaths, 0, true));
  const faces = facesOf(arcs);
  const windings = faces.windingNumbers();
  const found = borderOf(
    faces,
    mapped(windings, (winding) => winding > 0),
  );
  const foundTouches = found.reduce((sum, contour) => sum + contour.touches.filter(Boolean).length, 0);
  if (foundTouches <= touches && matches(found, contours, arcs)) return undefined;
  const faults: Fault[] = [];
  for (const edge of faces.arrangement.edges) {
    const half = forward(edge);
    // The winding numbers on the two sides should be 0 and 1. More means that a gap has closed, and less a piece.
    const excess = Math.sign(windings[faces.leftOf(half).index] + windings[faces.leftOf(twin(half)).index] - 1);
    for (const arc of arcsAlong(faces, half)) {
      const isCrowded = [edge.from, edge.to].some(
        (end) => end !== undefined && end.incoming.length + end.outgoing.length > 2,
      );
      if (excess === 0 && !isCrowded) continue;
      faults.push({ contour: arc.origin.input.subpath, segment: arc.origin.input.segment, lean: excess });
    }
  }
  return faults;
}
