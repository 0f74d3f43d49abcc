import { Polynomial, type Scalar } from "../../../algebra/field/polynomial.js";
import { polynomialGcd } from "../../../algebra/univariate/gcd.js";
import { Symbolic } from "../../../input/symbolic/symbolic.js";
import type { Locus } from "../loci/locus.js";

/** The least one, unless a constant stands in them. */
function commonMultiple(f: Symbolic, g: Symbolic): Symbolic {
  const [first, second] = [f.toPolynomial(), g.toPolynomial()];
  return f.mul(first && second ? Symbolic.of(second.div(polynomialGcd(first, second))) : g);
}

/** The map over one denominator, which comes first. */
export function homogeneousMap({ map }: Locus): Symbolic[] {
  const distinct = map
    .map(({ denominator }) => denominator)
    .filter((f, i, all) => all.findIndex((g) => g.equals(f)) === i);
  const common = distinct.reduce(commonMultiple);
  return [common, ...map.map(({ numerator, denominator }) => numerator.mul(common.div(denominator)))];
}

/** For each of `functions`, its coefficients of the monomials in `variables`, in one order for all. */
function coefficientsOf(functions: readonly Symbolic[], variables: readonly number[]): Symbolic[][] {
  let columns = [functions];
  for (const variable of variables) {
    columns = columns.flatMap((column) => {
      const table = column.map((f) => f.coefficientsIn(variable));
      const length = Math.max(...table.map((row) => row.length));
      return Array.from({ length }, (_, i) => table.map((row) => row[i] ?? Symbolic.ZERO));
    });
  }
  return functions.map((_, i) => columns.map((column) => column[i]));
}

/** The columns in which Gaussian elimination finds its pivots. */
function pivotsOf(rows: readonly (readonly Scalar[])[]): number[] {
  const basis: { pivot: number; row: readonly Scalar[] }[] = [];
  for (let row of rows) {
    for (const known of basis) {
      const factor = row[known.pivot].div(known.row[known.pivot]);
      row = row.map((entry, i) => entry.sub(known.row[i].mul(factor)));
    }
    const pivot = row.findIndex((entry) => !entry.isZero());
    if (pivot >= 0) basis.push({ pivot, row });
  }
  return basis.map(({ pivot }) => pivot);
}

function determinant(rows: readonly (readonly Symbolic[])[]): Symbolic {
  if (rows.length === 0) return Symbolic.ONE;
  const terms = rows.map((row, i) =>
    row[0].mul(determinant(rows.filter((_, k) => k !== i).map((other) => other.slice(1)))),
  );
  return terms.reduce((sum, term, i) => (i % 2 === 0 ? sum.add(term) : sum.sub(term)));
}

/** The ways to choose `count` of `items`. */
function subsets<Item>(items: readonly Item[], count: number): Item[][] {
  if (count === 0) return [[]];
  return items.flatMap((item, i) => subsets(items.slice(i + 1), count - 1).map((rest) => [item, ...rest]));
}

/**
 * If the constants only move, turn and stretch a fixed curve: a minor of that affine map. Wherever it is not zero, the
 * map is one-to-one. Needs loci that have their `constants` in their maps alone.
 */
export function guardOfAffineImage(loci: readonly Locus[], constants: readonly number[]): Symbolic | undefined {
  const tables = loci.map((locus) => coefficientsOf(homogeneousMap(locus), [2, 1, 0]));
  const [denominator, ...numerators] = tables[0].map((_, row) => tables.flatMap((table) => table[row]));
  // The rows of numbers of which the matrix's rows are combinations, whatever the constants are.
  const slicesOf = (row: readonly Symbolic[]): Scalar[][] => {
    const table = coefficientsOf(row, constants);
    return table[0].map((_, k) => table.map((entry) => entry[k].toScalar() ?? Polynomial.ZERO));
  };
  if (pivotsOf(slicesOf(denominator)).length > 1) return undefined;
  const pivots = pivotsOf([denominator, ...numerators].flatMap(slicesOf));
  const minors = subsets(numerators, pivots.length - 1).map((chosen) =>
    determinant([denominator, ...chosen].map((row) => pivots.map((pivot) => row[pivot]))),
  );
  return minors.find((minor) => !minor.isZero());
}
