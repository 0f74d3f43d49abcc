import type { Coordinate, Result } from "../../../src/index.js";
import { byId, create, freshContext, oncePerFrame } from "../dom.js";
import { shortFormula } from "../panels/wording.js";
import { paintGrid } from "./axes.js";
import { type Feature, type Figure, featureAt, neighbourOf } from "./figure.js";
import { listenToGestures, type Pixel } from "./gestures.js";
import { CURVE_WIDTH, paintEdges, paintHighlight, paintVertices, strokeLines } from "./paint.js";
import { ParameterCurve, type Span } from "./parameter-curve.js";
import type { Selection } from "./selection.js";
import { SqueezedAxis } from "./squeezed-axis.js";
import { AXIS_COLOUR, MARGIN_COLOUR } from "./style.js";

/** Parameters are doubles, so this view stops zooming well before they run out. */
const LEAST_RELATIVE_RADIUS = 1e-9;

/** The parts on which a feature has parameters. */
function partsOf({ edges }: Result<Coordinate>, { type, index }: Feature): number[] {
  const own = type === "edge" ? [edges[index]] : edges.filter(({ from, to }) => from === index || to === index);
  return own.map(({ part }) => part);
}

/** The Weierstrass curve of one part, or the line of t for a rational one, with the picture's edges and vertices. */
export class ParameterView {
  private readonly element = byId("parameters");
  private readonly canvas = byId<HTMLCanvasElement>("parameters-canvas");
  private readonly chooser = byId<HTMLSelectElement>("part");
  private result?: Result<Coordinate>;
  private curve?: ParameterCurve;
  /** Absent until the view is moved. */
  private spans?: Span[];
  private layout?: { axes: SqueezedAxis[]; figure: Figure; whole: Pixel[][] };
  private readonly repaint = oncePerFrame(() => this.paint());

  constructor(private readonly selection: Selection) {
    const pointed = (at?: Pixel): Feature | undefined => at && this.layout && featureAt(this.layout.figure, at);
    listenToGestures(this.element, {
      drag: (by) => this.move(by, 1),
      zoom: (factor, at) => this.move([0, 0], factor, at),
      fit: () => this.fit(),
      point: (at) => selection.point(pointed(at)),
      tap: (at) => at && selection.select(pointed(at)),
      step: (way) => selection.select(this.layout && neighbourOf(this.layout.figure, selection.current, way)),
    });
    this.chooser.addEventListener("change", () => this.choose(this.chooser.selectedIndex));
    selection.listen(() => this.follow(selection.current));
    new ResizeObserver(() => this.layOut(this.spans)).observe(this.element);
  }

  show(result: Result<Coordinate>, isSameCurve: boolean): void {
    const part = (this.curve?.part ?? 0) < result.parts.length ? (this.curve?.part ?? 0) : 0;
    this.result = result;
    const names = result.parts.map(({ name }, index) => `Part ${index + 1}${name ? `: ${name}` : ""}`);
    this.chooser.replaceChildren(...names.map((name) => create("option", {}, name)));
    this.chooser.hidden = names.length < 2;
    this.choose(part, isSameCurve ? this.spans : undefined);
  }

  fit(): void {
    this.layOut(undefined);
  }

  private follow(feature?: Feature): void {
    const parts = feature && this.result ? partsOf(this.result, feature) : [];
    if (this.curve && parts.length > 0 && !parts.includes(this.curve.part)) this.choose(parts[0]);
    this.repaint();
  }

  private choose(index: number, spans?: Span[]): void {
    const part = this.result?.parts[index];
    this.curve = this.result && part && new ParameterCurve(this.result, index);
    this.chooser.selectedIndex = index;
    byId("parameters-title").textContent = part && !part.weierstrass ? "Parameter line" : "Weierstrass curve";
    byId("genus").textContent = part ? `genus ${part.genus}` : "";
    const formula = part?.weierstrass ? `s² = ${shortFormula(part.weierstrass.p)}` : "This part is rational in t.";
    const constant = part?.constant ? `, where a ≈ ${part.constant.value.toPrecision(8)}` : "";
    byId("formula").textContent = part ? formula + constant : "There is no branch to parametrize.";
    this.layOut(spans);
  }

  private move(by: Pixel, factor: number, at?: Pixel): void {
    if (!this.layout) return;
    const { axes } = this.layout;
    const middle = [this.element.clientWidth / 2, this.element.clientHeight / 2];
    const spans = axes.map((axis, i) => {
      const anchor = at ? axis.fromPixel(at[i]) : axis.centre;
      const held = Math.abs(anchor - axis.centre) <= axis.radius ? anchor : axis.centre;
      const shift = axis.fromPixel(middle[i] - 1) - axis.centre;
      return { centre: held + (axis.centre - held) / factor + by[i] * shift, radius: axis.radius / factor };
    });
    const isUsable = ({ centre, radius }: Span): boolean =>
      radius > Math.max(1e-100, LEAST_RELATIVE_RADIUS * Math.abs(centre)) && radius < 1e200;
    if (spans.every(isUsable)) this.layOut(spans);
  }

  private layOut(spans?: Span[]): void {
    this.spans = spans;
    this.layout = undefined;
    if (this.curve) {
      const [t, s] = spans ?? this.curve.usualSpans();
      const axes = [
        new SqueezedAxis(t.centre, t.radius, this.element.clientWidth, 1),
        new SqueezedAxis(s.centre, s.radius, this.element.clientHeight, -1),
      ];
      this.layout = { axes, figure: this.curve.figure(axes), whole: this.curve.whole(axes) };
    }
    this.repaint();
  }

  private paint(): void {
    const context = freshContext(this.canvas);
    if (!this.layout || !this.curve) return;
    const { axes, figure, whole } = this.layout;
    const [width, height] = [this.element.clientWidth, this.element.clientHeight];
    const [side, top] = [axes[0].margin, this.curve.isRational ? 0 : axes[1].margin];
    context.fillStyle = MARGIN_COLOUR;
    context.fillRect(0, 0, width, height);
    context.clearRect(side, top, width - 2 * side, height - 2 * top);
    const columns = axes[0].grid("t", 42);
    const rows = this.curve.isRational ? { lines: [], title: "" } : axes[1].grid("s", 36);
    paintGrid(context, [width, height], [columns.lines, rows.lines], [columns.title, rows.title]);
    strokeLines(context, whole, AXIS_COLOUR, CURVE_WIDTH / 2, [3, 4]);
    paintEdges(context, figure);
    paintHighlight(context, figure, this.selection.current);
    paintVertices(context, figure);
  }
}
