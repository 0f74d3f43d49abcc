import { checkDeadline } from "../../support/deadline.js";
import { distance } from "../picture/vector.js";
import { Cells, type GridPoint, isInTriangle, neighboursIn, turn } from "./grid.js";

/**
 * Lets the drawing settle like stiff ropes that repel each other. The forces only propose moves. A move is made if an
 * exact test shows that it is an isotopy.
 */

interface Node {
  at: GridPoint;
  /** Counter-clockwise. */
  neighbours: Node[];
  /** The axis on which an end must stay at its wall. */
  fixedAxis?: number;
  isCusp: boolean;
  force: [number, number];
  velocity: [number, number];
}

/** A drawing in the box from the origin to `max`. Its lines share their end points with `vertices`. */
export interface Net {
  lines: GridPoint[][];
  vertices: GridPoint[];
  cusps: Set<GridPoint>;
  max: GridPoint;
}

/** Lengths, in steps: the distance at which the points along a line start out. */
const REST_LENGTH = 0.55;
const REPULSION_RANGE = 2.6;
const CUSP_OPENING = 0.1;
const MAX_MOVE = 0.2;
/** Strengths, beside a stiffness of 1 against bending. */
const SPRING = 0.7;
const REPULSION = 0.05;
const MOMENTUM = 0.85;
/** Large drawings get fewer rounds: about this many moves in all. */
const MOVES = 60_000;
const MAX_ROUNDS = 160;
const MIN_ROUNDS = 6;

function nodesOf({ lines, vertices, cusps, max }: Net): Node[] {
  const adjacent = neighboursIn(lines);
  const nodes = new Map<GridPoint, Node>();
  for (const at of new Set([...vertices, ...adjacent.keys()])) {
    const fixedAxis = [0, 1].find((axis) => at[axis] === 0 || at[axis] === max[axis]);
    nodes.set(at, {
      at,
      neighbours: [],
      fixedAxis,
      isCusp: cusps.has(at) && adjacent.get(at)?.length === 2,
      force: [0, 0],
      velocity: [0, 0],
    });
  }
  for (const [at, node] of nodes) {
    const isLower = (point: GridPoint): number => Number((point[1] - at[1] || point[0] - at[0]) < 0);
    const fan = (adjacent.get(at) ?? []).sort((p, q) => isLower(p) - isLower(q) || turn(at, q, p));
    node.neighbours = fan.map((point) => nodes.get(point) as Node);
  }
  return [...nodes.values()];
}

/** Pushes `node` away from `other` by `strength` times what their distance lacks of `length`. */
function pushApart(node: Node, other: Node, length: number, strength: number): void {
  const amount = strength * (length / distance(node.at, other.at) - 1);
  for (let axis = 0; axis < 2; axis++) node.force[axis] += amount * (node.at[axis] - other.at[axis]);
}

/** Straightens each pair of opposite segments at a node, so that branches run smoothly through a crossing. */
function straighten(node: Node): void {
  const half = node.neighbours.length / 2;
  if (!Number.isInteger(half) || node.isCusp) return;
  for (let index = 0; index < half; index++) {
    const [before, after] = [node.neighbours[index], node.neighbours[index + half]];
    for (let axis = 0; axis < 2; axis++) {
      const bend = before.at[axis] + after.at[axis] - 2 * node.at[axis];
      node.force[axis] += 2 * bend;
      before.force[axis] -= bend;
      after.force[axis] -= bend;
    }
  }
}

function addForces(node: Node, nearby: readonly Node[], step: number, max: GridPoint): void {
  const range = REPULSION_RANGE * step;
  for (const other of node.neighbours) pushApart(node, other, REST_LENGTH * step, SPRING);
  if (node.isCusp) {
    const [first, second] = node.neighbours;
    pushApart(first, second, CUSP_OPENING * step, SPRING);
    pushApart(second, first, CUSP_OPENING * step, SPRING);
  }
  if (node.fixedAxis !== undefined) {
    // An end slides until it meets its wall squarely.
    const free = 1 - node.fixedAxis;
    const [inner] = node.neighbours;
    node.force[free] += inner.at[free] - node.at[free];
    inner.force[free] += node.at[free] - inner.at[free];
  }
  for (const other of nearby) {
    if (other !== node && distance(node.at, other.at) < range) pushApart(node, other, range, REPULSION);
  }
  for (const axis of [0, 1]) {
    const fromWalls = Math.max(0, range / 2 - node.at[axis]) - Math.max(0, range / 2 - max[axis] + node.at[axis]);
    node.force[axis] += 4 * REPULSION * fromWalls;
  }
}

/**
 * Whether a node can slide straight to `target`. Segments first touch with an end of one on the other, so it is enough
 * that the node's own segments sweep over no point, and that its path meets no other segment.
 */
function canSlide(node: Node, target: GridPoint, nearby: readonly Node[]): boolean {
  const from = node.at;
  for (const other of nearby) {
    if (other === node) continue;
    if (isInTriangle(other.at, from, target, target)) return false;
    if (node.neighbours.some((own) => own !== other && isInTriangle(other.at, from, target, own.at))) return false;
    for (const next of other.neighbours) {
      if (next === node || turn(from, target, other.at) * turn(from, target, next.at) >= 0) continue;
      if (turn(other.at, next.at, from) * turn(other.at, next.at, target) <= 0) return false;
    }
  }
  return true;
}

function move(node: Node, nearby: readonly Node[], step: number, max: GridPoint): void {
  const mass = 8 + 2 * node.neighbours.length;
  const limited = (speed: number): number => Math.max(-MAX_MOVE * step, Math.min(MAX_MOVE * step, speed));
  for (const axis of [0, 1]) {
    node.velocity[axis] =
      axis === node.fixedAxis ? 0 : limited(MOMENTUM * node.velocity[axis] + node.force[axis] / mass);
  }
  const target: GridPoint = [node.at[0] + Math.trunc(node.velocity[0]), node.at[1] + Math.trunc(node.velocity[1])];
  const staysInside = target.every((value, axis) => axis === node.fixedAxis || (value > 0 && value < max[axis]));
  if (staysInside && canSlide(node, target, nearby)) [node.at[0], node.at[1]] = target;
  else node.velocity = [0, 0];
}

/** Moves the net's points within its box. Ends keep to their walls. */
export function relax(net: Net, step: number): void {
  const { max } = net;
  const nodes = nodesOf(net);
  const rounds = Math.min(MAX_ROUNDS, Math.max(MIN_ROUNDS, MOVES / nodes.length));
  for (let round = 0; round < rounds; round++) {
    checkDeadline();
    const cells = new Cells<Node>(2 * step);
    let longest = 0;
    for (const node of nodes) {
      cells.add(node, node.at);
      node.force = [0, 0];
      for (const { at } of node.neighbours) {
        longest = Math.max(longest, Math.abs(at[0] - node.at[0]), Math.abs(at[1] - node.at[1]));
      }
    }
    // In one round a segment grows by two moves at most, and the node and the point that it meets make one each.
    const reach = Math.max(REPULSION_RANGE * step, longest + 4 * MAX_MOVE * step);
    const nearby = nodes.map(({ at }) => cells.near(at, reach));
    for (const [index, node] of nodes.entries()) {
      straighten(node);
      addForces(node, nearby[index], step, max);
    }
    for (const [index, node] of nodes.entries()) move(node, nearby[index], step, max);
  }
}
