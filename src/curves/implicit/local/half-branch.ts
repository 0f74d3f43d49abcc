import { Polynomial, type Scalar } from "../../../algebra/field/polynomial.js";
import type { Rows } from "../../../algebra/multivariate/bivariate.js";
import type { RealRoot } from "../../../algebra/roots/real-root.js";
import { realRoots, toScalar, vanishesAt } from "../../../algebra/univariate/roots.js";
import { gcd } from "../../../arithmetic/integer.js";
import { checkDeadline } from "../../../support/deadline.js";
import { mapped } from "../../../support/lists.js";
import { holding } from "../../../support/snapshot.js";

/**
 * The real half-branches of a square-free curve that leave the origin toward u > 0, by Newton's polygons. A polynomial
 * is given by its rows, Σ rows[j](u)·vʲ. Each step puts u = w^q and v = w^p·(c + v′) for a real c. A step's c joins the
 * number field only when another step must follow.
 */

/** The power of u that divides a row. Infinite for zero. */
export function orderOfRow(row: Polynomial): number {
  if (row.isZero()) return Number.POSITIVE_INFINITY;
  if (row.field === undefined) return row.layers[0].findIndex((coefficient) => coefficient !== 0n);
  let order = 0;
  while (row.coefficient(order).isZero()) order++;
  return order;
}

/** The rows with c + v in place of v. */
export function translated(rows: Rows, c: Scalar): Rows {
  const result = rows.slice();
  for (let k = 0; k < rows.length - 1 && !c.isZero(); k++) {
    checkDeadline();
    for (let j = rows.length - 2; j >= k; j--) result[j] = result[j].add(result[j + 1].mul(c));
  }
  return result;
}

/** v is about c·u^(p/q). */
interface Step {
  readonly p: number;
  readonly q: number;
  readonly root: RealRoot;
  /** The root as a number to compute with. */
  scalar(): Scalar;
}

interface Weight {
  readonly p: number;
  readonly q: number;
}

/** The least weight of a term when u weighs q and v weighs p, and the polynomial in c of the terms that have it. */
function initialForm(rows: Rows, { p, q }: Weight): { weight: number; form: Polynomial } {
  const orders = mapped(rows, orderOfRow);
  const weight = Math.min(...mapped(orders, (order, j) => q * order + p * j));
  const term = (order: number, j: number): Scalar =>
    q * order + p * j === weight ? rows[j].coefficient(order) : Polynomial.ZERO;
  return { weight, form: Polynomial.ofScalars(mapped(orders, term)) };
}

/** The rows in w and v′, divided by w^weight. */
function afterStep(rows: Rows, { p, q, scalar }: Step, weight: number): Rows {
  const stretched = mapped(rows, (row, j) => {
    const layers = mapped(row.layers, (layer) => {
      const spread: bigint[] = [];
      layer.forEach((coefficient, i) => {
        const power = q * i + p * j - weight;
        if (power < 0 || coefficient === 0n) return;
        while (spread.length < power) spread.push(0n);
        spread.push(coefficient);
      });
      return spread;
    });
    return Polynomial.ofLayers(layers, row.denominator, row.field);
  });
  return translated(stretched, scalar());
}

/** The slopes of the Newton polygon at the origin, from the least exponent p/q up. */
function edgesOf(rows: Rows): Weight[] {
  const orders = mapped(rows, orderOfRow);
  const edges: Weight[] = [];
  for (let from = orders.indexOf(0); ; ) {
    let to = -1;
    for (let j = 0; j < from; j++) {
      if (orders[j] === Number.POSITIVE_INFINITY) continue;
      if (to < 0 || (orders[j] - orders[from]) * (from - to) < (orders[to] - orders[from]) * (from - j)) to = j;
    }
    if (to < 0) return edges;
    const [rise, run] = [orders[to] - orders[from], from - to];
    const common = Number(gcd(BigInt(rise), BigInt(run)));
    edges.push({ p: rise / common, q: run / common });
    from = to;
  }
}

