import { Polynomial } from "../../algebra/field/polynomial.js";
import { abs, gcd, lcm } from "../../arithmetic/integer.js";
import { Rational } from "../../arithmetic/rational.js";
import { CIRCULAR } from "../expression/functions.js";
import { type CallNode, type Formula, namesIn } from "../expression/syntax.js";
import type { Direction } from "./constants.js";
import { bestOrigin, type Harmonic, shiftFrom } from "./origin.js";
import { type Ratio, whole } from "./ratio.js";
import { notAlgebraic, type SymbolicReader } from "./reader.js";
import { Symbolic } from "./symbolic.js";
import { hyperbolicPhase, isPeriodic, type Phase } from "./trigonometry.js";

/** On the circle, variable 0 is the cosine of the base angle, and this one its sine. */
export const SINE = 2;
export const SINE_SQUARED = Polynomial.ofIntegers([1n, 0n, -1n]);

/** The base angle is unit·t − origin. Every function of t in the job is one of a whole multiple of it, plus a constant. */
export interface Angle {
  /** If not, the functions are hyperbolic, and variable 0 is the exponential of the base angle. */
  readonly isCircular: boolean;
  /** A positive constant. */
  readonly unit: Ratio;
  readonly origin: Ratio;
}

/** A function of frequency·t + shift. */
interface Wave extends Formula {
  readonly node: CallNode;
  readonly frequency: Ratio;
  readonly shift: Ratio;
}

/** f with sin² = 1 − cos², so of degree at most 1 in the sine. */
export function onCircle(f: Symbolic): Symbolic {
  if (f.degreeIn(SINE) < 2) return f;
  return Symbolic.horner(f.reducedIn(SINE, 2, Symbolic.of(SINE_SQUARED)), Symbolic.variable(SINE));
}

/** Chebyshev's polynomials up to n: cos kθ = cosines[k](cos θ), and sin kθ = sin θ·sines[k](cos θ). */
export function chebyshev(n: number): { cosines: Polynomial[]; sines: Polynomial[] } {
  const twice = Polynomial.ofIntegers([0n, 2n]);
  const [cosines, sines] = [
    [Polynomial.ONE, Polynomial.T],
    [Polynomial.ZERO, Polynomial.ONE],
  ];
  for (const list of [cosines, sines]) {
    for (let k = 2; k <= n; k++) list.push(list[k - 1].mul(twice).sub(list[k - 2]));
  }
  return { cosines, sines };
}

/** Adds the outermost periodic functions of t to `found`. */
function periodicCallsOfT({ source, node }: Formula, found: (Formula & { node: CallNode })[]): void {
  if (node.type === "number" || node.type === "name") return;
  if (node.type !== "call" || !isPeriodic(node.name))
    for (const operand of node.operands) periodicCallsOfT({ source, node: operand }, found);
  else if (namesIn(node).has("t")) found.push({ source, node });
}

function waveOf(call: Formula & { node: CallNode }, reader: SymbolicReader): Wave {
  const { top, below } = reader.read({ source: call.source, node: call.node.operands[0] });
  const [shift, frequency, ...higher] = top.coefficientsIn(0).map((coefficient) => ({ top: coefficient, below }));
  const zero = whole(Symbolic.ZERO);
  const wave = { source: call.source, node: call.node, frequency: frequency ?? zero, shift: shift ?? zero };
  if (higher.length === 0 && [wave.frequency, wave.shift].every((part) => reader.symbols.isConstant(part))) return wave;
  throw notAlgebraic(call, `the argument of ${call.node.name} is not a multiple of the angle plus a constant`);
}

/** The greatest unit of which all frequencies are whole multiples, and those multiples. */
function commonUnit(
  waves: readonly Wave[],
  { arithmetic, symbols, budget }: SymbolicReader,
): { unit: Ratio; multiples: number[] } {
  const first = waves.find(({ frequency }) => !frequency.top.isZero())?.frequency ?? whole(Symbolic.ONE);
  const shares = waves.map((wave) => {
    const share = arithmetic.rationalQuotient(wave.frequency, first);
    if (share === undefined) throw notAlgebraic(wave, "this frequency is not a rational multiple of the first");
    return share;
  });
  const top = shares.map(({ numerator }) => numerator).reduce(gcd, 0n) || 1n;
  const step = Rational.of(BigInt(symbols.sign(first)) * top, shares.map(({ denominator }) => denominator).reduce(lcm));
  const multiples = shares.map((share, i) => {
    const { numerator } = share.div(step);
    budget.visit(waves[i].source, waves[i].node.at);
    budget.requireDegree(Number(abs(numerator)));
    return Number(numerator);
  });
  return { unit: { ...first, top: first.top.scale(step) }, multiples };
}

/**
 * Finds the base angle of `formulas`, if they hold periodic functions of t, and prepares `reader` to read them as
 * rational functions of that angle's cosine and sine, or of its exponential.
 */
export function prepareAngle(formulas: readonly Formula[], reader: SymbolicReader): Angle | undefined {
  const { arithmetic, constants } = reader;
  const calls: (Formula & { node: CallNode })[] = [];
  for (const formula of formulas) periodicCallsOfT(formula, calls);
  const waves = calls.map((call) => waveOf(call, reader));
  if (waves.length === 0) return undefined;
  const isCircular = CIRCULAR.includes(waves[0].node.name);
  const stranger = waves.find(({ node }) => CIRCULAR.includes(node.name) !== isCircular);
  if (stranger)
    throw notAlgebraic(stranger, "circular and exponential functions are mixed, as in a logarithmic spiral");
  const { unit, multiples } = commonUnit(waves, reader);
  const { cosines, sines } = chebyshev(isCircular ? multiples.reduce((most, k) => Math.max(most, Math.abs(k)), 0) : 0);

  const harmonics = waves.map(({ node, shift }, i) => ({ name: node.name, multiple: multiples[i], shift }));
  const origin = bestOrigin(harmonics, isCircular, reader);

  function phaseOf(harmonic: Harmonic): Phase {
    const { multiple } = harmonic;
    const shift = shiftFrom(origin, harmonic, reader);
    if (!isCircular) {
      const power = arithmetic.pow(whole(Symbolic.variable(0)), multiple);
      return hyperbolicPhase(arithmetic.mul(power, constants.exp(shift)), arithmetic);
    }
    const sine = sines[Math.abs(multiple)].scale(multiple < 0 ? -1n : 1n);
    const plain: Direction = [Symbolic.of(cosines[Math.abs(multiple)]), Symbolic.variable(SINE).mul(Symbolic.of(sine))];
    const [cos, sin] = shift.top.isZero() ? plain : constants.turned(plain, constants.direction(shift));
    return { even: whole(cos), odd: whole(sin) };
  }
  reader.phases = new Map(waves.map((wave, i) => [wave.node, phaseOf(harmonics[i])]));
  if (isCircular) arithmetic.reduce = onCircle;
  return { isCircular, unit, origin };
}
