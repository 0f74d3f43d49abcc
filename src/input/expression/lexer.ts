import type { Budget } from "../budget.js";
import { codePointName, excerpt, quote, type Source } from "../source.js";
import { withoutBars } from "./bars.js";
import { CommentReader } from "./comments.js";
import { LatexReader } from "./latex.js";
import { Scanner } from "./scanner.js";
import { Gap, type Token, type TokenKind } from "./token.js";
import { standardName } from "./words.js";

/** The point may end a number, as in `5.`, unless it starts `..`. Mathematica adds `` `20 `` and writes `*^` for `e`. */
const NUMBER = /(\d+(?:\.(?!\.)\d*)?|\.\d+)(?:`{1,2}[\d.]*)?(?:(?:[eE]|\*\^)([+-]?\d+))?/y;
const MODULE = /(?:sympy|sym|sp|numpy|np|[Mm]ath|mpmath)\.(?=[A-Za-z])/y;
const WORD = /[A-Za-zΑ-Ωα-ω][A-Za-zΑ-Ωα-ω\d]*(?:_(?:\{\s*[A-Za-z\d]{1,20}\s*\}|\d+|[A-Za-z][A-Za-z\d_]*|))?/y;
const SUBSCRIPT = /_(?:\{\s*(?:\\(?:text|mathrm)\{([A-Za-z]{1,20})\}|([A-Za-z\d,]{1,20}))\s*\}|(\d+|[A-Za-z]))/y;

/** Longer spellings come first. */
const OPERATOR = /\*\*|\.[*/^]|\.\.|:=|===?|(?:\|-?)?->|=>|<=|>=|\+\/-|-\/\+|\+-|-\+|[-+*/^()[\],;:=<>@±∓√°|]/y;
const SPELLINGS: Readonly<Record<string, TokenKind>> = {
  "**": "^",
  ".^": "^",
  ".*": "*",
  "./": "/",
  "==": "=",
  "===": "=",
  "|->": "->",
  "|-->": "->",
  "=>": "->",
  "+/-": "±",
  "-/+": "∓",
  "-+": "∓",
};

const KEYWORDS = new Map<string, TokenKind>([
  ["sqrt", "sqrt"],
  ["in", "in"],
  ["degree", "°"],
  ["degrees", "°"],
  ["deg", "°"],
  ["and", ";"],
  ["where", ";"],
  ["with", ";"],
  ["for", ";"],
  ["let", ";"],
]);

const HINTS: Readonly<Record<string, string>> = {
  "!": "factorials and inequations are not supported",
  "'": "derivatives and quoted text are not supported",
  ".": "a product is written with *",
  "\f": 'in a JSON or JavaScript string, write \\frac as "\\\\frac"',
  "\ufffd": "the text was damaged by a wrong encoding; save it as UTF-8",
};

interface Readers {
  readonly scanner: Scanner;
  readonly latex: LatexReader;
  readonly comments: CommentReader;
}

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

function isAsciiLetter(code: number): boolean {
  return (code | 32) >= 97 && (code | 32) <= 122;
}

/** Whether a word or a number that reaches the character `code` certainly ends there. */
function isPlainBoundary(code: number): boolean {
  return (code >= 40 && code <= 45 && code !== 42) || code === 32 || code === 47 || code === 94 || Number.isNaN(code);
}

function readNumber(scanner: Scanner): void {
  const { text, position } = scanner;
  let end = position;
  while (isDigit(text.charCodeAt(end))) end++;
  if (isPlainBoundary(text.charCodeAt(end)) || (text[end] === "*" && text[end + 1] !== "^")) {
    scanner.emit("number", end - position, text.slice(position, end));
    return;
  }
  const [whole, digits, exponent] = scanner.match(NUMBER) as RegExpExecArray;
  scanner.emit("number", whole.length, exponent === undefined ? digits : `${digits}e${exponent}`);
}

function readWord(scanner: Scanner): void {
  const { text, position } = scanner;
  if (isPlainBoundary(text.charCodeAt(position + 1)) || text[position + 1] === "*") {
    scanner.emit("name", 1, standardName(text[position]));
    return;
  }
  scanner.skip(scanner.match(MODULE)?.[0].length ?? 0, Gap.NONE);
  const [whole] = scanner.match(WORD) as RegExpExecArray;
  const word = whole.replace(/[{}\s]|_$/g, "");
  // A root may follow a variable without a sign, as in `tsqrt(t)`.
  if (/^[A-Za-z]{1,3}sqrt$/.test(word)) scanner.emit("name", word.length - 4, word.slice(0, -4));
  else scanner.emit(KEYWORDS.get(word.toLowerCase()) ?? "name", whole.length, standardName(word));
}

/** Joins a subscript to a name that LaTeX has spelled as a command, as in `\gamma_H`. */
function readSubscript(scanner: Scanner): boolean {
  const [subscript, name] = [scanner.match(SUBSCRIPT), scanner.tokens.at(-1)];
  if (subscript === null || name?.kind !== "name") return false;
  const index = subscript[1] ?? subscript[2] ?? subscript[3];
  scanner.tokens[scanner.tokens.length - 1] = { ...name, text: `${name.text}_${index.replaceAll(",", "")}` };
  scanner.skip(subscript[0].length, Gap.NONE);
  return true;
}

/** Reads the degree sign as LaTeX writes it, and π and ∞ as Maxima and Unicode do. */
function readSpecial(scanner: Scanner): boolean {
  const degree = scanner.match(/\^\s*(?:\\circ\b|\{\s*\\circ\s*\})/y);
  if (degree) scanner.emit("°", degree[0].length);
  else if (scanner.match(/%pi\b/y)) scanner.emit("name", 3, "pi");
  else if (scanner.match(/∞/y)) scanner.emit("name", 1, "inf");
  else return false;
  return true;
}

/** Skips MATLAB's `...` at the end of a line, or reads the full stop of a sentence. */
function readDots(scanner: Scanner): boolean {
  const continuation = scanner.match(/\.\.\.[ \t]*(?:%[^\r\n]*)?(?:\r\n?|\n)/y);
  if (continuation) scanner.skip(continuation[0].length, Gap.SPACE);
  else if (scanner.match(/\.(?=[ \t]*(?:[\r\n$#%}]|\\(?:[\\)\]]|end|q?quad|label|tag|right)|$))/y)) {
    scanner.emit(";", 1, ".");
  } else return false;
  return true;
}

function readSymbol({ scanner, latex, comments }: Readers): void {
  const character = scanner.text[scanner.position];
  if (readSpecial(scanner) || readSubscript(scanner)) return;
  if ("(/%#".includes(character) && comments.skip(latex.isInMath)) return;
  if (character === ".") {
    if (isDigit(scanner.text.charCodeAt(scanner.position + 1))) {
      readNumber(scanner);
      return;
    }
    if (readDots(scanner)) return;
  }
  const operator = scanner.match(OPERATOR)?.[0];
  if (operator !== undefined) scanner.emit(SPELLINGS[operator] ?? (operator as TokenKind), operator.length, operator);
  else if (scanner.match(WORD)) readWord(scanner);
  else {
    const whole = String.fromCodePoint(scanner.text.codePointAt(scanner.position) as number);
    const isVisible = excerpt(whole).trim() === whole;
    const name = isVisible ? `${quote(whole)}${whole > "~" ? ` (${codePointName(whole)})` : ""}` : codePointName(whole);
    throw scanner.error("syntax", `unexpected character ${name}${whole in HINTS ? `: ${HINTS[whole]}` : ""}`);
  }
}

/** Reads the commonest operators without a pattern. False if the character may start something longer. */
function readSimpleOperator(scanner: Scanner, character: string): boolean {
  const next = scanner.text.charCodeAt(scanner.position + 1);
  const isAlone = isDigit(next) || isAsciiLetter(next) || next === 32 || next === 40;
  if (isAlone) scanner.emit(character as TokenKind, 1);
  return isAlone;
}

/**
 * The tokens of `source` in any of the spellings that we read, and a last one of kind `end`.
 * `text` may replace the source's text by one of the same length.
 */
export function tokenize(source: Source, budget: Budget, text = source.text): Token[] {
  const scanner = new Scanner(source, text, budget);
  const latex = new LatexReader(scanner);
  const readers = { scanner, latex, comments: new CommentReader(scanner) };
  while (scanner.position < scanner.text.length) {
    const character = scanner.text[scanner.position];
    const code = character.charCodeAt(0);
    if (isDigit(code)) readNumber(scanner);
    else if (isAsciiLetter(code)) readWord(scanner);
    else if (code === 41) scanner.emit(")", 1);
    else if (code === 94 && isDigit(scanner.text.charCodeAt(scanner.position + 1))) scanner.emit("^", 1);
    else if (code === 42 || code === 43 || code === 45 || code === 40 || code === 47) {
      if (!readSimpleOperator(scanner, character)) readSymbol(readers);
    } else readLayout(readers, character);
  }
  scanner.position = scanner.text.trimEnd().length;
  scanner.emit("end", 0);
  const { tokens } = scanner;
  return withoutBars(latex.dropped.size === 0 ? tokens : tokens.filter((_, i) => !latex.dropped.has(i)), source);
}

function readLayout(readers: Readers, character: string): void {
  const { scanner, latex } = readers;
  if (character === " ") scanner.skip(1, scanner.text[scanner.position + 1] === " " ? Gap.WIDE : Gap.SPACE);
  else if (character === "\t") scanner.skip(1, Gap.WIDE);
  else if (character === "\n" || character === "\r") latex.readLineEnd();
  else if (character === "~") scanner.skip(1, Gap.THIN);
  else if (character === "\\") latex.readCommand();
  else if (character === "{") latex.readOpeningBrace();
  else if (character === "}") latex.readClosingBrace();
  else if (character === "$") latex.readDollar();
  else if (character === "&") latex.readAmpersand();
  else readSymbol(readers);
}
