import { DOUBLE, type Interval, nextPrecision } from "../arithmetic/interval.js";
import { CurveFunction } from "../curve/curve-function.js";
import { scaledRoot } from "../curve/form.js";
import { Limit } from "../curve/limit.js";
import type { Part } from "../curve/model.js";
import { approximately } from "../curve/value.js";
import type { ExtendedReal, Preimage } from "../result.js";
import type { Arc, ArcEnd } from "./arc.js";
import type { PreparedPart } from "./prepared-part.js";

/** Parameters as results show them. They are close approximations, and no decision rests on them. */

export function extendedReal(value: number): ExtendedReal {
  if (Number.isFinite(value)) return value + 0;
  return value < 0 ? "-Infinity" : "Infinity";
}

export function parametersOf({ parameters, p }: Part): { t: CurveFunction; s?: CurveFunction } {
  return parameters ?? { t: CurveFunction.T, s: p && CurveFunction.s(p) };
}

function preimage({ part, index }: PreparedPart, evaluate: (f: CurveFunction) => number): Preimage {
  const { t, s } = parametersOf(part);
  const shown: Preimage = { part: index, t: extendedReal(evaluate(t)) };
  if (s !== undefined) shown.s = extendedReal(evaluate(s));
  return shown;
}

export function preimageAtEnd({ knot, half }: Pick<ArcEnd, "knot" | "half">): Preimage {
  return preimage(knot.track.prepared, (f) => approximately(new Limit(f.factors, half)));
}

/** For a dyadic t inside the arc's interval. */
export function preimageInside({ track, sheet }: Arc, t: Interval): Preimage {
  return preimage(track.prepared, (f) => {
    // A parameter may have a pole or a base point just here, so the precision cannot rise for ever.
    for (let precision = Math.max(DOUBLE, t.precision); ; precision = nextPrecision(precision)) {
      const at = t.withPrecision(precision);
      const value = f.factors.at(at, scaledRoot(track.p, at, sheet));
      const isTight = value.widthExponent() <= Math.max(value.sizeExponent(), 0) - 40;
      if (value.isBounded() && isTight) return value.plainest();
      if (precision > 16 * t.precision) return value.isBounded() ? value.plainest() : Number.POSITIVE_INFINITY;
    }
  });
}
