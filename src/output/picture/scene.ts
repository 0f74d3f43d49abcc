import type { MarkKind } from "../strands.js";
import { distance, heading, plus, type Vector } from "./vector.js";

/** What a shape stands for, as indices into the result. */
export interface Meaning {
  edge?: number;
  vertex?: number;
  component?: number;
  /** The panel: `main`, `whole`, `weierstrass`, or the letter of an inset. */
  panel?: string;
}

export interface Ink {
  stroke?: string;
  fill?: string;
  width?: number;
  dashed?: boolean;
  meaning?: Meaning;
  /** Shown on pointing, where the format can. */
  tip?: string;
}

export interface Label {
  kind: "label";
  /** The middle of the text's height, at its start, middle or end. */
  at: Vector;
  text: string;
  size: number;
  colour: string;
  anchor: "start" | "middle" | "end";
  style?: "bold" | "italic";
}

export type Shape =
  /** Lines that `isCurved` stand for a curve, and are written as cubics. */
  | ({ kind: "lines"; lines: readonly (readonly Vector[])[]; isCurved?: boolean } & Ink)
  | ({ kind: "polygon"; corners: readonly Vector[] } & Ink)
  | ({ kind: "circle"; centre: Vector; radius: number } & Ink)
  | Label;

/** A finished picture that any vector format can write. Lengths are pixels, and y runs down. */
export interface Scene {
  width: number;
  height: number;
  title: string;
  description: string;
  shapes: Shape[];
}

/** Okabe and Ito's colours, which stay apart for colour-blind readers, without the yellow that is faint on white. */
export const PALETTE = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#333333"] as const;

export const colourOf = (index: number): string => PALETTE[index % PALETTE.length];

export const BLACK = "#1a1a1a";
export const DARK = "#555555";
export const GREY = "#aaaaaa";
export const FAINT = "#e8e8e8";
export const WHITE = "#ffffff";

export const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

export const CURVE_WIDTH = 1.8;
export const GUIDE_INK: Ink = { stroke: "#808080", width: 1 };

export function label(text: string, at: Vector, look: Partial<Label> = {}): Label {
  return { kind: "label", text, at, size: 11, colour: DARK, anchor: "start", ...look };
}

/** A generous guess, since the reader's font is not known. Scripts from U+2E80 on have square characters. */
export function textWidth(text: string, size: number): number {
  return size * [...text].reduce((sum, character) => sum + (character >= "\u2e80" ? 1 : 0.54), 0);
}

export function rectangle([left, top]: Vector, [right, bottom]: Vector, ink: Ink): Shape {
  const corners = [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ];
  return { kind: "polygon", corners, ...ink };
}

function regularPolygon(centre: Vector, radius: number, sides: number, firstAngle: number): Vector[] {
  return Array.from({ length: sides }, (_, index) => {
    const angle = firstAngle + (2 * Math.PI * index) / sides;
    return plus(centre, [Math.cos(angle), Math.sin(angle)], radius);
  });
}

/** Each kind has its own outline, so that none depends on colour. It is `weight` times as large as usual. */
export function markShape(kind: MarkKind, centre: Vector, extra: Ink = {}, weight = 1): Shape {
  const hollow = { stroke: BLACK, fill: WHITE, width: 1.3 * weight, ...extra };
  const solid = { stroke: WHITE, fill: BLACK, width: 0.8 * weight, ...extra };
  switch (kind) {
    case "crossing":
      return { kind: "circle", centre, radius: 3.3 * weight, ...hollow };
    case "isolated":
      return { kind: "circle", centre, radius: 3.6 * weight, ...solid };
    case "cusp":
      return { kind: "polygon", corners: regularPolygon(centre, 5.4 * weight, 3, -Math.PI / 2), ...solid };
    case "local-singularity":
      return { kind: "polygon", corners: regularPolygon(centre, 5 * weight, 4, 0), ...solid };
    case "singular-crossing":
      return { kind: "polygon", corners: regularPolygon(centre, 4.8 * weight, 4, 0), ...hollow };
    case "endpoint":
      return { kind: "polygon", corners: regularPolygon(centre, 3.8 * weight, 4, Math.PI / 4), ...hollow };
  }
}

export function nearMissRing(centre: Vector, radius: number): Shape {
  return { kind: "circle", centre, radius, stroke: DARK, width: 0.9, dashed: true };
}

const ARROW_LENGTH = 9;

export function arrowhead(tip: Vector, [x, y]: Vector, ink: Ink, weight = 1): Shape {
  const base = plus(tip, [x, y], -ARROW_LENGTH * weight);
  const barbs = [1, -1].map((side) => plus(base, [-y, x], 3.4 * weight * side));
  return { kind: "polygon", corners: [tip, ...barbs], width: weight, ...ink };
}

/** The arrowhead that covers the start of a line, if that is long enough to bear one. */
export function arrowheadOn(inward: readonly Vector[], ink: Ink, weight: number): Shape[] {
  const [start] = inward;
  const base = inward.find((point) => distance(point, start) >= ARROW_LENGTH);
  if (!base) return [];
  const direction = heading(base, start);
  return [arrowhead(plus(start, direction, 1.5 + 4 * (weight - 1)), direction, ink, weight)];
}

export function moved(shape: Shape, offset: Vector): Shape {
  const move = (point: Vector): Vector => plus(point, offset);
  switch (shape.kind) {
    case "lines":
      return { ...shape, lines: shape.lines.map((line) => line.map(move)) };
    case "polygon":
      return { ...shape, corners: shape.corners.map(move) };
    case "circle":
      return { ...shape, centre: move(shape.centre) };
    case "label":
      return { ...shape, at: move(shape.at) };
  }
}

/** Shapes that fill a rectangle with a corner at the origin. */
export interface Block {
  width: number;
  height: number;
  shapes: Shape[];
}

export function padded(block: Block, left: number, top: number, right: number, bottom: number): Block {
  const shapes = block.shapes.map((shape) => moved(shape, [left, top]));
  return { width: left + block.width + right, height: top + block.height + bottom, shapes };
}

/** Blocks side by side with their tops level, or one under another with their left sides level. */
export function joined(direction: "row" | "column", blocks: readonly Block[], gap: number): Block {
  const all: Block = { width: 0, height: 0, shapes: [] };
  for (const [index, { width, height, shapes }] of blocks.entries()) {
    const space = index > 0 ? gap : 0;
    const offset = direction === "row" ? [all.width + space, 0] : [0, all.height + space];
    all.shapes = all.shapes.concat(shapes.map((shape) => moved(shape, offset)));
    all.width = Math.max(all.width, offset[0] + width);
    all.height = Math.max(all.height, offset[1] + height);
  }
  return all;
}
