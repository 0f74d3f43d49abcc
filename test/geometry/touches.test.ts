import { describe, expect, it } from "vitest";
import { analyse } from "../../src/geometry.js";
import { parseJob, topology } from "../../src/index.js";
import { implicit, VIVIANI } from "./jobs.js";

const TORUS = { torus: { center: [0, 0, 0], axis: [0, 0, 1], major: 5, minor: 2 } };
const meet = (...surfaces) => ({ kind: "intersection", surfaces });
const box = (text) => {
  const [min, max] = text.split(" ").map((corner) => corner.split(","));
  return { min, max };
};
const pointsTagged = ({ vertices }, tag) =>
  vertices
    .filter(({ tags }) => tags.includes(tag))
    .map(({ point }) => point.map((value) => Number(value.toFixed(9))).join())
    .sort();

describe("a curve that touches a box from outside", () => {
  it.each([
    ["a tangent", implicit("x^2 + y^2 = 25"), "5,-1 6,1", "5,0"],
    ["a corner", implicit("x^2 + y^2 = 25"), "3,4 6,6", "3,4"],
    ["a quartic", implicit("x^4 + y^4 = 2"), "1,1 2,2", "1,1"],
    ["a node", implicit("x^3 + y^3 = 3*x*y"), "-1,-1 0,0", "0,0"],
    ["a cusp", implicit("y^2 = x^3"), "-1,-1 0,1", "0,0"],
    ["an infinite t", { map: ["(1 - t^2)/(1 + t^2)", "2*t/(1 + t^2)"] }, "-2,-1 -1,1", "-1,0"],
    ["an infinite t and s", { curve: "s^3 + t^3 - 1", map: ["1/(1 + t^2)", "s/(1 + t^2)"] }, "-1,-1 0,1", "0,0"],
    ["the end of a range", { map: ["t", "t^2"], range: [0, 1] }, "1,0 2,2", "1,1"],
    ["a rose", parseJob("r = cos(2 theta)"), "1,-1 2,1", "1,0"],
    ["an offset", { kind: "offset", base: ["t", "t^2"], distance: 1 }, "-1,-2 1,-1", "0,-1"],
    ["a path's bend", { kind: "path", d: "M0 0Q1 2 2 0Z" }, "0,1 2,2", "1,1"],
    ["a path's corner", { kind: "path", d: "M0 0H2V2H0Z" }, "2,2 3,3", "2,2"],
    ["a node in space", VIVIANI, "2,-1,-1 3,1,1", "2,0,0"],
    ["a torus", meet(TORUS, "x = 0"), "-1,-9,2 1,9,3", "0,-5,2 0,5,2"],
    ["a drilled torus", meet(TORUS, "(x - 5)^2 + z^2 = 4"), "7,-9,-1 9,9,3", "7,0,0"],
    ["a section", { kind: "section", surface: ["t", "s", "t^3 + s^3"], with: "z = 2" }, "1,1,0 2,2,3", "1,1,2"],
  ])("leaves an endpoint without edges: %s", (_, job, corners, points) => {
    for (const isolated of [false, true]) {
      const result = topology(job, { clip: box(corners), isolated });
      expect(pointsTagged(result, "endpoint").join(" ")).toBe(points);
      expect(result.summary).toMatchObject({ components: 0, loops: 0, isolated: 0, touches: points.split(" ").length });
    }
  });

  it("is told from a miss and from a cut by any margin", () => {
    const summaryAt = (x) => topology(implicit("x^2 + y^2 = 25"), { clip: box(`${x},-1 6,1`) }).summary;
    expect(summaryAt(`5.${"0".repeat(40)}1`)).toEqual(topology(implicit("x^2 + y^2 = -1")).summary);
    expect(summaryAt(`4.${"9".repeat(40)}`)).toMatchObject({ components: 1 });
  });

  it("is told from an isolated point on the wall", () => {
    const result = topology(implicit("y^2 = x^2*(x - 1)"), { clip: box("0,0 1,1") });
    expect([pointsTagged(result, "isolated"), pointsTagged(result, "endpoint")]).toEqual([["0,0"], ["1,0"]]);
  });

  it("has an endpoint where two branches stop together", () => {
    const result = topology(implicit("x^5 + y^5 + x^4 + y^4 = x^2 - y^2"), { clip: box("0,-0.5 2,0.5") });
    expect(pointsTagged(result, "endpoint")).toContain("0,0");
  });

  it("shows the point in files and queries", () => {
    const curve = analyse(implicit("x^2 + y^2 = 25"), { clip: box("5,-1 6,1") });
    expect(curve.render("path")).toBe("M5 0Z\n");
    expect(curve.render("dxf")).toContain("POINT");
    expect(curve.render("csv").trim().split("\n")).toHaveLength(2);
    expect(curve.nearest([8, 4])).toMatchObject({ vertex: 0, distance: 5 });
  });
});

describe("a box around a curve in space", () => {
  it("takes no branch outside it for an isolated point", () => {
    const job = meet("x^2 + y^2 + z^2 = 4", "x^3 + y^3 + z^3 + x*z^2 - 2*y*z = 1/2");
    expect(topology(job, { clip: box("-3,-3,0.1 3,3,3") }).summary.isolated).toBe(0);
  });
});

describe("the ranges of patches", () => {
  const flat = (left) => [0, 1].map((t) => [0, 1].map((s) => [left + t, s, 0]));
  const section = (fields) => topology({ kind: "section", patches: [flat(0), flat(1)], ...fields });

  it("cut each patch", () => {
    expect(pointsTagged(section({ with: "y = 1/2", range: [0.25, 0.75] }), "endpoint")).toEqual([
      "0.25,0.5,0",
      "0.75,0.5,0",
      "1.25,0.5,0",
      "1.75,0.5,0",
    ]);
  });

  it("keep a shared border that only the later patch reaches", () => {
    const result = section({ with: "x = 1", range: [0, 0.5], sRange: [0.25, 1] });
    expect(pointsTagged(result, "endpoint")).toEqual(["1,0.25,0", "1,1,0"]);
  });

  it("must lie in the unit square", () => {
    expect(() => section({ with: "x = 1", sRange: [0, 2] })).toThrow(/^sRange: on a patch it must lie between/);
  });
});
