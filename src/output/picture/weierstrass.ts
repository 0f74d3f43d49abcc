import type { Coordinate, Edge, PartSummary, Result } from "../../types/result.js";
import { Decimal, greatest } from "../exact/decimal.js";
import { withPlaneAxes } from "./axes.js";
import { edgeNumber, LabelPlacer } from "./labels.js";
import { paragraph } from "./legend.js";
import { joint } from "./plot.js";
import { type Block, GREY, joined, padded, type Shape, SUPERSCRIPTS } from "./scene.js";
import { colourIn, type Style } from "./style.js";
import { distance, type Vector } from "./vector.js";

const WIDTH = 320;
const SAMPLES = 120;
const STEEP = 12;
const MAX_PARTS = 4;
const MAX_FORMULA_LENGTH = 90;
const ZERO = Decimal.of(0);

function rootOf(value: Decimal, degree: 2 | 3): Decimal {
  if (value.sign() <= 0) return ZERO;
  const power = Math.floor(value.magnitude() / degree);
  return new Decimal(1n, power).times(value.over(new Decimal(1n, degree * power)) ** (1 / degree));
}

/** √p(t), or 0 where p is negative. It is exact up to the root, since p's terms can cancel or overflow. */
export function heightAt(coefficients: readonly Decimal[], t: number): Decimal {
  const at = Decimal.of(t);
  const value = coefficients.reduceRight((sum, coefficient) => sum.times(at).plus(coefficient), ZERO);
  return rootOf(value, 2);
}

/** Values from `from` to `to` that crowd towards both, where a root of p makes the curve vertical. */
function samples(from: number, to: number): number[] {
  const share = (index: number): number => (1 - Math.cos((Math.PI * index) / SAMPLES)) / 2;
  return [...Array.from({ length: SAMPLES }, (_, index) => from + (to - from) * share(index)), to];
}

/** The values of t at the roots of p and at the vertices, but not at the ends, which only stand in for poles. */
function notableParameters({ vertices }: Result<Coordinate>, part: PartSummary, edges: Edge<Coordinate>[]): number[] {
  const atVertices = edges.flatMap(({ from, to, t }) =>
    t.filter((_, end) => !vertices[end ? to : from].tags.includes("end")),
  );
  return [...(part.weierstrass?.roots ?? []), ...atVertices.map(Number)].filter(Number.isFinite);
}

function rangeAround(values: number[]): [number, number] {
  if (values.length === 0) return [-2, 2];
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const margin = high > low ? Math.max(0.15 * (high - low), 1e-12 * Math.abs(high)) : Math.max(2, Math.abs(high));
  return [low - margin, high + margin];
}

