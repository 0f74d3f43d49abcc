import { MARK_NAMES, type MarkKind } from "../strands.js";
import type { Sign } from "./plot.js";
import {
  arrowhead,
  type Block,
  CURVE_WIDTH,
  DARK,
  type Ink,
  joined,
  type Label,
  label,
  markShape,
  nearMissRing,
  rectangle,
  type Shape,
  textWidth,
  WHITE,
} from "./scene.js";

const LINE_HEIGHT = 16;
const MIDDLE = LINE_HEIGHT / 2;

/** A sample of the curve's line, from segments given as x₀, y₀, x₁, y₁. */
function sample(...segments: number[][]): Shape {
  const lines = segments.map((ends) => [ends.slice(0, 2), ends.slice(2)]);
  return { kind: "lines", lines, stroke: DARK, width: CURVE_WIDTH };
}

const ENTRIES: readonly (readonly [Sign, string, Shape])[] = [
  ...(Object.keys(MARK_NAMES) as MarkKind[]).map(
    (kind) => [kind, MARK_NAMES[kind], markShape(kind, [7, MIDDLE])] as const,
  ),
  ["infinity", "runs to infinity", arrowhead([12, MIDDLE], [1, 0], { stroke: DARK, fill: DARK })],
  ["outside", "goes on outside", arrowhead([12, MIDDLE], [1, 0], { stroke: DARK, fill: WHITE })],
  ["gap", "one branch passes behind another", sample([6, 2, 6, 14], [0, MIDDLE, 2, MIDDLE], [10, MIDDLE, 12, MIDDLE])],
  ["covering", "lies on top of another component", sample([0, MIDDLE, 4, MIDDLE], [9, MIDDLE, 13, MIDDLE])],
  ["near-miss", "branches come close but do not meet", nearMissRing([7, MIDDLE], 6)],
  ["unmagnified", "too close to tell apart", rectangle([1, 2], [13, 14], { stroke: DARK, width: 0.9, dashed: true })],
];

/** Items in lines of at most `width`, or one to a line where they are wider. */
export function inLines<T>(items: readonly T[], widthOf: (item: T) => number, gap: number, width: number): T[][] {
  const lines: T[][] = [];
  let used = Number.POSITIVE_INFINITY;
  for (const item of items) {
    used += gap + widthOf(item);
    if (used > width) {
      lines.push([]);
      used = widthOf(item);
    }
    lines[lines.length - 1].push(item);
  }
  return lines;
}

/** `lines` names the curves that are told apart by their ink. */
export function legendOf(signs: ReadonlySet<Sign>, lines: readonly (readonly [string, Ink])[], width: number): Block {
  const named = lines.map(([text, ink]) => [undefined, text, { ...sample([0, MIDDLE, 13, MIDDLE]), ...ink }] as const);
  const entries = [...named, ...ENTRIES.filter(([sign]) => signs.has(sign))].map(
    ([, text, symbol]): Block => ({
      width: 18 + textWidth(text, 11),
      height: LINE_HEIGHT,
      shapes: [symbol, label(text, [18, MIDDLE])],
    }),
  );
  const rows = inLines(entries, (entry) => entry.width, 8, width).map((row) => joined("row", row, 8));
  return joined("column", rows, 2);
}

/** Text that is broken into lines, within words if it must be. */
export function paragraph(text: string, width: number, look: Partial<Label> = {}): Block {
  const { size = 11 } = look;
  const measure = (word: string): number => textWidth(word, size) * (look.style === "bold" ? 1.1 : 1);
  const words = text.split(" ").flatMap((word) => inLines([...word], measure, 0, width).map((part) => part.join("")));
  const lines = inLines(words, measure, size * 0.2, width).map((line) => line.join(" "));
  const height = size + 5;
  return {
    width,
    height: height * lines.length,
    shapes: lines.map((line, index) => label(line, [0, height * (index + 0.5)], look)),
  };
}
