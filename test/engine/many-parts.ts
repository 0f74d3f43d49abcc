// Models of many disjoint cubics, for the tests and the benchmark of how the engine scales.
import { analyse } from "../../src/api/analyse.js";
import { readJob } from "../../src/kinds/read-job.js";
import { modelOf } from "../../src/kinds/table.js";
import { seededRandom } from "../../src/support/random.js";

/** Each gives the map of cubic number k out of `count`, for t from −1 to 1. `jitter` is a small random fraction. */
export const LAYOUTS = {
  "in a grid": (k, count, jitter) => {
    const side = Math.round(Math.sqrt(count));
    return [`${3 * (k % side)}+${jitter()}+t`, `${3 * Math.floor(k / side)}+${jitter()}+2*t^3-t`];
  },
  "in a stack": (k, _, jitter) => [`${jitter()}+t`, `${3 * k}+2*t^3-t`],
  "nested, with boxes that overlap": (k, _, jitter) => [`${jitter()}/50+t`, `${k}/2+2*t^3-t`],
  "with loops, and one line beside them": (k, _, jitter) =>
    k === 0 ? ["9*t", "-5"] : [`${jitter()}+t^2`, `${3 * k}+2*t^3-t`],
};

export function modelOfCubics(layout, count) {
  const below = seededRandom(count);
  const jitter = () => `${below(1000)}/2003`;
  const parts = Array.from({ length: count }, (_, k) => {
    const job = { map: LAYOUTS[layout](k, count, jitter), range: [-1, 1] };
    return modelOf(readJob(job).problem, false).parts[0];
  });
  return { dimension: 2, parts, covers: "refuse" };
}

export function analyseModel(model) {
  const result = analyse(model, { exact: false, isolated: false });
  return { result, points: result.edges.reduce((sum, { via }) => sum + via.length, result.vertices.length) };
}
