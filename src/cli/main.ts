#!/usr/bin/env node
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
import { type AnalysisFlags, type CommonFlags, limitsOf, optionsOf } from "./flags.js";
import { chooseEquationFormat, chooseFormat } from "./formats.js";
import { helpOf } from "./help.js";
import { jsonLine } from "./json.js";
import { runOne, writeAnswer } from "./single.js";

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

async function runAnalysis(argument: string, flags: AnalysisFlags): Promise<number> {
  const format = chooseFormat(flags);
  if ((format === "summary" || format === "json") && !flags.regions && !flags.knots) {
    return runOne(argument, flags, (job) => writeAnswer(topology(job, optionsOf(flags)), job, format));
  }
  return (await import("./drawing.js")).runDrawing(argument, format, flags);
}

function runImplicit(argument: string, flags: CommonFlags & { format?: string }): number {
  const asJson = chooseEquationFormat(flags) === "json";
  return runOne(argument, flags, (job) => {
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
      return runAnalysis(operandOf(line), flags);
    case "implicit":
      return runImplicit(operandOf(line), flags);
    case "batch":
      return (await import("./batch/run.js")).runBatch(operandOf(line), flags);
  }
}

exitCodeOf(run).then((code) => {
  process.exitCode = code;
});
