import { describe, expect, it } from "vitest";
import { topology } from "../../src/index.js";
import { implicit, NODES, OFFSET, OUTLINE, QUARTIC, VIVIANI } from "./jobs.js";

const ROOT_TWO = "1.414213562373095048801688724209698078570";
const tagged = ({ vertices }, tag) => vertices.filter(({ tags }) => tags.includes(tag));

describe("digits", () => {
  it("gives the nodes at ±√2, with an exact zero", () => {
    const result = topology(NODES, { digits: 40 });
    expect(tagged(result, "crossing").map(({ point }) => point)).toEqual([
      [`-${ROOT_TWO}`, "0"],
      [ROOT_TWO, "0"],
    ]);
    expect(result.faithful).toBe(true);
  });

  it("tells a zero at a crossing from a tiny number", () => {
    const nodeOf = (shift) =>
      tagged(topology({ map: ["t^2/3", `t^3 - 2*t + ${shift}`] }, { digits: 5 }), "crossing")[0].point;
    expect(nodeOf("0")).toEqual(["0.66667", "0"]);
    expect(nodeOf("1e-120")).toEqual(["0.66667", `0.${"0".repeat(119)}10000`]);
  });

  it("tells a zero where two offsets of a path cross from a tiny number", () => {
    const notchOf = (x) =>
      topology({ kind: "path", d: `M0 0C3 3 7 -1 0 -7C-7 -1 ${x} 3 0 0Z`, offset: 1 }, { digits: 5 }).vertices.find(
        ({ point }) => Math.abs(point[0]) < 1e-9 && point[1] > 0,
      ).point[0];
    expect(notchOf("-3")).toBe("0");
    expect(notchOf(`-3.${"0".repeat(69)}1`)).toMatch(/^-?0\.0{70,72}[1-9]\d{4}$/);
  });

  it("carries a rounding into a new digit", () => {
    expect(topology({ map: ["t", "9996*t"], range: [0, 1] }, { digits: 3 }).vertices[1].point).toEqual([
      "1.00",
      "10000",
    ]);
  });

  it("is not faithful where the digits cannot show an oval", () => {
    expect(topology(implicit("(x-1)^2+(y-1)^2=1e-12"), { digits: 4 }).faithful).toBe(false);
    expect(topology(implicit("(x-1)^2+(y-1)^2=1e-12"), { digits: 12 }).faithful).toBe(true);
  });

  it("gives an isolated point with complex parameters where no axis is a good line of sight", () => {
    const job = { map: ["(t^2 + 1)/t", "(t^2 + 1)/(t - 1)", "(t^2 + 1)/(t + 2) + 1/3"] };
    const [{ point, algebraic }] = tagged(topology(job, { digits: 6, algebraic: true, isolated: true }), "isolated");
    expect([point, algebraic[2].polynomial]).toEqual([
      ["0", "0", "0.333333"],
      ["-1", "3"],
    ]);
  });
});

describe("algebraic coordinates", () => {
  const lonely = { map: ["t^2 + 1/3", "t^3 + 2*t", "t^4"] };
  it.each([NODES, QUARTIC, OFFSET, OUTLINE, VIVIANI, lonely, { map: ["t^2 + t", "t^3 - 3*t"] }])(
    "are those of the vertices: %j",
    (job) => {
      const { vertices } = topology(job, { algebraic: true, isolated: true });
      for (const { point, algebraic } of vertices.filter(({ tags }) => !tags.includes("end"))) {
        for (const [axis, { polynomial, interval }] of algebraic.entries()) {
          const terms = polynomial.map((coefficient, power) => Number(coefficient) * point[axis] ** power);
          const [low, high] = interval.map((end) =>
            end
              .split("/")
              .map(Number)
              .reduce((a, b) => a / b),
          );
          expect(Math.abs(terms.reduce((a, b) => a + b))).toBeLessThanOrEqual(
            1e-9 * Math.max(1, ...terms.map(Math.abs)),
          );
          expect(Math.max(low - point[axis], point[axis] - high)).toBeLessThan(1e-11);
        }
      }
    },
  );

  it("are linear for a fraction", () => {
    const [node] = tagged(topology({ map: ["t^2/3", "t^3 - 2*t"] }, { algebraic: true }), "crossing");
    expect(node.algebraic[0]).toEqual({ polynomial: ["-2", "3"], interval: ["2/3", "2/3"] });
  });
});
