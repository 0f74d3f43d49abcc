import { Interval } from "../arithmetic/interval.js";
import type { CurveFunction } from "../curve/curve-function.js";
import { Form } from "../curve/form.js";
import type { Part } from "../curve/model.js";
import { Quotient } from "../curve/quotient.js";
import { type Place, placesOver, type SplitForm, splitContent, zerosOnOneSheet } from "../curve/zeros.js";
import { withoutCommonFactor } from "../polynomial/gcd.js";
import { Polynomial } from "../polynomial/polynomial.js";
import { RealRoot } from "../polynomial/real-root.js";
import { realRoots } from "../polynomial/roots.js";

/** A part with what does not depend on the frame. */
export class PreparedPart {
  /** The real roots of p, rising. */
  readonly criticals: readonly RealRoot[];
  readonly range: readonly RealRoot[] | undefined;
  /** Contains every t that belongs to the part. */
  readonly window: Interval;
  private readonly solved: { f: Polynomial; places: Place[] }[] = [];
  private readonly velocities = new Map<CurveFunction, Velocity>();

  constructor(
    readonly part: Part,
    readonly index: number,
  ) {
    const { p, range } = part;
    this.criticals = p === undefined ? [] : realRoots(p);
    this.range = range?.map(RealRoot.ofRational);
    const [first, last] = [this.criticals[0], this.criticals[this.criticals.length - 1]];
    let [lo, hi] = [Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY];
    if (first !== undefined && this.signAtInfinity(-1) < 0) lo = first.interval.lo;
    if (last !== undefined && this.signAtInfinity(1) < 0) hi = last.interval.hi;
    if (this.range) [lo, hi] = [Math.max(lo, this.range[0].interval.lo), Math.min(hi, this.range[1].interval.hi)];
    this.window = new Interval(lo, hi, undefined);
    if (p !== undefined) this.solved.push({ f: p, places: [] });
  }

  /** The sign of p as t goes to side·∞. */
  signAtInfinity(side: number): number {
    const { p } = this.part;
    return p === undefined ? 1 : p.sign() * (p.degree % 2 === 0 ? 1 : side);
  }

  hasRealBranches(): boolean {
    return this.criticals.length > 0 || this.signAtInfinity(1) > 0;
  }

  /** The places over the roots of f, or none if f is p. */
  placesOver(f: Polynomial): Place[] {
    if (f.isConstant()) return [];
    let known = this.solved.find((entry) => entry.f.equals(f));
    if (known === undefined) {
      known = { f, places: placesOver(f, this.window) };
      this.solved.push(known);
    }
    return known.places;
  }

  /** Places that include the zeros of a form, apart from the roots of p. */
  zerosOf(form: Form): Place[] {
    if (form.isZero()) return [];
    const { content, rest } = splitContent(form);
    return [...this.placesOver(content), ...zerosOnOneSheet(rest, this.window)];
  }

  /** Needs a function that is not constant. */
  velocityOf(f: CurveFunction): Velocity {
    let velocity = this.velocities.get(f);
    if (velocity === undefined) {
      velocity = this.derive(f);
      this.velocities.set(f, velocity);
    }
    return velocity;
  }

  private derive(f: CurveFunction): Velocity {
    const { p } = this.part;
    let top = f.numerator.derive(p);
    let [bottom, poles] = [f.d, f.d];
    if (!f.d.isConstant()) {
      const [simple, slope] = withoutCommonFactor([f.d, f.d.derivative()]);
      top = top.times(simple).sub(f.numerator.mul(Form.of(Polynomial.T).derive(p).times(slope)));
      [bottom, poles] = [f.d.mul(simple), simple];
    }
    const { content, rest } = splitContent(top);
    const places = [...this.placesOver(poles), ...this.placesOver(content), ...zerosOnOneSheet(rest, this.window)];
    return { content, rest, bottom, places, quotient: new Quotient([rest, Form.of(content)], [Form.of(bottom)]) };
  }
}

/** D(f) = content·rest/bottom, with places that include its zeros and the poles of f. */
export interface Velocity extends SplitForm {
  readonly bottom: Polynomial;
  readonly quotient: Quotient;
  readonly places: readonly Place[];
}
