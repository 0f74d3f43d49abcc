import { tubeAlong } from "../../algebra/systems/tube.js";
import type { Sign } from "../../arithmetic/integer.js";
import { DOUBLE, Interval, nextPrecision } from "../../arithmetic/interval.js";
import type { TaylorModel } from "../../arithmetic/taylor-model.js";
import type { Arc, Guide, Point, Sample, Source } from "../../arrangement/arc/arc.js";
import { linearGuide } from "../../arrangement/arc/linear-guide.js";
import { Piece } from "../../arrangement/arc/piece.js";
import { mapped } from "../../support/lists.js";
import { ArcSlopes } from "../implicit/arcs/slopes.js";
import { pointBetween } from "../implicit/plane/approach.js";
import { orderOfDifferent } from "../implicit/plane/value.js";
import type { Cube } from "./cube.js";
import { type Cell, estimateOf, type Leg, type Stop, stopIn, type Turn } from "./loops.js";
import { Untraceable } from "./model.js";

export class TurnPoint implements Point {
  readonly isFinite = true;

  constructor(
    private readonly cube: Cube,
    readonly turn: Turn,
  ) {}

  enclose(axis: number, precision: number): Interval {
    return this.cube.valueOver(this.turn.enclose(precision), axis);
  }
}

export class TracedSample implements Sample {
  readonly isFinite = true;
  private values: (Interval | undefined)[] = [];

  /** `before` and `after` are the cells on its two sides, which are one for a point inside a cell. */
  constructor(
    private readonly arc: TracedArc,
    readonly stop: Stop,
    readonly before: number,
    readonly after: number,
    readonly point: TurnPoint | undefined,
    public precision = DOUBLE,
  ) {}

  get box(): readonly Interval[] {
    return this.stop.enclose(this.precision);
  }

  value(axis: number): Interval {
    this.values[axis] ??= this.arc.cube.valueOver(this.box, axis);
    return this.values[axis];
  }

  slope(axis: number): Interval {
    return this.arc.cube.field.slopesIn(this.box, axis, axis === 1 ? this.arc.direction(1) : undefined);
  }

  sharpen(): void {
    this.precision = nextPrecision(this.precision);
    this.values = [];
  }
}

type TracedPiece = Piece<TracedSample>;

function coordinateOf(stop: Stop, axis: number): { enclose(precision: number): Interval } {
  return { enclose: (precision) => stop.enclose(precision)[axis] };
}

function hullOf(boxes: readonly (readonly Interval[])[]): readonly Interval[] {
  return boxes.reduce((all, box) => mapped(all, (range, axis) => range.hull(box[axis])));
}

/** Within one cell, the cell's axis is a parameter. */
const GUIDE: Guide<TracedSample> = linearGuide({
  parameterOf: (piece, sample) => sample.box[(piece.arc as TracedArc).cellOf(piece)?.axis ?? 0],
  isParameter: () => false,
  sampleAt: (piece, value, precision) => (piece.arc as TracedArc).sampleIn(piece, value, precision),
});

/** A leg of a loop. It is monotone in the first two coordinates, but not in the height. */
export class TracedArc implements Arc<TracedSample> {
  readonly whole: TracedPiece;
  readonly source: Source = { part: 0, direction: 1 };
  readonly shape = "any";
  readonly guide = GUIDE;
  /** From left to right. */
  private readonly leg: Leg;
  private readonly rise: Sign;
  private readonly slopes: ArcSlopes<TracedSample>;

  constructor(
    readonly cube: Cube,
    { stops, cells }: Leg,
    pointOf: (turn: Turn) => TurnPoint,
  ) {
    const change = (axis: number): Sign =>
      orderOfDifferent(coordinateOf(stops[cells.length], axis), coordinateOf(stops[0], axis));
    this.leg = change(0) > 0 ? { stops, cells } : { stops: stops.toReversed(), cells: cells.toReversed() };
    this.rise = (change(0) * change(1)) as Sign;
    const [left, right] = mapped([0, cells.length], (index) =>
      this.sampleAtStop(index, pointOf(this.leg.stops[index] as Turn)),
    );
    this.slopes = new ArcSlopes(cube.field, ({ stop, precision }, least) => stop.enclose(Math.max(precision, least)));
    this.whole = new Piece(this, left, right);
  }

  direction(axis: number): Sign {
    return axis === 1 ? this.rise : 1;
  }

  /** Undefined if the piece runs through several. */
  cellOf({ left, right }: TracedPiece): Cell | undefined {
    return left.after === right.before ? this.leg.cells[left.after] : undefined;
  }

  /** For a value of its cell's axis between those of its ends. Undefined if it has no one cell. */
  sampleIn(piece: TracedPiece, value: Interval, precision = DOUBLE): TracedSample | undefined {
    const cell = this.cellOf(piece);
    const { stop, after } = piece.left;
    return (
      cell &&
      new TracedSample(
        this,
        stopIn(cell, value, estimateOf(stop)),
        after,
        after,
        undefined,
        Math.max(precision, value.precision),
      )
    );
  }

  middleOf(piece: TracedPiece): TracedSample {
    const { left, right } = piece;
    const cell = this.cellOf(piece);
    if (cell === undefined) return this.sampleAtStop((left.after + right.before + 1) >> 1, undefined);
    const [first, last] = mapped([left, right], ({ stop }) => coordinateOf(stop, cell.axis));
    return this.sampleIn(
      piece,
      orderOfDifferent(first, last) < 0 ? pointBetween(first, last) : pointBetween(last, first),
    ) as TracedSample;
  }

  precedes(first: TracedSample, second: TracedSample): boolean {
    return first.box[0].isBelow(second.box[0]) || second.box[1].sub(first.box[1]).sign() === this.rise;
  }

  split(): never {
    throw new Untraceable();
  }

  rangeOver(piece: TracedPiece, axis: number): Interval {
    return this.cube.valueOver(this.boxOf(piece), axis);
  }

  slopesOver(piece: TracedPiece, axis: number): Interval {
    return this.slopes.over(piece, this.boxOf(piece), axis, axis === 1 ? this.rise : undefined);
  }

  modelsOver(piece: TracedPiece): TaylorModel[] | undefined {
    const { cube } = this;
    const parameters = this.cellOf(piece)?.axis === 2 ? [0, 1, 2] : [0, 1];
    const variables = tubeAlong(cube.surfaces, piece.left.box, piece.right.box, parameters);
    return variables && cube.frame.modelsToJob(cube.along(variables));
  }

  private sampleAtStop(index: number, point: TurnPoint | undefined): TracedSample {
    return new TracedSample(this, this.leg.stops[index], index - 1, index, point);
  }

  /** Within a cell the height changes at the rate that the tangent has over the cell, which is bounded. */
  private boxOf(piece: TracedPiece): readonly Interval[] {
    const { left, right } = piece;
    const [x, y, z] = hullOf([left.box, right.box]);
    const cell = this.cellOf(piece);
    const cells = this.leg.cells.slice(left.after, right.before + 1);
    const heights = mapped(cells, ({ contraction }) => contraction.box[2]).reduce((all, one) => all.hull(one));
    if (cell === undefined || cell.axis === 2) return [x, y, cell === undefined ? heights : z];
    const run = right.box[cell.axis].sub(left.box[cell.axis]).hull(Interval.ZERO);
    return [x, y, heights.intersect(left.box[2].add(run.mul(cell.contraction.speeds)))];
  }
}
