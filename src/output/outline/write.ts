/** Turns the runs of a contour into segments. */

import { Real } from "../../algebra/real/real.js";
import { type PathArc, parameterOn } from "../../curves/bezier/geometry/arc.js";
import { flatten, type Mark } from "../../curves/bezier/geometry/flatten.js";
import { halvesOf } from "../../curves/bezier/geometry/monotone.js";
import type { Core, Spline } from "../../curves/bezier/geometry/spline.js";
import type { Vector } from "../../curves/bezier/geometry/vector.js";
import { lastOf, needsFit, type Run, sourceOf } from "../../curves/bezier/shape/runs.js";
import { fitCubics } from "../../drawing/fit/cubics.js";
import { stationsOf } from "../../drawing/fit/stations.js";
import { checkDeadline } from "../../support/deadline.js";
import { mapped } from "../../support/lists.js";
import type { OutlineSegment, SegmentShape, XY } from "../../types/outline.js";
import { arcSegment } from "./arcs.js";
import type { Grid } from "./grid.js";

/** The share of the tolerance that the polyline of a fit takes. */
const POLYLINE_SHARE = 1 / 4;

function closenessOf({ care }: Run): number {
  return 8 ** -Math.min(care, 6);
}

/** How far the ends of a run, and the middle of one that is not fitted, are moved to its left. */
export function leanOfEnds(run: Run, tolerance: number): number {
  return (run.lean * tolerance * closenessOf(run)) / 8;
}

/** Bounds the length of some arcs. */
export function extentOf(arcs: readonly PathArc[]): number {
  let extent = 0;
  for (const { from, to } of arcs) {
    const { x, y } = from.spot;
    const end = to.spot;
    extent += Math.max(x.hi - end.x.lo, end.x.hi - x.lo) + Math.max(y.hi - end.y.lo, end.y.hi - y.lo);
  }
  return extent;
}

/** The inner control points of the part of a Bézier between two parameters. */
function controlsBetween(core: Core, degree: number, from: Real, to: Real): Vector[] {
  const reach = to.sub(from).div(Real.ratio(degree, 1));
  const handle = (t: Real, sign: number): Vector =>
    core.pointAt(t).plus(core.directionAt(t).scaled(core.pace.at(t).mul(reach).times(sign)));
  return degree === 2 ? [handle(from, 1)] : [handle(from, 1), handle(to, -1)];
}

/** Moves each control point to the left of the path's direction there. */
function leaned(points: readonly (readonly number[])[], distance: number): XY[] {
  return mapped(points.slice(1, -1), ([x, y], i) => {
    const dx = points[i + 2][0] - points[i][0];
    const dy = points[i + 2][1] - points[i][1];
    const step = distance / (Math.hypot(dx, dy) || 1);
    return [x - step * dy, y + step * dx];
  });
}

/** A Bézier that rounding has made straight is written as the line that it would be read as. */
function bezierOf(from: XY, controls: XY[], to: XY, grid: Grid): SegmentShape {
  const x = to[0] - from[0];
  const y = to[1] - from[1];
  const square = x * x + y * y;
  const isOnChord = (control: XY): boolean => {
    const along = (control[0] - from[0]) * x + (control[1] - from[1]) * y;
    const across = (control[0] - from[0]) * y - (control[1] - from[1]) * x;
    return along >= 0 && along <= square && Math.abs(across) < grid.rounding * Math.sqrt(square);
  };
  if (!controls.every(isOnChord)) return { type: controls.length === 1 ? "quadratic" : "cubic", controls, to };
  grid.isExact = false;
  return { type: "line", to };
}

/** The segments of one run, between two written points. */
export class RunWriter {
  readonly segments: OutlineSegment[] = [];
  private readonly lean: number;
  /** For a fit. It is finer than the tolerance where the run has given trouble. */
  private readonly aim: number;

  /** The written ends are within `endError` of the true ones. */
  constructor(
    private readonly run: Run,
    private readonly grid: Grid,
    private readonly tolerance: number,
    private readonly endError: number,
  ) {
    // The samples of a fit grow with the inverse square root of its aim.
    this.aim = Math.min(
      tolerance,
      Math.max(tolerance * closenessOf(run), 64 * grid.error, run.care === 0 ? 0 : 1e-8 * extentOf(run.arcs)),
    );
    this.lean = needsFit(run.arcs[0]) ? run.lean * Math.min(2 * this.aim, tolerance / 4) : leanOfEnds(run, tolerance);
  }

