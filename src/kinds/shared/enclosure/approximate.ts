import { toRational } from "../../../arithmetic/exact.js";
import type { Wall } from "../../../drawing/geometry/walls.js";
import { Budget } from "../../../input/budget.js";
import { Arithmetic, whole } from "../../../input/symbolic/ratio.js";
import { Symbolic } from "../../../input/symbolic/symbolic.js";
import { PRECISIONS, type Symbols } from "../../../input/symbolic/symbols.js";
import { HypertopoError } from "../../../support/errors.js";
import type { Finishing, Truth } from "../../finish.js";
import { inHalfAngle } from "../loci/half-angle.js";
import { changed, hasIdentityMap, type Loci, type Locus, polynomialsOf, S } from "../loci/locus.js";
import { guardOfAffineImage } from "./affine.js";
import { guardsOfBox, isGenericInBox } from "./box.js";
import { guardsOfEquation, guardsOfPlaneMap } from "./equisingular.js";
import { isGenericThroughout } from "./generic-map.js";
import { type TrueCurve, trueVertex } from "./true-vertex.js";

/** Discriminants with symbols grow fast. This much work takes about a second. */
const PROOF_LIMITS = { work: 3e7, degree: 1e5, digits: 1e5 };

/** The right bits that a coefficient should keep when its constants are replaced. */
const RIGHT_BITS = 64;

export interface Approximation {
  /** With fractions for the constants, and the same topology. */
  readonly loci: readonly Locus[];
  /** The constants, as typed. */
  readonly enclosed: readonly string[];
  /** That of the enclosures from which the fractions are taken. */
  readonly precision: number;
  /** True proves that the part of the curve in a box has the same topology too. */
  holdsInBox(walls: readonly Wall[]): boolean;
}

/** Finds a box of enclosures throughout which the topology is the same. A precision stands for its box. */
class StabilityProof {
  private readonly loci: readonly Locus[];
  private readonly symbols: Symbols;
  private readonly fences: readonly Symbolic[];
  private readonly precisions: readonly number[];

  constructor(
    { loci, symbols, fences = [] }: Loci,
    private readonly constants: readonly number[],
    private readonly isOnCircle: boolean,
  ) {
    [this.loci, this.symbols, this.fences] = [loci, symbols, fences];
    const coefficients = [2, 1, 0].reduce(
      (all, variable) => all.flatMap((f) => f.coefficientsIn(variable)),
      loci.flatMap(polynomialsOf),
    );
    const isSharp = (precision: number): boolean =>
      coefficients.every((f) => {
        const value = symbols.enclose(whole(f), precision);
        return f.toScalar() || value.widthExponent() < value.sizeExponent() - RIGHT_BITS;
      });
    this.precisions = PRECISIONS.slice(PRECISIONS.findIndex(isSharp));
  }

  precision(): number | undefined {
    const { loci, symbols, constants, isOnCircle } = this;
    const arithmetic = new Arithmetic(new Budget(PROOF_LIMITS));
    if (this.isEquation()) return this.whereNonZero(guardsOfEquation(this.product(arithmetic), arithmetic).guards);
    if (symbols.constantsIn(this.domains()).length > 0) return undefined;
    const minor = guardOfAffineImage(loci, constants);
    if (minor !== undefined) return this.whereNonZero([minor]);
    if (loci.length > 1 || !loci[0].equation.equals(S)) return undefined;
    const locus = isOnCircle ? inHalfAngle(loci[0], 0) : loci[0];
    const [first] = this.precisions;
    if (isGenericThroughout(locus, (f) => symbols.enclose(whole(f), first))) return first;
    const isWholePlaneCurve = locus.map.length === 2 && locus.conditions.length === 0;
    return isWholePlaneCurve ? this.whereNonZero(guardsOfPlaneMap(locus, arithmetic)) : undefined;
  }

