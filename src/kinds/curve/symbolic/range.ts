/** A range of a parameter as conditions. An end that is only enclosed is moved outward by a hair, to an exact place. */
import { Polynomial } from "../../../algebra/field/polynomial.js";
import { toRational } from "../../../arithmetic/exact.js";
import { Interval } from "../../../arithmetic/interval.js";
import type { Rational } from "../../../arithmetic/rational.js";
import { SINE } from "../../../input/symbolic/angle.js";
import type { Direction } from "../../../input/symbolic/constants.js";
import { type Ratio, rationalOf, whole } from "../../../input/symbolic/ratio.js";
import type { SymbolicReader } from "../../../input/symbolic/reader.js";
import { Symbolic } from "../../../input/symbolic/symbolic.js";
import { T } from "../../shared/loci/locus.js";

/** A moved end is within 2^−HAIR of the true one, relative to its size or to 1. */
const HAIR = 110;

export type Ends = readonly (Ratio | undefined)[];

export interface MovedEnd {
  /** Holds the true end and the moved one, and all between: variable 0, and on the circle the sine too. */
  readonly hair: readonly Interval[];
  /** It has a simple zero at the true end. */
  readonly equation: Symbolic;
}

export interface Domain {
  readonly conditions: readonly Symbolic[];
  readonly movedEnds: readonly MovedEnd[];
  /** On a line: zero just inside each moved end. */
  readonly fences?: readonly Symbolic[];
  /** The most times that the range passes a value of variable 0, or a point of the circle. */
  readonly passes: number;
}

function isExact({ top, below }: Ratio): boolean {
  return below.length === 0 && top.toScalar() !== undefined;
}

function sharply(constant: Ratio, { symbols }: SymbolicReader): Interval {
  return symbols.encloseUntil(
    constant,
    (value) => value.widthExponent() < Math.max(0, value.sizeExponent()) - HAIR - 4,
  );
}

export function toNumber(constant: Ratio, reader: SymbolicReader): number {
  const fraction = rationalOf(constant);
  return fraction?.denominator === 1n ? Number(fraction.numerator) : sharply(constant, reader).approximate();
}

/** The bound of an enclosure that lies outside a range, at its first end (0) or its second (1). */
function outerBound(value: Interval, side: number): Rational {
  return toRational(side === 0 ? value.lower() : value.upper());
}

export function domainOnLine(ends: Ends, reader: SymbolicReader): Domain {
  const conditions = ends.flatMap((end, side) => {
    if (end === undefined) return [];
    const margin = T.sub(isExact(end) ? end.top : Symbolic.constant(outerBound(sharply(end, reader), side)));
    return side === 0 ? margin : margin.neg();
  });
  const fences = ends.flatMap((end, side) =>
    end && !isExact(end) ? T.sub(Symbolic.constant(outerBound(sharply(end, reader), 1 - side))) : [],
  );
  return {
    conditions,
    fences,
    movedEnds: ends.flatMap((end) =>
      end && !isExact(end)
        ? { hair: [sharply(end, reader)], equation: T.mul(reader.arithmetic.product(end.below)).sub(end.top) }
        : [],
    ),
    passes: 1,
  };
}

/** ⌊angle/π⌋, and whether that is all of it. */
function halfTurnsIn(angle: Ratio, reader: SymbolicReader): { count: bigint; isWhole: boolean } {
  const { constants, arithmetic, symbols } = reader;
  const floor = ({ numerator, denominator }: Rational): bigint =>
    numerator / denominator - (numerator % denominator < 0n ? 1n : 0n);
  const { multiple, rest } = constants.splitOffPi(angle);
  if (rest.top.isZero()) return { count: floor(multiple), isWhole: multiple.denominator === 1n };
  // The margin keeps a moved end on its own side of each multiple of π.
  const margin = Interval.dyadic(1n, 8 - HAIR);
  const boundsOf = (value: Interval): bigint[] =>
    [value.sub(margin), value.add(margin)].map((one, side) => floor(outerBound(one, side)));
  const quotient = arithmetic.mul(angle, arithmetic.inverse(whole(constants.pi)));
  const [count] = boundsOf(symbols.encloseUntil(quotient, (value) => new Set(boundsOf(value)).size === 1));
  return { count, isWhole: false };
}

