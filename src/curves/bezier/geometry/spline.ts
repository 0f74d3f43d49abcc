import { Real } from "../../../algebra/real/real.js";
import { RealPolynomial } from "../../../algebra/real/real-polynomial.js";
import type { Sign } from "../../../arithmetic/integer.js";
import type { Interval } from "../../../arithmetic/interval.js";
import { mapped } from "../../../support/lists.js";
import { type Box, Spot, type Stop, Vector } from "./vector.js";

/** What path data can say of a spline without fitting it. An ellipse's true radii are those given, times `growth`. */
export type Form =
  | { readonly kind: "bezier"; readonly controls: readonly Vector[] }
  | {
      readonly kind: "ellipse";
      readonly radii: readonly [Real, Real];
      readonly growth: Real;
      readonly degrees: number;
      readonly centre: Vector;
    };

const ONE = RealPolynomial.ONE;
const T = RealPolynomial.of([Real.ZERO, Real.ONE]);
const T_LESS_ONE = T.sub(ONE);

/** f(1 − t). */
function mirrored(f: RealPolynomial): RealPolynomial {
  return f.coefficients.reduceRight(
    (sum, term) => RealPolynomial.of([term]).sub(sum.mul(T_LESS_ONE)),
    RealPolynomial.ZERO,
  );
}

/** Divides out the common factor. Handles of no length, which are common, are taken first and keep fractions small. */
function reduced(pair: readonly RealPolynomial[]): RealPolynomial[] {
  const over = (factor: RealPolynomial): RealPolynomial[] => mapped(pair, (f) => f.dividedBy(factor)[0]);
  if (pair.every((f) => f.coefficient(0).sign() === 0)) return reduced(over(T));
  if (pair.every((f) => f.signAt(Real.ONE) === 0)) return reduced(over(T_LESS_ONE));
  const common = pair[0].gcd(pair[1]);
  if (common.degree === 0) return mapped(pair, (f) => f.trimmed());
  return mapped(over(common.scale(Real.ONE.div(common.coefficient(common.degree)))), (f) => f.trimmed());
}

/**
 * A rational curve (x, y)/w that is not a point, for |t| ≤ 1. Its derivative is pace·(dx, dy)/w², where the direction
 * (dx, dy) is nowhere zero, even at a cusp.
 */
export class Core {
  readonly dx: RealPolynomial;
  readonly dy: RealPolynomial;
  readonly pace: RealPolynomial;
  /** The cross product of the direction with its derivative, positive where it turns left as t rises. */
  readonly turning: RealPolynomial;
  private lengthSquared: RealPolynomial | undefined = undefined;

  constructor(
    readonly x: RealPolynomial,
    readonly y: RealPolynomial,
    readonly w = ONE,
    direction?: readonly RealPolynomial[],
  ) {
    const velocity = mapped([x, y], (f) =>
      w === ONE ? f.derivative() : f.derivative().mul(w).sub(f.mul(w.derivative())),
    );
    const parts = direction ?? reduced(velocity);
    this.dx = parts[0];
    this.dy = parts[1];
    const axis = this.dx.degree >= this.dy.degree ? 0 : 1;
    this.pace = velocity[axis] === parts[axis] ? ONE : velocity[axis].dividedBy(parts[axis])[0];
    this.turning = this.dx.mul(this.dy.derivative()).sub(this.dy.mul(this.dx.derivative()));
  }

  get degree(): number {
    return Math.max(this.x.degree, this.y.degree, this.w.degree);
  }

  get directionDegree(): number {
    return Math.max(this.dx.degree, this.dy.degree);
  }

  /** dx² + dy². */
  get norm(): RealPolynomial {
    this.lengthSquared ??= this.dx.mul(this.dx).add(this.dy.mul(this.dy));
    return this.lengthSquared;
  }

  pointAt(t: Real): Vector {
    return new Vector(this.x.at(t), this.y.at(t)).over(this.w.at(t));
  }

  directionAt(t: Real): Vector {
    return new Vector(this.dx.at(t), this.dy.at(t));
  }

  /** It vanishes where the normal passes through `point`. */
  footsOf(point: Vector): RealPolynomial {
    const { x, y, w, dx, dy } = this;
    return w.scale(point.x).sub(x).mul(dx).add(w.scale(point.y).sub(y).mul(dy));
  }

  /** The centres of curvature, which lie at pace·norm/(w²·turning) times the direction, turned left. */
  evolute(): Core {
    const { x, y, w, dx, dy } = this;
    const common = this.pace.gcd(this.turning);
    const pace = this.pace.dividedBy(common)[0];
    const turning = this.turning.dividedBy(common)[0];
    const reach = pace.mul(this.norm);
    const weight = turning.mul(w);
    const normal = [RealPolynomial.ZERO.sub(dy), dx];
    return new Core(x.mul(weight).sub(reach.mul(dy)), y.mul(weight).add(reach.mul(dx)), weight.mul(w), normal);
  }
}

