import type { Options } from "../api/options.js";
import type { PictureOptions } from "../api/picture-options.js";
import { DEFAULT_LIMITS, type Limits } from "../input/limits.js";
import type { Box } from "../types/result.js";
import type { PathFlags } from "./path-flags.js";

export const FORMATS = [
  "summary",
  "json",
  "svg",
  "tikz",
  "obj",
  "html",
  "pd",
  "dxf",
  "csv",
  "path",
  "outline",
  "shape",
] as const;
export type Format = (typeof FORMATS)[number];

/** Whether a format shows the outline of a shape, and not the topology of its border. */
export function isOutlineFormat(format: Format): format is "path" | "outline" | "shape" {
  return format === "path" || format === "outline" || format === "shape";
}

/** The flags of every command. */
export interface CommonFlags {
  output?: string;
  parameters?: Record<string, string>;
  timeout?: number;
  maxLength?: number;
  maxNesting?: number;
  maxDegree?: number;
  maxDigits?: number;
  maxWork?: number;
}

/** The flags that shape a result. */
export interface ResultFlags extends CommonFlags {
  format?: Format;
  exact?: boolean;
  isolated?: boolean;
  classify?: boolean;
  tolerance?: string;
  view?: Box<string>;
  clip?: Box<string>;
  fit?: "cubic";
  digits?: number;
  algebraic?: boolean;
  regions?: boolean;
  knots?: boolean;
}

export interface AnalysisFlags extends ResultFlags, PathFlags, Omit<PictureOptions, "tolerance" | "view"> {}

export function limitsOf(flags: CommonFlags): Limits {
  return {
    length: flags.maxLength ?? DEFAULT_LIMITS.length,
    nesting: flags.maxNesting ?? DEFAULT_LIMITS.nesting,
    degree: flags.maxDegree ?? DEFAULT_LIMITS.degree,
    digits: flags.maxDigits ?? DEFAULT_LIMITS.digits,
    work: flags.maxWork ?? DEFAULT_LIMITS.work,
  };
}

/** The library's options. The time limit is not among them, because it spans reading, analysing and drawing. */
export function optionsOf(flags: ResultFlags, format?: Format): Options {
  const { exact, isolated, classify, tolerance, view, clip, fit, digits, algebraic } = flags;
  return {
    exact,
    isolated,
    classify,
    tolerance,
    view,
    clip,
    fit,
    digits,
    algebraic,
    limits: limitsOf(flags),
    nearMisses: format === "summary",
  };
}
