import type { Sign } from "../../arithmetic/integer.js";
import { Interval } from "../../arithmetic/interval.js";
import { HypertopoError } from "../../support/errors.js";
import { listOf } from "../source.js";
import { type Ratio, variablesOf } from "./ratio.js";
import { Symbolic } from "./symbolic.js";

/** Variables 0, 1 and 2 are the job's own. */
const FIRST_SYMBOL = 3;

/** The precisions at which enclosed constants are tried. A hidden zero would keep an unbounded search going for ever. */
export const PRECISIONS: readonly number[] = [96, 192, 384, 768, 1536];

/** A constant that is known only by its enclosures. No relation between two of these is known or assumed. */
export interface EnclosedConstant {
  /** Such as `cos(0.7)`. */
  readonly text: string;
  enclose(precision: number): Interval;
}

/** A variable that stands for a function of those before it, which is no polynomial. */
export type Radical =
  | { readonly type: "root"; readonly argument: Symbolic; readonly order: number }
  | { readonly type: "abs"; readonly argument: Symbolic }
  /** The 1 or −1 of ±. */
  | { readonly type: "sign"; readonly argument: Symbolic };

/** The variables that the formulas of one job need beyond their own, by index. */
export class Symbols {
  readonly constants = new Map<number, EnclosedConstant>();
  readonly radicals = new Map<number, Radical>();

  addConstant({ text, enclose }: EnclosedConstant): Symbolic {
    const known = new Map<number, Interval>();
    const remembering = (precision: number): Interval => {
      if (!known.has(precision)) known.set(precision, enclose(precision));
      return known.get(precision) as Interval;
    };
    const index = this.nextIndex();
    this.constants.set(index, { text, enclose: remembering });
    return Symbolic.variable(index);
  }

  /** The same variable for the same function. */
  radical(wanted: Radical): Symbolic {
    const orderOf = (radical: Radical): number | string => (radical.type === "root" ? radical.order : radical.type);
    const known = [...this.radicals].find(
      ([, one]) => orderOf(one) === orderOf(wanted) && one.argument.equals(wanted.argument),
    );
    const index = known?.[0] ?? this.nextIndex();
    this.radicals.set(index, wanted);
    return Symbolic.variable(index);
  }

  isConstant(ratio: Ratio): boolean {
    return variablesOf(ratio).every((variable) => this.constants.has(variable));
  }

  /** The enclosed constants in `polynomials`. */
  constantsIn(polynomials: readonly Symbolic[]): number[] {
    if (this.constants.size === 0) return [];
    const variables = polynomials.reduce((found, f) => f.variables(found), new Set<number>());
    return [...this.constants.keys()].filter((index) => variables.has(index));
  }

  /** Encloses the values of a constant while each symbol ranges over its enclosure at `precision`. */
  enclose({ top, below }: Ratio, precision: number): Interval {
    const value = (f: Symbolic): Interval =>
      f.evaluate<Interval>({
        leaf: (scalar) =>
          scalar.isZero() ? Interval.ZERO : scalar.enclosure.at(Interval.ZERO.withPrecision(precision)),
        variable: (index) => (this.constants.get(index) as EnclosedConstant).enclose(precision),
        add: (a, b) => a.add(b),
        mul: (a, b) => a.mul(b),
      });
    return below.reduce((quotient, { base, exponent }) => quotient.div(value(base).pow(exponent)), value(top));
  }

  /** The first enclosure of a constant that `isGood` accepts, from the precision `least` up. */
  encloseUntil(constant: Ratio, isGood: (value: Interval) => boolean, least = 0): Interval {
    for (const precision of PRECISIONS) {
      const value = this.enclose(constant, Math.max(precision, least));
      if (value.isBounded() && isGood(value)) return value;
    }
    const parts = [constant.top, ...constant.below.map(({ base }) => base)];
    throw this.unproved(this.constantsIn(parts), "a number made of them cannot be told from zero or is too large");
  }

  /** Of a constant. */
  sign(constant: Ratio): Sign {
    const scalar = constant.top.toScalar();
    if (scalar !== undefined && (constant.below.length === 0 || scalar.isZero())) return scalar.sign();
    return this.encloseUntil(constant, (value) => value.sign() !== undefined).sign() as Sign;
  }

  textsOf(constants: readonly number[]): string[] {
    return constants.map((index) => (this.constants.get(index) as EnclosedConstant).text);
  }

  unproved(constants: readonly number[], reason: string): HypertopoError {
    const subject = listOf(this.textsOf(constants).slice(0, 4)) || "a constant";
    const cause = `the topology cannot be proved for the enclosure of ${subject}: ${reason}`;
    return new HypertopoError("unsupported", `${cause}; use fractions, square roots, and angles such as pi/6`);
  }

  private nextIndex(): number {
    return FIRST_SYMBOL + this.constants.size + this.radicals.size;
  }
}
