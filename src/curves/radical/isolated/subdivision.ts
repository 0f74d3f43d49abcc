/**
 * Finds the non-real parameters with a real image by halving squares of the upper half-plane, in doubles. That takes no
 * elimination, and succeeds where all such points are simple and the real curve has no cusp and no base point.
 */
import { Complex } from "../../../arithmetic/complex.js";
import type { Jet } from "../../../arithmetic/disc.js";
import { Interval } from "../../../arithmetic/interval.js";
import { holdsOneZero, newtonStep, type Pair } from "../../../arithmetic/newton.js";
import { checkDeadline } from "../../../support/deadline.js";
import { type Chart, Patch } from "./charts.js";

/** A tight box about a parameter, and about its s. */
export interface Solution {
  readonly t: Complex;
  readonly s: Complex;
}

/** A solution, in the chart's own parameter, with a box in which it is the only one on its sheet. */
interface Found extends Solution {
  readonly alone: Complex;
}

/** The first chart takes |t| below this, which is not round, and the second the rest. */
const BORDER = 1.0371;
/** The search gives way to elimination at squares this small, or after this many. */
const [LEAST_HALF_SIDE, MAX_SQUARES] = [2 ** -24, 40_000];
/** Above √2. Sides and centres are short dyadic numbers, and so exact. */
const DIAGONAL = 1.4143;

/** Im f = 0 for two functions, as Newton's method takes it. The unknowns are Re t and Im t. */
function systemOf([u, v]: readonly Jet[]): [Pair, Pair, Pair] {
  const [first, second] = [u.slope.toComplex(), v.slope.toComplex()];
  return [
    [u.centre.toComplex().im.neg(), v.centre.toComplex().im.neg()],
    [first.im, second.im],
    [first.re, second.re],
  ];
}

/** The square root that continues `s`, if that is clear. */
function sheetNear(patch: Patch, s: Complex): Jet | undefined {
  const near = patch.sheets().filter(({ centre }) => centre.toComplex().overlaps(s));
  return near.length === 1 ? near[0] : undefined;
}

class Search {
  readonly found: Found[] = [];
  private squares = 0;

  constructor(private readonly chart: Chart) {}

  /** Whether every solution in a square has been found. */
  covers(x: number, y: number, half: number): boolean {
    const gap = Math.hypot(Math.max(Math.abs(x) - half, 0), y - half);
    if (gap > 1.01 * (this.chart.isInverted ? 1 / BORDER : BORDER)) return true;
    checkDeadline();
    if (half < LEAST_HALF_SIDE || ++this.squares > MAX_SQUARES) return false;
    if (half < 0.25 && ((y === half && this.isRealOnlyOnAxis(x, half)) || this.isDecided(x, y, half))) return true;
    const step = half / 2;
    return [-step, step].every((dy) => [-step, step].every((dx) => this.covers(x + dx, y + dy, step)));
  }

  /**
   * For a square on the real axis. A function that is real on the real line of a local parameter has
   * Im f = Im parameter·Re f′ somewhere between, so it is real nowhere else if Re f′ is not zero.
   */
  private isRealOnlyOnAxis(x: number, half: number): boolean {
    const patch = new Patch(this.chart, x, 0, 2.25 * half);
    const { p } = patch;
    const isMonotone = (coordinates: readonly Jet[]): boolean => coordinates.some(({ slope }) => slope.hasRealPart());
    if (p === undefined || p.range.least > 0) {
      return (p === undefined || p.range.re > 0) && patch.sheets().every((s) => isMonotone(patch.coordinatesOn(s)));
    }
    // Next to a root of p the parameter is s. All |s|² up to `top` are reached within the wider disc, once.
    const top = p.range.size + p.range.radius;
    const wide = new Patch(this.chart, x, 0, 12 * half);
    const isInvertible = 1.01 * (top + p.centre.size + p.centre.radius) < (wide.p as Jet).slope.least * wide.reach;
    return isInvertible && isMonotone(wide.coordinatesBy(p.range.bothRoots()));
  }

