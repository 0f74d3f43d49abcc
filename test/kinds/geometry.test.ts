import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { topology } from "../../src/index.js";
import { readJob } from "../../src/kinds/read-job.js";
import { holds } from "../support/property.js";
import * as random from "./random-jobs.js";

/** What is drawn is compared with each kind's definition, in doubles and with none of the library's algebra. */

function deCasteljau(points, t) {
  let row = points;
  while (row.length > 1) row = row.slice(1).map((next, i) => next.map((c, k) => row[i][k] + t * (c - row[i][k])));
  return row[0];
}

function velocity(points, t) {
  const steps = points.slice(1).map((next, i) => next.map((c, k) => c - points[i][k]));
  return deCasteljau(steps, t);
}

/** The value of a polynomial, relative to the size of its terms. */
function residual(polynomial, point) {
  let [sum, size] = [0, 0];
  for (const { exponents, coefficient } of polynomial.terms()) {
    sum += point.reduce((product, c, k) => product * c ** exponents[k], Number(coefficient));
    size += point.reduce(
      (product, c, k) => product * Math.max(1, Math.abs(c)) ** exponents[k],
      Math.abs(Number(coefficient)),
    );
  }
  return Math.abs(sum) / size;
}

const onCurve = ({ vertices }) => vertices.filter(({ tags }) => !tags.includes("end"));

function counts(job) {
  const { components, loops, ends, crossings, isolated, regions } = topology(job).summary;
  return { components, loops, ends, crossings, isolated, regions };
}

describe("an offset", () => {
  it("has each vertex at the distance from its base points, on the side asked for", () => {
    holds(
      fc.property(random.controlPoints(4), random.nonZero, (bezier, twice) => {
        const distance = twice / 2;
        const { vertices } = topology({ kind: "offset", bezier, distance, side: "left" });
        expect(vertices.length).toBeGreaterThan(0);
        for (const { point, parameters } of vertices) {
          expect(parameters.length).toBeGreaterThan(0);
          for (const { t } of parameters) {
            const [x, y] = deCasteljau(bezier, t).map((c, k) => point[k] - c);
            const [u, v] = velocity(bezier, t);
            expect(Math.hypot(x, y)).toBeCloseTo(Math.abs(distance), 9);
            expect(u * y - v * x).toBeCloseTo(distance * Math.hypot(u, v), 8);
          }
        }
      }),
      30,
    );
  });

  it("is the same when the base is reversed, turned and scaled", () => {
    holds(
      fc.property(random.controlPoints(4), random.nonZero, (bezier, distance) => {
        const moved = bezier.toReversed().map(([x, y]) => [3 * x - 4 * y + 7, 4 * x + 3 * y]);
        expect(counts({ kind: "offset", bezier: moved, distance: 5 * distance, side: "right" })).toEqual(
          counts({ kind: "offset", bezier, distance, side: "left" }),
        );
      }),
      20,
    );
  });
});

describe("a bisector and a contour", () => {
  const moebius = (formula, [a, b, c, d]) => formula.replaceAll("t", `(((${a})*t+(${b}))/((${c})*t+(${d})))`);

  it("do not depend on how a conic base is parametrized", () => {
    holds(
      fc.property(random.nonZero, random.lineOrCircle, random.matrix, (width, other, matrix) => {
        const base = [`(${width})*(1-t^2)/(1+t^2)`, "4*t/(1+t^2)+1/2"];
        const job = { kind: "bisector", base, with: other };
        expect(counts({ ...job, base: base.map((f) => moebius(f, matrix)) })).toEqual(counts(job));
      }),
      8,
    );
  });

  it("do not depend on how a spine is parametrized", () => {
    holds(
      fc.property(random.small, random.small, random.matrix, (slope, lift, matrix) => {
        const job = { kind: "contour", spine: ["t", "t^2", "0"], radius: "1", direction: [1, slope, lift] };
        expect(counts({ ...job, spine: job.spine.map((f) => moebius(f, matrix)) })).toEqual(counts(job));
      }),
      8,
    );
  });
});

describe("a section of a patch", () => {
  it("has its vertices on the plane and over the unit square", () => {
    holds(
      fc.property(random.heightNet, random.plane, (patch, equation) => {
        const job = { kind: "section", patch, with: equation };
        for (const { point, parameters } of topology(job, { isolated: true }).vertices) {
          expect(residual(readJob(job).problem.with, point)).toBeLessThan(1e-10);
          for (const { t, s } of parameters) {
            expect(Math.max(Math.abs(t - 0.5), Math.abs(s - 0.5))).toBeLessThan(0.5 + 1e-10);
            const onPatch = deCasteljau(
              patch.map((row) => deCasteljau(row, s)),
              t,
            );
            for (const [axis, value] of onPatch.entries()) expect(point[axis]).toBeCloseTo(value, 9);
          }
        }
      }),
      30,
    );
  });

  it("is the same when t and s are exchanged", () => {
    holds(
      fc.property(random.heightNet, random.plane, (patch, equation) => {
        const exchanged = patch.map((_, j) => patch.map((row) => row[j]));
        const job = { kind: "section", patch, with: equation };
        expect(counts({ ...job, patch: exchanged })).toEqual(counts(job));
      }),
      30,
    );
  });
});

describe("a singular quartic", () => {
  it("has its vertices on the curve, and keeps its topology under an affine map", () => {
    holds(
      fc.property(random.singularQuartic, random.matrix, random.vector(2), (equation, matrix, shift) => {
        const job = { kind: "implicit", equation: random.disguised(equation, matrix, shift) };
        const product = readJob(job).problem.factors.reduce((f, g) => f.mul(g));
        for (const { point } of onCurve(topology(job))) expect(residual(product, point)).toBeLessThan(1e-10);
        expect(counts(job)).toEqual(counts({ kind: "implicit", equation }));
      }),
      20,
    );
  });
});
