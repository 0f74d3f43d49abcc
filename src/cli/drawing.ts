/** The runs that need the code for pictures, regions and knots. This is a bundle of its own; see main.ts. */
import { STYLE_NAMES } from "../api/picture-options.js";
import type { Job } from "../kinds/table.js";
import { render } from "../render.js";
import { answer } from "./answer.js";
import { exitCodeOf } from "./failure.js";
import { type AnalysisFlags, type Format, optionsOf } from "./flags.js";
import { runOne, writeAnswer } from "./single.js";
import type { Input } from "./source.js";

type DrawingFormat = Exclude<Format, "outline" | "shape">;

export function writeDrawing(job: Job, format: DrawingFormat, flags: AnalysisFlags): string {
  const { schematic, withWeierstrass } = flags;
  const style = Object.fromEntries(STYLE_NAMES.map((name) => [name, flags[name]]));
  if (format === "summary" || format === "json")
    return writeAnswer(answer(job, flags, format), job, format, flags.digits);
  return render(job, format, { ...optionsOf(flags), ...style, schematic, withWeierstrass });
}

export function runDrawing(input: Input, format: DrawingFormat, flags: AnalysisFlags): Promise<number> {
  return exitCodeOf(() => runOne(input, flags, (job) => writeDrawing(job, format, flags)));
}
