import { DxfWriter, point3d, SplineFlags, Units, type vec3_t } from "@tarikjabiri/dxf";
import type { Result } from "../../types/result.js";
import { tidy } from "../cad/carriers.js";
import { entitiesOf, inSpace, type Stretch } from "../cad/entities.js";
import { dot, type Vector } from "../picture/vector.js";

const TURN = 2 * Math.PI;

const located = ([x, y, z]: Vector): vec3_t => point3d(x, y, z);

function addStretch(writer: DxfWriter, { vertices }: Result, { carrier, from, to, ends }: Stretch): void {
  if (carrier.type === "line") {
    const [start, stop] = ends.map((vertex) => located(inSpace(vertices[vertex].point)));
    writer.addLine(start, stop);
    return;
  }
  const { centre, normal, axes, radii } = carrier;
  const isWhole = ends[0] === ends[1];
  const options = { extrusion: located(normal) };
  const angles = isWhole ? [0, TURN] : [from, to].map((angle) => angle - TURN * Math.floor(angle / TURN));
  if (carrier.type === "ellipse") {
    const major = located(axes[0].map((entry) => entry * radii[0]));
    writer.addEllipse(located(centre), major, radii[1] / radii[0], angles[0], angles[1], options);
    return;
  }
  // DXF gives a circle's centre in the axes of its own plane.
  const ownCentre = located([...axes, normal].map((axis) => tidy(dot(centre, axis), radii[0])));
  const [start, stop] = angles.map((angle) => tidy((angle * 360) / TURN, 100));
  if (isWhole) writer.addCircle(ownCentre, radii[0], options);
  else writer.addArc(ownCentre, radii[0], start, stop, options);
}

/** With every inner knot taken three times, a B-spline is a run of cubic Béziers. */
function knotsFor(controlPoints: number): number[] {
  const count = (controlPoints - 1) / 3;
  return [0, ...Array.from({ length: 3 * (count + 1) }, (_, index) => Math.floor(index / 3)), count];
}

/** For a fitted result. The file has no units, and none of the user's text. */
export function writeDxf(result: Result, probes: readonly (readonly Vector[])[]): string {
  const { stretches, splines, points } = entitiesOf(result, probes);
  const writer = new DxfWriter();
  writer.setUnits(Units.Unitless);
  for (const stretch of stretches) addStretch(writer, result, stretch);
  for (const spline of splines) {
    const flags = (result.dimension === 2 ? SplineFlags.Planar : 0) as SplineFlags;
    writer.addSpline({ controlPoints: spline.map(located), degreeCurve: 3, knots: knotsFor(spline.length), flags });
  }
  for (const [x, y, z] of points) writer.addPoint(x, y, z);
  return `${writer.stringify()}\n`;
}
