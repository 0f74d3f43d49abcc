import type { Rational } from "../../../arithmetic/rational.js";
import { plainlyAvoids } from "../../../arrangement/avoids.js";
import type { Budget, Doubt, Relation, Resolver, TangentEnds } from "../../../arrangement/resolver.js";
import { mapped } from "../../../support/lists.js";
import type { RadicalArc, RadicalCut } from "../arcs/arc.js";
import { parameterBetween } from "../arcs/skeleton.js";
import { type AlgebraicPoint, Breakpoint } from "../arcs/stretch.js";
import type { RadicalPiece } from "../arcs/trial-parameters.js";
import { CurveFunction } from "../functions/curve-function.js";
import { HalfBranch } from "../functions/half-branch.js";
import type { Place } from "../functions/zeros.js";
import { LoneCandidate } from "../isolated/candidate.js";
import type { FramedPart } from "../parts/framed-part.js";
import { FunctionValue, guessFraction, sameValue } from "../points/value.js";
import { budgetOf } from "./budget.js";
import { fibreOf } from "./fibre.js";
import type { Knowledge } from "./knowledge.js";
import { sameHeight, sameShadow } from "./same-point.js";
import { type Meetings, probableMeetings, settle } from "./settle.js";
import { HalfBranchPair } from "./tangent-ends.js";

/** On an arc that has been split this often, guessing at rational points gives way to elimination. */
const GUESSING_GENERATIONS = 4;

const ANYWHERE = new HalfBranch(undefined, undefined, 1, 0, false);

function arcsIn({ pieces }: Doubt): RadicalArc[] {
  return mapped(pieces, ({ arc }) => arc as RadicalArc);
}

function partsIn(doubt: Doubt): FramedPart[] {
  return [...new Set(mapped(arcsIn(doubt), ({ part }) => part))];
}

function mayGuess(doubt: Doubt): boolean {
  return arcsIn(doubt).every(({ generation }) => generation < GUESSING_GENERATIONS);
}

/** In space: whether the strands of a doubt are apart there, or tangent. Another shadow may well do better. */
export function isAwkward({ pieces, isTangent }: Doubt): boolean {
  return isTangent || pieces.some((a) => pieces.some((b) => a.range(2).isBelow(b.range(2))));
}

/** The cuts at those places that lie inside the arcs, or inside what they have been split into. */
function cutsAt(arcs: readonly RadicalArc[], places: readonly Place[]): RadicalCut[] {
  return arcs.flatMap((arc) => {
    const inside = places.filter((place) => arc.holds(place));
    return arc.pieces === undefined ? mapped(inside, ({ t }) => ({ arc, t })) : cutsAt(arc.pieces, inside);
  });
}

/** The exact questions about parts with one square root, in one frame. */
export class RadicalResolver implements Resolver {
  private readonly budgets = new Map<FramedPart, Budget>();
  private readonly fibres = new Map<AlgebraicPoint, Map<FramedPart, Place[]>>();
  private readonly guessedPoints = new Map<string, AlgebraicPoint>();

  /** A frame on trial is given up at the first awkward doubt, so no guess is spent on one. */
  constructor(
    private readonly arcs: ReadonlyMap<FramedPart, readonly RadicalArc[]>,
    private readonly knowledge: Knowledge,
    private readonly dimension: number,
    private readonly isOnTrial: boolean,
  ) {}

  samePoint(first: AlgebraicPoint, second: AlgebraicPoint): boolean {
    return sameShadow(second, first, this.knowledge);
  }

  sameHeight(first: AlgebraicPoint, second: AlgebraicPoint): boolean {
    return sameHeight(first, second, this.knowledge);
  }

  sameLimit(first: AlgebraicPoint, second: AlgebraicPoint, axis: number): boolean {
    return sameValue(first.values[axis], second.values[axis]);
  }

  lieOnOneSheet(first: RadicalPiece, second: RadicalPiece): boolean {
    // Most strands are told apart by their heights in a few steps.
    if (first.depth <= 12) return false;
    const box = mapped([0, 1, 2], (axis) => first.range(axis).hull(second.range(axis)));
    return this.knowledge.meetWithin(first.left.arc.part, second.left.arc.part, box);
  }

  relation(first: RadicalArc, second: RadicalArc): Relation {
    return this.knowledge.relation(first.part, second.part);
  }

