import { MultiPolynomial } from "../../algebra/multivariate/multivariate.js";
import { lcm } from "../../arithmetic/integer.js";
import type { Rational } from "../../arithmetic/rational.js";
import type { Budget } from "../../input/budget.js";
import { print } from "../../input/expression/print.js";
import { type Formula, isFormula } from "../../input/expression/syntax.js";
import { fieldError, isGiven, isRecord, list, type Reader, record } from "../../input/fields.js";
import { formulaError, toPoint, toPolynomial, toRational } from "../../input/values.js";
import type { Expression } from "../kind.js";
import { describeEquation, describePoint } from "./describe.js";
import { NUMBER, SPACE_EQUATION } from "./fields.js";

type Vector<E> = readonly E[];

/** A surface by its geometry. A direction may have any length, and stands for exactly the direction given. */
export type Primitive<E = Expression> =
  | { readonly plane: { readonly point: Vector<E>; readonly normal: Vector<E> } }
  | { readonly sphere: { readonly center: Vector<E>; readonly radius: E } }
  | { readonly cylinder: { readonly point: Vector<E>; readonly axis: Vector<E>; readonly radius: E } }
  /** Both halves. `slope` is the radius at distance 1 from the apex along the axis. */
  | { readonly cone: { readonly apex: Vector<E>; readonly axis: Vector<E>; readonly slope: E } }
  | { readonly torus: { readonly center: Vector<E>; readonly axis: Vector<E>; readonly major: E; readonly minor: E } };

/** For each primitive, the names of its origin, of its direction and of its positive sizes. */
const FIELDS = {
  plane: { origin: "point", direction: "normal", sizes: [] },
  sphere: { origin: "center", direction: undefined, sizes: ["radius"] },
  cylinder: { origin: "point", direction: "axis", sizes: ["radius"] },
  cone: { origin: "apex", direction: "axis", sizes: ["slope"] },
  torus: { origin: "center", direction: "axis", sizes: ["major", "minor"] },
} as const;

type PrimitiveName = keyof typeof FIELDS;
const NAMES = Object.keys(FIELDS) as PrimitiveName[];

/** The exact values of a primitive. A sphere's direction is zero. */
export interface Geometry {
  readonly name: PrimitiveName;
  readonly origin: readonly Rational[];
  readonly direction: readonly bigint[];
  readonly sizes: readonly Rational[];
}

export interface Surface {
  readonly equation: MultiPolynomial;
  /** Set if it was given as a primitive. */
  readonly geometry?: Geometry;
}

function readerOf(name: PrimitiveName): Reader {
  const { origin, direction, sizes } = FIELDS[name];
  const vector = list(NUMBER, 3, 3, "three numbers");
  const fields = {
    [origin]: vector,
    ...(direction && { [direction]: vector }),
    ...Object.fromEntries(sizes.map((size) => [size, NUMBER])),
  };
  return record({ fields, required: Object.keys(fields).map((field) => [field]) });
}

const PRIMITIVE = record({
  fields: Object.fromEntries(NAMES.map((name) => [name, readerOf(name)])),
  required: [NAMES],
  exclusive: [NAMES],
});

/** An equation in x, y and z, or a primitive. */
export const SURFACE: Reader = (value, field, reading) =>
  (isRecord(value) ? PRIMITIVE : SPACE_EQUATION)(value, field, reading);

function unpacked(primitive: Primitive<Formula>): { name: PrimitiveName; fields: Record<string, Formula | Formula[]> } {
  const all = primitive as unknown as Record<string, Record<string, Formula | Formula[]>>;
  const name = NAMES.find((one) => isGiven(all[one])) as PrimitiveName;
  return { name, fields: all[name] };
}

function commonDenominator(values: readonly Rational[]): bigint {
  return values.reduce((all, { denominator }) => lcm(all, denominator), 1n);
}

function timesWhole({ numerator, denominator }: Rational, multiple: bigint): bigint {
  return numerator * (multiple / denominator);
}

function geometryOf(primitive: Primitive<Formula>, field: string, budget: Budget): Geometry {
  const { name, fields } = unpacked(primitive);
  const names = FIELDS[name];
  const direction = names.direction ? toPoint(fields[names.direction] as Formula[], budget) : [];
  if (names.direction && direction.every((entry) => entry.sign() === 0)) {
    throw fieldError(`${field}.${name}.${names.direction}`, "a direction cannot be zero");
  }
  const sizes = names.sizes.map((size) => {
    const value = toRational(fields[size] as Formula, budget);
    if (value.sign() <= 0) throw formulaError(fields[size] as Formula, `the ${name}'s ${size} must be greater than 0`);
    return value;
  });
  const scale = commonDenominator(direction);
  const whole = [0, 1, 2].map((axis) => (direction.length > 0 ? timesWhole(direction[axis], scale) : 0n));
  return { name, origin: toPoint(fields[names.origin] as Formula[], budget), direction: whole, sizes };
}

/** A primitive's terms in whole numbers. Lengths are counted in a unit that is 1/`unit` of the job's. */
export interface Terms {
  readonly unit: bigint;
  /** From the origin to the point (x, y, z). */
  readonly offset: readonly MultiPolynomial[];
  /** Its square, and its product with the direction. */
  readonly square: MultiPolynomial;
  readonly along: MultiPolynomial;
  /** The square of the direction. */
  readonly norm: bigint;
  readonly sizes: readonly bigint[];
}

export function termsOf({ origin, direction, sizes }: Geometry): Terms {
  const unit = commonDenominator([...origin, ...sizes]);
  const offset = origin.map((entry, axis) =>
    MultiPolynomial.variable(axis)
      .scale(unit)
      .sub(MultiPolynomial.constant(timesWhole(entry, unit))),
  );
  const sum = (terms: readonly MultiPolynomial[]): MultiPolynomial => terms.reduce((a, b) => a.add(b));
  return {
    unit,
    offset,
    square: sum(offset.map((entry) => entry.mul(entry))),
    along: sum(offset.map((entry, axis) => entry.scale(direction[axis]))),
    norm: direction.reduce((total, entry) => total + entry * entry, 0n),
    sizes: sizes.map((size) => timesWhole(size, unit)),
  };
}

function equationOf(geometry: Geometry): MultiPolynomial {
  const { unit, square, along, norm, sizes } = termsOf(geometry);
  const [first, second] = sizes.map((size) => MultiPolynomial.constant(size * size));
  // The square of the distance from the axis, times the norm.
  const across = square.scale(norm).sub(along.mul(along));
  switch (geometry.name) {
    case "plane":
      return along;
    case "sphere":
      return square.sub(first);
    case "cylinder":
      return across.sub(first.scale(norm));
    case "cone":
      return across.scale(unit * unit).sub(first.mul(along).mul(along));
    case "torus":
      return square.add(first).sub(second).pow(2).scale(norm).sub(first.mul(across).scale(4n));
  }
}

/** `field` is where the surface stands in the job. */
export function toSurface(surface: Formula | Primitive<Formula>, field: string, budget: Budget): Surface {
  if (isFormula(surface)) return { equation: toPolynomial(surface, budget) };
  const geometry = geometryOf(surface, field, budget);
  return { equation: equationOf(geometry).primitive(), geometry };
}

export function describeSurface(surface: Formula | Primitive<Formula>): string {
  if (isFormula(surface)) return describeEquation(surface);
  const { name, fields } = unpacked(surface);
  const values = Object.entries(fields).map(
    ([key, value]) => `${key} ${Array.isArray(value) ? describePoint(value) : print(value.node)}`,
  );
  return `the ${name} with ${values.join(", ")}`;
}
