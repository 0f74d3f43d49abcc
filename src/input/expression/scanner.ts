import type { ErrorCode, HypertopoError } from "../../errors.js";
import type { Source } from "../source.js";
import { Gap, type Token, type TokenKind } from "./token.js";
import { toPlainText } from "./unicode.js";

/** A position in a text, and the tokens found before it. */
export class Scanner {
  readonly text: string;
  readonly tokens: Token[] = [];
  position = 0;
  gap: Gap = Gap.NONE;
  private readonly origins: readonly number[] | undefined;

  /** `text` is the source's text, perhaps with parts overwritten in place. */
  constructor(
    private readonly source: Source,
    text: string,
  ) {
    const plain = toPlainText(text);
    this.text = plain.text;
    this.origins = plain.origins;
  }

  /** Adds a token at the position, and moves on by `length`. */
  emit(kind: TokenKind, length: number, text: string = kind): void {
    this.tokens.push({ kind, text, at: this.offset(), gap: this.gap });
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
