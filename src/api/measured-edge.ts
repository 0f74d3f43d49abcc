import type { Arc } from "../arrangement/arc/arc.js";
import { Span, valuesOf } from "../drawing/geometry/span.js";
import { Course } from "../drawing/measure/course.js";
import { distance } from "../output/picture/vector.js";
import { withDeadline } from "../support/deadline.js";
import type { Snapshot } from "../support/snapshot.js";
import type { EdgeGeometry, NearestPoint } from "../types/geometry.js";
import type { Preimage } from "../types/result.js";
import type { Analysis, Drawn } from "./analyse.js";
import { optionError } from "./check-options.js";
import { nearestOf, parametersAt } from "./parameters.js";

export function checkPoint(point: readonly number[], dimension: number): void {
  if (!Array.isArray(point) || point.length !== dimension || !point.every(Number.isFinite))
    throw optionError("point", `expected ${dimension} finite numbers`);
}

function checkParameter(u: number, name = "u"): void {
  if (typeof u !== "number" || !(u >= 0 && u <= 1)) throw optionError(name, "expected a number from 0 to 1");
}

/** What the edges of one analysed curve have in common. */
export interface Subject {
  readonly analysis: Analysis;
  readonly drawn: Drawn;
  /** In seconds, for each question. */
  readonly timeout: number | undefined;
  /** The analysis before anything was asked, for work whose answer is not settled. */
  readonly firstState: Snapshot;
}

/** An edge's spans share its parameter in proportion to their chords. */
export class MeasuredEdge implements EdgeGeometry {
  private readonly courses: Course[];
  /** Where each course starts, and then 1. */
  private readonly starts = [0];
  private readonly firstStates = new Map<Arc, Snapshot>();

  constructor(
    private readonly subject: Subject,
    private readonly edge: number,
  ) {
    const { analysis, drawn } = subject;
    const { frame, labels } = analysis.curve;
    const { min, max } = drawn.result.bounds;
    const size = Math.max(...max.map((end, axis) => Number(end) - Number(min[axis])));
    const scale = Math.min(Math.ceil(Math.log2(size || 1)), 1000);
    const setting = { scale, firstStateOf: (arc: Arc) => this.firstStateOf(arc) };
    this.courses = drawn.polylines[edge].map((polyline) => {
      const span = new Span(polyline, frame);
      const [left, right] = [span.levelAt("left"), span.levelAt("right")].map(
        (level) => level.points.length > 0 && labels.tagsAt(level)?.includes("local-singularity") === true,
      );
      return new Course(span, { left, right }, setting);
    });
    let total = 0;
    const ends = this.courses.map(({ chord }) => (total += Math.hypot(...chord)));
    this.starts.push(...ends.map((end) => end / total));
  }

  point(u: number): number[] {
    return this.ask(u, (course, own) => course.point(own));
  }

  tangent(u: number): number[] {
    return this.ask(u, (course, own) => course.tangent(own));
  }

  curvature(u: number): number {
    return this.ask(u, (course, own) => course.curvature(own));
  }

  parameters(u: number): Preimage | undefined {
    const { analysis, drawn } = this.subject;
    return this.ask(u, (course, own) => {
      if (!analysis.hasParameters) return undefined;
      const { span } = course;
      const { axis, value, error } = course.markAt(own);
      const inside = this.firstStateOf(span.arc).visit(() => {
        const { left } = span.pieceAt(value, error, undefined, axis);
        valuesOf(left, span.frame, error - 30);
        return parametersAt(analysis, drawn.result, span, left);
      });
      const isAtEnd = (u === 0 || u === 1) && span.levelAt(own === 0 ? "left" : "right").points.length > 0;
      const { from, to } = drawn.result.edges[this.edge];
      return isAtEnd ? nearestOf(drawn.result.vertices[u === 0 ? from : to].parameters, inside) : inside;
    });
  }

  length(from = 0, to = 1): number {
    checkParameter(from, "from");
    checkParameter(to, "to");
    const lengthOn = (course: Course, index: number): number => {
      const ends = [this.ownParameter(index, from), this.ownParameter(index, to)];
      if (this.starts[index] === this.starts[index + 1] || ends[0] === ends[1]) return 0;
      return course.length(Math.min(...ends), Math.max(...ends));
    };
    return withDeadline(this.subject.timeout, () =>
      this.courses.reduce((sum, course, index) => sum + lengthOn(course, index), 0),
    );
  }

  atLength(length: number): number {
    const whole = this.length();
    if (typeof length !== "number" || !(length >= 0 && length <= whole * (1 + 1e-12)))
      throw optionError("length", `expected a number from 0 to ${whole}`);
    if (length === 0 || length >= whole) return Math.sign(length);
    let [low, high, before] = [0, 1, 0];
    while (high - low > Number.EPSILON) {
      const middle = (low + high) / 2;
      const reached = before + this.length(low, middle);
      if (reached <= length) [low, before] = [middle, reached];
      else high = middle;
    }
    return low;
  }

  nearest(point: readonly number[]): NearestPoint & { edge: number; u: number } {
    checkPoint(point, this.subject.drawn.result.dimension);
    const feet = withDeadline(this.subject.timeout, () =>
      this.courses.flatMap((course, index) =>
        course.feet(point).map((own) => {
          const share = course.span.direction > 0 ? own : 1 - own;
          const u = Math.min(1, this.starts[index] * (1 - share) + this.starts[index + 1] * share);
          const foot = course.point(own);
          return { edge: this.edge, u, point: foot, distance: distance(foot, point) };
        }),
      ),
    );
    return feet.reduce((best, foot) => (foot.distance < best.distance ? foot : best));
  }

  /** At most the distance to a point. */
  leastDistance(point: readonly number[]): number {
    return Math.min(...this.courses.map((course) => course.leastDistance(point)));
  }

  /** Each span's step, and its integral of x·dy with x measured from where the step starts. */
  steps(forward: boolean): { chord: number[]; area: number }[] {
    return (forward ? this.courses : this.courses.toReversed()).map((course) => {
      const [chord, area] = [course.chord, course.sweptArea()];
      if (course.span.direction > 0 === forward) return { chord, area };
      return { chord: [-chord[0], -chord[1]], area: chord[0] * chord[1] - area };
    });
  }

  /** Parameters and slopes along an arc do not touch any other. */
  private firstStateOf(arc: Arc): Snapshot {
    const known = this.firstStates.get(arc) ?? this.subject.firstState.part(arc, (target) => "middleOf" in target);
    this.firstStates.set(arc, known);
    return known;
  }

  private ownParameter(index: number, u: number): number {
    const start = this.starts[index];
    const share = Math.min(1, Math.max(0, (u - start) / (this.starts[index + 1] - start) || Number(u === 1)));
    return this.courses[index].span.direction > 0 ? share : 1 - share;
  }

  private ask<T>(u: number, question: (course: Course, own: number) => T): T {
    checkParameter(u);
    let index = u === 1 ? this.courses.length - 1 : 0;
    while (u > this.starts[index + 1]) index++;
    return withDeadline(this.subject.timeout, () => question(this.courses[index], this.ownParameter(index, u)));
  }
}
