import type { Sign } from "../../../arithmetic/integer.js";
import { untilDecided } from "../../../arithmetic/interval.js";
import { mapped } from "../../../support/lists.js";
import type { HalfBranch } from "../functions/half-branch.js";
import type { Node } from "./node.js";
import { Sample } from "./sample.js";
import { Segment } from "./segment.js";
import type { Track } from "./track.js";
import { FunctionValue, type Value } from "./value.js";

/** A point whose coordinates in the frame are known exactly. */
export interface ExactPoint {
  readonly values: readonly Value[];
}

/** A point of a track at which arcs end. Each half-branch that runs to infinity has a knot of its own. */
export class Knot implements ExactPoint {
  /** The limits of the track's functions. */
  readonly values: readonly FunctionValue[];
  readonly isPole: boolean;
  /** The arcs of the part that end here, also those that are drawn as part of another. */
  readonly arcs: Arc[] = [];
  /** The point of the shadow that it maps to. Undefined at a pole. */
  node: Node | undefined = undefined;

  constructor(
    readonly track: Track,
    readonly half: HalfBranch,
  ) {
    this.values = mapped(track.functions, (f) => new FunctionValue(f, half));
    this.isPole = this.values.some((value) => value.infinite !== 0);
  }
}

export interface ArcEnd {
  readonly knot: Knot;
  readonly half: HalfBranch;
}

/** The image of an open interval of t on one sheet. Along it each function and each slope is monotone or constant. */
export class Arc {
  /** The whole arc, from left to right in the frame. */
  readonly whole: Segment;
  /** 1 if t rises from left to right, and else −1. */
  readonly orientation: Sign;
  private readonly directions: Sign[] = [];

  /** `ends` are in the order of t. The knots of the track are spread over about 2^scaleExponent of t. */
  constructor(
    readonly track: Track,
    readonly sheet: Sign,
    readonly ends: readonly [ArcEnd, ArcEnd],
    readonly scaleExponent: number,
  ) {
    const samples = mapped(ends, (end) => Sample.atEnd(this, end));
    this.orientation = this.change(0);
    if (this.orientation < 0) samples.reverse();
    this.whole = new Segment(this, samples[0], samples[1], 0, 0);
    for (const { knot } of ends) knot.arcs.push(this);
  }

  /** Whether function `key` rises or falls from left to right. */
  direction(key: number): Sign {
    this.directions[key] ??= (this.orientation * this.change(key)) as Sign;
    return this.directions[key];
  }

  private change(key: number): Sign {
    if (this.track.velocities[key] === undefined) return 0;
    const [from, to] = mapped(this.ends, ({ knot }) => knot.values[key]);
    if (from.infinite !== 0 || to.infinite !== 0) return to.infinite > from.infinite ? 1 : -1;
    return untilDecided((precision) => to.enclose(precision).sub(from.enclose(precision)).sign());
  }
}
