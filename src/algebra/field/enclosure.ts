import type { Ball } from "../../arithmetic/ball.js";
import { bitBound } from "../../arithmetic/integer.js";
import { DOUBLE, Interval, nextPrecision, TINY } from "../../arithmetic/interval.js";
import { mapped, mappedToDoubles } from "../../support/lists.js";
import { Evaluator, encloseInDoubles, magnitudeFor } from "../enclosure/evaluator.js";
import { height, type IntegerPolynomial, trimmed } from "../integer/integer-polynomial.js";
import type { RealRoot } from "../roots/real-root.js";

/** Encloses the values of Σ layers[k](t)·α^k / denominator. */
export class Enclosure {
  /** `scaledAt` divides by 2 to this power, which keeps long coefficients within the range of doubles. */
  readonly magnitude: number;
  private readonly layers: Evaluator[];
  /** The coefficients divided by 2^magnitude. */
  readonly doubles: readonly number[];
  private readonly isPlain: boolean;

  constructor(
    layers: readonly IntegerPolynomial[],
    private readonly denominator: bigint,
    private readonly generator: RealRoot | undefined,
  ) {
    this.layers = mapped(layers, (layer) => new Evaluator(layer));
    this.isPlain = generator === undefined && denominator === 1n;
    if (this.isPlain) {
      this.magnitude = this.layers[0].magnitude;
      this.doubles = this.layers[0].doubles;
      return;
    }
    const count = Math.max(...mapped(layers, (layer) => layer.length));
    const coefficients = Array.from({ length: count }, (_, i) =>
      this.coefficient(trimmed(mapped(layers, (layer) => layer[i] ?? 0n))),
    );
    const size = Math.max(...mapped(coefficients, (coefficient) => coefficient.sizeExponent()));
    this.magnitude = Number.isFinite(size) ? magnitudeFor(size) : 0;
    this.doubles = mappedToDoubles(coefficients, (coefficient) => coefficient.shift(-this.magnitude).approximate());
  }

  /** Sets `ball` to f(t)/2^magnitude. At a point, bits that cancel are won back where that is cheap. */
  setToValue(ball: Ball, t: Interval): Ball {
    ball.setToValue(this.doubles, t);
    return t.lo === t.hi && this.isPlain && ball.isBlurred() ? ball.setTo(this.layers[0].encloseTightly(t.lo)) : ball;
  }

  /** f(t)/2^magnitude, at the precision of `t`. */
  scaledAt(t: Interval): Interval {
    if (t.fine === undefined) return encloseInDoubles(this.doubles, t);
    let sum: Interval | undefined;
    for (let k = this.layers.length - 1; k >= 0; k--) {
      const layer = this.layers[k].enclose(t).shift(this.layers[k].magnitude - this.magnitude);
      sum = sum && this.generator ? sum.mul(this.generator.enclose(t.precision)).add(layer) : layer;
    }
    if (this.denominator === 1n) return sum as Interval;
    return (sum as Interval).mul(Interval.fraction(1n, this.denominator, t.precision));
  }

  /** The leading coefficient, in doubles. */
  leading(): Interval {
    const coefficient = this.doubles[this.doubles.length - 1];
    return Interval.ball(coefficient, 2 * Number.EPSILON * Math.abs(coefficient) + TINY).shift(this.magnitude);
  }

  /** f(t). */
  at(t: Interval): Interval {
    return this.scaledAt(t).shift(this.magnitude);
  }

  /** Σ element[k]·α^k / denominator with 60 right bits, as `Ball.setToValue` needs. */
  private coefficient(element: IntegerPolynomial): Interval {
    if (this.generator === undefined || element.length <= 1) {
      return Interval.fraction(element[0] ?? 0n, this.denominator, 80);
    }
    const evaluator = new Evaluator(element);
    for (let precision = nextPrecision(DOUBLE); ; precision = nextPrecision(precision)) {
      const value = evaluator.enclose(this.generator.enclose(precision)).shift(evaluator.magnitude);
      if (value.widthExponent() < value.sizeExponent() - 64) {
        return value.mul(Interval.fraction(1n, this.denominator, precision));
      }
      const mayBeZero = precision > height(element) + bitBound(this.denominator);
      if (mayBeZero && this.generator.isRootOf(element)) return Interval.ZERO.withPrecision(precision);
    }
  }
}
