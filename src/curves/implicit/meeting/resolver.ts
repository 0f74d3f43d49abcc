import type { Arc, Cut, Point } from "../../../arrangement/arc/arc.js";
import type { Piece } from "../../../arrangement/arc/piece.js";
import type { Budget, Doubt, Relation, Resolver, TangentEnds } from "../../../arrangement/resolver.js";
import { checkDeadline } from "../../../support/deadline.js";
import { mapped } from "../../../support/lists.js";
import type { ImplicitArc, KnotCut } from "../arcs/arc.js";
import type { Knot } from "../arcs/knot.js";
import type { ImplicitPiece } from "../arcs/sample.js";
import { SiteKnot } from "../arcs/site.js";
import { UnsuitableFrame } from "../model.js";
import { pointBetween } from "../plane/approach.js";
import type { Infinite } from "../plane/plane-polynomial.js";
import { Value } from "../plane/value.js";
import type { Carrier } from "./carrier.js";
import { areInjectiveTogether } from "./injectivity.js";
import type { Shadows } from "./shadows.js";
import { compareToEnd, knotAt } from "./station.js";

/** Where the equations of the shadows are at hand, or short, algebra is cheap. Elsewhere they have to be found first. */
const BUDGET_WITH_EQUATIONS: Budget = { depth: 30, steps: 120, tangentSteps: 30 };
const BUDGET: Budget = { depth: 70, steps: 1500, tangentSteps: 200 };

function endsOf({ whole }: ImplicitArc): [Knot, Knot] {
  return [whole.left.point as Knot, whole.right.point as Knot];
}

function compareExtended(a: Value | Infinite, b: Value | Infinite): number {
  if (typeof a === "number") return typeof b === "number" ? a - b : a;
  return typeof b === "number" ? -b : a.compare(b);
}

/**
 * Two arcs can meet only at the finitely many x at which the equations of their shadows allow it, or else all along.
 * On each such line, the roots of those equations tell whether they do.
 */
export class ImplicitResolver implements Resolver {
  private readonly known = new Map<ImplicitArc, Map<ImplicitArc, Relation>>();

  constructor(
    private readonly dimension: number,
    private readonly shadows: Shadows,
    private readonly carrier: Carrier | undefined,
  ) {}

  samePoint(first: Point, second: Point): boolean {
    const [a, b] = [first as Knot, second as Knot];
    const [x, y] = mapped([0, 1], (axis) => (a.values[axis] as Value).quickEquals(b.values[axis] as Value));
    return x !== false && y !== false && this.sameLimit(a, b, 0) && this.sameOrdinate(a, b, 1);
  }

  sameLimit(first: Point, second: Point, axis: number): boolean {
    return compareExtended((first as Knot).values[axis], (second as Knot).values[axis]) === 0;
  }

  sameHeight(first: Point, second: Point): boolean {
    return this.carrier?.hasOneSheetAt(first, second) || this.sameOrdinate(first as Knot, second as Knot, 2);
  }

  lieOnOneSheet(first: Piece, second: Piece): boolean {
    return this.carrier?.hasOneSheetOver(first, second) ?? false;
  }

  relation(first: Arc, second: Arc): Relation {
    const [a, b] = [first as ImplicitArc, second as ImplicitArc];
    if (a.track === b.track && (a.track.isOwnShadow || a.run === b.run)) return "settled";
    for (let p: ImplicitArc | undefined = a; p !== undefined; p = p.parent) {
      const row = this.known.get(p);
      for (let q: ImplicitArc | undefined = b; row !== undefined && q !== undefined; q = q.parent) {
        if (row.has(q)) return row.get(q) as Relation;
      }
    }
    return "open";
  }

  avoids(point: Point, arc: Arc): boolean {
    const { track } = arc as ImplicitArc;
    return track.isOwnShadow && point instanceof SiteKnot && point.track === track;
  }

  budgetFor(first: Arc, second: Arc): Budget {
    const hasEquation = (arc: Arc): boolean => {
      const { f, coordinates } = (arc as ImplicitArc).track;
      return coordinates[0].variable === "t" || f.sparse.totalDegree() === 1;
    };
    return hasEquation(first) && hasEquation(second) ? BUDGET_WITH_EQUATIONS : BUDGET;
  }

  tangentEnds(first: Arc, second: Arc): TangentEnds {
    const isOneCurve = (first as ImplicitArc).track === (second as ImplicitArc).track;
    const judge = (a: ImplicitPiece, b: ImplicitPiece): "apart" | undefined =>
      isOneCurve && areInjectiveTogether(a, b) ? "apart" : undefined;
    return { judge: judge as TangentEnds["judge"], isTangent: true };
  }

