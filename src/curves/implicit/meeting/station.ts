import { DOUBLE, type Interval, nextPrecision } from "../../../arithmetic/interval.js";
import { mapped } from "../../../support/lists.js";
import type { ImplicitArc } from "../arcs/arc.js";
import { Knot } from "../arcs/knot.js";
import type { ImplicitPiece } from "../arcs/sample.js";
import type { Real } from "../plane/plane-polynomial.js";
import { polynomialOver, Value } from "../plane/value.js";
import type { Shadows } from "./shadows.js";

/** The point of an arc at which x has a value strictly between those of its ends. */
export function knotAt(arc: ImplicitArc, x: Value, shadows: Shadows): Knot {
  let piece: ImplicitPiece = arc.whole;
  function narrowed(read: (piece: ImplicitPiece) => Interval): Real {
    const enclose = (precision: number): Interval => {
      const target = x.enclose(nextPrecision(precision));
      const size = target.sign() === undefined ? 0 : target.sizeExponent();
      const goal = Math.max(size - (precision === DOUBLE ? 36 : precision - 16), target.widthExponent() + 4);
      const aim = precision === DOUBLE && target.coarse().isBounded() ? target.coarse() : target;
      while (piece.range(0).widthExponent() > goal) piece = piece.toward(0, aim);
      for (const end of [piece.left, piece.right])
        while (end.precision < precision && end.point === undefined) end.sharpen();
      const range = read(piece);
      return range.isBounded() ? range.withPrecision(precision) : enclose(nextPrecision(precision));
    };
    return { enclose };
  }
  const { track } = arc;
  const values = mapped(track.coordinates, (_, axis) =>
    axis === 0
      ? x
      : new Value(
          narrowed((own) => own.range(axis)),
          () => polynomialOver(shadows.of(track, axis), x.root),
        ),
  );
  const t = narrowed(({ left, right }) => left.t.hull(right.t));
  const s = narrowed(({ left, right }) => left.s.hull(right.s));
  return Object.assign(new Knot(values, track, { t, s }), { isCut: true });
}

/** −1 or 1 if x is left or right of an end's, and 0 if it is that. */
export function compareToEnd(x: Value, end: Knot): number {
  const [own] = end.values;
  return typeof own === "number" ? -own : x.compare(own);
}
