import type { Budget } from "../budget.js";
import { dialectOf } from "../expression/dialect.js";
import { tokenize } from "../expression/lexer.js";
import { type Context, parse } from "../expression/parser.js";
import { equationNode, find, isZero, type Node, nameNode, namesIn, unwrapped } from "../expression/syntax.js";
import { Gap, type Token } from "../expression/token.js";
import { isCompound, lettersIn, splitWords } from "../expression/words.js";
import { areSiblings } from "../letters.js";
import type { Parameters } from "../parameters.js";
import { quote, type Source } from "../source.js";
import { withPlainLists } from "./brackets.js";
import { CONSTRUCTORS } from "./catalogue.js";
import { afterCoordinateList, type Head, headAt, isCoordinate } from "./head.js";
import { withoutProse } from "./prose.js";
import { splitIntoStatements } from "./split.js";

/** `name = node`, or a bare formula, equation or list. */
export interface Statement {
  readonly name?: string;
  readonly parameters?: readonly string[];
  readonly node: Node;
  readonly at: number;
}

/** `name = node` as an equation, where the name is a variable after all. */
export function asEquation({ name, node, at }: Statement): Statement {
  return name === undefined ? { node, at } : { node: equationNode(nameNode(name, at), node), at };
}

/** `x: t^2` gives a coordinate in Maxima and in notes. Any other name before a colon is a label. */
function withColonsAsSigns(tokens: readonly Token[]): Token[] {
  return tokens.map((token, i) => {
    if (token.kind !== ":" || i === 0 || !/^[xyz]$/.test(tokens[i - 1].text)) return token;
    const isFirst = i === 1 || tokens[i - 1].gap === Gap.LINE || [",", ";"].includes(tokens[i - 2].kind);
    return isFirst && tokens[i - 2]?.kind !== ":=" && tokens[i + 1].kind !== "end" ? { ...token, kind: "=" } : token;
  });
}

/** Reads `(x, y) = (a, b)` as two statements, `t^2 = x` as `x = t^2`, and `(t, s) -> (a, b)` as its right side. */
function unpack(node: Node): Statement[] {
  if (node.type !== "relation" || node.operators.length !== 1) return [{ node, at: node.at }];
  const [left, right] = node.operands;
  const isReversed = right.type === "name" && isCoordinate(right.name) && node.operators[0] === "=";
  if (isReversed && ![...namesIn(left).keys()].some(isCoordinate))
    return [{ name: right.name, node: left, at: node.at }];
  const names = left.type === "list" ? left.operands : [left];
  if (right.type !== "list" || names.some(({ type }) => type !== "name")) return [{ node, at: node.at }];
  if (node.operators[0] === "->") return [{ node: right, at: right.at }];
  if (!/^:?=$/.test(node.operators[0]) || names.length !== right.operands.length) return [{ node, at: node.at }];
  return names.map((name, i) => ({
    name: name.type === "name" ? name.name : "",
    node: right.operands[i],
    at: name.at,
  }));
}

/** Whether what looks like a head is a formula, as in `xy = 1` and `rcos(t) = 1`. But `xt(t) = …` defines a function. */
function isFormulaHead({ name, parameters }: Head, letters: ReadonlySet<string>): boolean {
  return isCompound(name.text, letters) && (parameters === undefined || name.text.length > 3);
}

/** Whether `head` names `body`, or is the left side of an equation. */
function defines(head: Head, body: Node, earlier: ReadonlySet<string>, source: Source): boolean {
  const name = head.name.text;
  if (body.type === "list") return true;
  if (find(body, (node) => (node.type === "name" || node.type === "call") && node.name === name)) {
    if (head.sign.kind === "=") return false;
    throw source.error("invalid-job", `${quote(name)} is defined by itself`, head.name.at);
  }
  if (!earlier.has(name) || isCoordinate(name)) return true;
  if (head.sign.kind === "=" && (isZero(body) || head.sign.text === "==")) return false;
  throw source.error("ambiguous", `${quote(name)} is defined twice; keep one of the definitions`, head.name.at);
}

/** The parsed statements of a text, in order, with `parameters` written out in place of their own definitions. */
export function readStatements(source: Source, budget: Budget, parameters: Parameters): Statement[] {
  const tokens = withColonsAsSigns(withPlainLists(tokenize(source, budget, withoutProse(source)), source));
  const letters = lettersIn(tokens, parameters.names);
  const pieces = splitIntoStatements(tokens, source, budget).map((piece) => {
    const head = headAt(piece, 0);
    const isProduct = head?.sign.kind === "=" && isFormulaHead(head, letters);
    return { piece, head: isProduct ? undefined : head };
  });
  const heads = pieces.flatMap(({ head }) => head ?? []);
  const values = new Set([...parameters.names, ...heads.map(({ name }) => name.text)]);
  const functions = new Set([...CONSTRUCTORS, ...heads.flatMap((head) => (head.parameters ? head.name.text : []))]);
  const context: Context = { ...dialectOf(source.text), functions, values };
  const defined = new Set<string>();
  const isVariable = (name: string): boolean => !values.has(name) || isCoordinate(name);
  return pieces.flatMap(({ piece, head }): Statement[] => {
    // The last token of the head stays, for a message about what should follow it.
    const start = afterCoordinateList(piece, head?.end ?? 0);
    const body = splitWords(piece.slice(Math.max(0, start - 1)), letters, values);
    const typed = unwrapped(parse(body, source, budget, context, Math.min(1, start)));
    if (head && parameters.names.has(head.name.text) && ![...namesIn(typed).keys()].some(isVariable)) return [];
    const node = parameters.substitute(typed);
    if (head && parameters.names.has(head.name.text))
      return [
        {
          node: parameters.substitute(asEquation({ name: head.name.text, node, at: head.name.at }).node),
          at: head.name.at,
        },
      ];
    if (head === undefined) return unpack(node);
    const statement = { name: head.name.text, parameters: head.parameters, node, at: head.name.at };
    // In x3 = x1*x2, all three are variables.
    const isSibling = [...namesIn(node).keys()].some((name) => isVariable(name) && areSiblings(name, statement.name));
    if (isSibling || !defines(head, node, defined, source)) return [asEquation(statement)];
    defined.add(statement.name);
    return [statement];
  });
}
