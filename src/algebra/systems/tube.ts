/** A piece of the curve of one or two equations, as polynomials in a parameter with a proved error. */
import type { Interval } from "../../arithmetic/interval.js";
import { DEGREE, TaylorModel } from "../../arithmetic/taylor-model.js";
import { mapped, mappedToDoubles } from "../../support/lists.js";
import type { DenseForm } from "../enclosure/dense-form.js";
import { contractionRate, estimateZero, inverseAt, type System, sizeOf } from "./contraction.js";

type Box = readonly Interval[];

/** Chebyshev's points, rising. */
const NODES = Array.from({ length: DEGREE + 1 }, (_, i) => -Math.cos((Math.PI * (i + 0.5)) / (DEGREE + 1)));

/** The polynomial with these values at the nodes, through Newton's form. It proves nothing. */
function interpolated(values: readonly number[]): TaylorModel {
  const terms = mappedToDoubles(values, (value) => value - values[0]);
  for (let order = 1; order <= DEGREE; order++) {
    for (let i = DEGREE; i >= order; i--) terms[i] = (terms[i] - terms[i - 1]) / (NODES[i] - NODES[i - order]);
  }
  for (let node = DEGREE - 1; node >= 0; node--) {
    for (let i = node; i < DEGREE; i++) terms[i] -= NODES[node] * terms[i + 1];
  }
  terms[0] += values[0];
  return new TaylorModel(terms, 0);
}

/** The system without the parameter whose inverse Jacobian differs least between the two ends. */
function steadiestSystem(
  forms: readonly DenseForm[],
  ends: readonly number[][],
  parameters: readonly number[],
): System | undefined {
  let [best, least]: [System | undefined, number] = [undefined, 1];
  for (const parameter of parameters) {
    const system = { forms, unknowns: [...ends[0].keys()].filter((axis) => axis !== parameter) };
    const [first, last] = mapped(ends, (end) => inverseAt(system, end).flat());
    const change =
      Math.hypot(...mapped(first, (entry, i) => entry - last[i])) / Math.min(Math.hypot(...first), Math.hypot(...last));
    if (change < least) [best, least] = [system, change];
  }
  return best;
}

/**
 * The variables along a curve of `forms` from one point to another, between which each of the `parameters` is strictly
 * monotone. One of those becomes a line, and the others are guessed at as polynomials V.
 *
 * Let v ↦ v − Y·F(v) shrink distances by a rate below 1 within a radius of V(τ), for each τ. If |Y·F(V)|/(1 − rate) is
 * below that radius, this tube holds one zero for each τ, no further than that from V (Banach). The curve starts in the
 * tube, and to leave it would have to pass its wall.
 */
export function tubeAlong(
  forms: readonly DenseForm[],
  from: Box,
  to: Box,
  parameters: readonly number[],
): TaylorModel[] | undefined {
  const ends = mapped([from, to], (box) => mapped(box, (range) => range.approximate()));
  const system = steadiestSystem(forms, ends, parameters);
  if (system === undefined) return undefined;
  const { unknowns } = system;
  const pointAt = (tau: number): number[] =>
    estimateZero(
      system,
      mapped(ends[0], (start, axis) => start + ((ends[1][axis] - start) * (tau + 1)) / 2),
    );
  const points = mapped(NODES, pointAt);
  const guess = mapped(from, (start, axis) =>
    unknowns.includes(axis) ? interpolated(mapped(points, (point) => point[axis])) : TaylorModel.line(start, to[axis]),
  );
  const widened = (radius: number): TaylorModel[] =>
    mapped(guess, (model, axis) => (unknowns.includes(axis) ? model.widened(radius) : model));

  const inverse = inverseAt(system, points[DEGREE >> 1]);
  const residuals = mapped(forms, (form) => form.along(guess).greatest);
  const move = Math.max(
    ...mapped(inverse, (row) => row.reduce((sum, entry, k) => sum + Math.abs(entry) * residuals[k], 0)),
  );
  const startGap = Math.max(...mapped(unknowns, (axis) => sizeOf(guess[axis].start().sub(from[axis]))));
  const tube = widened(Math.max(16 * move, 2 * startGap));
  const jacobian = mapped(forms, (form) => mapped(unknowns, (axis) => form.derivative(axis).along(tube).range()));
  const rate = contractionRate(inverse, jacobian);
  // The factor covers the rounding of `move`.
  return rate < 7 / 8 ? widened((1.001 * move) / (1 - rate)) : undefined;
}
