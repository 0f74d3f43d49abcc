import type { ExtendedReal, Preimage } from "../../../types/result.js";
import { CurveFunction } from "../functions/curve-function.js";
import { Limit } from "../functions/limit.js";
import type { Part } from "../model.js";
import type { ArcEnd } from "./arc.js";
import type { PreparedPart } from "./prepared-part.js";
import type { Sample } from "./sample.js";
import { approximately } from "./value.js";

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

/** For a sample that is no end. It may be sharpened. */
export function preimageInside(sample: Sample): Preimage {
  // A parameter may have a pole or a base point just here, so the precision cannot rise for ever.
  const enough = 16 * sample.precision;
  return preimage(sample.arc.track.prepared, (f) => {
    for (; ; sample.sharpen()) {
      const value = sample.enclose(f.factors);
      const isTight = value.widthExponent() <= Math.max(value.sizeExponent(), 0) - 40;
      if (value.isBounded() && isTight) return value.plainest();
      if (sample.precision > enough) return value.isBounded() ? value.plainest() : Number.POSITIVE_INFINITY;
    }
  });
}
