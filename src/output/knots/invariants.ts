import { homogeneousValue, type IntegerPolynomial } from "../../algebra/integer/integer-polynomial.js";
import { abs } from "../../arithmetic/integer.js";
import { HypertopoError } from "../../support/errors.js";
import type { Coordinate, Result } from "../../types/result.js";
import { alexanderPolynomial } from "./alexander.js";
import { diagramOf, type Loop, loopsOf, type Passage } from "./diagram.js";
import { simplified } from "./simplify.js";

/** One component, as if the others were not there. Integers that can outgrow a double are decimal strings. */
export interface Knot {
  component: number;
  /** False for a long knot, whose two ends are joined through infinity. */
  closed: boolean;
  /** The crossings of the simplified diagram. The crossing number is at most this, and 0 proves an unknot. */
  crossings: number;
  determinant: string;
  /** The Alexander polynomial, such as `t^2 - t + 1`. It is 1 at t = 1 and has a non-zero constant term. */
  alexander: string;
  /** Its coefficients, which read the same in both directions. */
  coefficients: string[];
}

export interface Linking {
  components: [number, number];
  /** Signed, with each component running as its first edge does. */
  number: number;
}

export interface KnotInvariants {
  knots: Knot[];
  /** For every two knots of which at least one is closed. */
  linking: Linking[];
  /** The components that are no knots, because they cross themselves or stop at an endpoint. */
  skipped: number[];
}

function written(polynomial: IntegerPolynomial): string {
  const terms = polynomial.map((coefficient, power) => {
    if (coefficient === 0n) return "";
    const variable = power === 1 ? "t" : `t^${power}`;
    const factor = abs(coefficient) === 1n ? "" : `${abs(coefficient)}*`;
    return `${coefficient < 0n ? " - " : " + "}${power === 0 ? abs(coefficient) : factor + variable}`;
  });
  return terms.reverse().join("").replace(/^ \+ /, "").replace(/^ - /, "-");
}

function knotOf(loop: Loop): Knot {
  const [passages] = simplified(diagramOf([loop]));
  const polynomial = alexanderPolynomial(passages);
  return {
    component: loop.component,
    closed: loop.closed,
    crossings: passages.length / 2,
    determinant: String(abs(homogeneousValue(polynomial, -1n, 1n))),
    alexander: written(polynomial),
    coefficients: polynomial.map(String),
  };
}

/** The sum of the signs where the first passes over the second. */
function linkingNumber(first: readonly Passage[], second: readonly Passage[]): number {
  const shared = new Set(second.map(({ crossing }) => crossing));
  return first.reduce((sum, { crossing, over, sign }) => sum + (over && shared.has(crossing) ? sign : 0), 0);
}

/** Knot invariants and linking numbers of a space result. Every decision is exact. */
export function knotInvariants(result: Result<Coordinate>): KnotInvariants {
  if (result.dimension !== 3) throw new HypertopoError("unsupported", "only a space curve has knots and links");
  const loops = loopsOf(result);
  const pairs = loops.flatMap((first, index) => loops.slice(index + 1).map((second) => [first, second]));
  const linking = pairs
    .filter((pair) => pair.some(({ closed }) => closed))
    .map((pair): Linking => {
      const [first, second] = diagramOf(pair);
      return { components: [pair[0].component, pair[1].component], number: linkingNumber(first, second) };
    });
  const components = [...new Set(result.edges.map(({ component }) => component))].sort((a, b) => a - b);
  const skipped = components.filter((component) => !loops.some((loop) => loop.component === component));
  return { knots: loops.map(knotOf), linking, skipped };
}
