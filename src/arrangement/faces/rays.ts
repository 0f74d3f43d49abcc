import { between } from "../../arithmetic/exact.js";
import { Interval } from "../../arithmetic/interval.js";
import { BoxIndex, type Rectangle } from "../../support/box-index.js";
import { checkDeadline } from "../../support/deadline.js";
import { mapped } from "../../support/lists.js";
import { missesBox } from "../avoids.js";
import { commonStretch, endsOf, Probe } from "../order.js";
import { type Edge, isVertical, type Locus, rectangleOf } from "../vertex.js";
import { backward, forward, type HalfEdge, type Tail } from "./half-edges.js";

interface Entry extends Rectangle {
  readonly edge: Edge;
}

/** An edge with its point on a vertical line. */
interface Hit {
  readonly edge: Edge;
  readonly probe: Probe;
}

/** Where a ray starts: a lower bound of its height, and whether a point on its line lies above it. */
interface Start {
  readonly height: number;
  isBelow(probe: Probe): boolean;
}

function entryOf(edge: Edge): Entry {
  const [from, to] = endsOf(edge, 0);
  const x = from.position(0).hull(to.position(0));
  const y = from.position(1).hull(to.position(1));
  return { minX: x.lo, minY: y.lo, maxX: x.hi, maxY: y.hi, edge };
}

/** Whether an edge passes over `x`. Undefined, after a step of refinement, if it may end there. */
function passesOver(edge: Edge, x: Interval): boolean | undefined {
  const { from, to } = edge;
  if (to?.position(0).isBelow(x) || (from !== undefined && x.isBelow(from.position(0)))) return false;
  const ends = endsOf(edge, 0);
  const unsure = ends.filter((end) => end.position(0).overlaps(x));
  for (const end of unsure) end.refine();
  if (unsure.length > 0) return undefined;
  return ends[0].position(0).isBelow(x) && x.isBelow(ends[1].position(0));
}

function hitOf(edge: Edge, x: Interval): Hit {
  return { edge, probe: new Probe(edge.arc.whole.knownToward(x), 0, x) };
}

/** The first answer of `attempt` at points of a gap. They move left, so they soon miss every vertex. */
function somewhereBetween<T>(left: Interval, right: Interval, attempt: (x: Interval) => T | undefined): T {
  for (let x = between(left, right); ; x = between(left, x)) {
    checkDeadline();
    const answer = attempt(x);
    if (answer !== undefined) return answer;
  }
}

/** Finds faces by rays that run straight up. A face is named by a half-edge on its border, or −1 if it has none. */
export class Rays {
  private readonly index: BoxIndex<Entry>;

  constructor(
    edges: readonly Edge[],
    private readonly tails: readonly Tail[],
  ) {
    this.index = new BoxIndex(mapped(edges, entryOf));
  }

  /** For the edges of a bounded component: a half-edge on its outside, and the face that the rest leaves there. */
  aroundComponent(edges: readonly Edge[]): { outside: HalfEdge; face: HalfEdge } {
    const own = new Set(edges);
    const graph = edges.find(({ arc }) => !isVertical(arc));
    if (graph === undefined) return { outside: forward(edges[0]), face: this.faceAt(endsOf(edges[0], 0)[0], own) };
    return somewhereBetween(...commonStretch([graph], 0), (x) => {
      let top = hitOf(graph, x);
      for (const edge of edges) {
        const passes = edge !== graph && passesOver(edge, x);
        if (passes === undefined) return undefined;
        const hit = passes ? hitOf(edge, x) : undefined;
        if (hit !== undefined && top.probe.compare(hit.probe) < 0) top = hit;
      }
      const start = { height: top.probe.range.lo, isBelow: (probe: Probe) => top.probe.compare(probe) < 0 };
      const face = this.shoot(x, start, own);
      return face === undefined ? undefined : { outside: forward(top.edge), face };
    });
  }

  /** For a point that lies on no edge, apart from those to be ignored. */
  faceAt(point: Locus, ignored: ReadonlySet<Edge>): HalfEdge {
    const [x, y] = this.freeBoxAround(point, ignored);
    function isBelow(probe: Probe): boolean {
      while (probe.range.overlaps(y)) probe.narrow();
      return y.isBelow(probe.range);
    }
    return somewhereBetween(x.lower(), x.upper(), (at) => this.shoot(at, { height: y.lo, isBelow }, ignored));
  }

  private freeBoxAround(point: Locus, ignored: ReadonlySet<Edge>): Interval[] {
    for (let bits = 40; ; bits *= 2) {
      const box = [point.position(0), point.position(1)];
      const size = Math.max(box[0].sizeExponent(), box[1].sizeExponent());
      const radius = Interval.dyadic(1n, (Number.isFinite(size) ? size : 0) - bits);
      const margin = radius.hull(radius.neg());
      const [x, y] = mapped(box, (range) => range.add(bits > 40 ? margin.withPrecision(2 * bits) : margin));
      let isFree = x.isBounded() && y.isBounded();
      this.index.search(rectangleOf(x, y), ({ edge }) => {
        isFree &&= ignored.has(edge) || missesBox(edge.arc.whole, x, y);
      });
      if (isFree) return [x, y];
      point.refine();
    }
  }

  /** Undefined if the ray may run through a vertex. */
  private shoot(x: Interval, start: Start, ignored: ReadonlySet<Edge>): HalfEdge | undefined {
    const ray = { minX: x.lo, minY: start.height, maxX: x.hi, maxY: Number.POSITIVE_INFINITY };
    let nearest: Hit | undefined;
    let isSure = true;
    this.index.search(ray, ({ edge }) => {
      const passes = isSure && !ignored.has(edge) && passesOver(edge, x);
      if (passes === undefined) isSure = false;
      if (!passes) return;
      const hit = hitOf(edge, x);
      if (!start.isBelow(hit.probe) || (nearest !== undefined && nearest.probe.compare(hit.probe) < 0)) return;
      nearest = hit;
      ray.maxY = hit.probe.range.hi;
    });
    if (!isSure) return undefined;
    return nearest === undefined ? this.faceAtTop(x) : backward(nearest.edge);
  }

  /** The face far up over `x` lies to the left of the last tail before it, counter-clockwise. */
  private faceAtTop(x: Interval): HalfEdge {
    const isBefore = ({ edge, side }: Tail): boolean =>
      side === 0 || (side === 1 && x.isBelow(endsOf(edge, 1)[1].position(0)));
    return (this.tails.findLast(isBefore) ?? this.tails.at(-1))?.half ?? -1;
  }
}
