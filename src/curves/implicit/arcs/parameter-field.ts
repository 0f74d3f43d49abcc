import { RealRoot } from "../../../algebra/roots/real-root.js";
import type { Interval } from "../../../arithmetic/interval.js";
import { mapped } from "../../../support/lists.js";
import { PlanePolynomial } from "../plane/plane-polynomial.js";
import { Restriction } from "../plane/restriction.js";
import type { Coordinate } from "./coordinate.js";
import { type Box, type Field, sizesOf, slopesOfSizes } from "./slopes.js";

/** The inflections are found exactly once this many tests in boxes have failed, if there are at most so many of them. */
const PATIENCE = 400;
const MOST_INFLECTIONS = 700;

/** Sums and products, of polynomials or of their enclosures. */
interface Ring<T> {
  add(other: T): T;
  sub(other: T): T;
  mul(other: T): T;
}

/** The direction of a track's image as a function of t and s. A slope is velocityᵧ·Dₓ²/(velocityₓ·Dᵧ²). */
export class ParameterField implements Field {
  private readonly failures = [0, 0, 0];
  private readonly inflections: (readonly RealRoot[] | undefined)[] = [];

  constructor(
    private readonly f: PlanePolynomial,
    private readonly coordinates: readonly Coordinate[],
  ) {}

  slopesIn([t, s]: Box, axis: number, sign: number, isWide: boolean): Interval {
    const [x, y] = [this.coordinates[0], this.coordinates[axis]];
    let magnitude = 0;
    const powerOf = ({ evaluator }: PlanePolynomial, power: number): Interval => {
      magnitude += power * evaluator.magnitude;
      return sizesOf(isWide ? evaluator.encloseWidely(t, s) : evaluator.enclose(t, s)).pow(Math.abs(power));
    };
    let [rise, run] = [powerOf(y.velocity.g, 1), powerOf(x.velocity.g, -1)];
    if (!x.ratio.denominator.equals(y.ratio.denominator)) {
      [rise, run] = [rise.mul(powerOf(x.denominator, 2)), run.mul(powerOf(y.denominator, -2))];
    }
    return slopesOfSizes(rise, run, magnitude).signed(sign);
  }

  /** Boxes fail where another branch is close, as it may be all along an arc. */
  isConvexIn([t, s]: Box, axis: number): boolean {
    const known = this.inflections[axis];
    if (known !== undefined) return known.every((root) => !root.enclose(t.precision).overlaps(t));
    const isLong = this.f.evaluator.magnitude > 0;
    const over = (g: PlanePolynomial): Interval => {
      const range = g.evaluator.encloseWidely(t, s);
      return (isLong || g.evaluator.magnitude > 0 ? range.withPrecision(64) : range).shift(g.evaluator.magnitude);
    };
    if (this.bend(axis, over).sign() !== undefined) return true;
    if (++this.failures[axis] === PATIENCE) this.inflections[axis] = this.findInflections(axis);
    return false;
  }

  /** A multiple of the slope's derivative along the curve, by a factor that is zero at no inner point of an arc. */
  private bend<T extends Ring<T>>(axis: number, read: (g: PlanePolynomial) => T): T {
    const [x, y] = [this.coordinates[0], this.coordinates[axis]];
    const [ft, fs] = [read(this.f.dt), read(this.f.ds)];
    /** The logarithmic derivative of b/a along the curve, as a numerator and a denominator. */
    const drift = (a: PlanePolynomial, b: PlanePolynomial): T[] => {
      const [first, second] = [read(a), read(b)];
      const [firstChange, secondChange] = mapped([a, b], (g) => read(g.dt).mul(fs).sub(read(g.ds).mul(ft)));
      return [secondChange.mul(first).sub(firstChange.mul(second)), first.mul(second)];
    };
    const [top, bottom] = drift(x.velocity.g, y.velocity.g);
    if ((!x.hasPoles && !y.hasPoles) || x.ratio.denominator.equals(y.ratio.denominator)) return top;
    const [poleTop, poleBottom] = drift(y.denominator, x.denominator);
    return top.mul(poleBottom).add(poleTop.add(poleTop).mul(bottom));
  }

  private findInflections(axis: number): readonly RealRoot[] | undefined {
    const { f, coordinates } = this;
    const degreeOf = (g: PlanePolynomial): number => g.sparse.totalDegree();
    const degree = degreeOf(f) + degreeOf(coordinates[0].velocity.g) + degreeOf(coordinates[axis].velocity.g);
    if (degreeOf(f) * degree > MOST_INFLECTIONS) return undefined;
    const { abscissae } = new Restriction(f, new PlanePolynomial(this.bend(axis, (g) => g.sparse)));
    return abscissae.length > 1 ? RealRoot.allOf(abscissae) : [];
  }
}
