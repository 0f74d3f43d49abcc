import type { IntegerPolynomial } from "../../../algebra/integer/integer-polynomial.js";
import { complexValueOf } from "../../../algebra/univariate/complex-evaluator.js";
import { Complex } from "../../../arithmetic/complex.js";
import { DOUBLE, Interval, nextPrecision, untilDecided } from "../../../arithmetic/interval.js";
import { newtonStep, type Pair } from "../../../arithmetic/newton.js";
import { toExtendedReal } from "../../../drawing/numbers.js";
import { checkDeadline } from "../../../support/deadline.js";
import { holding } from "../../../support/snapshot.js";
import type { ParameterValue } from "../../../types/result.js";
import { ComplexPlace, type ComplexValues } from "../functions/complex-place.js";
import type { CurveFunction } from "../functions/curve-function.js";
import { parametersOf } from "../labels/preimage.js";
import type { FramedPart } from "../parts/framed-part.js";
import type { Velocity } from "../parts/prepared-part.js";
import type { Value } from "../points/value.js";
import { LoneCandidate } from "./candidate.js";
import type { Solution } from "./subdivision.js";

class ComplexValue implements Value {
  readonly guessingPrecision = 0;
  private best = Interval.WHOLE;

  constructor(
    private readonly place: ComplexPlace,
    private readonly f: CurveFunction,
    readonly polynomial: () => IntegerPolynomial,
  ) {}

  enclose(least: number): Interval {
    this.best = untilDecided((precision) => {
      if (this.best.isBounded() && this.best.precision >= least) return this.best;
      const { re } = this.place.valueOf(this.f, Math.max(precision, least));
      return re.isBounded() ? re.intersect(this.best) : undefined;
    });
    return this.best.withPrecision(least);
  }

  fraction(): undefined {
    return undefined;
  }
}

/** The real point that a non-real place maps to. `polynomialOf` gives a square-free polynomial for a coordinate. */
export function candidateAt(
  { prepared, functions }: FramedPart,
  place: ComplexPlace,
  polynomialOf: (f: CurveFunction) => IntegerPolynomial,
): LoneCandidate {
  const own = parametersOf(prepared.part);
  function shown(f: CurveFunction, sign: number): ParameterValue {
    const value = place.valueOf(f, 112);
    if (!value.isBounded()) return "Infinity";
    if (value.im.sign() === undefined) return toExtendedReal(value.re);
    return { re: toExtendedReal(value.re) as number, im: toExtendedReal(value.im.signed(sign)) as number };
  }
  return new LoneCandidate(
    functions.map(
      (f) =>
        new ComplexValue(
          place,
          f,
          holding([polynomialOf], () => polynomialOf(f)),
        ),
    ),
    [1, -1].map((sign) => ({ part: prepared.index, t: shown(own.t, sign), ...(own.s && { s: shown(own.s, sign) }) })),
  );
}

/** Im x = Im y = 0 in the unknowns Re t and Im t, as Newton's method takes it at `centre` of `box`. */
export function realShadowSystem(
  framed: FramedPart,
  values: ComplexValues,
  centre: Complex,
  box: Complex,
  rootOver: (t: Complex) => Complex,
): [Pair, Pair, Pair] {
  const s = rootOver(box);
  const unit = framed.p === undefined ? Complex.real(Interval.ONE) : s.add(s);
  const [u, v] = [0, 1].map((axis) => {
    const { content, rest, bottom } = framed.velocities[axis] as Velocity;
    const top = values.form(rest, box, s).mul(complexValueOf(content, box));
    return top.div(complexValueOf(bottom, box).mul(unit));
  });
  const [x, y] = [0, 1].map((axis) => values.function(framed.functions[axis], centre, rootOver(centre)).im);
  return [
    [x.neg(), y.neg()],
    [u.im, v.im],
    [u.re, v.re],
  ];
}

/** A box that holds a simple solution on one branch of s, and is narrowed by Newton's method. */
class Narrowing {
  private precision = DOUBLE;

  constructor(
    private readonly framed: FramedPart,
    private readonly values: ComplexValues,
    private box: Complex,
    private readonly rootOver: (t: Complex) => Complex,
  ) {}

  /** Whether it has gained some bits. */
  step(precision: number): boolean {
    checkDeadline();
    const box = this.box.withPrecision(precision);
    const centre = box.middle(precision);
    const [re, im] = newtonStep(...realShadowSystem(this.framed, this.values, centre, box, this.rootOver));
    this.box = new Complex(box.re.intersect(centre.re.add(re)), box.im.intersect(centre.im.add(im)));
    return widthOf(this.box) < widthOf(box) - 4;
  }

  enclose(precision: number): Complex {
    while (this.precision < precision) {
      this.precision = nextPrecision(this.precision);
      while (this.step(this.precision));
    }
    return this.box.withPrecision(precision);
  }
}

function widthOf({ re, im }: Complex): number {
  return Math.max(re.widthExponent(), im.widthExponent());
}

/** Undefined unless its sheet is clear and a first step contracts, after which all do. */
export function placeOf(framed: FramedPart, values: ComplexValues, { t, s }: Solution): ComplexPlace | undefined {
  if (framed.p !== undefined && !complexValueOf(framed.p, t).isNonZero()) return undefined;
  const start = t.withPrecision(nextPrecision(DOUBLE));
  const sheets = (framed.p === undefined ? [0] : [1, -1]).filter(
    (sheet) => sheet === 0 || new ComplexPlace(values, () => t, sheet).s(start).overlaps(s),
  );
  if (sheets.length !== 1) return undefined;
  const branch = new ComplexPlace(values, () => t, sheets[0]);
  const narrowing = new Narrowing(
    framed,
    values,
    t,
    holding([branch], (box) => branch.s(box)),
  );
  if (!narrowing.step(nextPrecision(DOUBLE))) return undefined;
  return branch.narrowedBy(holding([narrowing], (precision) => narrowing.enclose(precision)));
}
