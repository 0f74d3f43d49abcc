import { Polynomial } from "../../../algebra/field/polynomial.js";
import { polynomialGcd, withoutCommonFactor } from "../../../algebra/univariate/gcd.js";
import { mapped } from "../../../support/lists.js";
import type { CurveFunction } from "../functions/curve-function.js";
import { Form } from "../functions/form.js";
import { type FormPolynomial, trimmedForms } from "./subresultants.js";

/** A parameter curve with a map to the plane. Neither coordinate is constant. */
export interface PlaneMap {
  readonly p: Polynomial | undefined;
  readonly coordinates: readonly CurveFunction[];
}

/**
 * Two equations in u that hold whenever `target` maps a point over u to (X, Y): the paper's ξ₁ and ξ₂ without their
 * common factors. X is the coordinate `primary` and Y is the other.
 */
export interface FibreSystem {
  readonly primary: number;
  /** The coefficients of 1, X and perhaps X². */
  readonly first: readonly Polynomial[];
  /** The coefficients of 1, X and Y. */
  readonly second: readonly Polynomial[];
  /** The points of the curve that one solution u stands for: 2 if the map ignores s. */
  readonly sheets: number;
}

export function fibreSystem({ p, coordinates }: PlaneMap, preferred = 0): FibreSystem {
  const usesS = mapped(coordinates, (f) => !f.b.isZero());
  const primary = usesS[preferred] || !usesS[1 - preferred] ? preferred : 1 - preferred;
  const [x, y] = [coordinates[primary], coordinates[1 - primary]];
  const second = usesS[1 - primary]
    ? withoutCommonFactor([x.b.mul(y.a).sub(y.b.mul(x.a)), y.b.mul(x.d), x.b.mul(y.d).neg()])
    : [y.a.neg(), Polynomial.ZERO, y.d];
  return { primary, first: x.equation, second, sheets: p !== undefined && !usesS[primary] ? 2 : 1 };
}

export function degreeInU(equation: readonly Polynomial[]): number {
  return Math.max(...mapped(equation, (coefficient) => coefficient.degree));
}

function substituted(equation: readonly Polynomial[], monomials: readonly Form[]): Form[] {
  const forms = Array.from({ length: degreeInU(equation) + 1 }, (_, i) =>
    equation.reduce((sum, f, k) => sum.add(monomials[k].times(f.coefficient(i))), Form.ZERO),
  );
  return trimmedForms(forms);
}

/** f/(u − t), which must be exact. */
export function withoutDiagonal(f: FormPolynomial): Form[] {
  const quotient = f.slice(1);
  for (let i = quotient.length - 2; i >= 0; i--) quotient[i] = quotient[i].add(quotient[i + 1].times(Polynomial.T));
  return quotient;
}

export interface PartnerEquations {
  readonly equations: readonly [FormPolynomial, FormPolynomial];
  /** The second equation lost its leading term, so the resultant misses partners at u = ∞. */
  readonly losesInfinity: boolean;
}

/** The system at the point that `source` maps (t, s) to. If source and target are one, the solution u = t is dropped. */
export function partnerEquations(source: PlaneMap, system: FibreSystem, isSelf: boolean): PartnerEquations {
  const [x, y] = [source.coordinates[system.primary], source.coordinates[1 - system.primary]];
  const powers =
    system.first.length === 2
      ? [Form.of(x.d), x.numerator]
      : [Form.of(x.d.pow(2)), x.numerator.times(x.d), x.numerator.mul(x.numerator)];
  const common = polynomialGcd(x.d, y.d);
  const [forX, forY] = [y.d.div(common), x.d.div(common)];
  const first = substituted(system.first, powers);
  const second = substituted(system.second, [Form.of(x.d.mul(forX)), x.numerator.times(forX), y.numerator.times(forY)]);
  return {
    equations: isSelf ? [withoutDiagonal(first), withoutDiagonal(second)] : [first, second],
    losesInfinity: second.length <= degreeInU(system.second),
  };
}
