import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { MultiPolynomial } from "../../../src/algebra/multivariate/multivariate.js";
import { realRoots } from "../../../src/algebra/univariate/roots.js";
import { CurveFunction } from "../../../src/curves/radical/functions/curve-function.js";
import { intersectionModel } from "../../../src/kinds/intersection/model.js";
import { readJob } from "../../../src/kinds/read-job.js";
import { holds } from "../../support/property.js";
import { affineFrames, jobIn, mixes, projectiveFrames } from "./frames.js";
import { PENCILS } from "./pencils.js";

function valueOn(surface, coordinates) {
  const terms = surface.terms().map(({ exponents, coefficient }) => {
    const factors = exponents.flatMap((exponent, axis) => new Array(exponent).fill(coordinates[axis]));
    return factors.reduce((product, factor) => product.mul(factor), CurveFunction.constant(coefficient));
  });
  return terms.reduce((sum, term) => sum.add(term), CurveFunction.ZERO);
}

/** The names of the parts and the number of isolated points, after checking that all lie on both surfaces. */
function contents(job) {
  const { problem } = readJob(job);
  const { parts, points } = intersectionModel(problem);
  const constants = points.map((point) => point.coordinates.map((value) => CurveFunction.of(value)));
  for (const coordinates of [...parts.map((part) => part.coordinates), ...constants]) {
    for (const surface of problem.surfaces) expect(valueOn(surface, coordinates).isZero()).toBe(true);
  }
  return { parts: parts.map((part) => part.name).sort(), isolated: points.filter((point) => !point.always).length };
}

const pair = (...surfaces) => ({ kind: "intersection", surfaces });

describe("the parts of each type of pencil", () => {
  it.each(PENCILS)("$name", ({ surfaces, parts, isolated }) => {
    holds(
      fc.property(projectiveFrames(10n ** 6n), mixes, (frame, mix) => {
        expect(contents(jobIn(surfaces, frame, mix))).toEqual({ parts, isolated });
      }),
      2,
    );
    // Frames with tiny entries put features at infinity. What is left must not depend on the affine coordinates.
    holds(
      fc.property(projectiveFrames(1n), affineFrames(3n), mixes, (tiny, affine, mix) => {
        const product = tiny.map((row) => row.map((_, j) => row.reduce((sum, c, k) => sum + c * affine[k][j], 0n)));
        expect(contents(jobIn(surfaces, product, mix))).toEqual(contents(jobIn(surfaces, tiny)));
      }),
      2,
    );
  });
});

describe("equations of lower degree", () => {
  it.each([
    ["x", "y", ["line"], 0],
    ["x", "x-1", [], 0],
    ["x^2", "x^2-1", [], 0],
    ["x^2-2", "y^2-3", ["line", "line", "line", "line"], 0],
    ["z-1", "x^2+y^2-z", ["conic"], 0],
    ["z", "x^2+y^2-z", [], 1],
    ["z", "x*y-z", ["line", "line"], 0],
    ["x-1", "x*y-z", ["line"], 0],
    ["x", "x*y-1", [], 0],
    ["x-1", "x^2+y^2-z", ["conic"], 0],
    ["1", "x^2+y^2-z", [], 0],
    ["1", "2", [], 0],
  ])("%s and %s", (first, second, parts, isolated) => {
    expect(contents(pair(first, second))).toEqual({ parts, isolated });
    expect(contents(pair(second, first))).toEqual({ parts, isolated });
  });
});

describe("a shared surface", () => {
  it.each([
    ["x^2+y^2+z^2-1", "3-3*x^2-3*y^2-3*z^2"],
    ["x^2+y^2-z^2", "x^2+y^2-z^2"],
    ["x^2-2*y^2", "2*y^2-x^2"],
    ["x*y", "x*z"],
    ["x*y", "x"],
    ["x^2", "x"],
    ["x^2", "x*(x-1)"],
    ["x+y", "2*x+2*y"],
  ])("%s and %s is refused", (first, second) => {
    holds(
      fc.property(affineFrames(9n), (frame) => {
        const refusal = { code: "shared-surface", message: expect.stringContaining("surface") };
        expect(() => contents(jobIn([first, second], frame))).toThrow(expect.objectContaining(refusal));
      }),
      5,
    );
  });
});

describe("a zero equation", () => {
  const withZero = (surface) => {
    const [quadric] = readJob(pair(surface, "1")).problem.surfaces;
    return intersectionModel({ kind: "intersection", surfaces: [MultiPolynomial.ZERO, quadric] });
  };

  it("shares any surface", () => {
    for (const surface of ["x", "x^2", "z-x*y"]) expect(() => withZero(surface)).toThrow(/share a whole surface/);
  });

  it("leaves a real part that is no surface", () => {
    expect(withZero("x^2+y^2").parts.map((part) => part.name)).toEqual(["line"]);
    expect(withZero("x^2+1")).toMatchObject({ parts: [], points: [] });
  });
});

describe("the parametrization of a smooth quartic", () => {
  const quarticOf = (...surfaces) => intersectionModel(readJob(pair(...surfaces)).problem).parts[0];

  it("has a rational denominator and short coefficients for a general pair", () => {
    const bits = 56;
    const monomials = ["x^2", "y^2", "z^2", "x*y", "x*z", "y*z", "x", "y", "z", "1"];
    const coefficient = fc.noBias(fc.bigInt(-(2n ** BigInt(bits)), 2n ** BigInt(bits)));
    const surface = fc.tuple(...monomials.map((monomial) => coefficient.map((c) => `(${c})*${monomial}`)));
    holds(
      fc.property(surface, surface, (first, second) => {
        const quartic = quarticOf(first.join("+"), second.join("+"));
        fc.pre(quartic !== undefined);
        for (const { a, d } of quartic.coordinates) {
          expect(d.field).toBeUndefined();
          expect(a.bits).toBeLessThan(13 * bits);
        }
      }),
      10,
    );
  });

  it("keeps the roots of p apart in doubles when the surfaces nearly touch twice", () => {
    const { p } = quarticOf("(3*x+4*z)^2+(4*x-3*z)^2-25", "y^2+(4*x-3*z)^2-25+1e-40");
    const roots = realRoots(p).map((root) => root.enclose(64).approximate());
    expect(roots).toHaveLength(4);
    for (const i of [1, 2, 3]) expect(roots[i] - roots[i - 1]).toBeGreaterThan(Math.abs(roots[i]) / 100);
  });
});
