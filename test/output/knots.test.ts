import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { crossingsSeenFrom } from "../../src/output/exact/shadow.js";
import { writePd } from "../../src/output/formats/pd.js";
import { alexanderPolynomial } from "../../src/output/knots/alexander.js";
import { diagramOf, loopsOf } from "../../src/output/knots/diagram.js";
import { knotInvariants } from "../../src/output/knots/invariants.js";
import { holds } from "../support/property.js";
import { mirrored, polygonResult, randomPolygons, torusLink } from "./drawings.js";
import { jonesOf, readPd, writheOf } from "./jones.js";

const codeOf = (polygons, open) => readPd(writePd(polygonResult(polygons, open)));

/** Gauss's integral by the midpoint rule. It involves no diagram, and so no convention for one. */
function gaussIntegral(first, second) {
  const steps = (polygon) =>
    polygon.map((p, index) => {
      const q = polygon[(index + 1) % polygon.length];
      return { at: p.map((value, k) => (value + q[k]) / 2), run: p.map((value, k) => q[k] - value) };
    });
  let sum = 0;
  for (const { at: p, run: u } of steps(first)) {
    for (const { at: q, run: v } of steps(second)) {
      const r = p.map((value, k) => value - q[k]);
      const volume = r.reduce(
        (total, value, k) => total + value * (u[(k + 1) % 3] * v[(k + 2) % 3] - u[(k + 2) % 3] * v[(k + 1) % 3]),
        0,
      );
      sum += volume / Math.hypot(...r) ** 3;
    }
  }
  return Math.round(sum / (4 * Math.PI));
}

describe("handedness", () => {
  test("the right trefoil has writhe 3 and the Jones polynomial t + t^3 - t^4", () => {
    const code = codeOf(torusLink(2, 3));
    expect([code.length, writheOf(code)]).toEqual([3, 3]);
    expect(jonesOf(code)).toEqual({ 1: 1, 3: 1, 4: -1 });
  });

  test("the left trefoil is its mirror image", () => {
    expect(jonesOf(codeOf(mirrored(torusLink(2, 3))))).toEqual({ "-1": 1, "-3": 1, "-4": -1 });
  });

  test.each([2, 4, 6])("the linking number of the (2, %i) torus link is Gauss's integral", (q) => {
    const [first, second] = torusLink(2, q);
    expect(gaussIntegral(first, second)).toBe(q / 2);
    for (const link of [[first, second], mirrored([first, second]), [first, second.toReversed()]]) {
      const { linking } = knotInvariants(polygonResult(link));
      expect(linking).toEqual([{ components: [0, 1], number: gaussIntegral(...link) }]);
    }
  });
});

