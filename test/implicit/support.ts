import { analyse } from "../../src/api/analyse.js";
import { S } from "../../src/curves/implicit/arcs/ratios.js";
import { anyDegreeImage } from "../../src/kinds/curve/any-degree.js";
import { anyDegreeModel } from "../../src/kinds/intersection/any-degree.js";
import { readJob } from "../../src/kinds/read-job.js";
import { planeModel } from "../../src/kinds/shared/any-degree.js";
import { UNBOUNDED } from "../../src/kinds/shared/window.js";
import { jobNamed } from "../support/cases.js";

/** The result of the general method, also where a quicker one applies. */
export function byGeneralMethod(job, settings = {}) {
  const { problem } = readJob(job);
  const models = {
    implicit: () => planeModel(problem.factors.map((equation) => ({ equation }))),
    curve: () => anyDegreeImage(problem.factors ?? [S], { map: problem.map, window: { t: UNBOUNDED, s: UNBOUNDED } }),
    intersection: () => ({ ...anyDegreeModel(problem), bounded: undefined }),
  };
  return analyse(models[problem.kind](), { exact: true, isolated: problem.kind !== "curve", ...settings });
}

export const implicit = (equation) => ({ kind: "implicit", equation });
export const meeting = (...surfaces) => ({ kind: "intersection", surfaces });
export const torus = (center, axis, major, minor) => ({ torus: { center, axis, major, minor } });
export const cylinder = (point, axis, radius) => ({ cylinder: { point, axis, radius } });
export const cone = (apex, axis, slope) => ({ cone: { apex, axis, slope } });
export const sphere = (center, radius) => ({ sphere: { center, radius } });
export const plane = (point, normal) => ({ plane: { point, normal } });

/** Martin Newell's teapot. */
export const TEAPOT = jobNamed("surfaces", "teapot cut by 0,0,1,1.37").patches;

export const tagged = ({ vertices }, tag) => vertices.filter(({ tags }) => tags.includes(tag));

export const typesOf = ({ vertices }) =>
  vertices
    .flatMap(({ singularity: s }) => (s ? [s.type ?? `multiplicity ${s.multiplicity}, Milnor ${s.milnor}`] : []))
    .sort();

/** The points and the middles of all straight pieces of a drawing. */
export function drawnPoints({ vertices, edges }) {
  return edges.flatMap(({ from, to, via }) => {
    const points = [vertices[from].point, ...via, vertices[to].point];
    return points.slice(1).flatMap((point, i) => [point, point.map((c, k) => (c + points[i][k]) / 2)]);
  });
}
