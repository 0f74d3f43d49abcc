import type { HypertopoError } from "../support/errors.js";

/** How many characters of a long line are shown on each side of the caret. */
const REACH = 48;

const WITHOUT_WIDTH = /[\p{Cf}\p{Mn}\p{Me}]/u;
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/u;
const DOUBLE_WIDTH = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uff01-\uff60]|\p{Emoji_Presentation}/u;

function printable(character: string): string {
  if (character === "\t") return " ";
  if (WITHOUT_WIDTH.test(character)) return "";
  return UNPRINTABLE.test(character) ? "\ufffd" : character;
}

function widthOf(text: string): number {
  return [...text].reduce((width, character) => width + (DOUBLE_WIDTH.test(character) ? 2 : 1), 0);
}

/** The error's message and, if it has a place, two more lines: the input's line, and a caret under the fault. */
export function errorWithCaret(error: Pick<HypertopoError, "message" | "place">): string {
  const { source, column } = error.place;
  if (source === undefined || column === undefined || source.trim() === "") return error.message;
  const characters = [...source];
  const start = Math.max(0, Math.min(column - 1 - REACH, characters.length - 2 * REACH));
  const end = start + 2 * REACH + 1;
  const part = (from: number, to: number): string => characters.slice(from, to).map(printable).join("");
  const before = (start > 0 ? "…" : "") + part(start, column - 1);
  const after = part(column - 1, end) + (end < characters.length ? "…" : "");
  return `${error.message}\n  ${before}${after}\n  ${" ".repeat(widthOf(before))}^`;
}
