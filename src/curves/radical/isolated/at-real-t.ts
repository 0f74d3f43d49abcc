import type { Polynomial, Scalar } from "../../../algebra/field/polynomial.js";
import type { RealRoot } from "../../../algebra/roots/real-root.js";
import { gcdOfAll } from "../../../algebra/univariate/gcd.js";
import { realRoots, signAt } from "../../../algebra/univariate/roots.js";
import type { Frame } from "../../../space/frame.js";
import { mapped } from "../../../support/lists.js";
import type { ExtendedReal, ParameterValue, Preimage } from "../../../types/result.js";
import { CurveFunction } from "../functions/curve-function.js";
import { HalfBranch } from "../functions/half-branch.js";
import { parametersOf, shownValue } from "../labels/preimage.js";
import type { LonePoint } from "../model.js";
import { type FramedPart, functionsIn } from "../parts/framed-part.js";
import { approximately, FunctionValue } from "../points/value.js";
import { LoneCandidate } from "./candidate.js";

/** The limit of a rational function of t. */
function valueAt(f: CurveFunction, t: RealRoot | undefined): FunctionValue {
  return new FunctionValue(f, new HalfBranch(undefined, t, -1, 0, false));
}

function shown(value: Scalar): ExtendedReal {
  return shownValue(valueAt(CurveFunction.of(value), undefined));
}

export function candidateOf({ coordinates, parameters }: LonePoint, frame: Frame): LoneCandidate {
  const functions = functionsIn(
    frame,
    mapped(coordinates, (value) => CurveFunction.of(value)),
  );
  const preimages: Preimage[] = [];
  if (parameters !== undefined) preimages.push({ t: shown(parameters.t) });
  if (parameters?.s !== undefined) preimages[0].s = shown(parameters.s);
  return new LoneCandidate(
    mapped(functions, (f) => valueAt(f, undefined)),
    preimages,
  );
}

/** (a + b·s)/d at a real t with p(t) < 0, where s = sheet·i·√−p. */
function complexParameter(f: CurveFunction, p: Polynomial, t: RealRoot | undefined, sheet: number): ParameterValue {
  const re = approximately(valueAt(CurveFunction.of(f.a, f.d), t));
  const imaginary = CurveFunction.of(f.b, f.d);
  const square = valueAt(imaginary.mul(imaginary).mul(CurveFunction.of(p.neg())), t);
  const size = Math.sqrt(approximately(square));
  if (!Number.isFinite(re) || !Number.isFinite(size)) return "Infinity";
  if (size === 0) return re;
  return { re, im: sheet * size * square.half.signOf(square.half.germOf(imaginary.factors)) };
}

/** The real points that a part reaches at a real or infinite t where p < 0: there s drops out of every coordinate. */
export function candidatesAtRealT(framed: FramedPart): LoneCandidate[] {
  const { p, functions, prepared } = framed;
  const common = gcdOfAll(mapped(functions, ({ b }) => b));
  if (p === undefined || common.isZero()) return [];
  const parameters: (RealRoot | undefined)[] = realRoots(common).filter(
    (t) => signAt(p, t) < 0 && functions.every(({ d }) => signAt(d, t) !== 0),
  );
  const isRealAtInfinity = ({ a, b, d }: CurveFunction): boolean =>
    a.degree <= d.degree && (b.isZero() || b.degree + p.degree / 2 < d.degree);
  if (p.degree % 2 === 0 && p.sign() < 0 && functions.every(isRealAtInfinity)) parameters.push(undefined);
  const own = parametersOf(prepared.part);
  return mapped(parameters, (t) => {
    const preimages = mapped([1, -1], (sheet) => ({
      part: prepared.index,
      t: complexParameter(own.t, p, t, sheet),
      ...(own.s && { s: complexParameter(own.s, p, t, sheet) }),
    }));
    return new LoneCandidate(
      mapped(functions, ({ a, d }) => valueAt(CurveFunction.of(a, d), t)),
      preimages,
    );
  });
}
