import { Rational } from "../../arithmetic/rational.js";
import { CIRCULAR, HYPERBOLIC } from "../expression/functions.js";
import type { Constants } from "./constants.js";
import { type Arithmetic, type Ratio, whole } from "./ratio.js";
import { Symbolic } from "./symbolic.js";

/** All that the functions of one family need of an argument: its cos and sin, or its cosh, sinh and exp. */
export interface Phase {
  readonly even: Ratio;
  readonly odd: Ratio;
  readonly exp?: Ratio;
}

/** Periodic along the real or the imaginary axis. */
export function isPeriodic(name: string): boolean {
  return CIRCULAR.includes(name) || HYPERBOLIC.includes(name) || name === "exp";
}

export function applyPeriodic(
  name: string,
  { even, odd, exp }: Phase,
  divide: (top: Ratio, bottom: Ratio) => Ratio,
): Ratio {
  const one = whole(Symbolic.ONE);
  if (name === "exp") return exp as Ratio;
  if (name.startsWith("cos")) return even;
  if (name.startsWith("sin")) return odd;
  if (name.startsWith("tan")) return divide(odd, even);
  if (name.startsWith("cot")) return divide(even, odd);
  return divide(one, name.startsWith("sec") ? even : odd);
}

export function hyperbolicPhase(exp: Ratio, arithmetic: Arithmetic): Phase {
  const half = arithmetic.mul(whole(Symbolic.constant(Rational.of(1n, 2n))), exp);
  const halfOfInverse = arithmetic.mul(whole(Symbolic.constant(Rational.of(1n, 2n))), arithmetic.inverse(exp));
  return { even: arithmetic.sum([half, halfOfInverse]), odd: arithmetic.difference(half, halfOfInverse), exp };
}

/** For the function `name`, at a constant. */
export function phaseOfConstant(
  name: string,
  argument: Ratio,
  { constants, arithmetic }: { constants: Constants; arithmetic: Arithmetic },
): Phase {
  if (!CIRCULAR.includes(name)) return hyperbolicPhase(constants.exp(argument), arithmetic);
  const [cos, sin] = constants.direction(argument);
  return { even: whole(cos), odd: whole(sin) };
}
