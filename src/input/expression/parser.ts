import type { HypertopoError } from "../../support/errors.js";
import type { Budget } from "../budget.js";
import { quote, type Source } from "../source.js";
import {
  ambiguous,
  checkDivisionOfPower,
  checkProductWithoutSign,
  decimalComma,
  doubtfulComma,
  isCommaInDigits,
} from "./ambiguities.js";
import { type Cursor, readApplication } from "./application.js";
import { applyBuiltIn, isBuiltIn } from "./built-ins.js";
import type { Dialect } from "./dialect.js";
import { functionNamed, isFunctionName, isPi } from "./functions.js";
import { readRoot } from "./radical.js";
import {
  callNode,
  degreesNode,
  hasRoot,
  type Node,
  nameNode,
  namesIn,
  numberNode,
  powerNode,
  quotientNode,
  type RelationNode,
} from "./syntax.js";
import {
  CLOSER,
  Gap,
  isCloser,
  isOpener,
  isRelation,
  isSign,
  type Opener,
  type Sign,
  startsOperand,
  type Token,
} from "./token.js";

/** What the rest of a text says about how to read one of its formulas. */
export interface Context extends Dialect {
  /** Names that take arguments. */
  readonly functions?: ReadonlySet<string>;
  /** Names of several letters that stand for a value, so that a bracket after one starts a factor. */
  readonly values?: ReadonlySet<string>;
}

/** Parses `tokens` from `start` on as one formula, relation or list. The last token has the kind `end`. */
export function parse(tokens: readonly Token[], source: Source, budget: Budget, context: Context, start = 0): Node {
  return new Parser(tokens, source, budget, context, start).whole();
}

/** Recursive descent, from the loosest binding to the tightest: relation, sum, product, power, atom. */
class Parser implements Cursor {
  private token: Token;
  private depth = 0;
  /** Whether what was read last is a power that no brackets enclose. */
  private endsInPower = false;

  constructor(
    private readonly tokens: readonly Token[],
    readonly source: Source,
    private readonly budget: Budget,
    private readonly context: Context,
    private index: number,
  ) {
    this.token = tokens[index];
  }

  whole(): Node {
    const node = this.relation();
    if (this.token.kind === ";" && this.tokens[this.index + 1].kind === "end") this.take();
    if (this.token.kind !== "end") throw this.unexpected();
    return node;
  }

  peek(ahead = 0): Token {
    return ahead === 0 ? this.token : this.tokens[Math.min(this.index + ahead, this.tokens.length - 1)];
  }

  take(): Token {
    const taken = this.token;
    if (taken.kind !== "end") this.token = this.tokens[++this.index];
    return taken;
  }

  private descend(): void {
    if (++this.depth <= this.budget.limits.nesting) return;
    this.budget.visit(this.source, this.token.at);
    throw this.budget.exceeded("nesting");
  }

  private syntaxError(cause: string, at = this.token.at): HypertopoError {
    return this.source.error("syntax", cause, at);
  }

  private unexpected(): HypertopoError {
    const { kind, text } = this.token;
    if (isCommaInDigits(this.tokens, this.index)) return decimalComma(this.source, this.tokens, this.index);
    return this.syntaxError(isCloser(kind) ? `the bracket "${kind}" was never opened` : `unexpected ${quote(text)}`);
  }

  private missingOperand(): HypertopoError {
    const before = this.tokens[this.index - 1];
    if (before === undefined && this.token.kind === "end") return this.syntaxError("the formula is empty");
    const place = before === undefined ? "" : ` after ${quote(before.text)}`;
    const found = this.token.kind === "end" ? "the formula ends" : `found ${quote(this.token.text)}`;
    return this.syntaxError(`expected a number, a name or a bracket${place}, but ${found}`);
  }

  private relation(): Node {
    const first = this.sum();
    const operands = [first];
    const operators: RelationNode["operators"][number][] = [];
    const places: number[] = [];
    for (let { kind } = this.token; isRelation(kind) || kind === ".."; { kind } = this.token) {
      places.push(this.take().at);
      operators.push(kind);
      operands.push(this.sum());
    }
    return operators.length === 0 ? first : { type: "relation", at: first.at, operands, operators, places };
  }

  private signed(readOperand: () => Node): [Sign, Node] {
    const { kind, gap, text, at } = this.take();
    // With a space on each side, `+-` is a sign of its own whatever follows.
    const isDouble = kind === "+-" && gap !== Gap.NONE && this.token.gap !== Gap.NONE;
    const operand = readOperand();
    if ((isDouble || text === "-+") && !hasRoot(operand))
      throw ambiguous(this.source, at, text, "-", "± for both signs");
    return [isDouble ? "±" : (kind as Sign), operand];
  }

  private sum(): Node {
    const { at } = this.token;
    const [firstSign, first] = isSign(this.token.kind)
      ? this.signed(() => this.product())
      : ["+" as const, this.product()];
    if (firstSign === "+" && !isSign(this.token.kind)) return first;
    const operands = [first];
    const signs = [firstSign];
    while (isSign(this.token.kind)) {
      const [sign, term] = this.signed(() => this.product());
      signs.push(sign);
      operands.push(term);
    }
    return { type: "sum", at, operands, signs };
  }

  private continuesProduct(): boolean {
    const { kind } = this.token;
    return kind === "*" || kind === "/" || startsOperand(kind);
  }

  private product(): Node {
    const first = this.signedPower();
    if (!this.continuesProduct()) return first;
    const operands = [first];
    const divides = [false];
    while (this.continuesProduct()) {
      const { kind } = this.token;
      if (kind === "*" || kind === "/") {
        this.take();
        operands.push(this.signedPower());
        if (kind === "/" && this.tokens[this.index - 3].kind === "number") checkDivisionOfPower(operands, this.source);
      } else operands.push(this.factorWithoutSign(operands, divides[divides.length - 1]));
      divides.push(kind === "/");
    }
    return { type: "product", at: first.at, operands, divides };
  }

