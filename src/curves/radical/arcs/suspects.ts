import { Interval } from "../../../arithmetic/interval.js";
import type { Rational } from "../../../arithmetic/rational.js";
import { mapped } from "../../../support/lists.js";
import { CurveFunction } from "../functions/curve-function.js";
import { HalfBranch } from "../functions/half-branch.js";
import type { Arc } from "./arc.js";
import type { Crossing } from "./crossing.js";
import { cutThrough } from "./fibre.js";
import type { Segment } from "./segment.js";
import type { Track } from "./track.js";
import { FunctionValue, guessFraction } from "./value.js";

/**
 * Where enclosures stall, the trouble is mostly at a rational point of the shadow. Guessing it, and making knots of the
 * parameters that map there exactly, spares the rest of the curve an elimination. A wrong guess finds no parameter.
 */
export class Suspects {
  /** Whether a track has gained places, so that the arcs are out of date. */
  hasCut = false;
  private readonly outcomes = new Map<string, boolean>();

  constructor(
    private readonly arcs: ReadonlyMap<Track, Arc[]>,
    private readonly mayGuess: boolean,
  ) {}

  /** For two segments that have shrunk to a point. Says whether a track was cut there. */
  tryNear(segments: readonly Segment[]): boolean {
    const knot = segments.flatMap(({ left, right }) => [left.end, right.end]).find((end) => end !== undefined)?.knot;
    if (knot?.isPole) return false;
    function guess(key: number): Rational | undefined {
      const range = segments[0].range(key).hull(segments[1].range(key));
      return guessFraction(range.add(range.width().mul(new Interval(-8, 8, undefined))));
    }
    return this.tryPoint((key) => (knot === undefined ? guess(key) : knot.values[key].fraction()), segments);
  }

  tryAt(crossings: readonly Crossing[]): boolean {
    const segments = crossings.flatMap((crossing) => crossing.segments);
    return this.tryPoint((key) => guessFraction(crossings[0].position(key)), segments);
  }

  private tryPoint(guess: (key: number) => Rational | undefined, segments: readonly Segment[]): boolean {
    const x = this.mayGuess ? guess(0) : undefined;
    const y = x && guess(1);
    if (x === undefined || y === undefined) return false;
    const anywhere = new HalfBranch(undefined, undefined, 1, 0, false);
    const point = { values: mapped([x, y], (value) => new FunctionValue(CurveFunction.constant(value), anywhere)) };
    const outcomes = mapped(segments, ({ arc: { track } }) => {
      const key = `${x} ${y} ${track.prepared.index}`;
      if (!this.outcomes.has(key)) this.outcomes.set(key, cutThrough(point, this.arcs.get(track) ?? []));
      return this.outcomes.get(key);
    });
    this.hasCut ||= outcomes.includes(true);
    return outcomes.includes(true);
  }
}
