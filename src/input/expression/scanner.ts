import type { ErrorCode, HypertopoError } from "../../support/errors.js";
import type { Budget } from "../budget.js";
import type { Source } from "../source.js";
import { Gap, isCloser, isOpener, type Token, type TokenKind } from "./token.js";
import { toPlainText } from "./unicode.js";

/** What a token costs from here to its value, against a product of two coefficients. */
const STEPS_PER_TOKEN = 12;

/** A position in a text, and the tokens found before it. */
export class Scanner {
  readonly text: string;
  readonly tokens: Token[] = [];
  position = 0;
  gap: Gap = Gap.NONE;
  private depth = 0;
  private readonly origins: readonly number[] | undefined;

  /** `text` is the source's text, perhaps with parts overwritten in place. */
  constructor(
    private readonly source: Source,
    text: string,
    private readonly budget: Budget,
  ) {
    budget.visit(source, 0);
    const plain = toPlainText(text, budget);
    this.text = plain.text;
    this.origins = plain.origins;
  }

  /** Adds a token at the position, and moves on by `length`. */
  emit(kind: TokenKind, length: number, text: string = kind): void {
    const at = this.offset();
    this.budget.visit(this.source, at);
    // A word may yet be split into one token for each letter.
    this.budget.spend(kind === "name" ? STEPS_PER_TOKEN * text.length : STEPS_PER_TOKEN);
    if (isOpener(kind) && ++this.depth > this.budget.limits.nesting) throw this.budget.exceeded("nesting");
    if (isCloser(kind)) this.depth--;
    this.tokens.push({ kind, text, at, gap: this.gap });
    this.position += length;
    this.gap = Gap.NONE;
  }

  skip(length: number, gap: Gap): void {
    this.position += length;
    if (gap > this.gap) this.gap = gap;
  }

  /** What the sticky `pattern` matches `ahead` characters after the position. */
  match(pattern: RegExp, ahead = 0): RegExpExecArray | null {
    pattern.lastIndex = this.position + ahead;
    return pattern.exec(this.text);
  }

  error(code: ErrorCode, cause: string): HypertopoError {
    return this.source.error(code, cause, this.offset());
  }

  private offset(): number {
    return this.origins === undefined ? this.position : this.origins[this.position];
  }
}
