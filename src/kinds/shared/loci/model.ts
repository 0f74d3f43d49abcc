import { clearingFactor } from "../../../algebra/field/polynomial.js";
import { fromRows, rowsOf, transposed } from "../../../algebra/multivariate/bivariate.js";
import { coprimePart, evidentFactors } from "../../../algebra/multivariate/gcd.js";
import type { MultiPolynomial } from "../../../algebra/multivariate/multivariate.js";
import { Interval } from "../../../arithmetic/interval.js";
import type { ImplicitModel, ImplicitPart } from "../../../curves/implicit/model.js";
import type { Model } from "../../../curves/radical/model.js";
import type { Place } from "../../../drawing/curve.js";
import { Symbolic } from "../../../input/symbolic/symbolic.js";
import { HypertopoError } from "../../../support/errors.js";
import { imagePart, planeModel, requireModestDegree } from "../any-degree.js";
import { joined } from "../image.js";
import { UNBOUNDED } from "../window.js";
import { rowsIn } from "./components.js";
import { quadraticImage, type Reading, refuseDoubtfulPole } from "./image.js";
import { fieldOfLocus, hasIdentityMap, hasSquareRootForm, type Locus, S, T } from "./locus.js";

/** `polynomials`, which must have rational coefficients, times one positive number that makes those whole. */
export function overIntegers(...polynomials: Symbolic[]): MultiPolynomial[] {
  const tables = polynomials.map((f) => rowsIn(f, "t"));
  const factor = clearingFactor(tables.flat());
  return tables.map((rows) => fromRows(rows.map((row) => row.scale(factor))));
}

/** The locus by the evident factors of its equation, without those on which that has no value. */
function factorsOf(locus: Locus): Locus[] {
  if (fieldOfLocus(locus) !== undefined) {
    throw new HypertopoError(
      "degree",
      "an equation with irrational coefficients and an angle must have degree at most 2 in s",
    );
  }
  let [f] = overIntegers(locus.equation);
  for (const { zeros, isTooLarge } of locus.poles) {
    const rest = zeros.isZero() ? undefined : coprimePart(f, overIntegers(zeros)[0]);
    if (isTooLarge && rest !== f) refuseDoubtfulPole();
    f = rest ?? f;
  }
  return evidentFactors(f).map((factor) => ({
    ...locus,
    equation: Symbolic.horner(rowsOf(factor).map(Symbolic.of), S),
  }));
}

/** Where a polynomial in one variable grows without bound, its sign is not told. */
function valueOver(f: Symbolic, box: readonly Interval[]): Interval {
  const used = box.filter((_, variable) => f.degreeIn(variable) > 0);
  if (used.length === 1 && used[0].isInfinite()) return used[0];
  if (!used.every((range) => range.isBounded())) return Interval.WHOLE;
  const [t, s] = box.map((range) => (range.isBounded() ? range : Interval.ZERO));
  return f.evaluate<Interval>({
    leaf: (leaf) => (leaf.isZero() ? Interval.ZERO : leaf.enclosure.at(t)),
    variable: () => s,
    add: (a, b) => a.add(b),
    mul: (a, b) => a.mul(b),
  });
}

function generalPart({ equation, conditions, map, parameters }: Locus): ImplicitPart {
  const [factor, ...constraints] = overIntegers(equation, ...conditions).map((f, i) => (i === 0 ? f.primitive() : f));
  requireModestDegree(factor, "without its roots and angles, the curve", "curve");
  const fractions = map
    .map((one) => overIntegers(one.numerator, one.denominator))
    .map(([numerator, denominator]) => ({ numerator, denominator }));
  const { parameters: order, ...part } = imagePart(factor, fractions, { t: UNBOUNDED, s: UNBOUNDED });
  const hasOwnParameters = parameters.length === 2 && parameters[0].equals(T) && parameters[1].equals(S);
  function placeOver(...box: Interval[]): Place {
    const [t, s] = parameters.map((f) => valueOver(f, order === "exchanged" ? box.toReversed() : box));
    return { t, s };
  }
  return {
    ...part,
    constraints: order === "exchanged" ? constraints.map(transposed) : constraints,
    ...(hasOwnParameters && { parameters: order }),
    ...(!hasOwnParameters && parameters.length > 0 && { placeOver }),
  };
}

/** The union of loci that hold no enclosed constant: by the paper's method if all of them allow that. */
export function modelOfLoci(given: readonly Locus[], dimension: 2 | 3, reading: Reading): Model | ImplicitModel {
  const split = given.flatMap((locus) => (hasSquareRootForm(locus) ? locus : factorsOf(locus)));
  if (split.every(hasSquareRootForm))
    return { dimension, ...joined(split.map((locus) => quadraticImage(locus, reading))), covers: "merge" };
  const loci = split.flatMap(factorsOf);
  if (loci.every((locus) => hasIdentityMap(locus) && locus.parameters.length === 0)) {
    return planeModel(
      loci.map(({ equation, conditions }) => ({
        equation: overIntegers(equation)[0],
        constraints: overIntegers(...conditions),
      })),
    );
  }
  const parts = loci.map(generalPart);
  return { family: "implicit", dimension, partsIn: () => parts };
}
