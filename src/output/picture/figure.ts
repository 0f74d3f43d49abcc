import type { DrawingOptions } from "../../types/options.js";
import { schematicOf } from "../schematic/schematic.js";
import { type Camera, clearCameras, PLANE_CAMERA } from "./camera.js";
import { type Crowd, closeUp, crowdsOf, pointsOf } from "./crowds.js";
import { frameOfBox, isInside } from "./frame.js";
import { defaultFraming, type Framing } from "./framing.js";
import { mostLegible } from "./gaps.js";
import { type Draw, type Shot, shoot, shotOf, sketchOf } from "./shot.js";
import { distance, dot, spanOf, type Vector } from "./vector.js";

export interface PictureOptions extends Pick<DrawingOptions, "tolerance" | "view"> {
  schematic?: boolean;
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
}

const MAIN_PIXELS = 520;
/** The side of an inset, when there are one or two and when there are more. */
const LARGE_INSET = 215;
const SMALL_INSET = 160;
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
}

/** A panel whose longer side on the page is `side` pixels. */
function panelOf({ camera }: Studio, name: string, shot: Shot, side: number): Panel {
  const extentAlong = (direction: Vector): number => dot(direction.map(Math.abs), shot.frame.shape);
  const panel = { name, shot, pixels: side / Math.max(extentAlong(camera.right), extentAlong(camera.up)) };
  const cramped = name === "main" && shot.result.dimension === 2 ? crowdsOf(shot, GOOD_ROOM / panel.pixels) : [];
  const areFew = cramped.length > 0 && cramped.length <= FEW_CROWDS;
  const areAllMagnified = areFew && cramped.every((crowd) => isWorthMagnifying(panel, crowd));
  const crowds = areAllMagnified ? cramped : crowdsOf(shot, LEAST_ROOM / panel.pixels);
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

function schematicFigure(draw: Draw): Figure {
  const result = schematicOf(draw({}));
  const frame = frameOfBox(result.bounds);
  const shot = shotOf(sketchOf(result), frame);
  // The page grows with the drawing, so that no two features are ever crowded.
  const pixels = Math.max(MAIN_PIXELS, ...frame.size.map((length) => 12 * length.toNumber()));
  return {
    main: { name: "main", shot, pixels, crowds: [] },
    insets: [],
    camera: PLANE_CAMERA,
    isSchematic: true,
  };
}

/** Chooses the frames of a picture and draws the curve in each, to within `slack` pixels unless a tolerance is given. */
export function figureOf(draw: Draw, options: PictureOptions, slack = 0.15): Figure {
  if (options.schematic) return schematicFigure(draw);
  // The engine refuses a wrong view in its own words, before it is read here.
  if (options.view !== undefined) draw({ view: options.view });
  const framing: Framing = options.view ? { main: frameOfBox(options.view) } : defaultFraming(draw);
  const shot = shoot(draw, framing.main, slack / MAIN_PIXELS, options.tolerance);
  const studio = { draw, camera: mostLegible(shot, clearCameras(shot), 0.7 * MAIN_PIXELS), slack };
  const main = panelOf(studio, "main", shot, MAIN_PIXELS);
  const side = main.crowds.length + (framing.whole ? 1 : 0) > 2 ? SMALL_INSET : LARGE_INSET;
  const whole = framing.whole && panelOf(studio, "whole", shoot(draw, framing.whole, slack / side), side);
  if (whole) whole.crowds = whole.crowds.filter(({ crowd }) => !isShownIn(shot, crowd));
  const insets = insetsOf(studio, whole ? [main, whole] : [main], side);
  return { main, whole, insets, camera: studio.camera, isSchematic: false };
}

function isShownIn(shot: Shot, crowd: Crowd): boolean {
  return pointsOf(shot, crowd).some((point) => isInside(shot.frame, shot.locals[point]));
}
