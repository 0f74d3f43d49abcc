import { Polynomial } from "../../../algebra/field/polynomial.js";
import { polynomialGcd, withoutCommonFactor } from "../../../algebra/univariate/gcd.js";
import { toRational } from "../../../arithmetic/exact.js";
import { Interval } from "../../../arithmetic/interval.js";
import type { Frame } from "../../../space/frame.js";
import { mapped } from "../../../support/lists.js";
import type { PlaneMap } from "../elimination/fibre-system.js";
import { CurveFunction } from "../functions/curve-function.js";
import { Form } from "../functions/form.js";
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

/** The coordinates of a frame, followed by those of the job if they are other functions. */
export function functionsIn({ rows, isSheared }: Frame, coordinates: readonly CurveFunction[]): CurveFunction[] {
  if (!isSheared) return mapped(rows, (row) => coordinates[row.indexOf(1)]);
  const combination = (row: readonly number[]): CurveFunction =>
    row.reduce((sum, entry, k) => sum.add(coordinates[k].scale(toRational(Interval.point(entry)))), CurveFunction.ZERO);
  return [...mapped(rows, combination), ...coordinates];
}

/** The x and y of some maps after one linear change that leaves none of them constant. They meet where they did. */
export function shadowsOf(maps: readonly PlaneMap[]): PlaneMap[] {
  for (let shear = 0n; ; shear++) {
    const shadows = mapped(maps, ({ p, coordinates: [x, y] }) => ({
      p,
      coordinates: shear === 0n ? [x, y] : [x.add(y.scale(shear)), x.sub(y.scale(shear))],
    }));
    if (!shadows.some(({ coordinates }) => coordinates.some((f) => f.isConstant()))) return shadows;
  }
}

/** A part seen in one frame. */
export class FramedPart {
  /** Its x and y, sheared if one of them is constant, since elimination needs both to vary. */
  readonly shadow: PlaneMap;
  /** Undefined for a constant function. */
  readonly velocities: readonly (Velocity | undefined)[];
  /** Between these places every function is finite and monotone. */
  readonly places: readonly Place[];
  /** Whether its shadow is known to lie on a line. */
  isStraight: boolean;
  /** Whether `inflections` has been asked, so that its arcs are convex. */
  isConvex = false;
  private readonly slopes: (Quotient | undefined)[] = [undefined, undefined, undefined];

  /** `functions` come from `functionsIn`. */
  constructor(
    readonly prepared: PreparedPart,
    readonly frame: Frame,
    readonly functions: readonly CurveFunction[],
  ) {
    const { p, constraints = [], denominators = [] } = prepared.part;
    [this.shadow] = shadowsOf([{ p, coordinates: functions }]);
    this.velocities = mapped(functions, (f) => (f.isConstant() ? undefined : prepared.velocityOf(f)));
    this.isStraight = this.velocities[0] === undefined;
    const groups = mapped(this.velocities, (velocity) => velocity?.places ?? []);
    // Where both sheets meet over one t, elimination does not look.
    if (p !== undefined) groups.push(prepared.placesOver(polynomialGcd(functions[0].b, functions[1].b)));
    for (const f of constraints) groups.push(prepared.zerosOf(f.numerator), prepared.placesOver(f.d));
    for (const f of denominators) groups.push(prepared.zerosOf(f.numerator));
    this.places = groups.flat();
  }

  /** The derivative of a function by x, which must not be constant. */
  slopeOf(axis: number): Quotient {
    const rise = this.velocities[axis];
    this.slopes[axis] ??= rise ? slopeOf(this.velocities[0] as Velocity, rise) : new Quotient([Form.ZERO], []);
    return this.slopes[axis];
  }

  /** Places between which the slopes of the first `axes` functions are monotone. */
  inflections(axes: number): Place[] {
    this.isConvex = true;
    const places: Place[] = [];
    for (let axis = 1; axis < axes && this.velocities[0] !== undefined; axis++) {
      const bend = this.wronskianOf(axis) ?? this.bendOf(this.slopeOf(axis));
      if (axis === 1) this.isStraight = bend.isZero();
      places.push(...this.prepared.zerosOf(bend));
    }
    return places;
  }

  /** The degree of the shadow's equations, as a measure of what elimination would cost. */
  get degree(): number {
    const { p, coordinates } = this.shadow;
    const degreeOf = ({ a, b, d, reducedNorm }: CurveFunction): number => {
      if (b.isZero()) return Math.max(a.degree, d.degree);
      return (
        Math.max(2 * a.degree, 2 * d.degree, 2 * b.degree + (p as Polynomial).degree) - (reducedNorm ? d.degree : 0)
      );
    };
    return Math.max(...mapped(coordinates, degreeOf));
  }

  get p(): Polynomial | undefined {
    return this.prepared.part.p;
  }

  /**
   * For x = X/d and y = Y/d with nothing to cancel: the Wronskian of d, X and Y. That is `bendOf` without its factor d,
   * and takes shorter products.
   */
  private wronskianOf(axis: number): Form | undefined {
    const { p, functions, velocities } = this;
    const { d } = functions[0];
    const [run, rise] = [velocities[0], velocities[axis]];
    const isWhole = (velocity: Velocity | undefined): velocity is Velocity =>
      velocity?.content === Polynomial.ONE && velocity.bottom.degree === 2 * d.degree;
    if (d.isConstant() || !d.equals(functions[axis].d) || !isWhole(run) || !isWhole(rise)) return undefined;
    if (this.slopeOf(axis).top[0] !== rise.rest) return undefined;
    const [x, y] = [functions[0].numerator, functions[axis].numerator];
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
