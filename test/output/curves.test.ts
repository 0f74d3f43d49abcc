// Regions, knots and schematics of the engine's own drawings.
import { describe, expect, test } from "vitest";
import { topology } from "../../src/index.js";
import { schematicOf } from "../../src/output/schematic/schematic.js";
import { knotInvariants, regions, render } from "../../src/render.js";
import { casesOf, jobNamed } from "../support/cases.js";
import { expectIsotopic } from "./isotopy.js";
import { CIRCLE, trefoil } from "./jobs.js";
import { jonesOf, readPd } from "./jones.js";

const named = (cases) => cases.map(({ job, expect }) => [job.name, job, expect]);
const ascending = (values) => values.map((value) => Math.abs(Number(value))).sort((a, b) => a - b);

describe("plane curves", () => {
  const cases = [...casesOf("plane"), ...casesOf("paper")].filter(({ expect }) => expect.regions !== undefined);

  test.each(named(cases))("%s has its regions and an isotopic schematic", (_, job, expected) => {
    const result = topology(job, { exact: true });
    expect(regions(result)).toHaveLength(expected.regions);
    expectIsotopic(result, schematicOf(result));
  });

  test("a schematic spreads out what differs in size by 40 orders", () => {
    const { vertices, bounds } = schematicOf(topology(jobNamed("plane", "oval 10^-40 wide"), { exact: true }));
    const gaps = vertices.flatMap(({ point: [x, y] }, index) =>
      vertices.slice(0, index).map(({ point }) => Math.hypot(point[0] - x, point[1] - y)),
    );
    expect(Math.min(...gaps) / (bounds.max[0] - bounds.min[0])).toBeGreaterThan(1 / 50);
  });

  test("an isolated point belongs to the region around it", () => {
    const result = topology({ kind: "implicit", equation: "(x^2 + y^2 - 1)*(x^2 + y^2)" });
    const point = result.vertices.findIndex(({ tags }) => tags.includes("isolated"));
    expect(regions(result)).toMatchObject([
      { bounded: false, isolated: [] },
      { bounded: true, isolated: [point] },
    ]);
  });
});

describe("space curves", () => {
  test.each(named(casesOf("space")))("%s has its determinants and linking numbers", (_, job, expected) => {
    const { knots, linking } = knotInvariants(topology(job, { exact: true }));
    const closed = knots.filter((knot) => knot.closed).map(({ component }) => component);
    const betweenClosed = linking.filter(({ components }) => components.every((one) => closed.includes(one)));
    expect(ascending(knots.map(({ determinant }) => determinant))).toEqual(expected.determinants);
    expect(ascending(betweenClosed.map(({ number }) => number))).toEqual(expected.linking);
  });

  test("the right and the left trefoil get their own codes", () => {
    expect(jonesOf(readPd(render(trefoil(1), "pd")))).toEqual({ 1: 1, 3: 1, 4: -1 });
    expect(jonesOf(readPd(render(trefoil(-1), "pd")))).toEqual({ "-1": 1, "-3": 1, "-4": -1 });
  });

  test("the figure-eight knot, closed or long, simplifies to four crossings", () => {
    for (const name of ["figure-eight knot", "long figure-eight knot"]) {
      const { knots } = knotInvariants(topology(jobNamed("space", name)));
      expect(knots).toMatchObject([{ alexander: "-t^2 + 3*t - 1", crossings: 4 }]);
    }
  });

  test("a component that crosses itself is skipped", () => {
    const { knots, skipped } = knotInvariants(topology(jobNamed("space", "curve in a vertical plane")));
    expect([knots.length, skipped.length]).toEqual([1, 1]);
  });

  test.each([
    [jobNamed("space", "crossing in space"), "singular-curve", /singular.*crossing at \(1, 0, 0\)/],
    [{ map: ["t^2", "t^3", "t^4"] }, "singular-curve", /cusp at \(0, 0, 0\)/],
    [{ map: ["t", "1/t", "t^2"] }, "singular-curve", /2 unbounded components meet at infinity/],
    [{ map: ["t", "t^2", "t^3"], range: [0, 1] }, "unsupported", /arc/],
    [CIRCLE, "unsupported", /space curve/],
  ])("%j has no PD code", (job, code, message) => {
    expect(() => render(job, "pd")).toThrow(expect.objectContaining({ code, message: expect.stringMatching(message) }));
  });
});

test("regions and knots each refuse the other's dimension", () => {
  expect(() => regions(topology(trefoil(1)))).toThrow(/plane curve/);
  expect(() => knotInvariants(topology(CIRCLE))).toThrow(/space curve/);
});
