import { Polynomial } from "../../../algebra/field/polynomial.js";
import { DOUBLE } from "../../../arithmetic/interval.js";
import { checkDeadline } from "../../../support/deadline.js";
import { mapped } from "../../../support/lists.js";
import {
  type FibreSystem,
  fibreSystem,
  type PlaneMap,
  partnerEquations,
  withoutDiagonal,
} from "../elimination/fibre-system.js";
import { type FormPolynomial, subresultants } from "../elimination/subresultants.js";
import { CurveFunction } from "../functions/curve-function.js";
import { Form } from "../functions/form.js";
import { HalfBranch } from "../functions/half-branch.js";
import { Limit } from "../functions/limit.js";
import { FunctionValue, sameValue } from "../points/value.js";

/**
 * A map that covers its image several times is a cover of the image's normalization, followed by a birational map.
 * This module asks about that cover. The partners of a point are the others in its fibre.
 */

/** The coefficients of f(t + v) as a polynomial in v. */
function aboutDiagonal(f: FormPolynomial): Form[] {
  const shifted = f.slice();
  for (let k = 0; k < f.length - 1; k++) {
    for (let i = f.length - 2; i >= k; i--) shifted[i] = shifted[i].add(shifted[i + 1].times(Polynomial.T));
  }
  return shifted;
}

/** How many roots of f tend to zero along a half-branch, by its Newton polygon. */
function vanishingRoots(f: FormPolynomial, half: HalfBranch): number {
  const orders = mapped(f, (form) => (form.isZero() ? Number.POSITIVE_INFINITY : half.germOfForm(form).order));
  return orders.indexOf(Math.min(...orders));
}

/** The `count` coefficients of a polynomial in u that agrees with u^shift·f at the roots of g, up to a factor. */
function reduced(f: FormPolynomial, shift: number, count: number, g: FormPolynomial): Form[] {
  const degree = g.length - 1;
  let rest = Array.from({ length: count + shift }, (_, i) => f[i - shift] ?? Form.ZERO);
  while (rest.length > degree) {
    const top = rest.pop() as Form;
    const offset = rest.length - degree;
    rest = mapped(rest, (form, i) => form.mul(g[degree]).sub(i < offset ? Form.ZERO : top.mul(g[i - offset])));
  }
  return rest;
}

/** A polynomial in v whose roots are the values of top/bottom at the roots of g: the determinant of top − v·bottom. */
function valuesAtRoots(top: FormPolynomial, bottom: FormPolynomial, g: FormPolynomial): Form[] {
  const size = g.length - 1;
  // One length for both gives them the same factor.
  const count = Math.max(top.length, bottom.length, size);
  // The minors of the rows so far, by the set of their columns.
  let minors = new Map<number, Form[]>([[0, [Form.ONE]]]);
  for (let row = 0; row < size; row++) {
    const [constants, slopes] = mapped([top, bottom], (f) => reduced(f, row, count, g));
    const next = new Map<number, Form[]>();
    for (const [columns, minor] of minors) {
      let sign = 1n;
      for (let column = size - 1; column >= 0; column--) {
        checkDeadline();
        if ((columns >> column) & 1) {
          sign = -sign;
          continue;
        }
        const sum = next.get(columns | (1 << column)) ?? new Array<Form>(row + 2).fill(Form.ZERO);
        minor.forEach((form, k) => {
          sum[k] = sum[k].add(form.mul(constants[column]).scale(sign));
          sum[k + 1] = sum[k + 1].sub(form.mul(slopes[column]).scale(sign));
        });
        next.set(columns | (1 << column), sum);
      }
    }
    minors = next;
  }
  return [...minors.values()][0];
}

/** The function φ = t + λ·s, or (t^(m−1) + λ·s)/t^m for places at infinity, where p has degree 2m. */
interface Gauge {
  readonly atInfinity: boolean;
  readonly lambda: bigint;
}

/**
 * Polynomials whose roots are φ(partner) − c·φ(t, s), and (1 − c)·φ(t, s), for c = 0 or 1. A partner over u has the
 * same x, so its s is (x·d(u) − a(u))/b(u).
 */
