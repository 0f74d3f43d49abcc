import type { Rational } from "../../arithmetic/rational.js";
import type { ImplicitModel } from "../../curves/implicit/model.js";
import type { Model } from "../../curves/radical/model.js";
import type { Budget } from "../../input/budget.js";
import { print } from "../../input/expression/print.js";
import type { Formula } from "../../input/expression/syntax.js";
import { fieldError, list, type Reader, type Reading } from "../../input/fields.js";
import { formulaError, toFractions, toRational } from "../../input/values.js";
import type { Kind } from "../kind.js";
import type { Scenery } from "../scenery.js";
import { describeCoordinates, describePoint } from "../shared/describe.js";
import { controls, FUNCTION, NUMBER, RANGE } from "../shared/fields.js";
import { describeSurface, SURFACE, toSurface } from "../shared/primitives.js";
import type { Patch, SectionJob, SectionProblem } from "./job.js";
import { sectionModel } from "./model.js";

type Job = SectionJob<Formula>;
type Net<T> = readonly (readonly T[])[];

const READ_NUMBERS = new WeakMap<Reading, Map<unknown, Formula>>();

/** The patches of a model repeat their numbers many times. A plain number has no fault to show, so each is read once. */
const COORDINATE: Reader<Formula> = (value, field, reading) => {
  if (typeof value !== "number") return NUMBER(value, field, reading);
  const known = READ_NUMBERS.get(reading) ?? new Map<unknown, Formula>();
  if (known.has(value)) reading.budget.read(1);
  else READ_NUMBERS.set(reading, known.set(value, NUMBER(value, field, reading)));
  return known.get(value) as Formula;
};

const NET = controls(
  controls(list(COORDINATE, 3, 3, "three numbers for a control point"), "control points"),
  "rows of control points",
);
const WEIGHT_NET = controls(controls(NUMBER, "weights"), "rows of weights");
const WEIGHT_NETS = list(WEIGHT_NET, 1, Number.POSITIVE_INFINITY, "nets of weights");

function isListOfNets(weights: unknown): boolean {
  return Array.isArray(weights) && Array.isArray(weights[0]?.[0]);
}

const WEIGHTS: Reader = (value, field, reading) =>
  (isListOfNets(value) ? WEIGHT_NETS : WEIGHT_NET)(value, field, reading);

function requireRows(net: Net<unknown>, length: number, field: string, cause: (found: number) => string): void {
  const odd = net.findIndex((row) => row.length !== length);
  if (odd >= 0) throw fieldError(`${field}[${odd}]`, cause(net[odd].length));
}

function toWeight(formula: Formula, weight: Rational): Rational {
  if (weight.sign() <= 0) throw formulaError(formula, "a weight must be greater than 0");
  return weight;
}

/** `index` is empty for the only patch, and such as `[2]` for one of many. */
function toPatch(
  points: Net<readonly Formula[]>,
  weights: Net<Formula> | undefined,
  index: string,
  exactly: (formula: Formula) => Rational,
): Patch {
  const [rows, columns] = [points.length, points[0].length];
  const field = index === "" ? "patch" : `patches${index}`;
  requireRows(points, columns, field, (found) => `this row has ${found} control points, but the first has ${columns}`);
  const net = points.map((row) => row.map((point) => point.map(exactly)));
  if (weights === undefined) return { net };
  if (weights.length !== rows)
    throw fieldError(`weights${index}`, `there are ${weights.length} rows of weights, but ${rows} of control points`);
  requireRows(
    weights,
    columns,
    `weights${index}`,
    (found) => `this row has ${found} weights for ${columns} control points`,
  );
  return { net, weights: weights.map((row) => row.map((weight) => toWeight(weight, exactly(weight)))) };
}

