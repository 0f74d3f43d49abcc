/**
 * Quotients of polynomials in unknowns. Most zeros that involve a root of high degree would be zeros for any number in
 * its place, and to see that costs far less than to find the root's equation. Undefined stands for one that has grown
 * too large to be worth it.
 */
import { Rational } from "../../arithmetic/rational.js";
import { add, adjoinedRoot, type Exact, enclose, multiply, negate, sizeOf, vanishesIdentically } from "./tower.js";

export interface Quotient {
  readonly top: Exact;
  readonly bottom: Exact;
}

/** The products of fractions that one step may take. */
const MOST_PRODUCTS = 40_000;

export function wholeQuotient(top: Exact): Quotient {
  return { top, bottom: Rational.ONE };
}

export function combined(operation: "add" | "sub" | "mul" | "div", a: Quotient, b: Quotient): Quotient | undefined {
  if ((sizeOf(a.top) + sizeOf(a.bottom)) * (sizeOf(b.top) + sizeOf(b.bottom)) > MOST_PRODUCTS) return undefined;
  if (operation === "mul") return { top: multiply(a.top, b.top), bottom: multiply(a.bottom, b.bottom) };
  if (operation === "div") return { top: multiply(a.top, b.bottom), bottom: multiply(a.bottom, b.top) };
  const term = operation === "add" ? b.top : negate(b.top);
  if (vanishesIdentically(add(a.bottom, negate(b.bottom)))) return { top: add(a.top, term), bottom: a.bottom };
  return { top: add(multiply(a.top, b.bottom), multiply(term, a.bottom)), bottom: multiply(a.bottom, b.bottom) };
}

/** √(a/b) = √(a·b)/|b|. */
export function rootOfQuotient({ top, bottom }: Quotient): Quotient | undefined {
  const sign = enclose(bottom, 224).sign();
  if (sign === undefined || sizeOf(top) * sizeOf(bottom) > MOST_PRODUCTS) return undefined;
  return { top: adjoinedRoot(multiply(top, bottom)), bottom: sign > 0 ? bottom : negate(bottom) };
}
