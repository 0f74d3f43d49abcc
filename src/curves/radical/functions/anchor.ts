import type { Polynomial } from "../../../algebra/field/polynomial.js";
import type { RealRoot } from "../../../algebra/roots/real-root.js";
import { Ball } from "../../../arithmetic/ball.js";
import { DOUBLE, Interval } from "../../../arithmetic/interval.js";
import { mapped } from "../../../support/lists.js";
import { germAtRoot } from "./germ.js";

/** f(root + δ) = δ^order·Σ terms[k]·δᵏ, scaled as f's enclosure is. */
interface Expansion {
  readonly order: number;
  readonly terms: readonly Ball[];
}

/** Offsets below 2^-NEAR_BITS of the root are worth keeping apart from it. */
const NEAR_BITS = 7;
const [POINT, TERM] = [new Ball(), new Ball()];

/**
 * A root of p or a pole, from which parameters are measured as t = root + offset. A curve can go a long way while t is
 * too close to the root for doubles to tell. The offset is still a double then, and so are the values.
 */
export class Anchor {
  private readonly expansions = new Map<Polynomial, Expansion | undefined>();
  private readonly sizeExponent: number;

  constructor(readonly root: RealRoot) {
    root.enclose(DOUBLE);
    this.sizeExponent = root.interval.sizeExponent();
  }

  isNear(offset: Interval): boolean {
    return offset.sizeExponent() < this.sizeExponent - NEAR_BITS;
  }

  /** The offset of a different root, in doubles with about all their bits right. Undefined unless that is very small. */
  offsetOf(other: RealRoot): Interval | undefined {
    let offset = other.enclose(DOUBLE).sub(this.root.enclose(DOUBLE));
    if (offset.sizeExponent() >= this.sizeExponent - 2 * NEAR_BITS) return undefined;
    while (offset.sign() === undefined || offset.widthExponent() > offset.sizeExponent() - 50) {
      const precision = DOUBLE + 4 + this.sizeExponent - offset.sizeExponent();
      offset = other.enclose(precision).sub(this.root.enclose(precision));
    }
    return offset.coarse().sign() === undefined ? undefined : offset.coarse();
  }

  /** Encloses t. Beyond doubles it has as many more bits as the offset is smaller than the root. */
  parameter(offset: Interval, precision: number): Interval {
    if (precision === DOUBLE) return this.root.enclose(DOUBLE).add(offset);
    const extra = offset.sign() === undefined ? 0 : Math.max(0, this.sizeExponent - offset.sizeExponent());
    return this.root.enclose(precision + 32 * Math.ceil(extra / 32)).add(offset);
  }

  /** As `Ball.setToValue` on f's enclosure, but without the cancellation if f vanishes at the root. */
  setToValue(ball: Ball, f: Polynomial, t: Interval, offset: Interval): Ball {
    if (!this.expansions.has(f)) this.expansions.set(f, this.expand(f));
    const expansion = this.expansions.get(f);
    if (expansion === undefined) return f.enclosure.setToValue(ball, t);
    const { order, terms } = expansion;
    POINT.setTo(offset);
    ball.setToCopy(terms[terms.length - 1]);
    for (let k = terms.length - 2; k >= 0; k--) ball.multiply(POINT).add(terms[k]);
    for (let k = 0; k < order; k++) ball.multiply(POINT);
    return ball;
  }

  /** Taylor's coefficients by repeated synthetic division. Those that are exactly zero are left out. */
  private expand(f: Polynomial): Expansion | undefined {
    if (f.isZero()) return undefined;
    const { order } = germAtRoot(f, this.root, 1);
    if (order === 0) return undefined;
    const terms = mapped(f.enclosure.doubles, (coefficient) => new Ball().setToValue([coefficient], Interval.ZERO));
    POINT.setTo(this.root.enclose(DOUBLE));
    for (let done = 0; done < f.degree; done++) {
      for (let i = f.degree - 1; i >= done; i--) terms[i].add(TERM.setToCopy(terms[i + 1]).multiply(POINT));
    }
    return { order, terms: terms.slice(order) };
  }
}

/** A parameter t, as an enclosure of its distance from an anchor. */
export interface Anchored {
  readonly anchor: Anchor;
  readonly offset: Interval;
}

/** Sets `ball` to f(t), scaled as f's enclosure is. `near` is the same t. */
export function setToPolynomial(ball: Ball, f: Polynomial, t: Interval, near: Anchored | undefined): Ball {
  return near === undefined ? f.enclosure.setToValue(ball, t) : near.anchor.setToValue(ball, f, t, near.offset);
}
