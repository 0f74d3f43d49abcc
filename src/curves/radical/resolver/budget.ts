import type { Budget } from "../../../arrangement/resolver.js";
import { mapped } from "../../../support/lists.js";
import type { FramedPart } from "../parts/framed-part.js";

const MAX_EXTRA_DEPTH = 1000;
/** Up to this degree, a part's own form for its self-meetings costs about as much as this budget. */
const SHORTCUT_DEGREE = 14;
const BEFORE_SHORTCUT: Budget = { depth: 30, steps: 120, tangentSteps: 120, deeper: undefined };

/**
 * A part's budget grows with its degree and the length of its coefficients, as elimination does. A frame on trial gets
 * less. Arcs that were still together at its depth get a deeper look if elimination would cost far more than that.
 */
export function budgetOf({ p, shadow, degree, prepared }: FramedPart, isOnTrial: boolean): Budget {
  if (prepared.part.shortcuts?.selfMeetings !== undefined && degree <= SHORTCUT_DEGREE) return BEFORE_SHORTCUT;
  const bits = Math.max(p?.bits ?? 0, ...mapped(shadow.coordinates, ({ a, b, d }) => Math.max(a.bits, b.bits, d.bits)));
  const extraDepth = Math.min(MAX_EXTRA_DEPTH, 2 * Math.max(0, bits - 12));
  const depth = 24 + degree + extraDepth;
  // Elimination takes about degree·bits primes, with degree² points of degree² operations each.
  const elimination = (degree ** 5 * bits) / 4000;
  const usual = (isOnTrial ? 70 : 150) * degree + (isOnTrial ? 4 : 8) * depth;
  const steps = Math.max(usual, isOnTrial ? Math.min(elimination, 20 * extraDepth) : elimination);
  const tangentSteps = isOnTrial ? 5 * degree + 2 * depth : steps;
  const mayGoDeeper = extraDepth > 0 && elimination > 10 * depth;
  const deeper = mayGoDeeper ? { depth: 6 * depth, steps, tangentSteps, deeper: undefined } : undefined;
  return { depth, steps, tangentSteps, deeper };
}
