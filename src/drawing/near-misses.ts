/**
 * Finds where a curve is within rounding of another topology. Input that is off by a rounding ε parts a tangency by
 * about ε, but a crossing by about √ε. This is advice: no certified answer rests on it, and it may miss a place.
 */
import type { Interval } from "../arithmetic/interval.js";
import type { Sample } from "../arrangement/arc/arc.js";
import { Piece } from "../arrangement/arc/piece.js";
import { Crossing } from "../arrangement/crossings/crossing.js";
import type { Vertex } from "../arrangement/vertex.js";
import { BoxIndex } from "../support/box-index.js";
import { mapped } from "../support/lists.js";
import { UnionFind } from "../support/union-find.js";
import type { NearMiss } from "../types/result.js";
import { closestApproach, type Strand } from "./closest-approach.js";
import type { Dot } from "./dots.js";
import type { Drawing } from "./draw.js";
import { Exit } from "./exit.js";
import type { Polyline, Stop } from "./polyline.js";

/** Some times √ε, relative to the size of the coordinates. */
const REACH = 2 ** -22;
/** No more places than this are listed, and no more work is spent than on this many pairs of pieces in doubles. */
const [MAX_MISSES, EFFORT] = [6, 20_000];
/** Branches that close in on each other this many times further out than the rest of the curve do not count. */
const FAR = 1000;

const placeOf = ({ job }: Dot): number[] => mapped(job, (coordinate) => coordinate.approximate());

function gapBetween(p: Dot, q: Dot): number {
  const step = (x: Interval, axis: number): number =>
    x
      .withPrecision(2 * x.precision + 6)
      .sub(q.job[axis])
      .approximate();
  return Math.hypot(...mapped(p.job, step));
}

function reachAt(...dots: Dot[]): number {
  return REACH * Math.max(...dots.flatMap(placeOf).map(Math.abs));
}

function endsOf({ first, last }: Polyline): Stop[] {
  return [first as Stop, last as Stop];
}

function sampleAt({ edge: { arc } }: Polyline, vertex: Vertex, side: "left" | "right"): Sample {
  const inward = side === "left" ? "right" : "left";
  if (vertex instanceof Exit) return vertex.piece[inward];
  return vertex instanceof Crossing ? vertex.pieces[vertex.indexOf(arc)][inward] : arc.whole[side];
}

/** The dots at the ends of edges, grouped where edges within reach join them. */
class Groups {
  private readonly numbers = new Map<Dot, number>();
  private readonly groups: UnionFind;
  readonly tiny: Polyline[];

  constructor(
    { dots, polylines }: Drawing,
    private readonly reach: number,
  ) {
    for (const dot of dots.values()) this.numbers.set(dot, this.numbers.size);
    this.groups = new UnionFind(this.numbers.size);
    this.tiny = polylines.filter((polyline) => this.isTiny(polyline));
    for (const [from, to] of mapped(this.tiny, endsOf)) {
      this.groups.join(this.numbers.get(from.dot) as number, this.numbers.get(to.dot) as number);
    }
  }

  of({ dot }: Pick<Stop, "dot">): number {
    return this.groups.find(this.numbers.get(dot) as number);
  }

  private isTiny(polyline: Polyline): boolean {
    const [from, to] = endsOf(polyline);
    return gapBetween(from.dot, to.dot) < this.reach;
  }
}

/** Groups that hold a loop, or several singular points. */
function tinyDetails({ dots, canvas }: Drawing, groups: Groups): NearMiss[] {
  const found = new Map<number, { dots: Dot[]; edges: number; singular: number }>();
  for (const [level, dot] of dots) {
    const group = found.get(groups.of({ dot })) ?? { dots: [], edges: 0, singular: 0 };
    found.set(groups.of({ dot }), group);
    group.dots.push(dot);
    if (canvas.tags.get(level)?.some((tag) => tag === "crossing" || tag === "local-singularity")) group.singular++;
  }
  for (const { first } of groups.tiny) (found.get(groups.of(first as Stop)) as { edges: number }).edges++;
  return [...found.values()]
    .filter((group) => group.edges >= group.dots.length || group.singular > 1)
    .map(({ dots: [first, ...others] }) => {
      const distance = others.reduce((most, dot) => Math.max(most, gapBetween(first, dot)), 0);
      return { kind: "detail", distance, point: placeOf(first) };
    });
}

function strandOf(polyline: Polyline, groups: Groups): Strand | undefined {
  const [from, to] = endsOf(polyline);
  const { arc } = polyline.edge;
  const left = sampleAt(polyline, from.vertex as Vertex, "left");
  const right = sampleAt(polyline, to.vertex as Vertex, "right");
  const isWhole = left === arc.whole.left && right === arc.whole.right;
  if (!isWhole && !arc.precedes(left, right)) return undefined;
  return { piece: isWhole ? arc.whole : new Piece(arc, left, right), ends: [groups.of(from), groups.of(to)] };
}

function closeBranches(drawing: Drawing, groups: Groups, reach: number): NearMiss[] {
  const tiny = new Set(groups.tiny);
  const strands = drawing.polylines.flatMap((polyline, order) => {
    const strand = tiny.has(polyline) ? undefined : strandOf(polyline, groups);
    if (strand === undefined) return [];
    const [x, y] = [strand.piece.range(0), strand.piece.range(1)];
    return [{ strand, order, minX: x.lo - reach, minY: y.lo - reach, maxX: x.hi + reach, maxY: y.hi + reach }];
  });
  const index = new BoxIndex(strands);
  const misses: NearMiss[] = [];
  const search = { axes: drawing.canvas.frame.jobAxes, reach, effort: EFFORT };
  for (const entry of strands) {
    index.search(entry, (other) => {
      if (other.order >= entry.order || search.effort < 0 || misses.length > 2 * MAX_MISSES) return;
      const found = closestApproach(entry.strand, other.strand, search);
      if (found?.point.every((x) => REACH * Math.abs(x) < FAR * reach)) misses.push({ kind: "branches", ...found });
    });
  }
  return misses;
}

/** The closest first, and each place once. */
export function nearMissesOf(drawing: Drawing): NearMiss[] {
  const { dots, canvas } = drawing;
  const inner = [...dots].filter(([level]) => canvas.tags.get(level)?.[0] !== "end");
  const sizes = mapped(inner, ([, dot]) => reachAt(dot)).sort((a, b) => a - b);
  // A few far points say nothing of the rounding where the rest of the curve is.
  const reach = sizes[(sizes.length - 1) >> 1] || sizes[sizes.length - 1];
  if (!(reach > 1e-150 && reach < 1e150)) return [];
  const groups = new Groups(drawing, reach);
  const all = [
    ...tinyDetails(drawing, groups),
    ...closeBranches(drawing, groups, reach).sort((a, b) => a.distance - b.distance),
  ];
  const isSamePlace = (a: NearMiss, b: NearMiss): boolean =>
    a.point.every((x, axis) => Math.abs(x - b.point[axis]) < 2 ** 14 * reach);
  return all
    .filter((miss, i) => !all.slice(0, i).some((earlier) => isSamePlace(earlier, miss)))
    .slice(0, MAX_MISSES)
    .map((miss) => ({ ...miss, distance: Number(miss.distance.toPrecision(2)) }));
}
