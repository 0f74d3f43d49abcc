import { loneVerticesOf } from "../../drawing/geometry/lone.js";
import { MARK_NAMES, type MarkKind, markOf } from "../strands.js";
import { cornerAt, spaceAxes, withPlaneAxes } from "./axes.js";
import { pointsOf } from "./crowds.js";
import type { Figure, Panel } from "./figure.js";
import { cornersOf, type Frame, isInside, toLocal } from "./frame.js";
import { gapsOf } from "./gaps.js";
import { edgeNumber, LabelPlacer } from "./labels.js";
import { overlapsOf } from "./overlaps.js";
import { curveOfVertex, curvesOf } from "./overlay.js";
import { type Camera, project } from "./projection.js";
import {
  arrowheadOn,
  BLACK,
  type Block,
  DARK,
  GREY,
  GUIDE_INK,
  type Ink,
  label,
  markShape,
  nearMissRing,
  padded,
  rectangle,
  type Shape,
  textWidth,
  WHITE,
} from "./scene.js";
import { lineOf, type Run, type Sequel, type Shot } from "./shot.js";
import { colourIn, weightOf } from "./style.js";
import { pointText } from "./ticks.js";
import { beads, distance, type Gap, mileage, minus, plus, spanOf, type Vector, withoutGaps } from "./vector.js";

/** What the legend and the notes must explain. */
export type Sign =
  MarkKind | Exclude<Sequel, "vertex"> | "gap" | "cramped" | "overlap" | "covering" | "near-miss" | "unmagnified";

/** Draws the panels of one figure, and collects the signs that they use. */
export interface Plotter {
  figure: Figure;
  /** Colours and numbers each edge, in place of colouring each component. */
  byEdge: boolean;
  signs: Set<Sign>;
}

type ToPage = (local: Vector) => Vector;

/** A panel's place on the page. */
interface Page {
  width: number;
  height: number;
  toPage: ToPage;
  placer: LabelPlacer;
}

function allCorners(frame: Frame): Vector[] {
  const count = 2 ** frame.shape.length;
  return Array.from({ length: count }, (_, bits) =>
    cornerAt(
      frame,
      frame.shape.map((_, axis) => ((bits >> axis) & 1 ? 1 : -1)),
    ),
  );
}

function pageOf({ shot, pixels }: Panel, camera: Camera): Page {
  const [min, max] = spanOf(allCorners(shot.frame).map((corner) => project(camera, corner)));
  const [width, height] = minus(max, min).map((length) => length * pixels);
  const toPage: ToPage = (local) => minus(project(camera, local), min).map((value) => value * pixels);
  const lines = shot.runs.map((run) => lineOf(run).map(toPage));
  return { width, height, toPage, placer: new LabelPlacer(lines, [width, height]) };
}

/** A run on the page, cut where one edge hands over to the next. */
function edgePieces(run: Run, line: Vector[], gaps: readonly Gap[]): [edge: number, piece: Vector[]][] {
  const lengths = mileage(line);
  const starts = run.strokes.flatMap(({ edge }, index) => (run.strokes[index - 1]?.edge === edge ? [] : [index]));
  return starts.flatMap((start, index) => {
    const stop = (starts[index + 1] ?? run.strokes.length) + 1;
    const pieces = withoutGaps(line.slice(start, stop), lengths.slice(start, stop), gaps);
    return pieces.map((piece): [number, Vector[]] => [run.strokes[start].edge, piece]);
  });
}

export function joint(centre: Vector): Shape {
  return { kind: "circle", centre, radius: 1.8, fill: BLACK };
}

/** The colour of each edge of a shot. */
export function edgeColours({ figure, byEdge }: Omit<Plotter, "signs">, { result }: Shot): (edge: number) => string {
  const curveOf = curvesOf(result);
  return (edge) => colourIn(figure.style, byEdge ? edge : (curveOf?.[edge] ?? result.edges[edge].component));
}

/** Arrowheads where a run, which is `line` on the page, leaves the frame. */
function arrowShapes({ figure, signs }: Plotter, run: Run, line: Vector[], colour: (edge: number) => string): Shape[] {
  const exits = [
    { sequel: run.before, inward: line, edge: run.strokes[0].edge },
    { sequel: run.after, inward: line.toReversed(), edge: run.strokes[run.strokes.length - 1].edge },
  ];
  return exits.flatMap(({ sequel, inward, edge }) => {
    if (sequel === "vertex") return [];
    const ink = { stroke: colour(edge), fill: sequel === "infinity" ? colour(edge) : WHITE };
    const heads = arrowheadOn(beads(inward, 1), ink, weightOf(figure.style));
    if (heads.length > 0) signs.add(sequel);
    return heads;
  });
}

