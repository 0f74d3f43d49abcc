import type { Budget } from "../../../input/budget.js";
import { type Formula, isZero, type Node } from "../../../input/expression/syntax.js";
import { SymbolicReader } from "../../../input/symbolic/reader.js";
import type { Symbolic } from "../../../input/symbolic/symbolic.js";
import { differenceOfSides, formulaError } from "../../../input/values.js";
import { eliminateField } from "./eliminate-root.js";
import { fieldOfLocus, hasSquareRootForm, type Loci, type Locus, type Pole, polynomialsOfMap } from "./locus.js";
import { tidied } from "./resolve.js";

function isPositiveInteger(node: Node): boolean {
  return node.type === "number" && /^\d+$/.test(node.text) && !isZero(node);
}

/** The factors of a formula as typed, and its divisors, without their exponents. */
function typedFactors(node: Node): { factors: Node[]; divisors: Node[] } {
  if (node.type === "power" && isPositiveInteger(node.operands[1])) return typedFactors(node.operands[0]);
  const isNegation = node.type === "sum" && node.signs.join("") === "-";
  if (isNegation || (node.type === "list" && node.operands.length === 1)) return typedFactors(node.operands[0]);
  if (node.type !== "product") return { factors: [node], divisors: [] };
  const parts = node.operands.map((operand, i) =>
    node.divides[i] ? { factors: [], divisors: [operand] } : typedFactors(operand),
  );
  return { factors: parts.flatMap(({ factors }) => factors), divisors: parts.flatMap(({ divisors }) => divisors) };
}

/** The distinct factors of an equation that have a variable, and where the equation has no value. */
export function readEquation(equation: Formula, reader: SymbolicReader): { factors: Symbolic[]; poles: Pole[] } {
  const { source } = equation;
  const typed = typedFactors(differenceOfSides(equation));
  const values = [
    ...typed.factors.map((node) => reader.read({ source, node })),
    ...typed.divisors.map((node) => ({
      ...reader.inverse(reader.read({ source, node }), { source, node }),
      isDivisor: true,
    })),
  ];
  const constants = values.filter(({ top }) => reader.symbols.isConstant({ top, below: [] }));
  if (constants.some(({ top }) => reader.symbols.sign({ top, below: [] }) === 0)) {
    throw formulaError(equation, "the equation is 0 = 0, which holds everywhere and is no curve");
  }
  const factors = values.filter((value) => !constants.includes(value) && !("isDivisor" in value)).map(({ top }) => top);
  if (factors.length === 0) throw formulaError(equation, "the equation is constant: it has no variable to solve for");
  return {
    factors: factors.filter((f, i) => factors.findIndex((other) => other.equals(f)) === i),
    poles: values.flatMap(({ below }) => below.map(({ base }) => ({ zeros: base }))),
  };
}

/** The same loci with rational coefficients, if their own lie in a quadratic field and their maps have none. */
function overRationals(loci: readonly Locus[], { symbols, arithmetic }: SymbolicReader): Locus[] | undefined {
  const fields = loci.map(fieldOfLocus);
  const hasRationalMaps = loci
    .flatMap(polynomialsOfMap)
    .every((f) => f.leaves().every(({ field }) => field === undefined));
  if (!hasRationalMaps || fields.some((field) => field !== undefined && field.degree > 2)) return undefined;
  return loci.flatMap((locus, i) => {
    const field = fields[i];
    return field ? eliminateField(locus, field, symbols, arithmetic).flatMap((one) => tidied(one, symbols)) : locus;
  });
}

/**
 * Runs `read` with exact algebraic constants. Where an equation has no square-root form, all loci need rational
 * coefficients. If they cannot be given such, the job is read again with its irrational constants enclosed.
 */
export function readLoci<Read extends Loci>(budget: Budget, read: (reader: SymbolicReader) => Read): Read {
  const reader = new SymbolicReader(budget);
  const exact = read(reader);
  const loci = exact.loci.every(hasSquareRootForm) ? exact.loci : overRationals(exact.loci, reader);
  const hasConjugates = exact.loci.some((locus) => fieldOfLocus({ ...locus, conditions: [] }) !== undefined);
  return loci ? { ...exact, loci, hasConjugates } : read(new SymbolicReader(budget, 1));
}
