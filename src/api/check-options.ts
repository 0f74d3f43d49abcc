import { bitBound } from "../arithmetic/integer.js";
import { Interval } from "../arithmetic/interval.js";
import { Rational } from "../arithmetic/rational.js";
import type { Wall } from "../drawing/geometry/walls.js";
import { clipped } from "../kinds/clip.js";
import type { Finishing } from "../kinds/finish.js";
import { type AnyModel, kindOf, type Problem } from "../kinds/table.js";
import { HypertopoError } from "../support/errors.js";
import type { Coordinate } from "../types/result.js";
import type { Detail } from "./analyse.js";
import type { Options } from "./options.js";

const NUMBER = /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?(?:\/(\d+))?$/i;
const MAX_DIGITS = 10_000;

export function optionError(field: string, cause: string): HypertopoError {
  return new HypertopoError("invalid-job", cause, { field });
}

/** A decimal or a fraction, not in lowest terms, and the bits that tell it from any other of its length. */
function fractionOf(value: Coordinate, field: string): [numerator: bigint, denominator: bigint, precision: number] {
  const text = typeof value === "string" || typeof value === "number" ? String(value).trim() : "";
  const [, sign, whole = "", fraction = "", exponent = "0", divisor = "1"] =
    NUMBER.exec(text.slice(0, MAX_DIGITS + 1)) ?? [];
  if (text.length > MAX_DIGITS || Math.abs(Number(exponent)) > MAX_DIGITS) {
    throw new HypertopoError("limit", `a number may have at most ${MAX_DIGITS} digits`, { field });
  }
  if (whole + fraction === "" || BigInt(divisor) === 0n)
    throw optionError(field, "expected a finite number, such as 0.01");
  const power = Number(exponent) - fraction.length;
  const numerator = BigInt(sign + whole + fraction) * 10n ** BigInt(Math.max(power, 0));
  const denominator = BigInt(divisor) * 10n ** BigInt(Math.max(-power, 0));
  return [numerator, denominator, 128 + bitBound(numerator) + bitBound(BigInt(divisor))];
}

function enclosureOf(value: Coordinate, field: string): Interval {
  return Interval.fraction(...fractionOf(value, field));
}

function toleranceOf(value: Coordinate): Interval {
  const tolerance = enclosureOf(value, "tolerance");
  if (tolerance.sign() !== 1) throw optionError("tolerance", "the tolerance must be greater than 0");
  return tolerance.lo > 1e-200 && tolerance.hi < 1e200 ? tolerance.coarse() : tolerance;
}

function tolerancesOf(value: NonNullable<Options["tolerance"]>, dimension: number): Interval[] {
  if (!Array.isArray(value)) return new Array<Interval>(dimension).fill(toleranceOf(value as Coordinate));
  if (value.length !== dimension)
    throw optionError("tolerance", `expected one number, or one for each of ${dimension} axes`);
  return value.map(toleranceOf);
}

function viewOf(view: NonNullable<Options["view"]>, dimension: number, field = "view"): Interval[] {
  if (![view?.min, view?.max].every((corner) => Array.isArray(corner) && corner.length === dimension)) {
    throw optionError(field, `expected min and max with ${dimension} coordinates each`);
  }
  return view.min.map((least, axis) => {
    const [lo, hi] = [enclosureOf(least, `${field}.min`), enclosureOf(view.max[axis], `${field}.max`)];
    if (!lo.isBelow(hi))
      throw optionError(field, `min must be less than max, but on the ${"xyz"[axis]} axis it is not`);
    const range = lo.hull(hi);
    return range.widthExponent() > range.coarse().widthExponent() - 1 && range.coarse().isBounded()
      ? range.coarse()
      : range;
  });
}

export function clippedAsAsked(model: AnyModel & Finishing, { clip }: Options): AnyModel & Finishing {
  if (clip === undefined) return model;
  const walls = viewOf(clip, model.dimension, "clip").flatMap((_, axis) =>
    [clip.min[axis], clip.max[axis]].map((value, side): Wall => {
      const [numerator, denominator] = fractionOf(value, "clip");
      return { axis, bound: Rational.of(numerator, denominator), sign: side === 0 ? 1n : -1n };
    }),
  );
  return clipped(model, walls);
}

export function timeoutOf({ timeout }: Pick<Options, "timeout">): number | undefined {
  if (timeout !== undefined && !(timeout > 0))
    throw optionError("timeout", "expected a number of seconds greater than 0");
  return timeout;
}

export function wantsIsolated({ isolated }: Options, problem: Problem): boolean {
  return isolated ?? kindOf(problem).showsIsolated;
}

export function detailOf(options: Options, dimension: number): Detail {
  const { fit, digits, algebraic } = options;
  if (fit !== undefined && fit !== "cubic") throw optionError("fit", 'expected "cubic"');
  if (digits !== undefined && !(Number.isInteger(digits) && digits >= 1 && digits <= MAX_DIGITS))
    throw optionError("digits", `expected a whole number from 1 to ${MAX_DIGITS}`);
  if (algebraic !== undefined && typeof algebraic !== "boolean")
    throw optionError("algebraic", "expected true or false");
  return {
    exact: Boolean(options.exact),
    nearMisses: options.nearMisses,
    fit: fit !== undefined,
    digits,
    algebraic,
    tolerance: options.tolerance === undefined ? undefined : tolerancesOf(options.tolerance, dimension),
    view: options.view === undefined ? undefined : viewOf(options.view, dimension),
  };
}
