import { ambiguous } from "../expression/ambiguities.js";
import { find, type Node, namesIn } from "../expression/syntax.js";
import { ANGLE, POLAR, RADIUS } from "../letters.js";
import type { Source } from "../source.js";
import { limitsOf } from "./conditions.js";
import type { Draft } from "./draft.js";
import type { Roles } from "./roles.js";
import { asEquation } from "./statements.js";

function holdsFunctionOfT(equation: Node): boolean {
  return find(equation, (node) => node.type === "call" && node.name !== "abs" && namesIn(node).has("t")) !== undefined;
}

/** The polar job of a text that has one equation, in a radius and an angle or in either alone. */
export function polarDraft({ coordinates, lists, others, bounds }: Roles, source: Source): Draft | undefined {
  if (coordinates.length > 0 || lists.length > 0 || others.length !== 1) return undefined;
  const [statement] = others;
  const isVariable =
    statement.node.type !== "relation" && [RADIUS, ANGLE].some((letters) => letters.test(statement.name ?? ""));
  const { node } = isVariable ? asEquation(statement) : statement;
  const names = [...namesIn(node).keys()];
  const rest = names.filter((name) => !RADIUS.test(name));
  const hasRadius = rest.length < names.length;
  const hasAngle = rest.some((name) => ANGLE.test(name)) || holdsFunctionOfT(node);
  if (hasRadius && !hasAngle && rest.join("") === "t") {
    throw ambiguous(
      source,
      node.at,
      "r and t",
      "theta for an angle, which makes a spiral and is not algebraic,",
      "x and y for a curve in the plane",
    );
  }
  const isPolar = hasRadius
    ? hasAngle || (rest.length === 0 && node.type === "relation")
    : rest.length === 1 && /^(theta|phi)$/.test(rest[0]) && node.type === "relation";
  if (!isPolar) return undefined;
  const equation = { source, node };
  return { kind: "polar", equation, ...limitsOf(bounds, [equation], POLAR) };
}
