import type { Budget } from "./budget.js";
import { isFunctionName, isPi } from "./expression/functions.js";
import { type Formula, type Node, namesIn, replaceNames } from "./expression/syntax.js";
import { standardName } from "./expression/words.js";
import { quote } from "./source.js";

/** A copy of `node` that points at `at` throughout, since its own offsets belong to another text. */
function movedTo(node: Node, at: number, budget: Budget): Node {
  budget.spend(node.type === "number" ? 4 + node.text.length / 8 : 4);
  if (node.type === "number" || node.type === "name") return { ...node, at };
  return { ...node, at, operands: node.operands.map((operand) => movedTo(operand, at, budget)) };
}

/** Named constants that are given beside a job's formulas. */
export class Parameters {
  readonly names = new Set<string>();
  private readonly values = new Map<string, Node>();
  private readonly used = new Set<string>();

  constructor(private readonly budget: Budget) {}

  get unused(): string[] {
    return [...this.values.keys()].filter((name) => !this.used.has(name));
  }

  static canBeName(name: string): boolean {
    return (
      /^[A-Za-zΑ-ω][A-Za-z\d]*(_[A-Za-z\d]+)?$/.test(name) &&
      !/^[xyzts]$/.test(name) &&
      !isFunctionName(name) &&
      !isPi(standardName(name))
    );
  }

  /** The value may use the parameters before it. */
  define(name: string, value: Formula): void {
    const node = this.substitute(value.node);
    const [stranger] = namesIn(node).values();
    if (stranger !== undefined) {
      const cause = `unknown name ${quote(stranger.name)}: a parameter is a number, and may use only those before it`;
      throw value.source.error("unknown-name", cause, stranger.at);
    }
    this.names.add(standardName(name));
    this.values.set(standardName(name), node);
  }

  substitute(node: Node): Node {
    if (this.values.size === 0) return node;
    return replaceNames(node, (use) => {
      const value = this.values.get(use.name);
      if (value === undefined) return use;
      this.used.add(use.name);
      return movedTo(value, use.at, this.budget);
    });
  }
}
