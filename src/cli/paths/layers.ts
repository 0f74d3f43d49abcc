/** Turns the figures of an SVG file into shapes. */
import { outline } from "../../api/outline.js";
import { quote } from "../../input/source.js";
import { type Figure, opacityOf, type SvgDrawing } from "../../input/svg/drawing.js";
import { BadValue, IDENTITY, lengthOf, type Matrix, product, tidy } from "../../input/svg/geometry.js";
import type { Shape } from "../../kinds/path/job.js";
import { readPathData, type Tally } from "../../kinds/path/path-data.js";
import { HypertopoError } from "../../support/errors.js";
import { axesOf, transformed } from "./transform.js";

export interface Paint {
  readonly colour: string;
  readonly opacity: number;
}

/** What one fill or one stroke covers. */
export interface Layer {
  readonly shape: Shape;
  readonly paint: Paint;
}

export type Pen = Pick<Shape, "stroke" | "join" | "cap" | "miterLimit" | "dash" | "dashOffset">;

export interface LayerSettings {
  /** From the file's user units to those of the output. */
  readonly matrix: Matrix;
  /** For a stroke that has to be outlined before it is stretched. */
  readonly tolerance: number;
  /** Fills every figure, whatever its paints. */
  readonly fillsAll: boolean;
  /** Strokes every figure with this, whatever its paints. */
  readonly pen: Pen | undefined;
}

export const BLACK: Paint = { colour: "black", opacity: 1 };
const TRANSPARENT =
  /^(none|transparent|#[\da-f]{3}0|#[\da-f]{6}00|(rgb|hsl)a?\(([^,]*,[^,]*,[^,]*,|[^/]*\/)\s*0(\.0*)?%?\s*\))$/i;

function paintOf({ style, opacity }: Figure, property: "fill" | "stroke"): Paint | undefined {
  const given = style[property] as string;
  const paint = {
    colour: given.toLowerCase() === "currentcolor" ? (style.color ?? given) : given,
    opacity: tidy(opacity * opacityOf(style[`${property}-opacity`])),
  };
  return TRANSPARENT.test(paint.colour) || paint.opacity === 0 ? undefined : paint;
}

function wordOf<Word extends string>({ style }: Figure, property: string, words: readonly Word[]): Word {
  const word = words.find((own) => own === style[property]?.toLowerCase());
  if (word === undefined)
    throw new BadValue(`has the ${property} ${quote(style[property] ?? "")}, but only ${words.join(", ")} are read`);
  return word;
}

/** With its lengths times `scale`. */
function penOf(figure: Figure, scale: number): Pen {
  const { style, viewport } = figure;
  const length = (text = "0"): number => tidy(scale * lengthOf(text, Math.hypot(...viewport) / Math.SQRT2));
  const dash =
    style["stroke-dasharray"] === "none"
      ? []
      : (style["stroke-dasharray"] as string)
          .split(/[\s,]+/)
          .filter(Boolean)
          .map(length);
  if (dash.length > 0 && figure.pathLength !== undefined)
    throw new BadValue("has dashes with a pathLength, which is not read");
  const stroke = length(style["stroke-width"]);
  const miterLimit = lengthOf(style["stroke-miterlimit"] as string);
  if (stroke < 0 || dash.some((own) => own < 0)) throw new BadValue("has a stroke with a negative length");
  return {
    stroke,
    join: wordOf(figure, "stroke-linejoin", ["miter", "round", "bevel"]),
    cap: wordOf(figure, "stroke-linecap", ["butt", "round", "square"]),
    miterLimit: Math.max(miterLimit, 1),
    dash,
    dashOffset: length(style["stroke-dashoffset"]),
  };
}

export class Layers {
  /** Whether the tolerance of the settings has been spent. */
  hasStretchedStroke = false;
  private readonly tally: Tally = { segments: 0 };

  constructor(
    private readonly drawing: SvgDrawing,
    private readonly settings: LayerSettings,
  ) {}

  /** For each figure, from the lowest up. */
  all(): Layer[][] {
    return this.drawing.figures
      .map((figure) => this.reading(figure, () => this.layersOf(figure)))
      .filter((layers) => layers.length > 0);
  }

  private reading<T>(figure: Figure, read: () => T): T {
    try {
      return read();
    } catch (error) {
      if (error instanceof BadValue) throw new HypertopoError("syntax", `${figure.describe()} ${error.message}`);
      if (!(error instanceof HypertopoError) || error.place.field !== "d") throw error;
      throw new HypertopoError(error.code, error.message.slice(error.message.indexOf(": ") + 2), {
        ...error.place,
        field: `the d of ${figure.describe()}`,
      });
    }
  }

  private matrixOf({ matrix }: Figure): Matrix {
    return product(this.settings.matrix, matrix);
  }

  private pathOf(figure: Figure): string {
    const [subpaths, matrix] = [readPathData(figure.d, "d", this.tally), this.matrixOf(figure)];
    return IDENTITY.every((entry, i) => entry === matrix[i]) ? figure.d : transformed(subpaths, matrix);
  }

  private clipped(shape: Shape, { clips }: Figure): Shape {
    const regionOf = (clip: Figure): Shape =>
      this.reading(clip, () =>
        this.clipped({ d: this.pathOf(clip), fillRule: wordOf(clip, "clip-rule", ["nonzero", "evenodd"]) }, clip),
      );
    return clips.length === 0
      ? shape
      : { d: [shape, ...clips.map((figures) => ({ d: figures.map(regionOf) }))], operation: "intersection" };
  }

  /** A transform that is no similarity turns the pen into an ellipse, so that stroke is outlined first. */
  private strokeOf(figure: Figure, d: string): Shape {
    if (figure.style["vector-effect"] === "non-scaling-stroke") {
      return { d, ...penOf(figure, axesOf(this.settings.matrix).radii[0] / axesOf(this.drawing.toPixels).radii[0]) };
    }
    const matrix = this.matrixOf(figure);
    const [major, minor] = axesOf(matrix).radii;
    if (major === minor) return { d, ...penOf(figure, major) };
    this.hasStretchedStroke = true;
    const own = outline({ d: figure.d, ...penOf(figure, 1) }, { tolerance: this.settings.tolerance / major });
    return { d: transformed(readPathData(own.d, "d"), matrix) };
  }

  private layersOf(figure: Figure): Layer[] {
    const { fillsAll, pen } = this.settings;
    const [a, b, c, e] = this.matrixOf(figure);
    const [fill, stroke] = [paintOf(figure, "fill"), paintOf(figure, "stroke")];
    const paint = pen === undefined ? (fill ?? stroke) : (stroke ?? fill);
    if (a * e === b * c || paint === undefined) return [];
    const d = this.pathOf(figure);
    const filled = (): Shape => ({ d, fillRule: wordOf(figure, "fill-rule", ["nonzero", "evenodd"]) });
    const layer = (shape: Shape, own: Paint): Layer => ({ shape: this.clipped(shape, figure), paint: own });
    if (pen !== undefined || fillsAll) return [layer(pen === undefined ? filled() : { d, ...pen }, paint)];
    const layers = [
      ...(fill ? [layer(filled(), fill)] : []),
      ...(stroke ? [layer(this.strokeOf(figure, d), stroke)] : []),
    ];
    return /^(markers\s+)?stroke/.test(figure.style["paint-order"] ?? "") ? layers.reverse() : layers;
  }
}