  private isDecided(x: number, y: number, half: number): boolean {
    const patch = new Patch(this.chart, x, y, DIAGONAL * half);
    const isNeverReal = (coordinates: readonly Jet[]): boolean =>
      coordinates.some(({ range }) => range.hasImaginaryPart());
    const sheets = patch.sheets();
    if (sheets.length === 0) return isNeverReal(patch.coordinatesBy((patch.p as Jet).range.bothRoots()));
    return sheets.every((s) => {
      const coordinates = patch.coordinatesOn(s);
      if (isNeverReal(coordinates)) return true;
      // In space a solution has three equations, so it is left to elimination.
      return coordinates.length === 2 && this.solves(x, y, half, s, coordinates);
    });
  }

  /** Newton's method shows that a square has no solution, or that a wider one has exactly one. */
  private solves(x: number, y: number, half: number, s: Jet, coordinates: readonly Jet[]): boolean {
    const steps = newtonStep(...systemOf(coordinates));
    if (steps.some(({ lo, hi }) => lo > half || hi < -half)) return true;
    if (y < 3 * half || !steps.every(({ lo, hi }) => hi - lo < half)) return false;
    const wide = new Patch(this.chart, x, y, 2 * DIAGONAL * half);
    const sheet = sheetNear(wide, s.centre.toComplex());
    const radius = Interval.point(2 * half);
    if (sheet === undefined || !holdsOneZero(...systemOf(wide.coordinatesOn(sheet)), [radius, radius])) return false;
    const alone = new Complex(Interval.point(x), Interval.point(y)).widened(radius);
    const solution = this.tightened({ t: alone, s: sheet.range.toComplex() });
    if (solution === undefined) return false;
    const rivals = this.found.filter(({ t, s: other }) => t.overlaps(solution.t) && other.overlaps(solution.s));
    if (rivals.length === 0) this.found.push({ ...solution, alone });
    return rivals.every((rival) => liesWellInside(solution.t, rival.alone));
  }

  private tightened(start: Solution): Solution | undefined {
    let { t, s } = start;
    for (let width = Number.POSITIVE_INFINITY; ; ) {
      const [x, y] = [t.re.approximate(), t.im.approximate()];
      const reach = 1.01 * (Math.max(x - t.re.lo, t.re.hi - x) + Math.max(y - t.im.lo, t.im.hi - y));
      const patch = new Patch(this.chart, x, y, reach);
      const sheet = sheetNear(patch, s);
      if (sheet === undefined) return undefined;
      s = sheet.range.toComplex();
      if (reach > 0.9 * width) return reach < 1e-10 && patch.isAffine() ? { t, s } : undefined;
      const [re, im] = newtonStep(...systemOf(patch.coordinatesOn(sheet)));
      t = new Complex(t.re.intersect(re.add(Interval.point(x))), t.im.intersect(im.add(Interval.point(y))));
      width = reach;
    }
  }
}

function liesWellInside({ re, im }: Complex, box: Complex): boolean {
  const margin = 1e-12;
  return (
    box.re.lo + margin < re.lo && re.hi + margin < box.re.hi && box.im.lo + margin < im.lo && im.hi + margin < box.im.hi
  );
}

/** The same solution in t and s, where s has the weight `half`. Its conjugate is taken to keep Im t positive. */
function inverted({ t, s }: Solution, half: number): Solution {
  const inverse = Complex.real(Interval.ONE).div(t.conjugate());
  let root = s.conjugate();
  for (let k = 0; k < half; k++) root = root.mul(inverse);
  return { t: inverse, s: root };
}

/** All parameters with Im t > 0 and a real, finite image, by Re t. Undefined if doubles do not suffice. */
export function realImagesOf(charts: readonly Chart[]): Solution[] | undefined {
  const solutions: Solution[] = [];
  const border = Interval.point(BORDER * BORDER);
  for (const chart of charts) {
    const search = new Search(chart);
    if (![-1, 1].every((x) => search.covers(x, 1, 1))) return undefined;
    for (const found of search.found) {
      const solution = chart.isInverted ? inverted(found, ((chart.p?.length ?? 1) - 1) / 2) : found;
      const size = solution.t.squaredSize();
      if (size.overlaps(border)) return undefined;
      if (size.isBelow(border) !== chart.isInverted) solutions.push(solution);
    }
  }
  return solutions.sort((a, b) => a.t.re.lo - b.t.re.lo);
}
