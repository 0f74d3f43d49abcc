// Fine drawings take most of their corners from polynomials with a proved error.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { analysisOfJob } from "../../src/api/drawer.js";
import { Interval } from "../../src/arithmetic/interval.js";
import { TaylorModel } from "../../src/arithmetic/taylor-model.js";
import { Piece } from "../../src/arrangement/arc/piece.js";
import { hasClearance } from "../../src/drawing/clearance.js";
import { topology } from "../../src/index.js";
import { render } from "../../src/render.js";
import { implicit, OFFSET, OUTLINE, PIPES, pipeMisses, QUARTIC, QUARTIC_PAIR } from "../geometry/jobs.js";
import { expectIsotopic } from "../output/isotopy.js";
import { holds } from "../support/property.js";

const exact = (x) => Interval.point(x).withPrecision(4000);
const valueAt = (terms, tau) => terms.reduceRight((sum, term) => sum.mul(tau).add(exact(term)), exact(0));
const linesOf = ({ vertices, edges }) =>
  edges.map(({ from, via, to }) => [vertices[from].point, ...via, vertices[to].point]);
const cornersAndMiddles = (line) =>
  line.flatMap((p, i) => (i === 0 ? [p] : [p.map((x, k) => (x + line[i - 1][k]) / 2), p]));

describe("a Taylor model", () => {
  const numbers = fc.integer().map((digits) => digits / 1.1e9);
  const powers = fc.constantFrom(0, 0, 0, -1060, -500, 300, 1000);

  it("holds polynomials, products, quotients and roots, at any scale", () => {
    let bounded = 0;
    const polynomials = fc.array(numbers, { minLength: 1, maxLength: 14 });
    const property = fc.property(polynomials, polynomials, numbers, fc.nat(30), powers, (a, b, from, bits, power) => {
      const [f, to] = [a.map((term) => term * 2 ** power), from + 2 ** -bits];
      const t = TaylorModel.line(Interval.point(from), Interval.point(to));
      const [first, second] = [t.inPolynomial(f), t.inPolynomial(b)];
      const models = [
        first,
        first.mul(second),
        first.div(second),
        second.mul(second).sqrt().shift(-3, -1).add(first, 3),
      ];
      for (const tau of [-1, -0.3, 0.77, 1].map(exact)) {
        const at = exact(from).add(
          exact(to)
            .sub(exact(from))
            .mul(tau.add(exact(1)).shift(-1)),
        );
        const [x, y] = [valueAt(f, at), valueAt(b, at)];
        const values = [x, x.mul(y), x.div(y), x.mul(exact(3)).sub(y.mul(y).sqrt().shift(-3))];
        for (const [i, { terms, error }] of models.entries()) {
          if (!(error < Infinity)) continue;
          bounded++;
          expect(
            valueAt(terms, tau)
              .sub(values[i])
              .overlaps(new Interval(-error, error, undefined)),
          ).toBe(true);
        }
      }
    });
    holds(property, 300);
    expect(bounded).toBeGreaterThan(2000);
  });
});

describe("the models of an arc", () => {
  const torus = { torus: { center: [0, 0, 0], axis: [0.1, 0.2, 1], major: 5, minor: 2 } };
  const drilled = { kind: "intersection", surfaces: [torus, "(x - 5.1)^2 + (y - 0.3*z)^2 = 1.21"] };
  const ring = (height) => ({ torus: { center: [0, height, 0], axis: [0, 1, 0], major: 24, minor: 8 } });
  const rings = { kind: "intersection", surfaces: [ring(0), ring(12)] };
  const ellipse = { kind: "path", d: "M0 0A7 3 20 1 1 9 1Z", offset: 0.3 };

  it.each([OFFSET, PIPES, QUARTIC, QUARTIC_PAIR, drilled, rings, OUTLINE, ellipse])("end at its samples: %j", (job) => {
    const { arrangement, frame } = analysisOfJob(job, {}).curve;
    let close = 0;
    for (const { arc } of arrangement.edges) {
      let piece = arc.whole;
      for (const half of [0, 1, 1, 0, 0, 1]) piece = piece.halves()[half];
      const models = arc.modelsOver(new Piece(arc, piece.left, piece.right)) ?? [];
      for (const [index, { terms, error }] of models.entries()) {
        if (error < 1e-9) close++;
        for (const [tau, end] of [
          [-1, piece.left],
          [1, piece.right],
        ]) {
          while (end.precision < 200) end.sharpen();
          const miss = valueAt(terms, exact(tau)).sub(end.value(frame.jobAxes[index]));
          expect(!(error < Infinity) || miss.overlaps(new Interval(-error, error, undefined))).toBe(true);
        }
      }
    }
    expect(close).toBeGreaterThan(2);
  });
});

