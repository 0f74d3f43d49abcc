/** Writes outlines as an SVG file. */
import { quote } from "../../input/source.js";
import { escapeMarkup } from "../../output/formats/svg.js";
import type { Outline, OutlineSegment, XY } from "../../types/outline.js";
import type { Paint } from "./layers.js";

/** Bounds how far an arc strays from the box of its ends. */
function bulgeOf(from: XY, segment: OutlineSegment): number {
  if (segment.type !== "arc") return 0;
  const major = Math.max(...segment.radii);
  const half =
    ((Math.hypot(segment.to[0] - from[0], segment.to[1] - from[1]) / 2) * major) / Math.min(...segment.radii);
  return segment.largeArc ? 2 * Math.max(major, half) : Math.min(half, (half * half) / major);
}

/** For an outline that has no file to take one from. It may be generous around curves. */
export function viewBoxAround({ contours }: Outline): string {
  if (contours.length === 0) return "0 0 1 1";
  const least = [Infinity, Infinity];
  const most = [-Infinity, -Infinity];
  for (const { start, segments } of contours) {
    segments.forEach((segment, i) => {
      const from = i === 0 ? start : segments[i - 1].to;
      const bulge = bulgeOf(from, segment);
      for (const point of [from, segment.to, ...("controls" in segment ? segment.controls : [])]) {
        for (const axis of [0, 1])
          [least[axis], most[axis]] = [
            Math.min(least[axis], point[axis] - bulge),
            Math.max(most[axis], point[axis] + bulge),
          ];
      }
    });
  }
  const unit = 10 ** Math.floor(Math.log10(Math.max(most[0] - least[0], most[1] - least[1])) - 1);
  const corner = least.map((bound) => Math.floor(bound / unit) - 1);
  const size = most.map((bound, axis) => Math.ceil(bound / unit) + 1 - corner[axis]);
  return [...corner, ...size].map((count) => Number((count * unit).toPrecision(15))).join(" ");
}

function attributesOf(attributes: Readonly<Record<string, string | number | false>>): string {
  return Object.entries(attributes)
    .map(([name, value]) => (value === false ? "" : ` ${name}="${escapeMarkup(String(value))}"`))
    .join("");
}

/** Only a colour is copied, so the file refers to nothing. */
function fillOf({ colour }: Paint, notes: string[]): string {
  if (/^(#?\w+|(rgba?|hsla?|hwb|(ok)?l(ab|ch))\([\w\s.,%/+-]*\))$/i.test(colour)) return colour;
  notes.push(`the paint ${quote(colour)} is no plain colour and is not copied; its shape is black`);
  return "black";
}

export function svgOf(
  frame: Readonly<Record<string, string>>,
  layers: readonly { d: string; paint: Paint }[],
  notes: string[],
): string {
  const pathOf = ({ d, paint }: (typeof layers)[number]): string =>
    `  <path${attributesOf({ fill: fillOf(paint, notes), "fill-opacity": paint.opacity < 1 && paint.opacity, d })}/>\n`;
  return `<svg${attributesOf({ xmlns: "http://www.w3.org/2000/svg", ...frame })}>\n${layers
    .filter(({ d }) => d !== "")
    .map(pathOf)
    .join("")}</svg>\n`;
}
