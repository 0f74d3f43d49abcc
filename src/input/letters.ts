import type { HypertopoError } from "../support/errors.js";
import { ambiguous } from "./expression/ambiguities.js";
import { type Formula, find, type Node, nameNode, namesIn, replaceNames } from "./expression/syntax.js";
import { excerpt, listOf, quote } from "./source.js";

/** What the names in a formula stand for. */
export type Scope = "none" | "parameters" | "plane" | "space" | "polar";

/** A formula of a job that is being read. `standardizeLetters` replaces its tree. */
export interface ScopedFormula extends Formula {
  readonly scope: Scope;
  node: Node;
}

/** The variables of some formulas. */
export interface Letters {
  readonly standard: readonly string[];
  /** Whether the first formula is an equation that ties the variables together. */
  readonly startsWithEquation?: boolean;
}

export const POLAR: Letters = { standard: ["theta", "r"] };

/** Lower-case names, each with the first place where it stands. */
type Uses = Map<string, Formula>;

const GREEK = /^(alpha|beta|gamma|delta|theta|phi|lambda|mu|nu|xi|eta|zeta|rho|sigma|tau|psi|omega)(_\w+)?$/;
const CONSTANTS: readonly [RegExp, string][] = [
  [/^e$/, "write exp(1) for Euler's number, or define it"],
  [/^(i|inf|infty|infinity|oo|nan)$/, "every number must be real and finite"],
];
/** Letters that by custom play the parts of t and s. */
const PAIRS = ["ts", "xy", "uv", "uw", "zw", "ξη", "τσ", "xieta", "tausigma"];
const INDEXED = /^(\p{L}+)_?(\d+)$/u;

export const RADIUS = /^(r|rho)$/i;
export const ANGLE = /^(theta|phi|psi|alpha|[αψ])$/i;

function isLetter(name: string): boolean {
  return CONSTANTS.every(([pattern]) => !pattern.test(name)) && (/^.(_\w+)?$/.test(name) || GREEK.test(name));
}

/**
 * Whether `names` can be all the variables of a curve: letters, or words, or names with an index. A word beside a
 * letter is more likely a function, and x2 and y2 are more likely powers that lost their superscripts.
 */
function canBeVariables(names: readonly string[]): boolean {
  if (
    names.every(isLetter) ||
    names.every((name) => /^\p{L}{2}[\p{L}_]*$/u.test(name) && !/^(inf|infty|infinity|oo|nan)$/.test(name))
  )
    return true;
  const indices = names.map((name) => INDEXED.exec(name)?.[2]);
  return !indices.includes(undefined) && indices.some((index) => Number(index) <= 1);
}

function usesIn(formulas: readonly Formula[]): Uses {
  const uses: Uses = new Map();
  for (const { source, node } of formulas) {
    for (const [name, first] of namesIn(node)) {
      if (!uses.has(name.toLowerCase())) uses.set(name.toLowerCase(), { source, node: first });
    }
  }
  return uses;
}

function unknownName({ source, node }: Formula, advice: string): HypertopoError {
  const name = node.type === "name" ? node.name : "";
  const lostPower = /^([A-Za-z]{1,3})(\d+)/.exec(name);
  if (lostPower && Number(lostPower[2]) > 1) {
    const [letters, digits] = [lostPower[1], excerpt(lostPower[2])];
    return ambiguous(source, node.at, letters + digits, `${letters}^${digits}`, `${digits}*${letters}`);
  }
  const reason = CONSTANTS.find(([pattern]) => pattern.test(name.toLowerCase()))?.[1] ?? advice;
  return source.error("unknown-name", `unknown name ${quote(name)}: ${reason}`, node.at);
}

function knownLetters(letters: readonly string[]): string {
  if (letters.length === 0) return "a number is needed here";
  return `the ${letters.length === 1 ? "only variable here is" : "variables here are"} ${listOf(letters)}`;
}

/** The degree of `node` in `name` as it is written, which is never below the true one for a polynomial. */
export function writtenDegree(node: Node, name: string): number {
  if (node.type === "number") return 0;
  if (node.type === "name") return node.name.toLowerCase() === name ? 1 : 0;
  const degrees = node.operands.map((operand) => writtenDegree(operand, name));
  if (node.type === "product") return degrees.reduce((sum, degree) => sum + degree, 0);
  if (node.type !== "power") return degrees.reduce((most, degree) => Math.max(most, degree), 0);
  return node.operands[1].type === "number" ? degrees[0] * Number(node.operands[1].text) : degrees[0];
}

