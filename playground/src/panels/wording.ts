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

type Point = readonly Coordinate[];

/** The digits of a vertex that are proved, wherever it lies. */
const PROVED_DIGITS = 12;

/** Each point in few digits, or in as many as tell it from the others. */
export function distinctTexts(points: readonly Point[]): Map<Point, string> {
  const texts = new Map<Point, string>();
  let crowded = points;
  for (let digits = 4; digits <= PROVED_DIGITS && crowded.length > 0; digits++) {
    const counts = new Map<string | undefined, number>();
    for (const point of crowded) {
      const text = `(${point.map((value) => coordinateText(value, 1, digits)).join(", ")})`;
      texts.set(point, text);
      counts.set(text, (counts.get(text) ?? 0) + 1);
    }
    crowded = crowded.filter((point) => counts.get(texts.get(point)) !== 1);
  }
  return texts;
}

/** A whole number of more than ten digits, to five of them. */
function scientific(digits: string): string {
  const mantissa = Number(`0.${digits.slice(0, 20)}`) * 10;
  return `${Number(mantissa.toPrecision(5))}×10^${digits.length - 1}`;
}

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** A polynomial as it is written by hand, and cut short if it is very long. */
export function shortFormula(formula: string): string {
  const rounded = formula.replace(
    /(?<![\d.])\d{11,}(?![\d.e])(\*?)/g,
    (whole, star) => scientific(whole.replace("*", "")) + (star && " "),
  );
  const short = rounded.length > LONGEST_FORMULA ? `${rounded.slice(0, LONGEST_FORMULA)} …` : rounded;
  const raised = short.replace(/\^(\d+)/g, (_, digits) =>
    digits.replace(/\d/g, (digit: number) => SUPERSCRIPTS[digit]),
  );
  return withMinus(raised.replace(/(?<=[\d)])\*(?=[a-z(])/g, "").replaceAll("*", "·"));
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return count === 1 ? one : many;
}
