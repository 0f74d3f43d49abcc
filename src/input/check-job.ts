import { type ErrorCode, HypertopoError } from "../support/errors.js";
import type { Budget } from "./budget.js";
import { dialectOf } from "./expression/dialect.js";
import { tokenize } from "./expression/lexer.js";
import { parse } from "./expression/parser.js";
import type { Formula } from "./expression/syntax.js";
import { splitWords } from "./expression/words.js";
import type { Job } from "./job.js";
import { nearest } from "./nearest.js";
import { COMMON_FIELDS, type KindSchema, SCHEMAS, type Scope, type Shape } from "./schema.js";
import { excerpt, listOf, quote, Source } from "./source.js";

type Fields = Readonly<Record<string, unknown>>;

export function fieldError(field: string, cause: string, code: ErrorCode = "invalid-job"): HypertopoError {
  return new HypertopoError(code, cause, { field });
}

function describeValue(value: unknown): string {
  if (typeof value === "string") return `the text ${quote(value)}`;
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (typeof value === "object" && value !== null) return "an object";
  return typeof value === "function" || typeof value === "symbol" ? `a ${typeof value}` : quote(String(value));
}

/** Other languages write null for a field that they leave out. */
function isGiven(value: unknown): boolean {
  return value !== undefined && value !== null;
}

function readWord(value: unknown, words: readonly string[], field: string): string {
  const word = typeof value === "string" ? value.trim().toLowerCase() : undefined;
  if (word !== undefined && words.includes(word)) return word;
  const choices = listOf(words.map(quote), "or");
  const hint = word === undefined ? "" : `; the nearest is "${nearest(word, words)}"`;
  throw fieldError(field, `expected ${choices}, but found ${describeValue(value)}${hint}`);
}

function unknownField(field: string, kind: string): HypertopoError {
  const known = [...Object.keys(SCHEMAS[kind].fields), ...COMMON_FIELDS];
  const owners = Object.keys(SCHEMAS).filter((other) => Object.hasOwn(SCHEMAS[other].fields, field));
  const kinds = owners.map((owner) => (owner === "curve" ? 'no "kind"' : `"kind": "${owner}"`));
  const advice =
    owners.length === 0
      ? `the nearest known one is "${nearest(field, known)}"`
      : `it belongs to a job with ${listOf(kinds, "or")}, and this job's fields are ${listOf(known.map(quote))}`;
  return fieldError(excerpt(field), `unknown field ${quote(field)}; ${advice}`);
}

function checkPresence(job: Fields, { required, exclusive }: KindSchema): void {
  for (const group of required) {
    if (group.some((field) => isGiven(job[field]))) continue;
    throw new HypertopoError("invalid-job", `the job lacks the field ${listOf(group.map(quote), "or")}`);
  }
  if (exclusive?.every((field) => isGiven(job[field]))) {
    throw new HypertopoError("invalid-job", `give ${listOf(exclusive.map(quote), "or")}, but not both`);
  }
}

function readFormula(text: string, field: string, budget: Budget): Formula {
  budget.read(text.length);
  const source = new Source(text, field);
  return { source, node: parse(splitWords(tokenize(source, budget)), source, budget, dialectOf(text)) };
}

function readValue(value: unknown, shape: Shape, field: string, budget: Budget): unknown {
  if ("words" in shape) return readWord(value, shape.words, field);
  if ("scope" in shape) {
    if (typeof value === "bigint") budget.requireDigits(value);
    else if (typeof value !== "string" && !Number.isFinite(value)) {
      throw fieldError(field, `expected ${shape.what}, but found ${describeValue(value)}`);
    }
    return readFormula(String(value), field, budget);
  }
  if (!Array.isArray(value) || value.length < shape.least || value.length > shape.most) {
    throw fieldError(field, `expected a list of ${shape.what}, but found ${describeValue(value)}`);
  }
  if (shape.most > 3 && value.length - 1 > budget.limits.degree) {
    const cause = `${value.length} control points give a degree above the limit of ${budget.limits.degree}`;
    throw fieldError(field, `${cause} (the limit "degree" can be raised)`, "limit");
  }
  return Array.from(value, (item, index) => readValue(item, shape.item, `${field}[${index}]`, budget));
}

function checkFormat(format: unknown): void {
  if (!isGiven(format) || format === 1) return;
  const isLater = typeof format === "number" && format > 1;
  const advice = isLater ? "; this job needs a later release of hypertopo" : "";
  throw fieldError("format", `expected 1, the version of the job format, but found ${describeValue(format)}${advice}`);
}

/** Checks the fields of `job` against its kind and parses its formulas. Their names are not yet checked. */
export function checkJob(job: unknown, budget: Budget): Job<Formula> {
  if (typeof job !== "object" || job === null || Array.isArray(job)) {
    const advice = typeof job === "string" ? "; parseJob turns text into a job" : "";
    throw new HypertopoError("invalid-job", `a job is an object with fields, but found ${describeValue(job)}${advice}`);
  }
  const given = job as Fields;
  checkFormat(given.format);
  const kind = isGiven(given.kind) ? readWord(given.kind, Object.keys(SCHEMAS), "kind") : "curve";
  const schema = SCHEMAS[kind];
  for (const field of Object.keys(given)) {
    const isKnown = Object.hasOwn(schema.fields, field) || COMMON_FIELDS.includes(field);
    if (!isKnown && given[field] !== undefined) throw unknownField(field, kind);
  }
  checkPresence(given, schema);
  const checked: Record<string, unknown> = {};
  if (isGiven(given.name)) {
    if (typeof given.name !== "string")
      throw fieldError("name", `expected text, but found ${describeValue(given.name)}`);
    budget.read(given.name.length);
    checked.name = given.name;
  }
  if (kind !== "curve") checked.kind = kind;
  for (const field in schema.fields) {
    if (isGiven(given[field])) checked[field] = readValue(given[field], schema.fields[field], field, budget);
  }
  return checked as Job<Formula>;
}

/** A copy of a checked job in which `change` has replaced each formula. */
export function mapFormulas<T>(job: Job<Formula>, change: (formula: Formula, scope: Scope) => T): Job<T> {
  const visit = (value: unknown, shape: Shape): unknown => {
    if ("words" in shape) return value;
    if ("scope" in shape) return change(value as Formula, shape.scope);
    return (value as unknown[]).map((item) => visit(item, shape.item));
  };
  const { fields } = SCHEMAS[job.kind ?? "curve"];
  const copy: Record<string, unknown> = { ...job };
  for (const field in fields) if (copy[field] !== undefined) copy[field] = visit(copy[field], fields[field]);
  return copy as Job<T>;
}
