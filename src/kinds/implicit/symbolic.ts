import type { Budget } from "../../input/budget.js";
import type { Formula } from "../../input/expression/syntax.js";
import type { SymbolicReader } from "../../input/symbolic/reader.js";
import type { Finishing } from "../finish.js";
import { approximate, finishingOf } from "../shared/enclosure/approximate.js";
import {
  fieldOfLocus,
  hasIdentityMap,
  hasSquareRootForm,
  IDENTITY,
  type Loci,
  type Locus,
} from "../shared/loci/locus.js";
import { modelOfLoci, overIntegers } from "../shared/loci/model.js";
import { readEquation, readLoci } from "../shared/loci/read.js";
import { resolve, systemOf } from "../shared/loci/resolve.js";
import { implicitModel } from "./model.js";

/** An equation with roots, absolute values or irrational constants. */
export interface SymbolicImplicitProblem extends Loci {
  readonly kind: "implicit";
}

function lociOf(equation: Formula, reader: SymbolicReader): Locus[] {
  const { factors, poles } = readEquation(equation, reader);
  const systems = factors.map((factor) =>
    systemOf({ equation: factor, conditions: [], poles, map: IDENTITY, parameters: [] }, reader),
  );
  // The proof for enclosed constants needs all loci in x and y.
  const isEnclosed =
    reader.symbols.constantsIn([...factors, ...systems[0].radicals.map(({ argument }) => argument)]).length > 0;
  return systems.flatMap((system) => {
    if (isEnclosed) return resolve(system, reader, []);
    const charted = resolve(system, reader, [0, 1]);
    const hasOddRoot = system.radicals.some((radical) => radical.type === "root" && radical.order > 2);
    return hasOddRoot || charted.every((locus) => hasSquareRootForm(locus) || hasIdentityMap(locus))
      ? charted
      : resolve(system, reader, []);
  });
}

export function symbolicImplicitProblem(equation: Formula, budget: Budget): SymbolicImplicitProblem {
  return readLoci(budget, (reader) => ({ kind: "implicit", loci: lociOf(equation, reader), symbols: reader.symbols }));
}

function isPlain(locus: Locus): boolean {
  const hasPole = locus.poles.some(({ zeros }) => !zeros.toScalar());
  return locus.conditions.length === 0 && !hasPole && hasIdentityMap(locus) && fieldOfLocus(locus) === undefined;
}

export function symbolicImplicitModel(problem: SymbolicImplicitProblem): ReturnType<typeof implicitModel> & Finishing {
  const approximation = approximate(problem);
  const { loci, precision } = approximation;
  const model = loci.every(isPlain)
    ? implicitModel({ kind: "implicit", factors: loci.map(({ equation }) => overIntegers(equation)[0].primitive()) })
    : modelOfLoci(loci, 2, { isRealOnly: true, showsRemnants: false });
  return { ...model, ...finishingOf(approximation, { ...problem, precision }), hasConjugates: problem.hasConjugates };
}
