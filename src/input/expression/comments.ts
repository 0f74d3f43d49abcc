import { isFunctionName, isPi } from "./functions.js";
import type { Scanner } from "./scanner.js";
import { Gap } from "./token.js";
import { isCompound, lettersIn } from "./words.js";

const REST_OF_LINE = /[^\n\r]*/y;
const BLOCK_END = { "(": "*)", "/": "*/", "%": "%}" } as const;

/** Mathematica's `// Name` applies a function. These leave a formula's value as it is. */
const HARMLESS_POSTFIX = /^(\/\/\s*(Expand|Factor|(Full)?Simplify|Together|(Traditional|Input|TeX)Form)\s*)+;?\s*$/;
const POSTFIX = /^\/\/\s*[A-Z]\w*\s*(?:$|[[;&@,]|\/\/)/;
const WORDS = /[\p{L}_][\p{L}\d_]*/gu;
const ASSIGNED = /(?<![\p{L}\d_])[\p{L}_][\p{L}\d_]*(?=[ \t]{0,20}:?=)/gu;

/** Skips comments. After a formula, `%` and `//` are operators in some languages, so there they need words after them. */
export class CommentReader {
  private assigned: ReadonlySet<string> | undefined;

  constructor(private readonly scanner: Scanner) {}

  /** False if no comment starts here. */
  skip(isInLatex: boolean): boolean {
    const { scanner } = this;
    const { text, position } = scanner;
    if (scanner.match(/\(\*|\/\*|%\{(?=[ \t]*[\r\n])/y)) {
      const closing = BLOCK_END[text[position] as keyof typeof BLOCK_END];
      const end = text.indexOf(closing, position + 2);
      if (end < 0) throw scanner.error("syntax", `this comment is never closed by ${closing}`);
      scanner.skip(end + 2 - position, Gap.SPACE);
      return true;
    }
    const symbol = scanner.match(/[#%]|\/\//y)?.[0];
    if (symbol === undefined) return false;
    const [line] = scanner.match(REST_OF_LINE) as RegExpExecArray;
    const before = scanner.tokens.at(-1)?.kind;
    const followsFormula = before !== undefined && before !== ";" && before !== "," && scanner.gap < Gap.LINE;
    if (symbol !== "#" && followsFormula && !isInLatex && !this.isRemark(line.slice(0, 400), symbol)) {
      const other = symbol === "%" ? "a remainder or a percentage" : "a rounded quotient or a function applied last";
      const cause = `"${symbol}" is ambiguous here, as it may be ${other}: write / to divide, or # to start a comment`;
      throw scanner.error("ambiguous", cause);
    }
    scanner.skip(line.length, Gap.SPACE);
    return true;
  }

  /** Whether `line`, which starts with `symbol`, cannot be read as more of the formula before it. */
  private isRemark(line: string, symbol: string): boolean {
    if (HARMLESS_POSTFIX.test(line)) return true;
    if (POSTFIX.test(line)) return false;
    const [tail] = line.slice(symbol.length).split("#");
    const isPercentage = symbol === "%" && this.scanner.match(/(?<=(?<![\^\w{]|\*\*)[\d.]{1,20})%/y) !== null;
    if (/^[\s%/=*-]*$/.test(tail)) return !isPercentage || this.scanner.text.includes("\\");
    return [...tail.matchAll(WORDS)].some(({ 0: word, index }) => {
      const [before, after] = [tail.slice(0, index), tail.slice(index + word.length)];
      const isOperand = /[-+*/^] ?$/.test(before.trimStart().replace(/^\W+/, "")) || /^(\(|\.\w| ?[+*/^])/.test(after);
      return !isOperand && this.isProse(word);
    });
  }

  private isProse(word: string): boolean {
    this.assigned ??= new Set(this.scanner.text.match(ASSIGNED));
    if (/^[A-Za-zΑ-ω][\d_]*$|^(sqrt|theta|phi)$/i.test(word) || isFunctionName(word) || isPi(word)) return false;
    return !this.assigned.has(word) && !isCompound(word, lettersIn([]));
  }
}
