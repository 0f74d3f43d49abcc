import { exactSqrt } from "../../arithmetic/integer.js";
import type { Budget } from "../budget.js";
import type { Fraction } from "../exact.js";
import { beyondRational } from "./beyond-rational.js";
import { Product } from "./product.js";
import type { Formula } from "./syntax.js";

/** The non-negative root of a constant in lowest terms, if that is rational. */
function rationalRoot(square: Product, budget: Budget): Product | undefined {
  // A root costs a few divisions.
  for (const part of [square.top, square.bottom]) budget.quotient(part, part);
  const [top, bottom] = [exactSqrt(square.top), exactSqrt(square.bottom)];
  if (top === undefined || bottom === undefined) return undefined;
  const root = new Product(budget);
  root.timesInteger(top, 1);
  root.timesInteger(bottom, -1);
  return root;
}

/** (√radicand)^exponent, where the radicand is in lowest terms, is not zero and is no negative number. */
export interface RootFactor {
  readonly radicand: Product;
  readonly exponent: number;
  readonly place: Formula;
}

function rootOf(radicand: Product, place: Formula, budget: Budget, root: SquareRoot | undefined): Product {
  budget.visit(place.source, place.node.at);
  const value = (radicand.isConstant() ? rationalRoot(radicand, budget) : undefined) ?? root?.valueFor(radicand, place);
  if (value !== undefined) return value;
  throw beyondRational("this square root", place);
}

/** Multiplies `product` by `factors`. Programs print √(2p) as √2·√p, so roots of numbers move under another root. */
export function multiplyByRoots(
  product: Product,
  factors: readonly RootFactor[],
  budget: Budget,
  root?: SquareRoot,
): void {
  let number = new Product(budget);
  for (const { radicand, exponent } of factors.filter(({ radicand }) => radicand.isConstant())) {
    if (Math.floor(exponent / 2) !== 0) product.timesProduct(radicand, Math.floor(exponent / 2));
    if (exponent % 2 !== 0) number.timesProduct(radicand, 1);
  }
  number.reduce();
  for (const { radicand, exponent, place } of factors.filter(({ radicand }) => !radicand.isConstant())) {
    if (exponent % 2 !== 0) {
      // √c·(√p)^k = (√(cp))^k · c^((1−k)/2)
      radicand.timesProduct(number, 1);
      if (exponent !== 1) product.timesProduct(number, (1 - exponent) / 2);
      number = new Product(budget);
    }
    product.timesProduct(rootOf(radicand, place, budget, root), exponent);
  }
  product.timesProduct(rootOf(number, factors[0].place, budget, root), 1);
}

/** The one square root of a map, which becomes the variable s. */
export class SquareRoot {
  /** What s² equals, once a root has been met. */
  radicand: Fraction | undefined;
  /** The term after the first ± or ∓. */
  doubleSign: Formula | undefined;
  /** While set, ± is read as − and the root as −s. A map in which ± only picks the root stays the same. */
  isMirrored = false;

  constructor(private readonly budget: Budget) {}

  chooseSign(sign: "±" | "∓", term: Formula): 1 | -1 {
    this.doubleSign ??= term;
    return (sign === "∓") === this.isMirrored ? 1 : -1;
  }

  /** The root of a non-zero `radicand`, as a rational multiple of s. */
  valueFor(radicand: Product, { source, node }: Formula): Product {
    const fraction = radicand.toFraction();
    this.radicand ??= fraction;
    const multiple = this.rootOfRatio(fraction, this.radicand);
    if (multiple === undefined) throw beyondRational("a second square root", { source, node });
    multiple.timesVariable(1, 1);
    if (this.isMirrored) multiple.timesInteger(-1n, 1);
    return multiple;
  }

  /** √(a/b), if that is a rational number. */
  private rootOfRatio(a: Fraction, b: Fraction): Product | undefined {
    const { budget } = this;
    const ratio = new Product(budget);
    if (a === b) return ratio;
    const sides = [budget.multiply(a.numerator, b.denominator), budget.multiply(b.numerator, a.denominator)];
    const [left, right] = sides.map((side) => budget.signedContent(side));
    if (!sides[0].divideExactly(left).equals(sides[1].divideExactly(right))) return undefined;
    ratio.timesInteger(left, 1);
    ratio.timesInteger(right, -1);
    return rationalRoot(ratio.reduce(), budget);
  }
}
