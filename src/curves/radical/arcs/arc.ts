import type { RealRoot } from "../../../algebra/roots/real-root.js";
import type { Sign } from "../../../arithmetic/integer.js";
import { DOUBLE, untilDecided } from "../../../arithmetic/interval.js";
import type { TaylorModel } from "../../../arithmetic/taylor-model.js";
import type { Arc, Cut, Source } from "../../../arrangement/arc/arc.js";
import { Piece } from "../../../arrangement/arc/piece.js";
import { mapped } from "../../../support/lists.js";
import type { Anchored } from "../functions/anchor.js";
import { HalfBranch } from "../functions/half-branch.js";
import type { Place } from "../functions/zeros.js";
import type { FramedPart } from "../parts/framed-part.js";
import { GUIDE, sampleNear } from "./guide.js";
import { modelsOver } from "./models.js";
import { RadicalSample } from "./sample.js";
import { type ArcEnd, Breakpoint, type Stretch } from "./stretch.js";
import { middlePosition, type RadicalPiece } from "./trial-parameters.js";

export interface RadicalCut extends Cut {
  readonly t: RealRoot;
}

/** The image of a stretch of a Weierstrass or rational curve. */
export class RadicalArc implements Arc<RadicalSample>, Stretch {
  readonly whole: RadicalPiece;
  readonly source: Source;
  /** An arc is left as `any` only where no slopes along it will be asked for. */
  readonly shape: Arc["shape"];
  readonly guide = GUIDE;
  readonly orientation: 1 | -1;
  /** The arcs that it has been split into. */
  pieces: readonly RadicalArc[] | undefined = undefined;
  private readonly directions: (Sign | undefined)[] = [undefined, undefined, undefined];

  /** `generation` counts the splits that led to it. */
  constructor(
    readonly part: FramedPart,
    readonly sheet: Sign,
    readonly ends: readonly [ArcEnd, ArcEnd],
    readonly scaleExponent: number,
    readonly generation = 0,
  ) {
    const first = RadicalSample.atEnd(this, ends[0]);
    const second = RadicalSample.atEnd(this, ends[1]);
    const change = this.change(0);
    this.orientation = (change || this.change(1)) as 1 | -1;
    this.directions[0] = change === 0 ? 0 : 1;
    this.whole = this.orientation > 0 ? new Piece(this, first, second) : new Piece(this, second, first);
    this.source = { part: part.prepared.index, direction: this.orientation };
    const curved = part.isConvex ? "convex" : "any";
    this.shape = part.isStraight ? "straight" : curved;
    for (const { point } of ends) point.arcs.push(this);
  }

  direction(axis: number): Sign {
    this.directions[axis] ??= (this.orientation * this.change(axis) + 0) as Sign;
    return this.directions[axis];
  }

  middleOf(piece: RadicalPiece): RadicalSample {
    return sampleNear(piece, middlePosition(piece), DOUBLE);
  }

  modelsOver(piece: RadicalPiece): TaylorModel[] | undefined {
    return modelsOver(piece);
  }

  precedes(first: RadicalSample, second: RadicalSample): boolean {
    return this.orientation > 0 ? first.precedes(second) : second.precedes(first);
  }

  /** Whether a place lies strictly inside its interval, on its sheet or on both. Exact. */
  holds({ t, sheet }: Place): boolean {
    if (sheet !== 0 && this.sheet !== 0 && sheet !== this.sheet) return false;
    const from = this.ends[0].half.start;
    const to = this.ends[1].half.start;
    return (from === undefined || from.compare(t) < 0) && (to === undefined || t.compare(to) < 0);
  }

  split(cuts: readonly RadicalCut[]): RadicalArc[] {
    const { part, sheet, ends, scaleExponent, generation } = this;
    const parameters = mapped(cuts, ({ t }) => t).sort((a, b) => a.compare(b));
    const inner = parameters.filter((t, i) => i === 0 || parameters[i - 1].compare(t) !== 0);
    const all = [ends[0], ...inner.flatMap((t) => this.endsAt(t)), ends[1]];
    for (const { point } of ends) point.arcs = point.arcs.filter((arc) => arc !== this);
    const pieces: RadicalArc[] = [];
    for (let i = 0; i < all.length; i += 2) {
      pieces.push(new RadicalArc(part, sheet, [all[i], all[i + 1]], scaleExponent, generation + 1));
    }
    this.pieces = pieces;
    return pieces;
  }

  /** The ends of the arcs before and after an inner t. */
  private endsAt(t: RealRoot): ArcEnd[] {
    const near = this.anchored(this.ends[0], t) ?? this.anchored(this.ends[1], t);
    const halves = mapped([-1, 1] as const, (side) => new HalfBranch(this.part.p, t, side, this.sheet, false, near));
    const point = new Breakpoint(this.part, halves[0]);
    return mapped(halves, (half) => ({ point, half }));
  }

  /** An inner t as an offset from the root of p at or next to an end, if it is very near that. */
  private anchored({ half }: ArcEnd, t: RealRoot): Anchored | undefined {
    const anchor = half.isCritical ? this.part.prepared.anchorAt(half.start as RealRoot) : half.near?.anchor;
    const offset = anchor?.offsetOf(t);
    return anchor && offset && { anchor, offset };
  }

  /** Whether a function rises or falls with t. */
  private change(axis: number): Sign {
    if (this.part.velocities[axis] === undefined) return 0;
    const from = this.ends[0].point.values[axis];
    const to = this.ends[1].point.values[axis];
    if (from.infinite !== 0 || to.infinite !== 0) return to.infinite > from.infinite ? 1 : -1;
    return untilDecided((precision) => to.enclose(precision).sub(from.enclose(precision)).sign());
  }
}
