import { type Ink, type Label, type Scene, type Shape, WHITE } from "../picture/scene.js";
import { smoothed } from "../picture/smooth.js";
import type { Vector } from "../picture/vector.js";

export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

const short = (value: number): number => Math.round(value * 10) / 10;

function attributes(values: Record<string, string | number | false | undefined>): string {
  const given = Object.entries(values).filter(([, value]) => value !== undefined && value !== false);
  return given.map(([name, value]) => ` ${name}="${escapeMarkup(String(value))}"`).join("");
}

const pairs = (points: readonly Vector[]): string => points.map((point) => point.map(short).join(",")).join(" ");

function curve(line: readonly Vector[]): string {
  const steps = smoothed(line).map((step) => `${step.length === 1 ? "L" : "C"}${pairs(step)}`);
  return `M${pairs([line[0]])}${steps.join("")}`;
}

function inked(tag: string, geometry: Record<string, string | number>, ink: Ink): string {
  const { stroke, fill, width, dashed, meaning = {}, tip } = ink;
  const data = Object.fromEntries(Object.entries(meaning).map(([name, value]) => [`data-${name}`, value]));
  const look = {
    stroke,
    fill,
    "stroke-width": width && Number(width.toFixed(2)),
    "stroke-dasharray": dashed && "2 2.5",
  };
  const opening = `<${tag}${attributes({ ...data, ...look, ...geometry })}`;
  return tip ? `${opening}><title>${escapeMarkup(tip)}</title></${tag}>` : `${opening}/>`;
}

function text({ at, text, size, colour, anchor, style }: Label): string {
  const look = {
    "font-size": size !== 11 && size,
    "font-weight": style === "bold" && style,
    "font-style": style === "italic" && style,
    "text-anchor": anchor !== "start" && anchor,
  };
  // Many programs ignore dominant-baseline, so the baseline is placed here.
  const place = { x: short(at[0]), y: short(at[1] + 0.35 * size) };
  return `<text${attributes({ ...place, fill: colour, ...look })}>${escapeMarkup(text)}</text>`;
}

export function svgElement(shape: Shape): string {
  switch (shape.kind) {
    case "lines":
      return inked(
        "path",
        { d: shape.lines.map((line) => (shape.isCurved ? curve(line) : `M${pairs(line)}`)).join("") },
        shape,
      );
    case "polygon":
      return inked("polygon", { points: pairs(shape.corners) }, shape);
    case "circle":
      return inked("circle", { cx: short(shape.centre[0]), cy: short(shape.centre[1]), r: short(shape.radius) }, shape);
    case "label":
      return text(shape);
  }
}

export function writeSvg({ width, height, title, description, shapes }: Scene): string {
  const root = attributes({
    xmlns: "http://www.w3.org/2000/svg",
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: "img",
    fill: "none",
    "stroke-linecap": "round",
    "stroke-linejoin": "round",
    "font-family": "Helvetica, Arial, sans-serif",
    "font-size": 11,
  });
  return [
    `<svg${root}>`,
    `<title>${escapeMarkup(title)}</title>`,
    `<desc>${escapeMarkup(description)}</desc>`,
    `<rect${attributes({ width, height, fill: WHITE })}/>`,
    ...shapes.map(svgElement),
    "</svg>\n",
  ].join("\n");
}
