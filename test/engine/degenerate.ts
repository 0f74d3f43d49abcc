// Tells, without the engine, whether a generated map deserves to be refused. It counts points over a finite field.
import { readJob } from "../../src/kinds/read-job.js";

/** A prime modulo which −1, 2 and 3 are squares, so that a generated curve that splits over the complex numbers splits here. */
const PRIME = 10_009;

function evaluatorOf(polynomial) {
  const terms = polynomial
    .terms()
    .map(({ exponents, coefficient }) => [Number(coefficient % BigInt(PRIME)), ...exponents]);
  return (t, s) => terms.reduce((sum, [c, i, j]) => (sum + c * power(t, i) * power(s, j)) % PRIME, 0) + PRIME;
}

function power(base, exponent) {
  if (exponent === 0) return 1;
  return (power(base, exponent >> 1) ** 2 * (exponent % 2 === 1 ? base : 1)) % PRIME;
}

/** The points of s² = p(t), or of the line of t. */
function pointsOf(factors) {
  const residues = Array.from({ length: PRIME }, (_, n) => n);
  if (factors === undefined) return residues.map((t) => [t, 0]);
  const equation = evaluatorOf(factors.reduce((f, g) => f.mul(g)));
  const rootOf = new Map(residues.map((s) => [(s * s) % PRIME, s]));
  return residues.flatMap((t) => {
    const square = (equation(t, 0) * power((equation(t, 0) - equation(t, 1) + 2 * PRIME) % PRIME, PRIME - 2)) % PRIME;
    const s = rootOf.get(square);
    return s ? [s, PRIME - s].map((root) => [t, root]) : [];
  });
}

/**
 * The codes with which the job may be refused. A proper map has a few hundred poles and double points at most. A
 * denominator that is zero on a component, or a map that covers its image twice or more, has thousands.
 */
export function deservedRefusals(job) {
  const { factors, map } = readJob(job).problem;
  const fractions = map.map(({ numerator, denominator }) => [evaluatorOf(numerator), evaluatorOf(denominator)]);
  const points = pointsOf(factors);
  const finite = points.filter(([t, s]) => fractions.every(([, bottom]) => bottom(t, s) % PRIME !== 0));
  const imageOf = ([t, s]) => fractions.map(([top, bottom]) => (top(t, s) * power(bottom(t, s), PRIME - 2)) % PRIME);
  const images = new Set(finite.map((point) => imageOf(point).join()));
  return [
    ...(points.length - finite.length > PRIME / 8 ? ["zero-denominator"] : []),
    ...(finite.length - images.size > PRIME / 8 ? ["not-birational"] : []),
    ...(images.size <= 2 ? ["constant-map"] : []),
  ];
}
