import { byLowerEnd, DOUBLE, type Interval, nextPrecision, untilDecided } from "../../../arithmetic/interval.js";
import { mapped } from "../../../support/lists.js";
import type { Preimage, Tag } from "../../../types/result.js";
import { type Arc, type ArcEnd, type ExactPoint, Knot } from "./arc.js";
import type { Event, Layer } from "./event.js";
import { preimageAtEnd } from "./preimage.js";
import { sameHeight, sameShadow } from "./same-point.js";
import { tagsOf } from "./tags.js";
import { approximately } from "./value.js";

/** A real point of the curve that is not known to lie on an arc. */
export interface Site extends ExactPoint {
  readonly parameters: readonly Preimage[];
}

class NodeLayer implements Layer {
  readonly arcs: readonly Arc[];
  readonly tags: readonly Tag[] | undefined;
  private readonly knots: readonly Knot[];

  constructor(
    private readonly node: Node,
    private readonly points: readonly (Knot | Site)[],
    drawn: ReadonlySet<Arc>,
    xKey: number,
  ) {
    this.knots = points.filter((point) => point instanceof Knot);
    this.arcs = this.knots.flatMap((knot) => knot.arcs).filter((arc) => drawn.has(arc));
    this.tags = tagsOf(this.knots, this.arcs, xKey);
  }

  height(): Interval {
    return this.points[0].values[2].enclose(this.node.precision);
  }

  parameters(): Preimage[] {
    if (this.knots.length === 0) return this.points.flatMap((site) => (site as Site).parameters);
    return mapped(this.knots, (knot) => preimageAtEnd({ knot, half: knot.half }));
  }

  parameterOn(arc: Arc): number {
    const { half } = arc.ends.find(({ knot }) => this.knots.includes(knot)) as ArcEnd;
    return half.start === undefined ? -half.side * Number.POSITIVE_INFINITY : approximately(half.start);
  }
}

/** A point of the shadow with all the knots and sites that map to it. */
export class Node implements Event {
  layers: readonly Layer[] = [];
  precision = DOUBLE;

  constructor(readonly points: (Knot | Site)[]) {}

  position(key: number): Interval {
    return untilDecided((precision) => {
      const position = this.points[0].values[key].enclose(Math.max(precision, this.precision));
      return position.isBounded() ? position : undefined;
    });
  }

  refine(): void {
    this.precision = nextPrecision(this.precision);
  }

  /** Sorts the points over it into layers, once it is known which arcs are drawn. */
  stack(dimension: number, drawn: ReadonlySet<Arc>, xKey: number): void {
    const groups: (Knot | Site)[][] = [];
    for (const point of this.points) {
      const same = groups.find(([other]) => dimension === 2 || sameHeight(point, other));
      if (same === undefined) groups.push([point]);
      else same.push(point);
    }
    const layers = mapped(groups, (points) => new NodeLayer(this, points, drawn, xKey));
    this.layers = layers;
    if (dimension === 2) return;
    for (;;) {
      if (layers.every((layer) => layer.height().isBounded())) {
        layers.sort((a, b) => byLowerEnd(a.height(), b.height()));
        if (layers.every((layer, i) => i === 0 || layers[i - 1].height().isBelow(layer.height()))) return;
      }
      this.refine();
    }
  }
}

/** Groups finite knots and sites by their shadows, exactly. */
export function nodesOf(points: readonly (Knot | Site)[]): Node[] {
  const known: { node: Node; x: Interval }[] = [];
  for (const point of points) {
    const x = point.values[0].enclose(DOUBLE);
    let node = known.find((other) => other.x.overlaps(x) && sameShadow(other.node.points[0], point))?.node;
    if (node === undefined) {
      node = new Node([]);
      known.push({ node, x });
    }
    node.points.push(point);
    if (point instanceof Knot) point.node = node;
  }
  return mapped(known, ({ node }) => node);
}
