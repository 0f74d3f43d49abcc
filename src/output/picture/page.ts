import { captionOf, countsOf, nameOf, notesOf, placeOf, stretchNote } from "./captions.js";
import type { Figure, Panel } from "./figure.js";
import { inLines, legendOf, paragraph } from "./legend.js";
import { type Plotter, plot } from "./plot.js";
import { BLACK, type Block, GUIDE_INK, type Ink, joined, padded, type Scene } from "./scene.js";
import { colourIn, weightOf } from "./style.js";
import { weierstrassColumn } from "./weierstrass.js";

const MARGIN = 14;
const NARROWEST = 380;
const MAX_TITLE_LENGTH = 200;

function captioned(plotter: Plotter, panel: Panel): Block {
  const block = plot(plotter, panel);
  const remark = panel === plotter.figure.whole ? "the main frame is boxed" : placeOf(panel);
  const lines = [
    paragraph(captionOf(plotter.figure, panel), block.width, { colour: BLACK }),
    paragraph(remark, block.width, { size: 10 }),
  ];
  return joined("column", [padded(block, 0, 0, 0, 3), ...lines], 0);
}

/** The small panels in columns that are about as tall as a main one can be. */
function sideColumns(plotter: Plotter, height: number): Block[] {
  const { whole, insets } = plotter.figure;
  const blocks = [...(whole ? [whole] : []), ...insets].map((panel) => captioned(plotter, panel));
  const columns = inLines(blocks, (block) => block.height, 8, Math.max(height + 60, 600));
  return columns.map((column) => padded(joined("column", column, 8), 0, 20, 0, 0));
}

function headingOf(name: string, counts: string, width: number): Block {
  const letters = [...name];
  const title = letters.length > MAX_TITLE_LENGTH ? `${letters.slice(0, MAX_TITLE_LENGTH).join("")}…` : name;
  const lines = [
    paragraph(title, width, { size: 15, colour: BLACK, style: "bold" }),
    paragraph(counts, width, { size: 12 }),
  ];
  return joined("column", lines, 0);
}

const MAX_NAME_LENGTH = 40;

/** What the legend calls each of several curves, and the guides. */
export function namedLines({ curves = [], guides, style }: Figure): [string, Ink][] {
  const named = curves.map((name, index): [string, Ink] => [
    [...nameOf({ name })].slice(0, MAX_NAME_LENGTH).join(""),
    { stroke: colourIn(style, index) },
  ]);
  return guides?.shot.runs.length ? [...named, [guides.label, GUIDE_INK]] : named;
}

/** Lays a figure out: heading, panels, legend and notes. */
export function sceneOf(figure: Figure, withWeierstrass = false): Scene {
  const { result } = figure.main.shot;
  const plotter: Plotter = { figure, byEdge: withWeierstrass, signs: new Set() };
  const main = plot(plotter, figure.main);
  const left = withWeierstrass ? [weierstrassColumn(result, main.height, figure.style)] : [];
  const panels = joined("row", [...left, main, ...sideColumns(plotter, main.height)], 14);
  const { labels, legend } = figure.style;
  const width = Math.max(labels ? NARROWEST : 0, panels.width);

  const notes = notesOf(figure, plotter.signs, withWeierstrass);
  const [name, counts] = [nameOf(result), countsOf(figure)];
  const blocks = [
    ...(labels ? [headingOf(name, counts, width)] : []),
    panels,
    ...(legend ? [legendOf(plotter.signs, namedLines(figure), width)] : []),
    paragraph(labels ? notes.join(" ") : (!figure.isSchematic && stretchNote(figure)) || "", width),
  ];
  const content = joined(
    "column",
    blocks.filter(({ height }) => height > 0),
    6,
  );
  const margin = MARGIN + 5 * (weightOf(figure.style) - 1);
  const page = padded(content, margin, margin - 4, margin, margin - 4);
  const sort = result.dimension === 2 ? "plane" : "space";
  return {
    width: Math.ceil(page.width),
    height: Math.ceil(page.height),
    title: name.trim() || (figure.curves ? `Some ${sort} curves` : `A ${sort} curve`),
    description: [counts.replace(/\.?$/, "."), ...notes].join(" "),
    shapes: page.shapes,
  };
}
