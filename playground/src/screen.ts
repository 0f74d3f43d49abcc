/** How local coordinates meet the screen. The worker needs this too, to know how much to draw and how finely. */

import type { Turn } from "./link.js";

export const USUAL_TURN: Turn = [-35, 13];

export type Size = readonly [width: number, height: number];

/** In space the viewport is a box that can be turned, and this much of the shorter side leaves room for its labels. */
const SPACE_SHARE = 1 / 1.76;

/** The length on screen of one radius. */
export function pixelsPerRadius(size: Size, dimension: number): number {
  return (Math.min(...size) / 2) * (dimension === 2 ? 1 : SPACE_SHARE);
}

/** The greatest local coordinates that are on show. */
export function visibleReach(size: Size, dimension: number): number[] {
  return dimension === 2 ? size.map((length) => length / Math.min(...size)) : [1, 1, 1];
}
