import { squareRootOf } from "../../../algebra/univariate/roots.js";
import { whole } from "../../../input/symbolic/ratio.js";
import type { SymbolicReader } from "../../../input/symbolic/reader.js";
import { Symbolic } from "../../../input/symbolic/symbolic.js";
import type { Radical, Symbols } from "../../../input/symbolic/symbols.js";
import { HypertopoError } from "../../../support/errors.js";
import { eliminateRoot, type Root } from "./eliminate-root.js";
import { changed, type Locus, polynomialsOf, polynomialsOfMap, S } from "./locus.js";

/** What it costs to analyse one more locus, roughly. It keeps the 2ⁿ cases of n absolute values within the limit. */
const STEPS_PER_LOCUS = 4000;

/** A locus that may still hold radicals, and what those stand for, by variable. */
export interface System {
  readonly locus: Locus;
  readonly radicals: readonly (Radical & { readonly variable: number })[];
}

export function systemOf(locus: Locus, { symbols }: SymbolicReader): System {
  return { locus, radicals: [...symbols.radicals].map(([variable, radical]) => ({ ...radical, variable })) };
}

export function polynomialsOfSystem({ locus, radicals }: System): Symbolic[] {
  return [...polynomialsOf(locus), ...radicals.map(({ argument }) => argument)];
}

export function changedSystem({ locus, radicals }: System, change: (f: Symbolic) => Symbolic): System {
  return {
    locus: changed(locus, change),
    radicals: radicals.map((radical) => ({ ...radical, argument: change(radical.argument) })),
  };
}

function withCondition(system: System, condition: Symbolic): System {
  return { ...system, locus: { ...system.locus, conditions: [...system.locus.conditions, condition] } };
}

/** The locus without conditions that are constants, or nothing if it is plainly empty. */
export function tidied(locus: Locus, symbols: Symbols): Locus[] {
  const isConstant = (f: Symbolic): boolean => symbols.isConstant(whole(f));
  if (locus.conditions.some((f) => isConstant(f) && symbols.sign(whole(f)) < 0)) return [];
  if (locus.poles.some(({ zeros, isTooLarge }) => zeros.isZero() && !isTooLarge)) return [];
  if (isConstant(locus.equation) && symbols.sign(whole(locus.equation)) !== 0) return [];
  const conditions = locus.conditions.filter((f, i, all) => !isConstant(f) && all.findIndex((g) => g.equals(f)) === i);
  return [{ ...locus, conditions }];
}

/** Takes the radicals out of a system. */
class Resolver {
  /** A root whose radicand is linear in one of the `replaceable` variables takes that variable's place. */
  constructor(
    private readonly reader: SymbolicReader,
    private readonly replaceable: readonly number[],
  ) {}

  /** The radicals before the index `kept` are roots that could take no variable's place. */
  resolve(system: System, kept = 0): Locus[] {
    const radical = system.radicals[kept];
    if (radical === undefined) return this.withoutRoots(system);
    const rest = { ...system, radicals: system.radicals.filter((other) => other !== radical) };
    const { variable, argument } = radical;
    if (radical.type === "root") {
      const charted = this.inChartOf({ variable, order: radical.order, radicand: argument }, rest);
      return charted ? this.resolve(charted, kept) : this.resolve(system, kept + 1);
    }
    if (polynomialsOfSystem(rest).every((f) => f.degreeIn(variable) <= 0)) return this.resolve(rest, kept);
    this.reader.budget.spend(STEPS_PER_LOCUS);
    return [argument, argument.neg()].flatMap((value) => {
      const chosen = this.substituted(rest, variable, value);
      return this.resolve(radical.type === "abs" ? withCondition(chosen, value) : chosen, kept);
    });
  }

  private substituted(system: System, variable: number, value: Symbolic): System {
    const { arithmetic } = this.reader;
    return changedSystem(system, (f) =>
      f.degreeIn(variable) > 0 ? arithmetic.horner(f.coefficientsIn(variable), value) : f,
    );
  }

  /** If w^order = slope·v + rest, then w serves as a coordinate in place of v. */
  private inChartOf({ variable, order, radicand }: Root, system: System): System | undefined {
    for (const replaced of this.replaceable) {
      const [rest, slope, ...higher] = radicand.coefficientsIn(replaced);
      if (higher.length > 0 || !slope?.toScalar() || [...rest.variables()].some((other) => other > 1)) continue;
      const own = Symbolic.variable(replaced);
      const moved = this.substituted(system, replaced, own.pow(order).sub(rest).div(slope));
      const charted = this.substituted(moved, variable, own);
      return order === 2 ? withCondition(charted, own) : charted;
    }
    return undefined;
  }

  private withoutRoots({ locus, radicals }: System): Locus[] {
    const roots = radicals.map(
      (one): Root => ({ variable: one.variable, order: one.type === "root" ? one.order : 1, radicand: one.argument }),
    );
    if (polynomialsOfMap(locus).some((f) => roots.some(({ variable }) => f.degreeIn(variable) > 0)))
      return this.withRootAsS(locus, roots);
    const step = (loci: Locus[], root: Root): Locus[] =>
      loci
        .flatMap((one) => eliminateRoot(one, root, this.reader.arithmetic))
        .flatMap((one) => tidied(one, this.reader.symbols));
    return roots.reduceRight(step, tidied(locus, this.reader.symbols));
  }

  /** A map of t alone has room for one root. Others must be multiples of that one. */
  private withRootAsS(locus: Locus, roots: readonly Root[]): Locus[] {
    const [{ order, radicand }] = roots;
    let result = locus;
    for (const root of roots) {
      const ratio = root.radicand.leading().div(radicand.leading());
      const isMultiple =
        order === 2 && root.order === 2 && ratio.sign() > 0 && root.radicand.equals(radicand.mul(Symbolic.of(ratio)));
      if (!locus.equation.equals(S) || (root !== roots[0] && !isMultiple)) {
        const cause = locus.equation.equals(S)
          ? "there is a second square root; a map may hold only one, besides one of a linear function"
          : "a map beside a curve may hold a square root only of a linear function";
        throw new HypertopoError("unsupported", cause, { field: "map" });
      }
      result = changed(result, (f) => f.substitute(root.variable, S.mul(Symbolic.of(squareRootOf(ratio)))));
    }
    const conditions = order === 2 ? [...result.conditions, S] : result.conditions;
    return tidied(
      {
        ...result,
        equation: S.pow(order).sub(radicand),
        conditions,
        parameters: [locus.parameters[0], S],
      },
      this.reader.symbols,
    );
  }
}

/** The loci that make up a system. Variables in `replaceable` may give way to roots, where that keeps the degree low. */
export function resolve(system: System, reader: SymbolicReader, replaceable: readonly number[]): Locus[] {
  const loci = new Resolver(reader, replaceable).resolve(system);
  if (loci.some(({ equation }) => equation.isZero())) {
    throw new HypertopoError(
      "invalid-job",
      "for some signs of its roots or absolute values the equation is 0 = 0, which is no curve",
    );
  }
  return loci;
}