/** The point of the circle at an end of a range: exact, or a rational one just outside. */
function directionAtEnd(
  angle: Ratio,
  side: number,
  reader: SymbolicReader,
): { direction: Direction; moved: MovedEnd[] } {
  const direction = reader.constants.direction(angle);
  if (direction.every((f) => f.toScalar())) return { direction, moved: [] };
  const [cos, sin] = direction.map((f) => sharply(whole(f), reader));
  // The tangent of half the angle from (flip, 0) grows with the angle, and gives the circle's rational points.
  const flip = cos.approximate() < 0 ? -1 : 1;
  const tangent = Polynomial.constant(outerBound(sin.signed(flip).div(Interval.ONE.add(cos.signed(flip))), side));
  const scale = Polynomial.ONE.add(tangent.pow(2)).scale(BigInt(flip));
  const [x, y] = [Polynomial.ONE.sub(tangent.pow(2)), tangent.scale(2n)].map((top) => Symbolic.of(top.div(scale)));
  // The angle moves by less than this margin, and neither its cosine nor its sine moves further.
  const margin = Interval.dyadic(1n, 8 - HAIR);
  const hair = [cos, sin].map((value) => value.add(margin.hull(margin.neg())));
  const equation = T.mul(direction[1]).sub(Symbolic.variable(SINE).mul(direction[0]));
  return { direction: [x, y], moved: [{ hair, equation }] };
}

const WHOLE_CIRCLE: Domain = { conditions: [], movedEnds: [], passes: 1 };

/** An arc of the circle lies to the right of its chord. */
export function domainOnCircle([low, high]: readonly Ratio[], reader: SymbolicReader): Domain {
  const { count, isWhole } = halfTurnsIn(reader.arithmetic.difference(high, low), reader);
  if (count >= 2n) return { ...WHOLE_CIRCLE, passes: Number((count + (isWhole ? 1n : 2n)) / 2n) };
  const [from, to] = [low, high].map((end, side) => directionAtEnd(end, side, reader));
  const [[x0, y0], [x1, y1]] = [from.direction, to.direction];
  const chord = y1
    .sub(y0)
    .mul(T.sub(x0))
    .sub(x1.sub(x0).mul(Symbolic.variable(SINE).sub(y0)));
  return { conditions: [chord], movedEnds: [...from.moved, ...to.moved], passes: 1 };
}

/** The values that the cosine takes on a range of its angle. */
export function domainOfCosine([low, high]: readonly Ratio[], reader: SymbolicReader): Domain {
  const { arithmetic, constants, symbols } = reader;
  const [start, stop, length] = [low, high, arithmetic.difference(high, low)].map((angle) =>
    halfTurnsIn(angle, reader),
  );
  // The cosine turns back at the multiples of π: those from `first` to `last` are in the range.
  const [first, last] = [start.count + (start.isWhole ? 0n : 1n), stop.count];
  const reaches = (parity: bigint): boolean => first < last || (first === last && (first - parity) % 2n === 0n);
  const turns = length.count / 2n;
  const hasRemainder = !length.isWhole || length.count % 2n === 1n;
  const turnsBackInRemainder = stop.count - (stop.isWhole ? 1n : 0n) - 2n * turns > start.count;
  const passes = 2 * Number(turns) + Number(hasRemainder) + Number(hasRemainder && turnsBackInRemainder);
  const extremes = [-1n, 1n].map((value) => whole(Symbolic.constant(value)));
  if (first < last) return { ...domainOnLine(extremes, reader), passes };
  const values = [low, high].map((end) => whole(constants.direction(end)[0]));
  if (symbols.sign(arithmetic.difference(values[0], values[1])) > 0) values.reverse();
  return {
    ...domainOnLine([reaches(1n) ? extremes[0] : values[0], reaches(0n) ? extremes[1] : values[1]], reader),
    passes,
  };
}
