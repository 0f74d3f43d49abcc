/** The text of one job, one character to a byte, and the line on which it starts. */
export interface Item {
  readonly number: number;
  readonly bytes: string;
  /** Why it is no job. */
  readonly fault?: string;
}

const BYTE_ORDER_MARK = /^\xef\xbb\xbf/;
/** A line that is blank, a comment or the fence of a Markdown block. `%1 =` is a prompt, and `%pi` a number. */
const NO_JOB = /^[ \t]*(?:$|#|\/\/|%(?!\d+ =|pi\b)|\\\\ |```\w*[ \t]*$|~~~\w*[ \t]*$)/;
const BLOCK_COMMENT = /^[ \t]*(?:(\/\*)|\(\*)/;
const STARTS_LIST = /^[ \t]*\[[ \t]*(?:$|\{[ \t]*(?:$|["']|[a-z]{3,} ?:)|"[^"]*=)/;
const STARTS_OBJECT = /^[ \t]*\{[ \t]*(?:$|["'])/;
/** A line that cannot be more of the object before it, which then was cut short. */
const STARTS_ANEW = /^[^\s}\]"']/;

/**
 * Cuts a batch into jobs. A job is a line, or a JSON object over several lines, or an item of a JSON list.
 * No more of an item is held than `maxBytes` and a little.
 */
export class Splitter {
  private items: Item[] = [];
  private commentEnd: string | undefined;
  private isInList = false;
  /** The JSON value in hand. */
  private value: { number: number; bytes: string; depth: number; quote?: string; isEscaped?: boolean } | undefined;
  private isInLineComment = false;

  constructor(private readonly maxBytes: number) {}

  /** Whether the start of a line may be fed before its end has come. That lets a list on one line be of any length. */
  takesPart(start: string): boolean {
    if (this.commentEnd !== undefined || start.length < 100) return false;
    return this.isInList || (this.value === undefined && STARTS_LIST.test(start.replace(BYTE_ORDER_MARK, "")));
  }

  /** The jobs that end in `text`, which is the line `number`, or a part of it if `endsLine` is false. */
  feed(text: string, number: number, endsLine = true): Item[] {
    this.items = [];
    if (this.value !== undefined && !this.isInList && STARTS_ANEW.test(text) && !NO_JOB.test(text)) this.closeValue();
    if (this.isInList || this.value !== undefined) this.scan(text, number);
    else this.readLine(text.replace(BYTE_ORDER_MARK, ""), number);
    if (endsLine) this.endLine();
    return this.items;
  }

  /** What is left at the end of the input, whose last line is `number`. */
  finish(number: number): Item[] {
    this.items = [];
    if (this.value !== undefined) this.closeValue();
    else if (this.isInList) this.items.push({ number, bytes: "", fault: 'the list of jobs is never closed by "]"' });
    else if (this.commentEnd)
      this.items.push({ number, bytes: "", fault: `a comment is never closed by ${this.commentEnd}` });
    return this.items;
  }

  private readLine(line: string, number: number): void {
    const opening = this.commentEnd ? undefined : BLOCK_COMMENT.exec(line);
    const closing = this.commentEnd ?? (opening && (opening[1] ? "*/" : "*)"));
    if (closing) {
      const end = line.indexOf(closing, opening?.[0].length);
      this.commentEnd = end < 0 ? closing : undefined;
      const rest = line.slice(end + 2);
      if (end >= 0 && !NO_JOB.test(rest)) this.items.push({ number, bytes: opening ? line : rest });
    } else if (STARTS_LIST.test(line)) {
      this.isInList = true;
      this.scan(line.slice(line.indexOf("[") + 1), number);
    } else if (STARTS_OBJECT.test(line) && !/\}[ \t,;]*(?:(?:#|\/\/).*)?$/.test(line.slice(-400)))
      this.scan(line, number);
    else if (!NO_JOB.test(line)) this.items.push({ number, bytes: line });
  }

  private scan(text: string, number: number): void {
    for (let i = 0; i < text.length && !this.isInLineComment; i++) {
      const character = text[i];
      if (!this.value?.quote && (character === "#" || text.startsWith("//", i))) this.isInLineComment = true;
      else if (this.value !== undefined) this.extendValue(character);
      else if (character === "]" && this.isInList) this.isInList = false;
      else if (!" \t,;".includes(character)) {
        this.value = { number, bytes: "", depth: 0 };
        this.extendValue(character);
      }
    }
  }

  private extendValue(character: string): void {
    const value = this.value as NonNullable<typeof this.value>;
    if (value.bytes.length <= this.maxBytes) value.bytes += character;
    if (value.isEscaped) value.isEscaped = false;
    else if (value.quote !== undefined) {
      value.isEscaped = character === "\\";
      if (character === value.quote) value.quote = undefined;
    } else if (character === '"' || character === "'") value.quote = character;
    else if (character === "{" || character === "[") value.depth++;
    else if (character === "}" || character === "]") value.depth--;
    // A bare word, which is no job, may run into the end of the list.
    if (value.depth < 0) this.isInList = false;
    if (value.depth <= 0 && value.quote === undefined && /["'}\],]/.test(character)) this.closeValue();
  }

  private endLine(): void {
    this.isInLineComment = false;
    if (this.value === undefined) return;
    if (this.value.depth === 0) this.closeValue();
    else
      this.value = {
        ...this.value,
        quote: undefined,
        bytes: this.value.bytes + (this.value.bytes.length <= this.maxBytes ? "\n" : ""),
      };
  }

  private closeValue(): void {
    const { number, bytes } = this.value as NonNullable<typeof this.value>;
    this.value = undefined;
    // A text without "=" may be one coordinate of a map, and not a curve.
    const equation = /^"([^"]*=[^"]*)"$/
      .exec(bytes)?.[1]
      .replace(/\\([\\n/])/g, (_, escaped) => (escaped === "n" ? "\n" : escaped));
    if (bytes[0] === "{" || equation !== undefined) this.items.push({ number, bytes: equation ?? bytes });
    else
      this.items.push({
        number,
        bytes: "",
        fault: "an item of a list of jobs must be an object, or an equation in quotes",
      });
  }
}
