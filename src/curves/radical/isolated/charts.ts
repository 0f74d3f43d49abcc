import { Polynomial } from "../../../algebra/field/polynomial.js";
import { polynomialGcd } from "../../../algebra/univariate/gcd.js";
import { Disc, type Jet, jetOf } from "../../../arithmetic/disc.js";
import { powerOfTwo } from "../../../arithmetic/dyadic-range.js";
import { mapped, mappedToDoubles } from "../../../support/lists.js";
import type { CurveFunction } from "../functions/curve-function.js";

type Doubles = readonly number[];

/** A part in homogeneous coordinates a + b·s, the denominator last, as functions of t or of 1/t. */
export interface Chart {
  readonly isInverted: boolean;
  readonly p: Doubles | undefined;
  readonly forms: readonly { readonly a: Doubles; readonly b: Doubles }[];
}

/** Undefined if the coefficients are too large or too small for doubles. */
export function chartsOf(p: Polynomial | undefined, coordinates: readonly CurveFunction[]): Chart[] | undefined {
  const common = coordinates.reduce(
    (multiple, { d }) => multiple.mul(d.div(polynomialGcd(multiple, d))),
    Polynomial.ONE,
  );
  const exact = [
    ...mapped(coordinates, ({ a, b, d }) => mapped([a, b], (f) => f.mul(common.div(d)))),
    [common, Polynomial.ZERO],
  ];
  if ([p ?? Polynomial.ONE, ...exact.flat()].some((f) => Math.abs(f.enclosure.magnitude) > 200)) return undefined;
  const doubles = ({ enclosure }: Polynomial): number[] =>
    mappedToDoubles(enclosure.doubles, (coefficient) => coefficient * powerOfTwo(enclosure.magnitude));
  // In the second chart, s is divided by t^half, and each coordinate by t^degree.
  const half = Math.ceil((p?.degree ?? 0) / 2);
  const degree = Math.max(...mapped(exact, ([a, b]) => Math.max(a.degree, b.isZero() ? 0 : b.degree + half)));
  function reversed(f: Polynomial, formal: number): number[] {
    const coefficients = doubles(f);
    return f.isZero() ? [] : Array.from({ length: formal + 1 }, (_, i) => coefficients[formal - i] ?? 0);
  }
  return [
    { isInverted: false, p: p && doubles(p), forms: mapped(exact, ([a, b]) => ({ a: doubles(a), b: doubles(b) })) },
    {
      isInverted: true,
      p: p && reversed(p, 2 * half),
      forms: mapped(exact, ([a, b]) => ({ a: reversed(a, degree), b: reversed(b, degree - half) })),
    },
  ];
}

const NOTHING = new Disc(0, 0, 0);

/** A chart over a disc of its parameter. */
export class Patch {
  readonly p: Jet | undefined;
  private readonly forms: { a: Jet; b: Jet }[];

  constructor(
    chart: Chart,
    x: number,
    y: number,
    readonly reach: number,
  ) {
    this.p = chart.p && jetOf(chart.p, x, y, reach);
    this.forms = mapped(chart.forms, ({ a, b }) => ({ a: jetOf(a, x, y, reach), b: jetOf(b, x, y, reach) }));
  }

  /** The function s on each sheet. There is none if the disc may hold a root of p, and s = 0 on a rational curve. */
  sheets(): Jet[] {
    const { p } = this;
    if (p === undefined) return [{ centre: NOTHING, range: NOTHING, slope: NOTHING }];
    if (!(p.range.least > 0)) return [];
    // The two discs have one centre, so these are on one branch.
    const [centre, range] = [p.centre.sqrt(), p.range.sqrt()];
    const slope = p.slope.mul(range.add(range).reciprocal());
    return [
      { centre, range, slope },
      { centre: centre.neg(), range: range.neg(), slope: slope.neg() },
    ];
  }

  /** The affine coordinates on one sheet. They are all real exactly where the point is. */
  coordinatesOn(s: Jet): Jet[] {
    const point = mapped(this.forms, ({ a, b }) => {
      const centre = a.centre.add(b.centre.mul(s.centre));
      const slope = a.slope.add(b.slope.mul(s.range)).add(b.range.mul(s.slope));
      return { centre, range: centre.widened((slope.size + slope.radius) * this.reach), slope };
    });
    return mapped(affine(point), ({ centre, slope }) => ({
      centre,
      range: centre.widened((slope.size + slope.radius) * this.reach),
      slope,
    }));
  }

  /** The ranges of the affine coordinates for any s in a disc, and their derivatives by s along the curve. */
  coordinatesBy(s: Disc): Jet[] {
    const pace = s.add(s).mul((this.p as Jet).slope.reciprocal());
    return affine(
      mapped(this.forms, ({ a, b }) => {
        const range = a.range.add(b.range.mul(s));
        return { centre: range, range, slope: a.slope.add(b.slope.mul(s)).mul(pace).add(b.range) };
      }),
    );
  }

  /** True proves that no point over the disc is at infinity. */
  isAffine(): boolean {
    return this.forms[this.forms.length - 1].a.range.least > 0;
  }
}

/** The others over the coordinate that is most surely not zero. */
function affine(point: readonly Jet[]): Jet[] {
  const pivot = point.reduce((best, jet) =>
    jet.range.radius * best.range.size < best.range.radius * jet.range.size ? jet : best,
  );
  const [atCentre, inverse] = [pivot.centre.reciprocal(), pivot.range.reciprocal()];
  return mapped(
    point.filter((jet) => jet !== pivot),
    ({ centre, range, slope }) => {
      const ratio = range.mul(inverse);
      return { centre: centre.mul(atCentre), range: ratio, slope: slope.sub(ratio.mul(pivot.slope)).mul(inverse) };
    },
  );
}
