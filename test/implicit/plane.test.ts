import { describe, expect, it } from "vitest";
import { implicitEquation, topology } from "../../src/index.js";
import { seededRandom } from "../../src/support/random.js";
import { drawnPoints, implicit, tagged } from "./support.js";

const evaluate = (formula, t, s) =>
  new Function("t", "s", `return ${formula.replaceAll("^", "**").replace(/^-/, "0-")}`)(t, s);

describe("an equation of any degree", () => {
  it.each([
    ["(x^4 + y^4 - 1)/(x^3 + y^3 - 2)", { components: 1, ends: 0 }],
    ["x*(x^4 + y^4 - 1)*(x - 1)", { components: 1, ends: 4, crossings: 3, regions: 6 }],
    ["(x^3 + y^3 - 1)*(x^6 + 2*x^3*y^3 + y^6 - 1)", { components: 2, ends: 4, crossings: 0 }],
    ["(x^3 + y^3 - 1)*(x^4 + y^4 - 1)*(x + y - 1)*(x - y - 1)", { components: 1, ends: 6 }],
    ["x^4 + y^4 + x^3*y = 1e-400", { components: 1, loops: 1 }],
    ["(x - 1e30)^4 + (y + 1e30)^4 = 1", { components: 1, loops: 1 }],
    ["x^30 + y^30 = 2", { components: 1, loops: 1 }],
  ])("%s", (equation, summary) => {
    expect(topology(implicit(equation), { exact: true }).summary).toMatchObject(summary);
  });

  it("gives a dense curve the same topology by subdivision as by resultants", () => {
    const random = seededRandom(3);
    const terms = Array.from({ length: 14 }, (_, i) =>
      Array.from({ length: 14 - i }, (_, j) => `(${random(199) - 99})*x^${i}*y^${j}`),
    );
    const dense = terms.flat().join("+");
    // A factor without real points leaves the curve as it is, and makes its discriminant one with multiple roots.
    const padded = `(${dense})*(x^2 + y^2 + 1) + x - x`;
    expect(topology(implicit(padded)).summary).toEqual(topology(implicit(dense)).summary);
  });

  it("has parts, parameters and signs that trace its edges", () => {
    const { vertices, edges, parts } = topology(implicit("x*(x^4 + y^4 - 1)"));
    for (const { point, parameters } of vertices) {
      for (const { part, t, s } of parameters) {
        expect(evaluate(parts[part].equation, t, s)).toBeCloseTo(0, 7);
        expect(parts[part].map.map((formula) => evaluate(formula, t, s))).toEqual(
          point.map((c) => expect.closeTo(c, 8)),
        );
      }
    }
    for (const { sign, t, part } of edges) expect([sign, t[0] < t[1], parts[part].genus]).toEqual([0, true, -1]);
  });

  it("keeps a tolerance, also beside a branch that is 10^-20 away", () => {
    const result = topology(implicit("(x^2 + y^2 - 1)^2 - 1e-40*(2 + x^3*y)"), { tolerance: 1e-4 });
    const points = drawnPoints(result);
    expect(result.summary.components).toBe(2);
    expect(Math.max(...points.map(([x, y]) => Math.abs(Math.hypot(x, y) - 1)))).toBeLessThan(1e-4);
    expect(points.length).toBeLessThan(6000);
  });

  it("zooms into a cusp", () => {
    const view = {
      min: ["-1e-30", "0.999999999999999999999999999999"],
      max: ["1e-30", "1.000000000000000000000000000001"],
    };
    const result = topology(implicit("(x^2+y^2-1)^3-x^2*y^3"), { exact: true, tolerance: "1e-33", view });
    expect(tagged(result, "cusp").map(({ point }) => point)).toContainEqual(["0", "1"]);
  });

  it("stops at the timeout", () => {
    const hard = implicit("((x + 0.1234567*y)^21 - y^20 + x*y - 1)^2 - 1e-9*x^3*y^2*(x - y)^30");
    expect(() => topology(hard, { timeout: 0.2 })).toThrow(expect.objectContaining({ code: "timeout" }));
  });
});

describe("a map on a curve of any degree", () => {
  const curve = "t^4 + s^4 = 1";

  it("keeps a range and a sign", () => {
    const result = topology({ curve, range: [0, 2], sign: "positive" });
    expect(tagged(result, "endpoint").map(({ point }) => point)).toEqual([
      [0, 1],
      [1, 0],
    ]);
  });

  it("finds a cusp, a base point and a point at infinity", () => {
    expect(
      tagged(topology({ curve: "t^3 + s^3 = 2", map: ["(t-1)^2", "(t-1)^3 + (t-1)^2*(s-1)*2"] }), "cusp"),
    ).toHaveLength(1);
    expect(tagged(topology({ curve, map: ["(s - 1)/t", "t"] }), "base-point")).toMatchObject([{ point: [0, 0] }]);
    expect(tagged(topology({ curve: "t^3 + s^3 = 1", map: ["1/t", "s/t"] }), "at-infinity")).toMatchObject([
      { point: [0, -1] },
    ]);
  });

  it("finds an isolated point with complex parameters", () => {
    const job = { curve: "t^3 + s^3 + s = 0", map: ["s^2 + 4", "t*(s^2 + 4)"] };
    const { equation } = implicitEquation(job);
    expect(topology(job, { isolated: true }).summary).toEqual(topology(implicit(equation)).summary);
  });
});