/** Whether `a` and `b` have one stem, and `a` the lower index. */
function isIndexedBefore(a: string, b: string): boolean {
  const [first, second] = [INDEXED.exec(a), INDEXED.exec(b)];
  return first !== null && first[1] === second?.[1] && Number(first[2]) < Number(second[2]);
}

export function areSiblings(a: string, b: string): boolean {
  return isIndexedBefore(a, b) || isIndexedBefore(b, a);
}

export function arePaired(a: string, b: string): boolean {
  return PAIRS.includes(a + b) || PAIRS.includes(b + a) || areSiblings(a, b);
}

/** Refuses words that stand in a row with no sign among them, such as those of a title. */
export function refuseWords({ source, node }: Formula): void {
  const run = node.type === "product" ? node.operands : [node];
  if (!run.every(({ type }) => type === "name" || type === "number")) return;
  const word = run.find((part) => part.type === "name" && !isLetter(part.name.toLowerCase()));
  if (word !== undefined) throw unknownName({ source, node: word }, "it is not defined, and a comment starts with #");
}

/** Two letters in the order of t and s, or of x and y. Each test that tells them apart beats the later ones. */
function orderPair(a: string, b: string, equation: Node | undefined): string[] {
  const left = equation?.type === "relation" ? [...namesIn(equation.operands[0]).keys()] : [];
  const comesFirst: ((letter: string, other: string) => boolean)[] = [
    (letter, other) =>
      PAIRS.includes(letter + other) || (PAIRS.includes(letter[0] + other[0]) && letter.slice(1) === other.slice(1)),
    isIndexedBefore,
    (letter, other) => letter.includes("_") && letter[0] === other[0] && letter < other,
    (letter) => letter === "t" || letter === "x",
    (_, other) => other === "s" || other === "y",
    (letter) => equation !== undefined && writtenDegree(equation, letter) > 2,
    // In b^2 = 1 - a^2, the letter that has the left side to itself is the dependent one.
    (_, other) => left.length === 1 && left[0].toLowerCase() === other,
  ];
  const test = comesFirst.find((isFirst) => isFirst(a, b) !== isFirst(b, a));
  return (test === undefined ? a < b : test(a, b)) ? [a, b] : [b, a];
}

/**
 * Whether two letters that are not the standard ones plainly are the variables. The doubt is with a letter that
 * stands beside a standard one, as in x^2 + a, for it may be a constant that was never defined.
 */
function arePlainPair(
  [a, b]: readonly string[],
  standard: readonly string[],
  formulas: readonly Formula[],
  equation?: Node,
): boolean {
  if (equation === undefined || arePaired(a, b)) return true;
  const degrees = [writtenDegree(equation, a), writtenDegree(equation, b)];
  if (degrees.includes(0)) return false;
  if (!standard.includes(a) && !standard.includes(b)) return true;
  return usesIn(formulas.slice(1)).size === 2 || (degrees.includes(2) && Math.max(...degrees) > 2);
}

