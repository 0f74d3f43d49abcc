import { MAX_MODULAR_DEGREE } from "../../../algebra/univariate/modular-field.js";
import { Rational } from "../../../arithmetic/rational.js";
import type { Budget } from "../../../input/budget.js";
import type { Formula } from "../../../input/expression/syntax.js";
import { type Angle, prepareAngle } from "../../../input/symbolic/angle.js";
import { type Ratio, whole } from "../../../input/symbolic/ratio.js";
import { notAlgebraic, SymbolicReader } from "../../../input/symbolic/reader.js";
import { Symbolic } from "../../../input/symbolic/symbolic.js";
import { formulaError } from "../../../input/values.js";
import { HypertopoError } from "../../../support/errors.js";
import { fieldOfLocus, IDENTITY, type Loci, type Locus, S, T } from "../../shared/loci/locus.js";
import { readEquation, readLoci } from "../../shared/loci/read.js";
import { polynomialsOfSystem, resolve, type System, systemOf } from "../../shared/loci/resolve.js";
import type { CurveJob } from "../job.js";
import type { Chart } from "./chart.js";
import { type Domain, domainOfCosine, domainOnCircle, domainOnLine, type Ends, toNumber } from "./range.js";
import { reduced } from "./symmetry.js";

/** A curve job with angles, roots, absolute values or irrational constants. */
export interface SymbolicCurveProblem extends Loci {
  readonly kind: "curve";
  readonly dimension: 2 | 3;
  readonly chart: Chart;
  readonly covers: boolean;
  /** The same with its algebraic constants enclosed, where a proof for that is likely to be much quicker. */
  readonly shortcut?: SymbolicCurveProblem;
}

/** A system in the variables of a chart. */
interface Charted {
  readonly system: System;
  readonly domain: Domain;
  readonly chart: Omit<Chart, "movedEnds" | "passes">;
}

function readEnds({ range = [] }: CurveJob<Formula>, reader: SymbolicReader): Ends {
  const [low, high] = range.map((end) => (end ? reader.read(end) : undefined));
  for (const [side, end] of [low, high].entries()) {
    if (end && !reader.symbols.isConstant(end))
      throw formulaError(range[side] as Formula, "an end of a range must be one number");
  }
  if (low && high && reader.symbols.sign(reader.arithmetic.difference(high, low)) <= 0) {
    throw formulaError(range[1] as Formula, "the range must end above its start");
  }
  return [low, high];
}

function chartOnLine(system: System, ends: Ends, reader: SymbolicReader): Charted {
  return {
    system,
    domain: domainOnLine(ends, reader),
    chart: { type: "line", rate: 1, offset: 0, period: 0, shown: [0, 0] },
  };
}

function chartOfExponential(system: System, ends: Ends, { unit, origin }: Angle, reader: SymbolicReader): Charted {
  const { arithmetic, constants } = reader;
  const [low, high] = ends.map((end) => end && constants.exp(arithmetic.difference(arithmetic.mul(end, unit), origin)));
  const domain = domainOnLine([low ?? whole(Symbolic.ZERO), high], reader);
  return {
    system,
    domain,
    chart: {
      type: "exponential",
      rate: toNumber(unit, reader),
      offset: -toNumber(origin, reader),
      period: 0,
      shown: [0, 0],
    },
  };
}

function chartOnCircle(original: System, [low, high]: Ends, { unit, origin }: Angle, reader: SymbolicReader): Charted {
  const { arithmetic, constants } = reader;
  const { system, speed, isTurned, isFolded } = reduced(original);
  const rate = toNumber(unit, reader);
  const period = (2 * Math.PI) / rate;
  const [start, stop] = [low, high].map((end) => end && toNumber(end, reader));
  const first = start ?? (stop === undefined ? 0 : stop - period);
  const shown = [first, Math.min(stop ?? Number.POSITIVE_INFINITY, first + period)] as const;
  const chart = {
    type: isFolded ? "cosine" : "circle",
    rate: rate * speed,
    offset: -speed * toNumber(origin, reader) - (isTurned ? Math.PI / 2 : 0),
    period,
    shown,
  } as const;
  // Without both ends the angle runs through one period of the formulas as they were typed.
  if (!low || !high) {
    const domain = domainOnLine(isFolded ? [-1n, 1n].map((end) => whole(Symbolic.constant(end))) : [], reader);
    return { system, chart, domain: { ...domain, passes: isFolded ? 2 * speed : speed } };
  }
  const angleAt = (end: Ratio): Ratio => {
    const base = arithmetic.difference(arithmetic.mul(end, unit), origin);
    const scaled = { ...base, top: base.top.scale(BigInt(speed)) };
    return isTurned ? arithmetic.difference(scaled, whole(constants.pi.scale(Rational.of(1n, 2n)))) : scaled;
  };
  return { system, chart, domain: (isFolded ? domainOfCosine : domainOnCircle)([angleAt(low), angleAt(high)], reader) };
}

