/**
 * Looks for a function that tells two tangent half-branches apart, by cancelling leading terms as Puiseux's method
 * does. The search guesses freely: all that is relied on is in separator-proofs.ts.
 */
import { gcd } from "../../../arithmetic/integer.js";
import { DOUBLE } from "../../../arithmetic/interval.js";
import type { Rational } from "../../../arithmetic/rational.js";
import type { ArcEnd } from "../arcs/stretch.js";
import { CurveFunction } from "../functions/curve-function.js";
import type { Germ } from "../functions/germ.js";
import { guessFraction, guessingPrecision } from "../points/value.js";
import { byMonotony, bySign, byValue, Monomial, Restriction, type Separator } from "./separator-proofs.js";

export type { Separator };

/** Beyond these, elimination is cheaper. */
const [MAX_STEPS, MAX_POWER, MAX_DEGREE] = [8, 12, 160];

/** One half-branch, with a coordinate that tends to zero or to infinity on it, and what is left of the other one. */
interface Side {
  readonly end: ArcEnd;
  readonly base: Restriction;
  readonly rest: Restriction;
}

/** The exponents of rest^above / base^below. */
interface Powers {
  readonly above: number;
  readonly below: number;
}

function power(f: CurveFunction, exponent: number): CurveFunction {
  if (exponent < 0) return CurveFunction.ONE.div(power(f, -exponent));
  return exponent <= 1 ? [CurveFunction.ONE, f][exponent] : power(f, exponent - 1).mul(f);
}

const orderOf = ({ germ }: Restriction): number => (germ as Germ).order;

/** The base is a coordinate that is unbounded, or else x less its limit if that is a fraction. */
function startingSides(first: ArcEnd, second: ArcEnd): Side[] | undefined {
  const { values } = first.point;
  const axis = values[0].infinite === 0 && values[1].infinite !== 0 ? 1 : 0;
  const start = values[axis].infinite === 0 ? values[axis].fraction() : 0n;
  if (start === undefined) return undefined;
  const sides = [first, second].map((end) => {
    const { functions } = end.point.part;
    const base = start === 0n ? functions[axis] : functions[axis].sub(CurveFunction.constant(start));
    return { end, base: new Restriction(base, end.half), rest: new Restriction(functions[1 - axis], end.half) };
  });
  const isUsable = sides.every(({ base }) => base.germ !== undefined);
  return isUsable && orderOf(sides[0].base) * orderOf(sides[1].base) > 0 ? sides : undefined;
}

/** The least powers that make the quotient finite and non-zero on the half-branch where it would be the larger. */
function balancingPowers(first: Side, second: Side): Powers {
  const ratio = ({ base, rest }: Side): number => orderOf(rest) / Math.abs(orderOf(base));
  const { base, rest } = ratio(first) <= ratio(second) ? first : second;
  // Orders are multiples of 1/2.
  const common = Number(gcd(BigInt(2 * orderOf(rest)), BigInt(2 * orderOf(base)))) * Math.sign(orderOf(base));
  return { above: (2 * orderOf(base)) / common, below: (2 * orderOf(rest)) / common };
}

function monomialOf({ base, rest }: Side, { above, below }: Powers): Monomial {
  return new Monomial(rest.germ as Germ, above, base.germ as Germ, below);
}

/** Whether the quotient's limits are seen to differ, or else the fraction that both seem to be, if there is one. */
function compareLimits(first: Side, second: Side, powers: Powers): "differ" | Rational | undefined {
  const enough = guessingPrecision([first.base.f, first.rest.f, second.base.f, second.rest.f]);
  for (let precision = DOUBLE; precision < 4 * enough; precision *= 4) {
    const [limit, otherLimit] = [first, second].map((side) =>
      monomialOf(side, powers).enclose(side.end.half.startZone(Math.min(precision, enough))),
    );
    if (!limit.overlaps(otherLimit)) return "differ";
    // Short of the full precision, a guess needs more evidence.
    const guess = guessFraction(limit, precision < enough ? 36 : undefined);
    if (guess !== undefined) return guess;
  }
  return undefined;
}

function isTooCostly(sides: readonly Side[], { above, below }: Powers): boolean {
  const degree = above * Math.max(...sides.map(({ rest: { f } }) => Math.max(f.a.degree, f.d.degree)));
  return Math.max(above, Math.abs(below)) > MAX_POWER || degree > MAX_DEGREE;
}

/** Whether both leave the same point of one part, so that a function with a finite limit on one has it on the other. */
function isOnePlace({ point, half }: ArcEnd, other: ArcEnd): boolean {
  return point.part === other.point.part && half.start === other.half.start && half.label === other.half.label;
}

/** The sides with rest^above − limit·base^below for their rest. */
function cancelled(first: Side, second: Side, { above, below }: Powers, limit: Rational): Side[] {
  const restOf = ({ base, rest }: Side): CurveFunction => power(rest.f, above).sub(power(base.f, below).scale(limit));
  const rest = restOf(first);
  const otherRest = first.end.point.part === second.end.point.part ? rest : restOf(second);
  return [
    { ...first, rest: new Restriction(rest, first.end.half) },
    { ...second, rest: new Restriction(otherRest, second.end.half) },
  ];
}

function search([first, second]: readonly Side[], steps: number): Separator | undefined {
  if (steps === 0 || (first.rest.germ === undefined && second.rest.germ === undefined)) return undefined;
  const signs = bySign(first.rest, second.rest);
  if (signs !== undefined) return signs;
  const powers = balancingPowers(first, second);
  const [monomial, otherMonomial] = [monomialOf(first, powers), monomialOf(second, powers)];
  if (monomial.order < 0 || otherMonomial.order < 0) return undefined;
  const limit = compareLimits(first, second, powers);
  if (limit === "differ") return byValue(monomial, otherMonomial);
  if (isTooCostly([first, second], powers)) return undefined;
  if (limit !== undefined) return search(cancelled(first, second, powers, limit), steps - 1);
  if (!isOnePlace(first.end, second.end)) return undefined;
  const quotient = power(first.rest.f, powers.above).mul(power(first.base.f, -powers.below));
  return byMonotony(quotient, first.end.half, second.end.half);
}

export function separatorOf(first: ArcEnd, second: ArcEnd): Separator | undefined {
  const sides = startingSides(first, second);
  return sides && search(sides, MAX_STEPS);
}
