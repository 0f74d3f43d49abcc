import { squareFreePart, withoutRootsOf } from "../../../algebra/integer/integer-gcd.js";
import { type IntegerPolynomial, length, primitive, scale } from "../../../algebra/integer/integer-polynomial.js";
import { type ConjugatePoints, measureOf, polynomialsOfValues } from "../../../algebra/modular/conjugate-values.js";
import type { RealRoot } from "../../../algebra/roots/real-root.js";
import { bitBound } from "../../../arithmetic/integer.js";
import type { Coordinate } from "../arcs/coordinate.js";
import type { Column } from "../plane/decomposition.js";
import { type FibrePoint, indexAmong, vanishesOn } from "../plane/fibre.js";
import { bounded, PlanePolynomial, type Real } from "../plane/plane-polynomial.js";

function lengthBits({ rows }: PlanePolynomial): number {
  return bitBound(rows.reduce((sum, row) => sum + length(row), 0n));
}

/** The points of f = 0 over the roots of a polynomial in t, where s is the root of a linear `relation`. */
class Orbit {
  private readonly points: ConjugatePoints;
  /** The polynomial of their s. Undefined if the relation fails at one of them. */
  private readonly ofS: IntegerPolynomial | undefined;
  private readonly known = new Map<Coordinate, IntegerPolynomial | undefined>();

  constructor(
    f: PlanePolynomial,
    readonly g: IntegerPolynomial,
    readonly relation: PlanePolynomial,
  ) {
    const [constant, leading] = relation.rows;
    const simple = withoutRootsOf(squareFreePart(primitive(g)), leading);
    this.points = { g: simple, variables: [{ numerator: scale(constant, -1n), denominator: leading }] };
    // The height of a root exceeds that of its polynomial, here f(t, ·), by at most one bit.
    const measure = f.evaluator.degreeInT * measureOf(simple) + (simple.length - 1) * (lengthBits(f) + 1);
    this.ofS = polynomialsOfValues(this.points, [{ numerator: [[], [1n]], denominator: [[1n]], measure }])?.[0];
  }

  polynomialOf(coordinate: Coordinate): IntegerPolynomial | undefined {
    if (this.ofS === undefined || coordinate.variable === "s") return this.ofS;
    if (!this.known.has(coordinate)) this.known.set(coordinate, this.valuesOf(coordinate, this.ofS));
    return this.known.get(coordinate);
  }

  /** The height of N/D is at most those of t and s times the degrees, plus the bits of the longer of N and D. */
  private valuesOf({ numerator, denominator }: Coordinate, ofS: IntegerPolynomial): IntegerPolynomial | undefined {
    const { g } = this.points;
    const most = (of: (h: PlanePolynomial) => number): number => Math.max(0, of(numerator), of(denominator));
    const measure =
      most((h) => h.sparse.degreeIn(0)) * measureOf(g) +
      most((h) => h.degreeInS) * measureOf(ofS) +
      most(lengthBits) * (g.length - 1);
    return polynomialsOfValues(this.points, [
      { numerator: numerator.rows, denominator: denominator.rows, measure },
    ])?.[0];
  }
}

/** Finds short polynomials for the coordinates at a point where the curve f = 0 meets another, alone over its t. */
export class Conjugates {
  private readonly relations = new Map<PlanePolynomial, PlanePolynomial>();
  private readonly orbits: Orbit[] = [];

  constructor(
    private readonly f: PlanePolynomial,
    private readonly others: readonly PlanePolynomial[],
  ) {}

  /** Undefined where elimination does as well, or is the only way. */
  polynomialAt(column: Column, s: FibrePoint, coordinate: Coordinate): IntegerPolynomial | undefined {
    const t = column.t.root;
    if (coordinate.variable === "t" || t.knownFraction() !== undefined || this.f.degreeInS < 2) return undefined;
    for (const other of this.others) {
      if (other.degreeInS < 1 || other.quickSignAt({ t, s }) !== undefined) continue;
      const relation = this.relationAt(t, other);
      if (relation === undefined || column.points[indexAmong(column.points, rootOf(relation, t))] !== s) continue;
      const values = this.orbitOf(t.polynomial, relation).polynomialOf(coordinate);
      if (values !== undefined) return values;
    }
    return undefined;
  }

  /** The first subresultant. Over a root of the resultant where its leading row is not zero, its root lies on both. */
  private relationAt(t: RealRoot, other: PlanePolynomial): PlanePolynomial | undefined {
    const chain = this.f.chainWith(other);
    if (chain.resultant.length === 0 || !t.isRootOf(chain.resultant)) return undefined;
    const relation = this.relations.get(other) ?? PlanePolynomial.ofRows(chain.whole(1));
    this.relations.set(other, relation);
    return relation.degreeInS < 1 || vanishesOn(relation.rows[1], t) ? undefined : relation;
  }

  private orbitOf(g: IntegerPolynomial, relation: PlanePolynomial): Orbit {
    const isSame = (orbit: Orbit): boolean =>
      orbit.relation === relation && orbit.g.length === g.length && orbit.g.every((term, i) => term === g[i]);
    return this.orbits.find(isSame) ?? this.orbits[this.orbits.push(new Orbit(this.f, g, relation)) - 1];
  }
}

function rootOf(relation: PlanePolynomial, t: RealRoot): Real {
  return bounded((precision) => {
    const [constant, leading] = relation.evaluator.at(t.enclose(precision));
    return constant.div(leading).neg();
  });
}
