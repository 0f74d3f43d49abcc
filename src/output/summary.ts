import type {
  Box,
  Coordinate,
  ParameterValue,
  PartSummary,
  Preimage,
  Result,
  Shape,
  Singularity,
  Vertex,
} from "../types/result.js";
import { Decimal, greatest } from "./exact/decimal.js";
import type { KnotInvariants } from "./knots/invariants.js";
import type { Region } from "./regions.js";

/** A result, with the further topology that was asked for. */
export interface Answer extends Result<Coordinate> {
  regions?: Region[];
  knotInvariants?: KnotInvariants;
}

export interface SummaryStyle {
  /** Set if the vertices are right to this many digits, which are then all shown. */
  digits?: number | undefined;
  /** An equation in x and y has no t and s to show. */
  isImplicit?: boolean;
}

/** Characters that a terminal obeys instead of showing: controls, line separators and changes of direction. */
export const UNPRINTABLE = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

/** One line of a user's text, safe for a terminal. Each character keeps its column, so a caret still fits. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => (/\s/.test(character) ? " " : "\ufffd"));
}

const MAX_ROWS = 40;
const MAX_FORMULA_LENGTH = 400;
const USUAL_DIGITS = 6;
/** A vertex is promised to this many digits, and no more. */
const MAX_DIGITS = 12;
const NOISE = 1e-14;

/** Indented rows with aligned columns. */
function table(rows: string[][]): string[] {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  return rows.map((row) => `  ${row.map((cell, column) => cell.padEnd(widths[column])).join("  ")}`.trimEnd());
}

/** The first items of a long list, and a line that says what was left out. */
function abridge<T>(items: T[]): [shown: T[], note: string[]] {
  const note = items.length > MAX_ROWS ? [`  and ${items.length - MAX_ROWS} more, which --format json lists`] : [];
  return [items.slice(0, MAX_ROWS), note];
}

function shorten(formula: string): string {
  const half = MAX_FORMULA_LENGTH / 2;
  return formula.length > MAX_FORMULA_LENGTH ? `${formula.slice(0, half)} … ${formula.slice(-half)}` : formula;
}

function rounded(value: Coordinate, digits: number): string {
  const text = String(value);
  return text.endsWith("Infinity") ? text.replace("Infinity", "∞") : Decimal.of(value).significant(digits).toString();
}

function parameterValue(value: ParameterValue, digits: number): string {
  if (typeof value !== "object") return rounded(value, digits);
  if (value.re === 0) return `${rounded(value.im, digits)}i`;
  const imaginary = `${rounded(Math.abs(value.im), digits)}i`;
  return `${rounded(value.re, digits)} ${value.im < 0 ? "-" : "+"} ${imaginary}`;
}

function preimage({ part, t, s }: Preimage, digits: number, partCount: number): string {
  const values = `t = ${parameterValue(t, digits)}${s === undefined ? "" : `, s = ${parameterValue(s, digits)}`}`;
  return partCount > 1 && part !== undefined ? `part ${part}: ${values}` : values;
}

function describeShape(shape: Shape): string {
  const vector = (values: number[]): string => `(${values.map((value) => rounded(value, USUAL_DIGITS)).join(", ")})`;
  if (shape.type === "line") return `line through ${vector(shape.point)} along ${vector(shape.direction)}`;
  const [first, second] = shape.radii.map((radius) => rounded(radius, USUAL_DIGITS));
  const place = `${shape.type} with centre ${vector(shape.center)}`;
  if (shape.type === "circle") return `${place}, normal ${vector(shape.normal)} and radius ${first}`;
  return `${place}, radius ${first} along ${vector(shape.axes[0])} and ${second} along ${vector(shape.axes[1])}`;
}

/** An equation in a t and an s that the job never had would tell a reader nothing. */
function describeEquation({ equation = "", patch, parameters }: PartSummary): string {
  if (patch !== undefined) return `on patch ${patch}`;
  return parameters.t === "t" ? `the image of ${shorten(equation)} = 0` : "algebraic, without a square-root form";
}

