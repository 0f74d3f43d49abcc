import { HypertopoError } from "../../support/errors.js";
import type { Budget } from "../budget.js";
import { ambiguous } from "../expression/ambiguities.js";
import { ifRational } from "../expression/beyond-rational.js";
import { evaluate } from "../expression/evaluate.js";
import { print } from "../expression/print.js";
import {
  type Formula,
  find,
  hasRoot,
  isWrittenAsFraction,
  type ListNode,
  type Node,
  nameNode,
  namesIn,
  replaceNames,
  unwrapped,
} from "../expression/syntax.js";
import { arePaired, refuseWords, writtenDegree } from "../letters.js";
import { excerpt, quote, type Source } from "../source.js";
import { withBounds } from "./conditions.js";
import type { Draft } from "./draft.js";
import { isCoordinate } from "./head.js";
import { polarDraft } from "./polar.js";
import { statedCovers } from "./prose.js";
import { assignRoles, type Roles } from "./roles.js";
import { asEquation, type Statement } from "./statements.js";

/** Names that give the coordinates of a map where x, y and z do not. */
const FAMILIES = ["u v w", "x1 x2 x3", "x_1 x_2 x_3", "xt yt zt"].map((family) => family.split(" "));

/** The map of a text, if it has one, and what is left to be its equations. */
interface Parts {
  readonly map?: readonly Node[];
  readonly rest: readonly Statement[];
}

function variablesOf(nodes: readonly Node[]): string[] {
  return [...new Set(nodes.flatMap((node) => [...namesIn(node).keys()].map((name) => name.toLowerCase())))];
}

function nodesOf(statements: readonly Statement[]): Node[] {
  return statements.map(({ node }) => node);
}

function partsWithList(list: ListNode, others: readonly Statement[], source: Source): Parts {
  const { at } = list;
  const operands = list.operands.map(unwrapped);
  const variables = variablesOf(operands);
  if (operands.length < 2 || operands.length > 3 || operands[0].type === "list") {
    const cause = "a list must be a map with two or three coordinates, five a-invariants, or [[f], [h]]";
    throw source.error("invalid-job", `${cause}; control points go in a JSON job`, at);
  }
  if (variables.length === 0)
    throw source.error("constant-map", "this map is constant: it is a point, not a curve", at);
  if (others.length === 0 && operands.length === 2 && variables.every(isCoordinate)) {
    if (variables.length > 1 && !variables.includes("z")) {
      throw ambiguous(
        source,
        at,
        "(f(x, y), g(x, y))",
        "an equation beside it for a map on a curve",
        "f = 0, g = 0 for two surfaces",
      );
    }
    if (variables.length > 1) return { rest: operands.map((node) => ({ node, at: node.at })) };
    if (list.opener === "[") throw ambiguous(source, at, "[f(x), h(x)]", "(f, h) for a map", "y^2 + h*y = f");
  }
  return { map: operands, rest: others };
}

/** A map whose coordinates are named u, v, w or the like, or are bare formulas in one parameter. */
function partsWithoutList(others: readonly Statement[]): Parts {
  const variables = variablesOf(nodesOf(others));
  const hasOneParameter = variables.length === 1 && !isCoordinate(variables[0]);
  const formulas = others.filter(({ node }) => node.type !== "relation");
  for (const family of FAMILIES) {
    const [first, second, third] = family.map((member) => formulas.find(({ name }) => name?.toLowerCase() === member));
    if (first === undefined || second === undefined) continue;
    const members = third === undefined ? [first, second] : [first, second, third];
    const rest = others.filter((statement) => !members.includes(statement));
    if (rest.length > 0 || hasOneParameter) return { map: nodesOf(members), rest };
  }
  const isBare = formulas.length === others.length && others.every(({ name }) => name === undefined);
  const isMap = isBare && hasOneParameter && others.length > 1 && others.length < 4;
  return isMap ? { map: nodesOf(others), rest: [] } : { rest: others };
}

function partsOf({ coordinates, lists, others }: Roles, source: Source): Parts {
  const extra = lists[coordinates.length > 0 ? 0 : 1];
  if (extra !== undefined) throw source.error("ambiguous", "this list would be a second map; keep one", extra.at);
  if (lists.length > 0) return partsWithList(lists[0], others, source);
  if (coordinates.length === 0) return partsWithoutList(others);
  const axis = ({ name }: Statement): number => "xyz".indexOf((name as string).toLowerCase());
  return { map: nodesOf([...coordinates].sort((a, b) => axis(a) - axis(b))), rest: others };
}

