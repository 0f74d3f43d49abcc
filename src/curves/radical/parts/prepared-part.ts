import { Polynomial } from "../../../algebra/field/polynomial.js";
import { withoutRootsOf } from "../../../algebra/integer/integer-gcd.js";
import { RealRoot } from "../../../algebra/roots/real-root.js";
import { withoutCommonFactor } from "../../../algebra/univariate/gcd.js";
import { realRoots } from "../../../algebra/univariate/roots.js";
import { DOUBLE, Interval } from "../../../arithmetic/interval.js";
import type { Rational } from "../../../arithmetic/rational.js";
import { mapped } from "../../../support/lists.js";
import { Anchor } from "../functions/anchor.js";
import type { CurveFunction } from "../functions/curve-function.js";
import { Form } from "../functions/form.js";
import { Quotient } from "../functions/quotient.js";
import { type Place, type SplitForm, sheetOfZero, splitContent } from "../functions/zeros.js";
import type { Part } from "../model.js";
import { Conjugates } from "../points/conjugates.js";
import { measuredFrom, originFor } from "./origin.js";

/**
 * The norm of D(f)·d², as a product, for an f whose equation is F = d·f² − 2a·f + e. The resultant of F and ∂F/∂t is
 * −4d²b²p·f₊′·f₋′, which is b²/d² times that norm. Its products are far shorter than those of the norm itself.
 */
function normOfVelocity({ a, b, d, reducedNorm }: CurveFunction): Polynomial[] {
  const e = reducedNorm as Polynomial;
  const bracket = (f: Polynomial, g: Polynomial): Polynomial => f.mul(g.derivative()).sub(g.mul(f.derivative()));
  const resultant = bracket(d, e)
    .pow(2)
    .sub(bracket(d, a).mul(bracket(a, e)).scale(4n));
  // Dividing by the content of b would leave long denominators to be reduced.
  const divisor = b.field === undefined ? Polynomial.ofPrimitive(b.primitivePart()) : b;
  return [resultant.div(divisor.pow(2)), d, d, divisor.leading().div(b.leading()).pow(2)];
}

/** A part with what does not depend on the frame. */
export class PreparedPart {
  /** The part as the engine sees it: with `origin`, if there is one, taken off its t. */
  readonly part: Part;
  readonly origin: Rational | undefined;
  /** The real roots of p, rising. */
  readonly criticals: readonly RealRoot[];
  readonly range: readonly RealRoot[] | undefined;
  /** Together they contain every t that belongs to the part. */
  private readonly windows: Interval[] = [];
  private readonly solved: { f: Polynomial; places: Place[] }[] = [];
  readonly conjugates = new Conjugates(this.solved);
  private readonly anchors = new Map<RealRoot, Anchor>();
  private readonly velocities = new Map<CurveFunction, Velocity>();

  constructor(
    readonly given: Part,
    readonly index: number,
  ) {
    this.origin = originFor(given);
    this.part = this.origin === undefined ? given : measuredFrom(given, this.origin);
    const { p, range } = this.part;
    this.criticals = p === undefined ? [] : realRoots(p);
    this.range = range?.map(RealRoot.ofRational);
    const cuts = mapped([-1, 1], (side) => Interval.point(side * Number.POSITIVE_INFINITY));
    const [least, greatest] = this.range?.map(({ interval }) => interval) ?? cuts;
    cuts.splice(1, 0, ...mapped(this.criticals, ({ interval }) => interval));
    for (let i = this.signAtInfinity(-1) > 0 ? 0 : 1; i + 1 < cuts.length; i += 2) {
      const [lo, hi] = [Math.max(cuts[i].lo, least.lo), Math.min(cuts[i + 1].hi, greatest.hi)];
      if (lo <= hi) this.windows.push(new Interval(lo, hi, undefined));
    }
    if (p !== undefined) this.solved.push({ f: p, places: mapped(this.criticals, (t) => ({ t, sheet: 0 })) });
  }

  /** The sign of p as t goes to side·∞. */
  signAtInfinity(side: number): number {
    const { p } = this.part;
    return p === undefined ? 1 : p.sign() * (p.degree % 2 === 0 ? 1 : side);
  }

  /** The given part's t. */
  givenParameter(t: Interval): Interval {
    const { origin } = this;
    if (origin === undefined || t.isInfinite()) return t;
    return t.add(Interval.fraction(origin.numerator, origin.denominator, t.precision + 64));
  }

