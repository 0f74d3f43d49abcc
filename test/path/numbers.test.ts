import { describe, expect, it } from "vitest";
import { Real } from "../../src/algebra/real/real.js";
import { RealPolynomial } from "../../src/algebra/real/real-polynomial.js";
import { rootsBetween } from "../../src/algebra/real/roots.js";
import { Rational } from "../../src/arithmetic/rational.js";
import { fitCubics } from "../../src/drawing/fit/cubics.js";
import { stationsOf } from "../../src/drawing/fit/stations.js";

const whole = (n) => Real.ratio(n, 1);
const root = (n) => whole(n).sqrt();
const polynomial = (...terms) => RealPolynomial.of(terms.map((term) => (term instanceof Real ? term : whole(term))));
const HAIR = Real.of(Rational.of(1n, 10n ** 200n));

describe("lazy real numbers", () => {
  it("tell identities among square roots from near misses", () => {
    const nested = whole(5).add(root(6).times(2)).sqrt();
    expect(root(2).add(root(3)).compare(nested)).toBe(0);
    expect(root(2).add(root(3)).add(HAIR).compare(nested)).toBe(1);
    expect(Real.ONE.div(root(17).add(root(19))).compare(root(19).sub(root(17)).mul(Real.HALF))).toBe(0);
  });

  it("compute with the roots of polynomials", () => {
    const [cubeRoot] = rootsBetween(polynomial(-2, 0, 0, 1), Real.ZERO, Real.TWO);
    const [sixthRoot] = rootsBetween(polynomial(root(2).neg(), 0, 0, 1), Real.ZERO, Real.TWO);
    expect(sixthRoot.mul(sixthRoot).compare(cubeRoot)).toBe(0);
    expect(Real.ONE.div(cubeRoot).compare(cubeRoot.mul(cubeRoot).mul(Real.HALF).add(HAIR))).toBe(-1);
  });

  it("find multiple and close roots once each, and none at the ends", () => {
    const factor = (value) => polynomial(value.neg(), 1);
    const half = root(2).mul(Real.HALF);
    const f = [half, half, half.add(HAIR), Real.ONE, Real.ZERO].map(factor).reduce((a, b) => a.mul(b));
    const roots = rootsBetween(f, Real.ZERO, Real.ONE);
    expect(roots.map((t) => t.compare(half))).toEqual([0, 1]);
  });
});

describe("the cubic fitter", () => {
  it("keeps a helix within the tolerance, with few cubics", () => {
    const stations = Array.from({ length: 2001 }, (_, i) => {
      const [cos, sin] = [Math.cos(i / 200), Math.sin(i / 200)];
      return { x: cos, y: sin, z: (0.75 * i) / 200, dx: -0.8 * sin, dy: 0.8 * cos, dz: 0.6 };
    });
    const cubics = fitCubics(stationsOf(stations), 1e-3);
    expect(cubics.length).toBeLessThan(14);
    for (const { first, last, controls } of cubics) {
      const points = [stations[first], stations[last]].map(({ x, y, z }) => [x, y, z]).toSpliced(1, 0, ...controls);
      for (let t = 0; t <= 1; t += 1 / 8) {
        const weights = [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3];
        const [x, y, z] = [0, 1, 2].map((axis) => points.reduce((sum, point, i) => sum + weights[i] * point[axis], 0));
        const angle = z / 0.75;
        expect(0.6 * Math.hypot(x - Math.cos(angle), y - Math.sin(angle))).toBeLessThan(1.01e-3);
      }
    }
  });
});
