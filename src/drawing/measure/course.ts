import { Interval } from "../../arithmetic/interval.js";
import type { Sample } from "../../arrangement/arc/arc.js";
import { HypertopoError } from "../../support/errors.js";
import { mapped } from "../../support/lists.js";
import { type Side, type Span, valuesOf } from "../geometry/span.js";
import { Chart, type Jet, settled } from "./chart.js";
import { integral, type Panel, Table } from "./table.js";

/** The parameters that stand for an end in a limit. */
const [BESIDE_END, NEAR_END] = [2 ** -90, 2 ** -45];
/** Places along a panel between which the distance to a point is taken to have at most one minimum. */
const SEARCH_STEPS = 64;

const sum = (terms: readonly Interval[]): Interval => terms.reduce((a, b) => a.add(b));
const squared = (vector: readonly Interval[]): Interval => sum(mapped(vector, (entry) => entry.mul(entry)));

/** Signed in the plane, for a curve that runs from left to right. */
function curvatureOf({ velocity: v, acceleration: a }: Jet): Interval {
  const minor = (i: number, j: number): Interval => v[i].mul(a[j]).sub(v[j].mul(a[i]));
  const turning = v.length === 2 ? minor(0, 1) : squared([minor(0, 1), minor(1, 2), minor(2, 0)]).sqrt();
  return turning.div(squared(v).sqrt().pow(3));
}

/** The measurements of one span, whose parameter runs from 0 at its left end to 1 at its right. */
export class Course {
  readonly origin: number[];
  /** From the left end to the right. */
  readonly chord: number[];
  private readonly chart: Chart;
  private readonly table: Table;
  private readonly size: number;

  constructor(
    readonly span: Span,
    isSingular: Readonly<Record<Side, boolean>>,
  ) {
    this.chart = new Chart(span, isSingular);
    const { scale } = this.chart;
    const [left, right] = mapped(["left", "right"] as const, (side) =>
      span.frame.boxToJob(this.chart.endAt(side, Math.max(-600, scale - 92))),
    );
    this.origin = mapped(left, (value) => settled(value, Math.max(-500, scale - 58)));
    if (!(Math.abs(scale) < 450 && this.origin.every(Number.isFinite)))
      throw new HypertopoError(
        "limit",
        "an edge is measured in doubles, so its size must lie between 1e-135 and 1e135",
      );
    this.chord = mapped(right, (value, axis) => settled(value.sub(left[axis]), scale - 58));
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
    const { velocity } = this.jetAt(parameter);
    const speed = squared(velocity).sqrt().signed(this.span.direction);
    return mapped(velocity, (entry) => settled(entry.div(speed), -58));
  }

  curvature(parameter: number): number {
    const at = (gap: number): number => {
      const value = curvatureOf(this.jetAt(parameter, gap));
      const signed = this.origin.length === 2 ? value.signed(this.span.direction) : value;
      const size = Math.floor(Math.log2(1.0137 * Math.abs(signed.approximate())));
      return settled(signed, Math.max(size, -this.chart.scale - 16) - 54);
    };
    const curvature = at(BESIDE_END);
    const isEnd = parameter === 0 || parameter === 1;
    return isEnd && Math.abs(curvature) > 4 * Math.abs(at(NEAR_END)) + 1 / this.size ? curvature * Infinity : curvature;
  }

  /** A sample that doubles cannot tell from the point. */
  sampleAt(parameter: number): Sample {
    const { span, chart } = this;
    const { offset, piece } = this.jetAt(parameter, BESIDE_END, false);
    const start = chart.endAt("left", chart.scale - 92);
    const target = span.frame.boxFromJob(offset)[span.axis].add(start[span.axis]).middle();
    const { left } = span.pieceAt(target, piece.range(span.axis).widthExponent() - 40, piece);
    valuesOf(left, span.frame, chart.scale - 92);
    return left;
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
    const feet = [0, 1];
    for (const panel of this.table.panels()) {
      const isNearing = (x: number): boolean => {
        const velocity = panel.velocityAt(x);
        return (
          panel
            .offsetAt(x)
            .reduce((rate, offset, k) => rate + (offset - (point[k] - this.origin[k])) * velocity[k], 0) < 0
        );
      };
      feet.push(panel.start);
      for (let step = 0; step < SEARCH_STEPS; step++) {
        // The search keeps off the very ends, where a singular one stands still.
        let [low, high] = mapped([step, step + 1], (k) => (1 - 1e-13) * ((2 * k) / SEARCH_STEPS - 1));
        if (!isNearing(low) || isNearing(high)) continue;
        while (high - low > Number.EPSILON) {
          if (isNearing((low + high) / 2)) low = (low + high) / 2;
          else high = (low + high) / 2;
        }
        feet.push(panel.start + (panel.length * (low + 1)) / 2);
      }
    }
    return feet;
  }

  private jetAt(parameter: number, gap = BESIDE_END, needsDerivatives = true): Jet {
    const share = Math.min(parameter, 1 - parameter) || gap;
    return this.chart.jetAt(parameter < 0.5 ? "left" : "right", Interval.point(share), needsDerivatives);
  }
}
