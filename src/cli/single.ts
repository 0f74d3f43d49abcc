/** The commands that take one job. */
import { implicitEquation, parseJob } from "../index.js";
import { describeJob } from "../input/describe.js";
import type { Job } from "../input/job.js";
import { summarize } from "../output/summary.js";
import { loadAnswerer } from "./answer.js";
import { CommandError } from "./command-error.js";
import { chooseDestination, deliver } from "./destination.js";
import { type CommonFlags, limitsOf, optionsOf, type ResultFlags } from "./flags.js";
import { type EquationFormat, type Format, formatOfFile } from "./formats.js";
import { jsonLine } from "./json.js";
import { readJobText } from "./source.js";
import { withTimeLimit } from "./time-limit.js";

export interface AnalysisFlags extends ResultFlags {
  format?: Format;
  schematic?: boolean;
  withWeierstrass?: boolean;
}

type Writer = (job: Job) => string;

/** Whether a text is a file of jobs for `hypertopo batch`. */
function holdsManyJobs(text: string): boolean {
  return /^\s*\{\s*".*\}[ \t]*\r?\n\s*\{\s*"/.test(text);
}

function runOne(argument: string, flags: CommonFlags, write: Writer): void {
  const limits = limitsOf(flags);
  const { text, source } = readJobText(argument, limits.length);
  if (holdsManyJobs(text)) throw new CommandError("the input holds more than one job", "Use hypertopo batch for it.");
  const destination = chooseDestination(flags.output, source);
  deliver(
    destination,
    withTimeLimit(flags.timeout, () => write(parseJob(text, { limits }))),
  );
}

/** A flag that the format would ignore is a mistake, which the user should hear of. */
function requireFormat(flag: string, format: Format, allowed: Format[]): void {
  if (allowed.includes(format)) return;
  throw new CommandError(
    `${flag} does not apply to the format ${format}`,
    `Add --format with one of: ${allowed.join(", ")}.`,
  );
}

async function loadWriter(format: Format, flags: AnalysisFlags): Promise<Writer> {
  if (flags.regions) requireFormat("--regions", format, ["summary", "json"]);
  if (flags.knots) requireFormat("--knots", format, ["summary", "json"]);
  if (flags.schematic) requireFormat("--schematic", format, ["svg", "tikz", "obj", "html"]);
  if (flags.withWeierstrass) requireFormat("--with-weierstrass", format, ["svg", "tikz", "html"]);

  if (format !== "summary" && format !== "json") {
    const { render } = await import("../render.js");
    const { schematic, withWeierstrass } = flags;
    return (job) => render(job, format, { ...optionsOf(flags), schematic, withWeierstrass });
  }
  const answer = await loadAnswerer(flags);
  if (format === "json") return (job) => jsonLine(answer(job));
  return (job) => summarize(answer(job), describeJob(job));
}

export async function runAnalysis(argument: string, flags: AnalysisFlags): Promise<void> {
  runOne(argument, flags, await loadWriter(flags.format ?? formatOfFile(flags.output), flags));
}

export function runImplicit(argument: string, flags: CommonFlags & { format?: EquationFormat }): void {
  const format = flags.format ?? (/\.json$/i.test(flags.output ?? "") ? "json" : "text");
  runOne(argument, flags, (job) => {
    const found = implicitEquation(job, optionsOf(flags));
    return format === "json" ? jsonLine({ format: 1, ...found }) : `${found.equation}\n`;
  });
}
