import { Polynomial } from "../../../algebra/field/polynomial.js";
import type { IntegerPolynomial } from "../../../algebra/integer/integer-polynomial.js";
import { polynomialGcd, withoutCommonFactor } from "../../../algebra/univariate/gcd.js";
import { mapped } from "../../../support/lists.js";
import { degreeInU, type PlaneMap } from "../elimination/fibre-system.js";
import type { CurveFunction } from "../functions/curve-function.js";
import { Form } from "../functions/form.js";
import type { HalfBranch } from "../functions/half-branch.js";
import { Quotient } from "../functions/quotient.js";
import type { Place } from "../functions/zeros.js";

import type { PreparedPart, Velocity } from "./prepared-part.js";

/** The constant f/g, if there is one. The velocities of an offset share such a factor. */
function constantRatio(f: Form, g: Form): Polynomial | undefined {
  if (f.a.degree !== g.a.degree || f.b.degree !== g.b.degree) return undefined;
  const [top, bottom] = mapped(f.a.isZero() ? [f.b, g.b] : [f.a, g.a], (h) => h.leading());
  const agree = (mine: Polynomial, theirs: Polynomial): boolean => mine.mul(bottom).equals(theirs.mul(top));
  return agree(f.b, g.b) && agree(f.a, g.a) ? top.div(bottom) : undefined;
}

function slopeOf(run: Velocity, rise: Velocity): Quotient {
  let [top, bottom] = [rise.content, run.content];
  if (!run.bottom.equals(rise.bottom)) [top, bottom] = [top.mul(run.bottom), bottom.mul(rise.bottom)];
  [top, bottom] = withoutCommonFactor([top, bottom]);
  const isOne = (f: Polynomial): boolean => f.equals(Polynomial.ONE);
  const factors = (rest: Form, f: Polynomial): Form[] => (isOne(f) ? [rest] : [rest, Form.of(f)]);
  const ratio = constantRatio(rise.rest, run.rest);
  if (ratio !== undefined) return new Quotient([Form.of(top.mul(ratio))], [Form.of(bottom)]);
  return new Quotient(factors(rise.rest, top), factors(run.rest, bottom));
}

/** A part seen in one frame. */
export class Track {
  readonly shadow: PlaneMap;
  /** Undefined for a constant function. */
  readonly velocities: readonly (Velocity | undefined)[];
  /** At index k ≥ 1, the derivative of function k by function 0, if the arcs are to be convex in it. */
  readonly slopes: Quotient[] = [];
  /** Whether its shadow lies on a line. */
  readonly isStraight: boolean = false;
  /** Between these places every function is finite and monotone, and so is every slope. More may be added. */
  readonly places: Place[];
  /** The tracks, perhaps this one too, whose shadows are known to meet this one's only at places or along whole arcs. */
  readonly settled = new Set<Track>();
  /** Those of the settled tracks that lie on the same algebraic curve; this one, if it covers its image twice or more. */
  readonly overlapping = new Set<Track>();
  /** The tracks for which `guessMeetings` has been tried, and the answers of `areCoplanar` and `sideViewEliminant`. */
  readonly guessed = new Set<Track>();
  readonly coplanar = new Map<Track, boolean>();
  readonly sideViews: Map<Track, IntegerPolynomial | undefined>[] = [new Map(), new Map()];
  /** Set if the part covers its image twice or more; see `gatheringCounter`. */
  gatheringAt: ((half: HalfBranch) => number) | undefined = undefined;

  /** `functions` come from `Frame.functionsOf`. The first `convex` of them get slopes. */
  constructor(
    readonly prepared: PreparedPart,
    readonly functions: readonly CurveFunction[],
    convex: number,
  ) {
    const { p, constraints = [], denominators = [] } = prepared.part;
    this.shadow = { p, coordinates: functions.slice(0, 2) };
    this.velocities = mapped(functions, (f) => (f.isConstant() ? undefined : prepared.velocityOf(f)));
    const run = this.velocities[0] as Velocity;
    const groups = mapped(this.velocities, (velocity) => velocity?.places ?? []);
    for (let key = 1; key < convex; key++) {
      const rise = this.velocities[key];
      this.slopes[key] = rise === undefined ? new Quotient([Form.ZERO], []) : slopeOf(run, rise);
      const bend = this.wronskianOf(key) ?? this.bendOf(this.slopes[key]);
      if (key === 1) this.isStraight = bend.isZero();
      groups.push(prepared.zerosOf(bend));
    }
    // Where both sheets meet over one t, elimination does not look.
    if (p !== undefined) groups.push(prepared.placesOver(polynomialGcd(functions[0].b, functions[1].b)));
    for (const f of constraints) groups.push(prepared.zerosOf(f.numerator), prepared.placesOver(f.d));
    for (const f of denominators) groups.push(prepared.zerosOf(f.numerator));
    this.places = [...new Set(groups.flat())];
  }

  /** The degree of the shadow's equations, as a measure of what elimination would cost. */
  get degree(): number {
    return Math.max(...mapped(this.shadow.coordinates, (f) => degreeInU(f.equation)));
  }

  get p(): Polynomial | undefined {
    return this.prepared.part.p;
  }

  /**
   * For x = X/d and y = Y/d with nothing to cancel: the Wronskian of d, X and Y. That is `bendOf` without its factor d,
   * and takes shorter products.
   */
  private wronskianOf(key: number): Form | undefined {
    const { p, functions, velocities, slopes } = this;
    const { d } = functions[0];
    const [run, rise] = [velocities[0], velocities[key]];
    const isWhole = (velocity: Velocity | undefined): velocity is Velocity =>
      velocity?.content === Polynomial.ONE && velocity.bottom.degree === 2 * d.degree;
    if (d.isConstant() || !d.equals(functions[key].d) || !isWhole(run) || !isWhole(rise)) return undefined;
    if (slopes[key].top[0] !== rise.rest) return undefined;
    const [x, y] = [functions[0].numerator, functions[key].numerator];
    const [dx, dy] = [x.derive(p), y.derive(p)];
    const last = Form.of(d)
      .derive(p)
      .derive(p)
      .mul(dx.mul(y).sub(x.mul(dy)));
    return run.rest
      .mul(dy.derive(p))
      .sub(rise.rest.mul(dx.derive(p)))
      .sub(last);
  }

  /** The numerator of the derivative of a slope. */
  private bendOf(slope: Quotient): Form {
    const [top, bottom] = mapped([slope.top, slope.bottom], (forms) => forms.reduce((f, g) => f.mul(g), Form.ONE));
    const p = top.b.isZero() && bottom.b.isZero() ? undefined : this.p;
    return top
      .derive(p)
      .mul(bottom)
      .sub(top.mul(bottom.derive(p)));
  }
}