function requireMatchingWeights({ surface, patches, weights }: Job): void {
  if (weights === undefined) return;
  if (surface) throw fieldError("weights", 'weights belong to a "patch" or to "patches"');
  if (!patches && isListOfNets(weights))
    throw fieldError("weights", "expected one net of weights, with one number for each control point");
  if (patches && (!isListOfNets(weights) || weights.length !== patches.length)) {
    throw fieldError("weights", `expected a list with one net of weights for each of the ${patches.length} patches`);
  }
}

function rangeOf(
  job: Job,
  field: "range" | "sRange",
  exactly: (formula: Formula) => Rational,
): [Rational, Rational] | undefined {
  const [low, high] = job[field]?.map(exactly) ?? [];
  if (low === undefined) return undefined;
  if (low.compare(high) >= 0) throw fieldError(field, "the first end must be less than the second");
  if (!job.surface && (low.sign() < 0 || high.numerator > high.denominator))
    throw fieldError(field, "on a patch it must lie between 0 and 1");
  return [low, high];
}

function problem(job: Job, budget: Budget): SectionProblem {
  requireMatchingWeights(job);
  const values = new Map<Formula, Rational>();
  function exactly(formula: Formula): Rational {
    if (!values.has(formula)) values.set(formula, toRational(formula, budget));
    return values.get(formula) as Rational;
  }
  const nets = job.weights as readonly Net<Formula>[] | undefined;
  return {
    kind: "section",
    ...(job.surface && { surface: toFractions(job.surface, budget) }),
    ...(job.patch && { patch: toPatch(job.patch, job.weights as Net<Formula> | undefined, "", exactly) }),
    ...(job.patches && { patches: job.patches.map((net, i) => toPatch(net, nets?.[i], `[${i}]`, exactly)) }),
    ranges: [rangeOf(job, "range", exactly), rangeOf(job, "sRange", exactly)],
    with: toSurface(job.with, "with", budget).equation,
  };
}

function describeSurfaces({ surface, patch, patches, weights, with: cut }: Job): string[] {
  const heading = `section by ${describeSurface(cut)} of`;
  const kind = `${weights ? "rational " : ""}Bézier patch`;
  if (patches) return [`${heading} ${patches.length} ${kind}${patches.length === 1 ? "" : "es"}`];
  if (!patch) return [`${heading} the surface`, ...describeCoordinates(surface ?? [])];
  const weightRows = (weights as Net<Formula> | undefined)?.map(
    (row) => `weights ${row.map(({ node }) => print(node)).join(", ")}`,
  );
  return [`${heading} the ${kind}`, ...patch.map((row) => row.map(describePoint).join(", ")), ...(weightRows ?? [])];
}

function describe(job: Job): string[] {
  const ranges = [job.range, job.sRange].flatMap((range, i) =>
    range ? [`${"ts"[i]} from ${print(range[0].node)} to ${print(range[1].node)}`] : [],
  );
  return [...describeSurfaces(job), ...ranges];
}

function scenery({ patch, patches = patch ? [patch] : [], surface, with: cut }: SectionProblem): Scenery {
  return { surfaces: surface ? [{ coordinates: surface }] : patches, quadrics: cut.totalDegree() <= 2 ? [cut] : [] };
}

export const section: Kind<Job, SectionProblem, Model | ImplicitModel> = {
  schema: {
    fields: {
      surface: list(FUNCTION, 3, 3, "three coordinates, each a formula in t and s"),
      patch: NET,
      patches: list(NET, 1, Number.POSITIVE_INFINITY, "patches, each a net of control points"),
      weights: WEIGHTS,
      range: RANGE,
      sRange: list(NUMBER, 2, 2, "two numbers, the ends of an interval of s"),
      with: SURFACE,
    },
    required: [["surface", "patch", "patches"], ["with"]],
    exclusive: [["surface", "patch", "patches"]],
  },
  letters: () => ({ standard: ["t", "s"] }),
  problem,
  describe,
  scenery,
  dimension: () => 3,
  showsIsolated: false,
  model: sectionModel,
};