function lociOf({ curve, map, sign }: CurveJob<Formula>, reader: SymbolicReader): Locus[] {
  const { factors, poles } = curve ? readEquation(curve, reader) : { factors: [S], poles: [] };
  const coordinates = map?.map((formula) => reader.read(formula));
  const common = {
    poles,
    conditions: sign ? [sign === "positive" ? S : S.neg()] : [],
    map:
      coordinates?.map(({ top, below }) => ({ numerator: top, denominator: reader.arithmetic.product(below) })) ??
      IDENTITY,
    parameters: curve ? [T, S] : [T],
  };
  return factors.map((equation) => ({ ...common, equation }));
}

function readCurve(job: CurveJob<Formula>, reader: SymbolicReader): SymbolicCurveProblem {
  const { curve, map } = job;
  const angle = prepareAngle([...(curve ? [curve] : []), ...(map ?? [])], reader);
  if (angle && !map)
    throw notAlgebraic(curve as Formula, "the angle is a coordinate and also stands in a sine or the like");
  const ends = readEnds(job, reader);
  // The factors share one chart, so they go through it together, as conditions of a locus that is no more than a carrier.
  const factors = lociOf(job, reader);
  const carrier = systemOf({ ...factors[0], conditions: factors.map(({ equation }) => equation) }, reader);
  const chartOf = angle?.isCircular ? chartOnCircle : chartOfExponential;
  const { system, domain, chart } = angle ? chartOf(carrier, ends, angle, reader) : chartOnLine(carrier, ends, reader);
  // The angle's own values are given as doubles.
  if (!(chart.rate > 1e-100 && chart.rate < 1e100))
    throw new HypertopoError("limit", "a frequency must lie between 1e-100 and 1e100");
  const conditions = [...factors[0].conditions, ...domain.conditions];
  const isEnclosed = reader.symbols.constantsIn(polynomialsOfSystem(system)).length > 0;
  const replaceable = [...(chart.type === "circle" ? [] : [0]), ...(curve && !isEnclosed ? [1] : [])];
  const loci = system.locus.conditions.flatMap((equation) =>
    resolve({ ...system, locus: { ...system.locus, equation, conditions } }, reader, replaceable),
  );
  return {
    kind: "curve",
    loci,
    symbols: reader.symbols,
    fences: domain.fences,
    dimension: map?.length === 3 ? 3 : 2,
    chart: { ...chart, movedEnds: domain.movedEnds, passes: domain.passes },
    covers: job.covers ?? angle !== undefined,
  };
}

/** The engine has no modular shortcuts in a large field, and then a map of a modest degree can take minutes. */
function isCostly(locus: Locus): boolean {
  const degree = Math.max(...locus.map.map(({ numerator }) => numerator.degreeIn()));
  return degree >= 5 && (fieldOfLocus({ ...locus, conditions: [] })?.degree ?? 1) > MAX_MODULAR_DEGREE;
}

export function symbolicCurveProblem(job: CurveJob<Formula>, budget: Budget): SymbolicCurveProblem {
  const exact = readLoci(budget, (reader) => readCurve(job, reader));
  if (!exact.loci.some(isCostly)) return exact;
  try {
    return { ...exact, shortcut: readCurve(job, new SymbolicReader(budget, 1)) };
  } catch (error) {
    // Enclosures cannot tell a zero that exact numbers can.
    if (error instanceof HypertopoError && error.code === "unsupported") return exact;
    throw error;
  }
}
