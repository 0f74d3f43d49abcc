import { generatorOf } from "../../../algebra/field/compositum.js";
import type { NumberField } from "../../../algebra/field/number-field.js";
import { liftedTo, Polynomial } from "../../../algebra/field/polynomial.js";
import type { Arithmetic } from "../../../input/symbolic/ratio.js";
import { Symbolic } from "../../../input/symbolic/symbolic.js";
import type { Symbols } from "../../../input/symbolic/symbols.js";
import { HypertopoError } from "../../../support/errors.js";
import { changed, type Locus, type Pole } from "./locus.js";

/** The variable w with w^order = radicand. It is not negative if the order is 2; any other order is odd. */
export interface Root {
  readonly variable: number;
  readonly order: number;
  readonly radicand: Symbolic;
}

/** Rewrites statements about polynomials with a root as ones about polynomials without it. Each is an equivalence. */
class RootEliminator {
  constructor(
    private readonly root: Root,
    private readonly arithmetic: Arithmetic,
  ) {}

  /** The ways in which f can be zero, each with what must not be negative. */
  zeros(f: Symbolic): { equation: Symbolic; conditions: Symbolic[] }[] {
    const { a, b, norm } = this.binomial(f);
    if (b.isZero()) return [{ equation: a, conditions: [] }];
    if (a.isZero()) return [b, this.root.radicand].map((equation) => ({ equation, conditions: [] }));
    return [{ equation: norm(), conditions: this.root.order === 2 ? [this.arithmetic.times(a, b).neg()] : [] }];
  }

  /** The ways in which f can be at least 0, each as a list of polynomials that are. */
  nonNegative(f: Symbolic): Symbolic[][] {
    const { a, b, norm } = this.binomial(f);
    if (b.isZero()) return [[a]];
    if (this.root.order > 2) return [[norm()]];
    if (a.isZero()) return [[this.arithmetic.times(b, this.root.radicand)]];
    const difference = norm();
    return [
      [a, difference],
      [b, difference.neg()],
    ];
  }

  pole({ zeros, isTooLarge }: Pole): Pole {
    const { a, b, norm } = this.binomial(zeros);
    if (b.isZero()) return { zeros: a, isTooLarge };
    return { zeros: norm(), isTooLarge: isTooLarge || (this.root.order === 2 && !a.isZero()) };
  }

  /** f as a + b·wᵏ, and a^order ± (b·wᵏ)^order. For an odd order that has the sign of f. */
  private binomial(f: Symbolic): { a: Symbolic; b: Symbolic; norm: () => Symbolic } {
    const { arithmetic, root } = this;
    const [a, ...higher] = f.reducedIn(root.variable, root.order, root.radicand);
    const terms = higher.filter((term) => !term.isZero());
    if (terms.length > 1) {
      const cause = `a root of order ${root.order} may stand in only one of its powers, unless its radicand is linear in a variable`;
      throw new HypertopoError("unsupported", cause);
    }
    const [b = Symbolic.ZERO] = terms;
    function norm(): Symbolic {
      const second = arithmetic.times(
        arithmetic.power(b, root.order),
        arithmetic.power(root.radicand, higher.indexOf(b) + 1),
      );
      return arithmetic.power(a, root.order).add(root.order === 2 ? second.neg() : second);
    }
    return { a, b, norm };
  }
}

/** Loci without the root that make up `locus`, whose map must not hold it. */
export function eliminateRoot(locus: Locus, root: Root, arithmetic: Arithmetic): Locus[] {
  const eliminator = new RootEliminator(root, arithmetic);
  let alternatives = [root.order === 2 ? [root.radicand] : []];
  for (const condition of locus.conditions) {
    const ways = eliminator.nonNegative(condition);
    arithmetic.budget.spend(100 * alternatives.length);
    alternatives = alternatives.flatMap((known) => ways.map((way) => [...known, ...way]));
  }
  const poles = locus.poles.map((pole) => eliminator.pole(pole));
  return eliminator
    .zeros(locus.equation)
    .flatMap(({ equation, conditions }) =>
      alternatives.map((others) => ({ ...locus, equation, poles, conditions: [...others, ...conditions] })),
    );
}

/** Loci with rational coefficients that make up `locus`, whose own lie in a quadratic `field`, apart from its map's. */
export function eliminateField(locus: Locus, field: NumberField, symbols: Symbols, arithmetic: Arithmetic): Locus[] {
  // The generator is (−b ± √(b² − 4c))/2.
  const [c, b] = field.modulus;
  const sign = generatorOf(field).scale(2n).add(Polynomial.constant(b)).sign();
  const radicand = Symbolic.constant(b * b - 4n * c);
  const root = symbols.radical({ type: "root", argument: radicand, order: 2 });
  const generator = root.scale(BigInt(sign)).sub(Symbolic.constant(b)).div(Symbolic.constant(2n));
  const layer = (f: Symbolic, k: number): Symbolic =>
    f.mapLeaves((leaf) => {
      const { layers, denominator } = liftedTo(field, leaf);
      return Polynomial.ofLayers([layers[k] ?? []], denominator);
    });
  const withRoot = changed(locus, (f) => layer(f, 0).add(layer(f, 1).mul(generator)));
  const [variable] = root.variables();
  return eliminateRoot({ ...withRoot, map: locus.map }, { variable, order: 2, radicand }, arithmetic);
}
