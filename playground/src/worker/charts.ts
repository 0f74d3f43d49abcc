/** The surfaces behind a curve as maps of the unit square, in doubles. They only illustrate. */
import { cross, distance, dot, type Fraction, type MultiPolynomial, type ShownSurface } from "../../../src/internal.js";
import { toDoubles } from "../decimal.js";

export interface Chart {
  readonly at: (u: number, v: number) => number[];
  /** Into how many parts each side must be cut before a coarse grid shows the shape. */
  readonly parts: number;
  /** Whether a denominator changes its sign. */
  readonly hasPole: boolean;
}

type Surface<Field extends string> = Extract<ShownSurface, Record<Field, unknown>>;
type Formula = (t: number, s: number) => number;

const AXES = [0, 1, 2];
const PROBES = Array.from({ length: 49 }, (_, step) => step / 48);
/** The step of a difference quotient. */
const STEP = 1e-6;

/** Takes 0 … 1 to the whole line. */
function unbounded(share: number): number {
  return Math.tan(Math.PI * (share - 0.5));
}

function formulaOf(polynomial: MultiPolynomial): Formula {
  const terms = polynomial.terms().map(({ coefficient, exponents: [i, j] }) => [Number(coefficient), i, j]);
  return (t, s) => terms.reduce((sum, [coefficient, i, j]) => sum + coefficient * t ** i * s ** j, 0);
}

function quotientOf({ numerator, denominator }: Fraction): Formula {
  const [top, bottom] = [formulaOf(numerator), formulaOf(denominator)];
  return (t, s) => top(t, s) / bottom(t, s);
}

function hasPoleIn(fractions: readonly Fraction[]): boolean {
  const places = PROBES.map(unbounded);
  return fractions.some(({ denominator }) => {
    const bottom = formulaOf(denominator);
    return new Set(places.flatMap((t) => places.map((s) => Math.sign(bottom(t, s))))).size > 1;
  });
}

function bernstein(degree: number, t: number): number[] {
  const values = [1];
  for (let level = 1; level <= degree; level++) {
    values.push(0);
    for (let i = level; i >= 0; i--) values[i] = (1 - t) * values[i] + (i > 0 ? t * values[i - 1] : 0);
  }
  return values;
}

function patchChart({ net, weights }: Surface<"net">): Chart {
  const points = net.map((row) => row.map(toDoubles));
  const masses = weights?.map(toDoubles);
  function at(u: number, v: number): number[] {
    const [across, along] = [bernstein(net.length - 1, u), bernstein(net[0].length - 1, v)];
    const sum = [0, 0, 0];
    let total = 0;
    for (let i = 0; i < across.length; i++) {
      for (let j = 0; j < along.length; j++) {
        const share = across[i] * along[j] * (masses?.[i][j] ?? 1);
        total += share;
        for (const axis of AXES) sum[axis] += share * points[i][j][axis];
      }
    }
    return sum.map((value) => value / total);
  }
  return { at, parts: 1, hasPole: false };
}

function rationalChart({ coordinates }: Surface<"coordinates">): Chart {
  const formulas = coordinates.map(quotientOf);
  const at = (u: number, v: number): number[] => formulas.map((f) => f(unbounded(u), unbounded(v)));
  return { at, parts: 6, hasPole: hasPoleIn(coordinates) };
}

function unit(vector: readonly number[]): number[] {
  const length = Math.hypot(...vector);
  return vector.map((value) => value / length);
}

/** The unit vector at right angles to `axis` that is `share` of a turn around it. `aside` must not be along it. */
function spoke(axis: number[], aside: readonly number[], share: number): number[] {
  const first = unit(cross(axis, aside));
  const second = cross(axis, first);
  return AXES.map((i) => Math.cos(2 * Math.PI * share) * first[i] + Math.sin(2 * Math.PI * share) * second[i]);
}

/** The coordinate axis that stays farthest from all of some unit vectors. */
function asideOf(directions: number[][]): number[] {
  const nearness = AXES.map((axis) => Math.max(...directions.map((direction) => Math.abs(direction[axis]) || 0)));
  const best = nearness.indexOf(Math.min(...nearness));
  return AXES.map((axis) => Number(axis === best));
}

function torusChart({ torus: { origin, direction, sizes } }: Surface<"torus">): Chart {
  const [centre, axis, [major, minor]] = [toDoubles(origin), unit(direction.map(Number)), toDoubles(sizes)];
  const aside = asideOf([axis]);
  function at(u: number, v: number): number[] {
    const [outward, angle] = [spoke(axis, aside, u), 2 * Math.PI * v];
    return AXES.map(
      (i) => centre[i] + (major + minor * Math.cos(angle)) * outward[i] + minor * Math.sin(angle) * axis[i],
    );
  }
  return { at, parts: 4, hasPole: false };
}

/** Each sphere touches the surface in a circle, which leans back by the rate at which the radius grows. */
function canalChart({ spine, radius }: Surface<"spine">): Chart {
  const [formulas, size] = [spine.map(quotientOf), quotientOf(radius)];
  const centreAt = (u: number): number[] => formulas.map((f) => f(unbounded(u), 0));
  function motionAt(u: number): { tangent: number[]; growth: number } {
    const [before, after] = [centreAt(u - STEP), centreAt(u + STEP)];
    const growth = (size(unbounded(u + STEP), 0) - size(unbounded(u - STEP), 0)) / distance(before, after);
    return { tangent: unit(after.map((value, i) => value - before[i])), growth };
  }
  const aside = asideOf(PROBES.map((u) => motionAt(u).tangent));
  function at(u: number, v: number): number[] {
    const { tangent, growth } = motionAt(u);
    const [r, outward] = [size(unbounded(u), 0), spoke(tangent, aside, v)];
    const shares = [-growth, Math.sqrt(1 - growth ** 2)];
    return centreAt(u).map((value, i) => value + r * dot(shares, [tangent[i], outward[i]]));
  }
  return { at, parts: 4, hasPole: hasPoleIn([...spine, radius]) };
}

export function chartOf(surface: ShownSurface): Chart {
  if ("net" in surface) return patchChart(surface);
  if ("torus" in surface) return torusChart(surface);
  return "spine" in surface ? canalChart(surface) : rationalChart(surface);
}
