import { Contraction, estimateZero, type System } from "../../algebra/systems/contraction.js";
import { type RegularZero, regularZeros } from "../../algebra/systems/regular-zeros.js";
import { DOUBLE, Interval } from "../../arithmetic/interval.js";
import { checkDeadline } from "../../support/deadline.js";
import { mapped } from "../../support/lists.js";
import { holding } from "../../support/snapshot.js";
import type { Cube } from "./cube.js";
import { Untraceable } from "./model.js";

/**
 * If every point at which the first or the second coordinate is stationary is a regular zero of its three equations,
 * the curve has no singular point, and each of its loops has such turns. A loop is followed from turn to turn through
 * cells, in each of which the curve is one graph over one axis.
 */

/** A point of the curve in the cube. */
export interface Stop {
  enclose(precision: number): readonly Interval[];
}

export interface Turn extends Stop {
  /** The coordinate that is stationary. */
  readonly axis: number;
}

export interface Cell {
  readonly axis: number;
  readonly contraction: Contraction;
}

/** From one turn to the next. Cell i holds the curve between stops i and i + 1. */
export interface Leg {
  readonly stops: readonly Stop[];
  readonly cells: readonly Cell[];
}

/** Where the exact method is about as quick. */
const MOST_BOXES = 40_000;
const MOST_CELLS = 20_000;
const SHORTEST_STEP = 2 ** -30;

/** The point of a cell at which its axis has a dyadic value. */
export function stopIn({ axis, contraction }: Cell, value: Interval, near: readonly number[]): Stop {
  const start = mapped(near, (own, k) => (k === axis ? value : Interval.point(own)));
  const known = new Map<number, readonly Interval[]>();
  return {
    enclose: holding([known], (precision) => {
      const box = known.get(precision) ?? contraction.solve(start, precision);
      known.set(precision, box);
      return box;
    }),
  };
}

export function estimateOf(stop: Stop): number[] {
  return mapped(stop.enclose(DOUBLE), (range) => range.approximate());
}

function turnsOf({ surfaces, field }: Cube): Turn[] {
  const allowance = { boxes: MOST_BOXES };
  return [0, 1].flatMap((axis) => {
    const zeros: RegularZero[] | undefined = regularZeros([...surfaces, field.forms[axis]], allowance);
    if (zeros === undefined) throw new Untraceable();
    return mapped(zeros, (zero) => ({ axis, enclose: holding([zero], (precision) => zero.enclose(precision)) }));
  });
}

function isWithin(inner: Interval, outer: Interval): boolean {
  return outer.lo < inner.lo && inner.hi < outer.hi;
}

class Tracer {
  private step = 2 ** -6;
  private cells = 0;

  constructor(
    private readonly cube: Cube,
    private readonly turns: readonly Turn[],
  ) {}

  /** In the direction of the cube's tangent. */
  legFrom(turn: Turn): Leg {
    const leg = { stops: [turn as Stop], cells: [] as Cell[] };
    do {
      checkDeadline();
      const { cell, stop } = this.advance(leg.stops[leg.stops.length - 1]);
      leg.cells.push(cell);
      leg.stops.push(stop);
    } while (!("axis" in leg.stops[leg.stops.length - 1]));
    return leg;
  }

  private advance(from: Stop): { cell: Cell; stop: Stop } {
    const [surfaces, tangent] = [this.cube.surfaces, this.cube.field.forms];
    const [box, point] = [from.enclose(DOUBLE), estimateOf(from)];
    const velocity = mapped(tangent, (form) => form.estimateAt(point));
    const speeds = mapped(velocity, Math.abs);
    const axis = speeds.indexOf(Math.max(...speeds));
    const sign = tangent[axis]?.enclose(box).sign();
    if (sign === undefined || ++this.cells > MOST_CELLS) throw new Untraceable();
    const system: System = { forms: surfaces, unknowns: [0, 1, 2].filter((other) => other !== axis) };
    const ahead = (distance: number): number[] =>
      mapped(point, (value, k) => value + (distance * velocity[k]) / speeds[axis]);
    for (; this.step > SHORTEST_STEP; this.step *= 0.6) {
      const { step } = this;
      const contraction = Contraction.around(system, estimateZero(system, ahead(step / 2)), step, 0.51 * step);
      if (contraction === undefined || !box.every((range, k) => isWithin(range, contraction.box[k]))) continue;
      const cell = { axis, contraction };
      const end = Interval.point(ahead(step)[axis]);
      if (!isWithin(end, contraction.box[axis]) || end.sub(box[axis]).sign() !== sign) continue;
      this.step = Math.min(step * (contraction.rate < 0.3 ? 1.4 : 1), 1 / 8);
      return { cell, stop: this.nextTurn(cell, from, end, sign) ?? stopIn(cell, end, ahead(step)) };
    }
    throw new Untraceable();
  }

  /** The first turn in a cell between a stop and the value `end` of its axis. A turn in the cell lies on its graph. */
  private nextTurn({ axis, contraction }: Cell, from: Stop, end: Interval, sign: number): Turn | undefined {
    let [nearest, limit]: [Turn | undefined, Interval] = [undefined, end];
    for (const turn of this.turns) {
      const box = turn.enclose(DOUBLE);
      if (turn === from || !box.every((range, k) => range.overlaps(contraction.box[k]))) continue;
      const [afterStart, beforeLimit] = [box[axis].sub(from.enclose(DOUBLE)[axis]).sign(), limit.sub(box[axis]).sign()];
      if (afterStart === -sign || beforeLimit === -sign) continue;
      const isInside = box.every((range, k) => isWithin(range, contraction.box[k]));
      if (!isInside || afterStart === undefined || beforeLimit === undefined) throw new Untraceable();
      [nearest, limit] = [turn, box[axis]];
    }
    return nearest;
  }
}

/** Each loop of the curve, leg after leg. It starts where the first coordinate turns. */
export function loopsOf(cube: Cube): Leg[][] {
  const turns = turnsOf(cube);
  const tracer = new Tracer(cube, turns);
  const unvisited = new Set(turns);
  const loops: Leg[][] = [];
  for (const first of unvisited) {
    const legs: Leg[] = [];
    for (let turn = first; unvisited.delete(turn); turn = legs[legs.length - 1].stops.at(-1) as Turn) {
      legs.push(tracer.legFrom(turn));
    }
    loops.push(legs);
  }
  return loops;
}
