import { fromIntegerRows } from "../../../algebra/enclosure/bivariate-evaluator.js";
import { Polynomial } from "../../../algebra/field/polynomial.js";
import type { IntegerPolynomial } from "../../../algebra/integer/integer-polynomial.js";
import { fromRows, rowsOf, splitOffContent } from "../../../algebra/multivariate/bivariate.js";
import { gcdOf } from "../../../algebra/multivariate/gcd.js";
import { MultiPolynomial } from "../../../algebra/multivariate/multivariate.js";
import { Subresultants } from "../../../algebra/multivariate/subresultants.js";
import { RealRoot } from "../../../algebra/roots/real-root.js";
import type { Sign } from "../../../arithmetic/integer.js";
import type { Interval } from "../../../arithmetic/interval.js";
import type { Rational } from "../../../arithmetic/rational.js";
import type { TaylorModel } from "../../../arithmetic/taylor-model.js";
import { mapped } from "../../../support/lists.js";
import { holding } from "../../../support/snapshot.js";
import type { Ratio } from "../model.js";
import { Approach } from "../plane/approach.js";
import type { Slab } from "../plane/decomposition.js";
import { exactZeros, type FibrePoint, fibreOver } from "../plane/fibre.js";
import { bounded, type Infinite, type Place, PlanePolynomial } from "../plane/plane-polynomial.js";
import { Restriction } from "../plane/restriction.js";
import { fractionAt, polynomialOver, Value } from "../plane/value.js";
import { S, T } from "./ratios.js";

function withoutContent(f: MultiPolynomial): PlanePolynomial {
  return new PlanePolynomial(fromRows(splitOffContent(rowsOf(f)).primitive).primitive());
}

/** A rational function N/D on the curve f = 0. Its derivative by t there is velocity/(D²·∂f/∂s). */
export class Coordinate {
  readonly numerator: PlanePolynomial;
  readonly denominator: PlanePolynomial;
  readonly velocity: Restriction;
  /** Set if it is one of the curve's own variables. */
  readonly variable: "t" | "s" | undefined;
  private knownGraph: PlanePolynomial | undefined = undefined;
  private readonly approaches = new Map<Value | Infinite, Approach>();

  constructor(
    private readonly f: PlanePolynomial,
    readonly ratio: Ratio,
    private readonly givenGraph?: () => MultiPolynomial | undefined,
  ) {
    const { numerator: top, denominator: bottom } = ratio;
    this.numerator = new PlanePolynomial(top);
    this.denominator = new PlanePolynomial(bottom);
    const isPlain = bottom.equals(MultiPolynomial.ONE);
    this.variable = isPlain && top.equals(T) ? "t" : isPlain && top.equals(S) ? "s" : undefined;
    const partial = (index: number): MultiPolynomial =>
      top
        .derivative(index)
        .mul(bottom)
        .sub(top.mul(bottom.derivative(index)));
    const velocity =
      this.variable === "t" ? f.ds : new PlanePolynomial(partial(0).mul(f.ds.sparse).sub(partial(1).mul(f.dt.sparse)));
    this.velocity = new Restriction(
      f,
      velocity,
      holding([this], () => this.turnsOfGivenGraph()),
    );
  }

  get hasPoles(): boolean {
    return !this.ratio.denominator.isConstant();
  }

  at(place: Place, precision: number): Interval {
    if (this.variable !== undefined) return place[this.variable].enclose(precision);
    const [t, s] = [place.t.enclose(precision), place.s.enclose(precision)];
    const [top, bottom] = [this.numerator.evaluator, this.denominator.evaluator];
    return top
      .enclose(t, s)
      .div(bottom.enclose(t, s))
      .shift(top.magnitude - bottom.magnitude);
  }

  /** For t and s as functions of one parameter. */
  along(variables: readonly TaylorModel[]): TaylorModel {
    if (this.variable !== undefined) return variables[this.variable === "t" ? 0 : 1];
    const [top, bottom] = [this.numerator.evaluator, this.denominator.evaluator];
    return top.dense
      .along(variables)
      .div(bottom.dense.along(variables))
      .shift(top.magnitude - bottom.magnitude);
  }

  /** Whether it rises or falls with t, at a place inside a slab. Exact. */
  direction(place: Place): Sign {
    return this.variable === "t" ? 1 : ((this.velocity.signAt(place) * this.f.ds.signAt(place)) as Sign);
  }

  /** At a point of the curve where the denominator is not zero. */
  valueAt(t: Value, s: FibrePoint): Value {
    if (this.variable === "t") return t;
    const real =
      this.variable === "s" ? s : bounded(holding([this, t, s], (precision) => this.at({ t, s }, precision)));
    return new Value(
      real,
      holding([this, t, s], () => this.polynomialAt(t.root, s)),
    );
  }

