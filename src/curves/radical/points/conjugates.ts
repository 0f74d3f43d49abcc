import { fieldOf } from "../../../algebra/field/compositum.js";
import type { NumberField } from "../../../algebra/field/number-field.js";
import { liftedTo, Polynomial } from "../../../algebra/field/polynomial.js";
import { squareFreePart, withoutRootsOf } from "../../../algebra/integer/integer-gcd.js";
import { type IntegerPolynomial, primitive, scale } from "../../../algebra/integer/integer-polynomial.js";
import {
  type Measured,
  measureOf,
  type Nested,
  type NestedRatio,
  polynomialsOfValues,
} from "../../../algebra/modular/conjugate-values.js";
import { Subresultants } from "../../../algebra/multivariate/subresultants.js";
import type { RealRoot } from "../../../algebra/roots/real-root.js";
import { sizeOf } from "../../../algebra/univariate/modular-field.js";
import { vanishesAt } from "../../../algebra/univariate/roots.js";
import { bitBound, floorSqrt, greater } from "../../../arithmetic/integer.js";
import { mapped } from "../../../support/lists.js";
import { integral } from "../elimination/eliminate.js";
import type { CurveFunction } from "../functions/curve-function.js";
import { Form } from "../functions/form.js";
import type { HalfBranch } from "../functions/half-branch.js";
import { sheetOfZero } from "../functions/zeros.js";

/** Why a point of the parameter curve is special: its t is a root of `equation`, and its s is −sheet·a/b of `form`. */
interface Origin {
  readonly equation: Polynomial;
  /** Undefined where s is 0, or is not used. */
  readonly form?: Form;
  readonly sheet: number;
}

/** The generator as a function of t, at the roots of the norm of f: the common root of f and the modulus. */
function generatorAtRootsOf(f: Polynomial, field: NumberField): NestedRatio {
  const modulus = mapped(field.modulus, (coefficient) => (coefficient === 0n ? [] : [coefficient]));
  const [constant, leading] = new Subresultants(modulus, f.layers).whole(1);
  return { numerator: scale(constant, -1n), denominator: leading };
}

/**
 * Bounds the measure of f's values over the roots of g. At every absolute value, the numerator and d are at most
 * max(1, |t|)^degree, times their `sizeOf` if it is archimedean. Here s counts with half the degree of p, and with the
 * square root of its size; the denominator of p covers what s has of one.
 */
function measureOver(g: IntegerPolynomial, { a, b, d }: Pick<CurveFunction, "a" | "b" | "d">, p: Polynomial): number {
  const degree = Math.max(a.degree, d.degree, b.isZero() ? 0 : b.degree + p.degree / 2);
  const size = greater(sizeOf(d), sizeOf(a) + (floorSqrt(sizeOf(p)) + 1n) * sizeOf(b));
  return degree * measureOf(g) + (g.length - 1) * (bitBound(size) + bitBound(p.denominator));
}

function valuesAt(
  g: IntegerPolynomial,
  origin: Origin,
  functions: readonly CurveFunction[],
  p: Polynomial,
): IntegerPolynomial[] | undefined {
  const { equation, form = new Form(Polynomial.ZERO, Polynomial.ONE, p), sheet } = origin;
  const field = fieldOf([equation, form.a, form.b, p, ...functions.flatMap(({ a, b, d }) => [a, b, d])]);
  const lift = (h: Polynomial): Polynomial => (field === undefined ? h : liftedTo(field, h));
  if (lift(equation).field !== field) return undefined;
  const nested = (h: Polynomial): Nested => (field === undefined ? h.layers[0] : h.layers);
  const cleared = (...forms: Form[]): readonly Form[] =>
    integral(mapped(forms, ({ a, b }) => new Form(lift(a), lift(b), p)));
  const values = mapped(functions, (f): Measured => {
    const [{ a, b }, { a: d }] = cleared(f.numerator, Form.of(f.d));
    return {
      numerator: [nested(a), nested(b)],
      denominator: [nested(d)],
      measure: measureOver(g, { a, b, d }, lift(p)),
    };
  });
  const [{ a, b }] = cleared(form);
  const s = { numerator: nested(a.scale(BigInt(-sheet))), denominator: nested(b) };
  const variables = field === undefined ? [s] : [generatorAtRootsOf(lift(equation), field), s];
  return polynomialsOfValues({ g, variables }, values);
}

interface Orbit extends Origin {
  readonly g: IntegerPolynomial;
  readonly functions: readonly CurveFunction[];
  readonly polynomials: readonly IntegerPolynomial[] | undefined;
}

/** Finds short polynomials for the values of a part's functions, from the equations that gave its places. */
export class Conjugates {
  /** The forms, with coprime a and b, whose zeros are places. */
  readonly forms: Form[] = [];
  private readonly orbits: Orbit[] = [];

  /** `solved` has the polynomials whose roots are places. */
  constructor(private readonly solved: readonly { readonly f: Polynomial }[]) {}

  /** One for each function, all found together. Undefined where elimination does as well, or is the only way. */
  polynomialsAt(half: HalfBranch, functions: readonly CurveFunction[]): Orbit["polynomials"] {
    const { start: t, p = Polynomial.ONE } = half;
    if (t === undefined || t.knownFraction() !== undefined) return undefined;
    const origin = this.originOf(t, half, functions);
    if (origin === undefined || !t.isRootOf(origin.equation.integerMultiple())) return undefined;
    const poles = mapped(functions, ({ d }) => d.integerMultiple());
    if (poles.some((d) => t.isRootOf(d))) return undefined;
    const g = t.polynomial;
    const known = this.orbits.find(
      (orbit) =>
        orbit.g === g &&
        orbit.equation === origin.equation &&
        orbit.form === origin.form &&
        orbit.sheet === origin.sheet &&
        functions.every((f, i) => f === orbit.functions[i]),
    );
    if (known !== undefined) return known.polynomials;
    const polynomials = valuesAt(poles.reduce(withoutRootsOf, squareFreePart(primitive(g))), origin, functions, p);
    this.orbits.push({ ...origin, g, functions, polynomials });
    return polynomials;
  }

  private originOf(
    t: RealRoot,
    { p, isCritical, sheet }: HalfBranch,
    functions: readonly CurveFunction[],
  ): Origin | undefined {
    if (isCritical) return { equation: p as Polynomial, sheet: 0 };
    for (const form of this.forms) {
      const [equation] = form.normFactors();
      const own = vanishesAt(equation, t) ? sheetOfZero(form, t) : 0;
      if (own !== 0) return { equation, form, sheet: own * sheet };
    }
    const equation = this.solved.find((one) => one.f.field !== undefined && vanishesAt(one.f, t))?.f;
    return equation && functions.every(({ b }) => b.isZero()) ? { equation, sheet: 0 } : undefined;
  }
}
