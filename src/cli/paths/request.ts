/** What the inputs and the flags ask for, as shapes. */
import { readSvg, type SvgDrawing } from "../../input/svg/drawing.js";
import { IDENTITY, type Matrix, numberAndUnit, PIXELS_IN, product, tidy } from "../../input/svg/geometry.js";
import { parseText } from "../../kinds/parse-job.js";
import { PATH_LIMITS } from "../../kinds/path/decimal.js";
import type { Decimal, Shape } from "../../kinds/path/job.js";
import { CommandError } from "../command-error.js";
import { type AnalysisFlags, limitsOf } from "../flags.js";
import { flagName, OPERATIONS, sortOf } from "../path-flags.js";
import { BLACK, type Layer, Layers, type Paint, type Pen } from "./layers.js";
import { axesOf, inverseOf } from "./transform.js";

export interface Request {
  /** All of the result. */
  readonly shape: Shape & { readonly name?: string };
  /** The same by paint, from the lowest up. */
  readonly layers: readonly Layer[];
  /** The first SVG file, whose size and units the result keeps. */
  readonly drawing: SvgDrawing | undefined;
  readonly tolerance: Decimal | undefined;
  /** What the user should know. */
  readonly notes: string[];
}

/** The default tolerance of an SVG file, as a share of its larger side. */
const USUAL_TOLERANCE = 1 / 10_000;
const SHOWN_FAULTS = 10;

function inUserUnits(flag: string, length: string, drawing: SvgDrawing | undefined): Decimal {
  const [number, unit] = numberAndUnit(length) as [number, string];
  if (unit === "") return length;
  if (drawing === undefined)
    throw new CommandError(`${flagName(flag)} ${length}: only an SVG file has units`, "Give a plain number.");
  const [across, down] = axesOf(drawing.toPixels).radii;
  if (across - down > 1e-6 * across)
    throw new CommandError(
      `${flagName(flag)} ${length}: the file's units differ across and down`,
      "Give a plain number, in user units.",
    );
  return Number(((number * PIXELS_IN[unit]) / across).toPrecision(12));
}

function checkFlags(flags: AnalysisFlags, sorts: readonly string[]): void {
  const refuse = (isWrong: unknown, cause: string, hint?: string): void => {
    if (isWrong) throw new CommandError(cause, hint);
  };
  const operations = OPERATIONS.filter((name) => flags[name]);
  const paints = (["stroke", "fill", "outlineStrokes"] as const).filter((name) => flags[name] !== undefined);
  for (const group of [operations, paints])
    refuse(group.length > 1, `give only one of ${group.map(flagName).join(" and ")}`);
  for (const name of ["cap", "dash", "dashOffset"] as const)
    refuse(flags[name] !== undefined && flags.stroke === undefined, `${flagName(name)} needs --stroke`);
  for (const name of ["join", "miterLimit"] as const)
    refuse(
      flags[name] !== undefined && (flags.stroke ?? flags.offset) === undefined,
      `${flagName(name)} needs --stroke or --offset`,
    );
  refuse(
    flags.outlineStrokes && !sorts.includes("svg"),
    "--outline-strokes needs an SVG file",
    "For path data, give the width with --stroke.",
  );
  refuse(
    flags.fillRule && !sorts.includes("data"),
    "--fill-rule applies to path data; an SVG file or a job has its own",
  );
  refuse(
    flags.stroke !== undefined && sorts.includes("json"),
    '--stroke does not apply to a job; give it the field "stroke"',
  );
}

function shapeOfJob(text: string, flags: AnalysisFlags): Request["shape"] {
  const job = parseText(text, { limits: limitsOf(flags) });
  if (job.kind !== "path")
    throw new CommandError(
      "this needs path data, an SVG file or a path job, but the input is a curve",
      'Path data starts with a move, as in "M0 0H4V3Z".',
    );
  const { kind: _kind, format: _format, ...shape } = job;
  return shape;
}

const samePaint = (a: Paint, b: Paint): boolean => a.colour === b.colour && a.opacity === b.opacity;
const united = (layers: readonly Layer[]): Shape =>
  layers.length === 1 ? layers[0].shape : { d: layers.map(({ shape }) => shape) };

/** Neighbours with one solid paint become one layer. */
function byPaint(layers: readonly Layer[]): Layer[] {
  const groups: Layer[][] = [];
  for (const layer of layers) {
    const last = groups.at(-1);
    if (last !== undefined && samePaint(last[0].paint, layer.paint) && layer.paint.opacity === 1) last.push(layer);
    else groups.push([layer]);
  }
  return groups.map((group) => ({ shape: united(group), paint: group[0].paint }));
}