/** The equation that a statement gives. `g = …` means g = 0, but `s = t^2` means what it says. */
function equationOf(statement: Statement, isAlone: boolean, source: Source): Node {
  const { name, parameters = [], node, at } = statement;
  const variables = variablesOf([node]);
  if (name !== undefined && node.type !== "relation") {
    const isVariable = /^[ts]$/i.test(name) || (variables.length === 1 && arePaired(name.toLowerCase(), variables[0]));
    if (isVariable && variables.length < 2) return asEquation(statement).node;
    if (variables.length === 0) throw source.error("invalid-job", `${quote(name)} is defined but never used`, at);
    if (isAlone && variables.length === 1 && variables[0] !== "s" && parameters.length < 2) {
      const [formula, other] = [excerpt(print(node)), variables[0] === "x" ? "y" : "s"];
      const ways = [`${other} = ${formula}`, `${other}^2 = ${formula}`, `${formula} = 0`];
      throw ambiguous(source, at, `${excerpt(name)} = ${formula}`, ...ways);
    }
  }
  if (variables.length === 0)
    throw source.error("invalid-job", "this has no variable, so it is no part of a curve", at);
  return node;
}

function isLowDegreePolynomial(node: Node, variable: string): boolean {
  const dividesByName = (part: Node): boolean =>
    part.type === "product" && part.operands.some((factor, i) => part.divides[i] && namesIn(factor).size > 0);
  return (
    writtenDegree(node, variable) <= 2 &&
    !hasRoot(node) &&
    !find(node, (part) => dividesByName(part) || part.type === "call")
  );
}

/** Whether all the roots of a variable in `node` are the same one. */
function holdsOneRoot(node: Node): boolean {
  const radicands = new Set<string>();
  find(node, (part) => {
    if (part.type === "power" && namesIn(part).size > 0 && isWrittenAsFraction(part.operands[1]))
      radicands.add(print(part.operands[0]));
    return false;
  });
  return radicands.size === 1;
}

/** A graph such as `y = sqrt(x)` or `y = x^2, z = x^3` as a map, where it is too much for an equation's job. */
function graphOf(equations: readonly Node[]): Node[] | undefined {
  const values = new Map<string, Node>();
  for (const equation of equations) {
    if (equation.type !== "relation" || equation.operators.join("") !== "=") return undefined;
    const [left, right] = equation.operands;
    if (left.type === "name") values.set(left.name.toLowerCase(), right);
  }
  const plane = values.has("s") ? ["t", "s"] : ["x", "y"];
  const axes = equations.length === 1 ? plane : ["x", "y", "z"];
  const free = axes.filter((axis) => !values.has(axis));
  const bodies = [...values.values()];
  if (free.length !== 1 || variablesOf(bodies).some((name) => name !== free[0])) return undefined;
  const isEquation = (body: Node): boolean =>
    axes.length === 2 ? !hasRoot(body) || !holdsOneRoot(body) : isLowDegreePolynomial(body, free[0]);
  if (bodies.every(isEquation)) return undefined;
  return axes.map((axis) => values.get(axis) ?? nameNode(free[0], equations[0].at));
}

function curveOf(statements: readonly Statement[], source: Source, budget: Budget): Draft {
  const roles = assignRoles(statements, source, budget);
  const formula = (node: Node): Formula => ({ source, node });
  for (const { node } of roles.others.filter(({ name }) => name === undefined)) refuseWords(formula(node));
  // A lone number is no curve, but one that is too large is refused as such.
  for (const { node } of roles.others)
    if (namesIn(node).size === 0 && node.type !== "relation") ifRational(() => evaluate(formula(node), budget));
  const polar = polarDraft(roles, source);
  if (polar !== undefined) return polar;
  const { map, rest } = partsOf(roles, source);
  const equations = rest.map((statement) => equationOf(statement, map !== undefined || rest.length === 1, source));
  const most = map === undefined ? 2 : 1;
  if (equations.length > most) {
    const allowed = map === undefined ? "a curve takes one in the plane, or two in space" : "a map takes only one";
    throw source.error("invalid-job", `this is one equation too many: ${allowed}`, rest[most].at);
  }
  if (map !== undefined) {
    const curve = equations.length > 0 && { curve: formula(equations[0]) };
    return withBounds({ ...curve, map: map.map(formula) }, roles.bounds);
  }
  if (equations.length === 0) throw new HypertopoError("invalid-job", 'the input holds no curve; try "y^2 = x^3 - x"');
  const graph = graphOf(equations);
  if (graph !== undefined) return withBounds({ map: graph.map(formula) }, roles.bounds);
  if (equations.length === 1) {
    if (roles.bounds.length > 0) return withBounds({ curve: formula(equations[0]) }, roles.bounds);
    const isInT = variablesOf(equations).join("") === "t";
    if (isInT && equations[0].type !== "relation") {
      ifRational(() => evaluate(formula(equations[0]), budget));
      const typed = excerpt(print(equations[0]));
      throw ambiguous(source, equations[0].at, typed, "a map with a comma between its coordinates", `${typed} = 0`);
    }
    const equation = isInT ? replaceNames(equations[0], ({ at }) => nameNode("x", at)) : equations[0];
    return { kind: "implicit", equation: formula(equation) };
  }
  if (roles.bounds.length > 0)
    throw source.error("unsupported", "an intersection takes no condition", roles.bounds[0].at);
  return { kind: "intersection", surfaces: equations.map(formula) };
}

/** The job that the statements of a text describe, still in the text's own letters. */
export function interpret(statements: readonly Statement[], source: Source, budget: Budget): Draft {
  return { ...curveOf(statements, source, budget), covers: statedCovers(source) };
}
