/** The runs that take path data or SVG files, or give outlines. This is a bundle of its own; see main.ts. */
import { outline } from "../../api/outline.js";
import { printable } from "../../output/summary.js";
import type { Outline } from "../../types/outline.js";
import { CommandError } from "../command-error.js";
import { writeMessage } from "../descriptors.js";
import { chooseDestination, deliver } from "../destination.js";
import { writeDrawing } from "../drawing.js";
import { ExitCode } from "../exit-code.js";
import { exitCodeOf } from "../failure.js";
import { type AnalysisFlags, type Format, isOutlineFormat } from "../flags.js";
import { jsonLine } from "../json.js";
import type { Input } from "../source.js";
import { withTimeLimit } from "../time-limit.js";
import { svgOf, viewBoxAround } from "./document.js";
import { type Request, requestOf } from "./request.js";

function outlineWithNotes(shape: Request["shape"], { tolerance, notes }: Request): Outline {
  const result = outline(shape, { tolerance });
  const { pieces, holes } = result.omitted;
  if (pieces + holes > 0)
    notes.push(`left out as thinner than the tolerance of ${result.tolerance}: pieces ${pieces}, holes ${holes}`);
  if (!result.faithful)
    notes.push("some contours come nearer to each other than doubles can tell, and may cross as written");
  return result;
}

function writeShapes(request: Request): string {
  const outlines = request.layers.map(({ shape }) => outlineWithNotes(shape, request));
  const frame = request.drawing?.attributes ?? { viewBox: viewBoxAround(outlines[0]) };
  return svgOf(
    frame,
    request.layers.map(({ paint }, i) => ({ d: outlines[i].d, paint })),
    request.notes,
  );
}

function write(request: Request, format: Format, flags: AnalysisFlags): string {
  if (!isOutlineFormat(format)) return writeDrawing({ kind: "path", ...request.shape }, format, flags);
  if (format === "shape") return writeShapes(request);
  if (format === "path") return `${outlineWithNotes(request.shape, request).d}\n`;
  return jsonLine({ format: 1, ...outline(request.shape, { tolerance: request.tolerance }) });
}

const DRAWING_FLAGS = ["exact", "isolated", "view", "classify", "clip"] as const;

export function runPaths(inputs: readonly Input[], format: Format, flags: AnalysisFlags): Promise<number> {
  return exitCodeOf(() => {
    const stray = isOutlineFormat(format) && DRAWING_FLAGS.find((name) => flags[name] !== undefined);
    if (stray) throw new CommandError(`--${stray} does not apply to the format ${format}`);
    const [destination] = inputs.map(({ source }) => chooseDestination(flags.output, source));
    const [output, notes] = withTimeLimit(flags.timeout, () => {
      const request = requestOf(
        inputs.map(({ text }) => text),
        flags,
      );
      return [write(request, format, flags), request.notes] as const;
    });
    for (const note of new Set(notes)) writeMessage(`hypertopo: ${printable(note)}\n`);
    deliver(destination, output);
    return ExitCode.done;
  });
}
