import { type ErrorCode, type ErrorPlace, HypertopoError } from "../support/errors.js";

const LINE_END = /\r\n|[\n\r\u0085\u2028\u2029]/g;
const UNPRINTABLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;

/** A text that a user wrote: a whole input, or the value of one job field. */
export class Source {
  constructor(
    readonly text: string,
    readonly field?: string,
  ) {}

  /** The line and column of `offset`. A field's value gets a line number only if it has several lines. */
  placeOf(offset: number): ErrorPlace {
    let [line, start, end] = [1, 0, this.text.length];
    for (const match of this.text.matchAll(LINE_END)) {
      if (match.index + match[0].length > offset) {
        end = match.index;
        break;
      }
      line++;
      start = match.index + match[0].length;
    }
    const source = this.text.slice(start, end);
    const column = [...source.slice(0, offset - start)].length + 1;
    const isOneLineField = this.field !== undefined && source.length === this.text.length;
    return {
      ...(this.field !== undefined && { field: this.field }),
      ...(!isOneLineField && { line }),
      column,
      source,
    };
  }

  error(code: ErrorCode, cause: string, offset: number): HypertopoError {
    return new HypertopoError(code, cause, this.placeOf(offset));
  }
}

/** `text`, cut short and without control characters, so that it can stand in a one-line message. */
export function excerpt(text: string, longest = 40): string {
  const short = text.length > longest ? `${text.slice(0, longest - 1)}…` : text;
  return short.replace(/[\t\n\r ]+/g, " ").replace(UNPRINTABLE, codePointName);
}

export function quote(text: string): string {
  return `"${excerpt(text)}"`;
}

export function codePointName(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
}

/** Such as "t, s and x". */
export function listOf(words: readonly string[], conjunction = "and"): string {
  return words.length < 2 ? words.join("") : `${words.slice(0, -1).join(", ")} ${conjunction} ${words.at(-1)}`;
}
