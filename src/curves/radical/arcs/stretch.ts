import type { Sign } from "../../../arithmetic/integer.js";
import { DOUBLE, type Interval } from "../../../arithmetic/interval.js";
import type { Point } from "../../../arrangement/arc/arc.js";
import { mapped } from "../../../support/lists.js";
import type { HalfBranch } from "../functions/half-branch.js";
import type { FramedPart } from "../parts/framed-part.js";
import { bounded, FunctionValue, type Value } from "../points/value.js";

/** A point whose coordinates in the frame are known exactly. */
export interface AlgebraicPoint extends Point {
  readonly values: readonly Value[];
}

/** A point of a part at which arcs end. Each half-branch that runs to infinity has one of its own. */
export class Breakpoint implements AlgebraicPoint {
  /** The limits of the part's functions. */
  readonly values: readonly FunctionValue[];
  readonly isFinite: boolean;
  /** The uncut arcs of the part that end here, also those that repeat another. */
  arcs: Stretch[] = [];

  constructor(
    readonly part: FramedPart,
    readonly half: HalfBranch,
  ) {
    this.values = mapped(part.functions, (f) => new FunctionValue(f, half));
    this.isFinite = this.values.every((value) => value.infinite === 0);
  }

  enclose(axis: number, precision: number): Interval {
    return bounded(this.values[axis], precision);
  }

  polynomial(axis: number): readonly bigint[] {
    const { prepared, frame, functions } = this.part;
    const value = this.values[axis];
    if (value.fraction(DOUBLE) !== undefined) return value.polynomial();
    const own = mapped(frame.jobAxes, (key) => functions[key]);
    return prepared.conjugates.polynomialsAt(this.half, own)?.[frame.jobAxes.indexOf(axis)] ?? value.polynomial();
  }
}

export interface ArcEnd {
  readonly point: Breakpoint;
  readonly half: HalfBranch;
}

/** An open interval of t on one sheet, along which each function and each slope is monotone or constant. */
export interface Stretch {
  readonly part: FramedPart;
  readonly sheet: Sign;
  /** In the order of t. */
  readonly ends: readonly [ArcEnd, ArcEnd];
  /** The breakpoints of the part are spread over about 2^scaleExponent of t. */
  readonly scaleExponent: number;
  /** 1 if t rises from left to right, and else −1. */
  readonly orientation: 1 | -1;
  direction(axis: number): Sign;
}
