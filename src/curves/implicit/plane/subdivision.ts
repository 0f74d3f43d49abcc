import { DenseForm } from "../../../algebra/enclosure/dense-form.js";
import type { IntegerPolynomial } from "../../../algebra/integer/integer-polynomial.js";
import { MultiPolynomial, type Term } from "../../../algebra/multivariate/multivariate.js";
import { type Allowance, type RegularZero, regularZeros } from "../../../algebra/systems/regular-zeros.js";
import { bitBound } from "../../../arithmetic/integer.js";
import { byLowerEnd, DOUBLE, Interval } from "../../../arithmetic/interval.js";
import { mapped } from "../../../support/lists.js";
import type { Abscissa } from "./columns.js";
import { bounded, type PlanePolynomial, type Real } from "./plane-polynomial.js";
import type { Restriction } from "./restriction.js";
import { Value } from "./value.js";

/**
 * The columns of a smooth curve without any resultant. Twelve unit squares cover the projective plane: in each
 * quadrant, one for each of the coordinates (t : s : w) that may be the largest.
 */

interface Square {
  readonly signs: readonly [number, number];
  /** The coordinate that is 1 on it. */
  readonly largest: number;
}

const SQUARES: readonly Square[] = [2, 0, 1].flatMap((largest) =>
  mapped(
    [
      [1, 1],
      [-1, 1],
      [1, -1],
      [-1, -1],
    ] as const,
    (signs) => ({ signs, largest }),
  ),
);

function onSquare(f: MultiPolynomial, { signs, largest }: Square): DenseForm {
  const degree = f.totalDegree();
  const terms = mapped(f.terms(), ({ exponents: [i, j], coefficient }): Term => {
    const [first, second] = [i, j, degree - i - j].filter((_, axis) => axis !== largest);
    const isNegated = (signs[0] < 0 && i % 2 === 1) !== (signs[1] < 0 && j % 2 === 1);
    return { exponents: [first, second, 0], coefficient: isNegated ? -coefficient : coefficient };
  });
  return new DenseForm(MultiPolynomial.fromTerms(terms));
}

function abscissaOf(zero: RegularZero, { signs, largest }: Square): Real {
  return bounded((precision) => {
    const [t, , w] = zero.enclose(precision).toSpliced(largest, 0, Interval.ONE);
    return t.div(w).signed(signs[0]);
  });
}

/** About how many boxes cost as much as the resultants would. */
function worthOfResultants(f: PlanePolynomial): number {
  const degree = f.degreeInS;
  return (degree * degree * (bitBound(f.sparse.height()) + 8)) / 2;
}

/** Below this the resultants are quicker. */
const LEAST_WORTH = 1200;
/** Up to this degree one prime tells sooner than subdivision does that the curve seems singular. */
const PROBED_DEGREE = 16;

/**
 * The t of each zero that f shares with its derivative by s or with a cutter, rising. Undefined if that is not worth
 * trying, or unless all those zeros are regular and finite, and no two may have one t.
 */
export function abscissaeBySubdivision(f: PlanePolynomial, cutters: readonly Restriction[]): Abscissa[] | undefined {
  const allowance: Allowance = { boxes: worthOfResultants(f) };
  if (allowance.boxes < LEAST_WORTH || f.degreeInS !== f.sparse.totalDegree()) return undefined;
  if (f.degreeInS <= PROBED_DEGREE && !f.discriminant.seemsSquareFree()) return undefined;
  const systems = [
    { g: f.ds, order: 1, polynomial: (): IntegerPolynomial => f.discriminant.resultant },
    ...mapped(cutters, (cutter) => ({ g: cutter.g, order: 0, polynomial: () => cutter.abscissae })),
  ];
  const all: Abscissa[] = [];
  for (const square of SQUARES) {
    const form = onSquare(f.sparse, square);
    for (const { g, order, polynomial } of systems) {
      const zeros = g.rows.length === 0 ? [] : regularZeros([form, onSquare(g.sparse, square)], allowance);
      if (zeros === undefined) return undefined;
      for (const zero of zeros)
        all.push({ t: new Value(abscissaOf(zero, square), polynomial), order, isGeneric: true });
    }
  }
  all.sort((a, b) => byLowerEnd(a.t.enclose(DOUBLE), b.t.enclose(DOUBLE)));
  return all.every(({ t }, i) => i === 0 || all[i - 1].t.enclose(DOUBLE).isBelow(t.enclose(DOUBLE))) ? all : undefined;
}

/** With shorter coefficients a resultant of a patch's size is quicker than subdivision. */
const LONG_BITS = 48;
const BOXES_IN_SQUARE = 150;

/** The t of the zeros that f shares with a cutter in the unit square. Undefined if subdivision is not the way to them. */
export function cutsInUnitSquare(f: PlanePolynomial, cutter: Restriction): Value[] | undefined {
  if (cutter.g.degreeInS < 2 || bitBound(f.sparse.height()) < LONG_BITS) return undefined;
  const zeros = regularZeros([new DenseForm(f.sparse), new DenseForm(cutter.g.sparse)], { boxes: BOXES_IN_SQUARE });
  const firstOf = (zero: RegularZero): Real => ({ enclose: (precision) => zero.enclose(precision)[0] });
  return zeros && mapped(zeros, (zero) => new Value(firstOf(zero), () => cutter.abscissae));
}