  /** The factor after `operands` when no `*` stands between them, unless that may mean something else. */
  private factorWithoutSign(operands: readonly Node[], followsDivisor: boolean): Node {
    const [before, first] = [this.tokens[this.index - 1], this.token];
    const factor = this.power();
    checkProductWithoutSign({ operands, followsDivisor, before, first, factor }, this.source, this.context);
    return factor;
  }

  private signedPower(): Node {
    const { kind, at } = this.token;
    if (!isSign(kind)) return this.power();
    this.descend();
    const [sign, operand] = this.signed(() => this.signedPower());
    this.depth--;
    return { type: "sum", at, operands: [operand], signs: [sign] };
  }

  private power(): Node {
    let base = this.atom();
    if (this.token.kind === "°") base = this.inDegrees(base);
    this.endsInPower = false;
    if (this.token.kind !== "^") return base;
    this.take();
    this.descend();
    const node = powerNode(base, this.signedPower(), base.at);
    this.depth--;
    // A constant named e is far more often an eccentricity, but that has no variable in its exponent.
    const isExponential =
      base.type === "name" && base.name === "e" && !this.context.values?.has("e") && namesIn(node.operands[1]).size > 0;
    if (isExponential) return callNode("exp", [node.operands[1]], base.at);
    const isTower = this.endsInPower;
    this.endsInPower = true;
    return isTower ? { ...node, isTower } : node;
  }

  private inDegrees(angle: Node): Node {
    this.take();
    return degreesNode(angle);
  }

  atom(): Node {
    const { kind, text, at } = this.token;
    if (!startsOperand(kind)) throw this.missingOperand();
    if (isOpener(kind)) return this.group(kind);
    const token = this.take();
    if (kind === "number") return numberNode(text, at);
    if (kind === "name") return this.nameOrCall(token);
    this.descend();
    const node = kind === "frac" ? quotientNode(this.argument(), this.argument(), at) : readRoot(this, token);
    this.depth--;
    return node;
  }

  private nameOrCall(token: Token): Node {
    const { text: name, at } = token;
    const { kind } = this.token;
    const hasBracket = kind === "(" || kind === "[";
    if (this.context.functions?.has(name)) {
      return hasBracket ? { type: "call", at, name, operands: this.items(kind) } : nameNode(name, at);
    }
    if (name.length === 1 && name !== "S") return nameNode(name, at);
    if (this.context.values?.has(name)) return nameNode(name, at);
    if (isPi(name)) return callNode("pi", [], at);
    if (functionNamed(name) !== undefined) return this.application(token);
    if (hasBracket && isBuiltIn(name, this.tokens, this.index)) {
      return applyBuiltIn({ type: "call", at, name, operands: this.items(kind) }, this.source);
    }
    if (isFunctionName(name) || (hasBracket && /^[A-Za-z_]{3,}/.test(name))) {
      const cause = `unknown function ${quote(name)}: known are sqrt, abs, exp, and the circular and hyperbolic ones`;
      throw this.source.error("unknown-name", cause, at);
    }
    return nameNode(name, at);
  }

  private application(token: Token): Node {
    const [letter, rest] = [token.text[0], token.text.slice(1)];
    if (this.context.values?.has(letter) && functionNamed(rest) !== undefined) {
      throw ambiguous(this.source, token.at, token.text, `${letter}*${rest}`, `arc${rest}, which is not algebraic`);
    }
    this.descend();
    const node = readApplication(this, token);
    this.depth--;
    return node;
  }

  /** An argument of a LaTeX command. Without braces it is one character, as in `\frac12`. */
  argument(): Node {
    const { kind, text, at } = this.token;
    if (kind === "name" && text.length === 1) return nameNode(this.take().text, at);
    if (kind !== "number" || !/^\d\d+$/.test(text)) return this.atom();
    this.token = { kind, text: text.slice(1), at: at + 1, gap: Gap.NONE };
    return numberNode(text[0], at);
  }

  /** One item in square brackets stays a list, which has the value of that item. */
  private group(opener: Opener): Node {
    const { at } = this.token;
    const operands = this.items(opener, true);
    return operands.length !== 1 || opener === "[" ? { type: "list", at, operands, opener } : operands[0];
  }

  /** The items between the bracket `opener`, which is the next token, and its partner. */
  private items(opener: Opener, isGroup = false): Node[] {
    this.descend();
    const { at } = this.take();
    const items: Node[] = [];
    const separators: number[] = [];
    while (!isCloser(this.token.kind) && this.token.kind !== "end") {
      let item = this.relation();
      if (this.token.kind === "over") item = quotientNode(item, this.after(), item.at);
      items.push(item);
      if (this.token.kind !== "," && this.token.kind !== ";") break;
      separators.push(this.index);
      this.take();
    }
    if (this.token.kind === "end") throw this.syntaxError(`the bracket "${opener}" is never closed`, at);
    if (!isCloser(this.token.kind)) throw this.unexpected();
    if (this.token.kind !== CLOSER[opener]) {
      throw this.syntaxError(`the bracket "${opener}" is closed by "${this.token.kind}"`);
    }
    this.take();
    this.depth--;
    if (separators.length === 0 || !isGroup) return items;
    const isOperand = this.continuesProduct() || this.tokens[this.index].kind === "^";
    const comma = doubtfulComma(this.tokens, separators, items, isOperand);
    if (comma !== undefined) throw decimalComma(this.source, this.tokens, comma);
    return items;
  }

  private after(): Node {
    this.take();
    return this.sum();
  }
}
