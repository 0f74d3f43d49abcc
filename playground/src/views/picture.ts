import { between, distance } from "../../../src/internal.js";
import { byId, freshContext, oncePerFrame } from "../dom.js";
import type { Turn } from "../link.js";
import { counted } from "../panels/wording.js";
import type { Size } from "../screen.js";
import {
  anchored,
  around,
  changeBetween,
  panned,
  roughRadius,
  toLocal,
  toWorld,
  type Viewport,
  zoomed,
} from "../viewport.js";
import type { Drawing } from "../worker/protocol.js";
import { paintAxes } from "./axes.js";
import { type Crowd, pointsOf, RING_PIXELS } from "./crowds.js";
import { type Feature, type Figure, featureAt, isDrawn, isSingular, nearestOnStrokes, neighbourOf } from "./figure.js";
import { listenToGestures, type Pixel } from "./gestures.js";
import { paintCrowds, paintEdges, paintHighlight, paintVertices, strokeLines } from "./paint.js";
import { layOut, type Scene } from "./scene.js";
import type { Selection } from "./selection.js";
import { SpacePainter } from "./space.js";
import { GUIDE_COLOUR, TRIMMED_COLOUR } from "./style.js";

export interface PictureEvents {
  /** Without a viewport, the picture asks for the usual one. */
  move(viewport?: Viewport): void;
  turn(turn: Turn): void;
  resize(): void;
  /** Follows each painting, for what is laid over the picture. */
  painted(scene: Scene): void;
}

const DEGREES_PER_PIXEL = 0.4;
/** A zoom this near the curve holds on to the curve. */
const SNAP_PIXELS = 14;
/** A drawing is true to a fraction of a pixel. Zooming farther ahead of it than this could lose sight of the curve. */
const GREATEST_LEAD = 500;

/** Says which singular points and components the view leaves out, if it does. */
function noteOnOmissions({ result, strokes, spots }: Figure): string[] {
  const isSingularAt = (vertex: number): boolean => isSingular(result.vertices[vertex].tags);
  const points =
    [...result.vertices.keys()].filter(isSingularAt).length - spots.filter(({ vertex }) => isSingularAt(vertex)).length;
  const drawn = new Set(result.edges.filter((_, edge) => isDrawn(strokes[edge])).map(({ component }) => component));
  const omitted = [
    [points, "singular point"],
    [result.summary.components - drawn.size, "component"],
  ] as const;
  const phrases = omitted.filter(([count]) => count > 0).map(([count, noun]) => `${count} ${counted(count, noun)}`);
  return phrases.length > 0 ? [`Outside this view: ${phrases.join(" and ")}`] : [];
}

/** The main view: the curve in the plane or in space. */
export class Picture {
  private readonly element = byId("picture");
  private readonly base = byId<HTMLCanvasElement>("picture-base");
  private readonly solid = byId<HTMLCanvasElement>("picture-space");
  private readonly overlay = byId<HTMLCanvasElement>("picture-overlay");
  private readonly showsTrimmed = byId<HTMLInputElement>("show-trimmed");
  /** Made for the first space curve, and null if that failed. */
  private space?: SpacePainter | null;
  private scene?: Scene;
  /** The vertex that the last zoom held still, and where. */
  private pin?: { readonly vertex: number; readonly local: number[] };
  private readonly repaint = oncePerFrame(() => this.paint());

  constructor(
    private readonly selection: Selection,
    private readonly events: PictureEvents,
  ) {
    listenToGestures(this.element, {
      drag: (by, isSecondary) => this.drag(by, isSecondary),
      zoom: (factor, at) => this.zoom(factor, at),
      fit: () => this.fit(),
      point: (at) => this.point(at),
      tap: (at) => this.tap(at),
      step: (direction) => selection.select(this.scene && neighbourOf(this.scene.figure, selection.current, direction)),
    });
    selection.listen(oncePerFrame(() => this.paintOverlay()));
    new ResizeObserver(() => {
      if (this.scene && distance(this.size, this.scene.projection.size) > 0) events.resize();
    }).observe(this.element);
    this.showsTrimmed.addEventListener("change", this.repaint);
    this.solid.addEventListener("webglcontextrestored", this.repaint);
  }

  get size(): Size {
    return [Math.max(1, this.element.clientWidth), Math.max(1, this.element.clientHeight)];
  }

  show(drawing: Drawing, viewport: Viewport, turn: Turn): void {
    this.scene = layOut(drawing, viewport, turn, this.size);
    this.repaint();
  }

  /**
   * A zoom magnifies the error in the place of its vertex. A new drawing of the same curve has more digits, and
   * this puts the vertex back where it was.
   */
  followPin(isSameCurve: boolean): void {
    if (!isSameCurve) this.pin = undefined;
    if (!this.pin || !this.scene) return;
    const { drawing, viewport, projection } = this.scene;
    const { vertex, local } = this.pin;
    const { point } = drawing.result.vertices[vertex];
    const drift = Math.hypot(...toLocal(viewport, point).map((value, axis) => value - local[axis]));
    if (drift * projection.scale > 2) this.events.move(anchored(point, local, viewport.radius));
  }

  fit(): void {
    this.moveTo(undefined);
  }

