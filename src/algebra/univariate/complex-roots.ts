import { Complex } from "../../arithmetic/complex.js";
import { DOUBLE, Interval, nextPrecision } from "../../arithmetic/interval.js";
import { checkDeadline } from "../../support/deadline.js";
import { Polynomial } from "../field/polynomial.js";
import { complexValueOf } from "./complex-evaluator.js";
import { realRoots } from "./roots.js";

/** Points on the circles near which the roots lie, read from the upper hull of the coefficients' sizes (Bini). */
function startingPoints(f: Polynomial): Complex[] {
  const sizes = f
    .coefficients()
    .map((c) =>
      c.isZero() ? Number.NEGATIVE_INFINITY : c.enclosure.at(Interval.ZERO.withPrecision(64)).sizeExponent(),
    );
  const points: Complex[] = [];
  for (let from = 0; from < f.degree; ) {
    const slope = (to: number): number => (sizes[to] - sizes[from]) / (to - from);
    let to = from + 1;
    for (let i = to; i <= f.degree; i++) if (slope(i) >= slope(to)) to = i;
    const radius = Interval.dyadic(1n, -Math.round(slope(to)));
    for (let k = 0; k < to - from; k++) {
      // A rational point of the circle, since `Math.cos` may differ from one machine to the next.
      const u = (2 * ((k + 0.137 * from + 0.23) % (to - from))) / (to - from);
      const half = 2 * (u % 1) - 1;
      const parts = [1 - half * half, 2 * half].map((part) => Interval.point(part / (1 + half * half)).mul(radius));
      points.push(new Complex(parts[0], parts[1]).signed(u < 1 ? 1 : -1));
    }
    from = to;
  }
  return points;
}

/** Sweeps of Aberth's method before the precision is raised. Nothing rests on its convergence. */
const SWEEPS = 60;

/** The roots with a positive imaginary part of a square-free real polynomial. */
export class UpperRoots {
  readonly count: number;
  private readonly degree: number;
  private readonly value: (t: Complex) => Complex;
  private readonly slope: (t: Complex) => Complex;
  /** Estimates of all the roots. */
  private readonly points: Complex[];
  private boxes: Complex[] | undefined = undefined;
  private precision = 0;

  constructor(polynomial: Polynomial) {
    const f = polynomial.coefficient(0).isZero() ? polynomial.div(Polynomial.T) : polynomial;
    this.degree = f.degree;
    this.count = (f.degree - realRoots(f).length) / 2;
    [this.value, this.slope] = [f, f.derivative()].map(
      (g) => (t: Complex) => complexValueOf(g, t, f.enclosure.magnitude),
    );
    this.points = this.count === 0 ? [] : startingPoints(f);
  }

  /** A box that holds root number `index` and no other, to compute with at `precision` or more. */
  enclose(index: number, precision: number): Complex {
    while (this.boxes === undefined || this.boxes[index].re.precision < precision) {
      this.precision = this.precision === 0 ? DOUBLE : nextPrecision(this.precision);
      this.iterate();
      this.boxes = this.certified() ?? this.boxes;
    }
    return this.boxes[index];
  }

  private iterate(): void {
    const { points, precision } = this;
    let moving = points.map((_, i) => i).filter((i) => points[i].withPrecision(precision).isBounded());
    for (const i of moving) points[i] = points[i].middle(precision);
    for (let sweep = 0; sweep < SWEEPS && moving.length > 0; sweep++) moving = moving.filter((i) => this.step(i));
  }

  /** One Aberth step. False if this precision can do no more for the point. */
  private step(index: number): boolean {
    checkDeadline();
    const { points, precision } = this;
    const point = points[index];
    const [value, slope] = [this.value(point), this.slope(point)];
    if (!value.isBounded() || !slope.isBounded()) return false;
    const isNoise = !value.isNonZero();
    const one = Complex.real(Interval.ONE);
    const inverseStep = slope.middle(precision).div(value.middle(precision)).sub(this.repulsion(index));
    const step = inverseStep.isBounded() ? one.div(inverseStep.middle(precision)) : inverseStep;
    if (!step.isBounded()) return false;
    points[index] = point.sub(step).middle(precision);
    const gained = point.sizeExponent() - step.sizeExponent();
    return !isNoise && gained < precision / 2;
  }

  /** About Σ 1/(z − w) over the other points w. Doubles will do unless w is very near. */
  private repulsion(index: number): Complex {
    const point = this.points[index];
    let [re, im, near] = [0, 0, Complex.ZERO];
    const least = 1e-12 * (point.re.lo * point.re.lo + point.im.lo * point.im.lo) + 1e-200;
    this.points.forEach((other, j) => {
      if (j === index) return;
      const [dx, dy] = [point.re.lo - other.re.lo, point.im.lo - other.im.lo];
      const square = dx * dx + dy * dy;
      if (square > least && square < 1e200) [re, im] = [re + dx / square, im - dy / square];
      else near = near.add(Complex.real(Interval.ONE).div(point.sub(other)));
    });
    return near.add(new Complex(Interval.point(re), Interval.point(im)));
  }

  /**
   * Within degree·|f/f′| of any point there is a root. So `count` disjoint boxes of that size in the upper half-plane
   * hold one each. An earlier box that meets only one of them holds the same root.
   */
  private certified(): Complex[] | undefined {
    const boxes: Complex[] = [];
    const found: Complex[] = [];
    const strays: number[] = [];
    this.points.forEach((point, i) => {
      const distance = this.value(point).div(this.slope(point)).squaredSize().sqrt();
      const box = point.widened(distance.mul(Interval.point(this.degree))).withPrecision(this.precision);
      if (!box.isBounded()) return;
      // Two points may have settled on one root. Throw the second far off, and the others will steer it to a free one.
      if (found.some((other) => other.overlaps(box))) strays.push(i);
      found.push(box);
      const upper = box.im.sign() === -1 ? box.conjugate() : box;
      if (upper.im.sign() === 1 && !boxes.some((other) => other.overlaps(upper))) boxes.push(upper);
    });
    if (boxes.length < this.count) {
      const turn = new Complex(Interval.point(0.9), Interval.point(0.6));
      for (const i of this.precision > 112 ? strays.slice(0, 4) : []) this.points[i] = this.points[i].mul(turn);
      return undefined;
    }
    const matches = this.boxes?.map((earlier) => boxes.filter((box) => box.overlaps(earlier)));
    if (matches === undefined) return boxes.sort((a, b) => a.re.lo - b.re.lo);
    return matches.every((match) => match.length === 1) ? matches.flat() : undefined;
  }
}