/** In pixels, the length of a dash and of the space after it, on a line that lies on top of another. */
const DASH = 8;

function dashesAlong(line: Vector[], dash: number): Gap[] {
  const count = Math.floor((mileage(line).at(-1) ?? 0) / (2 * dash));
  return Array.from({ length: count }, (_, index) => [(2 * index + 0.5) * dash, (2 * index + 1.7) * dash]);
}

function curveShapes(plotter: Plotter, { name, shot, pixels }: Panel, page: Page): Shape[] {
  const { figure, byEdge, signs } = plotter;
  const { lineWidth, marks } = figure.style;
  const weight = weightOf(figure.style);
  const { toPage, placer } = page;
  const { result, runs } = shot;
  const gaps = result.dimension === 3 ? gapsOf(shot, figure.camera, toPage, weight) : undefined;
  const { mislead, covering, nearMisses } = overlapsOf(figure.curves ? { ...shot, runs: [] } : shot, pixels / weight);
  if (gaps?.isCramped) signs.add("cramped");
  if (mislead) signs.add("overlap");
  const colour = edgeColours(plotter, shot);
  const linesByEdge = new Map<number, Vector[][]>();
  const extras: Shape[] =
    name === "whole" || !marks ? [] : nearMisses.map((spot) => nearMissRing(toPage(spot), 9 * weight));
  if (extras.length > 0) signs.add("near-miss");
  for (const run of runs) {
    const line = lineOf(run).map(toPage);
    const breaks = gaps?.byRun.get(run) ?? (covering.has(run) ? dashesAlong(line, weight * DASH) : []);
    if (breaks.length > 0) signs.add(gaps ? "gap" : "covering");
    for (const [edge, piece] of edgePieces(run, line, breaks)) {
      linesByEdge.set(edge, [...(linesByEdge.get(edge) ?? []), piece]);
    }
    // An inset is plainly an excerpt, so it needs no arrows.
    if (name === "main" || name === "whole") extras.push(...arrowShapes(plotter, run, line, colour));
    if (run.before === "vertex" && run.after === "vertex" && distance(...spanOf(line)) < lineWidth) {
      extras.push({ kind: "circle", centre: line[0], radius: lineWidth, fill: colour(run.strokes[0].edge) });
    }
  }
  const curves = [...linesByEdge].map(([edge, lines]): Shape => {
    const meaning = { edge, component: result.edges[edge].component, panel: name };
    return { kind: "lines", lines, isCurved: true, stroke: colour(edge), width: lineWidth, meaning };
  });
  const numbers = byEdge
    ? [...linesByEdge].flatMap(([edge, lines]) => edgeNumber(edge, colour(edge), lines, placer))
    : [];
  return [...curves, ...extras, ...numbers];
}

/** The mark on a vertex, if it shows. A vertex without edges is a piece of the curve, so it shows even without marks. */
export function shownMark(
  { style, isSchematic }: Figure,
  shot: Shot,
  vertex: number,
): { kind: MarkKind; ink: Ink } | undefined {
  const kind = markOf(shot.result.vertices[vertex]);
  const isTouch = (): boolean => kind === "endpoint" && loneVerticesOf(shot.result).includes(vertex);
  if (!kind || !isInside(shot.frame, shot.locals[vertex])) return undefined;
  if (!(style.marks || kind === "isolated" || isTouch())) return undefined;
  const tip = isSchematic ? MARK_NAMES[kind] : `${MARK_NAMES[kind]} at ${pointText(shot.points[vertex])}`;
  const curve = kind === "isolated" ? curveOfVertex(shot.result, vertex) : undefined;
  return { kind, ink: curve === undefined ? { tip } : { tip, fill: colourIn(style, curve) } };
}

