import type { Polynomial } from "../../../algebra/field/polynomial.js";
import type { RealRoot } from "../../../algebra/roots/real-root.js";
import { Interval } from "../../../arithmetic/interval.js";
import type { Place } from "../../../drawing/curve.js";
import { toExtendedReal } from "../../../drawing/numbers.js";
import type { ExtendedReal, Preimage } from "../../../types/result.js";
import type { RadicalSample } from "../arcs/sample.js";
import type { Breakpoint } from "../arcs/stretch.js";
import type { RadicalPiece } from "../arcs/trial-parameters.js";
import { CurveFunction } from "../functions/curve-function.js";
import { Limit } from "../functions/limit.js";
import type { Part } from "../model.js";
import type { PreparedPart } from "../parts/prepared-part.js";
import { bounded, tightly, type Value } from "../points/value.js";

/** Parameters as results show them, which are close approximations, and as places, which are enclosures. */

export function shownValue(value: Pick<Value, "enclose">): ExtendedReal {
  return toExtendedReal(tightly(value));
}

/** The given part's own t. */
export function shownParameter(prepared: PreparedPart, t: RealRoot): ExtendedReal {
  return shownValue({ enclose: (precision) => prepared.givenParameter(t.enclose(precision)) });
}

export function parametersOf({ parameters, p }: Part): { t: CurveFunction; s?: CurveFunction } {
  return parameters ?? { t: CurveFunction.T, s: p && CurveFunction.s(p) };
}

function preimage({ part, index }: PreparedPart, enclose: (f: CurveFunction) => Interval): Preimage {
  const { t, s } = parametersOf(part);
  const shown: Preimage = { part: index, t: toExtendedReal(enclose(t)) };
  if (s !== undefined) shown.s = toExtendedReal(enclose(s));
  return shown;
}

export function preimageAt({ part, half }: Breakpoint): Preimage {
  return preimage(part.prepared, (f) => tightly(new Limit(f.factors, half)));
}

/** For a sample that is no end. It may be sharpened. */
export function preimageInside(sample: RadicalSample): Preimage {
  // A parameter may have a pole or a base point just here, so the precision cannot rise for ever.
  const enough = 16 * sample.precision;
  return preimage(sample.arc.part.prepared, (f) => {
    for (; ; sample.sharpen()) {
      const value = sample.enclose(f.factors);
      const isTight = value.isBounded() && value.widthExponent() <= Math.max(value.sizeExponent(), 0) - 40;
      if (isTight || sample.precision > enough) return value;
    }
  });
}

function place(part: Part, enclose: (f: CurveFunction) => Interval): Place {
  const { t, s } = parametersOf(part);
  return { t: enclose(t), s: s && enclose(s) };
}

export function placeAt({ part, half }: Breakpoint, precision: number): Place {
  return place(part.prepared.part, (f) => bounded(new Limit(f.factors, half), precision));
}

export function placeAlong({ left, right }: RadicalPiece): Place {
  const { part, sheet } = left.arc;
  const t = left.t.hull(right.t);
  const s = part.p?.enclosure.at(t).sqrt().signed(sheet) ?? Interval.ZERO;
  const at = (f: Polynomial): Interval => (f.isZero() ? Interval.ZERO : f.enclosure.at(t));
  return place(part.prepared.part, ({ a, b, d }) =>
    t.isBounded() ? at(a).add(at(b).mul(s)).div(at(d)) : Interval.WHOLE,
  );
}

/** For the parameters of a lone point, which come from `tightly`. Complex ones have no place. */
export function placesAround({ t, s }: Preimage): Place[] {
  if (typeof t === "object" || typeof s === "object") return [];
  const around = (shown: ExtendedReal): Interval =>
    typeof shown === "number" ? Interval.ball(shown, 2 ** -36 * Math.max(1, Math.abs(shown))) : Interval.WHOLE;
  return [
    {
      t: t === "Infinity" || t === "-Infinity" ? Interval.point(Number(t)) : around(t),
      s: s === undefined ? s : around(s),
    },
  ];
}
