/**
 * The command. Parsing code costs as much as a small curve does, so each `import()` here leads to a bundle of its own.
 * Such a bundle has its own copy of every module: only plain data goes in, and only an exit code comes out.
 */
import { implicitEquation, topology } from "../index.js";
import { CommandError } from "./command-error.js";
import { type CommandLine, readCommandLine } from "./command-line.js";
import { deliver, STANDARD_DESTINATION } from "./destination.js";
import { ExitCode } from "./exit-code.js";
import { exitCodeOf } from "./failure.js";
import { type AnalysisFlags, type CommonFlags, isOutlineFormat, limitsOf, optionsOf } from "./flags.js";
import { chooseEquationFormat, chooseFormat } from "./formats.js";
import { helpOf } from "./help.js";
import { jsonLine } from "./json.js";
import { givenPathFlags, isPathData, isPathJob, sortOf } from "./path-flags.js";
import { runOne, writeAnswer } from "./single.js";
import { type Input, readInput } from "./source.js";

/** The build puts in the version from package.json. */
declare const HYPERTOPO_VERSION: string;

function operandOf({ command, operands }: CommandLine): string {
  if (operands.length === 1) return operands[0];
  if (operands.length === 0) {
    throw new CommandError(`no input: give ${command.operand}`, `See ${command.call} --help for examples.`);
  }
  const mayBeCommand = command.name === "analyse" && /^[a-z]{4,}$/i.test(operands[0]);
  const hint = mayBeCommand
    ? "The subcommands are batch and implicit."
    : "Put a curve in quotes. For many curves, put one on each line of a file and use hypertopo batch.";
  throw new CommandError(`expected one input but got ${operands.length}: ${operands.join(" ")}`, hint);
}

/** Only shapes come several at a time. */
function inputsOf(line: CommandLine, flags: AnalysisFlags): Input[] {
  const { operands } = line;
  const hasPathFlags = givenPathFlags(flags).length > 0;
  const areShapes =
    operands.length > 1 && (hasPathFlags || operands.every((one) => /\.svg$/i.test(one) || isPathData(one)));
  if (operands.filter((one) => one === "-").length > 1) throw new CommandError("standard input can be read only once");
  return (areShapes ? operands : [operandOf(line)]).map((one) => readInput(one, limitsOf(flags).length, hasPathFlags));
}

async function runAnalysis(line: CommandLine, flags: AnalysisFlags): Promise<number> {
  // A mistake in the flags is told before any input is waited for.
  chooseFormat(flags);
  const inputs = inputsOf(line, flags);
  const [input] = inputs;
  const sorts = inputs.map(({ text }) => sortOf(text));
  const isShape = inputs.length > 1 || sorts[0] === "svg" || sorts[0] === "data" || givenPathFlags(flags).length > 0;
  const format = chooseFormat(flags, isShape ? (sorts.includes("svg") ? "shape" : "path") : undefined);
  if (format === "path" && !isShape && !isPathJob(input.text))
    return (await import("./drawing.js")).runDrawing(input, format, flags);
  if (isShape || isOutlineFormat(format)) return (await import("./paths/run.js")).runPaths(inputs, format, flags);
  if ((format === "summary" || format === "json") && !flags.regions && !flags.knots) {
    return runOne(input, flags, (job) =>
      writeAnswer(topology(job, optionsOf(flags, format)), job, format, flags.digits),
    );
  }
  return (await import("./drawing.js")).runDrawing(input, format, flags);
}

function runImplicit(argument: string, flags: CommonFlags & { format?: string }): number {
  const asJson = chooseEquationFormat(flags) === "json";
  return runOne(readInput(argument, limitsOf(flags).length), flags, (job) => {
    const found = implicitEquation(job, { limits: limitsOf(flags) });
    return asJson ? jsonLine({ format: 1, ...found }) : `${found.equation} = 0\n`;
  });
}

function print(text: string): number {
  deliver(STANDARD_DESTINATION, text);
  return ExitCode.done;
}

async function run(): Promise<number> {
  const line = readCommandLine(process.argv.slice(2));
  const { command, flags } = line;
  if (flags.help) return print(helpOf(command));
  if (flags.version) return print(`${HYPERTOPO_VERSION}\n`);
  switch (command.name) {
    case "analyse":
      return runAnalysis(line, flags);
    case "implicit":
      return runImplicit(operandOf(line), flags);
    case "batch":
      return (await import("./batch/run.js")).runBatch(operandOf(line), flags);
  }
}

exitCodeOf(run).then((code) => {
  process.exitCode = code;
});
