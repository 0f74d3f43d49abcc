import { encloseOver } from "../../../algebra/enclosure/taylor-form.js";
import type { Polynomial } from "../../../algebra/field/polynomial.js";
import type { RealRoot } from "../../../algebra/roots/real-root.js";
import type { Sign } from "../../../arithmetic/integer.js";
import { DOUBLE, Interval, untilDecided } from "../../../arithmetic/interval.js";
import { mapped } from "../../../support/lists.js";
import { holding } from "../../../support/snapshot.js";
import type { Anchored } from "./anchor.js";
import { type Form, scaledRoot } from "./form.js";
import { type Germ, germAtInfinity, germAtRoot, product, ratio, sum, UNIT, type Zone } from "./germ.js";
import type { Quotient } from "./quotient.js";

/**
 * One way to leave a point of the parameter curve along real points: t = start + side·τ, or t = −side/τ from infinity,
 * for small τ > 0, with s = sheet·√p. Orders of functions along it tell poles from base points and give limits.
 */
export class HalfBranch {
  private germs: Map<Form | Polynomial, Germ> | undefined = undefined;

  /** `start` is undefined at infinity. `isCritical` says that it is a root of p, and `near` that it is next to one. */
  constructor(
    readonly p: Polynomial | undefined,
    readonly start: RealRoot | undefined,
    readonly side: 1 | -1,
    readonly sheet: Sign,
    readonly isCritical: boolean,
    readonly near?: Anchored,
  ) {}

  startZone(precision: number): Zone {
    return { t: this.start?.enclose(precision) ?? Interval.ZERO.withPrecision(precision) };
  }

  /** The stretch from the start to the parameter `t`. Undefined if it runs from infinity through t = 0. */
  zoneUpTo(t: Interval): Zone | undefined {
    if (this.start === undefined) {
      if (t.sign() !== -this.side) return undefined;
      const inverse = Interval.ONE.div(t).hull(Interval.ZERO);
      return { t: inverse, reach: inverse.signed(-this.side) };
    }
    const start = this.start.enclose(t.precision);
    return { t: start.hull(t), reach: t.sub(start).signed(this.side).hull(Interval.ZERO) };
  }

  /** s at a finite start, scaled as forms expect it. */
  s(zone: Zone): Interval {
    return this.isCritical ? Interval.ZERO : scaledRoot(this.p, zone.t, this.sheet, this.near);
  }

  /** The sign that a function has just after the start. */
  signOf(germ: Germ): Sign {
    return untilDecided((precision) => germ.lead(this.startZone(precision)).sign());
  }

  /** Needs a quotient that is not zero. */
  germOf({ top, bottom }: Quotient): Germ {
    return ratio(this.germOfProduct(top), this.germOfProduct(bottom));
  }

  /** `germOf(quotient).order`, with less work. */
  orderOf({ top, bottom }: Quotient): number {
    let order = 0;
    for (const form of top) order += this.orderOfForm(form);
    for (const form of bottom) order -= this.orderOfForm(form);
    return order;
  }

  /** The order of s, which is 0 on a rational curve. */
  get rootOrder(): number {
    if (this.start === undefined) return this.p === undefined ? 0 : -this.p.degree / 2;
    return this.isCritical ? 0.5 : 0;
  }

  /** Half-branches over one t have the same label exactly if they start at the same point. */
  get label(): number {
    if (this.p === undefined || !Number.isInteger(this.rootOrder)) return 0;
    // The two points at infinity differ in the sign of s/t^(deg p/2).
    return this.start === undefined && this.rootOrder % 2 !== 0 ? this.sheet * this.side : this.sheet;
  }

  germOfForm(form: Form): Germ {
    if (form.b.isZero()) return this.germOfPolynomial(form.a);
    return this.germs?.get(form) ?? this.remember(form, this.expandForm(form));
  }

  private germOfProduct(forms: readonly Form[]): Germ {
    let germ = forms.length === 0 ? UNIT : this.germOfForm(forms[0]);
    for (let i = 1; i < forms.length; i++) germ = product(germ, this.germOfForm(forms[i]));
    return germ;
  }

  private orderOfForm(form: Form): number {
    if (form.b.isZero() && (this.start === undefined || form.a.isConstant())) return 0 - form.a.degree;
    return this.germOfForm(form).order;
  }

  private expandForm(form: Form): Germ {
    if (this.start !== undefined) {
      const zone = this.startZone(DOUBLE);
      if (form.scaledAt(zone.t, this.s(zone)).sign() !== undefined) {
        return { order: 0, lead: holding([this], (at) => this.valueOn(form, at)) };
      }
    }
    const second = product(this.germOfPolynomial(form.b), this.germOfRoot());
    if (form.a.isZero()) return second;
    const first = this.germOfPolynomial(form.a);
    if (first.order !== second.order || this.signOf(first) === this.signOf(second)) return sum(first, second, 1);
    // The leading terms may cancel, but then those of the conjugate do not.
    const norm = mapped(form.normFactors(), (f) => this.germOfPolynomial(f)).reduce(product);
    return ratio(norm, sum(first, second, -1));
  }

  /** For a zone with a finite start. */
  private valueOn(form: Form, zone: Zone): Interval {
    const { t, reach } = zone;
    if (reach === undefined) return form.scaledAt(t, this.s(zone)).shift(form.magnitude);
    const s = encloseOver(this.p as Polynomial, t)
      .sqrt()
      .signed(this.sheet);
    return encloseOver(form.a, t).add(encloseOver(form.b, t).mul(s));
  }

  private germOfRoot(): Germ {
    const square = this.germOfPolynomial(this.p as Polynomial);
    const { sheet } = this;
    return { order: square.order / 2, lead: (zone) => square.lead(zone).sqrt().signed(sheet) };
  }

  private germOfPolynomial(f: Polynomial): Germ {
    const { start, side } = this;
    if (start === undefined) return germAtInfinity(f, side);
    return this.germs?.get(f) ?? this.remember(f, germAtRoot(f, start, side));
  }

  private remember(key: Form | Polynomial, germ: Germ): Germ {
    this.germs ??= new Map();
    this.germs.set(key, germ);
    return germ;
  }
}
