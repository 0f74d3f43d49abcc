import type { SegmentShape, XY } from "../../types/outline.js";

const pair = (point: XY): string => `${point[0]} ${point[1]}`;

export function commandOf(segment: SegmentShape): string {
  if (segment.type === "line") return `L${pair(segment.to)}`;
  if (segment.type !== "arc")
    return `${segment.type === "cubic" ? "C" : "Q"}${segment.controls.map(pair).join(" ")} ${pair(segment.to)}`;
  return `A${pair(segment.radii)} ${segment.rotation} ${Number(segment.largeArc)} ${Number(segment.sweep)} ${pair(segment.to)}`;
}

/** A closed contour as path data. If it ends with a line, Z draws that. */
export function contourText(start: XY, segments: readonly SegmentShape[]): string {
  const count = segments.at(-1)?.type === "line" ? segments.length - 1 : segments.length;
  let text = `M${pair(start)}`;
  for (let i = 0; i < count; i++) text += commandOf(segments[i]);
  return `${text}Z`;
}

/** The area between a segment and its chord, positive if it bulges to the right. */
function areaBeside(from: XY, segment: SegmentShape): number {
  if (segment.type === "line") return 0;
  const x = from[0];
  const y = from[1];
  const chord: XY = [segment.to[0] - x, segment.to[1] - y];
  if (segment.type === "arc") {
    const angle = (segment.rotation * Math.PI) / 180;
    const cosine = Math.cos(angle);
    const sine = Math.sin(angle);
    const rx = segment.radii[0];
    const ry = segment.radii[1];
    const half = Math.hypot((chord[0] * cosine + chord[1] * sine) / rx, (chord[1] * cosine - chord[0] * sine) / ry) / 2;
    const small = 2 * Math.asin(Math.min(1, half));
    const turn = segment.largeArc ? 2 * Math.PI - small : small;
    return ((segment.sweep ? 1 : -1) * rx * ry * Math.max(1, half * half) * (turn - Math.sin(turn))) / 2;
  }
  const cross = (a: XY, b: XY): number => a[0] * b[1] - a[1] * b[0];
  const [first, second] = segment.controls.map((control): XY => [control[0] - x, control[1] - y]);
  if (second === undefined) return cross(first, chord) / 3;
  return (3 * (cross(first, second) + cross(first, chord) + 2 * cross(second, chord))) / 20;
}

/** The signed area of a closed contour. */
export function areaOf(start: XY, segments: readonly SegmentShape[]): number {
  let area = 0;
  let from = start;
  for (const segment of segments) {
    const { to } = segment;
    area +=
      ((from[0] - start[0]) * (to[1] - start[1]) - (from[1] - start[1]) * (to[0] - start[0])) / 2 +
      areaBeside(from, segment);
    from = to;
  }
  return area;
}
