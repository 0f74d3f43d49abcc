import { loneVerticesOf } from "../../drawing/geometry/lone.js";
import type { Result } from "../../types/result.js";
import { roundedTo } from "../exact/decimal.js";
import { distanceToSegment } from "../picture/vector.js";
import { type Region, regions } from "../regions.js";
import { along, type DirectedEdge, departures, strandsOf } from "../strands.js";

const walksOf = ({ boundary, holes }: Region): DirectedEdge[][] =>
  [boundary, ...holes].filter(({ length }) => length > 0);

/**
 * The borders of every other region, from the outside in, so that both fill rules agree. They hold each edge once,
 * since an even number of edges meet at each vertex.
 */
function contoursOf(result: Result): DirectedEdge[][] {
  const all = regions(result);
  const leftOf = [new Map<number, Region>(), new Map<number, Region>()];
  for (const region of all) {
    for (const { edge, forward } of walksOf(region).flat()) leftOf[Number(forward)].set(edge, region);
  }
  const isFilled = new Map([[all[0], false]]);
  for (const [region, own] of isFilled) {
    for (const { edge, forward } of walksOf(region).flat())
      isFilled.set(leftOf[Number(!forward)].get(edge) as Region, !own);
  }
  return all.filter((region) => isFilled.get(region)).flatMap(walksOf);
}

/** The edges of each subpath, and whether it is closed. */
function subpathsOf(result: Result): { edges: DirectedEdge[]; isClosed: boolean }[] {
  const isBorder = result.faithful && departures(result).every(({ length }) => length % 2 === 0);
  if (isBorder) return contoursOf(result).map((edges) => ({ edges, isClosed: true }));
  return strandsOf(result, () => false).map(({ edges, from, to }) => ({ edges, isClosed: from === to }));
}

/** SVG path data for a fitted plane result. Rounding and straightening each move it by at most 1/100 of the tolerance. */
export function writePath(result: Result): string {
  const { min, max } = result.bounds;
  const slack = Math.min((result.fitTolerance as number) / 100, Math.max(max[0] - min[0], max[1] - min[1]) / 1e4);
  const power = Math.floor(Math.log10(slack));
  const text = (...points: number[][]): string =>
    points
      .flat()
      .map((value) => roundedTo(value, power))
      .join(" ");
  const cubics = result.edges.map(({ cubics = [] }) => cubics);
  const subpaths = subpathsOf(result).map(({ edges, isClosed }) => {
    const points = along(edges, cubics);
    let data = `M${text(points[0])}`;
    for (let i = 3; i < points.length; i += 3) {
      const handles = [points[i - 2], points[i - 1]];
      const isStraight = handles.every((handle) => distanceToSegment(handle, points[i - 3], points[i]) <= slack);
      data += isStraight ? `L${text(points[i])}` : `C${text(...handles, points[i])}`;
    }
    return isClosed ? `${data}Z` : data;
  });
  const dots = loneVerticesOf(result).map((index) => `M${text(result.vertices[index].point)}Z`);
  return `${[...subpaths, ...dots].join("")}\n`;
}
