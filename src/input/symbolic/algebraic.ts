import { commonField, generatorOf } from "../../algebra/field/compositum.js";
import { NumberField } from "../../algebra/field/number-field.js";
import { Polynomial, type Scalar } from "../../algebra/field/polynomial.js";
import { squareFreePart, withoutRootsOf } from "../../algebra/integer/integer-gcd.js";
import { RealRoot, sortedDistinct } from "../../algebra/roots/real-root.js";
import { realRoots, squareRootOf, toScalar } from "../../algebra/univariate/roots.js";
import { abs, lcm } from "../../arithmetic/integer.js";
import { Rational } from "../../arithmetic/rational.js";

const TWO = Polynomial.constant(2n);
/** No field of cos(π/n) has a degree below n/8. This spares making those that are certainly too large. */
const DENOMINATOR_PER_DEGREE = 8;

/** 2·cos(nθ), given 2·cos θ. */
function twiceCosOfMultiple(twiceCos: Polynomial, n: number): Polynomial {
  let [previous, current] = [twiceCos, TWO];
  for (let i = 0; i < n; i++) [previous, current] = [current, current.mul(twiceCos).sub(previous)];
  return current;
}

/** 2·cos(π/n), with its minimal polynomial. It is the greatest z with 2·cos(nθ) = −2 for z = 2·cos θ. */
function twiceCosOfPiOver(n: number): RealRoot {
  const equation = (m: number): readonly bigint[] => twiceCosOfMultiple(Polynomial.T, m).add(TWO).layers[0];
  let minimal = squareFreePart(equation(n));
  for (let divisor = 1; divisor < n; divisor++)
    if (n % divisor === 0) minimal = withoutRootsOf(minimal, equation(divisor));
  return sortedDistinct(RealRoot.allOf(minimal)).at(-1) as RealRoot;
}

/** The exact irrational constants of one job. It declines one that would take their field above `maxDegree`. */
export class AlgebraicNumbers {
  private field: NumberField | undefined;
  /** The fields of cos(π/n), by n. Each holds those before it. */
  private readonly cyclotomic = new Map<number, NumberField>();
  private readonly roots: { radicand: Scalar; order: number; value: Scalar | undefined }[] = [];

  constructor(private readonly maxDegree: number) {}

  /** The positive root of a positive number. */
  root(radicand: Scalar, order: number): Scalar | undefined {
    const known = this.roots.find((root) => root.order === order && root.radicand.equals(radicand));
    if (known !== undefined) return known.value;
    const value = this.newRoot(radicand, order);
    this.roots.push({ radicand, order, value });
    return value;
  }

  /** cos(multiple·π). */
  cos({ numerator, denominator }: Rational): Scalar | undefined {
    const steps = Number(abs(numerator) % (2n * denominator));
    const half = Rational.of(1n, 2n);
    if (denominator <= 3n)
      return twiceCosOfMultiple(Polynomial.constant([-2n, 0n, 1n][Number(denominator) - 1]), steps).scale(half);
    const n = Number([...this.cyclotomic.keys()].map(BigInt).reduce(lcm, denominator));
    const field = this.cyclotomic.get(n) ?? this.newCyclotomic(n);
    return field && twiceCosOfMultiple(generatorOf(field), (steps * n) / Number(denominator)).scale(half);
  }

  private newRoot(radicand: Scalar, order: number): Scalar | undefined {
    // A root of a rational number may be rational, and so is worth finding even where no field is allowed.
    if (order * (radicand.field?.degree ?? 1) > Math.max(this.maxDegree, radicand.field ? 0 : 5)) return undefined;
    const value =
      order === 2
        ? squareRootOf(radicand)
        : toScalar(realRoots(Polynomial.T.pow(order).sub(radicand)).at(-1) as RealRoot);
    if (value.field === undefined) return value;
    // A nested root mostly makes a field that holds its radicand's, and then the degrees do not multiply.
    return this.adopt(value.field, radicand.field?.degree) ? value : undefined;
  }

  private newCyclotomic(n: number): NumberField | undefined {
    if (n > DENOMINATOR_PER_DEGREE * this.maxDegree) return undefined;
    const field = new NumberField(twiceCosOfPiOver(n));
    for (const [m, smaller] of this.cyclotomic)
      field.subfields.set(smaller, twiceCosOfMultiple(generatorOf(field), n / m));
    if (!this.adopt(field, [...this.cyclotomic.values()].at(-1)?.degree)) return undefined;
    for (const smaller of field.subfields.keys()) smaller.extensions.push(field);
    this.cyclotomic.set(n, field);
    return field;
  }

  /** `shared` is the degree of a field that both `field` and the job's field hold. */
  private adopt(field: NumberField, shared = 1): boolean {
    if ((field.degree * (this.field?.degree ?? 1)) / shared > this.maxDegree) return false;
    this.field = this.field ? commonField(this.field, field) : field;
    return true;
  }
}
