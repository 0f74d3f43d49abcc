import type { Coordinate, ParameterValue, Tag } from "../../../src/index.js";
import { magnitude, roundTo } from "../decimal.js";

const DIGITS = 6;
const LONGEST_FORMULA = 600;

/** In the order in which they are named. */
const TAG_NAMES: Readonly<Record<Tag, string>> = {
  crossing: "crossing",
  cusp: "cusp",
  "local-singularity": "local singularity",
  isolated: "isolated point",
  endpoint: "endpoint",
  end: "end",
  "base-point": "limit at a base point",
  "at-infinity": "image of infinity",
  "weierstrass-critical": "image of a root of p",
  ramification: "ramification point",
};

export function withMinus(text: string): string {
  return text.replaceAll("-", "−");
}

export function tagNames(tags: readonly Tag[]): string[] {
  const shown = tags.filter((tag) => tag !== "local-singularity" || !tags.includes("cusp"));
  const names = Object.entries(TAG_NAMES).flatMap(([tag, name]) => (shown.includes(tag as Tag) ? name : []));
  return names.length > 0 ? names : ["regular point"];
}

export function parameterText(value: ParameterValue): string {
  if (typeof value === "object") {
    return `${parameterText(value.re)} ${value.im < 0 ? "−" : "+"} ${parameterText(Math.abs(value.im))}i`;
  }
  return withMinus(String(Number(Number(value).toPrecision(DIGITS + 1))).replace("Infinity", "∞"));
}

/** A coordinate with the digits that a view of this `radius` can tell apart, and at least a few. */
export function coordinateText(value: Coordinate, radius: number, digits = DIGITS): string {
  const size = Math.min(Math.max(1, Math.abs(Number(value))), Number.MAX_VALUE);
  return withMinus(roundTo(value, Math.min(magnitude(size) - digits + 1, magnitude(radius) - 2)));
}

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** A polynomial as it is written by hand, and cut short if it is very long. */
export function shortFormula(formula: string): string {
  const short = formula.length > LONGEST_FORMULA ? `${formula.slice(0, LONGEST_FORMULA)} …` : formula;
  const raised = short.replace(/\^(\d+)/g, (_, digits) =>
    digits.replace(/\d/g, (digit: number) => SUPERSCRIPTS[digit]),
  );
  return withMinus(raised.replace(/(?<=[\d)])\*(?=[a-z(])/g, "").replaceAll("*", "·"));
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return count === 1 ? one : many;
}
