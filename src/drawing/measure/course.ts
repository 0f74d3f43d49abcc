import { Interval } from "../../arithmetic/interval.js";
import type { Arc } from "../../arrangement/arc/arc.js";
import { HypertopoError } from "../../support/errors.js";
import { mapped } from "../../support/lists.js";
import type { Snapshot } from "../../support/snapshot.js";
import { type Side, type Span, tangentAtEnd } from "../geometry/span.js";
import { Chart, type Mark, type Spot } from "./chart.js";
import { integral, type Panel, Table } from "./table.js";

/** A limit at an end is taken 2^-BESIDE_END of the span from it, or if that is not enough down to 2^-DEEPEST. */
const [BESIDE_END, DEEPEST] = [256, 4096];
/** The square of this is below rounding. */
const NEAR = 2 ** -29;

/** What the spans of one curve have in common. */
export interface Setting {
  /** The curve is about 2^scale in size. That tells which curvatures are negligible, however short a span is. */
  readonly scale: number;
  /** An arc before anything was asked, for work whose answer is not settled. */
  firstStateOf(arc: Arc): Snapshot;
}

/** The tangent at an end, and the depth at which it is reached. */
interface Limit {
  readonly depth: number;
  readonly tangent: readonly number[];
}

function endAt(parameter: number): Side | undefined {
  if (parameter === 0) return "left";
  return parameter === 1 ? "right" : undefined;
}

/** The spot that is 2^-depth of the span from an end. */
const beside = (side: Side, depth: number): Spot => ({ side, gone: Interval.dyadic(1n, -depth) });

/** The measurements of one span, whose parameter runs from 0 at its left end to 1 at its right. */
export class Course {
  readonly origin: number[];
  /** From the left end to the right. */
  readonly chord: number[];
  private readonly chart: Chart;
  private readonly table: Table;
  private readonly size: number;
  private readonly limits: Partial<Record<Side, Limit>> = {};

  constructor(
    readonly span: Span,
    private readonly isSingular: Readonly<Record<Side, boolean>>,
    private readonly setting: Setting,
  ) {
    this.chart = new Chart(span, isSingular);
    const { scale } = this.chart;
    const tooExtreme = "an edge is measured in doubles, so its size must lie between 1e-135 and 1e135";
    if (!(Math.abs(scale) < 450)) throw new HypertopoError("limit", tooExtreme);
    this.origin = this.chart.origin();
    if (!this.origin.every(Number.isFinite)) throw new HypertopoError("limit", tooExtreme);
    this.chord = this.chart.offsetAt();
    this.table = new Table(this.chart);
    this.size = 2 ** scale;
  }

  point(parameter: number): number[] {
    if (parameter === 0) return [...this.origin];
    const panel = parameter === 1 ? undefined : this.table.panelAt(parameter);
    const point = panel?.offsetAt(panel.localOf(parameter)) ?? [...this.chord];
    for (let axis = 0; axis < point.length; axis++) point[axis] += this.origin[axis];
    return point;
  }

  /** In the direction of the edge. */
  tangent(parameter: number): number[] {
    const side = endAt(parameter);
    return side ? [...this.limitAt(side).tangent] : this.chart.tangentAt(this.spotAt(parameter));
  }

  curvature(parameter: number): number {
    const least = -Math.max(this.chart.scale, this.setting.scale) - 16;
    const side = endAt(parameter);
    if (side === undefined) return this.chart.curvatureAt(this.spotAt(parameter), least);
    const at = (depth: number): number => this.chart.curvatureAt(beside(side, depth), least);
    let { depth } = this.limitAt(side);
    let curvature = at(depth);
    if (!this.isSingular[side]) return curvature;
    for (let before = at(depth / 2); ; [before, curvature] = [curvature, at(depth)]) {
      if (Math.abs(curvature) > 2 * Math.abs(before) + 2 ** least) return curvature * Infinity;
      depth *= 2;
      if (depth > DEEPEST || !(Math.abs(curvature - before) > NEAR * (Math.abs(curvature) + 2 ** least)))
        return curvature;
    }
  }

  /** A point that doubles cannot tell from the one at a parameter, and that is no end. */
  markAt(parameter: number): Mark {
    const side = endAt(parameter);
    return this.chart.markAt(side ? beside(side, BESIDE_END / 2) : this.spotAt(parameter));
  }

  length(from: number, to: number): number {
    return this.table.panels().reduce((length, panel) => {
      const [low, high] = [Math.max(-1, panel.localOf(from)), Math.min(1, panel.localOf(to))];
      const speed = (x: number): number => Math.hypot(...panel.velocityAt(x));
      return low < high ? length + integral(speed, low, high, 1e-14 * this.size) : length;
    }, 0);
  }

  /** The integral of x·dy from left to right, with x measured from the left end. */
  sweptArea(): number {
    const rate =
      (panel: Panel) =>
      (x: number): number =>
        panel.offsetAt(x)[0] * panel.velocityAt(x)[1];
    return this.table.panels().reduce((area, panel) => area + integral(rate(panel), -1, 1, 1e-14 * this.size ** 2), 0);
  }

  /** At most the distance to a point. It costs no table. */
  leastDistance(point: readonly number[]): number {
    if (this.span.arc.rangeOver !== undefined) return 0;
    const beyond = (value: number, axis: number): number => {
      const offset = value - this.origin[axis];
      return Math.max(0, offset - Math.max(0, this.chord[axis]), Math.min(0, this.chord[axis]) - offset);
    };
    return Math.hypot(...mapped(point, beyond));
  }

  /** The parameters at which the distance to a point may be least. */
  feet(point: readonly number[]): number[] {
    const offset = mapped(point, (value, axis) => value - this.origin[axis]);
    const inner = this.table
      .panels()
      .flatMap((panel) =>
        mapped([-1, ...panel.feet(offset, this.size)], (x) => panel.start + (panel.length * (x + 1)) / 2),
      );
    return [0, 1, ...inner];
  }

  /**
   * Goes nearer to an end until the tangent at half of the depth is near the limit: the one that the end's own slopes
   * give, or else that at the full depth. Doubling the depth squares the error.
   */
  private limitAt(side: Side): Limit {
    if (this.limits[side] !== undefined) return this.limits[side];
    const own = this.setting.firstStateOf(this.span.arc).visit(() => tangentAtEnd(this.span, side, 40));
    let before = this.chart.tangentAt(beside(side, BESIDE_END / 2));
    for (let depth = BESIDE_END; ; depth *= 2) {
      const tangent = this.chart.tangentAt(beside(side, depth));
      if (depth === DEEPEST || (own ?? tangent).every((entry, axis) => Math.abs(entry - before[axis]) <= NEAR)) {
        this.limits[side] = { depth, tangent };
        return this.limits[side];
      }
      before = tangent;
    }
  }

  /** For a parameter that is no end. */
  private spotAt(parameter: number): Spot {
    return this.chart.spotAt(parameter < 0.5 ? "left" : "right", Interval.point(Math.min(parameter, 1 - parameter)));
  }
}
