import { Command, CommanderError, Option } from "commander";
import { DEFAULT_LIMITS, type Limits } from "../input/limits.js";
import { printable } from "../output/summary.js";
import { CommandError } from "./command-error.js";
import { writeMessage } from "./descriptors.js";
import { deliver, STANDARD_DESTINATION } from "./destination.js";
import { ExitCode } from "./exit-code.js";
import { EQUATION_FORMATS, FORMATS } from "./formats.js";
import { BATCH_EPILOGUE, IMPLICIT_EPILOGUE, JOB_ARGUMENT, MAIN_EPILOGUE } from "./help.js";
import { runAnalysis, runImplicit } from "./single.js";
import { readCount, readSeconds, readTolerance, readView } from "./values.js";

/** The build puts in the version from package.json. */
declare const HYPERTOPO_VERSION: string;

const LIMIT_MEANINGS: Record<keyof Limits, string> = {
  length: "characters of a job",
  nesting: "depth of brackets and powers",
  degree: "degree of a polynomial",
  digits: "digits of an integer",
  work: "products spent on expanding",
};

function addResultFlags(command: Command): void {
  command
    .optionsGroup("Analysis:")
    .option("--exact", "give coordinates as decimal strings with all the digits needed")
    .option("--isolated", "include isolated real points")
    .option("--no-isolated", "leave them out (the default, but for implicit curves and intersections)")
    .option("--tolerance <distance>", "keep the drawing within this distance of the curve", readTolerance)
    .option("--view <window>", "the window XMIN,XMAX,YMIN,YMAX[,ZMIN,ZMAX]", readView)
    .option("--regions", "list the regions of a plane curve")
    .option("--knots", "give the knot invariants and linking numbers of a space curve");
}

function addLimitFlags(command: Command): void {
  command.optionsGroup("Limits:").option("--timeout <seconds>", "give up on a job after this time", readSeconds);
  for (const [name, meaning] of Object.entries(LIMIT_MEANINGS)) {
    command.option(`--max-${name} <n>`, `${meaning} (default: ${DEFAULT_LIMITS[name as keyof Limits]})`, readCount);
  }
}

/** The one operand of a command. */
function operandOf(command: Command): string {
  const [operand, ...others] = command.args;
  if (operand === undefined) {
    const help = command.parent ? `hypertopo ${command.name()} --help` : "hypertopo --help";
    throw new CommandError(`no input: give ${command.registeredArguments[0].description}`, `See ${help} for examples.`);
  }
  if (others.length > 0) {
    const hint = "Put a curve in quotes. For many curves, put one on each line of a file and use hypertopo batch.";
    throw new CommandError(`expected one input but got ${command.args.length}: ${command.args.join(" ")}`, hint);
  }
  return operand;
}

function defineAnalysis(command: Command): void {
  command
    .description("Finds and proves the topology of a plane or space curve that is parametrized with one square root.")
    .usage("[options] <job>\n       hypertopo <command> [options] <input>")
    .version(HYPERTOPO_VERSION, "-V, --version", "show the version")
    .argument("[job]", JOB_ARGUMENT)
    .addOption(
      new Option("-f, --format <format>", "what to write; by default the extension of -o decides").choices(FORMATS),
    )
    .option("-o, --output <file>", "write to this file, whole or not at all")
    .addHelpText("after", MAIN_EPILOGUE)
    .action((_, flags) => runAnalysis(operandOf(command), flags));
  addResultFlags(command);
  command
    .optionsGroup("Pictures:")
    .option("--schematic", "spread a plane drawing evenly, keeping its topology")
    .option("--with-weierstrass", "put the Weierstrass curve beside its image");
  addLimitFlags(command);
}

function defineImplicit(command: Command): void {
  command
    .description("print the implicit equation of a plane curve")
    .usage("[options] <job>")
    .argument("[job]", JOB_ARGUMENT)
    .addOption(new Option("-f, --format <format>", "what to write").choices(EQUATION_FORMATS))
    .option("-o, --output <file>", "write to this file, whole or not at all")
    .addHelpText("after", IMPLICIT_EPILOGUE)
    .action((_, flags) => runImplicit(operandOf(command), flags));
  addLimitFlags(command);
}

function defineBatch(command: Command): void {
  command
    .description("analyse one job a line, in parallel")
    .usage("[options] <file>")
    .argument("[file]", "a file of jobs, or - for standard input")
    .addOption(new Option("-f, --format <format>").choices(["json"]).hideHelp())
    .option("-o, --output <file>", "write the results to this file as they come")
    .option("--resume", "keep the results that are in that file, and go on after them")
    .option("-j, --jobs <n>", "worker threads (default: one for each processor)", readCount)
    .option("--first-line <n>", "the number of the first line, for a piece of a larger file", readCount)
    .addHelpText("after", BATCH_EPILOGUE)
    .action(async (_, flags) => {
      const { runBatch } = await import("./batch/run.js");
      process.exitCode = await runBatch(operandOf(command), flags);
    });
  addResultFlags(command);
  addLimitFlags(command);
}

/** Whether an argument such as `-x^2 + y = 0` or `-xy+1` is a curve, and not a flag such as `-o` or `-j4`. */
function isCurveWithMinus(argument: string): boolean {
  return /^-[^-]/.test(argument) && !/^-([fj]\w*|o[^=^]*|[a-z]+(-[a-z]+)*)$/i.test(argument);
}

/** Moves curves that start with a minus sign behind `--`, where they cannot be taken for flags. */
function shieldCurves(args: string[], command: Command): string[] {
  const needsValue = (flag: string) => command.options.some((o) => o.required && (o.long === flag || o.short === flag));
  const end = args.includes("--") ? args.indexOf("--") : args.length;
  const isCurve = (argument: string, index: number) =>
    isCurveWithMinus(argument) && !(index > 0 && needsValue(args[index - 1]));
  const curves = args.slice(0, end).filter(isCurve);
  if (curves.length === 0) return args;
  const others = args.slice(0, end).filter((argument, index) => !isCurve(argument, index));
  return [...others, "--", ...curves, ...args.slice(end + 1)];
}

export async function runProgram(args: string[]): Promise<void> {
  const program = new Command("hypertopo")
    .enablePositionalOptions()
    .allowExcessArguments()
    .helpOption("-h, --help", "show this help")
    .helpCommand("help [command]", "show the help of a command")
    .exitOverride()
    .configureOutput({
      writeOut: (text) => deliver(STANDARD_DESTINATION, text),
      writeErr: writeMessage,
      outputError: (text, write) =>
        write(
          text
            .replace(/^error:/, "hypertopo:")
            .split("\n")
            .map(printable)
            .join("\n"),
        ),
    });
  defineAnalysis(program);
  defineImplicit(program.command("implicit"));
  defineBatch(program.command("batch"));

  const chosen = program.commands.find((command) => command.name() === args[0]) ?? program;
  program.hook("preSubcommand", (_, command) => {
    if (command !== chosen && args[0] !== "help")
      throw new CommandError(`put "${command.name()}" first, before any flag`);
  });
  try {
    await program.parseAsync(shieldCurves(args, chosen), { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    process.exitCode = error.exitCode === 0 ? ExitCode.done : ExitCode.refused;
  }
}
