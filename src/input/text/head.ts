import { isFunctionName } from "../expression/functions.js";
import { isCloser, isOpener, type Token } from "../expression/token.js";

/** The start of a definition: `g =`, `x(t, s) :=`, `x[t_] :=`, `x := t ->` or `x = @(t)`. */
export interface Head {
  readonly name: Token;
  readonly parameters?: readonly string[];
  readonly sign: Token;
  /** The index of the first token after the head. */
  readonly end: number;
}

export function isCoordinate(name: string): boolean {
  return /^[xyz]$/i.test(name);
}

/** Up to three names in brackets at `start`, and the index after them. */
function parametersAt(tokens: readonly Token[], start: number): { names: string[]; end: number } | undefined {
  if (tokens[start] === undefined || !isOpener(tokens[start].kind)) return undefined;
  const names: string[] = [];
  for (let i = start + 1; names.length < 3 && tokens[i]?.kind === "name" && tokens[i + 1] !== undefined; i += 2) {
    names.push(tokens[i].text);
    if (isCloser(tokens[i + 1].kind)) return { names, end: i + 2 };
    if (tokens[i + 1].kind !== ",") break;
  }
  return undefined;
}

function lambdaAt(tokens: readonly Token[], start: number): { names: string[]; end: number } | undefined {
  if (tokens[start]?.kind === "@") return parametersAt(tokens, start + 1);
  const single = tokens[start]?.kind === "name" ? { names: [tokens[start].text], end: start + 1 } : undefined;
  const parameters = single ?? parametersAt(tokens, start);
  return parameters && tokens[parameters.end]?.kind === "->" ? { ...parameters, end: parameters.end + 1 } : undefined;
}

export function headAt(tokens: readonly Token[], start: number): Head | undefined {
  const isInBraces = tokens[start].kind === "{" && tokens[start + 2]?.kind === "}";
  const name = tokens[isInBraces ? start + 1 : start];
  if (name.kind !== "name") return undefined;
  const afterName = start + (isInBraces ? 3 : 1);
  const parameters = tokens[afterName]?.kind === "{" ? undefined : parametersAt(tokens, afterName);
  // sin(x) = y is an equation, and defines nothing.
  if (parameters !== undefined && isFunctionName(name.text)) return undefined;
  const signIndex = parameters?.end ?? afterName;
  const sign = tokens[signIndex];
  // Mathematica prints solutions as rules, x -> t^2.
  const isRule = sign?.kind === "->" && isCoordinate(name.text);
  if (sign?.kind !== "=" && sign?.kind !== ":=" && !isRule) return undefined;
  const lambda = lambdaAt(tokens, signIndex + 1);
  return { name, sign, parameters: lambda?.names ?? parameters?.names, end: lambda?.end ?? signIndex + 1 };
}

/** The index after `(x(t), y(t)) =` if that stands at `start`, and otherwise `start`. */
export function afterCoordinateList(tokens: readonly Token[], start: number): number {
  if (!isOpener(tokens[start].kind)) return start;
  let index = start + 1;
  for (const axis of "xyz") {
    if (tokens[index].text !== axis) break;
    index = parametersAt(tokens, index + 1)?.end ?? index + 1;
    const isComplete = axis !== "x" && isCloser(tokens[index].kind);
    if (isComplete && tokens[index + 1].kind === "=" && isOpener(tokens[index + 2].kind)) return index + 2;
    if (tokens[index++].kind !== ",") break;
  }
  return start;
}
