import type { RealRoot } from "../../../algebra/roots/real-root.js";
import type { Interval } from "../../../arithmetic/interval.js";
import { toExtendedReal } from "../../../drawing/numbers.js";
import type { ExtendedReal, Preimage } from "../../../types/result.js";
import type { RadicalSample } from "../arcs/sample.js";
import type { Breakpoint } from "../arcs/stretch.js";
import { CurveFunction } from "../functions/curve-function.js";
import { Limit } from "../functions/limit.js";
import type { Part } from "../model.js";
import type { PreparedPart } from "../parts/prepared-part.js";
import { tightly, type Value } from "../points/value.js";

/** Parameters as results show them. They are close approximations, and no decision rests on them. */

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
