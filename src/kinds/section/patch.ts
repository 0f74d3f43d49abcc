import { clearingFactor } from "../../algebra/field/polynomial.js";
import { fromRows } from "../../algebra/multivariate/bivariate.js";
import { MultiPolynomial } from "../../algebra/multivariate/multivariate.js";
import { DOUBLE, Interval } from "../../arithmetic/interval.js";
import { Rational } from "../../arithmetic/rational.js";
import { encloseInSpace } from "../../curves/implicit/meeting/carrier.js";
import type { Fraction } from "../../input/exact.js";
import { mapped } from "../../support/lists.js";
import { bezierCoordinate, powerCoefficients } from "../shared/bezier.js";
import type { Patch } from "./job.js";

/** The coordinates of a patch as functions of t and s. */
export function patchSurface({ net, weights }: Patch): Fraction[] {
  const homogeneous = mapped(net, (row, i) =>
    mapped(row, (point, j) =>
      weights ? [...mapped(point, (entry) => entry.mul(weights[i][j])), weights[i][j]] : [...point, Rational.ONE],
    ),
  );
  const curvesInT = mapped(net[0], (_, j) => mapped(homogeneous, (row) => row[j]));
  const all = mapped([0, 1, 2, 3], (axis) =>
    powerCoefficients(mapped(curvesInT, (points) => bezierCoordinate(points, axis))),
  );
  return mapped(all.slice(0, 3), (rows) => {
    const factor = clearingFactor([...rows, ...all[3]]);
    const [numerator, denominator] = mapped([rows, all[3]], (own) => fromRows(mapped(own, (row) => row.scale(factor))));
    return { numerator, denominator };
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
