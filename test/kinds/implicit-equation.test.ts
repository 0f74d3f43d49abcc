import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readJob } from "../../src/kinds/read-job.js";
import { implicitEquationOf } from "../../src/kinds/shared/implicit-equation.js";
import { modelOf } from "../../src/kinds/table.js";
import { holds } from "../support/property.js";
import * as random from "./random-jobs.js";

const implicitOf = (job) => implicitEquationOf(modelOf(readJob(job).problem, false));

describe("the implicit equation", () => {
  it.each([
    [1, 10, 57],
    [2, 14, 81],
    [3, 6, 26],
    [4, 12, 81],
    [5, 12, 75],
    [6, 11, 75],
  ])("of the paper's plane example %i has degree %i and %i terms", (index, degree, count) => {
    const file = new URL(`../../examples/plane-${index}.json`, import.meta.url);
    const found = implicitOf(JSON.parse(readFileSync(file, "utf8")));
    expect([found.degree, found.terms.length]).toEqual([degree, count]);
  });

  it.each([
    [{ curve: "s^2-t^3+t" }, "x^3 - y^2 - x"],
    [{ map: ["t^2", "t^4"] }, "x^2 - y"],
    [{ map: ["1/2", "t"] }, "2*x - 1"],
    [{ map: ["t^3", "1/2"] }, "2*y - 1"],
    [{ curve: "(t^2-2)*(s-t)" }, "x^3 - x^2*y - 2*x + 2*y"],
    [{ curve: "s^2+1", map: ["s", "t"] }, "x^2 + 1"],
    [{ kind: "offset", base: ["t", "t"], distance: 1 }, "x^2 - 2*x*y + y^2 - 2"],
    [{ kind: "offset", base: ["(1-t^2)/(1+t^2)", "2*t/(1+t^2)"], distance: 1 }, "x^2 + y^2 - 4"],
    [{ kind: "bisector", base: ["t", "1"], with: "x^2+y^2=1" }, "x^3 + 4*x*y - 4*x"],
    [{ kind: "implicit", equation: "(x^4+y^4)^2*(2*x^2+2)" }, "x^6 + x^2*y^4 + x^4 + y^4"],
  ])("of %j is %s", (job, equation) => {
    expect(implicitOf(job).equation).toBe(equation);
  });

  it("lists its terms in the equation's order", () => {
    expect(implicitOf({ map: ["t^2", "2*t^3"] }).terms).toEqual([
      { x: 3, y: 0, coefficient: "4" },
      { x: 0, y: 2, coefficient: "-1" },
    ]);
  });

  it("of a curve under an affine map is its own equation under the inverse", () => {
    const rows = fc.tuple(random.polynomial(2), random.polynomial(2), random.polynomial(3));
    holds(
      fc.property(rows, random.matrix, ([p, q, r], [a, b, c, d]) => {
        const curve = `(${p}+t^3)*s^2+${q}*s+${r}+1/2`;
        const inverse = { t: `((${d})*x-(${b})*y)`, s: `((${a})*y-(${c})*x)` };
        const equation = curve.replace(/[ts]/g, (letter) => `(${inverse[letter]}/(${a * d - b * c}))`);
        const { factors } = readJob({ kind: "implicit", equation }).problem;
        const wanted = implicitEquationOf({ dimension: 2, parts: [], covers: "merge", factors });
        expect(implicitOf({ curve, map: [`(${a})*t+(${b})*s`, `(${c})*t+(${d})*s`] })).toEqual(wanted);
      }),
      40,
    );
  });

  it("is refused in space and for a point", () => {
    expect(() => implicitOf({ map: ["t", "t^2", "t^3"] })).toThrow(/plane curve/);
    const centre = { kind: "offset", base: ["(1-t^2)/(1+t^2)", "2*t/(1+t^2)"], distance: 1, side: "left" };
    expect(() => implicitOf(centre)).toThrow(/only points/);
  });
});
