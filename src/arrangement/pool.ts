import { BoxIndex, type Rectangle } from "../support/box-index.js";
import { mapped } from "../support/lists.js";
import type { Arc, Cut, Point } from "./arc/arc.js";
import type { PlacedArc } from "./crossings/pair-search.js";
import { type Junction, Junctions } from "./junction.js";
import type { Resolver } from "./resolver.js";

/** An arc while the arrangement is being found. */
export class Member implements PlacedArc, Rectangle {
  readonly minX: number;
  readonly minY: number;
  readonly maxX: number;
  readonly maxY: number;
  left: Junction | undefined = undefined;
  right: Junction | undefined = undefined;
  /** What has taken its place, once it is cut. */
  pieces: readonly Member[] | undefined = undefined;
  /** An earlier member that it coincides with. */
  repeats: Member | undefined = undefined;

  /** `rank` is the place of the caller's arc that it comes from, and `age` counts the members made before it. */
  constructor(
    readonly arc: Arc,
    readonly rank: number,
    readonly age: number,
  ) {
    const x = arc.whole.range(0);
    const y = arc.whole.range(1);
    this.minX = x.lo;
    this.minY = y.lo;
    this.maxX = x.hi;
    this.maxY = y.hi;
  }

  /** Whether it is neither cut nor a repeat. */
  get isDrawn(): boolean {
    return this.pieces === undefined && this.repeats === undefined;
  }

  get original(): Member {
    return this.repeats === undefined ? this : this.repeats.original;
  }
}

export type Pair = readonly [Member, Member];

function addUncut(members: readonly Member[], list: Member[]): Member[] {
  for (const member of members) {
    if (member.pieces === undefined) list.push(member);
    else addUncut(member.pieces, list);
  }
  return list;
}

/** The arcs as they are cut so far, with their ends grouped into junctions. It is also the broad phase. */
export class Pool {
  readonly junctions: Junctions;
  private readonly given: Member[];
  private readonly byArc = new Map<Arc, Member>();
  private built: BoxIndex<Member> | undefined = undefined;
  /** The members that the last cuts made, or at first all. They are the youngest. */
  private fresh: Member[];

  constructor(arcs: readonly Arc[], points: readonly Point[], resolver: Resolver) {
    this.junctions = new Junctions(resolver);
    this.given = mapped(arcs, (arc, rank) => this.admit(arc, rank));
    this.fresh = this.given;
    this.attachFresh(points);
  }

  /** The uncut members, in the order of the caller's arcs. */
  members(): Member[] {
    return addUncut(this.given, []);
  }

  private get index(): BoxIndex<Member> {
    this.built ??= new BoxIndex(this.members());
    return this.built;
  }

  memberOf(arc: Arc): Member {
    return this.byArc.get(arc) as Member;
  }

  /** The pairs with a fresh member whose boxes touch, the younger member first. */
  freshPairs(): Pair[] {
    const pairs: Pair[] = [];
    for (const member of this.fresh) {
      this.index.search(member, (other) => {
        if (other.age < member.age) pairs.push([member, other]);
      });
    }
    return pairs;
  }

  /** Visits the fresh members whose boxes touch a rectangle. */
  searchFresh(query: Rectangle, visit: (member: Member) => void): void {
    if (this.fresh.length === 0) return;
    const oldest = this.fresh[0].age;
    this.index.search(query, (member) => {
      if (member.age >= oldest) visit(member);
    });
  }

  /** Replaces the arcs that are cut. All else, and all that is known of it, stays. */
  apply(cuts: readonly Cut[]): void {
    const byArc = new Map<Arc, Cut[]>();
    for (const cut of cuts) {
      const known = byArc.get(cut.arc);
      if (known === undefined) byArc.set(cut.arc, [cut]);
      else known.push(cut);
    }
    this.fresh = [];
    for (const [arc, own] of byArc) {
      const member = this.memberOf(arc);
      member.pieces = mapped(arc.split(own), (piece) => this.admit(piece, member.rank));
      for (const piece of member.pieces) this.fresh.push(piece);
    }
    if (byArc.size === 0) return;
    this.built = undefined;
    this.attachFresh([]);
  }

  private admit(arc: Arc, rank: number): Member {
    const member = new Member(arc, rank, this.byArc.size);
    this.byArc.set(arc, member);
    return member;
  }

  private attachFresh(lonePoints: readonly Point[]): void {
    const points = new Set<Point>();
    for (const { arc } of this.fresh) {
      const { left, right } = arc.whole;
      const isForward = arc.source.direction > 0;
      points.add((isForward ? left : right).point as Point).add((isForward ? right : left).point as Point);
    }
    for (const point of lonePoints) points.add(point);
    this.junctions.add(points);
    for (const member of this.fresh) {
      member.left = this.junctions.of(member.arc.whole.left.point as Point);
      member.right = this.junctions.of(member.arc.whole.right.point as Point);
    }
  }
}
