import { Polynomial } from "../../../algebra/field/polynomial.js";
import { polynomialGcd } from "../../../algebra/univariate/gcd.js";
import type { ImplicitModel } from "../../../curves/implicit/model.js";
import { isPoint, type Model } from "../../../curves/radical/model.js";
import { SINE, SINE_SQUARED } from "../../../input/symbolic/angle.js";
import { Symbolic } from "../../../input/symbolic/symbolic.js";
import { HypertopoError } from "../../../support/errors.js";
import type { Finishing } from "../../finish.js";
import { type Approximation, approximate, finishingOf, tryToApproximate } from "../../shared/enclosure/approximate.js";
import type { TrueCurve } from "../../shared/enclosure/true-vertex.js";
import { rowsIn } from "../../shared/loci/components.js";
import { inHalfAngle } from "../../shared/loci/half-angle.js";
import { changed, type Locus, S, T } from "../../shared/loci/locus.js";
import { modelOfLoci } from "../../shared/loci/model.js";
import { withCovers } from "../covers.js";
import { type Chart, inOwnParameters } from "./chart.js";
import { mayBeOnHair, requirePlainEnds } from "./ends.js";
import type { SymbolicCurveProblem } from "./problem.js";

const CIRCLE = S.mul(S).sub(Symbolic.of(SINE_SQUARED));
const TURNS_TO_TRY = 12;

/** Whether the curve only runs through the angle at which t is infinite, given the locus before and after. */
function isPlainAtInfinity(before: Locus, after: Locus): boolean {
  const atInfinity = (f: Symbolic, original: Symbolic): Polynomial =>
    rowsIn(f, "s")[2 * original.degreeIn(0, SINE)] ?? Polynomial.ZERO;
  const equation = atInfinity(after.equation, before.equation);
  const others = [equation.derivative(), ...after.conditions.map((f, i) => atInfinity(f, before.conditions[i]))];
  return !equation.isZero() && others.every((f) => polynomialGcd(equation, f).isConstant());
}

function onCircle(locus: Locus): Locus {
  return { ...changed(locus, (f) => f.substitute(SINE, S)), equation: CIRCLE, parameters: [T, S] };
}

/** A map of the angle alone lies on s² = 1 − t². Where s has another use, the angle goes into t alone. */
function inPlane(loci: readonly Locus[], chart: Chart): { loci: readonly Locus[]; chart: Chart } {
  if (chart.type !== "circle") return { loci, chart };
  if (loci.every(({ parameters }) => parameters.length === 1)) return { loci: loci.map(onCircle), chart };
  for (let turn = 0; turn < TURNS_TO_TRY; turn++) {
    const turned = loci.map((locus) => inHalfAngle(locus, turn));
    if (turned.every((locus, i) => isPlainAtInfinity(loci[i], locus))) {
      return { loci: turned, chart: { ...chart, type: "half-angle", quarters: turn } };
    }
  }
  throw new HypertopoError(
    "unsupported",
    "an equation with an angle must not have a repeated factor; write it in factors",
  );
}

/** The shortcut if that is proved. Its range must not have moved ends, or it might be refused where the problem is not. */
function quickest(
  given: SymbolicCurveProblem,
  isolated: boolean,
): { problem: SymbolicCurveProblem; approximation: Approximation } {
  const { shortcut } = given;
  const isOnCircle = given.chart.type === "circle";
  const quick =
    shortcut && !isolated && shortcut.chart.movedEnds.length === 0
      ? tryToApproximate(shortcut, shortcut.chart.type === "circle")
      : undefined;
  return shortcut && quick
    ? { problem: shortcut, approximation: quick }
    : { problem: given, approximation: approximate(given, isOnCircle) };
}

/** The loci with their constants and true ends, in the variables that `inPlane` chose. */
function trueCurveOf({ loci, symbols }: SymbolicCurveProblem, chart: Chart, precision: number): TrueCurve {
  function inChart(locus: Locus): Locus {
    if (chart.type === "half-angle") return inHalfAngle(locus, chart.quarters ?? 0);
    return chart.type === "circle" ? onCircle(locus) : locus;
  }
  return {
    loci: loci.map(inChart),
    symbols,
    precision,
    trueEndAt(place) {
      const end = chart.movedEnds.find((one) => mayBeOnHair(place, one, chart));
      return end && inChart({ ...loci[0], conditions: [end.equation] }).conditions[0];
    },
  };
}

export function symbolicCurveModel(
  given: SymbolicCurveProblem,
  isolated: boolean,
): (Model | ImplicitModel) & Finishing {
  const { problem, approximation } = quickest(given, isolated);
  const { dimension, covers } = problem;
  const { loci, chart } = inPlane(approximation.loci, problem.chart);
  const isRealOnly =
    chart.type === "half-angle" || approximation.enclosed.length > 0 || problem.symbols.radicals.size > 0;
  const image = modelOfLoci(loci, dimension, { isRealOnly, showsRemnants: true });
  if (!("family" in image) && image.parts.length > 0 && image.parts.every(isPoint)) {
    throw new HypertopoError("constant-map", "the map is constant on the curve, so the image is no curve", {
      field: "map",
    });
  }
  const model = withCovers(image, { covers, isLimited: true, passes: chart.passes });
  return {
    ...model,
    ...finishingOf(approximation, trueCurveOf(problem, chart, approximation.precision), chart.movedEnds.length > 0),
    hasConjugates: given.hasConjugates,
    finish(result, sources, whereabouts) {
      requirePlainEnds(result, whereabouts, chart);
      return inOwnParameters(model.finish?.(result, sources, whereabouts) ?? result, chart);
    },
  };
}
