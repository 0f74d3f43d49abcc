/** Readers of the flags' values. Lengths stay decimal strings, so that they are exact. */

import { Decimal } from "../output/exact/decimal.js";
import type { Box } from "../types/result.js";
import { CommandError } from "./command-error.js";

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d{1,4})?$/i;

function isPositiveDecimal(text: string): boolean {
  return DECIMAL.test(text) && Decimal.of(text).sign() > 0;
}

export function oneOf(words: readonly string[]): (text: string) => string {
  return (text) => {
    if (!words.includes(text.toLowerCase())) throw new CommandError(`give one of ${words.join(", ")}`);
    return text.toLowerCase();
  };
}

export function readTolerance(text: string): string {
  if (!isPositiveDecimal(text)) throw new CommandError("give a positive number, such as 0.01 or 1e-6");
  return text;
}

export function readSeconds(text: string): number {
  if (!isPositiveDecimal(text)) throw new CommandError("give a positive number of seconds, such as 10 or 0.5");
  return Number(text);
}

export function readCount(text: string): number {
  const count = Number(text);
  if (!isPositiveDecimal(text) || !Number.isSafeInteger(count) || count < 1) {
    throw new CommandError("give a positive whole number");
  }
  return count;
}

const FRACTION = /^[+-]?\d+\/\d*[1-9]\d*$/;

function isBelow(low: string, high: string): boolean {
  const [[a, b = "1"], [c, d = "1"]] = [low, high].map((text) => text.split("/"));
  return (
    Decimal.of(a)
      .times(Decimal.of(d))
      .compare(Decimal.of(c).times(Decimal.of(b))) < 0
  );
}

/** XMIN,XMAX,YMIN,YMAX and in space ZMIN,ZMAX: the order of MATLAB's and matplotlib's `axis`. */
function readBox(text: string, isNumber: (part: string) => boolean): Box<string> {
  const numbers = text.split(/[\s,:[\]]+/).filter((part) => part !== "");
  const advice = "give XMIN,XMAX,YMIN,YMAX, and in space also ZMIN,ZMAX";
  if (numbers.length !== 4 && numbers.length !== 6) throw new CommandError(advice);
  if (!numbers.every(isNumber)) throw new CommandError(`${advice}, each a number such as -1.5`);
  const min = numbers.filter((_, index) => index % 2 === 0);
  const max = numbers.filter((_, index) => index % 2 === 1);
  const empty = min.findIndex((low, axis) => !isBelow(low, max[axis]));
  if (empty >= 0) {
    const cause = `${"xyz"[empty]} would run from ${min[empty]} to ${max[empty]}`;
    throw new CommandError(`the order is XMIN,XMAX,YMIN,YMAX, so ${cause}`);
  }
  return { min, max };
}

export function readView(text: string): Box<string> {
  return readBox(text, (part) => DECIMAL.test(part));
}

/** A wall is exact, so it may be a fraction. */
export function readClip(text: string): Box<string> {
  return readBox(text, (part) => DECIMAL.test(part) || FRACTION.test(part));
}

const UNIT = /\s*(mm|cm|in|pt|pc|px)$/i;

/** A distance, perhaps with a unit. */
export function readLength(text: string): string {
  if (!DECIMAL.test(text.replace(UNIT, "")))
    throw new CommandError("give a number, perhaps with mm, cm, in, pt, pc or px");
  return text;
}

export function readWidth(text: string): string {
  if (readLength(text).startsWith("-")) throw new CommandError("give a length that is not negative");
  return text;
}

export function readDashes(text: string): string[] {
  return text
    .trim()
    .split(/[\s,]+/)
    .map(readWidth);
}

export function readMiterLimit(text: string): string {
  if (!DECIMAL.test(text) || Number(text) < 1) throw new CommandError("give a number that is at least 1");
  return text;
}

/** Such as `a=1,b=sqrt(2)`. */
export function readAssignments(text: string): Record<string, string> {
  const pairs = text.split(/[,;](?=[^=,;()]*=)/).map((one) => one.split("=").map((side) => side.trim()));
  if (pairs.some((pair) => pair.length !== 2 || pair.includes("")))
    throw new CommandError("give NAME=VALUE, such as a=1/2");
  return Object.fromEntries(pairs);
}

/** The # may be left out, since a shell takes it for a comment. The library checks the digits. */
export function readColours(text: string): string[] {
  return text.split(",").map((colour) => colour.trim().replace(/^#?/, "#"));
}

export function readViewpoint(text: string): { azimuth: number; elevation: number } {
  const angles = text.split(",").map((angle) => angle.trim());
  if (angles.length !== 2 || !angles.every((angle) => DECIMAL.test(angle)))
    throw new CommandError("give AZIMUTH,ELEVATION in degrees, such as 30,20");
  return { azimuth: Number(angles[0]), elevation: Number(angles[1]) };
}
