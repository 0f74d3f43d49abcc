import type { PlaneMap } from "../elimination/fibre-system.js";
import { gatheringCounter } from "../elimination/gathering.js";
import { guessMeetings } from "../elimination/guess.js";
import { partners, partnersInSpace } from "../elimination/partners.js";
import { areCoplanar } from "./coplanar.js";
import type { Track } from "./track.js";

function inSpace({ p, functions }: Track): PlaneMap {
  return { p, coordinates: functions.slice(0, 3) };
}

function inBothOrders(first: Track, second: Track): Track[][] {
  const pair = [first, second];
  return first === second ? [pair] : [pair, pair.toReversed()];
}

/** Adds places where two tracks in space probably meet. False if that has been tried, or there is no guess. */
export function cutAtMeetings(first: Track, second: Track): boolean {
  if (first.guessed.has(second) || areCoplanar(first, second)) return false;
  return inBothOrders(first, second).every(([source, target]) => {
    source.guessed.add(target);
    const map = inSpace(source);
    const guess = guessMeetings(map, source === target ? map : inSpace(target));
    if (guess !== undefined) source.places.push(...source.prepared.placesOver(guess));
    return guess !== undefined;
  });
}

/**
 * The exact path. Eliminates, and adds a place wherever the shadows of two tracks, or of one with itself, can meet.
 * False if the shadows overlap where the curves in space do not, so that the frame is of no use.
 */
export function settle(first: Track, second: Track, dimension: number): boolean {
  if (first.settled.has(second)) return true;
  for (const [source, target] of inBothOrders(first, second)) {
    const { generic, special } = partners(source.shadow, target.shadow);
    if (generic > (source === target ? 1 : 0)) {
      // A track's own shadow was checked when the frame was chosen.
      if (dimension === 3 && source !== target && partnersInSpace(inSpace(source), inSpace(target)) < generic)
        return false;
      source.overlapping.add(target);
      if (source === target) source.gatheringAt = gatheringCounter(source.shadow);
    }
    for (const form of special) source.places.push(...source.prepared.zerosOf(form));
    source.settled.add(target);
  }
  return true;
}

/**
 * Settles a track with itself at no cost if a function on its shadow determines t. Then only the two points over one t
 * can meet, and those places are there from the start.
 */
export function settleIfGraph(track: Track, dimension: number): void {
  const functions = dimension === 2 ? track.functions : track.shadow.coordinates;
  if (functions.some(({ a, b, d }) => b.isZero() && Math.max(a.degree, d.degree) === 1)) track.settled.add(track);
}
