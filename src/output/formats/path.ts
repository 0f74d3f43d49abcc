import { loneVerticesOf } from "../../drawing/geometry/lone.js";
import type { Result } from "../../types/result.js";
import { distanceToSegment } from "../picture/vector.js";
import { along, strandsOf } from "../strands.js";

/** SVG path data for a fitted plane result. Rounding and straightening each move it by at most 1/100 of the tolerance. */
export function writePath(result: Result): string {
  const slack = (result.fitTolerance as number) / 100;
  const places = Math.max(0, -Math.floor(Math.log10(slack)));
  const number = (value: number): number => (places > 100 ? value : Number(value.toFixed(places)));
  const text = (...points: number[][]): string => points.flat().map(number).join(" ");
  const cubics = result.edges.map(({ cubics = [] }) => cubics);
  const subpaths = strandsOf(result, () => false).map(({ edges, from, to }) => {
    const points = along(edges, cubics);
    let data = `M${text(points[0])}`;
    for (let i = 3; i < points.length; i += 3) {
      const handles = [points[i - 2], points[i - 1]];
      const isStraight = handles.every((handle) => distanceToSegment(handle, points[i - 3], points[i]) <= slack);
      data += isStraight ? `L${text(points[i])}` : `C${text(...handles, points[i])}`;
    }
    return from === to ? `${data}Z` : data;
  });
  const dots = loneVerticesOf(result).map((index) => `M${text(result.vertices[index].point)}Z`);
  return `${[...subpaths, ...dots].join("")}\n`;
}