  budgetFor(first: RadicalArc, second: RadicalArc): Budget {
    const one = this.budgetOf(first.part);
    const other = this.budgetOf(second.part);
    return one.steps < other.steps ? other : one;
  }

  tangentEnds(_first: RadicalArc, _second: RadicalArc, side: "left" | "right"): TangentEnds {
    return new HalfBranchPair(side);
  }

  cutsThrough(point: AlgebraicPoint, arc: RadicalArc): RadicalCut[] {
    return cutsAt([arc], this.fibreOf(point, arc.part));
  }

  /** Overlapping parts are cut wherever they cross, so one inner point decides. */
  coincide(first: RadicalArc, second: RadicalArc): boolean {
    const t = parameterBetween(first.ends[0].half.start, first.ends[1].half.start);
    const inner = new Breakpoint(first.part, new HalfBranch(first.part.p, t, 1, first.sheet, false));
    return !plainlyAvoids(second, inner) && this.cutsThrough(inner, second).length > 0;
  }

  /**
   * The trouble is mostly at a rational point of the shadow. Cutting at the parameters that map there exactly spares
   * the rest of the curve an elimination. A wrong guess finds no parameter.
   */
  guess(doubt: Doubt): RadicalCut[] {
    const { spot, end } = doubt;
    if (spot === undefined || end?.isFinite === false || !mayGuess(doubt)) return [];
    if (this.isOnTrial && doubt.pieces.length === 2 && isAwkward(doubt)) return [];
    const coordinate = (axis: number): Rational | undefined =>
      end === undefined ? guessFraction(spot[axis]) : (end as AlgebraicPoint).values[axis].fraction();
    const x = coordinate(0);
    const y = x && coordinate(1);
    if (x === undefined || y === undefined) return [];
    const point = this.rationalPoint(x, y);
    return this.cutsOf(mapped(partsIn(doubt), (part) => ({ part, places: this.fibreOf(point, part) })));
  }

  /** Eliminates, unless strands in space seem to meet and a guess at where finds new places. */
  meet(doubts: readonly Doubt[]): RadicalCut[] {
    const { knowledge, dimension } = this;
    const hopeful = dimension === 3 ? doubts.filter((doubt) => mayGuess(doubt) && !isAwkward(doubt)) : [];
    const guessed = this.cutsOf(this.pairsIn(hopeful).flatMap(([a, b]) => probableMeetings(a, b, knowledge)));
    if (guessed.length > 0) return guessed;
    return this.cutsOf(this.pairsIn(doubts).flatMap(([a, b]) => settle(a, b, knowledge)));
  }

  /** The pairs of parts to eliminate. A part is paired with itself only if nothing else is left of a doubt. */
  private pairsIn(doubts: readonly Doubt[]): FramedPart[][] {
    return doubts.flatMap((doubt) => {
      const parts = partsIn(doubt);
      const pairs = parts.flatMap((first, i) => mapped(parts.slice(i + 1), (second) => [first, second]));
      const isOpen = ([first, second]: FramedPart[]): boolean => this.knowledge.relation(first, second) === "open";
      return pairs.some(isOpen) ? pairs : mapped(parts, (part) => [part, part]);
    });
  }

  private cutsOf(meetings: readonly Meetings[]): RadicalCut[] {
    return meetings.flatMap(({ part, places }) => cutsAt(this.arcs.get(part) ?? [], places));
  }

  private budgetOf(part: FramedPart): Budget {
    let budget = this.budgets.get(part);
    if (budget === undefined) {
      budget = budgetOf(part, this.isOnTrial);
      this.budgets.set(part, budget);
    }
    return budget;
  }

  private fibreOf(point: AlgebraicPoint, part: FramedPart): Place[] {
    const known = this.fibres.get(point) ?? new Map<FramedPart, Place[]>();
    const places = known.get(part) ?? fibreOf(point, part, this.knowledge);
    this.fibres.set(point, known.set(part, places));
    return places;
  }

  private rationalPoint(x: Rational, y: Rational): AlgebraicPoint {
    const values = mapped([x, y], (value) => new FunctionValue(CurveFunction.constant(value), ANYWHERE));
    const point = this.guessedPoints.get(`${x} ${y}`) ?? new LoneCandidate(values, []);
    this.guessedPoints.set(`${x} ${y}`, point);
    return point;
  }
}
