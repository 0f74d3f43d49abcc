import type { Ruler, Sample } from "../arc/arc.js";
import type { Piece } from "../arc/piece.js";

const SECANT_STEPS = 10;

function noiseOf(sample: Sample): number {
  const x = sample.value(0);
  const y = sample.value(1);
  return x.hi - x.lo + (y.hi - y.lo);
}

/** The line through the last two trial points on a piece. */
class Chord {
  private position: number;
  private step: number;
  x: number;
  y: number;
  run: number;
  rise: number;

  constructor(
    { left, right }: Piece,
    private readonly ruler: Ruler<Sample>,
  ) {
    this.position = ruler.last;
    this.step = ruler.last - ruler.first;
    this.x = right.value(0).approximate();
    this.y = right.value(1).approximate();
    this.run = this.x - left.value(0).approximate();
    this.rise = this.y - left.value(1).approximate();
  }

  /** Goes on by `fraction` of the last step. Undefined if that leaves the range of doubles. */
  advance(fraction: number): Sample | undefined {
    const position = this.position + fraction * this.step;
    const sample = Number.isFinite(position) ? this.ruler.sampleAt(position) : undefined;
    if (sample === undefined) return undefined;
    const x = sample.value(0).approximate();
    const y = sample.value(1).approximate();
    // A step that is lost in the rounding would give no direction.
    if (Math.abs(x - this.x) + Math.abs(y - this.y) > 1024 * noiseOf(sample)) {
      this.step = position - this.position;
      this.run = x - this.x;
      this.rise = y - this.y;
    }
    this.position = position;
    this.x = x;
    this.y = y;
    return sample;
  }
}

function chordOf(piece: Piece): Chord | undefined {
  const ruler = piece.arc.guide?.ruler?.(piece);
  return ruler && new Chord(piece, ruler);
}

/** A guess at the samples where two bounded pieces cross, as close as doubles can tell. They may lie off the pieces. */
export function meetingInDoubles(first: Piece, second: Piece): Sample[] | undefined {
  const a = chordOf(first);
  const b = chordOf(second);
  if (a === undefined || b === undefined) return undefined;
  for (let step = 0; step < SECANT_STEPS; step++) {
    const run = b.x - a.x;
    const rise = b.y - a.y;
    const determinant = a.run * b.rise - a.rise * b.run;
    const alongSecond = (run * a.rise - rise * a.run) / determinant;
    const p = a.advance((run * b.rise - rise * b.run) / determinant);
    const q = b.advance(alongSecond);
    if (p === undefined || q === undefined) return undefined;
    if (p.value(0).overlaps(q.value(0)) && p.value(1).overlaps(q.value(1))) {
      return Number.isFinite(noiseOf(p) + noiseOf(q)) ? [p, q] : undefined;
    }
  }
  return undefined;
}
