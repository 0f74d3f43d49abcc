import { describe, expect, it } from "vitest";
import { topology } from "../../src/index.js";
import { casesOf } from "../support/cases.js";
import { byGeneralMethod, implicit, typesOf } from "./support.js";

const singular = (job, options) =>
  topology(job, { classify: true, ...options }).vertices.filter(({ singularity }) => singularity);
const near = (values) => values.map((value) => expect.closeTo(value, 12));

describe("classification", () => {
  it.each(casesOf("singularities"))("$job.name", ({ job, expect: wanted }) => {
    expect(typesOf(topology(job, { classify: true }))).toEqual(wanted.singularities);
    expect(typesOf(byGeneralMethod(job, { classify: true }))).toEqual(wanted.singularities);
  });

  it.each([
    [
      "y^2 = 3*x^2 + x^3",
      "node",
      [
        [0.5, -Math.sqrt(0.75)],
        [0.5, Math.sqrt(0.75)],
      ],
    ],
    ["x^2 = y^3", "cusp", [[0, 1]]],
    [
      "(4*x - 3*y)^2 = x^4",
      "tacnode",
      [
        [0.6, 0.8],
        [0.6, 0.8],
      ],
    ],
    ["(y - x^2)^2 = x^5", "ramphoid cusp", [[1, 0]]],
    ["x^2 + y^4", "isolated point", []],
    ["x*(x^2 + y^2) = y^4", "ordinary triple point", [[0, 1]]],
    [
      "x*(y^2 - x^3)",
      "triple point",
      [
        [1, 0],
        [0, 1],
      ],
    ],
  ])("names the point of %s, with its real branches and tangents", (equation, name, tangents) => {
    const [{ singularity }] = singular(implicit(equation));
    expect(singularity).toMatchObject({ name, branches: tangents.length, tangents: tangents.map(near) });
  });

  it("finds the four cusps of the astroid, and the two triple points on the heart's smooth sides", () => {
    expect(typesOf(topology(implicit("(x^2+y^2-1)^3+27*x^2*y^2"), { classify: true }))).toEqual([
      "A2",
      "A2",
      "A2",
      "A2",
    ]);
    expect(typesOf(topology(implicit("(x^2+y^2-1)^3-x^2*y^3"), { classify: true }))).toEqual(["A2", "A2", "D4", "D4"]);
  });

  it("marks a singular point of the whole curve only if it is on the drawing", () => {
    const nodal = { map: ["t^2 - 1", "t^3 - t"] };
    expect(singular({ ...nodal, range: [0, 2] })).toMatchObject([
      { point: [0, 0], singularity: { type: "A1", branches: 2 } },
    ]);
    expect(singular({ ...nodal, range: [0, "1 - 1e-200"] })).toEqual([]);
    expect(singular(implicit("y^2 + x^2 = x^3"), { isolated: false })).toEqual([]);
  });

  it("works on a map of a curve of high degree", () => {
    expect(singular({ curve: "t^4 + s^4 = 1", map: ["t", "t*s"] })).toMatchObject([
      { singularity: { multiplicity: 4, milnor: 9, branches: 2 } },
    ]);
  });

  it("adds nothing unless asked, and is refused in space", () => {
    expect(topology(implicit("y^2 = x^3")).vertices.some((vertex) => "singularity" in vertex)).toBe(false);
    expect(() => topology({ map: ["t", "t^2", "t^3"] }, { classify: true })).toThrow(/only a plane curve/);
  });
});
