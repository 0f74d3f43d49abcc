import { Polynomial } from "../../../algebra/field/polynomial.js";
import { DOUBLE } from "../../../arithmetic/interval.js";
import { checkDeadline } from "../../../support/deadline.js";
import { mapped } from "../../../support/lists.js";
import type { CurveFunction } from "../functions/curve-function.js";
import { Form } from "../functions/form.js";
import { HalfBranch } from "../functions/half-branch.js";
import { Limit } from "../functions/limit.js";
import { fibreSystem, type PlaneMap, partnerEquations } from "./fibre-system.js";
import { type FormPolynomial, subresultants } from "./subresultants.js";

/** For a map that covers its image several times: how many points that share an image come together at one place. */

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

/**
 * A polynomial whose roots are φ(partner) − φ(t, s), where φ = t + λ·s, or (t^(m−1) + λ·s)/t^m at infinity for p of
 * degree 2m. A partner over u has the same x, so its s is (x·d(u) − a(u))/b(u).
 */
function differences(
  x: CurveFunction,
  p: Polynomial,
  gcd: FormPolynomial,
  atInfinity: boolean,
  lambda: bigint,
): Form[] {
  const m = p.degree / 2;
  const [alpha, beta] = atInfinity ? [Polynomial.T.pow(m - 1), Polynomial.T.pow(m)] : [Polynomial.T, Polynomial.ONE];
  const own = new Form(alpha, Polynomial.constant(lambda), p);
  const [plain, scaled, below] = [alpha.mul(x.b).sub(x.a.scale(lambda)), x.d.scale(lambda), beta.mul(x.b)];
  const indices = Array.from({ length: Math.max(plain.degree, scaled.degree, below.degree) + 1 }, (_, i) => i);
  const bottom = mapped(indices, (i) => Form.of(x.d.mul(below.coefficient(i))));
  const top = mapped(indices, (i) => {
    const theirs = Form.of(x.d.mul(plain.coefficient(i))).add(x.numerator.times(scaled.coefficient(i)));
    return theirs.times(beta).sub(own.mul(bottom[i]));
  });
  return valuesAtRoots(
    top,
    mapped(bottom, (form) => form.times(beta)),
    gcd,
  );
}

/** False proves that the other point over the start of `half` has another image. */
function mayMeetOtherSheet({ p, coordinates }: PlaneMap, half: HalfBranch): boolean {
  const other = new HalfBranch(p, half.start, half.side, half.sheet > 0 ? -1 : 1, false);
  return coordinates.every(({ factors }) =>
    new Limit(factors, half).enclose(DOUBLE).overlaps(new Limit(factors, other).enclose(DOUBLE)),
  );
}

/** The count at the start of a half-branch: the point itself, and its partners that tend to it. */
export function gatheringCounter(map: PlaneMap): (half: HalfBranch) => number {
  const system = fibreSystem(map);
  // Its roots are the t of the partners.
  const { gcd } = subresultants(...partnerEquations(map, system, true).equations);
  const [nearT, nearInfinity] = [aboutDiagonal(gcd), gcd.toReversed()];
  return (half) => {
    let partners = vanishingRoots(half.start === undefined ? nearInfinity : nearT, half);
    if (!Number.isInteger(half.rootOrder)) return (1 + partners) * system.sheets;
    if (partners === 0 || map.p === undefined || system.sheets === 2 || !mayMeetOtherSheet(map, half))
      return 1 + partners;
    // Some may tend to the other sheet. Each partner that does not tend here has the same φ for at most one λ.
    for (let lambda = 1n; lambda <= gcd.length && partners > 0; lambda++) {
      const gaps = differences(map.coordinates[system.primary], map.p, gcd, half.start === undefined, lambda);
      partners = Math.min(partners, vanishingRoots(gaps, half));
    }
    return 1 + partners;
  };
}