/** The graph of one part's s² = p(t), or its t axis if it is rational, with the edges that it has in the result. */
function graphOf(result: Result<Coordinate>, index: number, height: number, style: Style): Block {
  const part = result.parts[index];
  const edges = [...result.edges.entries()].filter(([, edge]) => edge.part === index);
  const notable = notableParameters(
    result,
    part,
    edges.map(([, edge]) => edge),
  );
  const [left, right] = rangeAround(notable);
  const coefficients = (part.weierstrass?.coefficients ?? []).map(Decimal.of);
  const intervals = (part.weierstrass?.intervals ?? [["-Infinity", "Infinity"]]).map((ends) => ends.map(Number));
  const inRange = ([from, to]: number[]): number[] =>
    from > right || to < left ? [] : samples(Math.max(from, left), Math.min(to, right));
  const peaks = intervals.map((ends) => greatest([ZERO, ...inRange(ends).map((t) => heightAt(coefficients, t))]));
  const regular = notable.filter((t) => !part.weierstrass?.roots.includes(t));
  const heights = regular.map((t) => heightAt(coefficients, t)).sort((a, b) => a.compare(b));
  // Beside steep branches the ovals and most vertices would lie flat, and then the cube root of s is shown.
  const lows = [...peaks, heights[heights.length >> 1] ?? ZERO].filter((low) => low.sign() > 0);
  const isSteep = lows.some((low) => greatest(peaks).over(low) > STEEP);
  const scaled = (s: Decimal): Decimal => (isSteep ? rootOf(s, 3) : s);
  const tallest = scaled(greatest([ZERO, ...peaks]));
  const size = tallest.sign() > 0 ? tallest.times(2.2).significant(3) : Decimal.of(2);
  const toPage = (t: number, sign: number): Vector => [
    (WIDTH * (t - left)) / (right - left),
    height * (0.5 - sign * scaled(heightAt(coefficients, t)).over(size)),
  ];
  function lineOver(ends: number[], sign: number): Vector[][] {
    const line = inRange(ends).map((t) => toPage(t, sign));
    return line.length > 0 ? [line] : [];
  }

  const whole = intervals.flatMap((ends) => [...lineOver(ends, 1), ...lineOver(ends, -1)]);
  const curves: Shape[] = [{ kind: "lines", lines: whole, isCurved: true, stroke: GREY, width: 1 }];
  const placer = new LabelPlacer(whole, [WIDTH, height]);
  const extras: Shape[] = [];
  const joints: Vector[] = [];
  for (const [edge, { t, sign, component }] of edges) {
    const lines = lineOver(t.map(Number), sign);
    const meaning = { edge, component, panel: "weierstrass" };
    curves.push({
      kind: "lines",
      lines,
      isCurved: true,
      stroke: colourIn(style, edge),
      width: style.lineWidth,
      meaning,
    });
    extras.push(...edgeNumber(edge, colourIn(style, edge), lines, placer));
    for (const at of t.map(Number).filter((value) => notable.includes(value))) {
      if (joints.every((other) => distance(other, toPage(at, sign)) > 0.1)) joints.push(toPage(at, sign));
    }
  }
  const frame = {
    centre: [Decimal.of(left / 2 + right / 2), ZERO],
    size: [Decimal.of(right).minus(Decimal.of(left)), size],
    shape: [1, height / WIDTH],
  };
  return withPlaneAxes({ width: WIDTH, height, shapes: [...curves, ...extras, ...joints.map(joint)] }, frame, [
    "t",
    isSteep ? "cube root of s" : "s",
  ]);
}

/** A polynomial as it is printed, from the way that it is typed. */
function typeset(formula: string): string {
  const raised = (_: string, digits: string): string =>
    [...digits].map((digit) => SUPERSCRIPTS[Number(digit)]).join("");
  return formula
    .replace(/\^(\d+)/g, raised)
    .replaceAll("*", "")
    .replaceAll("-", "−");
}

function formulaOf({ weierstrass, name, equation }: PartSummary): string {
  const prefix = name ? `${name}: ` : "";
  if (equation !== undefined) return `${prefix}a part without the form s² = p(t) is not shown`;
  if (!weierstrass) return `${prefix}rational, so the t axis is its whole parameter curve`;
  const isShort = weierstrass.p.length <= MAX_FORMULA_LENGTH;
  return `${prefix}s² = ${isShort ? typeset(weierstrass.p) : `p(t), of degree ${weierstrass.coefficients.length - 1}`}`;
}

/** The parameter curves of a result's parts, one under another, in about the given height if they can be. */
export function weierstrassColumn(result: Result<Coordinate>, height: number, style: Style): Block {
  const used = [...result.parts.keys()].filter((part) => result.edges.some((edge) => edge.part === part));
  const shown = used.slice(0, MAX_PARTS);
  const blocks = shown.map((index) => {
    const part = result.parts[index];
    if (part.equation !== undefined) return paragraph(formulaOf(part), WIDTH);
    const graph = graphOf(result, index, part.weierstrass ? Math.max(150, height / shown.length - 72) : 60, style);
    const caption = padded(paragraph(formulaOf(part), WIDTH), graph.width - WIDTH - 8, 0, 0, 0);
    return joined("column", [graph, caption], 0);
  });
  const more = used.length > MAX_PARTS ? [paragraph(`Parts not shown: ${used.length - MAX_PARTS}.`, WIDTH)] : [];
  return joined("column", [...blocks, ...more], 10);
}