function notesOn(drawings: readonly SvgDrawing[], { skipUnsupported }: AnalysisFlags): string[] {
  const [first, ...others] = drawings.flatMap(({ unsupported }) => unsupported);
  if (first !== undefined && !skipUnsupported) {
    const rest = others.length > SHOWN_FAULTS ? [`And ${others.length - SHOWN_FAULTS} more.`] : [];
    throw new CommandError(
      first,
      [...others.slice(0, SHOWN_FAULTS), ...rest, "Add --skip-unsupported to go on without."].join("\n"),
    );
  }
  return drawings.flatMap(({ unsupported, clipped }) => [...unsupported.map((line) => `skipped: ${line}`), ...clipped]);
}

function penOf(
  { stroke, join, cap, miterLimit, dash, dashOffset }: AnalysisFlags,
  drawing: SvgDrawing | undefined,
): Pen | undefined {
  if (stroke === undefined) return undefined;
  const dashes = {
    dash: dash?.map((text) => inUserUnits("dash", text, drawing)),
    dashOffset: dashOffset && inUserUnits("dashOffset", dashOffset, drawing),
  };
  return { stroke: inUserUnits("stroke", stroke, drawing), join, cap, miterLimit, ...dashes };
}

function toleranceOf({ tolerance }: AnalysisFlags, drawing: SvgDrawing | undefined): Decimal | undefined {
  if (tolerance !== undefined || drawing === undefined) return tolerance;
  const hasSize = (drawing.attributes.viewBox ?? drawing.attributes.width) !== undefined;
  return hasSize ? Number((USUAL_TOLERANCE * Math.max(...drawing.viewport)).toPrecision(1)) || undefined : undefined;
}

/** Several inputs are combined with each other, and otherwise the figures of the one. Then comes the offset. */
function wholeOf(
  inputs: readonly Layer[][][],
  flags: AnalysisFlags,
  drawing: SvgDrawing | undefined,
): Request["shape"] {
  const { offset, join, miterLimit } = flags;
  const operands: Request["shape"][] = (inputs.length === 1 ? inputs[0] : inputs.map((figures) => figures.flat())).map(
    united,
  );
  if (operands.length === 1 && offset === undefined) return operands[0];
  const combined = {
    d: operands.map(({ name: _name, ...shape }) => shape),
    operation: OPERATIONS.find((name) => flags[name]),
  };
  return offset === undefined
    ? combined
    : { ...combined, offset: inUserUnits("offset", offset, drawing), join, miterLimit };
}

export function requestOf(texts: readonly string[], flags: AnalysisFlags): Request {
  const sorts = texts.map(sortOf);
  checkFlags(flags, sorts);
  const limits = { nesting: PATH_LIMITS.nesting, elements: PATH_LIMITS.segments };
  const drawings = texts.map((text, i) => (sorts[i] === "svg" ? readSvg(text, limits) : undefined));
  const files = drawings.filter((own) => own !== undefined);
  const drawing = files.at(0);
  const notes = notesOn(files, flags);
  const [pen, tolerance] = [penOf(flags, drawing), toleranceOf(flags, drawing)];
  let isStretched = false;
  const inputs = texts.map((text, i): Layer[][] => {
    const own = drawings[i];
    if (own === undefined)
      return [
        [
          {
            shape: sorts[i] === "data" ? { d: text, fillRule: flags.fillRule, ...pen } : shapeOfJob(text, flags),
            paint: BLACK,
          },
        ],
      ];
    const isAlike = own.toPixels.every((entry, k) => entry === files[0].toPixels[k]);
    const matrix = isAlike
      ? IDENTITY
      : (product(inverseOf(files[0].toPixels), own.toPixels).map(tidy) as unknown as Matrix);
    const layers = new Layers(own, {
      matrix,
      tolerance: Number(tolerance ?? 0.01) / 2,
      fillsAll: flags.fill ?? false,
      pen,
    });
    const all = layers.all();
    isStretched ||= layers.hasStretchedStroke;
    return all;
  });
  const [layers, shape] = [inputs.flat(2), wholeOf(inputs, flags, drawing)];
  const isCombined = OPERATIONS.some((name) => flags[name]);
  const keepsPaints =
    flags.offset === undefined &&
    !isCombined &&
    (flags.outlineStrokes || pen !== undefined) &&
    files.length === texts.length;
  const paint = layers[0]?.paint ?? BLACK;
  if (!keepsPaints && !isCombined && layers.some((layer) => !samePaint(layer.paint, paint))) {
    notes.push("the file has several paints; all that they cover is one shape, in the first of them");
  }
  return {
    shape,
    layers: keepsPaints ? byPaint(layers) : [{ shape, paint }],
    drawing,
    tolerance: isStretched && tolerance !== undefined ? Number(tolerance) / 2 : tolerance,
    notes,
  };
}
