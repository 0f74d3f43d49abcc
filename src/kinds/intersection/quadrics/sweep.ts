import { Polynomial } from "../../../algebra/field/polynomial.js";
import { realRoots } from "../../../algebra/univariate/roots.js";
import { curvesOfSquareRoot } from "../../../curves/radical/functions/curve-function.js";
import { Form } from "../../../curves/radical/functions/form.js";
import { type Change, changed, clusterToInfinity, clusterToZero, scaling } from "./balance.js";
import { type CurveName, curveOfForms, type Piece } from "./piece.js";
import type { Quadric } from "./quadric.js";
import { combine, cross, dot, type Vector, W } from "./vector.js";

/** A line that moves with t, in Plücker coordinates: it holds the points x with x × direction = moment. */
export interface MovingLine {
  readonly direction: Vector;
  readonly moment: Vector;
}

export function lineThrough(u: Vector, v: Vector): MovingLine {
  return { direction: combine(u[W], v, v[W].neg(), u), moment: cross(u, v) };
}

/** A line that meets a quadric at middle ± √discriminant·direction. So the denominator, middle[W], is free of s. */
interface Chord extends MovingLine {
  readonly middle: Vector;
  readonly discriminant: Polynomial;
}

function chordOf({ direction, moment }: MovingLine, quadric: Quadric): Chord {
  const plane = quadric.polar(direction);
  const weight = dot(plane, direction);
  const middle = combine(Polynomial.ONE, cross(plane, moment), plane[W].neg(), direction).with(W, weight);
  return { direction, moment, middle, discriminant: quadric.at(middle).div(weight).neg() };
}

/** The same chords with a parameter in which the roots of the discriminant lie well apart. */
function balanced(chord: Chord, quadric: Quadric): Chord {
  const after = (before: Chord, choose: (f: Polynomial) => Change | undefined): Chord => {
    const change = choose(before.discriminant);
    if (change === undefined) return before;
    const line = changed([...before.direction, ...before.moment], change);
    return chordOf({ direction: line.slice(0, 4), moment: line.slice(4) }, quadric);
  };
  const shifted = after(chord, clusterToZero);
  return after(shifted === chord ? chord : after(shifted, clusterToInfinity), scaling);
}

/**
 * The curve in which `quadric` meets the surface that `line` sweeps, or nothing if it has no real point.
 * Needs a curve that is smooth, irreducible and not at infinity, with each point on the line for one t only.
 */
export function sweep(name: CurveName, line: MovingLine, quadric: Quadric): Piece[] {
  const chord = chordOf(line, quadric);
  if (chord.discriminant.sign() < 0 && realRoots(chord.discriminant).length === 0) return [];
  const { direction, middle, discriminant } = balanced(chord, quadric);
  const [{ p, root }] = curvesOfSquareRoot(discriminant);
  const point = middle.map((entry, i) => new Form(entry.mul(root.d), direction[i].mul(root.b), p));
  return [curveOfForms(name, p as Polynomial, point)];
}