  /** Its limit along a branch toward one end of a slab. That is where a branch of its graph ends. */
  limitAlong(slab: Slab, branch: number, side: 1 | -1): Value | Infinite {
    const end = slab.end(side);
    if (this.variable === "t") return end;
    let limit = (side < 0 ? slab.leftLimits : slab.rightLimits)[branch];
    if (this.variable === undefined) {
      const approach = this.approachTo(end);
      const place = slab.placeOn(branch, slab.near(approach, side));
      limit = approach.limitOf({ enclose: holding([this, place], (precision) => this.at(place, precision)) });
    }
    return typeof limit === "number"
      ? limit
      : new Value(
          limit,
          holding([this, end], () => polynomialOver(this.graph, typeof end === "number" ? end : end.root)),
        );
  }

  /** A polynomial in t and this function that vanishes on the curve, without a factor in t alone. */
  get graph(): PlanePolynomial {
    if (this.variable === "s") return this.f;
    this.knownGraph ??= withoutContent(this.givenGraph?.() ?? this.eliminate());
    return this.knownGraph;
  }

  /**
   * The resultant in s of f and D·v − N, by Newton's interpolation in v. Of two runs of consecutive v, one avoids the
   * value at which the degree in s may drop.
   */
  private eliminate(): MultiPolynomial {
    const { numerator, denominator } = this.ratio;
    const [count, degree] = [this.f.degreeInS + 1, Math.max(numerator.degreeIn(1), denominator.degreeIn(1))];
    if (degree <= 0) return denominator.mul(S).sub(numerator);
    const relationsFrom = (start: number): MultiPolynomial[] =>
      Array.from({ length: count }, (_, k) => denominator.scale(BigInt(start + k)).sub(numerator));
    const start = relationsFrom(0).every((g) => g.degreeIn(1) === degree) ? 0 : count;
    const differences = mapped(relationsFrom(start), (g) =>
      fromIntegerRows([new Subresultants(this.f.rows, g.rows()).resultant]),
    );
    for (let order = 1; order < count; order++) {
      for (let k = count - 1; k >= order; k--)
        differences[k] = differences[k].sub(differences[k - 1]).divideExactly(BigInt(order));
    }
    return differences.reduceRight((sum, difference, k) =>
      sum.mul(S.sub(MultiPolynomial.constant(BigInt(start + k)))).add(difference),
    );
  }

  private approachTo(end: Value | Infinite): Approach {
    const { graph } = this;
    let approach = this.approaches.get(end);
    approach ??= new Approach(
      graph,
      end,
      typeof end === "number" ? exactZeros(graph.atInfinity()) : fibreOver(graph, end.root).points,
    );
    this.approaches.set(end, approach);
    return approach;
  }

  /** A given graph has a far lower degree than the velocity, and its horizontal tangents have the same t. */
  private turnsOfGivenGraph(): IntegerPolynomial | undefined {
    if (this.variable !== undefined || this.givenGraph?.() === undefined) return undefined;
    const { rows, dt } = this.graph;
    const turns = dt.rows.length > 0 ? new Subresultants(rows, dt.rows).resultant : [];
    return turns.length > 0 ? turns : undefined;
  }

  /** On a line where t or s is a fraction, such as the border of a patch, no graph is needed. */
  private polynomialAt(t: RealRoot, s: FibrePoint): IntegerPolynomial {
    const { numerator, denominator } = this;
    const fixedS = fractionAt(this.f, t, s);
    if (fixedS !== undefined)
      return polynomialOver(relationOn(numerator.transposed, denominator.transposed, fixedS), t);
    const fixedT = t.knownFraction();
    if (fixedT === undefined) return polynomialOver(this.graph, t);
    const own = s instanceof RealRoot ? s : new Value(s, () => polynomialOver(this.f, t)).root;
    return polynomialOver(relationOn(numerator, denominator, fixedT), own);
  }
}

/** D·v − N with the first variable of both fixed, as a polynomial in the other and v. */
function relationOn(numerator: PlanePolynomial, denominator: PlanePolynomial, fixed: Rational): PlanePolynomial {
  const [top, bottom] = mapped([numerator, denominator], ({ evaluator }) =>
    Polynomial.ofLayers([evaluator.atFraction(fixed)], fixed.denominator ** BigInt(evaluator.degreeInT)),
  );
  const scale = top.denominator * bottom.denominator;
  return withoutContent(fromRows([top.scale(-scale), bottom.scale(scale)]));
}

/** The factor of an equation on whose zeros a map is constant. */
export function collapsedFactor(equation: MultiPolynomial, map: readonly Ratio[]): MultiPolynomial {
  const f = new PlanePolynomial(equation);
  return map.reduce((common, ratio) => gcdOf(common, new Coordinate(f, ratio).velocity.g.sparse), equation);
}