function describePart(part: PartSummary, label: string): string[] {
  if (part.shape) return [`  ${label}${describeShape(part.shape)}`];
  if (part.equation) return [`  ${label}${describeEquation(part)}`];
  if (part.map.length === 0) return [`  ${label}${part.name}`];
  const form = part.weierstrass ? `Weierstrass form s^2 = ${shorten(part.weierstrass.p)}` : "rational in t";
  const lines = [`  ${label}${part.name ? `${part.name}, ` : ""}genus ${part.genus}, ${form}`];
  if (part.constant) {
    lines.push(
      `    where a ≈ ${rounded(part.constant.value, MAX_DIGITS)} is a root of ${shorten(part.constant.polynomial)}`,
    );
  }
  return lines;
}

function partsSection(parts: PartSummary[]): string[] {
  if (parts.length === 0) return [];
  if (parts.length === 1) return ["Parametrization", ...describePart(parts[0], "")];
  const [shown, note] = abridge(parts);
  return ["Parts", ...shown.flatMap((part, index) => describePart(part, `${index}: `)), ...note];
}

function countsSection({ summary, dimension, vertices, covers }: Result<Coordinate>): string[] {
  const heading = `Certified topology ${dimension === 2 ? "in the plane" : "in space"}`;
  if (vertices.length === 0) return [heading, "  The real curve is empty."];
  const counts = {
    components: summary.components,
    "closed loops": summary.loops,
    ends: summary.ends,
    crossings: summary.crossings,
    "local singularities": summary.localSingularities,
    // They are often not looked for, so a zero here would claim too much.
    "isolated points": summary.isolated || undefined,
    "touches of the box": summary.touches,
    regions: summary.regions,
    "times traced": covers === 1 ? undefined : covers,
  };
  const known = Object.entries(counts).filter(([, count]) => count !== undefined);
  return [heading, ...table(known.map(([name, count]) => [name, String(count)]))];
}

function describeSingularity({ name, type, multiplicity, milnor, branches }: Singularity): string {
  const invariants = type ?? `multiplicity ${multiplicity}, Milnor number ${milnor}`;
  return `${name} (${invariants}, ${branches} real branch${branches === 1 ? "" : "es"})`;
}

/** The names of the ways in which a vertex is singular. There are none for a regular one. */
function singularKinds({ tags, singularity }: Vertex<Coordinate>): string[] {
  if (singularity) return [describeSingularity(singularity)];
  const kinds: string[] = tags.filter((tag) => tag === "crossing" || tag === "isolated");
  if (tags.includes("local-singularity")) kinds.push(tags.includes("cusp") ? "cusp" : "local singularity");
  return kinds;
}

/** Prints as 0 a coordinate that is mere rounding noise beside `scale` or beside the point's other coordinates. */
function printedPoint(point: Coordinate[], digits: number, scale: number): string[] {
  const sizes = point.map((value) => Decimal.of(value).abs());
  const noise = greatest([Decimal.of(scale), ...sizes]).times(NOISE);
  return point.map((value, axis) => (sizes[axis].compare(noise) < 0 ? "0" : rounded(value, digits)));
}

/** The points with as few digits as keep them apart. */
function printedPoints(points: Coordinate[][], { min, max }: Box<Coordinate>): { digits: number; printed: string[][] } {
  const extent = Math.min(1, ...max.map((high, axis) => Decimal.of(high).minus(Decimal.of(min[axis])).toNumber()));
  for (const scale of [extent, 0]) {
    for (let digits = USUAL_DIGITS; digits <= MAX_DIGITS; digits++) {
      const printed = points.map((point) => printedPoint(point, digits, scale));
      if (new Set(printed.map(String)).size === points.length) return { digits, printed };
    }
  }
  return { digits: MAX_DIGITS, printed: points.map((point) => point.map((value) => rounded(value, MAX_DIGITS))) };
}

