import { describe, expect, it } from "vitest";
import { topology } from "../../src/index.js";
import { valencesOf } from "../engine/shape.js";
import { cone, cylinder, drawnPoints, meeting, plane, sphere, TEAPOT, tagged, torus } from "./support.js";

const [O, X, Y, Z] = [
  [0, 0, 0],
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
const near = (values) => values.map((value) => expect.closeTo(value, 12));
const shapesOf = (...surfaces) => topology(meeting(...surfaces)).parts.map(({ shape }) => shape);
const ROOT = Math.SQRT1_2;

describe("the intersection of primitives", () => {
  it("names lines, circles and ellipses", () => {
    expect(shapesOf(plane(Z, Z), plane(X, X))).toEqual([{ type: "line", point: [1, 0, 1], direction: [0, 1, 0] }]);
    expect(shapesOf(sphere(O, 5), sphere([0, 0, 8], 5))).toEqual([
      { type: "circle", center: [0, 0, 4], normal: Z, axes: [X, Y], radii: [3, 3] },
    ]);
    expect(shapesOf(cylinder(O, Z, 2), plane(Z, [1, 0, 1]))).toEqual([
      {
        type: "ellipse",
        center: Z,
        normal: near([ROOT, 0, ROOT]),
        axes: [near([ROOT, 0, -ROOT]), Y],
        radii: near([Math.sqrt(8), 2]),
      },
    ]);
    expect(shapesOf(cylinder(O, Z, 2), plane(Z, [1e-17, 0, 1]))).toMatchObject([{ type: "ellipse", radii: [2, 2] }]);
    expect(shapesOf(cone(O, Z, 1), plane(Z, [1, 0, 1]))).toEqual([undefined]);
  });

  it("names the circles of all four families on a torus, and nothing that is only nearly one", () => {
    const ring = torus(O, Z, 5, 3);
    const circle = (center, radius) => ({ type: "circle", center: near(center), radii: near([radius, radius]) });
    expect(
      shapesOf(ring, plane(O, Z))
        .map(({ radii }) => radii[0])
        .sort(),
    ).toEqual([2, 8]);
    expect(shapesOf(ring, plane(O, X))).toMatchObject([circle([0, -5, 0], 3), circle([0, 5, 0], 3)]);
    expect(shapesOf(ring, plane(O, [3, 0, -4]))).toMatchObject([circle([0, -3, 0], 5), circle([0, 3, 0], 5)]);
    expect(shapesOf(torus(O, Z, 5, 2), sphere([2, 0, 0], 5))).toMatchObject([
      circle([2, 0, 0], 5),
      circle([2, 0, 0], 5),
    ]);
    expect(shapesOf(ring, plane([1e-100, 0, 0], X))).toEqual([undefined]);
  });

  it.each([
    ["a horn torus touched in its centre", [torus(O, Z, 2, 2), cone(O, [1, 0, 3], 1)], { components: 2, isolated: 1 }],
    [
      "spindle tori through the same two points",
      [torus(O, Z, 3, 5), torus(O, Z, 7.5, 8.5)],
      { components: 0, isolated: 2 },
    ],
    ["a drill through the hole", [torus(O, Z, 5, 2), cylinder(O, Z, 1)], { components: 0, isolated: 0 }],
    [
      "a drill far from the origin",
      [torus([1e9, 0, 0], Z, 5, 2), cylinder([1e9, 0, 0.1], [1, 0.3, 0], 1)],
      { components: 4 },
    ],
    ["a monkey saddle and its tangent plane", ["z = x^3 - 3*x*y^2", plane(O, Z)], { ends: 6, crossings: 1 }],
    [
      "Cayley's cubic and the sphere through its nodes",
      ["x^2+y^2+z^2+2*x*y*z = 1", "x^2+y^2+z^2 = 3"],
      { components: 0, isolated: 4 },
    ],
    ["Whitney's umbrella and two planes through its handle", ["x^2 = y^2*z", "x*y"], { ends: 4, crossings: 1 }],
  ])("%s", (_, surfaces, summary) => {
    expect(topology(meeting(...surfaces), { exact: true }).summary).toMatchObject(summary);
  });

  it.each([1, 2])("keeps a tolerance on a torus with a drill of radius %d", (radius) => {
    const points = drawnPoints(topology(meeting(torus(O, Z, 5, 2), cylinder(O, X, radius)), { tolerance: 0.01 }));
    const distances = points.flatMap(([x, y, z]) => [
      Math.hypot(Math.hypot(x, y) - 5, z) - 2,
      Math.hypot(y, z) - radius,
    ]);
    expect(Math.max(...distances.map(Math.abs))).toBeLessThan(0.01);
  });

  it.each([
    [{ torus: { center: O, axis: O, major: 2, minor: 1 } }, /surfaces\[0\]\.torus\.axis: a direction cannot be zero/],
    [{ sphere: { center: O, radius: -1 } }, /radius must be greater than 0/],
    [{ sphere: { centre: O, radius: 1 } }, /nearest known one is "center"/],
    [{ cone: { apex: O, axis: Z } }, /lacks the field "slope"/],
    [{ ball: {} }, /unknown field "ball"/],
  ])("refuses %j", (surface, message) => {
    expect(() => topology(meeting(surface, "z"))).toThrow(message);
  });
});

describe("a section", () => {
  const cut = (equation) => topology({ kind: "section", patches: TEAPOT, with: equation }, { exact: true });
  const square = (corner, u, v) => [0, 1].map((i) => [0, 1].map((j) => corner.map((c, k) => c + i * u[k] + j * v[k])));

  it("along the teapot's seams has each of them once", () => {
    expect(cut("z = 2.7").summary).toMatchObject({ components: 1, loops: 1, crossings: 0 });
    const profile = cut(plane(O, Y));
    expect(profile.summary).toMatchObject({ components: 2, loops: 2 });
    expect(
      valencesOf(profile)
        .filter((valence) => valence > 2)
        .sort(),
    ).toEqual([3, 4, 4, 4, 4, 4]);
  });

  it.each([
    [0, 1, 0, 0.107],
    [1, 2, 7, 9.1],
  ])("by the plane %d, %d, %d, %d is the same when its numbers are rounded", (a, b, c, d) => {
    const rounded = cut(`(${a} + 1.3e-16)*x + (${b} - 0.7e-16)*y + (${c} + 2.1e-16)*z = ${d}`);
    expect(rounded.summary).toEqual(cut(`${a}*x + ${b}*y + ${c}*z = ${d}`).summary);
  });

  it("through a collapsed edge is a point", () => {
    expect(cut("z = 3.15").vertices).toMatchObject([{ tags: ["isolated"], point: ["0", "0", "3.15"] }]);
  });

  it("by a curved surface crosses where patches pass through each other", () => {
    const patches = [square([-2, -2, 0], [4, 0, 0], [0, 4, 0]), square([-2, -2, -1.5], [4, 0, 1], [0, 4, 3])];
    expect(topology({ kind: "section", patches, with: sphere(O, 1) }).summary).toMatchObject({
      components: 1,
      crossings: 2,
      loops: 3,
    });
  });

  it("joins patches whose seams are split differently, and draws an overlap once", () => {
    const patches = [square(O, [2, 0, 0], Z), square([2, 0, -1], Y, [0, 0, 3]), square([1, 0, 0], [3, 0, 0], Z)];
    const result = topology({ kind: "section", patches, with: "z = 1/3" });
    expect(result.summary).toMatchObject({ components: 1, loops: 0, crossings: 1 });
    expect(tagged(result, "endpoint")).toHaveLength(3);
    expect(result.parts.map(({ patch }) => patch)).toEqual([0, 1, 2]);
  });

  it("of a rational patch follows its weights", () => {
    const patch = [
      [1, 0],
      [1, 1],
      [0, 1],
    ].map(([x, y]) => [0, 1].map((z) => [x, y, z]));
    const weights = [
      [1, 1],
      [1, 1],
      [2, 2],
    ];
    for (const fields of [
      { patch, weights },
      { patches: [patch], weights: [weights] },
    ]) {
      const points = drawnPoints(topology({ kind: "section", ...fields, with: "z = x/2" }, { tolerance: 1e-4 }));
      expect(Math.max(...points.map(([x, y]) => Math.abs(Math.hypot(x, y) - 1)))).toBeLessThan(1e-4);
    }
  });

  it("of a whole torus is joined across its seams at infinity", () => {
    const radius = "(5 + 2*(1 - s^2)/(1 + s^2))";
    const surface = [`${radius}*(1 - t^2)/(1 + t^2)`, `${radius}*2*t/(1 + t^2)`, "4*s/(1 + s^2)"];
    expect(topology({ kind: "section", surface, with: cylinder(O, X, 2) }).summary).toMatchObject({
      components: 2,
      crossings: 4,
      loops: 6,
    });
  });

  it.each([
    [
      {
        patch: square(O, X, Y),
        weights: [
          [1, 1],
          [1, 0],
        ],
      },
      /weights\[1\]\[1\].*greater than 0/,
    ],
    [
      {
        patch: square(O, X, Y),
        weights: [
          [1, 1],
          [1, 1, 1],
        ],
      },
      /weights\[1\]: this row has 3 weights for 2/,
    ],
    [
      {
        patches: [square(O, X, Y)],
        weights: [
          [1, 1],
          [1, 1],
        ],
      },
      /one net of weights for each of the 1 patches/,
    ],
    [{ patches: [square(O, X, Z), square(O, X, Y)] }, /whole of patches\[1\]/],
  ])("refuses %j", (fields, message) => {
    expect(() => topology({ kind: "section", ...fields, with: "z" })).toThrow(message);
  });
});
