import type { DrawingOptions } from "../../types/options.js";
import { schematicOf } from "../schematic/schematic.js";
import { clearCameras } from "./camera.js";
import { type Crowd, closeUp, crowdsOf, hidesPiece, pointsOf } from "./crowds.js";
import { frameOfBox, isInside } from "./frame.js";
import { defaultFraming, type Framing } from "./framing.js";
import { mostLegible } from "./gaps.js";
import { overlaid } from "./overlay.js";
import { type Camera, cameraAt, PLANE_CAMERA, Y_DOWN_CAMERA } from "./projection.js";
import { type Draw, type Shot, shoot, shotOf, sketchOf } from "./shot.js";
import { DEFAULT_STYLE, type Style } from "./style.js";
import { distance, dot, spanOf, type Vector } from "./vector.js";

/** The curves that a job is built from, and what the legend calls them. */
export interface Guides {
  label: string;
  draws: readonly Draw[];
}

interface Request extends Pick<DrawingOptions, "tolerance" | "view"> {
  schematic?: boolean;
  style: Style;
  guides?: Guides | undefined;
  /** The corners of a shape are too common to be worth an inset. */
  isShape: boolean;
}

export interface Panel {
  /** `main`, `whole`, or the letter of an inset. */
  name: string;
  shot: Shot;
  /** Pixels to the local unit. */
  pixels: number;
  /** What it cannot show clearly, and the inset that does, if there is one. */
  crowds: { crowd: Crowd; inset?: Panel }[];
}

/** What a picture shows, before it is laid out on a page. */
export interface Figure {
  main: Panel;
  /** Shown when the main panel leaves out far parts of the curve. */
  whole?: Panel;
  insets: Panel[];
  camera: Camera;
  isSchematic: boolean;
  style: Style;
  /** In the main frame. */
  guides?: { label: string; shot: Shot } | undefined;
  /** If it shows several curves: the name of each. */
  curves?: string[] | undefined;
}

/** The side of an inset at the default size, when there are one or two and when there are more, and at any size. */
const LARGE_INSET = 215;
const SMALL_INSET = 160;
const LEAST_INSET = 100;
const MAX_INSETS = 6;
/** In pixels, what two marks or the sides of a loop need between them to be seen at all, and to be seen well. */
const LEAST_ROOM = 10;
const GOOD_ROOM = 26;
/** In pixels. An inset would hardly magnify a larger crowd. */
const MAX_CROWD = 50;
/** With more crowds than this, only those that cannot be seen at all get insets. */
const FEW_CROWDS = 2;

function isWorthMagnifying({ shot, pixels }: Omit<Panel, "crowds">, crowd: Crowd): boolean {
  return pixels * distance(...spanOf(pointsOf(shot, crowd).map((point) => shot.locals[point]))) <= MAX_CROWD;
}

/** How a figure's panels are made. */
interface Studio {
  draw: Draw;
  camera: Camera;
  /** In pixels, how far the drawing may be from the curve. */
  slack: number;
  /** Whether a crowd is worth a box. */
  matters(shot: Shot, crowd: Crowd): boolean;
}

/** A panel whose longer side on the page is `side` pixels. */
function panelOf({ camera, matters }: Studio, name: string, shot: Shot, side: number): Panel {
  const extentAlong = (direction: Vector): number => dot(direction.map(Math.abs), shot.frame.shape);
  const panel = { name, shot, pixels: side / Math.max(extentAlong(camera.right), extentAlong(camera.up)) };
  const crowdsWithin = (room: number): Crowd[] =>
    crowdsOf(shot, room / panel.pixels).filter((crowd) => matters(shot, crowd));
  const cramped = name === "main" && shot.result.dimension === 2 ? crowdsWithin(GOOD_ROOM) : [];
  const areFew = cramped.length > 0 && cramped.length <= FEW_CROWDS;
  const areAllMagnified = areFew && cramped.every((crowd) => isWorthMagnifying(panel, crowd));
  const crowds = areAllMagnified ? cramped : crowdsWithin(LEAST_ROOM);
  return { ...panel, crowds: crowds.map((crowd) => ({ crowd })) };
}

