import { quote } from "../source.js";
import type { Scanner } from "./scanner.js";
import { Gap, type TokenKind } from "./token.js";
import { standardName } from "./words.js";

function table<T>(entries: readonly [string, T][]): Map<string, T> {
  return new Map(entries.flatMap(([names, value]) => names.split(" ").map((name) => [name, value] as const)));
}

const SYMBOLS = table<TokenKind>([
  ["frac dfrac tfrac cfrac nicefrac sfrac", "frac"],
  ["over", "over"],
  ["sqrt", "sqrt"],
  ["surd", "√"],
  ["degree textdegree [Degree]", "°"],
  ["vert lvert rvert", "|"],
  ["cdot cdotp times ast [Times]", "*"],
  ["div slash", "/"],
  ["pm [PlusMinus]", "±"],
  ["mp [MinusPlus]", "∓"],
  ["lparen langle", "("],
  ["rparen rangle", ")"],
  ["lbrack", "["],
  ["rbrack", "]"],
  ["{ lbrace", "{"],
  ["} rbrace", "}"],
  ["[Equal]", "="],
  ["coloneqq coloneq triangleq", ":="],
  ["to mapsto longmapsto rightarrow longrightarrow [Rule]", "->"],
  ["le leq leqslant [LessEqual]", "<="],
  ["ge geq geqslant [GreaterEqual]", ">="],
  ["lt", "<"],
  ["gt", ">"],
  ["in [Element]", "in"],
  ["colon", ":"],
  ["land wedge [And]", ";"],
]);

const GAPS = table<Gap>([
  [", ; : ! > thinspace medspace thickspace enspace negthinspace [InvisibleTimes]", Gap.THIN],
  ["quad qquad hfill", Gap.WIDE],
  ["medskip smallskip bigskip newline par item cr newpage [IndentingNewLine]", Gap.LINE],
  ["displaystyle textstyle scriptstyle nonumber notag noindent allowbreak limits centering", Gap.NONE],
  ["tiny scriptsize footnotesize small normalsize large Large bf rm it mit cal sf tt boldmath", Gap.NONE],
  ["big Big bigg Bigg bigl Bigl biggl Biggl bigr Bigr biggr Biggr", Gap.NONE],
]);

/** Commands that only change how their argument looks. */
const STYLES = /^(math(bf|rm|it|cal|sf|normal)|boldsymbol|bm|vec|operatorname|text(rm|it|bf)?|mbox|boxed|underline)$/;
/** Commands whose argument is no part of a formula. */
const ASIDES = /^(label|tag|[hv]space|[hv]?phantom|(sub)*section|paragraph|color)$/;
const VECTORS = /^[pbB]matrix$/;
const GRIDS = /^(array|matrix|smallmatrix)$/;