  zoom(wanted: number, at?: Pixel): void {
    if (!this.scene) return;
    const { drawing, viewport, figure } = this.scene;
    const factor = Math.min(wanted, Math.max(1, (GREATEST_LEAD * viewport.radius[0]) / drawing.viewport.radius[0]));
    const feature = at ? featureAt(figure, at) : this.selection.selected;
    const isPinned = !at && feature?.index === this.pin?.vertex;
    const isShown = figure.spots.some(({ vertex }) => vertex === feature?.index);
    if (feature?.type !== "vertex" || !(isShown || isPinned)) {
      this.moveTo(zoomed(viewport, factor, this.anchorNear(this.scene, at, feature)));
      return;
    }
    const { point } = drawing.result.vertices[feature.index];
    const local = this.pin?.vertex === feature.index ? this.pin.local : toLocal(viewport, point);
    this.pin = { vertex: feature.index, local };
    this.events.move(anchored(point, local, zoomed(viewport, factor).radius));
  }

  /** Brings a vertex to the centre, unless it is on show. */
  reveal(vertex: number): void {
    if (!this.scene || this.scene.figure.spots.some((spot) => spot.vertex === vertex)) return;
    const { drawing, viewport } = this.scene;
    const { point } = drawing.result.vertices[vertex];
    const widening = Math.max(1, roughRadius(point) / Math.min(...viewport.radius));
    const radius = viewport.radius.map((length) => length * widening);
    this.pin = { vertex, local: radius.map(() => 0) };
    this.events.move(anchored(point, this.pin.local, radius));
  }

  /** Whether there is a curve, and none of it is on show. */
  get missesCurve(): boolean {
    const { result, strokes, spots } = (this.scene as Scene).figure;
    return result.vertices.length > 0 && spots.length === 0 && !strokes.some(isDrawn);
  }

  /** Whether some vertex that is not an end lies outside the view. */
  get missesVertex(): boolean {
    const { result, spots } = (this.scene as Scene).figure;
    return spots.length < result.vertices.filter(({ tags }) => !tags.includes("end")).length;
  }

  private moveTo(viewport: Viewport | undefined): void {
    this.pin = undefined;
    this.events.move(viewport);
  }

  /** The point that a zoom holds still: one on the curve if that is near or selected, so that it stays in sight. */
  private anchorNear(
    { drawing, viewport, projection, figure }: Scene,
    at?: Pixel,
    feature?: Feature,
  ): readonly string[] {
    const isWanted = (edge: number): boolean =>
      at !== undefined || (feature?.type === "edge" && feature.index === edge);
    const strokes = figure.strokes.map((pieces, edge) => (isWanted(edge) ? pieces : []));
    const nearest = nearestOnStrokes({ ...figure, strokes }, at ?? projection.toPixel([0, 0, 0]));
    if (nearest && (!at || nearest.distance <= SNAP_PIXELS)) {
      const [from, to] = drawing.strokes[nearest.edge][nearest.piece].slice(nearest.end - 1);
      return toWorld(drawing.viewport, between(from, to, nearest.share));
    }
    return at && projection.dimension === 2 ? toWorld(viewport, projection.fromPixel(at)) : viewport.centre;
  }

  private drag(by: Pixel, isSecondary: boolean): void {
    if (!this.scene) return;
    const { viewport, projection, turn } = this.scene;
    if (projection.dimension === 2 || isSecondary) {
      this.moveTo(panned(viewport, projection.movement([-by[0], -by[1]])));
      return;
    }
    const elevation = Math.min(90, Math.max(-90, turn[1] + DEGREES_PER_PIXEL * by[1]));
    this.events.turn([(turn[0] - DEGREES_PER_PIXEL * by[0]) % 360, elevation]);
  }

  private crowdAt(at?: Pixel): Crowd | undefined {
    return at && this.scene?.crowds.find((crowd) => distance(crowd.at, at) <= RING_PIXELS);
  }

  private point(at?: Pixel): void {
    const feature = at && this.scene && featureAt(this.scene.figure, at);
    this.selection.point(feature);
    this.element.style.cursor = this.crowdAt(at) ? "zoom-in" : feature ? "pointer" : "";
  }

  private tap(at?: Pixel): void {
    if (!this.scene) return;
    const { drawing, viewport, figure } = this.scene;
    const { selected } = this.selection;
    const spot = figure.spots.find(({ vertex }) => selected?.type === "vertex" && vertex === selected.index);
    const crowd = this.crowdAt(at ?? spot?.at);
    if (crowd)
      this.moveTo(
        around(pointsOf(crowd, drawing.result), viewport, crowd.hasComponent && viewport.centre.length === 2),
      );
    else if (at) this.selection.select(featureAt(figure, at));
  }

  private paint(): void {
    if (!this.scene) return;
    const { drawing, viewport, projection, figure, guides } = this.scene;
    const context = freshContext(this.base);
    const notes = paintAxes(context, viewport, projection);

    if (projection.dimension === 3 && this.space === undefined) this.space = SpacePainter.create(this.solid) ?? null;
    const space = projection.dimension === 3 ? this.space : undefined;
    this.solid.hidden = !space;
    if (space) space.paint(drawing, changeBetween(drawing.viewport, viewport), projection);
    else {
      if (this.showsTrimmed.checked) strokeLines(context, this.scene.untrimmed, TRIMMED_COLOUR, 1, [4, 3]);
      strokeLines(context, guides, GUIDE_COLOUR, 1.5);
      paintEdges(context, figure);
    }

    if (space === null) notes.push("Without WebGL this is a flat shadow: it shows no surfaces, and no over and under.");
    if (new Set(viewport.radius).size > 1) notes.unshift("The axes have different scales.");
    byId("picture-notes").textContent = [...notes, ...noteOnOmissions(figure)].join("\n");
    this.paintOverlay();
    this.events.painted(this.scene);
  }

  private paintOverlay(): void {
    if (!this.scene) return;
    const context = freshContext(this.overlay);
    paintHighlight(context, this.scene.figure, this.selection.current);
    paintVertices(context, this.scene.figure);
    paintCrowds(context, this.scene.crowds);
  }
}
