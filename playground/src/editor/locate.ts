import type { ErrorPlace } from "../../../src/index.js";
import { fieldOffsets, looksLikeJson } from "../../../src/internal.js";

/** Offsets in a text, the second past the last character. */
export type Stretch = readonly [start: number, end: number];

const LINE_END = /\r\n|[\n\r\u0085\u2028\u2029]/g;

/** The offset of a line and a column, where columns count code points. */
function offsetOf(text: string, line: number, column: number): number {
  const previous = [...text.matchAll(LINE_END)][line - 2];
  const start = previous ? previous.index + previous[0].length : 0;
  return start + [...text.slice(start, start + 2 * column)].slice(0, column - 1).join("").length;
}

/** The field name, word, number or character at `offset`. It is empty at the end of a line. */
function wordAt(text: string, offset: number): Stretch {
  const [word = ""] = /^("\w+"|\d[\d.]*|[\\\p{L}][\p{L}\d_]*|.)/u.exec(text.slice(offset, offset + 200)) ?? [];
  return [offset, offset + word.length];
}

/** Where a formula stands in a JSON job: in quotes, after the name of its field. */
function findInJson(text: string, field: string, formula = ""): { name?: number; formula?: number } {
  try {
    const name = fieldOffsets(text).get(field.replace(/\[.*/, ""));
    const quoted = ['"', "'"].map((quote) => text.indexOf(quote + formula + quote, (name ?? 0) + 1));
    return { name, formula: formula === "" ? undefined : quoted.map((start) => start + 1).find((start) => start > 0) };
  } catch {
    return {};
  }
}

/** The part of what was typed that an error is about, if it has a place there. */
export function locate(text: string, { field, line, column = 1, source }: ErrorPlace): Stretch | undefined {
  const isInText = line !== undefined && (field === undefined || text.split(LINE_END)[line - 1] === source);
  if (isInText) return wordAt(text, offsetOf(text, line, column));
  if (field === undefined || !looksLikeJson(text)) return undefined;

  // The column counts within the field's own formula.
  const { name, formula } = findInJson(text, field, source);
  if (formula !== undefined) return wordAt(text, formula + offsetOf(source ?? "", 1, column));
  return name === undefined ? undefined : wordAt(text, name);
}
