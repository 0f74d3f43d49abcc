import { fieldOf } from "../../../algebra/field/compositum.js";
import type { Polynomial } from "../../../algebra/field/polynomial.js";
import { Symbolic } from "../../../input/symbolic/symbolic.js";
import type { Symbols } from "../../../input/symbolic/symbols.js";

export const T = Symbolic.variable(0);
export const S = Symbolic.variable(1);

export interface Coordinate {
  readonly numerator: Symbolic;
  readonly denominator: Symbolic;
}

/** Where an equation has no value. */
export interface Pole {
  readonly zeros: Symbolic;
  /** Set if it has a value at some of these zeros after all, as after squaring. */
  readonly isTooLarge?: boolean;
}

/**
 * The image under `map` of the points (t, s) at which `equation` is zero and no condition is negative. A curve that was
 * typed with roots, absolute values or angles is a union of these. A map of t alone has the equation s.
 */
export interface Locus {
  readonly equation: Symbolic;
  readonly conditions: readonly Symbolic[];
  readonly poles: readonly Pole[];
  readonly map: readonly Coordinate[];
  /** The t and s that a result shows. An implicit curve has none. */
  readonly parameters: readonly Symbolic[];
}

/** Loci, with the enclosed constants that they may hold. */
export interface Loci {
  readonly loci: readonly Locus[];
  readonly symbols: Symbols;
  /** Whether an equation or a map was read with an irrational coefficient. */
  readonly hasConjugates?: boolean;
  /** Lines across which nothing special may move while the constants do. */
  readonly fences?: readonly Symbolic[];
}

export const IDENTITY: readonly Coordinate[] = [T, S].map((numerator) => ({ numerator, denominator: Symbolic.ONE }));

export function hasIdentityMap({ map }: Locus): boolean {
  return (
    map.length === 2 &&
    map.every(({ numerator, denominator }, axis) => numerator.equals(IDENTITY[axis].numerator.mul(denominator)))
  );
}

export function polynomialsOfMap({ map }: Locus): Symbolic[] {
  return [...map.map(({ numerator }) => numerator), ...map.map(({ denominator }) => denominator)];
}

export function polynomialsOf(locus: Locus): Symbolic[] {
  return [locus.equation, ...locus.conditions, ...locus.poles.map(({ zeros }) => zeros), ...polynomialsOfMap(locus)];
}

export function leavesOf(polynomials: readonly Symbolic[]): Polynomial[] {
  return polynomials.reduce((found: Polynomial[], f) => f.leaves(found), []);
}

export function changed(
  { equation, conditions, poles, map, parameters }: Locus,
  change: (f: Symbolic) => Symbolic,
): Locus {
  return {
    equation: change(equation),
    conditions: conditions.map(change),
    poles: poles.map((pole) => ({ ...pole, zeros: change(pole.zeros) })),
    map: map.map(({ numerator, denominator }) => ({ numerator: change(numerator), denominator: change(denominator) })),
    parameters: parameters.map(change),
  };
}

export function hasSquareRootForm({ equation }: Locus): boolean {
  return equation.degreeIn(0) <= 2 || equation.degreeIn(1) <= 2;
}

export function fieldOfLocus(locus: Locus): ReturnType<typeof fieldOf> {
  return fieldOf(leavesOf(polynomialsOf(locus)));
}
