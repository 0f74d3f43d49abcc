import { closeSync, fstatSync, openSync, readdirSync, type Stats, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { Budget } from "../input/budget.js";
import { decodeText } from "../input/decode.js";
import type { HypertopoError } from "../support/errors.js";
import { nearest } from "../support/nearest.js";
import { attempt, CommandError } from "./command-error.js";
import { readAll, STANDARD_INPUT } from "./descriptors.js";
import { isPathData } from "./path-flags.js";

/** An open input file, or standard input. */
export interface Source {
  /** What messages call it. */
  readonly name: string;
  readonly descriptor: number;
  readonly stats: Stats;
}

/** No encoding that we read spends more on one character. */
const MAX_BYTES_PER_CHARACTER = 4;

/** More bytes than this cannot be a text of at most `length` characters, even with a byte-order mark. */
export function bytesForLength(length: number): number {
  return MAX_BYTES_PER_CHARACTER * (length + 1);
}

export function tooLong(length: number): HypertopoError {
  return new Budget({ length }).exceeded("length");
}

/** Unlike `statSync`, it takes a name that is too long or runs through a file for one that is not there. */
export function statIfThere(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Whether two names differ only in case and in one stretch of at most two characters. */
function isNearMiss(typed: string, other: string): boolean {
  const [a, b] = [typed.toLowerCase(), other.toLowerCase()];
  const shorter = Math.min(a.length, b.length);
  let [start, end] = [0, 0];
  while (start < shorter && a[start] === b[start]) start++;
  while (start + end < shorter && a.at(-1 - end) === b.at(-1 - end)) end++;
  return Math.max(a.length, b.length) - start - end <= 2;
}

function similarFile(path: string): string | undefined {
  const name = basename(path);
  try {
    const similar = readdirSync(dirname(path)).filter(
      (other) => other.startsWith(`${name}.`) || isNearMiss(name, other),
    );
    return similar.length > 0 && !similar.includes(name) ? join(dirname(path), nearest(name, similar)) : undefined;
  } catch {
    return undefined;
  }
}

/** Opens a file, or standard input for `-`. */
export function openSource(path: string): Source {
  const name = path === "-" ? "standard input" : path;
  try {
    const descriptor = path === "-" ? STANDARD_INPUT : attempt(`read ${name}`, () => openSync(path, "r"));
    const stats = attempt(`read ${name}`, () => fstatSync(descriptor));
    if (stats.isDirectory()) throw new CommandError(`cannot read ${name}: it is a directory`);
    return { name, descriptor, stats };
  } catch (error) {
    const similar = error instanceof CommandError && !statIfThere(path) && similarFile(path);
    throw similar ? new CommandError(error.message, `Did you mean ${similar}?`) : error;
  }
}

/** Whether an argument that names no file was meant to. No curve is written in any of these ways. */
function looksLikePath(argument: string): boolean {
  const startsAtFolder = /^(\.{0,2}\/(?![/*])|~\/|\.{1,2}\\|[a-z]:\\)/i.test(argument);
  const hasJobExtension = /\.(jsonl?|txt|tex)$/i.test(argument);
  const hasExtension = /\.[a-z][a-z0-9]+$/i.test(argument) && !/[=^+*]/.test(argument);
  const isPlain = !/[^\p{L}\d_\-./ ]/u.test(argument);
  const hasWord = () => argument.match(/\p{L}{3,}/gu)?.some((word) => /[^xyzst]/i.test(word)) ?? false;
  return startsAtFolder || hasJobExtension || hasExtension || (isPlain && hasWord());
}

/** The text of a job, and where it was read from. */
export interface Input {
  readonly text: string;
  readonly source?: Source;
}

/** An SVG file or path data may have this many characters, whatever the limit on a job's length. */
const DRAWING_LENGTH = 25_000_000;

/** What an argument stands for: a file, `-`, or the curve itself. */
export function readInput(argument: string, jobLength: number, isDrawing = false): Input {
  const isSvgFile = /\.svg$/i.test(argument);
  const isText = (isPathData(argument) && !/\.[a-z]{3,5}$/i.test(argument)) || !looksLikePath(argument);
  if (argument !== "-" && !statIfThere(argument) && isText && !isSvgFile) return { text: argument };
  const maxLength = isDrawing || isSvgFile ? Math.max(jobLength, DRAWING_LENGTH) : jobLength;
  const source = openSource(argument);
  const bytes = attempt(`read ${source.name}`, () => readAll(source.descriptor, bytesForLength(maxLength)));
  if (source.descriptor !== STANDARD_INPUT) closeSync(source.descriptor);
  if (!bytes) throw tooLong(maxLength);
  return { text: decodeText(bytes), source };
}