/** Magnifies the crowds of the given panels, then those of the insets, while there is room. */
function insetsOf(studio: Studio, panels: Panel[], side: number): Panel[] {
  const queue = [...panels];
  const insets: Panel[] = [];
  for (const panel of queue) {
    for (const entry of panel.crowds) {
      if (queue.length > MAX_INSETS || !isWorthMagnifying(panel, entry.crowd)) continue;
      const letter = String.fromCharCode(65 + insets.length);
      const shot = closeUp(studio.draw, panel.shot, entry.crowd, studio.slack / side);
      entry.inset = panelOf(studio, letter, shot, side);
      insets.push(entry.inset);
      queue.push(entry.inset);
    }
  }
  return insets;
}

function cameraFor(shot: Shot, { isYDown, viewpoint, size }: Style): Camera {
  if (shot.result.dimension === 2) return isYDown ? Y_DOWN_CAMERA : PLANE_CAMERA;
  return viewpoint ? cameraAt(...viewpoint) : mostLegible(shot, clearCameras(shot), 0.7 * size);
}

function schematicFigure(draw: Draw, style: Style): Figure {
  const result = schematicOf(draw({}));
  const frame = frameOfBox(result.bounds);
  const shot = shotOf(sketchOf(result), frame);
  // The page grows with the drawing, so that no two features are ever crowded.
  const pixels = Math.max(style.size, ...frame.size.map((length) => 12 * length.toNumber()));
  return {
    main: { name: "main", shot, pixels, crowds: [] },
    insets: [],
    camera: cameraFor(shot, style),
    isSchematic: true,
    style,
  };
}

/** Chooses the frames of a picture and draws the curve in each, to within `slack` pixels unless a tolerance is given. */
export function figureOf(draws: readonly Draw[], options: Request, slack = 0.15): Figure {
  const { style, guides } = options;
  const draw = overlaid(draws);
  if (options.schematic) return schematicFigure(draw, style);
  // The engine refuses a wrong view in its own words, before it is read here.
  if (options.view !== undefined) draw({ view: options.view });
  const framing: Framing = options.view
    ? { main: frameOfBox(options.view) }
    : defaultFraming(overlaid([draw, ...boundedOnes(guides)]));
  const shot = shoot(draw, framing.main, slack / style.size, options.tolerance);
  const camera = cameraFor(shot, style);
  // Points of different curves may coincide, and no inset would part them.
  const matters = (seen: Shot, crowd: Crowd): boolean =>
    draws.length === 1 && ((style.marks && !options.isShape) || hidesPiece(seen, crowd));
  const studio = { draw, camera, slack, matters };
  const main = panelOf(studio, "main", shot, style.size);
  const usualSide = main.crowds.length + (framing.whole ? 1 : 0) > 2 ? SMALL_INSET : LARGE_INSET;
  const side = Math.max(LEAST_INSET, (usualSide * style.size) / DEFAULT_STYLE.size);
  const whole = framing.whole && panelOf(studio, "whole", shoot(draw, framing.whole, slack / side), side);
  if (whole) whole.crowds = whole.crowds.filter(({ crowd }) => !isShownIn(shot, crowd));
  const insets = insetsOf(studio, whole ? [main, whole] : [main], side);
  const guided = guides && {
    label: guides.label,
    shot: shoot(overlaid(guides.draws), framing.main, slack / style.size),
  };
  const curves = draws.length > 1 ? draws.map((one, index) => one({}).name?.trim() || `curve ${index + 1}`) : undefined;
  return { main, whole, insets, camera, isSchematic: false, style, guides: guided, curves };
}

/** The guides that a frame can hold whole. */
function boundedOnes(guides: Guides | undefined): Draw[] {
  return guides?.draws.filter((draw) => draw({}).summary.ends === 0) ?? [];
}

function isShownIn(shot: Shot, crowd: Crowd): boolean {
  return pointsOf(shot, crowd).some((point) => isInside(shot.frame, shot.locals[point]));
}
