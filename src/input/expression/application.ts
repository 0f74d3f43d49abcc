import type { Source } from "../source.js";
import { ambiguous, shown } from "./ambiguities.js";
import { CIRCULAR, functionNamed, isPi } from "./functions.js";
import {
  callNode,
  degreesNode,
  type Node,
  namesIn,
  numberNode,
  powerNode,
  productNode,
  rootNode,
  unwrapped,
} from "./syntax.js";
import { Gap, isOpener, type Token } from "./token.js";

/** The parser, as far as the argument of a function needs it. */
export interface Cursor {
  readonly source: Source;
  peek(ahead?: number): Token;
  take(): Token;
  atom(): Node;
  /** An argument of a LaTeX command. */
  argument(): Node;
}

function isFunction({ kind, text }: Token): boolean {
  return kind === "name" && functionNamed(text) !== undefined;
}

function applied(name: string, argument: Node, at: number): Node {
  if (name === "cbrt") return rootNode(argument, at, numberNode("3", at));
  if (name === "radians") return degreesNode(argument);
  const ofDegrees = CIRCULAR.find((circular) => name === `${circular}d`);
  return ofDegrees ? callNode(ofDegrees, [degreesNode(argument)], at) : callNode(name, [argument], at);
}

/** The exponent of `cos^2 t`. */
function readExponent(cursor: Cursor, { text, at }: Token): Node {
  cursor.take();
  const [first, next] = [cursor.peek(), cursor.peek(1)];
  if (first.kind === "number" && first.text.length > 1 && next.gap === Gap.NONE && !isOpener(next.kind)) {
    const [digit, rest] = [first.text[0], first.text.slice(1) + next.text];
    throw ambiguous(
      cursor.source,
      at,
      `${text}^${digit}${rest}`,
      `${text}(${rest})^${digit}`,
      `${text}(${next.text})^${first.text}`,
    );
  }
  const exponent = first.kind === "-" ? undefined : cursor.atom();
  if (exponent !== undefined && exponent.type !== "sum") return exponent;
  throw ambiguous(cursor.source, at, `${text}^-1`, `1/${text}(…)`, `arc${text}(…), which is not algebraic`);
}

/**
 * The argument of `sin 2t`: a run of factors that ends at the next function, after a degree sign, or at a bracket once
 * it has a variable. Where readers would disagree about its end, it is refused.
 */
function readBareArgument(cursor: Cursor, { text, at }: Token): Node {
  let argument = cursor.atom();
  for (;;) {
    const next = cursor.peek();
    const hasName = namesIn(argument).size > 0;
    const doubt = (rest: string): Error => {
      const inside = shown(argument);
      return ambiguous(
        cursor.source,
        at,
        `${text} ${inside}${rest}`,
        `${text}(${inside})${rest}`,
        `${text}(${inside}${rest})`,
      );
    };
    if (next.kind === "°") {
      cursor.take();
      return degreesNode(argument);
    }
    const isProduct = next.kind === "*" || next.kind === "/";
    if (next.kind === "^" || (isProduct && !isFunction(cursor.peek(1)))) throw doubt(next.kind + cursor.peek(1).text);
    const isFactor = next.kind === "name" ? !isFunction(next) : next.kind === "frac" || (next.kind === "(" && !hasName);
    if (!isFactor || next.gap >= Gap.WIDE) return argument;
    if (hasName && next.gap !== Gap.NONE && !isPi(next.text)) throw doubt(`*${next.text}`);
    argument = productNode(argument, cursor.atom());
  }
}

/** Reads what follows the name of a function, which has been taken: `(t)`, `[t]`, ` 2t` or `^3 t`. */
export function readApplication(cursor: Cursor, token: Token): Node {
  const exponent = cursor.peek().kind === "^" ? readExponent(cursor, token) : undefined;
  const { kind } = cursor.peek();
  const argument = isOpener(kind) ? unwrapped(cursor.atom()) : readBareArgument(cursor, token);
  // LaTeX does not print braces, so \cos{2}t looks like cos 2t.
  const next = cursor.peek();
  if (kind === "{" && argument.type === "number" && next.kind === "name" && !isFunction(next)) {
    const [name, number] = [token.text, argument.text];
    throw ambiguous(
      cursor.source,
      token.at,
      `${name}{${number}}${next.text}`,
      `${name}(${number})*${next.text}`,
      `${name}(${number}*${next.text})`,
    );
  }
  const value = applied(functionNamed(token.text) as string, argument, token.at);
  return exponent === undefined ? value : powerNode(value, exponent, token.at);
}
