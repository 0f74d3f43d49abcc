/** A point or direction in doubles. These only place ink; no certified statement rests on them. */
export type Vector = readonly number[];

export function plus(p: Vector, direction: Vector, amount = 1): Vector {
  return p.map((value, axis) => value + amount * direction[axis]);
}

export function minus(p: Vector, q: Vector): Vector {
  return plus(p, q, -1);
}

export function dot(u: Vector, v: Vector): number {
  return u.reduce((sum, value, axis) => sum + value * v[axis], 0);
}

export function distance(p: Vector, q: Vector): number {
  let sum = 0;
  for (let axis = 0; axis < p.length; axis++) sum += (p[axis] - q[axis]) ** 2;
  return Math.sqrt(sum);
}

export function between(p: Vector, q: Vector, fraction: number): Vector {
  return p.map((value, axis) => value + fraction * (q[axis] - value));
}

/** The unit vector from `p` towards `q`, or zero if they are the same. */
export function heading(p: Vector, q: Vector): Vector {
  const length = distance(p, q) || 1;
  return p.map((value, axis) => (q[axis] - value) / length);
}

/** The least and the greatest value of each coordinate. */
export function spanOf(points: readonly Vector[]): [min: Vector, max: Vector] {
  const extreme = (pick: (a: number, b: number) => number): Vector =>
    points.reduce((best, point) => best.map((value, axis) => pick(value, point[axis])));
  return [extreme(Math.min), extreme(Math.max)];
}

/** The length of a polyline up to each of its points. */
export function mileage(line: readonly Vector[]): number[] {
  let total = 0;
  return line.map((point, index) => {
    if (index > 0) total += distance(line[index - 1], point);
    return total;
  });
}

/** Points along a polyline, `step` apart. */
export function beads(line: readonly Vector[], step: number): Vector[] {
  const lengths = mileage(line);
  const found: Vector[] = [];
  for (let index = 1; index < line.length; index++) {
    const [start, stop] = [lengths[index - 1], lengths[index]];
    while (found.length * step < stop) {
      found.push(between(line[index - 1], line[index], (found.length * step - start) / (stop - start)));
    }
  }
  return found;
}

export function distanceToSegment(point: Vector, p: Vector, q: Vector): number {
  const run = minus(q, p);
  const fraction = dot(minus(point, p), run) / (dot(run, run) || 1);
  return distance(point, between(p, q, Math.min(1, Math.max(0, fraction))));
}

/** Leaves out points while the polyline moves by at most `slack` (Douglas and Peucker). */
export function thinned(line: readonly Vector[], slack: number): Vector[] {
  const kept = [line[0]];
  const stops = [line.length - 1];
  for (let start = 0; stops.length > 0; ) {
    const stop = stops[stops.length - 1];
    let [worst, worstDistance] = [stop, slack];
    for (let index = start + 1; index < stop; index++) {
      const away = distanceToSegment(line[index], line[start], line[stop]);
      if (away > worstDistance) [worst, worstDistance] = [index, away];
    }
    if (worst !== stop) {
      stops.push(worst);
    } else {
      kept.push(line[stop]);
      start = stop;
      stops.pop();
    }
  }
  return kept;
}

/** A stretch of a polyline, as two distances from its start. */
export type Gap = readonly [number, number];

/** What the gaps leave of a polyline whose points lie at the distances `lengths`. */
export function withoutGaps(line: readonly Vector[], lengths: readonly number[], gaps: readonly Gap[]): Vector[][] {
  const [first, last] = [lengths[0], lengths[lengths.length - 1]];
  const inRange = gaps.filter(([start, stop]) => stop > first && start < last).sort((a, b) => a[0] - b[0]);
  if (inRange.length === 0) return [[...line]];
  function pointAt(length: number): Vector {
    const index = lengths.findIndex((value) => value >= length);
    if (index === 0) return line[0];
    return between(line[index - 1], line[index], (length - lengths[index - 1]) / (lengths[index] - lengths[index - 1]));
  }
  const pieces: Vector[][] = [];
  let from = first;
  for (const [start, stop] of [...inRange, [last, last]]) {
    const inner = line.filter((_, index) => lengths[index] > from && lengths[index] < start);
    if (start > from) pieces.push([pointAt(from), ...inner, pointAt(start)]);
    from = Math.max(from, stop);
  }
  return pieces;
}
