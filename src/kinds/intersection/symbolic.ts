import type { ImplicitModel } from "../../curves/implicit/model.js";
import type { Model } from "../../curves/radical/model.js";
import type { Budget } from "../../input/budget.js";
import type { Formula } from "../../input/expression/syntax.js";
import type { SymbolicReader } from "../../input/symbolic/reader.js";
import { Symbolic } from "../../input/symbolic/symbolic.js";
import { formulaError } from "../../input/values.js";
import type { Finishing } from "../finish.js";
import { approximate, finishingOf } from "../shared/enclosure/approximate.js";
import type { Loci, Locus } from "../shared/loci/locus.js";
import { modelOfLoci } from "../shared/loci/model.js";
import { readEquation, readLoci } from "../shared/loci/read.js";
import { changedSystem, resolve, type System, systemOf } from "../shared/loci/resolve.js";

/** Two equations with roots, absolute values or irrational constants, of which one gives a coordinate by the others. */
export interface SymbolicIntersectionProblem extends Loci {
  readonly kind: "intersection";
}

const AXES = [0, 1, 2];
const SPACE = AXES.map((axis) => ({ numerator: Symbolic.variable(axis), denominator: Symbolic.ONE }));

/** The system on the surface `graph`, in the two coordinates over which that is a graph. Undefined if it is none. */
function onGraph(system: System, graph: Symbolic, { arithmetic }: SymbolicReader): System | undefined {
  for (const axis of [2, 1, 0]) {
    const [rest, slope, ...higher] = graph.coefficientsIn(axis);
    if (higher.length > 0 || !slope?.toScalar()) continue;
    const hasRadical = system.radicals.some(({ variable }) => rest.degreeIn(variable) > 0);
    if (hasRadical && system.radicals.some(({ argument }) => argument.degreeIn(axis) > 0)) continue;
    const height = rest.neg().div(slope);
    const closeGap = (f: Symbolic, later: number): Symbolic => f.substitute(later, Symbolic.variable(later - 1));
    return changedSystem(system, (f) =>
      AXES.slice(axis + 1).reduce(closeGap, arithmetic.horner(f.coefficientsIn(axis), height)),
    );
  }
  return undefined;
}

function lociOf(surfaces: readonly Formula[], reader: SymbolicReader): Locus[] {
  const [first, second] = surfaces.map((surface) => readEquation(surface, reader));
  const common = { conditions: [], poles: [...first.poles, ...second.poles], map: SPACE, parameters: [] };
  const pairs = first.factors.flatMap((f) =>
    second.factors.map((g) => (f.degreeIn(...AXES) <= g.degreeIn(...AXES) ? [f, g] : [g, f])),
  );
  return pairs.flatMap(([lower, higher]) => {
    const restricted = (equation: Symbolic, graph: Symbolic): System | undefined =>
      onGraph(systemOf({ ...common, equation }, reader), graph, reader);
    const system = restricted(higher, lower) ?? restricted(lower, higher);
    if (system !== undefined) return resolve(system, reader, [0, 1]);
    const cause =
      "with roots, absolute values or irrational constants, one surface must be a plane, or a graph such as z = x*y";
    throw formulaError(surfaces[0], cause, "unsupported");
  });
}

export function symbolicIntersectionProblem(surfaces: readonly Formula[], budget: Budget): SymbolicIntersectionProblem {
  return readLoci(budget, (reader) => ({
    kind: "intersection",
    loci: lociOf(surfaces, reader),
    symbols: reader.symbols,
  }));
}

export function symbolicIntersectionModel(problem: SymbolicIntersectionProblem): (Model | ImplicitModel) & Finishing {
  const approximation = approximate(problem);
  const { loci, precision } = approximation;
  return {
    ...modelOfLoci(loci, 3, { isRealOnly: true, showsRemnants: false }),
    ...finishingOf(approximation, { ...problem, precision }),
  };
}
