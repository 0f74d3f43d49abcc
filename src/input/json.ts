import type { HypertopoError } from "../support/errors.js";
import { Budget } from "./budget.js";
import { ambiguous } from "./expression/ambiguities.js";
import { excerpt, quote, Source } from "./source.js";

/** White space, a line comment, or the fence of a code block in Markdown. */
const BLANK = /[\s\u200b]+|```\w*|(?:\/\/|#)[^\r\n]*/y;
const NUMBER = /[-+−]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?(?:\/\d+)?/y;
const WORD = /[A-Za-z_$][\w$]*/y;
const WORDS = new Map<string, unknown>([
  ["null", null],
  ["None", null],
  ["true", true],
  ["false", false],
]);
const ESCAPES: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t", b: "\b", f: "\f" };
/** With one backslash, JSON would turn the first letter of these into a control character. */
const LATEX_COMMAND = /\\(?:t?frac|right|times|bf|begin|bigl?|rm|text)\b/y;

/** For each opening quote, the characters at which its string may end or needs a closer look. */
const STRING_STOPS: Readonly<Record<string, RegExp>> = {
  '"': /["\\\r\n]/g,
  "'": /['\\\r\n]/g,
  "“": /[“”\\\r\n]/g,
  "„": /[“”\\\r\n]/g,
  "”": /[”\\\r\n]/g,
  "‘": /[’\\\r\n]/g,
};

export interface JsonDocument {
  readonly value: unknown;
  /** Where each field's name first stands in the text. */
  readonly offsets: ReadonlyMap<string, number>;
}

/** The offset of the first character from `start` on that is not white space or part of a comment. */
function skipBlanks(text: string, start: number): number {
  for (let position = start; ; ) {
    BLANK.lastIndex = position;
    const commentEnd = text.startsWith("/*", position) ? text.indexOf("*/", position + 2) : -1;
    if (commentEnd >= 0) position = commentEnd + 2;
    else if (BLANK.test(text)) position = BLANK.lastIndex;
    else return position;
  }
}

/** Whether `text` starts like an object with a field, or a list of such, and not like a formula in braces. */
export function looksLikeJson(text: string): boolean {
  let position = skipBlanks(text, 0);
  if (text[position] === "[") position = skipBlanks(text, position + 1);
  if (text[position] !== "{") return false;
  position = skipBlanks(text, position + 1);
  const next = text.slice(position, position + 40);
  return next === "" || next[0] in STRING_STOPS || /^(\}\s*$|[a-z]{3,}\s*:(?!=))/.test(next);
}

/**
 * Reads one JSON value. A number that a double would change stays a string. It also takes what JavaScript and Python
 * print and what editors leave behind: comments, single or curly quotes, bare field names and trailing commas.
 * `JSON.parse` can do none of this, and does not say where a fault is in the same way on all engines.
 */
export function readJson(source: Source, budget: Budget): JsonDocument {
  const reader = new JsonReader(source, budget);
  return { value: reader.whole(), offsets: reader.offsets };
}

class JsonReader {
  readonly offsets = new Map<string, number>();
  private readonly text: string;
  private position = 0;

  constructor(
    private readonly source: Source,
    private readonly budget: Budget,
  ) {
    this.text = source.text;
  }

  whole(): unknown {
    const start = skipBlanks(this.text, 0);
    let value = this.value(0);
    if (Array.isArray(value) && value.length === 1) value = value[0];
    const advice = 'only one job can be read here; "hypertopo batch" takes one a line';
    if (Array.isArray(value)) throw this.source.error("invalid-job", `this is a list of jobs, but ${advice}`, start);
    if (this.peek() === "," || this.peek() === ";") this.position++;
    if (this.peek() === "{")
      throw this.source.error("invalid-job", `a second job starts, but ${advice}`, this.position);
    if (this.peek() !== undefined) throw this.expected("nothing after the job");
    return value;
  }

  private peek(): string | undefined {
    this.position = skipBlanks(this.text, this.position);
    return this.text[this.position];
  }

  private take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position;
    const found = pattern.exec(this.text)?.[0];
    this.position += found?.length ?? 0;
    return found;
  }

  private expected(what: string): HypertopoError {
    const next = this.peek();
    const found = next === undefined ? "the text ends" : `found ${next === '"' ? "a string" : quote(next)}`;
    const at = next === undefined ? this.text.trimEnd().length : this.position;
    return this.source.error("syntax", `invalid JSON: expected ${what}, but ${found}`, at);
  }

  private value(depth: number): unknown {
    const next = this.peek() ?? "";
    const start = this.position;
    if (depth > this.budget.limits.nesting) {
      this.budget.visit(this.source, start);
      throw this.budget.exceeded("nesting");
    }
    if (next === "{") return this.object(depth + 1);
    if (next === "[" || next === "(") return this.list(next === "[" ? "]" : ")", depth + 1);
    if (next in STRING_STOPS) return this.string();
    const number = this.take(NUMBER);
    if (number !== undefined) return `${Number(number)}` === number ? Number(number) : number;
    const word = this.take(WORD) ?? "";
    if (WORDS.has(word)) return WORDS.get(word);
    if (word === "") throw this.expected("a value");
    throw this.source.error(
      "syntax",
      `invalid JSON: ${quote(word)} is no finite number, and a formula needs quotes`,
      start,
    );
  }

  /** Moves past the comma after an item, if there is one, or stays before the `closer`. */
  private endItem(closer: string): void {
    if (this.peek() === ",") this.position++;
    else if (this.peek() !== closer) throw this.expected(`"," or "${closer}"`);
  }

  private list(closer: string, depth: number): unknown[] {
    const items: unknown[] = [];
    for (this.position++; this.peek() !== closer; this.endItem(closer)) items.push(this.value(depth));
    this.position++;
    return items;
  }

  private object(depth: number): Record<string, unknown> {
    const fields = new Map<string, unknown>();
    for (this.position++; this.peek() !== "}"; this.endItem("}")) {
      const start = this.position;
      const key = this.text[start] in STRING_STOPS ? this.string() : this.take(WORD);
      if (key === undefined) throw this.missingKey();
      if (fields.has(key)) throw this.source.error("ambiguous", `the field ${quote(key)} is given twice`, start);
      if (!this.offsets.has(key)) this.offsets.set(key, start);
      if (this.peek() !== ":") throw this.expected(`":" after the field's name`);
      this.position++;
      fields.set(key, this.value(depth));
    }
    this.position++;
    return Object.fromEntries(fields);
  }

  private missingKey(): HypertopoError {
    const comma = this.position - 1;
    const before = /\d{1,20}$/.exec(this.text.slice(Math.max(0, comma - 20), comma))?.[0];
    const after = this.text[comma] === "," ? this.take(/\d{1,20}/y) : undefined;
    if (before !== undefined && after !== undefined) {
      return ambiguous(
        this.source,
        comma,
        `${before},${after}`,
        `${before}.${after} for a decimal`,
        "a list in brackets",
      );
    }
    this.position = comma + 1;
    return this.expected(`a field's name or "}"`);
  }

  private string(): string {
    const start = this.position++;
    const stops = STRING_STOPS[this.text[start]];
    let value = "";
    for (;;) {
      stops.lastIndex = this.position;
      const stop = stops.exec(this.text);
      if (stop === null || stop[0] === "\n" || stop[0] === "\r") {
        throw this.source.error("syntax", "invalid JSON: this string is not closed on its line", start);
      }
      value += this.text.slice(this.position, stop.index);
      this.position = stop.index;
      if (stop[0] !== "\\") break;
      value += this.escape();
    }
    this.position++;
    return value;
  }

  private escape(): string {
    const start = this.position;
    const unicode = this.take(/\\u[\da-fA-F]{4}/y);
    if (unicode !== undefined) return String.fromCharCode(Number.parseInt(unicode.slice(2), 16));
    const simple = this.take(LATEX_COMMAND) === undefined ? this.take(/\\["'\\/nrtbf]/y) : undefined;
    if (simple !== undefined) return ESCAPES[simple[1]] ?? simple[1];
    this.position = start;
    const command = excerpt(this.take(/\\(?:[A-Za-z]+|.?)/y) as string);
    throw this.source.error("syntax", `invalid JSON: a backslash in a string is doubled, as in \\${command}`, start);
  }
}

/** Where the name of each field stands in a JSON job. */
export function fieldOffsets(text: string): ReadonlyMap<string, number> {
  return readJson(new Source(text), new Budget()).offsets;
}
