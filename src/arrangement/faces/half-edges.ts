import { mapped } from "../../support/lists.js";
import { compareOver } from "../order.js";
import type { Arrangement, Edge, Vertex } from "../vertex.js";

/**
 * An edge with a direction of travel, as a number: twice the edge's index from left to right, and one more back.
 * Its face lies to its left, so above the edge if it runs forward.
 */
export type HalfEdge = number;

export const forward = ({ index }: Edge): HalfEdge => 2 * index;
export const backward = ({ index }: Edge): HalfEdge => 2 * index + 1;
export const twin = (half: HalfEdge): HalfEdge => half ^ 1;
export const isForward = (half: HalfEdge): boolean => half % 2 === 0;

export function edgeOf({ edges }: Arrangement, half: HalfEdge): Edge {
  return edges[half >> 1];
}

/** A half-edge that runs out to infinity: on side 0 rightward, and on 1, 2 and 3 up, leftward and down. */
export interface Tail {
  readonly edge: Edge;
  readonly half: HalfEdge;
  readonly side: number;
}

function tailOf(edge: Edge, half: HalfEdge): Tail {
  const limit = isForward(half) ? edge.arc.whole.right : edge.arc.whole.left;
  const axis = limit.value(0).isInfinite() ? 0 : 1;
  return { edge, half, side: limit.value(axis).lo > 0 ? axis : axis + 2 };
}

/** The tails, counter-clockwise. One whose x is unbounded counts as leaving to the right or to the left. */
export function tailsOf({ edges }: Arrangement): Tail[] {
  const tails: Tail[] = [];
  for (const edge of edges) {
    if (edge.to === undefined) tails.push(tailOf(edge, forward(edge)));
    if (edge.from === undefined) tails.push(tailOf(edge, backward(edge)));
  }
  return tails.sort((a, b) => {
    if (a.side !== b.side) return a.side - b.side;
    const order = compareOver(a.edge, b.edge, a.side % 2);
    return a.side === 0 || a.side === 3 ? order : -order;
  });
}

/** For each half-edge, the next one around its face. From a tail that is the next tail, run inward. */
export function successors({ vertices, edges }: Arrangement, tails: readonly Tail[]): Int32Array {
  const next = new Int32Array(2 * edges.length);
  for (const { incoming, outgoing } of vertices) {
    const fan = mapped(outgoing, forward);
    for (let i = incoming.length - 1; i >= 0; i--) fan.push(backward(incoming[i]));
    for (let i = 0; i < fan.length; i++) next[twin(fan[(i + 1) % fan.length])] = fan[i];
  }
  for (let i = 0; i < tails.length; i++) next[tails[i].half] = twin(tails[(i + 1) % tails.length].half);
  return next;
}

/** Undefined at infinity. */
export function startOf(arrangement: Arrangement, half: HalfEdge): Vertex | undefined {
  const { from, to } = edgeOf(arrangement, half);
  return isForward(half) ? from : to;
}

/**
 * For a bounded closed walk that does not cross itself. It turns once in all, and that is the sum of its half turns
 * where it changes between left and right. Around a loose end it turns clockwise.
 */
export function isClockwise(arrangement: Arrangement, walk: readonly HalfEdge[]): boolean {
  let turns = 0;
  let previous = walk[walk.length - 1];
  for (const half of walk) {
    if (isForward(half) !== isForward(previous)) {
      const { incoming, outgoing } = startOf(arrangement, half) as Vertex;
      const edges = isForward(half) ? outgoing : incoming;
      const rise = edges.indexOf(edgeOf(arrangement, half)) - edges.indexOf(edgeOf(arrangement, previous));
      turns += (isForward(half) ? rise < 0 : rise > 0) ? 1 : -1;
    }
    previous = half;
  }
  return turns < 0;
}
