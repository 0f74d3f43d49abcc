import { polynomialOf } from "../../../algebra/real/annihilator.js";
import { Real } from "../../../algebra/real/real.js";
import { DOUBLE, type Interval } from "../../../arithmetic/interval.js";
import type { Point } from "../../../arrangement/arc/arc.js";

/** Enclosures of an x and a y. */
export type Box = readonly [Interval, Interval];

/** An exact vector. "Left" and "counter-clockwise" are meant with y up, so on a screen they look the other way. */
export class Vector {
  constructor(
    readonly x: Real,
    readonly y: Real,
  ) {}

  plus(other: Vector): Vector {
    return new Vector(this.x.add(other.x), this.y.add(other.y));
  }

  minus(other: Vector): Vector {
    return new Vector(this.x.sub(other.x), this.y.sub(other.y));
  }

  scaled(factor: Real): Vector {
    return new Vector(this.x.mul(factor), this.y.mul(factor));
  }

  over(divisor: Real): Vector {
    return new Vector(this.x.div(divisor), this.y.div(divisor));
  }

  /** Times `sign`, which is 1 or −1. */
  signed(sign: number): Vector {
    return sign > 0 ? this : new Vector(this.x.neg(), this.y.neg());
  }

  /** Turned by a right angle: to the left for 1, and to the right for −1. */
  turned(side: number): Vector {
    return side > 0 ? new Vector(this.y.neg(), this.x) : new Vector(this.y, this.x.neg());
  }

  dot(other: Vector): Real {
    return this.x.mul(other.x).add(this.y.mul(other.y));
  }

  cross(other: Vector): Real {
    return this.x.mul(other.y).sub(this.y.mul(other.x));
  }

  /** Needs a vector that is not zero. */
  unit(): Vector {
    if (this.x.isPlainZero()) return new Vector(Real.ZERO, Real.ONE.times(this.y.sign()));
    if (this.y.isPlainZero()) return new Vector(Real.ONE.times(this.x.sign()), Real.ZERO);
    return this.over(this.dot(this).sqrt());
  }

  box(precision: number): Box {
    return [this.x.enclose(precision), this.y.enclose(precision)];
  }
}

/** A curve that a spot lies on by its making. Only a spline has a use for `t`. */
interface Incidence {
  readonly curve: { readonly kind: string; likenessTo?(other: object): number; pointAt?(t: Real): Vector };
  readonly t: Real;
  readonly carrier: Carrier;
}

function boxesDiffer(a: Vector, b: Vector, precision: number): boolean {
  const overlap = (first: Real, second: Real): boolean => first.enclose(precision).overlaps(second.enclose(precision));
  return !overlap(a.x, b.x) || !overlap(a.y, b.y);
}

/** Names the longest monotone arc that some arcs are known to be parts of. Arcs that overlap come to share one. */
export class Carrier {
  private joined: Carrier | undefined = undefined;

  get leader(): Carrier {
    if (this.joined === undefined) return this;
    this.joined = this.joined.leader;
    return this.joined;
  }

  join(other: Carrier): void {
    if (other.leader !== this.leader) other.leader.joined = this.leader;
  }
}

const NO_MAKERS: readonly object[] = [];

/** An exact point. It remembers what it lies on and what it equals, since proving either again may be dear. */
export class Spot extends Vector implements Point {
  /** For a crossing: true proves, without algebra, that another spot is the same crossing. */
  recognises: ((other: Spot, isThorough: boolean) => boolean) | undefined = undefined;
  /** For a crossing: its two arcs. */
  makers: readonly object[] = NO_MAKERS;
  private leader: Spot = this;
  private readonly incidences: Incidence[] = [];

  static at({ x, y }: Vector): Spot {
    return new Spot(x, y);
  }

  get isFinite(): boolean {
    return true;
  }

  enclose(axis: number, precision: number): Interval {
    const coordinate = axis === 0 ? this.x : this.y;
    const enclosure = coordinate.enclose(precision);
    return enclosure.isBounded() ? enclosure : this.enclose(axis, precision === DOUBLE ? 112 : 2 * precision);
  }

  polynomial(axis: number): readonly bigint[] {
    return polynomialOf((axis === 0 ? this.x : this.y).exact());
  }

