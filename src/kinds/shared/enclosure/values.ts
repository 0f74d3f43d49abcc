import { Interval } from "../../../arithmetic/interval.js";
import { Symbolic } from "../../../input/symbolic/symbolic.js";
import type { Symbols } from "../../../input/symbolic/symbols.js";
import type { Coordinate } from "../loci/locus.js";
import type { Jet } from "./newton.js";

export type JetOn = (box: readonly Interval[], precision: number) => Jet;

export function derivative(f: Symbolic, variable: number): Symbolic {
  const terms = f.coefficientsIn(variable).map((coefficient, power) => coefficient.scale(BigInt(power)));
  return Symbolic.horner(terms.slice(1), Symbolic.variable(variable));
}

/** Zero where a coordinate stands still along the curve. */
export function velocityOf({ numerator, denominator }: Coordinate, equation: Symbolic): Symbolic {
  const [byT, byS] = [0, 1].map((variable) =>
    derivative(numerator, variable)
      .mul(denominator)
      .sub(numerator.mul(derivative(denominator, variable))),
  );
  return byT.mul(derivative(equation, 1)).sub(byS.mul(derivative(equation, 0)));
}

/** Encloses polynomials in t, s and the constants, over boxes of t and s. */
export class Values {
  /** A sign holds for all constants in their enclosures at `precision`. */
  constructor(
    private readonly symbols: Symbols,
    private readonly precision: number,
  ) {}

  jetOf(f: Symbolic): JetOn {
    const derivatives = [derivative(f, 0), derivative(f, 1)];
    return (box, precision) => ({
      value: this.valueOn(f, box, precision),
      slopes: derivatives.map((slope) => this.valueOn(slope, box, precision)),
    });
  }

  jetOfQuotient({ numerator, denominator }: Coordinate): JetOn {
    const jets = [this.jetOf(numerator), this.jetOf(denominator)];
    return (box, precision) => {
      const [top, bottom] = jets.map((jet) => jet(box, precision));
      const value = top.value.div(bottom.value);
      return { value, slopes: top.slopes.map((slope, k) => slope.sub(value.mul(bottom.slopes[k])).div(bottom.value)) };
    };
  }

  signOn(f: Symbolic, box: readonly Interval[]): number | undefined {
    return this.valueOn(f, box, this.precision).sign();
  }

  valueOn(f: Symbolic, box: readonly Interval[], precision: number): Interval {
    const [t, s] = box.map((range) => range.withPrecision(precision + 64));
    return f.evaluate<Interval>({
      leaf: (leaf) => (leaf.isZero() ? Interval.ZERO : leaf.enclosure.at(t)),
      variable: (index) => this.symbols.constants.get(index)?.enclose(precision) ?? (index === 1 ? s : Interval.WHOLE),
      add: (a, b) => a.add(b),
      mul: (a, b) => a.mul(b),
    });
  }
}
