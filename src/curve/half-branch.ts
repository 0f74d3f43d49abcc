import type { Sign } from "../arithmetic/integer.js";
import { DOUBLE, Interval, untilDecided } from "../arithmetic/interval.js";
import type { Polynomial } from "../polynomial/polynomial.js";
import type { RealRoot } from "../polynomial/real-root.js";
import { vanishesAt } from "../polynomial/roots.js";
import type { Anchored } from "./anchor.js";
import { type Form, scaledRoot } from "./form.js";
import type { Quotient } from "./quotient.js";

/** The start of a half-branch, or a stretch from there on. At infinity `t` holds 1/t. */
export interface Zone {
  readonly t: Interval;
  /** The values of τ. Undefined for the start alone. */
  readonly reach?: Interval;
}

/** A function as lead·τ^order, where the lead is not zero at the start. Orders are multiples of 1/2. */
export interface Germ {
  readonly order: number;
  lead(zone: Zone): Interval;
}

/** Encloses τ^order on a zone, for order ≥ 0. */
export function reachPower({ reach }: Zone, order: number): Interval {
  if (order === 0) return Interval.ONE;
  if (reach === undefined) return Interval.ZERO;
  return Number.isInteger(order) ? reach.pow(order) : reach.sqrt().pow(2 * order);
}

function product(f: Germ, g: Germ): Germ {
  return { order: f.order + g.order, lead: (zone) => f.lead(zone).mul(g.lead(zone)) };
}

function ratio(f: Germ, g: Germ): Germ {
  return { order: f.order - g.order, lead: (zone) => f.lead(zone).div(g.lead(zone)) };
}

/** f + sign·g, when their leading terms do not cancel. */
function sum(f: Germ, g: Germ, sign: number): Germ {
  const order = Math.min(f.order, g.order);
  function term(germ: Germ, zone: Zone): Interval {
    if (germ.order === order) return germ.lead(zone);
    return zone.reach === undefined ? Interval.ZERO : germ.lead(zone).mul(reachPower(zone, germ.order - order));
  }
  return { order, lead: (zone) => term(f, zone).add(term(g, zone).signed(sign)) };
}

const UNIT: Germ = { order: 0, lead: () => Interval.ONE };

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

  /** s on a zone with a finite start, scaled as forms expect it. */
  s(zone: Zone): Interval {
    if (zone.reach !== undefined) return scaledRoot(this.p, zone.t, this.sheet);
    return this.isCritical ? Interval.ZERO : scaledRoot(this.p, zone.t, this.sheet, this.near);
  }

  /** The sign that a function has just after the start. */
  signOf(germ: Germ): Sign {
    return untilDecided((precision) => germ.lead(this.startZone(precision)).sign());
  }

  /** Needs a quotient that is not zero. */
  germOf({ top, bottom }: Quotient): Germ {
    const productOf = (forms: readonly Form[]): Germ =>
      forms.length === 0 ? UNIT : forms.map((form) => this.germOfForm(form)).reduce(product);
    return ratio(productOf(top), productOf(bottom));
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
    return this.remembered(form, () => {
      if (this.start !== undefined) {
        const zone = this.startZone(DOUBLE);
        if (form.scaledAt(zone.t, this.s(zone)).sign() !== undefined) {
          return { order: 0, lead: (at) => form.scaledAt(at.t, this.s(at)).shift(form.magnitude) };
        }
      }
      const second = product(this.germOfPolynomial(form.b), this.germOfRoot());
      if (form.a.isZero()) return second;
      const first = this.germOfPolynomial(form.a);
      if (first.order !== second.order || this.signOf(first) === this.signOf(second)) return sum(first, second, 1);
      // The leading terms may cancel, but then those of the conjugate do not.
      return ratio(this.germOfPolynomial(form.norm()), sum(first, second, -1));
    });
  }

  private germOfRoot(): Germ {
    const square = this.germOfPolynomial(this.p as Polynomial);
    return { order: square.order / 2, lead: (zone) => square.lead(zone).sqrt().signed(this.sheet) };
  }

  private germOfPolynomial(f: Polynomial): Germ {
    const { start, side } = this;
    return this.remembered(f, () => {
      if (start === undefined) {
        const sign = f.degree % 2 === 0 ? 1 : -side;
        const leading = f.leading();
        let reversed: Polynomial | undefined;
        function lead({ t, reach }: Zone): Interval {
          if (reach === undefined) return leading.enclosure.at(t).signed(sign);
          reversed ??= f.reversed();
          return reversed.enclosure.at(t).signed(sign);
        }
        return { order: -f.degree, lead };
      }
      // Taylor's theorem: f(t) = f⁽ᵏ⁾(somewhere in the zone)/k!·(t − start)ᵏ.
      let [derivative, order, factorial] = [f, 0, 1n];
      while (vanishesAt(derivative, start)) {
        derivative = derivative.derivative();
        order++;
        factorial *= BigInt(side * order);
      }
      const divisor = Interval.dyadic(factorial, 0);
      return { order, lead: ({ t }) => (order === 0 ? f.enclosure.at(t) : derivative.enclosure.at(t).div(divisor)) };
    });
  }

  private remembered(key: Form | Polynomial, compute: () => Germ): Germ {
    this.germs ??= new Map();
    let germ = this.germs.get(key);
    if (germ === undefined) {
      germ = compute();
      this.germs.set(key, germ);
    }
    return germ;
  }
}
