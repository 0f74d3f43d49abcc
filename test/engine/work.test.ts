// Counts of work, so that a cliff fails without a clock. Each bound is about twice what the job takes.
import { describe, expect, it } from "vitest";
import { topology } from "../../src/index.js";
import { work } from "../../src/support/work.js";
import { jobNamed } from "../support/cases.js";
import { analyseModel, LAYOUTS, modelOfCubics } from "./many-parts.js";

function workOf(task) {
  const before = { ...work };
  const value = task();
  return { value, ...Object.fromEntries(Object.entries(work).map(([name, count]) => [name, count - before[name]])) };
}

const ROUNDED_CUSP = [
  [103.8271604938272, 57.30864197530864],
  [157.3950617283951, 291.7530864197531],
  [13.38888888888893, 201.3148148148148],
  [247.8333333333334, 147.7469135802469],
];
const PIPES = [
  "x^2+y^2+z^2-(0.0975900072948533*x+0.1951800145897066*y+0.9759000729485331*z)^2=12.7^2",
  "x^2+(y-2)^2+z^2-(0.8660254037844387*x+0.5*z)^2=6.35^2",
];

it.each([
  ["the worked example", jobNamed("paper", "plane-4"), 120, 320, 0],
  ["a curve on a quadric that crosses itself", jobNamed("paper", "space-3"), 80, 1100, 0],
  ["a rounded cusp", { kind: "offset", bezier: ROUNDED_CUSP, distance: 31.4 }, 60, 300, 0],
  ["pipes in doubles", { kind: "intersection", surfaces: PIPES }, 0, 0, 0],
  ["lines along both axes", { kind: "implicit", equation: "x*y*(x-1)*(y-1)*(x^2+y^2-9)" }, 80, 220, 0],
  ["tangencies at irrational points", jobNamed("plane", "tacnodes at irrational points"), 40, 80, 1],
])("%s stays within its work", (_, job, pairs, steps, eliminations) => {
  const done = workOf(() => topology(job));
  expect(done.pairs).toBeLessThanOrEqual(pairs);
  expect(done.steps).toBeLessThanOrEqual(steps);
  expect(done.eliminations).toBeLessThanOrEqual(eliminations);
});

describe.each(Object.keys(LAYOUTS))("disjoint cubics %s", (layout) => {
  it("cost pairs and points in proportion to their number", () => {
    const [few, many] = [64, 256].map((count) => {
      const { pairs, value: found } = workOf(() => analyseModel(modelOfCubics(layout, count)));
      expect(found.result).toMatchObject({ faithful: true, summary: { components: count } });
      return { pairs, points: found.points };
    });
    expect(many.pairs).toBeLessThanOrEqual(5 * few.pairs);
    expect(many.points).toBeLessThanOrEqual(5 * few.points);
  });
});
