import type { Budget } from "../budget.js";
import { isFunctionName } from "../expression/functions.js";
import { type CallNode, type NameNode, type Node, nameNode } from "../expression/syntax.js";
import { quote, type Source } from "../source.js";
import { CONSTRUCTORS } from "./catalogue.js";
import type { Statement } from "./statements.js";

/** The arguments of the call in hand, each with the arguments of the call that it was written in. */
type Arguments = ReadonlyMap<string, { readonly node: Node; readonly outer: Arguments }>;

const NO_ARGUMENTS: Arguments = new Map();
/** One level of brackets can hold a relation, a sum, a product and a power. */
const NODES_PER_LEVEL = 4;

function isKnownCall(name: string): boolean {
  return name === "pi" || isFunctionName(name) || CONSTRUCTORS.includes(name);
}

/** Writes defined names out in full. Every node that it makes is paid for, so doubling definitions are refused. */
export class Definitions {
  /** The statements whose names have been written out so far. */
  readonly used = new Set<Statement>();
  private readonly byName = new Map<string, Statement>();
  private readonly open = new Set<Statement>();
  private characters = 0;

  constructor(
    statements: readonly Statement[],
    private readonly source: Source,
    private readonly budget: Budget,
  ) {
    for (const statement of statements) this.byName.set(statement.name as string, statement);
  }

  expand(node: Node): Node {
    return this.copy(node, NO_ARGUMENTS, 0);
  }

  lookUp(name: string): Statement | undefined {
    return this.byName.get(name);
  }

  private copy(node: Node, bound: Arguments, depth: number): Node {
    const { budget } = this;
    budget.visit(this.source, node.at);
    budget.spend(4);
    if (depth > NODES_PER_LEVEL * (budget.limits.nesting + 1)) throw budget.exceeded("nesting");
    if (node.type === "number") {
      this.characters += node.text.length;
      if (this.characters > budget.limits.length) throw budget.exceeded("length");
      return node;
    }
    if (node.type === "name") {
      const argument = bound.get(node.name);
      if (argument !== undefined) return this.copy(argument.node, argument.outer, depth + 1);
      return this.substitute(node, bound, depth) ?? node;
    }
    if (node.type === "call" && (this.lookUp(node.name) !== undefined || !isKnownCall(node.name))) {
      const value = this.substitute(node, bound, depth);
      if (value !== undefined) return value;
      // A coordinate that is not written out stands for itself, as y(x) does in an equation.
      if (node.operands.every(({ type }) => type === "name")) return nameNode(node.name, node.at);
      throw this.source.error("unknown-name", `${quote(node.name)} is a variable here, not a function`, node.at);
    }
    return { ...node, operands: node.operands.map((operand) => this.copy(operand, bound, depth + 1)) };
  }

  private substitute(use: NameNode | CallNode, bound: Arguments, depth: number): Node | undefined {
    const definition = this.lookUp(use.name);
    if (definition === undefined) return undefined;
    this.used.add(definition);
    if (use.type === "call") return this.copy(definition.node, this.bind(definition, use, bound), depth + 1);
    if (this.open.has(definition))
      throw this.source.error("invalid-job", `${quote(use.name)} is defined by itself`, use.at);
    this.open.add(definition);
    const value = this.copy(definition.node, NO_ARGUMENTS, depth + 1);
    this.open.delete(definition);
    return value;
  }

  private bind({ parameters = [] }: Statement, call: CallNode, outer: Arguments): Arguments {
    if (parameters.length !== call.operands.length) {
      const cause = `${quote(call.name)} is defined as ${call.name}(${parameters.join(", ")}), with other arguments`;
      throw this.source.error("invalid-job", cause, call.at);
    }
    return new Map(parameters.map((parameter, i) => [parameter, { node: call.operands[i], outer }]));
  }
}
