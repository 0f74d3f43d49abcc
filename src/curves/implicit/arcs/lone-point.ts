import { Polynomial, type Scalar } from "../../../algebra/field/polynomial.js";
import { toRational } from "../../../arithmetic/exact.js";
import { Interval } from "../../../arithmetic/interval.js";
import type { Frame } from "../../../space/frame.js";
import { mapped } from "../../../support/lists.js";
import { realOf } from "../local/germ.js";
import { Value } from "../plane/value.js";
import { Knot } from "./knot.js";

/** A matrix with dyadic entries, times a point. */
export function transformed(matrix: Frame["rows"], point: readonly Scalar[]): Scalar[] {
  const term = (entry: number, k: number): Scalar => point[k].scale(toRational(Interval.point(entry)));
  return mapped(matrix, (row) => row.reduce((sum, entry, k) => sum.add(term(entry, k)), Polynomial.ZERO));
}

/** For a point in the frame's coordinates. */
export function knotOfScalars(point: readonly Scalar[], frame: Frame): Knot {
  const all = frame.isSheared ? [...point, ...transformed(frame.inverse, point)] : point;
  return new Knot(mapped(all, (value) => new Value(realOf(value), () => Polynomial.T.sub(value).integerMultiple())));
}