function gaugeValues(x: CurveFunction, gcd: FormPolynomial, { atInfinity, lambda }: Gauge, c: bigint): Form[][] {
  const p = x.numerator.p as Polynomial;
  const m = p.degree / 2;
  const [alpha, beta] = atInfinity ? [Polynomial.T.pow(m - 1), Polynomial.T.pow(m)] : [Polynomial.T, Polynomial.ONE];
  const own = new Form(alpha, Polynomial.constant(lambda), p);
  const [plain, scaled, below] = [alpha.mul(x.b).sub(x.a.scale(lambda)), x.d.scale(lambda), beta.mul(x.b)];
  const indices = Array.from({ length: Math.max(plain.degree, scaled.degree, below.degree) + 1 }, (_, i) => i);
  const bottom = mapped(indices, (i) => Form.of(x.d.mul(below.coefficient(i))));
  const top = mapped(indices, (i) => {
    const theirs = Form.of(x.d.mul(plain.coefficient(i))).add(x.numerator.times(scaled.coefficient(i)));
    return theirs.times(beta).sub(own.mul(bottom[i]).scale(c));
  });
  const divisor = mapped(bottom, (form) => form.times(beta));
  return [valuesAtRoots(top, divisor, gcd), [own.scale(c - 1n), Form.of(beta)]];
}

function timesLinear(f: FormPolynomial, [constant, slope]: FormPolynomial): Form[] {
  return mapped([...f, Form.ZERO], (form, i) => form.mul(constant).add(i === 0 ? Form.ZERO : f[i - 1].mul(slope)));
}

/** Whether the roots of f, with those at infinity, tend to the same places along two half-branches. Exact. */
function haveSameLimit(f: FormPolynomial, first: HalfBranch, second: HalfBranch): boolean {
  const largest = vanishingRoots(f, first);
  if (largest !== vanishingRoots(f, second)) return false;
  return f.every((form) => {
    const ratio = CurveFunction.quotient(form, f[largest]);
    return sameValue(new FunctionValue(ratio, first), new FunctionValue(ratio, second));
  });
}

export class Cover {
  private readonly system: FibreSystem;
  /** Its roots are the t of the partners. */
  private known: FormPolynomial | undefined = undefined;

  /** `u`, if given, is a function of t that has one value exactly on the t of a fibre. */
  constructor(
    private readonly map: PlaneMap,
    u: CurveFunction | undefined,
  ) {
    this.system = fibreSystem(map);
    if (u === undefined) return;
    const fibre = mapped(u.a.coefficients(), (top, i) => Form.of(u.d.mul(top).sub(u.a.mul(u.d.coefficient(i)))));
    this.known = withoutDiagonal(fibre);
  }

  /** The order of the cover at the start of a half-branch: the point itself, and its partners that tend to it. */
  ramificationAt(half: HalfBranch): number {
    const { gcd, system } = this;
    let partners = vanishingRoots(half.start === undefined ? gcd.toReversed() : aboutDiagonal(gcd), half);
    if (!Number.isInteger(half.rootOrder)) return (1 + partners) * system.sheets;
    if (partners === 0 || !this.mayMeetOtherSheet(half)) return 1 + partners;
    // Some may tend to the other sheet. Each partner that does not tend here has the same φ for at most one λ.
    for (let lambda = 1n; lambda <= gcd.length && partners > 0; lambda++) {
      const [gaps] = gaugeValues(this.primary, gcd, { atInfinity: half.start === undefined, lambda }, 1n);
      partners = Math.min(partners, vanishingRoots(gaps, half));
    }
    return 1 + partners;
  }

  /** For two half-branches with one image: whether they start over one point of the normalization, so on one branch. */
  identifies(first: HalfBranch, second: HalfBranch): boolean {
    const { gcd } = this;
    // Their fibres are then the same, and else disjoint.
    if (!haveSameLimit(timesLinear(gcd, [Form.of(Polynomial.T.neg()), Form.ONE]), first, second)) return false;
    if (!Number.isInteger(second.rootOrder) || !this.mayMeetOtherSheet(second)) return true;
    // The first fibre may hold the other point over the second's t. Each point but the second has its φ for at most one λ.
    for (let lambda = 1n; lambda <= gcd.length + 1; lambda++) {
      const [others, own] = gaugeValues(this.primary, gcd, { atInfinity: second.start === undefined, lambda }, 0n);
      if (!haveSameLimit(timesLinear(others, own), first, second)) return false;
    }
    return true;
  }

  private get gcd(): FormPolynomial {
    this.known ??= subresultants(...partnerEquations(this.map, this.system, true).equations).gcd;
    return this.known;
  }

  private get primary(): CurveFunction {
    return this.map.coordinates[this.system.primary];
  }

  /** False proves that t alone tells the start of `half` from its partners' limits, or that s does not matter. */
  private mayMeetOtherSheet(half: HalfBranch): boolean {
    const { p, coordinates } = this.map;
    if (p === undefined || this.system.sheets === 2) return false;
    const other = new HalfBranch(p, half.start, half.side, half.sheet > 0 ? -1 : 1, false);
    return coordinates.every(({ factors }) =>
      new Limit(factors, half).enclose(DOUBLE).overlaps(new Limit(factors, other).enclose(DOUBLE)),
    );
  }
}
