import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { BivariateEvaluator, fromIntegerRows } from "../../src/algebra/enclosure/bivariate-evaluator.js";
import { DenseForm } from "../../src/algebra/enclosure/dense-form.js";
import { add, homogeneousValue, multiply, scale, trimmed } from "../../src/algebra/integer/integer-polynomial.js";
import { Subresultants } from "../../src/algebra/multivariate/subresultants.js";
import { enclosedRoots } from "../../src/algebra/roots/enclosed-roots.js";
import { regularZeros } from "../../src/algebra/systems/regular-zeros.js";
import { Interval } from "../../src/arithmetic/interval.js";
import { readJob } from "../../src/kinds/read-job.js";
import { holds } from "../support/property.js";

const sparse = fc.oneof(fc.constant(0n), fc.bigInt(-3n, 3n), fc.bigInt(-(10n ** 20n), 10n ** 20n));
const row = fc.array(sparse, { maxLength: 4 }).map(trimmed);
const rows = (degree) =>
  fc
    .tuple(
      fc.array(row, { minLength: degree, maxLength: degree }),
      row.filter((r) => r.length > 0),
    )
    .map(([lower, top]) => [...lower, top]);

function determinant(matrix) {
  if (matrix.length === 0) return [1n];
  const minor = (j) => matrix.slice(1).map((line) => line.filter((_, k) => k !== j));
  const term = (entry, j) =>
    entry.length === 0 ? [] : scale(multiply(entry, determinant(minor(j))), j % 2 ? -1n : 1n);
  return matrix[0].map(term).reduce(add);
}

/** The coefficient of s^power in subresultant `index`, by its definition. */
function bySylvester(f, g, index, power) {
  const size = f.length + g.length - 2 - 2 * index;
  const shifts = (p, count) => Array.from({ length: count }, (_, k) => (column) => p[column - (count - 1 - k)] ?? []);
  const columns = [...Array.from({ length: size - 1 }, (_, k) => size + index - 1 - k), power];
  return determinant(
    [...shifts(f, g.length - 1 - index), ...shifts(g, f.length - 1 - index)].map((entry) => columns.map(entry)),
  );
}

describe("subresultants", () => {
  it("are Sylvester's determinants, also where degrees drop by more than one", () => {
    const property = fc.property(fc.oneof(rows(3), rows(4)), fc.oneof(rows(2), rows(3)), fc.nat(1), (f, g, index) => {
      const wanted = Array.from({ length: index + 1 }, (_, power) => bySylvester(f, g, index, power));
      expect(new Subresultants(f, g).whole(index)).toEqual(wanted);
    });
    holds(property, 60);
  });
});

describe("enclosures of polynomials in several variables", () => {
  it("hold the exact value at a point of the box, at every precision", () => {
    const coordinate = fc.integer({ min: -300, max: 300 });
    const property = fc.property(rows(3), coordinate, coordinate, fc.constantFrom(0, 1e-15, 0.1), (f, i, j, radius) => {
      const inT = f.map((r) => homogeneousValue(r, BigInt(i), 128n) * 128n ** BigInt(4 - r.length));
      const exact = Interval.dyadic(homogeneousValue(inT, BigInt(j), 128n), -42);
      const [evaluator, dense] = [new BivariateEvaluator(f), new DenseForm(fromIntegerRows(f), 0)];
      for (const precision of [53, 112]) {
        const box = [i, j].map((n) => new Interval(n / 128, n / 128 + radius, undefined).withPrecision(precision));
        const found = [evaluator.enclose(...box), evaluator.encloseWidely(...box), dense.enclose(box)];
        expect(found.map((range) => range.overlaps(exact))).toEqual([true, true, true]);
      }
    });
    holds(property, 300);
  });
});

describe("roots of enclosed polynomials", () => {
  const ofRoots = (roots) => roots.reduce((f, [top, bottom]) => multiply(f, [-top, bottom]), [1n, 0n, 1n]);
  const blurred = (f) => (precision) => f.map((c) => Interval.fraction(c, 3n, precision));
  const big = 10n ** 40n;

  it("are told apart however close, large or small", () => {
    const roots = [
      [-big, 1n],
      [0n, 1n],
      [1n, big],
      [1n, 1n],
      [big + 1n, big],
    ];
    const found = enclosedRoots(blurred(ofRoots(roots)), 0);
    expect(
      found.map((root) => roots.findIndex(([p, q]) => root.enclose(448).overlaps(Interval.fraction(p, q, 448)))),
    ).toEqual([0, 1, 2, 3, 4]);
  });

  it("include the one double root, beside a close simple one", () => {
    const found = enclosedRoots(
      blurred(
        ofRoots([
          [2n, 7n],
          [2n, 7n],
          [2n * big + 1n, 7n * big],
        ]),
      ),
      1,
    );
    expect(found.map(({ isDouble }) => isDouble)).toEqual([true, false]);
    expect(
      found[0]
        .enclose(448)
        .sub(Interval.fraction(2n, 7n, 448))
        .sizeExponent(),
    ).toBeLessThan(-250);
  });
});

describe("regular zeros", () => {
  const forms = (...equations) =>
    equations.map((equation) => new DenseForm(readJob({ kind: "implicit", equation }).problem.factors[0]));

  it("are all found, and can be refined", () => {
    const zeros = regularZeros(forms("x^2 + y^2 = 0.7", "x*y = 0.3"), { boxes: 1000 });
    expect(zeros).toHaveLength(2);
    const [x, y] = zeros[0].enclose(448);
    expect(
      x
        .mul(y)
        .sub(Interval.fraction(3n, 10n, 448))
        .sizeExponent(),
    ).toBeLessThan(-400);
  });

  it("are not claimed at a tangency, or on the border", () => {
    expect(regularZeros(forms("x^2 + y^2 = 0.6", "x*y = 0.3"), { boxes: 1e5 })).toBeUndefined();
    expect(regularZeros(forms("x^2 + y^2 = 0.09", "x + y = 0.3"), { boxes: 1e5 })).toBeUndefined();
  });
});
