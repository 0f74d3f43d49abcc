import type { Job } from "../../../src/index.js";

function valueText(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(valueText).join(", ")}]`;
  if (typeof value === "object" && value !== null) {
    const fields = Object.entries(value).filter(([, entry]) => entry !== undefined);
    return `{${fields.map(([field, entry]) => `${JSON.stringify(field)}: ${valueText(entry)}`).join(", ")}}`;
  }
  return typeof value === "bigint" ? String(value) : JSON.stringify(value);
}

const LINE_LENGTH = 38;

/** A job as JSON, with a field on each line, and a long list with an item on each. */
export function jobAsJson(job: Job): string {
  const lines = Object.entries(job)
    .filter(([, value]) => value !== undefined)
    .map(([field, value]) => {
      const line = `  "${field}": ${valueText(value)}`;
      if (line.length <= LINE_LENGTH || !Array.isArray(value)) return line;
      return `  "${field}": [\n${value.map((item) => `    ${valueText(item)}`).join(",\n")}\n  ]`;
    });
  return `{\n${lines.join(",\n")}\n}`;
}

/** A number for a job: a double if that means the same, and otherwise the decimal string. */
export function asExpression(decimal: string): string | number {
  return String(Number(decimal)) === decimal ? Number(decimal) : decimal;
}

const LETTERS = ["x", "y", "z"];

/** A surface as one at the origin and a shift, so that sliding it twice does not nest its brackets. */
export interface ShiftedSurface {
  readonly equation: string;
  /** Decimal strings. */
  readonly shift: readonly string[];
}

/** Takes out the shift that all of the x, all of the y or all of the z in a printed equation have in common. */
export function splitShift(printed: string): ShiftedSurface {
  let equation = printed;
  const shift = LETTERS.map((letter) => {
    const use = new RegExp(String.raw`(?<!\w)\(${letter} ([+-]) ([\d.]+(?:e[+-]?\d{1,3})?)\)|\b${letter}\b`, "g");
    const shifts = [...equation.matchAll(use)].map(([, sign, size]) => (size ? (sign === "+" ? "-" : "") + size : "0"));
    if (new Set(shifts).size !== 1) return "0";
    equation = equation.replace(use, letter);
    return shifts[0];
  });
  return { equation, shift };
}

export function joinShift({ equation, shift }: ShiftedSurface): string {
  return equation.replace(/\b[xyz]\b/g, (letter) => {
    const by = shift[LETTERS.indexOf(letter)];
    if (Number(by) === 0) return letter;
    return by.startsWith("-") ? `(${letter} + ${by.slice(1)})` : `(${letter} - ${by})`;
  });
}