  /** The one spot that stands for all that are known to equal this one. */
  get representative(): Spot {
    while (this.leader !== this.leader.leader) this.leader = this.leader.leader;
    return this.leader;
  }

  /** The curves that it is known to lie on. */
  get passages(): readonly Pick<Incidence, "curve" | "t">[] {
    return this.representative.incidences;
  }

  noteOn(curve: Incidence["curve"], t: Real, carrier: Carrier): void {
    const { incidences } = this.representative;
    for (const known of incidences) if (known.carrier === carrier && known.t === t) return;
    incidences.push({ curve, t, carrier });
  }

  isCarriedBy({ leader }: Carrier): boolean {
    return this.representative.incidences.some(({ carrier }) => carrier.leader === leader);
  }

  isKnownOn(curve: object): boolean {
    for (const known of this.representative.incidences) if (known.curve === curve) return true;
    return false;
  }

  knownParametersOn(curve: object): Real[] {
    return this.representative.incidences.filter((known) => known.curve === curve).map(({ t }) => t);
  }

  /** Those that are known on a spline or on a copy of it, as parameters of that spline. */
  parametersOnCopiesOf(spline: Incidence["curve"]): Real[] {
    return this.representative.incidences.flatMap(({ curve, t }) => {
      const likeness = spline.likenessTo?.(curve) ?? 0;
      return likeness === 0 ? [] : [likeness > 0 ? t : Real.ONE.sub(t)];
    });
  }

  /** True proves that they differ. */
  isPlainlyNot({ x, y }: Vector): boolean {
    return this.x.hi < x.lo || x.hi < this.x.lo || this.y.hi < y.lo || y.hi < this.y.lo;
  }

  /** Exact. */
  equals(other: Spot): boolean {
    if (this === other) return true;
    if (this.isPlainlyNot(other)) return false;
    const first = this.representative;
    const second = other.representative;
    if (first === second) return true;
    if (!first.coincidesWith(second)) return false;
    const kept = first.isPlain() ? first : second;
    const merged = kept === first ? second : first;
    merged.leader = kept;
    for (const { curve, t, carrier } of merged.incidences) kept.noteOn(curve, t, carrier);
    kept.recognises ??= merged.recognises;
    if (kept.makers.length === 0) kept.makers = merged.makers;
    return true;
  }

  private isPlain(): boolean {
    return this.x.isSmallFraction() && this.y.isSmallFraction();
  }

  /** Equal parameters on one curve are far cheaper to prove than equal coordinates. */
  private sharesParameterWith(other: Spot): boolean {
    return this.incidences.some(({ curve, t }) => other.parametersOnCopiesOf(curve).some((u) => u.compare(t) === 0));
  }

  /** In a symmetric shape two splines reach its axis at parameters t and t, 1 − t or −t. Then one root serves for both. */
  private mirrorsParameterOf(other: Spot): boolean {
    for (const { curve, t } of this.incidences) {
      for (const theirs of other.incidences) {
        if (curve.pointAt === undefined || theirs.curve.pointAt === undefined || !t.isDear) continue;
        const image = [t, Real.ONE.sub(t), t.neg()].find((u) => u.compare(theirs.t) === 0);
        const step = image && curve.pointAt(t).minus(theirs.curve.pointAt(image));
        if (step?.x.sign() === 0 && step.y.sign() === 0) return true;
      }
    }
    return false;
  }

  private coincidesWith(other: Spot): boolean {
    if (!this.isPlain() || !other.isPlain()) {
      if (this.recognises?.(other, false) || other.recognises?.(this, false)) return true;
      if (boxesDiffer(this, other, 112) || boxesDiffer(this, other, 224)) return false;
      if (this.recognises?.(other, true) || this.sharesParameterWith(other) || this.mirrorsParameterOf(other))
        return true;
    }
    return this.x.compare(other.x) === 0 && this.y.compare(other.y) === 0;
  }
}

/** Stands for the parameter on a line or a circle, which have none. */
export const NO_PARAMETER = Real.ratio(-1, 3);

/** A point of a curve. */
export interface Stop {
  readonly spot: Spot;
  readonly t: Real;
}

/** A point of a line or a circle. */
export function plainStop(spot: Spot): Stop {
  return { spot, t: NO_PARAMETER };
}
