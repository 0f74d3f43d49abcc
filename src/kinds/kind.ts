import type { Model } from "../curves/radical/model.js";
import type { Budget } from "../input/budget.js";
import type { Formula } from "../input/expression/syntax.js";
import type { Schema } from "../input/fields.js";
import type { Letters } from "../input/letters.js";
import type { Scenery } from "./scenery.js";

/** A formula such as `"t^2 - 1/3"`, or a number. Every number is exact: `0.1` is 1/10. */
export type Expression = string | number | bigint;

export interface JobBase {
  /** The version of the job format. */
  readonly format?: 1;
  readonly name?: string;
  /** Constants that the formulas may use. Each may use those before it. */
  readonly parameters?: Readonly<Record<string, Expression>>;
}

/** A checked value with its formulas as text. */
type Printed<T> = T extends Formula ? string : { readonly [Field in keyof T]: Printed<T[Field]> };

/**
 * All that the rest of the program knows of a kind of job. A job goes one way: `schema` checks it, `problem` gives its
 * exact values, and `model` its curves. `Checked` is the job with each field as the schema has read it, so with a
 * syntax tree in the standard letters for each formula.
 */
export interface Kind<Checked, Problem, Curves = Model> {
  readonly schema: Schema;
  /** What the formulas in parameters may use, if more than t. It sees the job in its own letters. */
  letters?(job: Checked): Letters;
  /** Throws a `HypertopoError` that names the field of a value that makes no sense. */
  problem(job: Checked, budget: Budget): Problem;
  /** The curve as it was understood, line by line. */
  describe(job: Checked): string[];
  /** `job` is in the standard spelling. Pictures keep the proportions of a kind that has scenery. */
  scenery?(problem: Problem, job: Printed<Checked>): Scenery;
  dimension(problem: Problem): number;
  /** Whether isolated points are shown unless the caller declines them. */
  readonly showsIsolated: boolean;
  /** Unless `isolated` is set, isolated points may be missing. */
  model(problem: Problem, isolated: boolean): Curves;
}
