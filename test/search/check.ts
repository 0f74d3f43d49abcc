// What the search asks of one case. A disagreement throws.
import { deepStrictEqual, ok } from "node:assert";
import { topology } from "../../src/index.js";
import { withDeadline } from "../../src/support/deadline.js";
import { expectEmbeddedInSpace } from "../engine/embedded.js";
import { byElimination, outcomeOf, shapeOf } from "../engine/shape.js";
import { expectIsotopic } from "../output/isotopy.js";

const SECONDS = 2;

/** A window about one vertex, with a tolerance that suits it. */
function zoomOn({ vertices, bounds }, number) {
  const centre = vertices[number % vertices.length].point.map(Number);
  const size = Math.max(...bounds.max.map((high, axis) => high - bounds.min[axis])) / 10 ** (number % 7);
  const reach = Math.max(size, 1e-9 * Math.max(...centre.map(Math.abs)));
  return { view: { min: centre.map((c) => c - reach), max: centre.map((c) => c + reach) }, tolerance: reach / 20 };
}

/** The two paths find isolated points in different orders. */
function withIsolatedInOrder(result) {
  const isIsolated = ({ tags }) => tags.includes("isolated");
  const slant = ({ point: [x, y] }) => Number(x) + Math.E * Number(y);
  const sorted = result.vertices.filter(isIsolated).sort((a, b) => slant(a) - slant(b));
  return { ...result, vertices: result.vertices.map((vertex) => (isIsolated(vertex) ? sorted.shift() : vertex)) };
}

function expectSameCurve(first, second) {
  if (first.dimension === 2) expectIsotopic(withIsolatedInOrder(first), withIsolatedInOrder(second));
  else expectEmbeddedInSpace(second);
  deepStrictEqual(shapeOf(second), shapeOf(first));
}

/** Returns how many jobs were analysed to the end, and how many ran out of time. */
export function check({ job, disguise, family, style }, number) {
  const counts = { jobs: 0, slow: 0 };
  function attempt(work) {
    const outcome = outcomeOf(() => withDeadline(SECONDS, work));
    counts[outcome === "timeout" ? "slow" : "jobs"]++;
    return outcome === "timeout" ? undefined : outcome;
  }
  const isolated = family.includes("implicit") || family === "intersection" || (style === "whole" && number % 5 === 0);
  const quick = attempt(() => topology(job, { exact: true, isolated }));
  if (quick === undefined) return counts;
  const other = attempt(() => topology(disguise, { exact: true, isolated }));
  if (typeof quick === "string") {
    ok(other === undefined || typeof other === "string", `only the job is refused, as ${quick}`);
    return counts;
  }
  ok(typeof other !== "string", `only the disguise is refused, as ${other}`);
  if (other !== undefined) deepStrictEqual(shapeOf(other), shapeOf(quick));

  // On long numbers the exact path takes tenths of a second, so it is taken for one case in ten.
  const isExactDue = family !== "general implicit" && (style === "whole" || number % 10 === 0);
  const exact = isExactDue ? attempt(() => byElimination(job, isolated)) : undefined;
  if (exact !== undefined) {
    expectSameCurve(quick, exact);
  }
  const detail = quick.vertices.length > 0 && number % 2 === 0 ? zoomOn(quick, number >> 1) : {};
  const drawn = attempt(() => topology(job, { isolated, ...detail }));
  if (drawn?.faithful) expectSameCurve(quick, drawn);
  return counts;
}
