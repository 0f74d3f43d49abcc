import { mapped } from "../../../support/lists.js";
import type { Track } from "./track.js";

/** When to give up on a pair of arcs. A budget chooses which proof to try, and never the answer. */
export interface Budget {
  readonly depth: number;
  readonly steps: number;
  /** For arcs that are tangent at an end. */
  readonly tangentSteps: number;
}

export interface Budgets {
  readonly first: Budget;
  /** For arcs that were still together at the first depth, if elimination would cost far more than looking deeper. */
  readonly deeper: Budget | undefined;
}

const MAX_EXTRA_DEPTH = 1000;

function bitsOf({ p, shadow }: Track): number {
  return Math.max(p?.bits ?? 0, ...mapped(shadow.coordinates, ({ a, b, d }) => Math.max(a.bits, b.bits, d.bits)));
}

/** They grow with the degree and the length of the coefficients, as elimination does. A choosy frame gets less. */
export function budgetsFor(tracks: readonly Track[], isChoosy: boolean): Budgets {
  const degree = Math.max(0, ...mapped(tracks, (track) => track.degree));
  const bits = Math.max(0, ...mapped(tracks, bitsOf));
  const extraDepth = Math.min(MAX_EXTRA_DEPTH, 2 * Math.max(0, bits - 12));
  const depth = 24 + degree + extraDepth;
  // Elimination takes about degree·bits primes, with degree² points of degree² operations each.
  const elimination = (degree ** 5 * bits) / 4000;
  const usual = (isChoosy ? 70 : 150) * degree + (isChoosy ? 4 : 8) * depth;
  const steps = Math.max(usual, isChoosy ? Math.min(elimination, 20 * extraDepth) : elimination);
  const first = { depth, steps, tangentSteps: isChoosy ? 5 * degree + 2 * depth : steps };
  const mayGoDeeper = extraDepth > 0 && elimination > 10 * depth;
  return { first, deeper: mayGoDeeper ? { ...first, depth: 6 * depth } : undefined };
}
