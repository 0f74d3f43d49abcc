/**
 * Readers for the fields of a job. They are not a zod schema because loading zod takes longer than starting Node, and
 * the whole command may take only three times that.
 */

import { type ErrorCode, HypertopoError } from "../support/errors.js";
import { nearest } from "../support/nearest.js";
import type { Budget } from "./budget.js";
import { dialectOf } from "./expression/dialect.js";
import { tokenize } from "./expression/lexer.js";
import { parse } from "./expression/parser.js";
import { type Formula, isFormula } from "./expression/syntax.js";
import { lettersIn, splitWords } from "./expression/words.js";
import type { Scope, ScopedFormula } from "./letters.js";
import { Parameters } from "./parameters.js";
import { excerpt, listOf, quote, Source } from "./source.js";

export type Fields = Readonly<Record<string, unknown>>;

/** The reading of one job. It gathers the formulas, whose names can only be checked together. */
export interface Reading {
  readonly budget: Budget;
  readonly formulas: ScopedFormula[];
  readonly parameters?: Parameters;
}

/** Checks the value that stands at `field`, such as `map[1]`, and returns it as it was read. */
export type Reader<T = unknown> = (value: unknown, field: string, reading: Reading) => T;

export interface Schema {
  readonly fields: Readonly<Record<string, Reader>>;
  /** Of each group of fields, at least one must be given. */
  readonly required: readonly (readonly string[])[];
  /** Of each group of fields, at most one may be given. */
  readonly exclusive?: readonly (readonly string[])[];
}

export function fieldError(field: string, cause: string, code: ErrorCode = "invalid-job"): HypertopoError {
  return new HypertopoError(code, cause, field === "" ? {} : { field });
}

export function describeValue(value: unknown): string {
  if (typeof value === "string") return `the text ${quote(value)}`;
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (typeof value === "object" && value !== null) return "an object";
  return typeof value === "function" || typeof value === "symbol" ? `a ${typeof value}` : quote(String(value));
}

export function expected(what: string, value: unknown, field: string): HypertopoError {
  return fieldError(field, `expected ${what}, but found ${describeValue(value)}`);
}

/** Other languages write null for a field that they leave out. */
export function isGiven(value: unknown): boolean {
  return value !== undefined && value !== null;
}

/** Whether `value` is an object with fields. A formula that a text has given is none. */
export function isRecord(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !isFormula(value);
}

export const flag: Reader<boolean> = (value, field) => {
  if (typeof value !== "boolean") throw expected("true or false", value, field);
  return value;
};

export const text: Reader<string> = (value, field, { budget }) => {
  if (typeof value !== "string") throw expected("text", value, field);
  budget.read(value.length);
  return value;
};

/** One of `words`, in any letter case. */
export function word<Word extends string>(...words: Word[]): Reader<Word> {
  return (value, field) => {
    const typed = typeof value === "string" ? value.trim().toLowerCase() : undefined;
    const known = words.find((candidate) => candidate.toLowerCase() === typed);
    if (known !== undefined) return known;
    const hint = typed === undefined ? "" : `; the nearest is "${nearest(typed, words)}"`;
    throw fieldError(field, `expected ${listOf(words.map(quote), "or")}, but found ${describeValue(value)}${hint}`);
  };
}

function parseField(value: unknown, what: string, field: string, { budget, parameters }: Reading): Formula {
  if (typeof value === "bigint") budget.requireDigits(value);
  else if (typeof value !== "string" && !Number.isFinite(value)) throw expected(what, value, field);
  const source = new Source(String(value), field);
  budget.read(source.text.length);
  const [tokens, values] = [tokenize(source, budget), parameters?.names];
  const letters = values?.size ? lettersIn(tokens, values) : undefined;
  const node = parse(splitWords(tokens, letters, values), source, budget, { ...dialectOf(source.text), values });
  return { source, node: parameters?.substitute(node) ?? node };
}

/** An object whose fields name constants. */
export function readParameters(value: unknown, field: string, budget: Budget): Parameters {
  const parameters = new Parameters(budget);
  if (!isGiven(value)) return parameters;
  if (!isRecord(value)) throw expected('an object such as {"a": 1, "b": "sqrt(2)"}', value, field);
  for (const [name, given] of Object.entries(value)) {
    const place = `${field}.${excerpt(name)}`;
    if (!Parameters.canBeName(name))
      throw fieldError(
        place,
        `${quote(name)} cannot name a parameter: it is no name, or that of a variable or a function`,
      );
    budget.spend(100 + parameters.names.size);
    parameters.define(
      name,
      parseField(given, 'a number, such as 0.5 or "1/3"', place, { budget, formulas: [], parameters }),
    );
  }
  return parameters;
}

/** A formula or a number, whose names stand for the letters of `scope`. */
export function formula(scope: Scope, what: string): Reader<Formula> {
  return (value, field, reading) => {
    const read = { ...(isFormula(value) ? value : parseField(value, what, field, reading)), scope };
    reading.formulas.push(read);
    return read;
  };
}

export function list<T>(item: Reader<T>, least: number, most: number, what: string): Reader<T[]> {
  return (value, field, reading) => {
    if (!Array.isArray(value) || value.length < least || value.length > most) {
      throw expected(`a list of ${what}`, value, field);
    }
    return Array.from(value, (entry, index) => item(entry, `${field}[${index}]`, reading));
  };
}

function checkPresence(given: Fields, { required, exclusive = [] }: Schema, field: string): void {
  for (const group of required) {
    if (group.some((name) => isGiven(given[name]))) continue;
    throw fieldError(field, `${field === "" ? "the job" : "this"} lacks the field ${listOf(group.map(quote), "or")}`);
  }
  for (const group of exclusive) {
    const present = group.filter((name) => isGiven(given[name]));
    if (present.length > 1)
      throw fieldError(field, `give ${listOf(present.slice(0, 2).map(quote), "or")}, but not both`);
  }
}

/** An object with the fields of `schema` and no others. `adviceOn` may say more about an unknown field. */
export function record(schema: Schema, adviceOn?: (name: string) => string | undefined): Reader<Fields> {
  return (value, field, reading) => {
    const known = Object.keys(schema.fields);
    if (!isRecord(value)) throw expected(`an object with fields such as ${quote(known[0])}`, value, field);
    const prefix = field === "" ? "" : `${field}.`;
    const stranger = Object.keys(value).find((name) => !known.includes(name) && value[name] !== undefined);
    if (stranger !== undefined) {
      const advice = adviceOn?.(stranger) ?? `the nearest known one is "${nearest(stranger, known)}"`;
      throw fieldError(prefix + excerpt(stranger), `unknown field ${quote(stranger)}; ${advice}`);
    }
    checkPresence(value, schema, field);
    const read: Record<string, unknown> = {};
    for (const name of known) {
      if (isGiven(value[name])) read[name] = schema.fields[name](value[name], prefix + name, reading);
    }
    return read;
  };
}
