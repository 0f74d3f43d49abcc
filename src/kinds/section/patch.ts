import { fromIntegerRows } from "../../algebra/enclosure/bivariate-evaluator.js";
import { MultiPolynomial } from "../../algebra/multivariate/multivariate.js";
import { gcd, lcm } from "../../arithmetic/integer.js";
import { DOUBLE, Interval } from "../../arithmetic/interval.js";
import { Rational } from "../../arithmetic/rational.js";
import { encloseInSpace } from "../../curves/implicit/meeting/carrier.js";
import type { Fraction } from "../../input/exact.js";
import { mapped } from "../../support/lists.js";

import type { Patch } from "./job.js";

/** The coefficients of Σ controls[i]·Bᵢ in powers: forward differences times binomials. */
function inPowers(controls: readonly bigint[]): bigint[] {
  const differences = controls.slice();
  for (let order = 1; order < controls.length; order++) {
    for (let k = controls.length - 1; k >= order; k--) differences[k] -= differences[k - 1];
  }
  for (let [k, binomial] = [0, 1n]; k < controls.length; k++) {
    differences[k] *= binomial;
    binomial = (binomial * BigInt(controls.length - 1 - k)) / BigInt(k + 1);
  }
  return differences;
}

/** Σ values[i][j]·Bᵢ(t)·Bⱼ(s), as a polynomial over a whole number. */
function blend(values: readonly (readonly Rational[])[]): { polynomial: MultiPolynomial; divisor: bigint } {
  const divisor = values
    .flat()
    .reduce((all, { denominator }) => (all % denominator === 0n ? all : lcm(all, denominator)), 1n);
  const inS = mapped(values, (row) =>
    inPowers(mapped(row, ({ numerator, denominator }) => numerator * (divisor / denominator))),
  );
  return { polynomial: fromIntegerRows(mapped(inS[0], (_, j) => inPowers(mapped(inS, (row) => row[j])))), divisor };
}

/** The coordinates of a patch as functions of t and s. */
export function patchSurface({ net, weights }: Patch): Fraction[] {
  const weight = blend(weights ?? [[Rational.ONE]]);
  return mapped([0, 1, 2], (axis) => {
    const own = blend(
      mapped(net, (row, i) => mapped(row, (point, j) => (weights ? point[axis].mul(weights[i][j]) : point[axis]))),
    );
    const [numerator, denominator] = [own.polynomial.scale(weight.divisor), weight.polynomial.scale(own.divisor)];
    const common = gcd(numerator.content(), denominator.content());
    return { numerator: numerator.divideExactly(common), denominator: denominator.divideExactly(common) };
  });
}

/** The four sides of the unit square. Two borders with one name have the same control points, in some direction. */
export function bordersOf({ net, weights }: Patch): { line: MultiPolynomial; name(): string }[] {
  return [0, 1].flatMap((axis) =>
    mapped([0, -1], (end) => ({
      line: MultiPolynomial.variable(axis).add(MultiPolynomial.constant(BigInt(end))),
      name(): string {
        const labels = mapped(net, (row, i) => mapped(row, (point, j) => `${point} ${weights?.[i][j] ?? 1}`));
        const border = axis === 0 ? (labels.at(end) as string[]) : mapped(labels, (row) => row.at(end));
        return [border.join(";"), border.toReversed().join(";")].sort()[0];
      },
    })),
  );
}

function enclosed(entry: Rational): Interval {
  const [top, bottom] = [Number(entry.numerator), Number(entry.denominator)];
  const isShort = Number.isSafeInteger(top) && Number.isSafeInteger(bottom);
  return isShort
    ? Interval.point(top).div(Interval.point(bottom))
    : Interval.fraction(entry.numerator, entry.denominator, DOUBLE);
}

/** True proves that a surface misses a patch, which lies in the convex hull of its control points. */
export function misses(surface: MultiPolynomial, { net }: Patch): boolean {
  const points = mapped(net.flat(), (point) => mapped(point, enclosed));
  const box = points.reduce((all, point) => mapped(all, (range, axis) => range.hull(point[axis])));
  if (encloseInSpace(surface, box).sign() !== undefined) return true;
  if (surface.totalDegree() > 1) return false;
  const first = encloseInSpace(surface, points[0]).sign();
  return first !== undefined && points.every((point) => encloseInSpace(surface, point).sign() === first);
}