  hasRealBranches(): boolean {
    return this.criticals.length > 0 || this.signAtInfinity(1) > 0;
  }

  anchorAt(root: RealRoot): Anchor {
    const anchor = this.anchors.get(root) ?? new Anchor(root);
    this.anchors.set(root, anchor);
    return anchor;
  }

  /** The places over the roots of f. */
  placesOver(f: Polynomial): Place[] {
    if (f.isConstant()) return [];
    let known = this.solved.find((entry) => entry.f.field === f.field && entry.f.equals(f));
    if (known === undefined) {
      known = { f, places: this.placesAmong(f, (t) => ({ t, sheet: 0 })) };
      this.solved.push(known);
    }
    return known.places;
  }

  /** Places that include the zeros of a form, apart from the roots of p. */
  zerosOf(form: Form): Place[] {
    if (form.isZero()) return [];
    const { content, rest } = splitContent(form);
    return [...this.placesOver(content), ...this.zerosOnOneSheet(rest)];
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

  /** For a form with coprime a and b. */
  private zerosOnOneSheet(form: Form): Place[] {
    if (form.a.isZero() || form.b.isZero()) return [];
    this.conjugates.forms.push(form);
    const [main, ...others] = form.normFactors();
    const places = this.placesAmong(main, (t) => ({ t, sheet: sheetOfZero(form, t) }));
    return places.concat(...mapped(others, (f) => this.placesOver(f)));
  }

  /**
   * Places that include the roots of f. Base points and roots of p come up again and again, as multiple roots that
   * doubles cannot isolate. So what f shares with a polynomial that is already solved is divided out first.
   */
  private placesAmong(f: Polynomial, placeAt: (t: RealRoot) => Place): Place[] {
    const places: Place[] = [];
    const whole = (f.field === undefined ? f : this.withoutSolvedFactors(f, places)).integerMultiple();
    let rest = whole;
    for (const known of this.solved) {
      const sharesRealRoot = known.places.some(({ t }) => f.enclosure.scaledAt(t.enclose(DOUBLE)).sign() === undefined);
      // Shared roots that are not real only cost time, and dividing them out pays only if the coefficients are long.
      const isCostly = f.enclosure.magnitude > 0 || f.field !== undefined;
      if (known.f.field !== undefined || !(sharesRealRoot || isCostly)) continue;
      const reduced = withoutRootsOf(rest, known.f.integerMultiple());
      if (reduced !== rest) places.push(...known.places);
      rest = reduced;
    }
    // Over a field, a root of the integer multiple may belong to a conjugate of f. A spare place does no harm.
    const mayVanish = (t: RealRoot): boolean =>
      f.field === undefined || f.enclosure.scaledAt(t.enclose(DOUBLE)).sign() === undefined;
    return [...places, ...mapped(RealRoot.allOf(rest, this.windows, whole).filter(mayVanish), placeAt)];
  }

  /** Over a field the integer multiple is far longer than f, so solved rational factors go first. Adds their places. */
  private withoutSolvedFactors(f: Polynomial, places: Place[]): Polynomial {
    let rest = f;
    for (const known of this.solved) {
      if (known.f.field !== undefined || known.f.isConstant()) continue;
      const factor = Polynomial.ofPrimitive(known.f.primitivePart());
      for (let next = rest.divIfExact(factor); next !== undefined; next = rest.divIfExact(factor)) {
        rest = next;
        places.push(...known.places);
      }
    }
    return rest;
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
    const split = splitContent(top);
    const { content } = split;
    const hasShortNorm = content === Polynomial.ONE && poles === f.d && !f.b.isZero() && f.reducedNorm !== undefined;
    const rest = hasShortNorm ? new Form(top.a, top.b, p, () => normOfVelocity(f)) : split.rest;
    const places = [...this.placesOver(poles), ...this.placesOver(content), ...this.zerosOnOneSheet(rest)];
    return { content, rest, bottom, places, quotient: new Quotient([rest, Form.of(content)], [Form.of(bottom)]) };
  }
}

/** D(f) = content·rest/bottom, with places that include its zeros and the poles of f. */
export interface Velocity extends SplitForm {
  readonly bottom: Polynomial;
  readonly quotient: Quotient;
  readonly places: readonly Place[];
}
