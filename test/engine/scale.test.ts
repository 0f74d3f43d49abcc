// Numbers at and beyond the ends of the range of doubles, and drawings that doubles only just hold.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { topology } from "../../src/index.js";
import { summarize } from "../../src/output/summary.js";
import { knotInvariants } from "../../src/render.js";
import { expectIsotopic } from "../output/isotopy.js";
import { jobNamed } from "../support/cases.js";
import { holds } from "../support/property.js";
import { expectEmbeddedInSpace } from "./embedded.js";
import { shapeOf } from "./shape.js";

const scaled = (job, power) => ({ ...job, map: job.map.map((f) => `(${f})*1e${power}`) });

const SKEW_LINES = { curve: "s*(s-1)", map: ["1+s*t", "t*(1-2*s)", "1+s*1e-20"] };
const THIN_LINK = { curve: "s*(s-1)", map: ["(1-t^2)/(1+t^2)+s", "2*t/(1+t^2)", "1+s*1e-20*t/(1+t^2)"] };
const JOBS = [
  SKEW_LINES,
  THIN_LINK,
  { curve: "s*(s-1)", map: ["1+s*t", "t*(1-2*s)", "1+s"] },
  { curve: "s*(s-1)", map: ["s*t+1", "(1-s)*t"] },
  ...["plane-1", "plane-4", "plane-8", "space-2", "space-6"].map((name) => jobNamed("paper", name)),
];

/** The drawing keeps its promise, as far as it says that it does. */
function expectTruthful(result, exact) {
  for (const drawing of result.faithful ? [result, exact] : [exact]) {
    if (drawing.dimension === 2) expectIsotopic(exact, drawing);
    else expectEmbeddedInSpace(drawing);
    expect(shapeOf(drawing)).toEqual(shapeOf(exact));
  }
}

describe("scaling a job by a power of ten", () => {
  it("keeps its topology and the truth of `faithful`", () => {
    const powers = fc.oneof(fc.integer({ min: -400, max: 400 }), fc.constantFrom(-323, -308, -160, 154, 200, 307));
    const property = fc.property(fc.constantFrom(...JOBS), powers, (job, power) => {
      const exact = topology(scaled(job, power), { exact: true });
      expect(shapeOf(exact)).toEqual(shapeOf(topology(job, { exact: true })));
      expectTruthful(topology(scaled(job, power)), exact);
    });
    holds(property, 40);
  });

  it("keeps huge skew lines apart, and says that doubles cannot", () => {
    const job = scaled(SKEW_LINES, 200);
    expect(topology(job)).toMatchObject({ faithful: false, summary: { components: 2, crossings: 0 } });
    expectEmbeddedInSpace(topology(job, { exact: true }));
  });

  it("keeps the linking number of a huge, thin link", () => {
    const { linking } = knotInvariants(topology(scaled(THIN_LINK, 200), { exact: true }));
    expect(linking.map(({ number }) => Math.abs(number))).toEqual([1]);
  });
});

describe("a number beyond doubles", () => {
  it("is written as digits, never clamped", () => {
    const result = topology({ map: ["1e400*t^2", "t^3-t+1e395"] });
    expect(result.faithful).toBe(false);
    expect(result.vertices.find(({ tags }) => tags.includes("crossing")).point).toEqual(["1e400", "1e395"]);
    expect(summarize(result, [])).toMatch(/crossing +1e400 +1e395/);
    expect(JSON.stringify(result)).not.toMatch(/null|1\.797/);
  });

  it("is no null among roots and parameters", () => {
    const result = topology({ curve: "s^2 = t - 1e310" });
    expect(JSON.parse(JSON.stringify(result))).toEqual(result);
    expect(result.parts[0].weierstrass).toMatchObject({ roots: ["1e310"], intervals: [["1e310", "Infinity"]] });
    expect(result.vertices[0].parameters).toEqual([{ part: 0, t: "1e310", s: 0 }]);
  });
});

it("draws well-separated pipes faithfully, though tagged points all but coincide", () => {
  const surfaces = [
    "x^2+y^2+z^2-(0.7071067811865475*y+0.7071067811865475*z)^2=12.7^2",
    "x^2+(y-2)^2+z^2-(0.8660254037844387*x+0.5*z)^2=6.35^2",
  ];
  for (const tolerance of [undefined, 0.01]) {
    const result = topology({ kind: "intersection", surfaces }, { tolerance });
    expect(result).toMatchObject({ faithful: true, summary: { components: 2, loops: 2 } });
    expectEmbeddedInSpace(result);
    for (const [x, y, z] of result.vertices.map(({ point }) => point)) {
      expect(x * x + (y - 2) ** 2 + z * z - (0.8660254037844387 * x + 0.5 * z) ** 2).toBeCloseTo(6.35 ** 2, 9);
    }
  }
});

it("draws a circle faithfully whose parameter crowds its tagged points together", () => {
  const job = { curve: "s^2+t^2-1", map: ["3+t+1e-17*s", "5+s"] };
  expect(topology(job).faithful).toBe(true);
  expectIsotopic(topology({ ...job, map: ["3+t+s/9", "5+s"] }), topology(job));
});
