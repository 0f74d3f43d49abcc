/** The functions that a formula may name. A call in a syntax tree has the standard name. */

export const CIRCULAR = ["sin", "cos", "tan", "cot", "sec", "csc"];
export const HYPERBOLIC = ["sinh", "cosh", "tanh", "coth", "sech", "csch"];
/** They are read only to say why they are refused. */
const INVERSES = [...CIRCULAR, ...HYPERBOLIC].map((name) => `arc${name}`);

const SPELLINGS = new Map<string, string>([
  ...[...CIRCULAR, ...HYPERBOLIC, ...INVERSES, "exp", "log", "abs", "cbrt"].map((name) => [name, name] as const),
  ...INVERSES.map((name) => [name.replace("arc", "a"), name] as const),
  // MATLAB's functions of degrees.
  ...CIRCULAR.map((name) => [`${name}d`, `${name}d`] as const),
  ...Object.entries({ cosec: "csc", cosech: "csch", cotan: "cot", tg: "tan", ctg: "cot", ln: "log" }),
  ...Object.entries({ fabs: "abs", realabs: "abs", cuberoot: "cbrt", radians: "radians", deg2rad: "radians" }),
]);

/** The standard name of the function of one argument that `word` spells, in any letter case. */
export function functionNamed(word: string): string | undefined {
  return word.length > 1 ? SPELLINGS.get(word.toLowerCase()) : undefined;
}

const UNSUPPORTED = /^(sign|sgn|min|max|mod|floor|ceil|round|frac)$/i;

/** Also true of functions that are refused, whose names must not be taken for variables. */
export function isFunctionName(word: string): boolean {
  return functionNamed(word) !== undefined || UNSUPPORTED.test(word);
}

/** From the longest down. */
export const FUNCTION_SPELLINGS: readonly string[] = [...SPELLINGS.keys()].sort((a, b) => b.length - a.length);

export function isPi(word: string): boolean {
  return /^(pi|m_pi)$/i.test(word);
}