function vertexShapes({ figure, byEdge, signs }: Plotter, { name, shot }: Panel, toPage: ToPage): Shape[] {
  const joints: Shape[] = [];
  const marks: Shape[] = [];
  for (const [vertex, { tags }] of shot.result.vertices.entries()) {
    if (!isInside(shot.frame, shot.locals[vertex]) || tags.includes("end")) continue;
    const [mark, centre] = [shownMark(figure, shot, vertex), toPage(shot.locals[vertex])];
    if (mark) {
      signs.add(mark.kind);
      const ink = { ...mark.ink, meaning: { vertex, panel: name } };
      marks.push(markShape(mark.kind, centre, ink, weightOf(figure.style)));
    } else if (byEdge) {
      joints.push(joint(centre));
    }
  }
  return [...joints, ...marks];
}

/** In pixels, the least half-width of a box around something small. */
const BOX_REACH = 9;

/** The box around what another panel shows bears that panel's letter, if any. One without a panel is dashed. */
function boxAroundSpots(spots: Vector[], name: string | undefined, placer: LabelPlacer): Shape[] {
  const [min, max] = spanOf(spots);
  const dashed = name === undefined;
  const slack = minus(max, min).map((length) => Math.max(dashed ? 6 : 0, BOX_REACH - length / 2));
  const [topLeft, bottomRight] = [minus(min, slack), plus(max, slack)];
  const box = rectangle(topLeft, bottomRight, { stroke: DARK, width: 0.9, dashed });
  if (!name) return [box];
  const corners = [topLeft[1] - 5, bottomRight[1] + 5].flatMap((y) =>
    [bottomRight[0] + 7, topLeft[0] - 7].map((x) => [x, y]),
  );
  return [box, label(name, placer.place(corners), { colour: BLACK, style: "bold", anchor: "middle" })];
}

/** Boxes around the crowds, and in the panel of the whole curve around what the main panel shows. */
function boxShapes({ figure, signs }: Plotter, panel: Panel, { toPage, placer }: Page): Shape[] {
  const { shot } = panel;
  function outline({ frame }: Panel["shot"]): Vector[] {
    const [min, max] = cornersOf(frame).map((corner) => toLocal(shot.frame, corner));
    const corners = allCorners(frame).map((corner) => corner.map((side, axis) => (side < 0 ? min : max)[axis]));
    return corners.map(toPage);
  }
  const boxes = panel.crowds.flatMap(({ crowd, inset }) => {
    if (!inset) signs.add("unmagnified");
    const spots = inset ? outline(inset.shot) : pointsOf(shot, crowd).map((point) => toPage(shot.locals[point]));
    return boxAroundSpots(spots, inset?.name, placer);
  });
  return panel === figure.whole ? [...boxes, ...boxAroundSpots(outline(figure.main.shot), "", placer)] : boxes;
}

/** One panel, with axes if it is the main one and shows true geometry. */
export function plot(plotter: Plotter, panel: Panel): Block {
  const { camera, main, isSchematic, style, guides } = plotter.figure;
  const page = pageOf(panel, camera);
  const { width, height, toPage } = page;
  const boxes = boxShapes(plotter, panel, page);
  const guideLines = (panel === main && guides?.shot.runs.map((run) => lineOf(run).map(toPage))) || [];
  const below: Shape[] =
    guideLines.length > 0 ? [{ kind: "lines", lines: guideLines, isCurved: true, ...GUIDE_INK }] : [];
  const shapes = [...below, ...curveShapes(plotter, panel, page), ...boxes, ...vertexShapes(plotter, panel, toPage)];
  if (panel === main && !style.axes) return { width, height, shapes };
  if (panel !== main || isSchematic) {
    return { width, height, shapes: [rectangle([0, 0], [width, height], { stroke: GREY, width: 1 }), ...shapes] };
  }
  if (Math.abs(camera.elevation) === 90 && camera.azimuth === -90)
    return withPlaneAxes({ width, height, shapes }, panel.shot.frame, ["x", "y"], camera.elevation < 0);
  return withLabelsInside({ width, height, shapes: [...spaceAxes(panel.shot.frame, camera, toPage), ...shapes] });
}

/** Grows a block until it holds its labels. */
function withLabelsInside(block: Block): Block {
  const reach = block.shapes.flatMap((shape) => {
    if (shape.kind !== "label") return [];
    const length = textWidth(shape.text, shape.size);
    const start = plus(shape.at, [-length * { start: 0, middle: 0.5, end: 1 }[shape.anchor], -shape.size / 2]);
    return [start, plus(start, [length, shape.size])];
  });
  const [min, max] = spanOf([[0, 0], [block.width, block.height], ...reach]);
  return padded(block, -min[0], -min[1], max[0] - block.width, max[1] - block.height + 6);
}
