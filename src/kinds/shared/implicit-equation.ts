import { commonField } from "../../algebra/field/compositum.js";
import type { NumberField } from "../../algebra/field/number-field.js";
import { clearingFactor, liftedTo, Polynomial } from "../../algebra/field/polynomial.js";
import { fromRows, packed, rowsOf, splitOffContent, unpacked } from "../../algebra/multivariate/bivariate.js";
import { evidentFactors, lcmOf, quotientOf } from "../../algebra/multivariate/gcd.js";
import { MultiPolynomial, type Term } from "../../algebra/multivariate/multivariate.js";
import { type Family, resultant } from "../../algebra/multivariate/resultant.js";
import { gcdOfAll } from "../../algebra/univariate/gcd.js";
import { collapsedFactor } from "../../curves/implicit/arcs/coordinate.js";
import { Implicitizer } from "../../curves/implicit/meeting/implicitize.js";
import type { ImplicitModel } from "../../curves/implicit/model.js";
import type { CurveFunction } from "../../curves/radical/functions/curve-function.js";
import { isPoint, type Model, type Part } from "../../curves/radical/model.js";
import { frames } from "../../space/frame.js";
import { HypertopoError } from "../../support/errors.js";

/** The equation of a plane curve: a square-free polynomial with coprime integer coefficients. */
export interface ImplicitEquation {
  /** Such as `x^3 - y^2 - x`. The first coefficient is positive. */
  equation: string;
  degree: number;
  /** The non-zero terms in the equation's order, with the exponents of x and y and a decimal integer. */
  terms: { x: number; y: number; coefficient: string }[];
  /** Options that were ignored. Absent if there are none. */
  warnings?: string[];
}

/** A model that may bring the factors of its equation, since non-real lines are not among its parts. */
export interface ModelWithEquation extends Model {
  readonly factors?: readonly MultiPolynomial[];
}

/** Σ coefficient(t)·xⁱ·yʲ, which vanishes at the point of a part that has the parameter t. */
type Relation = readonly { readonly i: number; readonly j: number; readonly coefficient: Polynomial }[];

/** The polynomial in z of least degree that vanishes at z = f, by its coefficients, which share no factor. */
function minimalPolynomial(f: CurveFunction): Polynomial[] {
  if (f.b.isZero()) return [f.a.neg(), f.d];
  const coefficients = [f.numerator.norm(), f.a.mul(f.d).scale(-2n), f.d.pow(2)];
  const common = gcdOfAll(coefficients);
  return coefficients.map((coefficient) => coefficient.div(common));
}

/** What ties y to t and x. If x holds s, it is the paper's ξ₂, since s can then be read from x. */
function secondRelation(x: CurveFunction, y: CurveFunction): Relation {
  if (x.b.isZero()) return minimalPolynomial(y).map((coefficient, j) => ({ i: 0, j, coefficient }));
  const coefficients = [y.b.mul(x.a).sub(x.b.mul(y.a)), y.b.mul(x.d).neg(), x.b.mul(y.d)];
  const common = gcdOfAll(coefficients);
  return coefficients.map((coefficient, k) => ({ i: k & 1, j: k >> 1, coefficient: coefficient.div(common) }));
}

/** A multiple of the relation with integer coefficients, in which the field's generator is the third variable. */
function toFamily(relation: Relation, field: NumberField | undefined): Family {
  const lifted = relation.map(({ coefficient }) => (field ? liftedTo(field, coefficient) : coefficient));
  const factor = clearingFactor(lifted);
  const layers = lifted.map((coefficient) => coefficient.scale(factor).layers);
  return Array.from({ length: Math.max(...lifted.map(({ degree }) => degree)) + 1 }, (_, power) =>
    MultiPolynomial.fromTerms(
      relation.flatMap(({ i, j }, n) =>
        layers[n].map((layer, k): Term => ({ exponents: [i, j, k], coefficient: layer[power] ?? 0n })),
      ),
    ),
  );
}

/** The product of the conjugates of f, whose third variable is the field's generator. */
function rationalMultiple(f: MultiPolynomial, field: NumberField | undefined): MultiPolynomial {
  if (field === undefined) return f;
  const stride = f.degreeIn(0) * field.degree + 1;
  const terms = f.terms();
  const layers = Array.from({ length: f.degreeIn(2) + 1 }, (_, k) =>
    packed(MultiPolynomial.fromTerms(terms.filter(({ exponents }) => exponents[2] === k)), stride),
  );
  return unpacked(Polynomial.ofLayers(layers, 1n, field).integerMultiple(), stride);
}

/**
 * A polynomial with the zeros of a part and its conjugates. For fixed x, the roots of the first relation are the
 * parameters of the points above x, so the resultant is a polynomial in x times Π(y − their y). That is a power of the
 * equation, and the factor in x alone is extraneous.
 */
function equationOfPart({ coordinates: [x, y] }: Part): MultiPolynomial {
  const relations = [minimalPolynomial(x).map((coefficient, i) => ({ i, j: 0, coefficient })), secondRelation(x, y)];
  const fields = relations.flat().flatMap(({ coefficient }) => coefficient.field ?? []);
  const field = fields.length > 0 ? fields.reduce(commonField) : undefined;
  const [first, second] = relations.map((relation) => toFamily(relation, field));
  if (first.length === 1) return rationalMultiple(first[0], field);
  const multiple = rationalMultiple(second.length === 1 ? second[0] : resultant(first, second), field);
  return fromRows(splitOffContent(rowsOf(multiple)).primitive);
}

function factorsOf(model: ModelWithEquation | ImplicitModel): readonly MultiPolynomial[] {
  if (model.factors !== undefined) return model.factors;
  if (!("family" in model)) return model.parts.filter((part) => !isPoint(part)).map(equationOfPart);
  const [frame] = frames(2);
  return (model.partsIn(frame) ?? []).flatMap(({ equation, map }) => {
    const moving = quotientOf(equation, collapsedFactor(equation, map));
    return moving.isConstant() ? [] : new Implicitizer(moving, map[0], map[1]).equation();
  });
}

/**
 * The least equation over the rationals that holds on every part of a plane model. It knows nothing of ranges or
 * sides, and leaves out parts that are single points. It is 1 if nothing else is left.
 */
export function squareFreeEquationOf(model: ModelWithEquation | ImplicitModel): MultiPolynomial {
  return factorsOf(model).flatMap(evidentFactors).reduce(lcmOf, MultiPolynomial.ONE).primitive();
}

export function implicitEquationOf(model: ModelWithEquation | ImplicitModel): ImplicitEquation {
  if (model.dimension !== 2) {
    throw new HypertopoError("unsupported", "only a plane curve has one implicit equation, and this curve is in space");
  }
  const product = squareFreeEquationOf(model);
  if (product.isConstant()) {
    throw new HypertopoError("unsupported", "the curve is empty or only points, so it has no implicit equation");
  }
  const sorted = product
    .terms()
    .map(({ exponents: [x, y], coefficient }) => ({ x, y, coefficient }))
    .sort((a, b) => b.x + b.y - (a.x + a.y) || b.x - a.x);
  const sign = sorted[0].coefficient < 0n ? -1n : 1n;
  return {
    equation: product.scale(sign).toString(),
    degree: product.totalDegree(),
    terms: sorted.map(({ x, y, coefficient }) => ({ x, y, coefficient: `${sign * coefficient}` })),
  };
}
