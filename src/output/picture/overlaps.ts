import { markOf } from "../strands.js";
import { lineOf, type Run, type Shot } from "./shot.js";
import { beads, distance, distanceToSegment, type Vector } from "./vector.js";

/** Where the ink of one branch runs into that of another, though the branches do not meet. */
export interface Overlaps {
  /** Whether two branches, or two sides of one, run closer than a line is wide for a long way. */
  mislead: boolean;
  /** The runs that lie mostly on top of an earlier run of another component, and so would hide it. */
  covering: Set<Run>;
  /** The places, in local coordinates, that look like a crossing or a point of contact, and are not. */
  nearMisses: Vector[];
}

/** In pixels: the side of a cell, the longest break in one overlap, and the length at which one misleads. */
const CELL = 2;
const BREAK = 8;
const MISLEADING_LENGTH = 60;

/** A step along a run that enters a cell with ink in it. */
interface Hit {
  step: number;
  spot: Vector;
  other: Run;
  /** In pixels, how far the ink is. */
  gap: number;
  /** If the ink is the run's own, how many steps apart the two visits are. */
  detour: number;
}

function chainsOf(hits: Hit[]): Hit[][] {
  const chains: Hit[][] = [];
  for (const [index, hit] of hits.entries()) {
    if (index === 0 || hit.step - hits[index - 1].step > BREAK) chains.push([]);
    chains[chains.length - 1].push(hit);
  }
  return chains;
}

/** Walks each run pixel by pixel, at `scale` pixels to the local unit, and notes the cells that were visited before. */
export function overlapsOf({ result, locals, runs }: Shot, scale: number): Overlaps {
  const marks = result.vertices.flatMap((vertex, index) => (markOf(vertex) ? [locals[index]] : []));
  const visitors = new Map<string, { run: Run; step: number; spots: Vector[] }>();
  const overlaps: Overlaps = { mislead: false, covering: new Set(), nearMisses: [] };
  for (const run of runs) {
    const line = lineOf(run);
    const spots = beads(line, 1 / scale);
    const lap = line[0] === line.at(-1) ? spots.length : Number.POSITIVE_INFINITY;
    const hits = spots.flatMap((spot, step): Hit[] => {
      const cell = spot.map((value) => Math.round((value * scale) / CELL)).join();
      const first = visitors.get(cell) ?? { run, step, spots };
      visitors.set(cell, first);
      const detour =
        first.run === run ? Math.min(step - first.step, lap - step + first.step) : Number.POSITIVE_INFINITY;
      if (detour <= 3 * CELL) return [];
      const ink = first.spots.slice(Math.max(0, first.step - 1), first.step + 2 * CELL);
      const gaps = ink.map((point, index) => distanceToSegment(spot, point, ink[index + 1] ?? point));
      return [{ step, spot, other: first.run, gap: scale * Math.min(...gaps), detour }];
    });
    const covered = hits.filter(({ other }) => other.strand.component !== run.strand.component).length;
    if (covered > Math.max(MISLEADING_LENGTH, spots.length / 2)) overlaps.covering.add(run);
    for (const chain of chainsOf(hits)) {
      const isNear = (places: Vector[]): boolean =>
        chain.some(({ spot }) => places.some((place) => distance(spot, place) * scale < 3 * BREAK));
      const isHairpin = chain.some(({ detour }) => detour < 10 * BREAK);
      const closest = chain.reduce((a, b) => (b.gap < a.gap ? b : a));
      overlaps.mislead ||= chain.length >= MISLEADING_LENGTH;
      if (closest.gap > 1 || isHairpin || isNear(marks) || isNear(overlaps.nearMisses)) continue;
      overlaps.nearMisses.push(closest.spot);
    }
  }
  // Along branches that run together, and that a note explains, rings would only be noise.
  return overlaps.mislead ? { ...overlaps, nearMisses: [] } : overlaps;
}
