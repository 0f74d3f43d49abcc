import type { Budget } from "../budget.js";
import { secondRelation } from "../expression/ambiguities.js";
import { find, type ListNode, namesIn } from "../expression/syntax.js";
import { quote, type Source } from "../source.js";
import { cataloguedCurve, isConstructor } from "./catalogue.js";
import { type Bound, boundsOf, isCondition } from "./conditions.js";
import { Definitions } from "./definitions.js";
import { isCoordinate } from "./head.js";
import { asEquation, type Statement } from "./statements.js";

/** The statements of a text by what they are for, with all defined names written out. */
export interface Roles {
  /** x, y and perhaps z, as functions of parameters. */
  readonly coordinates: Statement[];
  readonly lists: ListNode[];
  /** Equations, and formulas with or without a name that nothing else uses. */
  readonly others: Statement[];
  readonly bounds: Bound[];
}

function givesCoordinate({ name, node }: Statement): boolean {
  return name !== undefined && isCoordinate(name) && node.type !== "list" && !isConstructor(node);
}

/**
 * Whether `x = …` and `y = …`, in a text of `count` statements, give a map.
 * If not, they are equations in x, y and z, such as `z = x*y`.
 */
function formMap(coordinates: readonly Statement[], helpers: Definitions, count: number, source: Source): boolean {
  const heads = coordinates.map(({ name }) => name as string);
  const bodies = coordinates.map(({ node }) => helpers.expand(node));
  const used = bodies.flatMap((body) => [...namesIn(body).keys()]);
  const axes = heads.map((name) => name.toLowerCase());
  // With X and Y for the coordinates, x and y are free to be parameters.
  const isParameter = (name: string): boolean =>
    !isCoordinate(name) || (/[xy]/.test(name) && heads.includes("X") && heads.includes("Y"));
  // Two constant coordinates and no other statement are two planes.
  const isConstantMap = used.length === 0 && count > 2 && axes.includes("x") && axes.includes("y");
  if (!isConstantMap && !used.some(isParameter)) return false;
  if (axes.length === 1 && used.some(isCoordinate)) return false;
  const repeated = axes.findIndex((axis, i) => axes.indexOf(axis) !== i);
  if (repeated >= 0) {
    const cause = `${quote(heads[repeated])} is defined twice; keep one of the definitions`;
    throw source.error("ambiguous", cause, coordinates[repeated].at);
  }
  const missing = ["x", "y"].find((axis) => !axes.includes(axis));
  if (missing === undefined) return true;
  if (used.some(isCoordinate)) return false;
  throw source.error("invalid-job", `the map gives ${heads.join(" and ")} but no ${missing}`, coordinates[0].at);
}

function requireFormula({ name, node }: Statement, source: Source): void {
  if (node.type !== "relation" || name === undefined || !isCoordinate(name)) return;
  throw secondRelation(source, node, 0);
}

function place(statement: Statement, roles: Roles, source: Source): void {
  const { name, node, at } = statement;
  const curve = cataloguedCurve(node, source);
  if (curve !== undefined) roles.others.push({ node: curve, at });
  else if (isCondition(statement)) roles.bounds.push(...boundsOf(statement, source));
  else if (node.type !== "list") roles.others.push(statement);
  else if (name === "y" || name === "z") {
    throw source.error("syntax", `${name} needs one formula, not a list; a decimal has a point`, node.at);
  } else if (find(node, ({ type }) => type === "relation")) {
    for (const item of node.operands) place({ node: item, at: item.at }, roles, source);
  } else roles.lists.push(node);
}

export function assignRoles(statements: readonly Statement[], source: Source, budget: Budget): Roles {
  const named = statements.filter((statement) => statement.name !== undefined && !isCondition(statement));
  for (const statement of named) requireFormula(statement, source);
  const helpers = named.filter((statement) => !isCoordinate(statement.name as string));
  const coordinates = named.filter((statement) => givesCoordinate(statement));
  const isMap = formMap(coordinates, new Definitions(helpers, source, budget), statements.length, source);
  const definitions = new Definitions(isMap ? [...helpers, ...coordinates] : helpers, source, budget);
  // A bare name only asks a session to show what it stands for.
  const isEcho = ({ name, node }: Statement): boolean =>
    name === undefined && node.type === "name" && definitions.lookUp(node.name) !== undefined;
  const stated = statements.filter((statement) => !isEcho(statement));
  const expanded = stated.map((statement) => ({ ...statement, node: definitions.expand(statement.node) }));
  const roles: Roles = { coordinates: [], lists: [], others: [], bounds: [] };
  const isGiven = new Set(coordinates);
  stated.forEach((statement, i) => {
    if (!isGiven.has(statement)) {
      if (!definitions.used.has(statement)) place(expanded[i], roles, source);
    } else if (isMap) roles.coordinates.push(expanded[i]);
    else roles.others.push(asEquation(expanded[i]));
  });
  // In `x = t; y = t^2; r = (x, y)`, the list is the map and the coordinates only help to write it.
  if (roles.lists.length > 0 && coordinates.every((one) => definitions.used.has(one))) roles.coordinates.length = 0;
  return roles;
}
