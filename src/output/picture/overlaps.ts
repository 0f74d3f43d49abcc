import { lineOf, type Run, type Shot } from "./shot.js";
import { beads } from "./vector.js";

export interface Overlaps {
  /** Whether two branches, or two sides of one, run closer than a line is wide for a long way. */
  mislead: boolean;
  /** The runs that lie mostly on top of an earlier run of another component, and so would hide it. */
  covering: Set<Run>;
}

/** In pixels: the side of a cell, and how long two lines share cells before a reader would take them for one. */
const CELL = 2;
const MISLEADING_LENGTH = 60;

/** Walks each run pixel by pixel, at `scale` pixels to the local unit, and notes the cells that were visited before. */
export function overlapsOf({ runs }: Shot, scale: number): Overlaps {
  const visitors = new Map<string, { run: Run; step: number }>();
  const overlaps: Overlaps = { mislead: false, covering: new Set() };
  for (const run of runs) {
    const spots = beads(lineOf(run), 1 / scale);
    let [streak, covered] = [0, 0];
    for (const [step, spot] of spots.entries()) {
      const cell = spot.map((value) => Math.round((value * scale) / CELL)).join();
      const first = visitors.get(cell) ?? { run, step };
      visitors.set(cell, first);
      streak = first.run !== run || step - first.step > 3 * CELL ? streak + 1 : Math.max(0, streak - 1);
      overlaps.mislead ||= streak >= MISLEADING_LENGTH;
      if (first.run.strand.component !== run.strand.component) covered++;
    }
    if (covered > Math.max(MISLEADING_LENGTH, spots.length / 2)) overlaps.covering.add(run);
  }
  return overlaps;
}
