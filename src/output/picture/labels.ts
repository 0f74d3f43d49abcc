import { label, type Shape } from "./scene.js";
import { beads, distance, heading, plus, type Vector } from "./vector.js";

type Lines = readonly (readonly Vector[])[];

/** In pixels: a label this far from everything is as good as any, and one this near is left out. */
const CLEAR = 9;
const CRAMPED = 6.5;
const BEAD_STEP = 3;

/** Finds free places for the labels of one panel. */
export class LabelPlacer {
  private taken: Vector[] | undefined = undefined;

  constructor(
    private readonly lines: Lines,
    private readonly size: Vector,
  ) {}

  /** How far a place is from the curve, the border and earlier labels. */
  roomAt(at: Vector): number {
    this.taken ??= this.lines.flatMap((line) => [...beads(line, BEAD_STEP), line[line.length - 1]]);
    const fromBorder = Math.min(CLEAR, ...at, this.size[0] - at[0], this.size[1] - at[1]);
    return this.taken.reduce((room, spot) => Math.min(room, distance(spot, at)), fromBorder);
  }

  /** Takes the first of the candidates with the most room. */
  place(candidates: readonly Vector[]): Vector {
    const rooms = candidates.map((at) => this.roomAt(at));
    const best = candidates[rooms.indexOf(Math.max(...rooms))];
    this.taken?.push(...[-5, 0, 5].flatMap((x) => [-4, 4].map((y) => plus(best, [x, y]))));
    return best;
  }
}

/** An edge's number beside its longest piece, if that is long enough to own it. */
export function edgeNumber(edge: number, colour: string, lines: Lines, placer: LabelPlacer): Shape[] {
  const spots = lines.map((line) => beads(line, 1)).reduce((a, b) => (b.length > a.length ? b : a), []);
  if (spots.length < 18) return [];
  const candidates = [0.5, 0.4, 0.6, 0.3, 0.7].flatMap((share) => {
    const index = Math.floor(share * spots.length);
    const [x, y] = heading(spots[index - 3], spots[index + 3]);
    return [1, -1].map((side) => plus(spots[index], [y, -x], side * (CLEAR + 1)));
  });
  if (!candidates.some((at) => placer.roomAt(at) > CRAMPED)) return [];
  const look = { colour, anchor: "middle", size: 10, style: "bold" } as const;
  return [label(String(edge), placer.place(candidates), look)];
}