function singularSection({ vertices, dimension, parts, bounds }: Result<Coordinate>, style: SummaryStyle): string[] {
  const singular = vertices.filter((vertex) => singularKinds(vertex).length > 0);
  if (singular.length === 0) return [];
  const [shown, note] = abridge(singular);
  const points = shown.map(({ point }) => point);
  const { digits, printed } = printedPoints(points, bounds);
  const rows = shown.flatMap((vertex, index) => {
    const cells = [singularKinds(vertex).join(", "), ...(style.digits ? vertex.point.map(String) : printed[index])];
    if (style.isImplicit) return [cells];
    const [first = "", ...others] = vertex.parameters.map((one) => preimage(one, digits, parts.length));
    return [[...cells, first], ...others.map((other) => [...cells.map(() => ""), other])];
  });
  return [
    "Singular points",
    ...table([["kind", ..."xyz".slice(0, dimension), ...(style.isImplicit ? [] : ["parameters"])], ...rows]),
    ...note,
  ];
}

function nearMissSection({ nearMisses = [], bounds }: Result<Coordinate>): string[] {
  if (nearMisses.length === 0) return [];
  const { printed } = printedPoints(
    nearMisses.map(({ point }) => point),
    bounds,
  );
  const lines = nearMisses.map(({ kind, distance }, index) => {
    const size = distance.toExponential(0);
    const what =
      kind === "branches"
        ? `two branches pass within ${size} of each other`
        : `a loop or a cluster of singular points is only ${size} across`;
    return `  ${what} near (${printed[index].join(", ")})`;
  });
  return ["The answer may hang on the last digits of the input", ...lines];
}

function regionsSection(regions: Region[]): string[] {
  const [shown, note] = abridge(regions);
  const rows = shown.map(({ bounded, parent, boundary, holes, isolated }, index) =>
    [index, bounded ? "bounded" : "unbounded", parent ?? "-", boundary.length, holes.length, isolated.length].map(
      String,
    ),
  );
  return [
    "Regions",
    ...table([["region", "extent", "inside", "boundary edges", "holes", "isolated points"], ...rows]),
    ...note,
  ];
}

function knotsSection({ knots, linking, skipped }: KnotInvariants): string[] {
  const [shown, note] = abridge(knots);
  const rows = shown.map(({ component, closed, crossings, determinant, alexander }) => [
    String(component),
    `${closed ? "closed" : "long"}${crossings === 0 ? ", unknotted" : ""}`,
    determinant,
    shorten(alexander),
  ]);
  const [pairs, pairsNote] = abridge(linking);
  return [
    "Knots",
    ...(rows.length > 0 ? table([["component", "kind", "determinant", "Alexander polynomial"], ...rows]) : ["  none"]),
    ...note,
    ...pairs.map(({ components: [a, b], number }) => `  components ${a} and ${b} have linking number ${number}`),
    ...pairsNote,
    ...skipped.map((component) => `  component ${component} is no knot: it crosses itself or stops at an endpoint`),
  ];
}

/** A result for people to read. `curve` is the job as it was understood. Nothing in the text can steer a terminal. */
export function summarize(result: Answer, curve: string[], style: SummaryStyle = {}): string {
  const sections = [
    [result.name ? `Curve "${shorten(result.name)}"` : "Curve", ...curve.map((line) => `  ${shorten(line)}`)],
    style.isImplicit ? [] : partsSection(result.parts),
    countsSection(result),
    singularSection(result, style),
    nearMissSection(result),
    result.regions ? regionsSection(result.regions) : [],
    result.knotInvariants ? knotsSection(result.knotInvariants) : [],
    result.faithful || style.digits
      ? []
      : ["The counts are certified, but doubles are too coarse for the drawing: use --exact."],
    result.enclosed
      ? [`Proved for an enclosure of ${shorten(result.enclosed.join(", "))}, and drawn with fractions from it.`]
      : [],
    (result.warnings ?? []).map((warning) => `Warning: ${warning}`),
  ];
  const paragraphs = sections.filter((lines) => lines.length > 0).map((lines) => lines.map(printable).join("\n"));
  return `${paragraphs.join("\n\n")}\n`;
}
