import { midway } from "../arithmetic/exact.js";
import { byLowerEnd, type Interval } from "../arithmetic/interval.js";
import type { Arc } from "../curves/radical/arcs/arc.js";
import type { Arrangement } from "../curves/radical/arcs/arrangement.js";
import type { Event } from "../curves/radical/arcs/event.js";
import { Segment } from "../curves/radical/arcs/segment.js";
import { checkDeadline } from "../support/deadline.js";
import { mapped } from "../support/lists.js";
import { type Box, boxOf, chooseBounds } from "./bounds.js";
import { Exit, exitOf } from "./exit.js";
import { type Canvas, isAccurate, type Line, LineBuilder, type Stop } from "./line.js";
import { MAX_POINTS, Tolerance, tooManyPoints } from "./tolerance.js";

export interface Drawing extends Canvas {
  /** From left to right. */
  readonly lines: readonly Line[];
}

interface Cluster {
  span: Interval;
  readonly events: Event[];
}

/** Events whose abscissae cannot be told apart share a line, which spares us deciding whether they are equal. */
function clustersOf(events: readonly Event[], inDoubles: boolean): Cluster[] {
  const spans = mapped(events, (event) => {
    const x = event.position(0);
    return { event, span: inDoubles && x.coarse().isBounded() ? x.coarse() : x };
  });
  const clusters: Cluster[] = [];
  for (const { event, span } of spans.sort((a, b) => byLowerEnd(a.span, b.span))) {
    const last = clusters[clusters.length - 1];
    if (last === undefined || last.span.isBelow(span)) {
      clusters.push({ span, events: [event] });
    } else {
      last.span = last.span.hull(span);
      last.events.push(event);
    }
  }
  return clusters;
}

/** Refining doubles an event's digits, so one that is far ahead of the others on every axis waits for them. */
function laggards(events: readonly Event[], dimension: number): Event[] {
  const errors = mapped(events, (event) => {
    const boxes = mapped(event.layers, (layer) => boxOf(event, layer, dimension));
    return mapped(boxes[0], (_, key) => Math.max(...mapped(boxes, (box) => box[key].widthExponent())));
  });
  const worst = mapped(errors[0], (_, key) => Math.max(...mapped(errors, (own) => own[key])));
  return events.filter((_, i) => errors[i].some((error, key) => error > worst[key] - 24));
}

function startsAt(arc: Arc, event: Event): boolean {
  const { left } = arc.whole;
  return left.isFinite() ? left.end?.knot.node === event : event instanceof Exit;
}

function stopsAt(arc: Arc, event: Event): boolean {
  const { right } = arc.whole;
  return right.isFinite() ? right.end?.knot.node === event : event instanceof Exit;
}

class Sweep {
  readonly lines: Line[] = [];
  private readonly active = new Set<Arc>();
  private points = 0;

  constructor(private readonly canvas: Canvas) {}

  /** `probes` keep their arcs' points over all of `events`. */
  pass(events: readonly Event[], inDoubles: boolean, probes: ReadonlyMap<Arc, Segment>): void {
    for (const cluster of clustersOf(events, inDoubles)) {
      checkDeadline();
      const incident = new Set<Arc>();
      for (const { layers } of cluster.events) for (const { arcs } of layers) for (const arc of arcs) incident.add(arc);
      const passing = [...this.active].filter((arc) => !incident.has(arc));
      const own = new Map(probes);
      const line = new LineBuilder(this.canvas, cluster.span, cluster.events, own).build(passing);
      if (line === undefined) this.retry(cluster, inDoubles, own);
      else this.accept(line, cluster.events);
    }
  }

  private retry({ events }: Cluster, inDoubles: boolean, probes: ReadonlyMap<Arc, Segment>): void {
    const isBeyondDoubles = (x: Interval): boolean => x.isPoint() || x.widthExponent() < x.coarse().widthExponent() - 4;
    if (inDoubles && events.every((event) => isBeyondDoubles(event.position(0)))) {
      this.pass(events, false, probes);
      return;
    }
    for (const event of laggards(events, this.canvas.frame.dimension)) event.refine();
    this.pass(events, inDoubles, probes);
  }

