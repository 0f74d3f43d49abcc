import { loneVerticesOf } from "../../drawing/geometry/lone.js";
import type { Coordinate, Result } from "../../types/result.js";
import { nameOf } from "../picture/captions.js";

/** Wavefront OBJ: one group of two-point lines for each component, joined at shared vertices. The plane is z = 0. */
export function writeObj(result: Result<Coordinate>, comment: string): string {
  // In this format a backslash can join two lines, and # starts a comment.
  const name = nameOf(result).replaceAll("\\", "/").trim();
  const points = result.vertices.map(({ point }) => point);
  const groups = new Map<number, string[]>();
  for (const { from, via, to, component } of result.edges) {
    const path = [from + 1, ...via.map((point) => points.push(point)), to + 1];
    const lines = path.slice(1).map((point, index) => `l ${path[index]} ${point}`);
    groups.set(component, (groups.get(component) ?? []).concat(lines));
  }
  const isolated = loneVerticesOf(result).map((index) => `p ${index + 1}`);
  return `${[
    ...(name ? [`# ${name}`] : []),
    `# ${comment}`,
    `o ${name.replace(/[\s#]+/g, "_") || "curve"}`,
    ...points.map(([x, y, z = 0]) => `v ${x} ${y} ${z}`),
    ...[...groups].sort(([a], [b]) => a - b).flatMap(([component, lines]) => [`g component-${component}`, ...lines]),
    ...(isolated.length > 0 ? ["g isolated", ...isolated] : []),
  ].join("\n")}\n`;
}