/**
 * A core moved by `distance` to the left of its direction. That covers Béziers, halves of ellipses, their offsets and
 * their evolutes. The tangent at t is parallel to the core's.
 */
export class Spline {
  readonly kind = "spline";
  private readonly stops = new Map<Real, Stop>();
  private cuspPolynomial: RealPolynomial | undefined = undefined;
  private centres: Spline | undefined = undefined;

  /** `family` lists the splines of this core. */
  constructor(
    readonly core: Core,
    readonly form: Form | undefined,
    readonly distance = Real.ZERO,
    private readonly family: Spline[] = [],
  ) {
    family.push(this);
  }

  get isOffset(): boolean {
    return !this.distance.isPlainZero();
  }

  /** One object for each distance, so that offsets that overlap are seen to. */
  offset(distance: Real): Spline {
    const total = this.distance.add(distance);
    return (
      this.family.find((known) => known.distance.compare(total) === 0) ??
      new Spline(this.core, undefined, total, this.family)
    );
  }

  /** 1 if the other is the same curve with the same t, −1 if its parameter is 1 − t, and else 0. */
  likenessTo(other: object): number {
    if (other === this) return 1;
    if (!(other instanceof Spline) || other.core.degree !== this.core.degree) return 0;
    const mine = this.core;
    const theirs = other.core;
    const likeness = [1, -1].find((way) => {
      // Most curves differ already at the start.
      const start = theirs.x.at(way > 0 ? Real.ZERO : Real.ONE);
      const agree = (key: "x" | "y" | "w"): boolean =>
        mine[key].sub(way > 0 ? theirs[key] : mirrored(theirs[key])).trimmed().degree < 0;
      return mine.x.coefficient(0).compare(start) === 0 && agree("x") && agree("y") && agree("w");
    });
    if (likeness === undefined) return 0;
    const side = mine.directionAt(Real.HALF).dot(theirs.directionAt(Real.HALF)).sign();
    return this.distance.compare(other.distance.times(side)) === 0 ? likeness : 0;
  }

  evolute(): Spline {
    const [first] = this.family;
    first.centres ??= new Spline(this.core.evolute(), undefined);
    return first.centres;
  }

  pointAt(t: Real): Vector {
    const point = this.core.pointAt(t);
    return this.isOffset ? point.plus(this.core.directionAt(t).unit().turned(1).scaled(this.distance)) : point;
  }

  /** The same object for the same `t`. The caller may give the `spot`, if it has one. */
  stopAt(t: Real, spot?: Spot): Stop {
    let stop = this.stops.get(t);
    if (stop === undefined || (spot !== undefined && spot !== stop.spot)) {
      stop = { spot: spot ?? Spot.at(this.pointAt(t)), t };
      this.stops.set(t, stop);
    }
    return stop;
  }

  /** The points over t, computed at its precision. */
  enclose(t: Interval): Box {
    const { core } = this;
    let x = core.x.enclose(t);
    let y = core.y.enclose(t);
    if (core.w !== ONE) {
      const w = core.w.enclose(t);
      x = x.div(w);
      y = y.div(w);
    }
    if (!this.isOffset) return [x, y];
    const dx = core.dx.enclose(t);
    const dy = core.dy.enclose(t);
    const reach = this.distance.enclose(t.precision).div(dx.mul(dx).add(dy.mul(dy)).sqrt());
    return [x.sub(reach.mul(dy)), y.add(reach.mul(dx))];
  }

  /** About x + slant·y at t. It proves nothing. */
  approximateAlong(t: number, slant: number): number {
    const { core } = this;
    const along = (core.x.approximate(t) + slant * core.y.approximate(t)) / core.w.approximate(t);
    if (!this.isOffset) return along;
    const dx = core.dx.approximate(t);
    const dy = core.dy.approximate(t);
    return along + (this.distance.approximate() * (slant * dx - dy)) / Math.sqrt(dx * dx + dy * dy);
  }

  /** The derivative is (pace/w² − distance·turning/norm^(3/2)) times the direction. This is that factor's sign. */
  speedSignAt(t: Real): Sign {
    const { pace, turning, w, norm } = this.core;
    if (!this.isOffset) return pace.signAt(t);
    const squared = norm.at(t);
    const weight = w.at(t);
    const pull = this.distance.mul(turning.at(t)).mul(weight).mul(weight);
    return pace.at(t).mul(squared).mul(squared.sqrt()).compare(pull);
  }

  /** It vanishes wherever the derivative does, and wherever that of the offset on the other side does. */
  cusps(): RealPolynomial {
    const { pace, turning, w, norm } = this.core;
    if (this.cuspPolynomial === undefined) {
      const push = norm.mul(pace);
      const pull = turning.mul(w).mul(w).scale(this.distance);
      this.cuspPolynomial = push.mul(push).mul(norm).sub(pull.mul(pull));
    }
    return this.cuspPolynomial;
  }
}