  meet(doubts: readonly Doubt[]): Cut[] {
    const cuts: KnotCut[] = [];
    for (const { pieces } of doubts) {
      for (let i = 0; i < pieces.length; i += 2) {
        const [a, b] = [pieces[i].arc as ImplicitArc, pieces[i + 1].arc as ImplicitArc];
        if (this.relation(a, b) === "open") cuts.push(...this.settle(a, b));
      }
    }
    return cuts;
  }

  cutsThrough(point: Point, whole: Arc): Cut[] {
    const [knot, arc] = [point as Knot, whole as ImplicitArc];
    const x = knot.values[0] as Value;
    const [left, right] = endsOf(arc);
    if (!knot.isFinite || compareToEnd(x, left) <= 0 || compareToEnd(x, right) >= 0) return [];
    const cut: KnotCut = { arc, knot: knotAt(arc, x, this.shadows) };
    return this.sameOrdinate(knot, cut.knot, 1) ? [cut] : [];
  }

  /** Arcs are called overlapping only when they run together wherever both have an x. */
  coincide(): boolean {
    return true;
  }

  /** For points with the same x. */
  private sameOrdinate(a: Knot, b: Knot, axis: number): boolean {
    const [p, q] = [a.values[axis] as Value, b.values[axis] as Value];
    const quick = p.quickEquals(q);
    if (quick !== undefined) return quick;
    const hasEquations = a.isCut || b.isCut || (a.track?.isOwnShadow && b.track?.isOwnShadow);
    if (a.track === undefined || b.track === undefined || !hasEquations) return p.compare(q) === 0;
    const [first, second] = mapped([a.track, b.track], (track) => this.shadows.of(track, axis));
    return this.shadows.areEqual((a.values[0] as Value).root, { curve: first, value: p }, { curve: second, value: q });
  }

  /** The abscissae at which two arcs may agree on `axis`, strictly within the x of both; and a line that is none. */
  private linesOf(a: ImplicitArc, b: ImplicitArc, axis: number): { lines: Value[]; other: Value } | undefined {
    const [lefts, rights] = mapped([0, 1], (i) =>
      mapped([a, b], (arc) => endsOf(arc)[i].values[0]).sort(compareExtended),
    );
    const [from, to] = [lefts[1], rights[0]];
    if (compareExtended(from, to) >= 0) return undefined;
    const roots = this.shadows.meetingAbscissae(this.shadows.of(a.track, axis), this.shadows.of(b.track, axis));
    const lines = mapped(roots, Value.of).filter((x) => compareExtended(from, x) < 0 && compareExtended(x, to) < 0);
    return { lines, other: Value.ofDyadic(pointBetween(from, lines[0] ?? to)) };
  }

  private agreeAt(a: ImplicitArc, b: ImplicitArc, x: Value, axis: number): KnotCut[] {
    checkDeadline();
    const cuts = mapped([a, b], (arc): KnotCut => ({ arc, knot: knotAt(arc, x, this.shadows) }));
    return this.sameOrdinate(cuts[0].knot, cuts[1].knot, axis) ? cuts : [];
  }

  /** Arcs are analytic graphs, so two that agree on a line where different branches cannot meet agree throughout. */
  private settle(a: ImplicitArc, b: ImplicitArc): KnotCut[] {
    const common = this.linesOf(a, b, 1);
    const overlap = common !== undefined && this.agreeAt(a, b, common.other, 1).length > 0;
    for (const [p, q] of [
      [a, b],
      [b, a],
    ]) {
      this.known.set(p, (this.known.get(p) ?? new Map()).set(q, overlap ? "overlapping" : "settled"));
    }
    if (overlap && this.dimension === 3 && !this.carrier?.isGraph) {
      if (this.agreeAt(a, b, this.linesOf(a, b, 2)?.other as Value, 2).length === 0) throw new UnsuitableFrame();
    }
    const atEnds = [
      ...endsOf(a).flatMap((end) => this.cutsThrough(end, b)),
      ...endsOf(b).flatMap((end) => this.cutsThrough(end, a)),
    ];
    const inside = overlap ? [] : (common?.lines ?? []).flatMap((x) => this.agreeAt(a, b, x, 1));
    return [...(atEnds as KnotCut[]), ...inside];
  }
}
