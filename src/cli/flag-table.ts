/** Every command and flag. Both the parser and the help are made from these tables. */
import { DEFAULT_LIMITS, type Limits } from "../input/limits.js";
import { FORMATS } from "./flags.js";
import { EQUATION_FORMATS } from "./formats.js";
import {
  oneOf,
  readAssignments,
  readClip,
  readColours,
  readCount,
  readDashes,
  readLength,
  readMiterLimit,
  readSeconds,
  readTolerance,
  readView,
  readViewpoint,
  readWidth,
} from "./values.js";

export interface Flag {
  /** Without its dashes. `with-weierstrass` sets the field `withWeierstrass`, and `no-isolated` clears `isolated`. */
  readonly name: string;
  readonly short?: string;
  /** For a flag with a value: what the help calls it, and its reader, which throws a `CommandError`. */
  readonly value?: readonly [label: string, read: (text: string) => unknown];
  /** Whether it may be given again, and its values, which are objects, add up. */
  readonly adds?: boolean;
  readonly help: string;
}

export interface Command {
  readonly name: "analyse" | "implicit" | "batch";
  /** How it is typed. */
  readonly call: string;
  readonly operand: string;
  /** Its flags, under their headings in the help. */
  readonly groups: Readonly<Record<string, readonly Flag[]>>;
}

const GENERAL: Flag[] = [
  {
    name: "parameters",
    short: "p",
    value: ["A=1,B=2", readAssignments],
    adds: true,
    help: "values for named constants",
  },
  { name: "help", short: "h", help: "show this help" },
  { name: "version", short: "V", help: "show the version" },
];

function formatFlag(formats: readonly string[]): Flag {
  return {
    name: "format",
    short: "f",
    value: ["FORMAT", oneOf(formats)],
    help: formats.join(formats.length > 7 ? " " : ", "),
  };
}

function outputFlag(help: string): Flag {
  return { name: "output", short: "o", value: ["FILE", String], help };
}

const ANALYSIS: Flag[] = [
  { name: "exact", help: "coordinates as decimal strings, as long as needed" },
  { name: "isolated", help: "include isolated real points" },
  { name: "no-isolated", help: "leave them out, also of implicit curves" },
  { name: "tolerance", value: ["DISTANCE", readTolerance], help: "keep the drawing this close to the curve" },
  { name: "view", value: ["WINDOW", readView], help: "XMIN,XMAX,YMIN,YMAX, and in space ZMIN,ZMAX" },
  { name: "clip", value: ["WINDOW", readClip], help: "keep only the part of the curve in this box" },
  { name: "fit", value: ["cubic", oneOf(["cubic"])], help: "add cubic Béziers to each edge" },
  { name: "digits", value: ["N", readCount], help: "vertices right to N significant digits" },
  { name: "algebraic", help: "add each vertex as roots of polynomials" },
  { name: "classify", help: "name the singularities of a plane curve" },
  { name: "regions", help: "list the regions of a plane curve" },
  { name: "knots", help: "knot invariants and linking numbers of a space curve" },
];

const PATHS: Flag[] = [
  { name: "offset", value: ["DISTANCE", readLength], help: "grow the shape, or shrink it; such as 0.5 or -2mm" },
  { name: "stroke", value: ["WIDTH", readWidth], help: "outline a stroke along every path" },
  { name: "outline-strokes", help: "turn an SVG file's own strokes into fills" },
  { name: "fill", help: "fill every path of an SVG file, and ignore strokes" },
  { name: "union", help: "combine the inputs, or the elements of one file" },
  { name: "intersection", help: "keep what all of them cover" },
  { name: "difference", help: "take the later ones from the first" },
  { name: "xor", help: "keep what an odd number of them cover" },
  { name: "fill-rule", value: ["RULE", oneOf(["nonzero", "evenodd"])], help: "nonzero (default) or evenodd" },
  { name: "join", value: ["JOIN", oneOf(["round", "miter", "bevel"])], help: "round (default), miter or bevel" },
  { name: "miter-limit", value: ["RATIO", readMiterLimit], help: "past it a mitre is a bevel (default 4)" },
  { name: "cap", value: ["CAP", oneOf(["round", "butt", "square"])], help: "round (default), butt or square" },
  { name: "dash", value: ["LENGTHS", readDashes], help: "dashes and gaps in turn, such as 3,1" },
  { name: "dash-offset", value: ["DISTANCE", readLength], help: "how far into the dashes each path starts" },
  { name: "skip-unsupported", help: "go on without text, images, masks and the like" },
];

function limitFlag(limit: keyof Limits, meaning: string): Flag {
  return { name: `max-${limit}`, value: ["N", readCount], help: `${meaning} (default ${DEFAULT_LIMITS[limit]})` };
}

const LIMITS: Flag[] = [
  { name: "timeout", value: ["SECONDS", readSeconds], help: "give up on a job after this time" },
  limitFlag("length", "characters of a job"),
  limitFlag("nesting", "depth of brackets and powers"),
  limitFlag("degree", "degree of a polynomial"),
  limitFlag("digits", "digits of an integer"),
  limitFlag("work", "steps of expanding the formulas"),
];

const WHOLE_FILE = outputFlag("write to this file; its extension sets the format");
const JOB = "a file, - for standard input, or the curve itself in quotes";

export const ANALYSE: Command = {
  name: "analyse",
  call: "hypertopo",
  operand: JOB,
  groups: {
    Options: [formatFlag(FORMATS), WHOLE_FILE, ...GENERAL],
    Analysis: ANALYSIS,
    Pictures: [
      { name: "schematic", help: "spread a plane drawing evenly, keeping its topology" },
      { name: "with-weierstrass", help: "put the Weierstrass curve beside its image" },
      { name: "size", value: ["PIXELS", readCount], help: "the longer side of the frame (default 520)" },
      { name: "colors", value: ["LIST", readColours], help: "such as 0072b2,d55e00" },
      { name: "line-width", value: ["PIXELS", Number], help: "the width of the curve (default 1.8)" },
      { name: "y-axis", value: ["WAY", oneOf(["up", "down"])], help: "up or down (default: down for a path)" },
      { name: "viewpoint", value: ["AZ,EL", readViewpoint], help: "in space: azimuth and elevation in degrees" },
      { name: "no-marks", help: "leave singular points unmarked" },
      { name: "no-labels", help: "leave out the heading and the notes" },
      { name: "no-legend", help: "leave out the legend" },
      { name: "no-axes", help: "leave out the axes" },
      { name: "no-guides", help: "leave out an offset's base, a bisector's curves" },
    ],
    "Path data and SVG files": PATHS,
    Limits: LIMITS,
  },
};

export const SUBCOMMANDS: readonly Command[] = [
  {
    name: "implicit",
    call: "hypertopo implicit",
    operand: JOB,
    groups: { Options: [formatFlag(EQUATION_FORMATS), WHOLE_FILE, ...GENERAL], Limits: LIMITS },
  },
  {
    name: "batch",
    call: "hypertopo batch",
    operand: "a file of jobs, or - for standard input",
    groups: {
      Options: [
        formatFlag(["json", "outline"]),
        outputFlag("write the results to this file as they come"),
        { name: "resume", help: "keep the results in that file, and go on after them" },
        { name: "jobs", short: "j", value: ["N", readCount], help: "worker threads (default: one for each processor)" },
        { name: "first-line", value: ["N", readCount], help: "number the lines from N, for a piece of a larger file" },
        ...GENERAL,
      ],
      Analysis: ANALYSIS,
      Limits: LIMITS,
    },
  },
];

export function flagsOf(command: Command): Flag[] {
  return Object.values(command.groups).flat();
}
