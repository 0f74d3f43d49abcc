import { looksLikeJson } from "../input/json.js";
import type { Shape } from "../kinds/path/job.js";

export const OPERATIONS = ["union", "intersection", "difference", "xor"] as const;

/** The flags that say what to make of path data or of an SVG file. A length may have a unit. */
export interface PathFlags
  extends Partial<Record<(typeof OPERATIONS)[number], boolean>>,
    Pick<Shape, "join" | "cap" | "fillRule"> {
  offset?: string;
  stroke?: string;
  outlineStrokes?: boolean;
  fill?: boolean;
  miterLimit?: string;
  dash?: string[];
  dashOffset?: string;
  skipUnsupported?: boolean;
}

const NAMES: readonly (keyof PathFlags)[] = [
  ...OPERATIONS,
  "offset",
  "stroke",
  "outlineStrokes",
  "fill",
  "fillRule",
  "join",
  "cap",
  "miterLimit",
  "dash",
  "dashOffset",
  "skipUnsupported",
];

export function flagName(field: string): string {
  return `--${field.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

export function givenPathFlags(flags: PathFlags): (keyof PathFlags)[] {
  return NAMES.filter((name) => flags[name] !== undefined);
}

/** No equation starts with a move and lacks an equals sign. */
export function isPathData(text: string): boolean {
  return /^[\s\ufeff]*m\s*[-+]?\.?\d/i.test(text) && !/[=^*]/.test(text);
}

/** What an input is, as far as its first characters tell. */
export function sortOf(text: string): "svg" | "data" | "json" | "equations" {
  if (/^[\s\ufeff]*<[?!a-z]/i.test(text)) return "svg";
  if (isPathData(text)) return "data";
  return looksLikeJson(text.replace(/^\ufeff+/, "")) ? "json" : "equations";
}

/** Whether a text is a job of the kind `path`, as far as can be told without reading it. */
export function isPathJob(text: string): boolean {
  return sortOf(text) === "json" && /\bkind["']?\s*:\s*["']\s*path\s*["']/i.test(text);
}
