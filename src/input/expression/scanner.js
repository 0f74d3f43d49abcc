import { Gap, isCloser, isOpener } from "./token.js";
import { toPlainText } from "./unicode.js";

/** What a token costs from here to its value, against a product of two coefficients. */
const STEPS_PER_TOKEN = 12;
/** A position in a text, and the tokens found before it. */
export class Scanner {
  /** `text` is the source's text, perhaps with parts overwritten in place. */
  constructor(source, text, budget) {
    this.source = source;
    this.budget = budget;
    this.tokens = [];
    this.position = 0;
    this.gap = Gap.NONE;
    this.depth = 0;
    budget.visit(source, 0);
    const plain = toPlainText(text, budget);
    this.text = plain.text;
    this.origins = plain.origins;
  }
  /** Adds a token at the position, and moves on by `length`. */
  emit(kind, length, text = kind) {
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
  skip(length, gap) {
    this.position += length;
    if (gap > this.gap) this.gap = gap;
  }
  /** What the sticky `pattern` matches `ahead` characters after the position. */
  match(pattern, ahead = 0) {
    pattern.lastIndex = this.position + ahead;
    return pattern.exec(this.text);
  }
  error(code, cause) {
    return this.source.error(code, cause, this.offset());
  }
  offset() {
    return this.origins === undefined ? this.position : this.origins[this.position];
  }
}
