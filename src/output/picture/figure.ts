import type { Options } from "../../options.js";
import { schematicOf } from "../schematic/schematic.js";
import { type Camera, clearestCamera } from "./camera.js";
import { type Crowd, closeUp, crowdsOf, pointsOf } from "./crowds.js";
import { frameOfBox, isInside } from "./frame.js";
import { defaultFraming, type Framing } from "./framing.js";
import { type Draw, type Shot, shoot, shotOf, sketchOf } from "./shot.js";
import { distance, spanOf } from "./vector.js";

export interface PictureOptions extends Pick<Options, "tolerance" | "view"> {
  /** In the plane, an evenly spread drawing of the same isotopy class in place of the true geometry. */
  schematic?: boolean;
  /** Puts the Weierstrass curve beside its image, with matching edges. */
  withWeierstrass?: boolean;
}

export interface Panel {
  /** `main`, `whole`, or the letter of an inset. */
  name: string;
  shot: Shot;
  /** The longest side of its frame, in pixels. */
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
const INSET_PIXELS = 160;
const MAX_INSETS = 6;
/** In pixels, what two marks or the sides of a loop need between them to be seen at all, and to be seen well. */
const LEAST_ROOM = 10;
const GOOD_ROOM = 26;
/** In pixels. An inset would hardly magnify a larger crowd. */
const MAX_CROWD = 50;
/** With more crowds than this, only those that cannot be seen at all get insets. */
const FEW_CROWDS = 2;
/** A space frame is seen at an angle, so it gets fewer pixels for each side. */
const SPACE_SHARE = 0.75;

function isWorthMagnifying({ shot, pixels }: Omit<Panel, "crowds">, crowd: Crowd): boolean {
  return pixels * distance(...spanOf(pointsOf(shot, crowd).map((point) => shot.locals[point]))) <= MAX_CROWD;
}

function panelOf(name: string, shot: Shot, side: number): Panel {
  const panel = { name, shot, pixels: side * (shot.result.dimension === 3 ? SPACE_SHARE : 1) };
  const cramped = name === "main" && shot.result.dimension === 2 ? crowdsOf(shot, GOOD_ROOM / panel.pixels) : [];
  const areFew = cramped.length > 0 && cramped.length <= FEW_CROWDS;
  const areAllMagnified = areFew && cramped.every((crowd) => isWorthMagnifying(panel, crowd));
  const crowds = areAllMagnified ? cramped : crowdsOf(shot, LEAST_ROOM / panel.pixels);
  return { ...panel, crowds: crowds.map((crowd) => ({ crowd })) };
}

/** Magnifies the crowds of the given panels, then those of the insets, while there is room. */
function insetsOf(draw: Draw, panels: Panel[], slack: number): Panel[] {
  const queue = [...panels];
  const insets: Panel[] = [];
  for (const panel of queue) {
    for (const entry of panel.crowds) {
      if (queue.length > MAX_INSETS || !isWorthMagnifying(panel, entry.crowd)) continue;
      const letter = String.fromCharCode(65 + insets.length);
      entry.inset = panelOf(letter, closeUp(draw, panel.shot, entry.crowd, slack / INSET_PIXELS), INSET_PIXELS);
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
    camera: clearestCamera(shot),
    isSchematic: true,
  };
}

/** Chooses the frames of a picture and draws the curve in each, to within `slack` pixels unless a tolerance is given. */
export function figureOf(draw: Draw, options: PictureOptions, slack = 0.15): Figure {
  if (options.schematic) return schematicFigure(draw);
  // The engine refuses a wrong view in its own words, before it is read here.
  if (options.view !== undefined) draw({ view: options.view });
  const framing: Framing = options.view ? { main: frameOfBox(options.view) } : defaultFraming(draw);
  const main = panelOf("main", shoot(draw, framing.main, slack / MAIN_PIXELS, options.tolerance), MAIN_PIXELS);
  const wholeShot = framing.whole && shoot(draw, framing.whole, slack / INSET_PIXELS);
  const whole = wholeShot && panelOf("whole", wholeShot, INSET_PIXELS);
  if (whole) whole.crowds = whole.crowds.filter(({ crowd }) => !isShownIn(main.shot, crowd));
  const insets = insetsOf(draw, whole ? [main, whole] : [main], slack);
  return { main, whole, insets, camera: clearestCamera(main.shot), isSchematic: false };
}

function isShownIn(shot: Shot, crowd: Crowd): boolean {
  return pointsOf(shot, crowd).some((point) => isInside(shot.frame, shot.locals[point]));
}
