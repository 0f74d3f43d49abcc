/** Reads an outline's own text back, and proves that its contours lie to each other as the true ones do. */
import type { Faces } from "../../arrangement/faces/faces.js";
import { backward, forward, type HalfEdge } from "../../arrangement/faces/half-edges.js";
import type { Vertex } from "../../arrangement/vertex.js";
import type { PathArc } from "../../curves/bezier/geometry/arc.js";
import { chainsOf } from "../../curves/bezier/geometry/segments.js";
import { arcsAlong, borderOf, type Contour, facesOf } from "../../curves/bezier/shape/border.js";
import { arcsOf } from "../../curves/bezier/shape/fill.js";
import { readPathData } from "../../kinds/path/path-data.js";
import { mapped } from "../../support/lists.js";
import type { OutlineContour, XY } from "../../types/outline.js";

/** A written segment that is in another's way. `lean` is 1 if it should keep to its left, and −1 if to its right. */
export interface Fault {
  readonly contour: number;
  readonly segment: number;
  readonly lean: number;
  /** Whether it crosses or overlaps the other, and does not just touch it. That tells the side best. */
  readonly isSure: boolean;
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

/** For a half-edge that runs with its arc: whether the next one around its face continues the same contour. */
function continuesAlong(
  faces: Faces,
  half: HalfEdge,
  { origin }: PathArc,
  contours: readonly OutlineContour[],
): boolean {
  const { subpath, segment } = origin.input;
  return arcsAlong(faces, faces.next(half)).some(({ origin: { input } }) => {
    return (
      input.subpath === subpath &&
      (input.segment === segment || input.segment === (segment + 1) % contours[subpath].segments.length)
    );
  });
}

/** Undefined if all is well. `touches` are the points at which contours may meet. */
export function faultsOf(contours: readonly OutlineContour[], touches: readonly XY[]): Fault[] | undefined {
  const subpaths = contours.flatMap(({ d }) => readPathData(d, "d", { segments: Number.NEGATIVE_INFINITY }));
  const arcs = arcsOf(chainsOf(subpaths, 0, true));
  const faces = facesOf(arcs);
  const windings = faces.windingNumbers();
  const allowed = new Set(mapped(touches, String));
  const faults: Fault[] = [];
  for (const edge of faces.arrangement.edges) {
    // The winding numbers on the two sides should be 0 and 1. More means that a gap has closed, and less a piece.
    const excess = Math.sign(
      windings[faces.leftOf(forward(edge)).index] + windings[faces.leftOf(backward(edge)).index] - 1,
    );
    for (const arc of arcsAlong(faces, forward(edge))) {
      const [half, end] = arc.way > 0 ? [forward(edge), edge.to as Vertex] : [backward(edge), edge.from as Vertex];
      const { x, y } = arc.to.spot.representative;
      const isCrowded =
        end.incoming.length + end.outgoing.length > 2 && !allowed.has(String([x.asDecimal(), y.asDecimal()]));
      const { subpath: contour, segment } = arc.origin.input;
      if (excess !== 0) faults.push({ contour, segment, lean: excess, isSure: true });
      else if (isCrowded)
        faults.push({ contour, segment, lean: continuesAlong(faces, half, arc, contours) ? 1 : -1, isSure: false });
    }
  }
  const isWell =
    faults.length === 0 &&
    matches(
      borderOf(
        faces,
        mapped(windings, (winding) => winding > 0),
      ),
      contours,
      arcs,
    );
  return isWell ? undefined : faults;
}
