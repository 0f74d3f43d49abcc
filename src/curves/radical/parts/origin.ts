/**
 * A curve that lies far from t = 0, or was typed in t + 0.123456789, has long coefficients that cancel wherever it is
 * evaluated. Measuring t from where the curve is gives the same curve with short ones. The choice affects only speed.
 */
import { Polynomial } from "../../../algebra/field/polynomial.js";
import { height, primitive, translate } from "../../../algebra/integer/integer-polynomial.js";
import { rootBoundExponent } from "../../../algebra/roots/isolate-exactly.js";
import { shifted } from "../../../arithmetic/dyadic-range.js";
import { bitBound, exactSqrt, gcd } from "../../../arithmetic/integer.js";
import { Rational } from "../../../arithmetic/rational.js";
import { mapped } from "../../../support/lists.js";
import { CurveFunction } from "../functions/curve-function.js";
import { Form } from "../functions/form.js";
import { type Part, type Shortcuts, shortcutsOf } from "../model.js";

/** Shorter coefficients than this are left alone. */
const SHORT_BITS = 20;
/** Roots count as far from 0 if their distance from it is 2 to this power times their spread. */
const FAR_BITS = 4;

type Integers = readonly bigint[];

/** A positive multiple of f(origin + t), as a polynomial in denominator·t. */
function moved(f: Integers, { numerator, denominator }: Rational): Integers {
  const scaled = mapped(f, (coefficient, i) => coefficient * denominator ** BigInt(f.length - 1 - i));
  return translate(scaled, numerator);
}

function heightAfter(f: Integers, origin: Rational): number {
  return height(primitive(mapped(moved(f, origin), (coefficient, i) => coefficient * origin.denominator ** BigInt(i))));
}

/** The mean of the roots. */
function centreOf(f: Integers): Rational {
  const degree = f.length - 1;
  return Rational.of(-f[degree - 1], BigInt(degree) * f[degree]);
}

/** A short number among the roots, if they are far from 0. */
function clusterOf(f: Integers): Rational | undefined {
  const degree = f.length - 1;
  // The roots are then all of about one size, so their mean is about the root of their product.
  const size = bitBound(f[degree - 1]) - bitBound(BigInt(degree) * f[degree]);
  if (f[0] === 0n || Math.abs(bitBound(f[0]) - bitBound(f[degree]) - degree * size) > degree + 2) return undefined;
  const { numerator, denominator } = centreOf(f);
  const spread = rootBoundExponent(moved(f, Rational.of(numerator, denominator))) - bitBound(denominator);
  if (!(size - spread >= FAR_BITS) || !Number.isFinite(spread)) return undefined;
  const unit = Math.min(spread - 2, 0);
  return Rational.of(shifted(numerator, -unit) / denominator, shifted(1n, -unit));
}

function polynomialsOf({ p, coordinates }: Part): Polynomial[] {
  const all = coordinates.flatMap(({ a, b, d }) => [a, b, d]);
  return p === undefined ? all : [p, ...all];
}

/** Where to measure a part's t from. Undefined if 0 will do. */
export function originFor(part: Part): Rational | undefined {
  const polynomials = polynomialsOf(part);
  if (polynomials.some(({ field }) => field !== undefined)) return undefined;
  const curved = mapped(polynomials, ({ layers }) => layers[0]).filter((f) => f.length > 2);
  if (!curved.some((f) => height(f) > SHORT_BITS)) return undefined;
  const longest = primitive(curved.reduce((f, g) => (g.length > f.length ? g : f)));
  const before = height(longest);
  const cluster = clusterOf(primitive(curved[0]));
  let best = cluster;
  let least = cluster === undefined ? (2 * before) / 3 : heightAfter(longest, cluster);
  for (const centre of new Map(mapped(mapped(curved, centreOf), (each) => [String(each), each])).values()) {
    if (centre.sign() === 0 || 2 * bitBound(centre.denominator) > before + 8) continue;
    const after = heightAfter(longest, centre);
    if (after < least) [best, least] = [centre, after];
  }
  return best;
}

/** Some r whose square divides n: all of a square, and else what `suspect` and small primes show. */
function squareRootOfSquarePart(n: bigint, suspect: bigint): bigint {
  let [root, rest] = [1n, n];
  for (const factor of [suspect, gcd(suspect, n), 2n, 3n, 5n, 7n]) {
    while (factor > 1n && rest % (factor * factor) === 0n) [root, rest] = [root * factor, rest / (factor * factor)];
  }
  return root * (exactSqrt(rest) ?? 1n);
}

/** The same part with origin + t for its t. Its s is scaled by a positive number, to keep p short and integral. */
export function measuredFrom(part: Part, origin: Rational): Part {
  const shift = (f: Polynomial): Polynomial => f.compose(Polynomial.T.add(Polynomial.constant(origin)));
  const radicand = part.p && shift(part.p);
  const { numerator, denominator } = radicand?.content() ?? Rational.ONE;
  const unit = Rational.of(squareRootOfSquarePart(numerator * denominator, origin.denominator), denominator);
  const p = radicand?.scale(Rational.ONE.div(unit.mul(unit)));
  const form = ({ a, b }: Form): Form => new Form(shift(a), shift(b).scale(unit), p);
  const formOrNothing = (f: Form | undefined): Form | undefined => f && form(f);
  const change = (f: CurveFunction): CurveFunction => CurveFunction.of(form(f.numerator), shift(f.d));
  const { t, s } = part.parameters ?? { t: CurveFunction.T, s: part.p && CurveFunction.s(part.p) };
  const coordinates = mapped(part.coordinates, change);
  const { selfMeetings, quotient, ...others } = shortcutsOf(part);
  const shortcuts: Shortcuts = {
    ...others,
    coordinates,
    quotient: quotient && { ...quotient, u: change(quotient.u) },
    ...(selfMeetings && { selfMeetings: (sight) => formOrNothing(selfMeetings(sight)) }),
  };
  return {
    ...part,
    p,
    coordinates,
    shortcuts,
    range: part.range && [part.range[0].sub(origin), part.range[1].sub(origin)],
    constraints: part.constraints?.map(change),
    denominators: part.denominators?.map(change),
    parameters: { t: change(t), s: s && change(s) },
  };
}
