/** Fits cubic Béziers to stations, in the plane or in space. It knows the curve only through their guides. */
import { checkDeadline } from "../../support/deadline.js";
import { STRIDE, type Stations } from "./stations.js";
import { Trial } from "./trial.js";

/** A cubic from one station to a later one. Its handles follow their tangents, so neighbours join smoothly. */
export interface Cubic {
  readonly first: number;
  readonly last: number;
  /** The two inner control points, each as x, y and z. */
  readonly controls: readonly (readonly number[])[];
}

/** A cubic that could be longer by less than this factor is long enough. */
const LONG_ENOUGH = 1.12;
/** The probes show about this share of what the proof then finds. */
const SEEN = 0.7;

/** From one station to the next, where its guide always does. */
function singleStep(stations: Stations, first: number, tolerance: number): Trial {
  const trial = new Trial(stations, first, first + 1);
  for (let tries = 0; !trial.isWithin(tolerance); tries++) {
    if (tries > 60) throw new RangeError("a tolerance below the rounding of a polyline");
    trial.followGuide();
  }
  return trial;
}

/** About the longest cubic of at most `most` steps whose probes are near enough. A miss grows with the sixth power. */
function promising(
  stations: Stations,
  first: number,
  guess: number,
  most: number,
  tolerance: number,
): Trial | undefined {
  let best: Trial | undefined;
  let [good, bad] = [1, most + 1];
  for (let steps = guess; (bad > LONG_ENOUGH * good && bad > good + 1) || (bad > most && good < most); ) {
    steps = Math.min(Math.max(steps, good + 1), bad - 1);
    const trial = new Trial(stations, first, first + steps);
    const wanted = SEEN * Math.max(tolerance - trial.loss, tolerance / 16);
    const growth = Math.cbrt(Math.sqrt(wanted / trial.search(wanted).miss));
    if (trial.miss <= wanted) {
      [best, good] = [trial, steps];
      if (growth < LONG_ENOUGH && most > growth * steps) break;
    } else {
      bad = steps;
    }
    const next = steps * Math.min(Math.max(growth || 0, 0.25), 4);
    const isBracketed = best !== undefined && bad <= most;
    steps = Math.round(
      isBracketed ? Math.min(Math.max(next, (3 * good + bad) / 4), (good + 3 * bad) / 4) : 0.98 * next,
    );
    if (bad > most && steps * LONG_ENOUGH > most) steps = most;
  }
  return best;
}

function longCubic(stations: Stations, first: number, guess: number, tolerance: number): Trial {
  for (let most = stations.length / STRIDE - 1 - first; ; ) {
    checkDeadline();
    const trial = promising(stations, first, guess, most, tolerance);
    if (trial === undefined) return singleStep(stations, first, tolerance);
    if (trial.isWithin(tolerance)) return trial;
    most = Math.floor((trial.last - first) / LONG_ENOUGH);
  }
}

/**
 * Few cubics, proved to lie within `tolerance` of the curve, and it of them, but for the last bit of each control point.
 * Needs two stations or more, and a tolerance that exceeds each error by 2^-39 of the longest side.
 */
export function fitCubics(stations: Stations, tolerance: number): Cubic[] {
  const cubics: Cubic[] = [];
  const steps = stations.length / STRIDE - 1;
  for (let [first, guess] = [0, steps]; first < steps; ) {
    const trial = longCubic(stations, first, guess, tolerance);
    cubics.push({ first, last: trial.last, controls: trial.controls() });
    [first, guess] = [trial.last, trial.last - first];
  }
  return cubics;
}
