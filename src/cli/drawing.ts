/** The runs that need the code for pictures, regions and knots. This is a bundle of its own; see main.ts. */
import { render } from "../render.js";
import { answer } from "./answer.js";
import { exitCodeOf } from "./failure.js";
import { type AnalysisFlags, type Format, optionsOf } from "./flags.js";
import { runOne, writeAnswer } from "./single.js";

export function runDrawing(argument: string, format: Format, flags: AnalysisFlags): Promise<number> {
  const { schematic, withWeierstrass } = flags;
  return exitCodeOf(() =>
    runOne(argument, flags, (job) => {
      if (format === "summary" || format === "json") return writeAnswer(answer(job, flags), job, format);
      return render(job, format, { ...optionsOf(flags), schematic, withWeierstrass });
    }),
  );
}
