import type { Form } from "../functions/form.js";

import { eliminate } from "./eliminate.js";
import { degreeInU, fibreSystem, type PlaneMap, partnerEquations } from "./fibre-system.js";
import { coveringBound } from "./probe.js";

export interface Partners {
  /** How many points of the target map to the image of a general point of the source. */
  readonly generic: number;
  /**
   * Wherever the source has more partners than that, one of these forms vanishes; or t is infinite, a root of p or of
   * a denominator; or the partners are the two points over one t.
   */
  readonly special: readonly Form[];
}

/** Where the image of `source` meets that of `target`, which may be the same map. Exact. */
export function partners(source: PlaneMap, target: PlaneMap, preferred = 0): Partners {
  const system = fibreSystem(target, preferred);
  const { equations, losesInfinity } = partnerEquations(source, system, source === target);
  const [first, second] = equations;
  const { index, form } = eliminate(first, second, source.p);
  return {
    generic: (index + (source === target ? 1 : 0)) * system.sheets,
    special: losesInfinity ? [form, first[first.length - 1]] : [form],
  };
}

/** True proves `map` birational onto its image. False proves nothing. */
export function isPlainlyBirational(map: PlaneMap): boolean {
  return coveringBound(map, fibreSystem(map)) === 1;
}

/** How many times `map` covers its image. Exact. */
export function coveringDegree(map: PlaneMap): number {
  const system = fibreSystem(map);
  return coveringBound(map, system) === system.sheets ? system.sheets : partners(map, map).generic;
}

/**
 * `Partners.generic` for maps to space, of which the first two coordinates are not constant. The target has N points
 * with a given first coordinate. Each that is no partner agrees with the source in y + b·z for at most one b, so among
 * N + 1 values of b one gives the true count, and none gives less.
 */
export function partnersInSpace(source: PlaneMap, target: PlaneMap): number {
  const isSelf = source === target;
  const sheared = ({ p, coordinates: [x, y, z] }: PlaneMap, b: bigint): PlaneMap => ({
    p,
    coordinates: [x, y.add(z.scale(b))],
  });
  const [x] = target.coordinates;
  const count = degreeInU(x.equation) * (target.p !== undefined && x.b.isZero() ? 2 : 1);
  const isFlat = (map: PlaneMap): boolean => map.coordinates.some((f) => f.isConstant());
  const pairs: PlaneMap[][] = [];
  for (let b = 0n; pairs.length <= count; b++) {
    const pair = [sheared(source, b), sheared(target, b)];
    if (pair.some(isFlat)) continue;
    if (isSelf && isPlainlyBirational(pair[0])) return 1;
    pairs.push(pair);
  }
  let least = Number.POSITIVE_INFINITY;
  for (const [from, to] of pairs) {
    least = Math.min(least, isSelf ? coveringDegree(from) : partners(from, to).generic);
    if (least === (isSelf ? 1 : 0)) break;
  }
  return least;
}
