/** Reads the arguments. Node's own tokenizer does the splitting: commander would add a third of Node's start-up time. */
import { parseArgs } from "node:util";
import { nearest } from "../support/nearest.js";
import { CommandError } from "./command-error.js";
import { ANALYSE, type Command, type Flag, flagsOf, SUBCOMMANDS } from "./flag-table.js";

export interface CommandLine {
  readonly command: Command;
  readonly operands: string[];
  /** What the readers of the command's flags returned, and true or false for its switches. */
  readonly flags: Record<string, unknown>;
}

interface GivenFlag {
  readonly name: string;
  readonly rawName: string;
  readonly value?: string;
}

const COMMANDS = [ANALYSE, ...SUBCOMMANDS];

/** Whether an argument such as `-x^2 + y = 0` or `-xy+1` is a curve, and not a flag such as `-o` or `-j4`. */
function isCurveWithMinus(argument: string): boolean {
  return /^-[^-]/.test(argument) && !/^-([fj]\w*|o[^=^]*|[fjop]=.*|p\w+=[^=]*|[a-z]+(-[a-z]{3,})*)$/i.test(argument);
}

function split(args: string[]): { operands: string[]; given: GivenFlag[] } {
  const options = Object.fromEntries(
    COMMANDS.flatMap(flagsOf).map(({ name, short, value }) => [
      name,
      { type: value ? "string" : "boolean", ...(short && { short }) } as const,
    ]),
  );
  // The tokenizer would cut such a curve into one-letter flags. No real argument can hold a zero character.
  // It also keeps the equals sign of `-o=FILE` in the value.
  const masked = args.map((text) => (isCurveWithMinus(text) ? `\0${text}` : text.replace(/^(-[fjop])=(?=.)/, "$1")));
  const { tokens } = parseArgs({ args: masked, options, strict: false, tokens: true });
  const unmask = (text: string) => text.replace("\0", "");
  return {
    operands: tokens.filter((token) => token.kind === "positional").map(({ value }) => unmask(value)),
    given: tokens
      .filter((token) => token.kind === "option")
      .map(({ name, rawName, value }) => ({ name, rawName, value: value && unmask(value) })),
  };
}

function unknownFlag({ name, rawName }: GivenFlag, command: Command): CommandError {
  const owner = COMMANDS.find((other) => flagsOf(other).some((flag) => flag.name === name));
  if (owner) return new CommandError(`${rawName} is a flag of "${owner.call}", not of "${command.call}"`);
  const names = flagsOf(command).map((flag) => flag.name);
  const guess = name.length > 1 ? `The nearest is --${nearest(name, names)}. ` : "";
  return new CommandError(`unknown flag ${rawName}`, `${guess}See ${command.call} --help.`);
}

function readValue(flag: Flag, { rawName, value }: GivenFlag): unknown {
  if (!flag.value) {
    if (value !== undefined) throw new CommandError(`${rawName} takes no value`);
    return !flag.name.startsWith("no-");
  }
  const [label, read] = flag.value;
  if (!value || value.startsWith("--")) throw new CommandError(`${rawName} needs a value: ${rawName} ${label}`);
  try {
    return read(value);
  } catch (error) {
    throw error instanceof CommandError ? new CommandError(`${rawName} ${value}: ${error.message}`) : error;
  }
}

function fieldOf({ name }: Flag): string {
  return name.replace(/^no-/, "").replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
}

export function readCommandLine(args: string[]): CommandLine {
  const { operands, given } = split(args[0] === "help" ? ["--help", ...args.slice(1)] : args);
  const command = SUBCOMMANDS.find(({ name }) => name === operands[0]) ?? ANALYSE;
  const flags: Record<string, unknown> = {};
  for (const one of given) {
    const flag = flagsOf(command).find(({ name }) => name === one.name);
    if (!flag) throw unknownFlag(one, command);
    const [field, value] = [fieldOf(flag), readValue(flag, one)];
    flags[field] = flag.adds ? { ...(flags[field] as object), ...(value as object) } : value;
  }
  return { command, operands: command === ANALYSE ? operands : operands.slice(1), flags };
}