describe("a fine drawing", () => {
  const worst = (result, missOf) =>
    linesOf(result)
      .flatMap(cornersAndMiddles)
      .reduce((most, point) => Math.max(most, missOf(point)), 0);
  const circles = [
    implicit("x^2 + y^2 = 1"),
    implicit("(x^2 + y^2 - 1)*(x^6 + y^6 + x*y + 9) = 0"),
    { map: ["cos(t)", "sin(t)"] },
    { kind: "path", d: "M1 0A1 1 0 0 1 -1 0A1 1 0 0 1 1 0Z" },
  ];

  it.each(circles)("keeps its tolerance with few corners to spare: %j", (job) => {
    const result = topology(job, { tolerance: 1e-7 });
    expect(worst(result, (point) => Math.abs(Math.hypot(...point) - 1))).toBeLessThan(1e-7);
    expect(linesOf(result).flat().length).toBeLessThan(1.5 * (Math.PI / Math.sqrt(2e-7)));
  });

  it("keeps it on a curve of degree 4, on each axis", () => {
    const result = topology(implicit("x^4 + (y/1000)^4 = 1"), { tolerance: [1e-6, 1e-3] });
    const missOf = ([x, y]) => Math.abs(x ** 4 + (y / 1000) ** 4 - 1) / (4 * Math.hypot(x ** 3, (y / 1000) ** 3));
    expect(worst(result, missOf)).toBeLessThan(1e-6);
  });

  it("takes no corners for a fine tolerance on one axis that the other makes needless", () => {
    expect(linesOf(topology(circles[0], { tolerance: [1e-12, 1e-3] })).flat().length).toBeLessThan(600);
  });

  it("ends on arcs that run side by side about a tolerance apart", () => {
    const job = implicit("(x^2 + y^2 - 1)*(x^2 + y^2 - 1.000000004) = 0");
    const result = topology(job, { tolerance: 4e-9, timeout: 20 });
    expect([result.faithful, result.summary.loops]).toEqual([true, 2]);
  });

  it("does not count the corners that it has dropped against its limit", () => {
    const job = implicit("(x^2 + y^2 - 1)*((x - 5e-11)^2 + y^2 - 1 - 3e-10) = 0");
    expect(linesOf(topology(job, { tolerance: 4e-10 })).flat().length).toBeLessThan(500_000);
  });

  it("keeps it in a sheared frame", () => {
    const result = topology(PIPES, { tolerance: 1e-5 });
    expect(result.faithful).toBe(true);
    expect(worst(result, (point) => Math.max(...pipeMisses(point)))).toBeLessThan(1e-5);
  });

  it("keeps it in a view beside a vertex where the curve is very steep", () => {
    const job = { curve: "s^2 - t^4 - 1", map: ["t", "s*(t - 10^12)"] };
    expect(render(job, "svg")).toContain("<path");
  });

  it.each([1e-3, 3e-5, 1e-5, 1e-9, 1e-17])("keeps circles apart that are %d from touching", (gap) => {
    const job = implicit(`(x^2 + y^2 - 1)*((x - 0.006)^2 + (y - 0.008)^2 - (0.99 - ${gap})^2) = 0`);
    expectIsotopic(topology(job, { exact: true, tolerance: 1e-4 }), topology(job, { exact: true }));
  });
});

it("clearance sees a run of chords that comes back to touch another", () => {
  const chordsOf = (line) => line.slice(1).map((corner, i) => [line[i], corner]);
  const out = Array.from({ length: 100 }, (_, i) => [i + 1, 1, 0]);
  const back = (dip) => out.toReversed().map(([x]) => [x, x === 40 ? dip : 2, 0]);
  expect([1.001, 1 + 2 ** -52, 1].map((dip) => hasClearance(chordsOf([...out, ...back(dip)])))).toEqual([
    true,
    false,
    false,
  ]);
});
