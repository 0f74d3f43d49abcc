import { captionOf, countsOf, stretchNote } from "../picture/captions.js";
import { pointsOf } from "../picture/crowds.js";
import type { Figure, Panel } from "../picture/figure.js";
import { legendOf } from "../picture/legend.js";
import { namedLines } from "../picture/page.js";
import { edgeColours, type Sign, shownMark } from "../picture/plot.js";
import { DARK, label, markShape, rectangle, type Scene, type Shape } from "../picture/scene.js";
import { errorOf, lineOf, type Run } from "../picture/shot.js";
import { weightOf } from "../picture/style.js";
import { between, spanOf, thinned, type Vector } from "../picture/vector.js";
import { extentOf, type PageData, type Pin, type View } from "../viewer/data.js";
import VIEWER_SCRIPT from "../viewer/main.ts?embed";
import VIEWER_STYLE from "../viewer/style.css?embed";
import { escapeMarkup, svgElement, writeSvg } from "./svg.js";

/** The page's drawings are true to this many pixels, so they can be magnified before it shows. */
export const PAGE_SLACK = 0.03;

/** In local units: how far thinning may move a line, and the digits that are kept. */
const THINNING = 2e-5;
const rounded = (point: Vector): Vector => point.map((value) => Number(value.toFixed(7)));

/** What stays the same size at any zoom: marks, and boxes around what is too small to see. */
function pinsOf(figure: Figure, { shot, crowds }: Panel, signs: Set<Sign>): Pin[] {
  const { result, locals } = shot;
  const pin = (at: Vector, shapes: Shape[]): Pin => ({ at: rounded(at), svg: shapes.map(svgElement).join("") });
  const boxes = crowds.map(({ crowd, inset }) => {
    const [min, max] = spanOf(pointsOf(shot, crowd).map((point) => locals[point]));
    if (!inset) signs.add("unmagnified");
    const box = rectangle([-10, -10], [10, 10], { stroke: DARK, width: 0.8, dashed: !inset });
    return pin(between(min, max, 0.5), inset ? [box, label(inset.name, [12, -13], { style: "bold" })] : [box]);
  });
  const marks = result.vertices.flatMap((_, index) => {
    const mark = shownMark(figure, shot, index);
    if (!mark) return [];
    signs.add(mark.kind);
    return [pin(locals[index], [markShape(mark.kind, [0, 0], mark.ink, weightOf(figure.style))])];
  });
  return [...boxes, ...marks];
}

const pointsAlong = (run: Run): Vector[] => thinned(lineOf(run), THINNING).map(rounded);

/** What the viewer needs of one panel, in local coordinates. It adds the signs that it uses. */
function viewOf(figure: Figure, panel: Panel, signs: Set<Sign>): View {
  const { main, guides, style, isSchematic } = figure;
  const { frame, runs } = panel.shot;
  const colour = edgeColours({ figure, byEdge: false }, panel.shot);
  const axes = frame.centre.map((centre, axis) => ({ centre: String(centre), size: String(frame.size[axis]) }));
  const lines = runs.map((run) => ({
    colour: colour(run.strokes[0].edge),
    points: pointsAlong(run),
    sequels: [run.before, run.after],
  }));
  for (const sequel of lines.flatMap(({ sequels }) => sequels)) if (sequel !== "vertex") signs.add(sequel);
  return {
    name: panel === main ? "Main frame" : captionOf(figure, panel),
    shape: frame.shape,
    axes: style.axes && !isSchematic ? axes : [],
    lines,
    guides: panel === main && guides ? guides.shot.runs.map(pointsAlong) : [],
    pins: pinsOf(figure, panel, signs),
    error: isSchematic ? 0 : THINNING + errorOf(panel.shot),
  };
}

/** In pixels. */
const [PAGE_WIDTH, LEGEND_WIDTH] = [1000, 420];

/** Rules that give the viewer's main frame the size that was asked for, as far as the window allows. */
function sizeRules({ main, style }: Figure): string {
  if (!style.isSized) return "";
  const [width, height] = extentOf(main.shot.frame.shape).map((length) => Math.round(length * main.pixels));
  const viewer = `#viewer{width:${width}px;height:auto;aspect-ratio:${width}/${height}}`;
  return `body{max-width:${Math.max(PAGE_WIDTH, width + 2)}px}${viewer}`;
}

function headingMarkup(figure: Figure, title: string): string {
  const { labels } = figure.style;
  const remarks = [
    labels && countsOf(figure),
    figure.isSchematic ? labels && "schematic" : stretchNote(figure)?.toLowerCase(),
  ];
  const remark = remarks.filter(Boolean).join("; ");
  return (labels ? `<h1>${escapeMarkup(title)}</h1>\n` : "") + (remark && `<p>${escapeMarkup(remark)}</p>\n`);
}

function legendMarkup(figure: Figure, signs: ReadonlySet<Sign>): string {
  const { width, height, shapes } = legendOf(signs, namedLines(figure), LEGEND_WIDTH);
  if (!figure.style.legend || shapes.length === 0) return "";
  const description = shapes.flatMap((shape) => (shape.kind === "label" ? [shape.text] : [])).join(", ");
  return `<div id="legend">${writeSvg({ width: Math.ceil(1.1 * width), height, title: "Legend", description, shapes })}</div>\n`;
}

/** One page that loads nothing: a viewer for each panel of the figure, and the figure itself below it. */
export function writeHtml(figure: Figure, scene: Scene): string {
  const { main, whole, insets, camera, style } = figure;
  const signs = new Set<Sign>();
  const views = [main, ...(whole ? [whole] : []), ...insets].map((panel) => viewOf(figure, panel, signs));
  const pen = { lineWidth: style.lineWidth, weight: weightOf(style) };
  const data = JSON.stringify({ views, pen, azimuth: camera.azimuth, elevation: camera.elevation } satisfies PageData);
  const motion = main.shot.result.dimension === 3 ? "turn the curve, with Shift to move it" : "move the curve";
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<link rel="icon" href="data:,">
<title>${escapeMarkup(scene.title)}</title>
<style>${VIEWER_STYLE}${sizeRules(figure)}</style>
</head>
<body>
${headingMarkup(figure, scene.title)}<div id="controls">
<select id="panel" aria-label="Part to show"></select>
<button id="zoom-in" type="button" aria-label="Zoom in">+</button>
<button id="zoom-out" type="button" aria-label="Zoom out">−</button>
<button id="reset" type="button">Reset</button>
<output id="status"></output>
</div>
<svg id="viewer" tabindex="0" role="application" aria-label="The curve" aria-describedby="help" fill="none" stroke-linecap="round" stroke-linejoin="round"></svg>
${legendMarkup(figure, signs)}<p id="help">Drag or press the arrow keys to ${motion}. Scroll, pinch, or press + and − to zoom.</p>
<figure>${writeSvg(scene)}</figure>
<script id="data" type="application/json">${data.replaceAll("<", "\\u003c")}</script>
<script type="module">${VIEWER_SCRIPT}</script>
</body>
</html>
`;
}
