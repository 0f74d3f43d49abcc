import type { IntegerPolynomial } from "../../../algebra/integer/integer-polynomial.js";
import type { Interval } from "../../../arithmetic/interval.js";
import type { Relation } from "../../../arrangement/resolver.js";
import type { FramedPart } from "../parts/framed-part.js";
import { commonQuadric, isGraphIn, type Steepness } from "./common-quadric.js";
import { areCoplanar } from "./coplanar.js";
import { sideViewEliminant } from "./side-view.js";

interface Facts {
  relation: Relation;
  /** Whether `guessMeetings` has been tried. */
  isGuessed: boolean;
  areCoplanar: boolean | undefined;
  quadric: { steepness: Steepness | undefined } | undefined;
  readonly sideViews: Map<number, IntegerPolynomial | undefined>;
}

/** What has been found out about ordered pairs of parts, and about a part and itself, in one frame. */
export class Knowledge {
  private readonly facts = new Map<FramedPart, Map<FramedPart, Facts>>();

  /** A part overlaps another on the same algebraic curve, and itself if it covers its image twice or more. */
  relation(first: FramedPart, second: FramedPart): Relation {
    return this.facts.get(first)?.get(second)?.relation ?? "open";
  }

  about(first: FramedPart, second: FramedPart): Facts {
    const row = this.facts.get(first) ?? new Map<FramedPart, Facts>();
    let facts = row.get(second);
    if (facts === undefined) {
      facts = { relation: "open", isGuessed: false, areCoplanar: undefined, quadric: undefined, sideViews: new Map() };
      this.facts.set(first, row.set(second, facts));
    }
    return facts;
  }

  areCoplanar(first: FramedPart, second: FramedPart): boolean {
    const facts = this.about(first, second);
    facts.areCoplanar ??= areCoplanar(first, second);
    return facts.areCoplanar;
  }

  /** True proves that points of two parts in a box are the same if their shadows are. */
  meetWithin(first: FramedPart, second: FramedPart, box: readonly Interval[]): boolean {
    if (this.areCoplanar(first, second)) return true;
    // Only where the heights have agreed for long is a quadric worth looking for.
    if (box[2].widthExponent() > Math.max(box[2].sizeExponent(), 0) - 24) return false;
    const facts = this.about(first, second);
    facts.quadric ??= { steepness: commonQuadric(first, second) };
    return facts.quadric.steepness !== undefined && isGraphIn(facts.quadric.steepness, box);
  }

  sideView(source: FramedPart, target: FramedPart, across: number): IntegerPolynomial | undefined {
    const { sideViews } = this.about(source, target);
    if (!sideViews.has(across)) sideViews.set(across, sideViewEliminant(source, target, across));
    return sideViews.get(across);
  }
}