  private accept(line: Line, events: readonly Event[]): void {
    const previous = this.lines[this.lines.length - 1];
    if (previous !== undefined) this.fill(previous, line, [...this.active]);
    this.add(line);
    for (const event of events) {
      for (const arc of event.layers.flatMap((layer) => layer.arcs)) {
        if (startsAt(arc, event)) this.active.add(arc);
        else if (stopsAt(arc, event)) this.active.delete(arc);
      }
    }
  }

  private add(line: Line): void {
    this.lines.push(line);
    this.points += line.columns.length;
    if (this.points > MAX_POINTS && this.canvas.tolerance !== undefined) throw tooManyPoints();
  }

  /** Adds lines between two until no two arcs are drawn as one piece, and each piece meets the tolerance. */
  private fill(left: Line, right: Line, arcs: readonly Arc[]): void {
    const { tolerance } = this.canvas;
    const pieces = mapped(arcs, (arc) => [left.stops.get(arc), right.stops.get(arc)] as Stop[]);
    const slab = left.span.hull(right.span);
    const isClose = tolerance === undefined || pieces.every(([from, to]) => tolerance.acceptsChord(from, to, slab));
    if (isClose && !hasTwins(pieces)) return;
    checkDeadline();
    const x = midway(left.span, right.span);
    const probes = new Map<Arc, Segment>();
    for (const [from, to] of tolerance === undefined ? [] : pieces) {
      const { arc, left: start, depth } = from.segment;
      let probe = new Segment(arc, start, to.segment.right, depth, 6);
      // Even out of view the probes must shrink with the slab, or it might never be seen to be out of view.
      do probe = probe.toward(0, x);
      while (probe.range(0).widthExponent() > slab.widthExponent());
      probes.set(arc, probe);
    }
    const middle = new LineBuilder(this.canvas, x, [], probes).build(arcs) as Line;
    this.fill(left, middle, arcs);
    this.add(middle);
    this.fill(middle, right, arcs);
  }
}

/** Whether the shadows of two pieces have both ends in common. */
function hasTwins(pieces: readonly Stop[][]): boolean {
  const joined = pieces.filter(([from, to]) => from.dot.layer !== undefined && to.dot.layer !== undefined);
  const sameEnd = (a: Stop, b: Stop): boolean => a.dot.frame[1].overlaps(b.dot.frame[1]);
  return joined.some((a, i) => joined.some((b, j) => j < i && sameEnd(a[0], b[0]) && sameEnd(a[1], b[1])));
}

/** Draws an arrangement, within the tolerances `epsilons` of the curve if they are given. */
export function draw(
  arrangement: Arrangement,
  epsilons: readonly Interval[] | undefined,
  view: Box | undefined,
): Drawing {
  const { frame, arcs } = arrangement;
  function sharpen(event: Event): void {
    const isDone = (): boolean =>
      event.layers.every((layer) => {
        const box = boxOf(event, layer, frame.dimension);
        return box.every((range) => range.isBounded()) && (layer.tags === undefined || isAccurate(box, frame));
      });
    if (isDone()) return;
    event.polish?.();
    while (!isDone()) event.refine();
  }
  arrangement.events.forEach(sharpen);
  const tails = arcs.filter(({ ends }) => ends[0].knot.isPole || ends[1].knot.isPole);
  for (let attempt = 0; ; attempt++) {
    const bounds = chooseBounds(arrangement, view, attempt);
    const exits = mapped(tails, (arc) => exitOf(arc, frame, bounds, attempt));
    if (!exits.every((exit) => exit !== undefined)) continue;
    exits.forEach(sharpen);
    const canvas = { frame, bounds, tolerance: epsilons && new Tolerance(epsilons, frame, bounds, view) };
    const sweep = new Sweep(canvas);
    sweep.pass([...arrangement.events, ...exits], true, new Map());
    return { ...canvas, lines: sweep.lines };
  }
}
