/** Bounds on what a job may ask for. Each is checked before the work that it guards. */
export interface Limits {
  /** Characters in a text, or in all the expressions of a job together. */
  length: number;
  /** How deeply brackets, powers and signs may nest. */
  nesting: number;
  /** The total degree of any polynomial, and of any product of factors. */
  degree: number;
  /** Decimal digits of any integer, also of one that comes from expanding or from clearing denominators. */
  digits: number;
  /** The work of reading and expanding a job's formulas, in steps that each take about as long as a small product. */
  work: number;
}

export const DEFAULT_LIMITS: Readonly<Limits> = Object.freeze({
  length: 1_000_000,
  nesting: 256,
  degree: 256,
  digits: 10_000,
  work: 2_000_000,
});
