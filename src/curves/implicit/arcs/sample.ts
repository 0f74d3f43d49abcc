import { DOUBLE, type Interval, nextPrecision } from "../../../arithmetic/interval.js";
import type { Arc, Sample } from "../../../arrangement/arc/arc.js";
import type { Piece } from "../../../arrangement/arc/piece.js";
import type { Place, Real } from "../plane/plane-polynomial.js";
import { type Infinite, infinity } from "../plane/plane-polynomial.js";
import type { Knot, Parameters } from "./knot.js";

import type { Track } from "./track.js";

/** What samples need of their arc. */
export interface SampledArc extends Arc<ImplicitSample> {
  readonly track: Track;

  slopeAt(sample: ImplicitSample, axis: number): Interval;
}

export type ImplicitPiece = Piece<ImplicitSample>;

function encloseExtended(value: Real | Infinite, precision: number): Interval {
  return typeof value === "number" ? infinity(value) : value.enclose(precision);
}

/** An end of an arc, or a point of it with a dyadic t. */
export class ImplicitSample implements Sample {
  readonly isFinite: boolean;
  private values: (Interval | undefined)[] = [undefined, undefined, undefined];

  constructor(
    private readonly arc: SampledArc,
    readonly parameters: Parameters,
    readonly point: Knot | undefined,
    public precision = DOUBLE,
  ) {
    this.isFinite = point?.isFinite ?? true;
  }

  get t(): Interval {
    return encloseExtended(this.parameters.t, this.precision);
  }

  get s(): Interval {
    return encloseExtended(this.parameters.s, this.precision);
  }

  value(axis: number): Interval {
    const { point, precision } = this;
    this.values[axis] ??=
      point?.enclose(axis, precision) ?? this.arc.track.coordinates[axis].at(this.parameters as Place, precision);
    return this.values[axis];
  }

  slope(axis: number): Interval {
    return this.arc.slopeAt(this, axis);
  }

  sharpen(): void {
    this.precision = nextPrecision(this.precision);
    this.values = [undefined, undefined, undefined];
  }

  sharper(): ImplicitSample {
    return this.atLeast(nextPrecision(this.precision));
  }

  atLeast(precision: number): ImplicitSample {
    return precision <= this.precision ? this : new ImplicitSample(this.arc, this.parameters, this.point, precision);
  }
}
