import type { Interval } from "../../../arithmetic/interval.js";
import { HypertopoError } from "../../../support/errors.js";
import { mapped } from "../../../support/lists.js";
import { Knot } from "../arcs/knot.js";
import type { Track } from "../arcs/track.js";
import { type Column, Decomposition } from "../plane/decomposition.js";
import type { FibrePoint } from "../plane/fibre.js";
import type { PlanePolynomial, Real } from "../plane/plane-polynomial.js";
import { polynomialOver, Value } from "../plane/value.js";
import type { Carrier } from "./carrier.js";
import type { Shadows } from "./shadows.js";

/** The real zeros of an equation that lie on no real branch. */
function solitaryZeros(curve: PlanePolynomial): { column: Column; y: FibrePoint }[] {
  const { columns, slabs } = new Decomposition(curve);
  return columns.flatMap((column, i) => {
    const reached = [...slabs[i].rightLimits, ...slabs[i + 1].leftLimits];
    return column.critical.flatMap((y) => (reached.includes(y) ? [] : { column, y }));
  });
}

/** A coordinate that is never compared exactly. */
function derived(enclose: Real["enclose"]): Value {
  return new Value({ enclose }, () => {
    throw new RangeError("a derived coordinate has no polynomial");
  });
}

/**
 * The isolated points of a track's image, which mostly have complex parameters. In the plane they are the solitary
 * zeros of its equation. `known` are the lone points with real parameters.
 */
export function conjugatePoints(
  track: Track,
  shadows: Shadows,
  carrier: Carrier | undefined,
  known: readonly Knot[],
): Knot[] {
  const { frame } = track;
  const curve = shadows.of(track, 1);
  const zeros = curve.degreeInS > 0 ? solitaryZeros(curve) : [];
  if (frame.dimension === 3 && !carrier?.isGraph) {
    const unknown = zeros.filter(({ column }) =>
      known.every(({ values }) => column.t.compare(values[0] as Value) !== 0),
    );
    const others =
      unknown.length > 0
        ? new Decomposition(shadows.of(track, 2)).columns.filter(({ critical }) => critical.length > 0)
        : [];
    if (unknown.every(({ column }) => others.every(({ t }) => t.compare(column.t) !== 0))) return [];
    const cause =
      "this space curve may have an isolated point with complex parameters, which cannot be proved; decline isolated points";
    throw new HypertopoError("unsupported", cause, { field: "isolated" });
  }
  return mapped(zeros, ({ column, y }) => {
    const values = [column.t, new Value(y, () => polynomialOver(curve, column.t.root))];
    if (carrier !== undefined)
      values.push(derived((bits) => carrier.heightOver(column.t.enclose(bits), y.enclose(bits))));
    const inJob = (axis: number): Value =>
      derived((bits) => frame.boxToJob(mapped(values, (value): Interval => value.enclose(bits)))[axis]);
    const all = frame.isSheared ? [...values, ...mapped(values, (_, axis) => inJob(axis))] : values;
    return Object.assign(new Knot(all, track), { isCut: true });
  });
}
