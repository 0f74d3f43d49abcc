import type { PathSegment, Subpath } from "../../curves/bezier/geometry/segments.js";
import type { Vector } from "../../curves/bezier/geometry/vector.js";
import { type Matrix, product, rotation, tidy } from "../../input/svg/geometry.js";
import { commandOf } from "../../output/outline/text.js";
import type { SegmentShape, XY } from "../../types/outline.js";

/** The half axes of the image of the unit circle, the longer first, and that one's angle in degrees. */
export function axesOf([a, b, c, d]: Matrix): { radii: XY; degrees: number } {
  const [turning, mirroring] = [Math.hypot(a + d, b - c) / 2, Math.hypot(a - d, b + c) / 2];
  const major = turning + mirroring;
  if (Math.min(turning, mirroring) <= 4 * Number.EPSILON * major) return { radii: [major, major], degrees: 0 };
  const angle = (Math.atan2(b - c, a + d) + Math.atan2(b + c, a - d)) / 2;
  return { radii: [major, Math.abs(a * d - b * c) / major], degrees: (angle * 180) / Math.PI };
}

export function inverseOf([a, b, c, d, e, f]: Matrix): Matrix {
  const area = a * d - b * c;
  return [d / area, -b / area, -c / area, a / area, (c * f - d * e) / area, (b * e - a * f) / area];
}

/** Rounded to 15 digits of its largest term, so that what cancels in decimals cancels here. */
function sumOf(...terms: number[]): number {
  const size = Math.max(...terms.map(Math.abs));
  const sum = terms.reduce((total, term) => total + term);
  const places = 14 - Math.floor(Math.log10(size));
  return places >= 0 && places <= 100 ? Number(sum.toFixed(places)) + 0 : tidy(sum);
}

/** Path data in other coordinates, to 15 digits. Equal points stay equal. */
export function transformed(subpaths: readonly Subpath[], matrix: Matrix): string {
  const [a, b, c, d, e, f] = matrix;
  const image = (point: Vector): XY => {
    const [x, y] = [point.x.approximate(), point.y.approximate()];
    return [sumOf(a * x, c * y, e), sumOf(b * x, d * y, f)];
  };
  const shapeOf = (segment: PathSegment): SegmentShape => {
    const to = image(segment.to);
    if (segment.kind === "bezier") {
      const controls = segment.controls.map(image);
      return controls.length === 0
        ? { type: "line", to }
        : { type: controls.length === 1 ? "quadratic" : "cubic", controls, to };
    }
    const [rx, ry] = segment.radii.map((radius) => radius.approximate());
    const { radii, degrees } = axesOf(product(matrix, product(rotation(segment.degrees), [rx, 0, 0, ry, 0, 0])));
    const sweep = segment.isCounterClockwise === a * d > b * c;
    return {
      type: "arc",
      radii: radii.map(tidy) as XY,
      rotation: Number(degrees.toFixed(12)),
      largeArc: segment.isLarge,
      sweep,
      to,
    };
  };
  const textOf = ({ start, segments, isClosed }: Subpath): string =>
    `M${image(start).join(" ")}${segments.map((segment) => commandOf(shapeOf(segment))).join("")}${isClosed ? "Z" : ""}`;
  return subpaths.map(textOf).join("");
}
