import { describe, expect, it } from "vitest";
import { topology } from "../../src/index.js";
import { implicit, PIPES } from "./jobs.js";

const DIGITS = 200;

function fractionOf(text) {
  const [decimal, divisor = "1"] = text.split("/");
  const [whole, places = ""] = decimal.split(".");
  return [BigInt(whole + places), BigInt(divisor) * 10n ** BigInt(places.length)];
}

const compare = ([a, b], [c, d]) => Math.sign(Number(a * d - c * b));

function signAt(polynomial, [top, bottom]) {
  const value = polynomial.reduceRight(
    (sum, term, power) => sum * top + BigInt(term) * bottom ** BigInt(polynomial.length - 1 - power),
    0n,
  );
  return Math.sign(Number(value));
}

/** The digits come from enclosures alone, so a root within a unit of their last place checks each against the other. */
function degreesOf(job, options = {}) {
  const { vertices } = topology(job, { ...options, algebraic: true, digits: DIGITS });
  return vertices.flatMap(({ point, algebraic = [] }) =>
    algebraic.map(({ polynomial, interval }, axis) => {
      const [low, high] = interval.map(fractionOf);
      const [top, bottom] = fractionOf(point[axis]);
      const [below, above] = [-1n, 1n].map((step) => [top + step, bottom]);
      expect([compare(low, above), compare(below, high)]).toEqual([-1, -1]);
      expect(signAt(polynomial, low) * signAt(polynomial, high)).toBeLessThanOrEqual(0);
      if (top !== 0n) expect(signAt(polynomial, below) * signAt(polynomial, above)).toBe(-1);
      return polynomial.length - 1;
    }),
  );
}

const LOOP = {
  kind: "offset",
  bezier: [
    [0.1234567890123456, 0.7171067811865476],
    [9.869604401089358, 7.38905609893065],
    [-2.618281828459045, 6.283185307179586],
    [5.477225575051661, -0.3333333333333333],
  ],
  distance: 1.3142135623730951,
};
const PATCH = {
  kind: "section",
  patch: [0, 1, 2].map((i) =>
    [0, 1, 2].map((j) => [i + Math.sin(j) / 3, j + Math.cos(i * j) / 3, Math.sin(3 * i + j * j)]),
  ),
  with: "z = 0.0123456789012345*x + 0.0987654321098765*y",
};

describe("the polynomials of coordinates", () => {
  it("have the degree of the problem for two pipes in doubles", () => {
    expect(Math.max(...degreesOf(PIPES))).toBe(8);
  });

  it("have no factor from the other points over one parameter", () => {
    expect(Math.max(...degreesOf(LOOP))).toBeLessThanOrEqual(16);
    expect(Math.max(...degreesOf(PATCH))).toBeLessThanOrEqual(12);
    expect(Math.max(...degreesOf(implicit("x^4 + y^4 + x*y^3/3 - x^2*y + y/7 = 1 + x")))).toBeLessThanOrEqual(12);
  });

  it("are not asked for at the nodes of a shadow, which are no vertices", () => {
    const torus = { center: [0.1, 0.2, 0], axis: [1, 2, 3], major: 3, minor: 1 };
    const cylinder = { point: [0.5, 0, 0], axis: [2, -1, 1], radius: 2 };
    expect(Math.max(...degreesOf({ kind: "intersection", surfaces: [{ torus }, { cylinder }] }))).toBe(20);
  });

  it("hold at the walls of a box", () => {
    const clip = { min: [-20, -20, 0.1234567890123456], max: [20, 3.3333333333333335, 20] };
    expect(degreesOf(PIPES, { clip })).toEqual(expect.arrayContaining([1, 4]));
  });

  it.each([
    { map: ["t^2 + sqrt(2)*t", "t^3 - 3*t + sqrt(3)"] },
    { curve: "s^2 = t^3 - sqrt(2)*t + 1/3", map: ["t + s", "t*s"] },
    { curve: "s^3 + t^3 = 3*t*s + 1/5", map: ["(t + s^2)/(2 + t^2)", "s"] },
    { kind: "intersection", surfaces: ["x^3 + y^2 + z^2 + x*z = 2", "x^2 + y*z + 2*y^2 + z^2 - y = 3"] },
  ])("hold for %j", (job) => {
    expect(Math.max(...degreesOf(job))).toBeGreaterThan(2);
  });

  it.each([
    {
      kind: "offset",
      bezier: [
        [0, 0],
        [30, 120],
        [60, 120],
        [100, 0],
      ],
      distance: 28,
      trim: true,
    },
    { kind: "path", d: ["M0 0C4 9 12 9 16 0Z", "M3 1C5 12 11 13 18 2Z"], offset: 1 },
    { kind: "path", d: "M0 0C4 9 12 9 15 1Z", offset: -1 },
    { kind: "path", d: "M0 0A7 4 0 0 1 9 2Z", offset: -0.25 },
  ])("hold where offsets of a path cross: %j", (job) => {
    expect(Math.max(...degreesOf(job))).toBeGreaterThan(4);
    expect(Math.max(...degreesOf(job, { clip: { min: [-99, -99], max: [7.5, 999] } }))).toBeGreaterThan(2);
  });

  it("come with short intervals that part close roots", () => {
    const { vertices } = topology(implicit("y^2 = -(x^2 - 2)*(x^2 - 2 - 1e-60)"), { algebraic: true });
    const intervals = vertices.map(({ algebraic }) => algebraic[0].interval.map(fractionOf));
    intervals.sort((a, b) => compare(a[0], b[0]));
    expect(intervals.slice(1).map(([low], i) => compare(intervals[i][1], low))).toEqual([-1, -1, -1]);
    const [{ algebraic }] = topology(implicit("x^2 + y^2 = 2"), { algebraic: true }).vertices;
    expect(algebraic[0].interval).toEqual(["-1.4142135623730950489", "-1.4142135623730950488"]);
  });
});