  write(from: XY, to: XY): void {
    const { arcs } = this.run;
    const { curve } = arcs[0];
    if (curve.kind === "line") this.add({ type: "line", to }, arcs);
    else if (curve.kind === "circle" || curve.form?.kind === "ellipse") this.writeArc(arcs, from, to);
    else if (curve.form === undefined) this.writeFit(from, to);
    else this.writeBezier(curve, curve.form.controls, from, to);
  }

  private add(shape: SegmentShape, arcs: readonly PathArc[], range?: [number, number]): void {
    const first = arcs[0];
    const last = lastOf(arcs);
    const source = sourceOf(first, range ?? [parameterOn(first, first.from), parameterOn(last, last.to)]);
    this.segments.push(Object.assign(shape, { source }));
  }

  private withLean(from: XY, controls: XY[], to: XY): XY[] {
    if (this.lean === 0) return controls;
    return mapped(leaned([from, ...controls, to], this.lean), ([x, y]): XY => [this.grid.round(x), this.grid.round(y)]);
  }

  private writeBezier({ core }: Spline, given: readonly Vector[], from: XY, to: XY): void {
    const { arcs } = this.run;
    const start = arcs[0].from.t;
    const end = lastOf(arcs).to.t;
    let controls = given;
    if (start === Real.ONE && end === Real.ZERO) controls = given.toReversed();
    else if (start !== Real.ZERO || end !== Real.ONE) controls = controlsBetween(core, given.length + 1, start, end);
    const points = this.withLean(
      from,
      mapped(controls, (control) => this.grid.point(control)),
      to,
    );
    this.add(bezierOf(from, points, to, this.grid), arcs);
  }

  private writeArc(arcs: readonly PathArc[], from: XY, to: XY, depth = 0): void {
    checkDeadline();
    const { grid, tolerance, endError, lean } = this;
    const isClosed = from[0] === to[0] && from[1] === to[1];
    if (isClosed && extentOf(arcs) < tolerance / 2) return;
    const mayBeWhole = !isClosed && (lean === 0 || depth > 0 || arcs.length === 1);
    const shape = mayBeWhole ? arcSegment({ arcs, from, to, endError, tolerance, lean }, grid) : undefined;
    if (shape !== undefined || extentOf(arcs) < tolerance / 2) {
      if (shape === undefined) grid.isExact = false;
      this.add(shape ?? { type: "line", to }, arcs);
      return;
    }
    const parts = arcs.length > 1 ? arcs : halvesOf(arcs[0]);
    const before = parts.slice(0, parts.length >> 1);
    const after = parts.slice(parts.length >> 1);
    const middle = grid.point(after[0].from.spot);
    this.writeArc(before, from, middle, depth + 1);
    this.writeArc(after, middle, to, depth + 1);
  }

  private writeFit(from: XY, to: XY): void {
    const { run, grid, tolerance, aim } = this;
    const left = tolerance - POLYLINE_SHARE * aim - this.endError - 2 * grid.error - Math.abs(this.lean);
    const marks: Mark[] = [];
    const owners: PathArc[] = [];
    for (const arc of run.arcs) {
      for (const mark of flatten(arc, POLYLINE_SHARE * aim).slice(marks.length === 0 ? 0 : 1)) {
        marks.push(mark);
        owners.push(arc);
      }
    }
    const parameterAt = (index: number): number =>
      parameterOn(owners[index], {
        spot: owners[index].from.spot,
        t: Real.ratio(Math.round(marks[index].t * 2 ** 50), 2 ** 50),
      });
    const onGrid = (x: number, y: number): XY => [grid.round(x), grid.round(y)];
    let start = from;
    for (const { first, last, controls } of fitCubics(stationsOf(marks), Math.min(left, (1 - POLYLINE_SHARE) * aim))) {
      const end = last + 1 === marks.length ? to : onGrid(marks[last].x, marks[last].y);
      // A handle moves with its end, and so keeps its direction.
      const handle = (index: number, mark: Mark, point: XY): XY =>
        onGrid(controls[index][0] - mark.x + point[0], controls[index][1] - mark.y + point[1]);
      const handles = this.withLean(start, [handle(0, marks[first], start), handle(1, marks[last], end)], end);
      this.add(bezierOf(start, handles, end, grid), run.arcs, [parameterAt(first), parameterAt(last)]);
      start = end;
    }
  }
}