describe("invariants", () => {
  test.each([
    [2, 1, "1", "1", 0],
    [2, 3, "t^2 - t + 1", "3", 3],
    [3, 2, "t^2 - t + 1", "3", 3],
    [2, 7, "t^6 - t^5 + t^4 - t^3 + t^2 - t + 1", "7", 7],
    [3, 4, "t^6 - t^5 + t^3 - t + 1", "3", 8],
    [3, 5, "t^8 - t^7 + t^5 - t^4 + t^3 - t + 1", "1", 10],
  ])("the (%i, %i) torus knot has %s", (p, q, alexander, determinant, crossings) => {
    const { knots } = knotInvariants(polygonResult(torusLink(p, q)));
    expect(knots).toMatchObject([{ closed: true, alexander, determinant, crossings }]);
  });

  test("a knot with 120 crossings has (t^pq - 1)(t - 1) / ((t^p - 1)(t^q - 1))", () => {
    const [{ coefficients }] = knotInvariants(polygonResult(torusLink(7, 20, 8))).knots;
    const value = coefficients.reduce((sum, coefficient) => 3n * sum + BigInt(coefficient), 0n);
    expect(value).toBe(((3n ** 140n - 1n) * 2n) / ((3n ** 7n - 1n) * (3n ** 20n - 1n)));
  });

  test("simplifying keeps the polynomial, which is symmetric", () => {
    let knotted = 0;
    const property = fc.property(fc.integer({ min: 1, max: 1e9 }), (seed) => {
      const result = polygonResult(randomPolygons(seed, 1, 24));
      const [{ coefficients }] = knotInvariants(result).knots;
      expect(coefficients).toEqual(alexanderPolynomial(diagramOf(loopsOf(result))[0]).map(String));
      expect(coefficients).toEqual(coefficients.toReversed());
      if (coefficients.length > 1) knotted++;
    });
    holds(property, 40);
    expect(knotted).toBeGreaterThan(10);
  });

  test("turning a knot keeps its Jones polynomial", () => {
    const property = fc.property(fc.integer({ min: 1, max: 1e9 }), (seed) => {
      const [polygon] = randomPolygons(seed, 1, 13);
      const turned = polygon.map(([x, y, z]) => [x + 2 * y + 2 * z, 2 * x + y - 2 * z, -2 * x + 2 * y - z]);
      const codes = [codeOf([polygon]), codeOf([turned])];
      fc.pre(codes.every((code) => code.length <= 9));
      expect(jonesOf(codes[1])).toEqual(jonesOf(codes[0]));
    });
    holds(property, 60);
  });

  test("a long knot is closed through infinity, wherever its ends leave", () => {
    const [trefoil] = torusLink(2, 3);
    const body = [...trefoil.slice(1), trefoil[0]];
    for (const way of [
      [[1e6, -2e5, 0]],
      [
        [9000, -2000, 0],
        [9000, -2000, -1e6],
      ],
      [
        [9000, -9000, 0],
        [-1e6, -9000, 0],
      ],
    ]) {
      const line = [[1e6, 2e5, 0], ...body, ...way];
      expect(knotInvariants(polygonResult([], [line])).knots).toMatchObject([{ closed: false, determinant: "3" }]);
      expect(jonesOf(codeOf([], [line]))).toEqual({ 1: 1, 3: 1, 4: -1 });
    }
  });

  test("a line links a circle around it, and two lines have no linking number", () => {
    const axis = (x) => [-1e6, 1e6].map((z) => [x, 0, z]);
    const { linking } = knotInvariants(polygonResult(torusLink(1, 1), [axis(0), axis(9000)]));
    expect(linking).toEqual([
      { components: [0, 1], number: 1 },
      { components: [0, 2], number: 0 },
    ]);
  });

  test("a drawing that doubles cannot hold is refused", () => {
    expect(() => knotInvariants({ ...polygonResult(torusLink(2, 3)), faithful: false })).toThrow(/exact/);
  });
});

describe("codes", () => {
  test("labels run from 1 along each component, and each comes twice", () => {
    const code = codeOf(torusLink(2, 4));
    expect(code.flat().sort((a, b) => a - b)).toEqual([1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 7, 7, 8, 8]);
    const next = (label) => (label % 4 === 0 ? label - 3 : label + 1);
    for (const [i, j, k, l] of code) expect([k, j]).toEqual([next(i), next(l)]);
  });

  test("components without crossings are reported after the code", () => {
    const [ring] = torusLink(1, 1);
    const far = ring.map(([x, y, z]) => [x + 1e5, y, z]);
    const note = (count) => `(* components without crossings: ${count} *)\n`;
    expect(writePd(polygonResult([ring, far]))).toBe(`PD[]\n${note(2)}`);
    expect(writePd(polygonResult([...torusLink(2, 3), far])).replace(/^PD\[.+\]\n/, "")).toBe(note(1));
  });

  test.each([
    [
      "a corner on a segment",
      [
        [-1, 0, 0],
        [1, 0, 0],
        [0, 0, 1],
        [0, 1, 1],
      ],
    ],
    [
      "overlapping segments",
      [
        [0, 0, 0],
        [2, 0, 0],
        [1, 0, 1],
        [3, 0, 1],
      ],
    ],
    [
      "a triple point",
      [
        [-1, 0, 0],
        [1, 0, 0],
        [0, -1, 1],
        [0, 1, 1],
        [-1, -1, 2],
        [1, 1, 2],
      ],
    ],
  ])("a view with %s is not generic", (_, corners) => {
    const points = corners.map((point) => point.map(BigInt));
    const segments = points.flatMap((_, index) => (index % 2 ? [] : [[index, index + 1]]));
    expect(crossingsSeenFrom([0n, 0n, 1n], points, segments)).toBeUndefined();
    expect(crossingsSeenFrom([1n, 3n, 11n], points, segments)).toBeDefined();
  });
});