/** Which letters stand for the `standard` ones, in their order. The `equation` is the first of the `formulas`. */
function lettersFor(standard: readonly string[], formulas: readonly Formula[], equation?: Node): readonly string[] {
  const uses = usesIn(formulas);
  const names = [...uses.keys()];
  const strangers = names.filter((name) => !standard.includes(name));
  if (strangers.length === 0) return standard;
  const angle = names.find((name) => ANGLE.test(name));
  if (
    angle !== undefined &&
    equation !== undefined &&
    formulas.length === 1 &&
    names.some((name) => RADIUS.test(name))
  ) {
    const { source, node } = uses.get(angle) as Formula;
    throw source.error(
      "ambiguous",
      'these letters are ambiguous: use "kind": "polar" for a radius and an angle, or else other letters',
      node.at,
    );
  }
  const isSurface = standard.join("") === "xy" && names.includes("z") && !names.includes("w");
  if (names.length === standard.length && !isSurface && canBeVariables(names)) {
    if (names.length === 1) return names;
    if (names.length === 2 && arePlainPair(names, standard, formulas, equation)) {
      return orderPair(names[0], names[1], equation);
    }
    if (strangers.length === 3) return names.sort();
  }
  // Where the job has a pair of letters of its own, the fault lies with a name beyond those.
  const own = names.slice(0, 2);
  const hasOwnPair = standard.length === 2 && names.length > 2 && arePaired(own[0], own[1]) && !isSurface;
  const allowed = hasOwnPair && own.every((name) => strangers.includes(name)) ? own.sort() : standard;
  const culprits = names.filter((name) => !allowed.includes(name));
  const culprit = culprits.find((name) => !isLetter(name)) ?? culprits[0];
  let advice = "";
  if (culprit === "s" && standard.length === 1) advice = ", as no equation ties s to t";
  else if (culprit === "z" && isSurface && formulas.length === 1) advice = "; a curve in space takes two equations";
  else if (isLetter(culprit)) advice = `; give a constant its value as in ${culprit} = 2, or in "parameters"`;
  throw unknownName(uses.get(culprit) as Formula, knownLetters(allowed) + advice);
}

/** The angle and the radius of a polar equation. */
function polarLetters(formulas: readonly Formula[]): string[] {
  const uses = usesIn(formulas);
  const names = [...uses.keys()];
  const radius = names.find((name) => RADIUS.test(name)) ?? "r";
  const angle = names.find((name) => ANGLE.test(name)) ?? (names.includes("t") ? "t" : "theta");
  const stranger = names.find((name) => name !== radius && name !== angle);
  if (stranger !== undefined) throw unknownName(uses.get(stranger) as Formula, knownLetters([radius, angle]));
  return [angle, radius];
}

/** Either case works, but in t/T and cos(T·t) the capital is more likely a constant that was never defined. */
function refuseBothCases({ source, node }: Formula): void {
  const names = namesIn(node);
  const isDoubled = (part: Node): boolean =>
    part.type === "name" && part.name !== part.name.toLowerCase() && names.has(part.name.toLowerCase());
  if (![...names.values()].some(isDoubled)) return;
  const place = find(
    node,
    (part) =>
      (part.type === "call" || (part.type === "product" && part.divides.includes(true))) &&
      find(part, isDoubled) !== undefined,
  );
  const capital = place && find(place, isDoubled);
  if (capital?.type !== "name") return;
  const cause = `${quote(capital.name)} beside ${quote(capital.name.toLowerCase())} is ambiguous`;
  throw source.error("ambiguous", `${cause}: use one case for a variable, or define the constant`, capital.at);
}

/** The renaming that gives `formulas` the standard letters, by lower-case name. Refuses any other name. */
export function renamingFor(
  formulas: readonly Formula[],
  { standard, startsWithEquation }: Letters,
): Map<string, string> {
  for (const formula of formulas) refuseBothCases(formula);
  const equation = startsWithEquation ? formulas[0].node : undefined;
  const letters = standard === POLAR.standard ? polarLetters(formulas) : lettersFor(standard, formulas, equation);
  return new Map(letters.map((letter, index) => [letter, standard[index]]));
}

/** Puts t and s, or x, y and z, in place of the letters that the formulas of one job use. */
export function standardizeLetters(
  formulas: readonly ScopedFormula[],
  parameters: Letters = { standard: ["t"] },
): void {
  const scopes: Record<Scope, Letters> = {
    none: { standard: [] },
    parameters,
    polar: POLAR,
    plane: { standard: ["x", "y"], startsWithEquation: true },
    space: { standard: ["x", "y", "z"] },
  };
  const renamings = new Map<Scope, Map<string, string>>();
  for (const formula of formulas) {
    const { scope } = formula;
    if (!find(formula.node, (node) => node.type === "name" && !scopes[scope].standard.includes(node.name))) continue;
    const renaming =
      renamings.get(scope) ??
      renamingFor(
        formulas.filter((other) => other.scope === scope),
        scopes[scope],
      );
    renamings.set(scope, renaming);
    formula.node = replaceNames(formula.node, ({ name, at }) =>
      nameNode(renaming.get(name.toLowerCase()) as string, at),
    );
  }
}