  /** For the precision that `precision` gave. */
  holdsInBox(walls: readonly Wall[], precision: number): boolean {
    const { loci, symbols, isOnCircle } = this;
    const arithmetic = new Arithmetic(new Budget(PROOF_LIMITS));
    if (this.isEquation())
      return this.whereNonZero(guardsOfBox(this.product(arithmetic), walls, arithmetic), [precision]) !== undefined;
    if (loci.length > 1 || !loci[0].equation.equals(S)) return false;
    const locus = isOnCircle ? inHalfAngle(loci[0], 0) : loci[0];
    return isGenericInBox(locus, walls, (f) => symbols.enclose(whole(f), precision));
  }

  private isEquation(): boolean {
    return !this.isOnCircle && this.loci.every(hasIdentityMap);
  }

  private domains(): Symbolic[] {
    return this.loci.flatMap(({ equation, conditions, poles }) => [
      equation,
      ...conditions,
      ...poles.map(({ zeros }) => zeros),
    ]);
  }

  /** Its zeros are the curve and all that limits it. */
  private product(arithmetic: Arithmetic): Symbolic {
    return [...this.domains(), ...this.fences]
      .map((f) => f.div(Symbolic.of(f.leading())))
      .filter((f, i, all) => all.findIndex((g) => g.equals(f)) === i)
      .reduce((f, g) => arithmetic.times(f, g));
  }

  private whereNonZero(guards: readonly Symbolic[] | undefined, precisions = this.precisions): number | undefined {
    const isNonZero = (guard: Symbolic, precision: number): boolean =>
      guard.toScalar() ? !guard.isZero() : this.symbols.enclose(whole(guard), precision).sign() !== undefined;
    return guards && precisions.find((precision) => guards.every((guard) => isNonZero(guard, precision)));
  }
}

function unlessTooLarge<Outcome>(prove: () => Outcome): Outcome | undefined {
  try {
    return prove();
  } catch (error) {
    if (error instanceof HypertopoError && error.code === "limit") return undefined;
    throw error;
  }
}

/**
 * Puts fractions in place of the enclosed constants, once it is proved that this keeps the topology.
 * `isOnCircle` says that variables 0 and 2 are a cosine and a sine.
 */
export function tryToApproximate(problem: Loci, isOnCircle: boolean): Approximation | undefined {
  const { loci, symbols } = problem;
  const constants = symbols.constantsIn(loci.flatMap(polynomialsOf));
  if (constants.length === 0) return { loci, enclosed: [], precision: PRECISIONS[0], holdsInBox: () => true };
  const proof = new StabilityProof(problem, constants, isOnCircle);
  const precision = unlessTooLarge(() => proof.precision());
  if (precision === undefined) return undefined;
  const values = constants.map((index) =>
    Symbolic.constant(toRational(symbols.enclose(whole(Symbolic.variable(index)), precision).simplest())),
  );
  const replace = (f: Symbolic): Symbolic => constants.reduceRight((g, index, i) => g.substitute(index, values[i]), f);
  return {
    loci: loci.map((locus) => changed(locus, replace)),
    enclosed: symbols.textsOf(constants),
    precision,
    holdsInBox: (walls) => unlessTooLarge(() => proof.holdsInBox(walls, precision)) === true,
  };
}

/** The same, but it refuses where there is no proof. */
export function approximate(problem: Loci, isOnCircle = false): Approximation {
  const approximation = tryToApproximate(problem, isOnCircle);
  if (approximation !== undefined) return approximation;
  const constants = problem.symbols.constantsIn(problem.loci.flatMap(polynomialsOf));
  throw problem.symbols.unproved(constants, "it may change within it, or the proof is too large");
}

/** What a model that is made from an approximation can say of the true curve. */
export function finishingOf(
  { enclosed, holdsInBox }: Approximation,
  curve: TrueCurve,
  hasMovedEnds = false,
): Finishing {
  if (enclosed.length === 0 && !hasMovedEnds) return {};
  const truthIn = (walls?: readonly Wall[]): Truth => ({
    vertex: (tags, whereabouts) => trueVertex({ ...curve, walls }, tags, whereabouts),
    inBox: (box) => (holdsInBox(box) ? truthIn(box) : undefined),
  });
  return { enclosed, truth: truthIn() };
}
