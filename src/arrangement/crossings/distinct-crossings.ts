import { BoxIndex } from "../../support/box-index.js";
import { mapped } from "../../support/lists.js";
import type { Cut } from "../arc/arc.js";
import type { Doubt, Resolver } from "../resolver.js";
import { rectangleOf } from "../vertex.js";
import type { Crossing } from "./crossing.js";

/** What a round of the arrangement leaves to be done. */
export interface Leftovers {
  readonly cuts: Cut[];
  readonly doubts: Doubt[];
}

/** The resolver first gets to guess when a crossing is known to this many bits, and again whenever they double. */
const FIRST_GUESS = 36;

function knownBits(crossing: Crossing): number {
  const x = crossing.position(0);
  const y = crossing.position(1);
  const bitsOfX = Math.max(x.sizeExponent(), 0) - x.widthExponent();
  // On a vertical arc x is known from the start.
  if (crossing.pieces[0].arc.direction(0) !== 0) return bitsOfX;
  return Math.min(bitsOfX, Math.max(y.sizeExponent(), 0) - y.widthExponent());
}

function mayCoincide([a, b]: readonly Crossing[]): boolean {
  return a.position(0).overlaps(b.position(0)) && a.position(1).overlaps(b.position(1));
}

function doubtAbout(crossings: readonly Crossing[]): Doubt {
  const pieces = crossings.flatMap((crossing) => crossing.pieces);
  return { pieces, spot: [crossings[0].position(0), crossings[0].position(1)], end: undefined, isTangent: false };
}

/** Refines crossings while they are undecided. False if that ended in a cut or a doubt. */
function decide(
  crossings: readonly Crossing[],
  isUndecided: (crossings: readonly Crossing[]) => boolean,
  resolver: Resolver,
  { cuts, doubts }: Leftovers,
): boolean {
  let nextGuess = FIRST_GUESS;
  while (isUndecided(crossings)) {
    const widest = crossings.reduce((a, b) => (knownBits(b) < knownBits(a) ? b : a));
    const bits = knownBits(widest);
    const isExhausted = bits > 4 * resolver.budgetFor(widest.pieces[0].arc, widest.pieces[1].arc).depth;
    if (bits > nextGuess || isExhausted) {
      const guessed = resolver.guess?.(doubtAbout(crossings)) ?? [];
      cuts.push(...guessed);
      if (guessed.length > 0) return false;
      nextGuess = 2 * bits;
    }
    if (isExhausted) {
      doubts.push(doubtAbout(crossings));
      return false;
    }
    widest.refine();
  }
  return true;
}

/** Proves that the crossings are different points and, in space, finds their levels; or adds to `leftovers`. */
export function tellApart(
  crossings: readonly Crossing[],
  dimension: number,
  resolver: Resolver,
  leftovers: Leftovers,
): void {
  function mayTouch([crossing]: readonly Crossing[]): boolean {
    const [first, second] = crossing.pieces;
    return !crossing.partLevels() && !resolver.lieOnOneSheet?.(first, second);
  }
  const entries = mapped(crossings, (crossing, order) => {
    const { minX, minY, maxX, maxY } = rectangleOf(crossing.position(0), crossing.position(1));
    return { minX, minY, maxX, maxY, crossing, order };
  });
  const index = new BoxIndex(entries);
  for (const entry of entries) {
    const { crossing, order } = entry;
    let isAlone = true;
    index.search(entry, (other) => {
      if (isAlone && other.order < order)
        isAlone = decide([crossing, other.crossing], mayCoincide, resolver, leftovers);
    });
    if (isAlone && dimension === 3) decide([crossing], mayTouch, resolver, leftovers);
  }
}
