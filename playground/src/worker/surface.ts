import { between, type Fraction, type MultiPolynomial, type ShownSurface } from "../../../src/internal.js";
import { toDoubles } from "../decimal.js";

const STEPS = 48;
const SHARES = Array.from({ length: STEPS + 1 }, (_, step) => step / STEPS);
/** A surface that gets this far from the origin counts as unbounded. */
const FAR = 1e9;

/** De Casteljau's algorithm. */
function bezierPoint(controls: readonly number[][], t: number): number[] {
  if (controls.length === 1) return controls[0];
  const inner = controls.slice(1).map((next, i) => [...between(controls[i], next, t)]);
  return bezierPoint(inner, t);
}

function samplePatch(net: readonly number[][][]): number[][][] {
  return SHARES.map((s) => {
    const column = net.map((row) => bezierPoint(row, s));
    return SHARES.map((t) => bezierPoint(column, t));
  });
}

/** Values at a grid that covers all t and s, both infinities included. */
function valuesOf(polynomial: MultiPolynomial): number[][] {
  const parameters = SHARES.map((share) => Math.tan(Math.PI * (share - 0.5)));
  const terms = polynomial.terms();
  const at = (t: number, s: number): number =>
    terms.reduce((sum, { coefficient, exponents: [i, j] }) => sum + Number(coefficient) * t ** i * s ** j, 0);
  return parameters.map((s) => parameters.map((t) => at(t, s)));
}

function sampleRational(coordinates: readonly Fraction[]): number[][][] | undefined {
  const tops = coordinates.map(({ numerator }) => valuesOf(numerator));
  const bottoms = coordinates.map(({ denominator }) => valuesOf(denominator));
  const hasPole = bottoms.some((values) => new Set(values.flat().map(Math.sign)).size > 1);
  if (hasPole) return undefined;
  return SHARES.map((_, j) => SHARES.map((_, i) => tops.map((top, axis) => top[j][i] / bottoms[axis][j][i])));
}

/** Rows of points on the surface of a section, to illustrate it, if it is a patch or seems to be bounded. */
export function sampleSurface({ patch, surface = [] }: ShownSurface): number[][][] | undefined {
  const rows = patch ? samplePatch(patch.map((row) => row.map(toDoubles))) : sampleRational(surface);
  return rows?.flat(2).every((value) => Math.abs(value) < FAR) ? rows : undefined;
}
