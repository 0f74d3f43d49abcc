// Each filter in doubles or modulo a prime, against exact arithmetic.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Polynomial } from "../../src/algebra/field/polynomial.js";
import { dependenceOf } from "../../src/algebra/integer/dependence.js";
import { polynomialGcd } from "../../src/algebra/univariate/gcd.js";
import { squareRootOf } from "../../src/algebra/univariate/roots.js";
import { Complex } from "../../src/arithmetic/complex.js";
import { Disc, jetOf } from "../../src/arithmetic/disc.js";
import { Interval } from "../../src/arithmetic/interval.js";
import { hasClearance } from "../../src/drawing/clearance.js";
import { toExactDecimal } from "../../src/drawing/numbers.js";
import { topology } from "../../src/index.js";
import { expectIsotopic } from "../output/isotopy.js";
import { holds } from "../support/property.js";
import { expectEmbeddedInSpace } from "./embedded.js";

const small = fc.integer({ min: -4, max: 4 });
const exponents = fc.constantFrom(0, 0, 0, -1070, -1000, -520, -300, 300, 511, 1020);
const listOf = (item, length) => fc.array(item, { minLength: length, maxLength: length });
const fine = (re, im) => new Complex(Interval.point(re), Interval.point(im)).withPrecision(5000);

/** A disc that has overflowed claims nothing. */
function expectHolds({ re, im, radius }, exact) {
  if (!Number.isFinite(re + im + radius)) return;
  const reach = Interval.point(radius).withPrecision(5000);
  expect(reach.mul(reach).isBelow(exact.sub(fine(re, im)).squaredSize())).toBe(false);
}

describe("discs", () => {
  const numbers = fc.tuple(fc.integer(), exponents).map(([digits, power]) => (digits / 3e9) * 2 ** power);

  it("hold exact sums, products, reciprocals and square roots", () => {
    const property = fc.property(listOf(numbers, 4), ([a, b, c, d]) => {
      const [p, q] = [new Disc(a, b, 0), new Disc(c, d, 0)];
      const [x, y] = [fine(a, b), fine(c, d)];
      expectHolds(p.add(q), x.add(y));
      expectHolds(p.mul(q), x.mul(y));
      if (!x.isNonZero()) return;
      expectHolds(p.reciprocal(), fine(1, 0).div(x));
      expectHolds(p.sqrt(), x.sqrt(a >= 0));
    });
    holds(property, 300);
  });

  it("hold a polynomial and its derivative on the rim of a jet", () => {
    const property = fc.property(listOf(numbers, 6), small, small, fc.nat(30), (coefficients, x, y, bits) => {
      const { range, slope } = jetOf(coefficients, x / 4, y / 4, 2 ** -bits);
      const t = fine(x / 4 + 2 ** -bits, y / 4);
      let [value, derivative] = [fine(0, 0), fine(0, 0)];
      for (const c of coefficients.toReversed())
        [value, derivative] = [value.mul(t).add(fine(c, 0)), derivative.mul(t).add(value)];
      expectHolds(range, value);
      expectHolds(slope, derivative);
    });
    holds(property, 200);
  });
});

it("clearance is claimed only for chords that stay apart when their corners move by a rounding", () => {
  const coordinate = fc.tuple(fc.integer({ min: 1, max: 3 }), fc.integer({ min: -40, max: 40 }));
  const corners = listOf(listOf(coordinate, 3), 4);
  let cleared = 0;
  const property = fc.property(
    corners,
    listOf(fc.integer({ min: -1, max: 1 }), 12),
    exponents,
    (grid, moves, power) => {
      const points = grid.map((corner) => corner.map(([whole, steps]) => (whole + steps * 2 ** -51) * 2 ** power));
      if (!hasClearance([points.slice(0, 2), points.slice(2)])) return;
      cleared++;
      const moved = (c, k) =>
        Interval.point(c)
          .withPrecision(5000)
          .mul(Interval.point(1 + moves[k] * 2 ** -52));
      const vertices = points.map((point, i) => ({ point: point.map((c, k) => toExactDecimal(moved(c, 3 * i + k))) }));
      const edges = [0, 2].map((from) => ({ from, to: from + 1, via: [] }));
      expectEmbeddedInSpace({ vertices, edges, bounds: { min: [0, 0, 0], max: [0, 0, 0] } });
    },
  );
  holds(property, 400);
  expect(cleared).toBeGreaterThan(100);
});

it("a tolerance judged in doubles holds and keeps close curves in order, at any scale", () => {
  const property = fc.property(
    fc.constantFrom(0, -270, -210, -125, 125, 300),
    fc.integer({ min: 2, max: 14 }),
    (power, gap) => {
      const unit = `1e${power}`;
      const job = {
        kind: "implicit",
        equation: `(x^2+y^2-${unit}^2)*((x-${unit}/10^${gap + 1})^2+y^2-(${unit}*(1+1e-${gap}))^2)`,
      };
      const drawn = topology(job, { exact: true, tolerance: `1e${power - 3}` });
      expectIsotopic(topology(job, { exact: true }), drawn);
      for (const { from, via, to } of drawn.edges.filter(({ part }) => part === 0)) {
        const line = [drawn.vertices[from].point, ...via, drawn.vertices[to].point].map((point) =>
          point.map((c) => c / unit),
        );
        const middles = line.slice(1).map(([x, y], i) => Math.hypot(x + line[i][0], y + line[i][1]) / 2);
        expect(Math.min(...middles)).toBeGreaterThan(1 - 1e-3);
      }
    },
  );
  holds(property, 10);
});

it("a gcd over a quadratic field finds a planted factor, and no other", () => {
  const root = squareRootOf(Polynomial.constant(10n ** 40n + 7n));
  const polynomials = listOf(fc.bigInt(1n, 10n ** 30n), 6).map((c) =>
    Polynomial.ofIntegers(c.slice(0, 3)).add(Polynomial.ofIntegers(c.slice(3)).mul(root)),
  );
  const property = fc.property(polynomials, polynomials, (f, common) => {
    const g = f.add(Polynomial.ONE);
    expect(polynomialGcd(f, g).degree).toBe(0);
    expect(polynomialGcd(f.mul(common), g.mul(common)).monic().equals(common.monic())).toBe(true);
  });
  holds(property, 15);
});

it("a dependence is one, and exists whenever there are more vectors than entries", () => {
  const property = fc.property(listOf(listOf(fc.bigInt(-3n, 3n), 4), 5), (vectors) => {
    const weights = dependenceOf(vectors);
    expect(weights.some((weight) => weight !== 0n)).toBe(true);
    const sums = [0, 1, 2, 3].map((k) => vectors.reduce((sum, vector, i) => sum + weights[i] * vector[k], 0n));
    expect(sums).toEqual([0n, 0n, 0n, 0n]);
  });
  holds(property, 100);
});
