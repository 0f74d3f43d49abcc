import { analyse } from "../../src/api/analyse.js";
import { readJob } from "../../src/kinds/read-job.js";
import { modelOf } from "../../src/kinds/table.js";
import { knotInvariants } from "../../src/render.js";
import { HypertopoError } from "../../src/support/errors.js";

export function byElimination(job, isolated = false) {
  return analyse(modelOf(readJob(job).problem, isolated), { exact: true, isolated, alwaysEliminate: true });
}

export function valencesOf({ vertices, edges }) {
  const valences = vertices.map(() => 0);
  for (const { from, to } of edges) for (const vertex of [from, to]) valences[vertex]++;
  return valences;
}

export const rising = (numbers) => numbers.toSorted((a, b) => a - b);

/** What a change of parameter or an affine map must keep. */
export function shapeOf(result) {
  const { summary, dimension, vertices } = result;
  const isSmooth = summary.crossings + summary.localSingularities + summary.isolated === 0;
  const invariants = dimension === 3 && isSmooth ? knotInvariants(result) : undefined;
  return {
    ...summary,
    cusps: vertices.filter(({ tags }) => tags.includes("cusp")).length,
    valences: rising(valencesOf(result).filter((valence) => valence > 2)),
    determinants: invariants && rising(invariants.knots.map(({ determinant }) => Number(determinant))),
  };
}

/** The result, or the code of the refusal. */
export function outcomeOf(work) {
  try {
    return work();
  } catch (error) {
    if (error instanceof HypertopoError) return error.code;
    throw error;
  }
}
