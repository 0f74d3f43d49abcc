import type { Coordinate, Result, Summary } from "../../types/result.js";
import { Decimal, greatest, least } from "../exact/decimal.js";
import type { Draw } from "./shot.js";

interface Overlay extends Result<Coordinate> {
  /** For each edge, the index of its curve. */
  curves: number[];
  /** The same for each vertex. */
  vertexCurves: number[];
}

/** Undefined unless the result is of several curves. */
export function curvesOf(result: Result<Coordinate>): readonly number[] | undefined {
  return (result as Partial<Overlay>).curves;
}

/** Undefined unless the result is of several curves. */
export function curveOfVertex(result: Result<Coordinate>, vertex: number): number | undefined {
  return (result as Partial<Overlay>).vertexCurves?.[vertex];
}

/** Results side by side in one. It knows nothing of where they meet each other. */
function together(results: readonly Result<Coordinate>[]): Overlay {
  const corner = (side: "min" | "max", pick: typeof least): string[] =>
    results[0].bounds[side].map((_, axis) => String(pick(results.map(({ bounds }) => Decimal.of(bounds[side][axis])))));
  const summary: Summary = { components: 0, loops: 0, ends: 0, crossings: 0, localSingularities: 0, isolated: 0 };
  const bounds = { min: corner("min", least), max: corner("max", greatest) };
  const curves = results.flatMap(({ edges }, index) => edges.map(() => index));
  const vertexCurves = results.flatMap(({ vertices }, index) => vertices.map(() => index));
  const all: Overlay = {
    ...results[0],
    curves,
    vertexCurves,
    name: undefined,
    bounds,
    vertices: [],
    edges: [],
    summary,
  };
  for (const { vertices, edges, summary: own } of results) {
    const first = all.vertices.length;
    for (const edge of edges) {
      all.edges.push({
        ...edge,
        from: first + edge.from,
        to: first + edge.to,
        component: summary.components + edge.component,
      });
    }
    all.vertices = all.vertices.concat(vertices);
    for (const count of Object.keys(summary) as Exclude<keyof Summary, "regions" | "touches">[])
      summary[count] += own[count];
  }
  return all;
}

/** Draws several curves of one dimension as one. */
export function overlaid(draws: readonly Draw[]): Draw {
  if (draws.length === 1) return draws[0];
  const draw: Draw = (detail) => together(draws.map((one) => one(detail)));
  return Object.assign(draw, { isIsotropic: draws.some(({ isIsotropic }) => isIsotropic) });
}