const COMMAND = /\\(\[[A-Z][A-Za-z]+\]|[A-Za-z]+|[\s\S]?)/y;
const ARGUMENT = /\*?\s*\{((?:[^{}]|\{[^{}]{0,200}\}){0,400})\}/y;
const WORDS_IN_BRACES = /\s*\{(?=[A-Za-z0-9\s,.:;~]{0,200}\})/y;
const FONT_IN_BRACES = /\{(?=\s*\\(?:math)?(?:bf|rm|it|cal)\s+[A-Za-z]{1,20}\s*\})/y;
const ROW_END = /\\\\\*?(?:\[-?[\d.]{1,9}[a-z]{2}\])?/y;
const DELIMITER = /\s*(\.|\\\{|\\lbrace)?/y;

/** Reads LaTeX's commands and punctuation, and Mathematica's `\[Names]`, into a scanner. */
export class LatexReader {
  private inMath = false;
  /** For each open environment: whether its cells are the entries of a vector. */
  private readonly environments: boolean[] = [];
  /** For each open `\left`: the index of its token if that is a curly bracket. */
  private readonly lefts: (number | undefined)[] = [];
  /** Tokens that turned out to be decoration. */
  readonly dropped = new Set<number>();
  private dropsNextBrace = false;

  constructor(private readonly scanner: Scanner) {}

  /** Inside math, a line end means no more than a wide space. */
  get isInMath(): boolean {
    return this.inMath || this.environments.length > 0;
  }

  /** Maple breaks its lines anywhere, and a thin space beside the break shows that a product goes on. */
  readLineEnd(): void {
    const isInProduct = this.scanner.match(/(?<=\\,\r?)|\r?\n? ?\\,/y) !== null;
    this.scanner.skip(1, this.isInMath || isInProduct ? Gap.WIDE : Gap.LINE);
  }

  readDollar(): void {
    this.inMath = !this.inMath;
    this.scanner.skip(this.scanner.text.startsWith("$$", this.scanner.position) ? 2 : 1, Gap.LINE);
  }

  readAmpersand(): void {
    const { scanner } = this;
    if (this.environments.at(-1)) scanner.emit(",", 1);
    else if (!this.isInMath && scanner.match(/(?<!\\\\\s{0,9})&&/y)) scanner.emit(";", 2, "&&");
    else scanner.skip(scanner.match(/&&/y) ? 2 : 1, Gap.WIDE);
  }

  readOpeningBrace(): void {
    if (this.scanner.match(FONT_IN_BRACES)) this.dropBraces(1);
    else if (this.scanner.match(/\{\}/y)) this.scanner.skip(2, Gap.NONE);
    else if (this.scanner.match(/\{,\}/y)) this.scanner.emit(",", 3);
    else this.scanner.emit("{", 1);
  }

  readClosingBrace(): void {
    if (this.dropsNextBrace) this.scanner.skip(1, Gap.NONE);
    else this.scanner.emit("}", 1);
    this.dropsNextBrace = false;
  }

  readCommand(): void {
    const { scanner } = this;
    const [{ length }, name] = scanner.match(COMMAND) as RegExpExecArray;
    const symbol = SYMBOLS.get(name);
    const gap = name.trim() === "" ? Gap.THIN : GAPS.get(name);
    if (name.length === 1 && "()[]".includes(name)) {
      this.inMath = name === "(" || name === "[";
      scanner.skip(length, Gap.LINE);
    } else if (symbol !== undefined) scanner.emit(symbol, length, `\\${name}`);
    else if (gap !== undefined) scanner.skip(length, gap);
    else if (name === "\\") this.readRowEnd();
    else if (name === "left" || name === "mleft") this.readLeft(length);
    else if (name === "right" || name === "mright") this.readRight(length);
    else if (name === "begin" || name === "end") this.readEnvironment(name, length);
    else if (ASIDES.test(name)) scanner.skip(length + this.argumentAfter(length)[0].length, Gap.SPACE);
    else if (STYLES.test(name)) this.readStyle(length);
    else if (/^\[?[A-Za-z]{2}/.test(name))
      scanner.emit("name", length, standardName(name.replace(/[[\]]|Curly/g, "").toLowerCase()));
    else throw scanner.error("syntax", `unknown LaTeX command ${quote(`\\${name}`)}`);
  }

  private dropBraces(length: number): void {
    this.scanner.skip(length, Gap.NONE);
    this.dropsNextBrace = true;
  }

  private readStyle(length: number): void {
    const words = this.scanner.match(WORDS_IN_BRACES, length);
    if (words && !this.scanner.match(/\s*\{\s*[\d.]+\s*\}/y, length)) this.dropBraces(length + words[0].length);
    else this.scanner.skip(length, Gap.NONE);
  }

  private argumentAfter(length: number): RegExpExecArray {
    const argument = this.scanner.match(ARGUMENT, length);
    if (argument === null) throw this.scanner.error("syntax", "this LaTeX command needs an argument in braces");
    return argument;
  }

  private readRowEnd(): void {
    const [{ length }] = this.scanner.match(ROW_END) as RegExpExecArray;
    if (this.environments.at(-1)) this.scanner.emit(",", length);
    else this.scanner.skip(length, Gap.ROW);
  }

  private readLeft(length: number): void {
    const [whole, delimiter] = this.scanner.match(DELIMITER, length) as RegExpExecArray;
    this.lefts.push(delimiter?.startsWith("\\") ? this.scanner.tokens.length : undefined);
    this.scanner.skip(length + (delimiter === "." ? whole.length : 0), Gap.NONE);
  }

  /** `\left\{ … \right.` is the brace before a system of equations. */
  private readRight(length: number): void {
    const [whole, delimiter] = this.scanner.match(DELIMITER, length) as RegExpExecArray;
    const curly = this.lefts.pop();
    if (delimiter === "." && curly !== undefined) this.dropped.add(curly);
    this.scanner.skip(length + (delimiter === "." ? whole.length : 0), Gap.NONE);
  }

  private readEnvironment(command: "begin" | "end", commandLength: number): void {
    const { scanner } = this;
    const [argument, name] = this.argumentAfter(commandLength);
    let length = commandLength + argument.length;
    if (command === "end") {
      if (this.environments.pop()) scanner.emit(")", length);
      else scanner.skip(length, Gap.LINE);
      return;
    }
    if (/^(array|alignat|alignedat)/.test(name)) length += this.argumentAfter(length)[0].length;
    const before = scanner.tokens.at(-1)?.kind;
    const isVector = VECTORS.test(name) || (GRIDS.test(name) && (before === "(" || before === "["));
    this.environments.push(isVector);
    if (isVector) scanner.emit("(", length);
    else scanner.skip(length, Gap.LINE);
  }
}
