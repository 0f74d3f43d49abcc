import { Interval } from "../../arithmetic/interval.js";
import { HypertopoError } from "../../support/errors.js";
import { mapped } from "../../support/lists.js";
import type { Side, Span } from "../geometry/span.js";
import { Chart, type Mark, type Spot } from "./chart.js";
import { integral, type Panel, Table } from "./table.js";

/** A limit at an end is taken 2^-BESIDE_END of the span from it, and at a singular end down to 2^-DEEPEST. */
const [BESIDE_END, DEEPEST] = [256, 2048];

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
    private readonly isSingular: Readonly<Record<Side, boolean>>,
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

  /** In the direction of the edge. Toward a singular end it may turn as any root of the parameter does. */
  tangent(parameter: number): number[] {
    const at = (depth: number): number[] => this.chart.tangentAt(this.spotAt(parameter, depth));
    let tangent = at(BESIDE_END);
    if (!this.isSingularEnd(parameter)) return tangent;
    let before = at(BESIDE_END / 2);
    // Each doubling of the depth squares the error.
    const hasMoved = (): boolean => tangent.some((entry, axis) => Math.abs(entry - before[axis]) > 2 ** -29);
    for (let depth = 2 * BESIDE_END; depth <= DEEPEST && hasMoved(); depth *= 2)
      [before, tangent] = [tangent, at(depth)];
    return tangent;
  }

  curvature(parameter: number): number {
    const at = (depth: number): number => this.chart.curvatureAt(this.spotAt(parameter, depth));
    const curvature = at(BESIDE_END);
    if (!this.isSingularEnd(parameter)) return curvature;
    const isGrowing = Math.abs(curvature) > 2 * Math.abs(at(BESIDE_END / 2)) + 1 / this.size;
    return isGrowing ? curvature * Infinity : curvature;
  }

  /** A point that doubles cannot tell from the one at a parameter, and that is no end. */
  markAt(parameter: number): Mark {
    return this.chart.markAt(this.spotAt(parameter, BESIDE_END / 2));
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

  private isSingularEnd(parameter: number): boolean {
    return (parameter === 0 && this.isSingular.left) || (parameter === 1 && this.isSingular.right);
  }

  /** In place of an end it gives the spot that is 2^-depth of the span from there. */
  private spotAt(parameter: number, depth: number): Spot {
    const share = Math.min(parameter, 1 - parameter);
    const side = parameter < 0.5 ? "left" : "right";
    return share === 0 ? { side, gone: Interval.dyadic(1n, -depth) } : this.chart.spotAt(side, Interval.point(share));
  }
}
