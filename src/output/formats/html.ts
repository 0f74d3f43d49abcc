import { captionOf, countsOf, stretchNote } from "../picture/captions.js";
import { pointsOf } from "../picture/crowds.js";
import type { Figure, Panel } from "../picture/figure.js";
import { cornersOf, type Frame, isInside } from "../picture/frame.js";
import { DARK, label, markShape, rectangle, type Scene, type Shape } from "../picture/scene.js";
import { errorOf, lineOf } from "../picture/shot.js";
import { pointText, type Ticks, ticksFor } from "../picture/ticks.js";
import { between, spanOf, thinned, type Vector } from "../picture/vector.js";
import { MARK_NAMES, markOf } from "../strands.js";
import type { PageData, Pin, View } from "../viewer/data.js";
import VIEWER_SCRIPT from "../viewer/main.ts?embed";
import VIEWER_STYLE from "../viewer/style.css?embed";
import { escapeMarkup, svgElement, writeSvg } from "./svg.js";

/** The page's drawings are true to this many pixels, so they can be magnified before it shows. */
export const PAGE_SLACK = 0.03;

/** In local units: how far thinning may move a line, and the digits that are kept. */
const THINNING = 2e-5;
const rounded = (point: Vector): Vector => point.map((value) => Number(value.toFixed(7)));

/** What stays the same size at any zoom: marks, and boxes around what is too small to see. */
function pinsOf({ isSchematic }: Figure, { shot, crowds }: Panel): Pin[] {
  const { result, frame, locals, points } = shot;
  const pin = (at: Vector, shapes: Shape[]): Pin => ({ at: rounded(at), svg: shapes.map(svgElement).join("") });
  const boxes = crowds.map(({ crowd, inset }) => {
    const [min, max] = spanOf(pointsOf(shot, crowd).map((point) => locals[point]));
    const box = rectangle([-10, -10], [10, 10], { stroke: DARK, width: 0.8, dashed: !inset });
    return pin(between(min, max, 0.5), inset ? [box, label(inset.name, [12, -13], { style: "bold" })] : [box]);
  });
  const marks = result.vertices.flatMap((vertex, index) => {
    const kind = markOf(vertex);
    if (!kind || !isInside(frame, locals[index])) return [];
    const tip = isSchematic ? MARK_NAMES[kind] : `${MARK_NAMES[kind]} at ${pointText(points[index])}`;
    return [pin(locals[index], [markShape(kind, [0, 0], { tip })])];
  });
  return [...boxes, ...marks];
}

/** The grid of a plane frame. Deep in a zoom its labels count from an offset, which the axis's title gives. */
function gridOf(frame: Frame): Ticks[] {
  const [min, max] = cornersOf(frame);
  return frame.shape.map((length, axis) => ticksFor("xy"[axis], min[axis], max[axis], 10 * length));
}

/** What the viewer needs of one panel, in local coordinates. */
function viewOf(figure: Figure, panel: Panel): View {
  const { result, frame, runs } = panel.shot;
  return {
    name: panel === figure.main ? "Main frame" : captionOf(figure, panel),
    shape: frame.shape,
    grid: result.dimension === 2 && !figure.isSchematic ? gridOf(frame) : [],
    lines: runs.map((run) => ({
      colour: figure.style.colours[run.strand.component % figure.style.colours.length],
      points: thinned(lineOf(run), THINNING).map(rounded),
      arrows: [run.before, run.after].map((sequel) => sequel === "infinity"),
    })),
    pins: pinsOf(figure, panel),
    error: figure.isSchematic ? 0 : THINNING + errorOf(panel.shot),
  };
}

/** One page that loads nothing: a viewer for each panel of the figure, and the figure itself below it. */
export function writeHtml(figure: Figure, scene: Scene): string {
  const { main, whole, insets, camera } = figure;
  const views = [main, ...(whole ? [whole] : []), ...insets].map((panel) => viewOf(figure, panel));
  const data = JSON.stringify({ views, azimuth: camera.azimuth, elevation: camera.elevation } satisfies PageData);
  const remarks = [countsOf(main.shot.result), figure.isSchematic ? "schematic" : stretchNote(figure)?.toLowerCase()];
  const motion = main.shot.result.dimension === 3 ? "turn the curve, with Shift to move it" : "move the curve";
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<link rel="icon" href="data:,">
<title>${escapeMarkup(scene.title)}</title>
<style>${VIEWER_STYLE}</style>
</head>
<body>
<h1>${escapeMarkup(scene.title)}</h1>
<p>${escapeMarkup(remarks.filter(Boolean).join("; "))}</p>
<div id="controls">
<select id="panel" aria-label="Part to show"></select>
<button id="zoom-in" type="button" aria-label="Zoom in">+</button>
<button id="zoom-out" type="button" aria-label="Zoom out">−</button>
<button id="reset" type="button">Reset</button>
<output id="status"></output>
</div>
<svg id="viewer" tabindex="0" role="application" aria-label="The curve" aria-describedby="help" fill="none" stroke-linecap="round" stroke-linejoin="round"></svg>
<p id="help">Drag or press the arrow keys to ${motion}. Scroll, pinch, or press + and − to zoom.</p>
<figure>${writeSvg(scene)}</figure>
<script id="data" type="application/json">${data.replaceAll("<", "\\u003c")}</script>
<script type="module">${VIEWER_SCRIPT}</script>
</body>
</html>
`;
}