/** The next steps of all real half-branches, in the order of v. Undefined stands for the branch v = 0. */
function nextSteps(rows: Rows): ({ step: Step; isSimple: boolean } | undefined)[] {
  const below: { step: Step; isSimple: boolean }[] = [];
  const above: typeof below = [];
  for (const edge of edgesOf(rows)) {
    const { form } = initialForm(rows, edge);
    const reduced = form.div(Polynomial.T.pow(orderOfRow(form)));
    const steps = mapped(realRoots(reduced), (root) => {
      const known: Scalar[] = [];
      const step = { ...edge, root, scalar: holding([known, reduced], () => (known[0] ??= rootIn(reduced, root))) };
      return { step, isSimple: !vanishesAt(reduced.derivative(), root) };
    });
    below.push(...steps.filter(({ step }) => signOfRoot(step.root) < 0));
    above.unshift(...steps.filter(({ step }) => signOfRoot(step.root) > 0));
  }
  return [...below, ...(rows[0].isZero() ? [undefined] : []), ...above];
}

function signOfRoot(root: RealRoot): number {
  return root.enclose(53).sign() ?? (root.enclose(112).sign() as number);
}

/** The root of a power of a linear polynomial, in the field of its coefficients. Undefined for any other polynomial. */
export function onlyRootOf(f: Polynomial): Scalar | undefined {
  const mean = f.coefficient(f.degree - 1).div(f.leading().scale(BigInt(-f.degree)));
  return Polynomial.T.sub(mean).pow(f.degree).mul(f.leading()).equals(f) ? mean : undefined;
}

/** A real root of f as a scalar. */
export function rootIn(f: Polynomial, root: RealRoot): Scalar {
  return (f.field && onlyRootOf(f)) ?? toScalar(root);
}

export class HalfBranch {
  /** u is the power `ramification` of the half-branch's own parameter. Orders are counted in that parameter. */
  readonly ramification: number;

  /** `curves[k]` is the equation before `steps[k]`. After the last step the branch is smooth, or it is v = 0. */
  constructor(
    private readonly steps: (Step | undefined)[],
    private readonly curves: Rows[],
  ) {
    this.ramification = steps.reduce((product, step) => product * (step?.q ?? 1), 1);
  }

  /** The sign of v along it. */
  get side(): number {
    return this.steps[0] === undefined ? 0 : signOfRoot(this.steps[0].root);
  }

  /** The limit of v/u, which may be infinite, as a double. */
  get slope(): number {
    const [step] = this.steps;
    if (step === undefined || step.p > step.q) return 0;
    return step.p < step.q ? this.side * Number.POSITIVE_INFINITY : step.root.enclose(112).approximate();
  }

  /** The order of the branch's lowest coordinate. */
  get multiplicity(): number {
    const [step] = this.steps;
    return step === undefined ? 1 : (this.ramification / step.q) * Math.min(step.p, step.q);
  }

  /** The order of a polynomial along it. Needs one that does not vanish on all of it, unless it is v = 0. */
  orderOf(polynomial: Rows): number {
    let rows = polynomial;
    let order = 0;
    let unit = this.ramification;
    for (let depth = 0; ; depth++) {
      const step = this.stepAt(depth);
      if (step === undefined) return order + unit * orderOfRow(rows[0]);
      const { weight, form } = initialForm(rows, step);
      unit /= step.q;
      order += unit * weight;
      if (!vanishesAt(form, step.root)) return order;
      rows = afterStep(rows, step, weight);
    }
  }

  private stepAt(depth: number): Step | undefined {
    const { steps, curves } = this;
    if (depth === steps.length) {
      curves.push(curveAfter(curves[depth - 1], steps[depth - 1] as Step));
      steps.push(nextSteps(curves[depth])[0]?.step);
    }
    return steps[depth];
  }
}

function curveAfter(rows: Rows, step: Step): Rows {
  return afterStep(rows, step, initialForm(rows, step).weight);
}

/** The half-branches at the origin, from the lowest up. Needs a curve that does not hold the line u = 0. */
export function halfBranchesOf(curve: Rows): HalfBranch[] {
  const descend = (steps: readonly Step[], curves: readonly Rows[]): HalfBranch[] =>
    nextSteps(curves[steps.length]).flatMap((next) => {
      if (next === undefined || next.isSimple) return [new HalfBranch([...steps, next?.step], [...curves])];
      return descend([...steps, next.step], [...curves, curveAfter(curves[steps.length], next.step)]);
    });
  return descend([], [curve]);
}
