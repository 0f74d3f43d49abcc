import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { CurveFunction } from "../../src/curves/radical/functions/curve-function.js";
import { readJob } from "../../src/kinds/read-job.js";
import { functionOfT } from "../../src/kinds/shared/rational-curve.js";
import { modelOf } from "../../src/kinds/table.js";
import { holds } from "../support/property.js";
import * as random from "./random-jobs.js";

/** Each part must meet its kind's definition as an exact identity of functions on its curve. */

function read(job) {
  const { problem } = readJob(job);
  return { ...modelOf(problem), ...problem };
}

const dot = (u, v) => u.reduce((sum, entry, i) => sum.add(entry.mul(v[i])), CurveFunction.ZERO);
const minus = (u, v) => u.map((entry, i) => entry.sub(v[i]));
const derivative = (u) => u.map((entry) => entry.derivative());
const expectZero = (f) => expect(f.isZero()).toBe(true);

function evaluate(polynomial, point) {
  let sum = CurveFunction.ZERO;
  for (const { exponents, coefficient } of polynomial.terms()) {
    const factors = point.flatMap((entry, axis) => new Array(exponents[axis]).fill(entry));
    sum = sum.add(factors.reduce((product, entry) => product.mul(entry), CurveFunction.constant(coefficient)));
  }
  return sum;
}

describe("the parts of a model", () => {
  it("of a curve satisfy its equation, whichever parameter is quadratic", () => {
    const rows = fc.tuple(random.polynomial(1), random.polynomial(3), random.polynomial(3), random.polynomial(1));
    holds(
      fc.property(rows, fc.boolean(), ([a, b, c, content], swap) => {
        const curve = `(${content}+t^2)*((${a}+t^2)*s^2+${b}*s+${c})`;
        const { parts, factors } = read({
          curve: swap ? curve.replace(/[ts]/g, (v) => (v === "t" ? "s" : "t")) : curve,
        });
        const product = factors.reduce((f, g) => f.mul(g));
        expect(parts.length).toBeGreaterThan(0);
        for (const { coordinates } of parts) expectZero(evaluate(product, coordinates));
      }),
    );
  });

  it("keep the job's s on a Weierstrass curve", () => {
    const [part] = read({ curve: "s^2 = 4*t^3 - 4*t" }).parts;
    expect(part.p.layers[0]).toEqual([0n, -4n, 0n, 4n]);
    expect(part.parameters).toBeUndefined();
  });

  it("of an offset lie at the distance along the normal", () => {
    holds(
      fc.property(random.rationalCurve(2, 3), random.nonZero, (formulas, distance) => {
        const { parts, base } = read({ kind: "offset", base: formulas, distance });
        const curve = base.map(functionOfT);
        expect(parts.length).toBeGreaterThan(0);
        for (const { coordinates } of parts) {
          const reach = minus(coordinates, curve);
          expectZero(dot(reach, reach).sub(CurveFunction.constant(BigInt(distance * distance))));
          expectZero(dot(reach, derivative(curve)));
        }
      }),
    );
  });

  it("of a bisector are the centres of circles that touch both curves", () => {
    holds(
      fc.property(random.rationalCurve(2, 3), random.vector(2), random.nonZero, (formulas, [a, b], radius) => {
        const { parts, base } = read({
          kind: "bisector",
          base: formulas,
          with: `(x-(${a}))^2+(y-(${b}))^2=(${radius})^2`,
        });
        const curve = base.map(functionOfT);
        const [x, y, r] = [a, b, radius * radius].map((n) => CurveFunction.constant(BigInt(n)));
        const swept = parts.filter((part) => !part.isolatedOnlyAtRealT);
        expect(swept.length).toBeGreaterThan(0);
        for (const { coordinates } of swept) {
          const [reach, apart] = [minus(coordinates, curve), minus(coordinates, [x, y])];
          expectZero(dot(reach, derivative(curve)));
          // |apart| = |radius ± |reach||, with both roots removed.
          const excess = dot(apart, apart).sub(dot(reach, reach)).sub(r);
          expectZero(excess.mul(excess).sub(dot(reach, reach).mul(r).scale(4n)));
        }
      }),
      50,
    );
  });

  it("of a contour lie on the envelope, with a normal perpendicular to the direction", () => {
    const view = fc.tuple(random.small, random.small, random.nonZero);
    holds(
      fc.property(random.rationalCurve(3, 3), random.polynomial(1), view, (formulas, growth, direction) => {
        const job = { kind: "contour", spine: formulas, radius: `${growth}+t^2`, direction };
        const { parts, spine, radius } = read(job);
        const [centre, r] = [spine.map(functionOfT), functionOfT(radius)];
        const e = direction.map((n) => CurveFunction.constant(BigInt(n)));
        for (const { coordinates } of parts.filter((part) => !part.isolatedOnlyAtRealT)) {
          const reach = minus(coordinates, centre);
          expectZero(dot(reach, reach).sub(r.mul(r)));
          expectZero(dot(reach, derivative(centre)).add(r.mul(r.derivative())));
          expectZero(dot(reach, e));
        }
      }),
      50,
    );
  });

  it("of a section satisfy its equation", () => {
    holds(
      fc.property(random.heightNet, random.plane, (patch, equation) => {
        const model = read({ kind: "section", patch, with: `${equation}+1/7` });
        for (const { coordinates } of model.parts) expectZero(evaluate(model.with, coordinates));
      }),
    );
  });

  it("of a singular quartic satisfy its equation, wherever the singular point is", () => {
    holds(
      fc.property(random.singularQuartic, random.matrix, random.vector(2), (equation, matrix, shift) => {
        const { parts, points, factors } = read({
          kind: "implicit",
          equation: random.disguised(equation, matrix, shift),
        });
        const product = factors.reduce((f, g) => f.mul(g));
        expect(parts.length + points.length).toBeGreaterThan(0);
        for (const { coordinates } of parts) expectZero(evaluate(product, coordinates));
      }),
    );
  });
});
