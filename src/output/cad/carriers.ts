/** Finds the line, circle or ellipse that some points lie on but for rounding. It is a guess, which the caller checks. */
import { cross } from "../../drawing/chords.js";
import { roundedTo } from "../exact/decimal.js";
import { distance, dot, heading, minus, plus, type Vector } from "../picture/vector.js";

/** Its points are centre + radii[0]·cos θ·axes[0] + radii[1]·sin θ·axes[1]. */
interface Conic {
  type: "circle" | "ellipse";
  centre: Vector;
  normal: Vector;
  axes: Vector[];
  radii: number[];
}

/** All vectors have three entries. */
export type Carrier = Conic | { type: "line"; point: Vector; direction: Vector };

const ORIGIN = [0, 0, 0];
const unit = (vector: Vector): Vector => heading(ORIGIN, vector);

/** The position along a line, or the angle θ, of a point on or near a carrier. */
export function placeOn(carrier: Carrier, point: Vector): number {
  if (carrier.type === "line") return dot(minus(point, carrier.point), carrier.direction);
  const [u, v] = carrier.axes.map((axis, k) => dot(minus(point, carrier.centre), axis) / carrier.radii[k]);
  return Math.atan2(v, u);
}

export function pointOn(carrier: Carrier, place: number): Vector {
  if (carrier.type === "line") return plus(carrier.point, carrier.direction, place);
  const { centre, axes, radii } = carrier;
  return plus(plus(centre, axes[0], radii[0] * Math.cos(place)), axes[1], radii[1] * Math.sin(place));
}

/** At least the distance from a point to the carrier. */
export function missOf(carrier: Carrier, point: Vector): number {
  return distance(point, pointOn(carrier, placeOn(carrier, point)));
}

/** The axes that DXF gives to the plane with this normal. */
function planeAxes(normal: Vector): Vector[] {
  const isUpright = Math.abs(normal[0]) < 1 / 64 && Math.abs(normal[1]) < 1 / 64;
  const first = unit(cross(isUpright ? [0, 1, 0] : [0, 0, 1], normal));
  return [first, cross(normal, first)];
}

/** The combination of the columns that is nearest to the goal, by modified Gram–Schmidt. */
function leastSquares(columns: readonly Vector[], goal: Vector): number[] {
  const rest = [...columns, goal];
  const factors = columns.map((_, i) =>
    rest.map((column, j) => {
      if (j <= i) return 0;
      const factor = dot(rest[i], column) / dot(rest[i], rest[i]);
      rest[j] = plus(column, rest[i], -factor);
      return factor;
    }),
  );
  const solution = columns.map(() => 0);
  for (let i = columns.length - 1; i >= 0; i--) solution[i] = factors[i][columns.length] - dot(solution, factors[i]);
  return solution;
}

function farthest(points: readonly Vector[], measure: (point: Vector) => number): Vector {
  return points.reduce((best, point) => (measure(point) > measure(best) ? point : best));
}

/** Drops the digits that are only noise beside `size`, so that a radius of 1 is written as 1. */
export function tidy(value: number, size: number): number {
  if (!Number.isFinite(value + Math.log10(size))) return value;
  const short = roundedTo(value, Math.floor(Math.log10(size)) - 9);
  return Math.abs(short - value) < 1e-13 * size ? short + 0 : value;
}

/** Fits (1 + a)·u² + 2b·uv + (1 − a)·v² + d·u + e·v + f = 0, in the plane through `origin`. A circle has a = b = 0. */
function conicThrough(
  points: readonly Vector[],
  origin: Vector,
  normal: Vector,
  size: number,
  type: Conic["type"],
): Conic {
  const plane = planeAxes(normal);
  const [us, vs] = plane.map((axis) => points.map((point) => dot(minus(point, origin), axis) / size));
  const columns = [us, vs, us.map(() => 1)];
  if (type === "ellipse")
    columns.push(
      us.map((u, i) => u * u - vs[i] * vs[i]),
      us.map((u, i) => 2 * u * vs[i]),
    );
  const [d, e, f, a = 0, b = 0] = leastSquares(
    columns,
    us.map((u, i) => -u * u - vs[i] * vs[i]),
  );
  const determinant = 1 - a * a - b * b;
  const u = (b * e - (1 - a) * d) / (2 * determinant);
  const v = (b * d - (1 + a) * e) / (2 * determinant);
  const level = -f - (d * u + e * v) / 2;
  const radii = [-1, 1].map((sign) => size * Math.sqrt(level / (1 + sign * Math.hypot(a, b))));
  const turn = type === "circle" ? 0 : Math.atan2(-b, -a) / 2;
  const major = plus(plus(ORIGIN, plane[0], Math.cos(turn)), plane[1], Math.sin(turn)).map((entry) => tidy(entry, 1));
  const centre = plus(plus(origin, plane[0], size * u), plane[1], size * v);
  const lengths = (vector: Vector): number[] => vector.map((entry) => tidy(entry, size + Math.hypot(...origin) / 100));
  return { type, centre: lengths(centre), normal, axes: [major, cross(normal, major)], radii: lengths(radii) };
}

/** Any smooth arc looks like a conic if it is short. These are the greatest radii, in lengths of the arc. */
const FLATTEST = { circle: 1000, ellipse: 20 };

/** Needs seven points or more. */
export function carrierThrough(points: readonly Vector[]): Carrier | undefined {
  const first = farthest(points, (point) => distance(point, points[0]));
  const second = farthest(points, (point) => distance(point, first));
  const size = distance(first, second);
  const noise = 1e-13 * size + 1e-14 * Math.hypot(...first);
  const fits = (carrier: Carrier, allowed: number): boolean =>
    points.every((point) => missOf(carrier, point) <= allowed);
  const line: Carrier = { type: "line", point: first, direction: heading(first, second) };
  if (fits(line, noise)) return line;
  const third = farthest(points, (point) => missOf(line, point));
  const across = unit(cross(line.direction, minus(third, first))).map((value) => tidy(value, 1));
  const normal = across.map((value) => value * Math.sign(across.findLast((entry) => entry !== 0) ?? 1) + 0);
  for (const type of ["circle", "ellipse"] as const) {
    const conic = conicThrough(points, first, normal, size, type);
    const [long, short] = conic.radii;
    const isModest = long < FLATTEST[type] * size && short > 1e-4 * long;
    if (isModest && fits(conic, (4 * noise * long) / short + 1e-15 * long)) return conic;
  }
  return undefined;
}
