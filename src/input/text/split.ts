import type { Budget } from "../budget.js";
import { decimalComma, isCommaInDigits } from "../expression/ambiguities.js";
import { endsOperand, Gap, isOpener, isRelation, isSign, startsOperand, type Token } from "../expression/token.js";
import type { Source } from "../source.js";
import { matchBrackets } from "./brackets.js";
import { headAt, isCoordinate } from "./head.js";

/** The tokens from `start` up to `end`, and whether a relation such as `=` stands among them outside brackets. */
interface Span {
  readonly start: number;
  end: number;
  hasRelation: boolean;
}

/** Cuts a text's tokens into those of its statements. Each list ends with a token of the kind `end`. */
export function splitIntoStatements(tokens: readonly Token[], source: Source, budget: Budget): Token[][] {
  return new Splitter(tokens, source, budget).statementsIn(0, tokens.length - 1);
}

class Splitter {
  private readonly partners: Int32Array;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly source: Source,
    private readonly budget: Budget,
  ) {
    this.partners = matchBrackets(tokens, source);
  }

  statementsIn(start: number, end: number): Token[][] {
    const spans = this.joinLines(this.segmentsIn(start, end));
    return spans.flatMap((span, i) => {
      if (i > 0) this.refuseDecimalComma(spans[i - 1], span);
      const system = this.systemIn(span);
      if (system !== undefined) return this.statementsIn(system + 1, span.end - 1);
      if (this.isLabel(span)) return [];
      const last = this.tokens[span.end - 1];
      const terminator: Token = { kind: "end", text: "", at: last.at + last.text.length, gap: Gap.NONE };
      return [[...this.tokens.slice(span.start, span.end), terminator]];
    });
  }

  /** Cuts at every separator outside brackets, and at every place where a new statement may start. */
  private segmentsIn(start: number, end: number): Span[] {
    const segments: Span[] = [];
    let segment: Span | undefined;
    for (let i = start; i < end; i = this.partners[i] + 1) {
      const { kind, at } = this.tokens[i];
      if (kind === "," || kind === ";" || kind === ":") {
        segment = undefined;
        continue;
      }
      if (segment === undefined || this.mayStartStatement(i)) {
        this.budget.visit(this.source, at);
        this.budget.spend(100);
        segment = { start: i, end: i, hasRelation: false };
        segments.push(segment);
      }
      segment.end = this.partners[i] + 1;
      segment.hasRelation ||= isRelation(kind);
    }
    return segments;
  }

  private mayStartStatement(index: number): boolean {
    const { kind, gap, text } = this.tokens[index];
    if (gap === Gap.NONE || !endsOperand(this.tokens[index - 1].kind)) return false;
    if (gap >= Gap.WIDE) return startsOperand(kind) || isSign(kind);
    return kind === "name" && isCoordinate(text) && headAt(this.tokens, index) !== undefined;
  }

  private joinLines(segments: readonly Span[]): Span[] {
    const spans: Span[] = [];
    for (const segment of segments) {
      const current = spans.at(-1);
      if (current?.end === segment.start && this.continues(current, segment)) {
        current.end = segment.end;
        current.hasRelation ||= segment.hasRelation;
      } else spans.push(segment);
    }
    return spans;
  }

  /** Whether `next`, with no separator before it, is more of the statement `current`. */
  private continues(current: Span, next: Span): boolean {
    const { kind, gap, at } = this.tokens[next.start];
    if (current.hasRelation && next.hasRelation) {
      // In `g = s^2 - x y = 0`, one space does not end the statement.
      const name = gap < Gap.WIDE ? headAt(this.tokens, current.start)?.name.text : undefined;
      return name !== undefined && !isCoordinate(name);
    }
    if (isSign(kind)) {
      const mayBeNegation = kind === "-" && gap === Gap.LINE && this.tokens[next.start + 1].gap === Gap.NONE;
      if (!mayBeNegation || current.hasRelation) return true;
      const cause = 'this "-" is ambiguous: end the line before with ";" for a new equation, or with "-" to go on';
      throw this.source.error("ambiguous", cause, at);
    }
    if (this.systemIn(next) !== undefined) return false;
    if (gap === Gap.LINE || this.isList(next) || this.isList(current)) return false;
    return gap !== Gap.ROW || current.hasRelation;
  }

  private isGroup(start: number, end: number): boolean {
    return isOpener(this.tokens[start].kind) && this.partners[start] === end - 1;
  }

  private holds(opener: number, test: (token: Token) => boolean): boolean {
    for (let i = opener + 1; i < this.partners[opener]; i = this.partners[i] + 1) if (test(this.tokens[i])) return true;
    return false;
  }

  private isList({ start, end }: Span): boolean {
    return this.isGroup(start, end) && this.holds(start, ({ kind }) => kind === ",");
  }

  /** The opening bracket, if `span` is a system such as `{a = b, c = d}`, perhaps with a name. */
  private systemIn({ start, end }: Span): number | undefined {
    const head = headAt(this.tokens, start);
    const opener = head === undefined || isCoordinate(head.name.text) ? start : head.end;
    for (let depth = 0; this.isGroup(opener + depth, end - depth); depth++) {
      if (this.holds(opener + depth, ({ kind }) => isRelation(kind))) return opener;
    }
    return undefined;
  }

  /** A name before a colon, as in `C: y^2 = x`. */
  private isLabel({ start, end }: Span): boolean {
    return this.tokens[end].kind === ":" && end === start + 1 && this.tokens[start].kind === "name";
  }

  /** A comma between digits separates two equations, or two bare formulas after an exponent, and nothing else. */
  private refuseDecimalComma(before: Span, after: Span): void {
    if (after.start !== before.end + 1 || !isCommaInDigits(this.tokens, before.end)) return;
    const followsExponent = this.tokens[before.end - 2]?.kind === "^";
    // Cut at its comma, `g = x^2 - 1,5y = 0` would look like two equations.
    const name = headAt(this.tokens, before.start)?.name.text;
    const isNamed = name !== undefined && !isCoordinate(name);
    if (before.hasRelation === after.hasRelation && ((before.hasRelation && !isNamed) || followsExponent)) return;
    throw decimalComma(this.source, this.tokens, before.end);
  }
}
