import { type Decimal, greatest, least } from "../exact/decimal.js";
import { MARK_NAMES, type MarkKind, markOf } from "../strands.js";
import { printable } from "../summary.js";
import type { Figure, Panel } from "./figure.js";
import { isInside, unitsOf } from "./frame.js";
import type { Sign } from "./plot.js";
import { errorOf } from "./shot.js";
import { numberText, pointText } from "./ticks.js";

function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : plural}`;
}

/** The job's name on one line, without the characters that XML forbids. */
export function nameOf({ name = "" }: { name?: string }): string {
  return printable(name).replace(/[\p{Cs}\ufffe\uffff]/gu, "\ufffd");
}

export function countsOf({ curves, main }: Figure): string {
  const { summary, vertices } = main.shot.result;
  if (curves) return `${curves.length} curves`;
  if (vertices.length === 0) return "The real curve is empty.";
  const counts: [number | undefined, string, string?][] = [
    [summary.components, "component"],
    [summary.ends, "end"],
    [summary.crossings, "crossing"],
    [summary.localSingularities, "local singularity", "local singularities"],
    [summary.isolated, "isolated point"],
    [summary.regions, "region"],
  ];
  return counts.flatMap(([count, noun, plural]) => (count ? [counted(count, noun, plural)] : [])).join(", ");
}

/** On each axis, how many times larger things look in `panel` than in `other`. */
function magnifications(panel: Panel, other: Panel): Decimal[] {
  const [units, otherUnits] = [panel, other].map(({ shot }) => unitsOf(shot.frame));
  return units.map((unit, axis) => otherUnits[axis].times(panel.pixels).dividedBy(unit.times(other.pixels), 2));
}

export function captionOf({ main, whole }: Figure, panel: Panel): string {
  const factors = panel === whole ? magnifications(main, panel) : magnifications(panel, main);
  const texts = factors.map((factor) => (panel === whole ? `1:${numberText(factor)}` : `${numberText(factor)}×`));
  const isUniform = greatest(factors).over(least(factors)) < 1.15;
  const byAxis = texts.map((text, axis) => `${text} in ${"xyz"[axis]}`).join(", ");
  if (panel === whole) return `Overview at ${isUniform ? texts[0] : byAxis}`;
  return `${panel.name}: ${isUniform ? `${texts[0]} larger` : byAxis}`;
}

/** Where an inset is, if a short text can say so. */
export function placeOf({ shot: { frame } }: Panel): string {
  const near = pointText(frame.centre, least(frame.size).magnitude() - 2);
  if (near.length <= 26) return `at ${near}`;
  const rounded = frame.centre.map((value) =>
    value.roundedTo(greatest(frame.centre.map((c) => c.abs())).magnitude() - 3),
  );
  return `near ${pointText(rounded)}`;
}

const MAX_LISTED = 3;

/** Names what the main panel leaves out: marked vertices, and whole components. */
function outsideNote({ main: { shot }, whole }: Figure): string | undefined {
  const { result, frame, locals, points, runs } = shot;
  const marks = result.vertices.flatMap((vertex, index) => {
    const kind = markOf(vertex);
    return kind && !isInside(frame, locals[index]) ? [{ kind, index }] : [];
  });
  const unseen = result.summary.components - new Set(runs.map(({ strand }) => strand.component)).size;
  const place = ({ kind, index }: { kind: MarkKind; index: number }): string =>
    `${MARK_NAMES[kind]} at ${pointText(points[index].map((value) => value.significant(4)))}`;
  const items = [
    ...(marks.length > MAX_LISTED ? [`${marks.length} marked points`] : marks.map(place)),
    ...(unseen > 0 ? [counted(unseen, "whole component")] : []),
  ];
  if (items.length === 0) return undefined;
  return `Outside the ${whole ? "main " : ""}frame: ${items.join("; ")}.`;
}

export function stretchNote({ main: { shot } }: Figure): string | undefined {
  const units = unitsOf(shot.frame);
  const stretched = units.flatMap((unit, axis) => {
    const stretch = greatest(units).dividedBy(unit, 2);
    return stretch.toNumber() > 1 ? [`${"xyz"[axis]} ${numberText(stretch)} times`] : [];
  });
  return stretched.length > 0 ? `Stretched: ${stretched.join(", ")}.` : undefined;
}

/** Says so when the proved tolerance is wide enough to see. */
function toleranceNote({ main: { shot, pixels } }: Figure): string | undefined {
  if (!shot.tolerance || errorOf(shot) * pixels < 1) return undefined;
  return `The drawing is true to within ${numberText(greatest(shot.tolerance).significant(3))} only.`;
}

function viewNote({ main, camera: { elevation }, style }: Figure): string | false {
  if (main.shot.result.dimension === 2) return style.isYDown && "The y axis points down, as in SVG.";
  if (elevation === 90) return "Seen from above, down the z axis.";
  return elevation === -90 && "Seen from below, up the z axis.";
}

function geometryNotes(figure: Figure, overlaps: boolean): (string | undefined | false)[] {
  return [
    viewNote(figure),
    outsideNote(figure),
    stretchNote(figure),
    toleranceNote(figure),
    overlaps && "Some branches run closer together than a line is wide.",
    overlaps && figure.style.marks && "They meet only at marked points.",
    overlaps && figure.main.shot.result.dimension === 2 && "A schematic drawing spreads them out.",
  ];
}

/** Everything that a reader could get wrong from the picture alone. */
export function notesOf(figure: Figure, signs: ReadonlySet<Sign>, byEdge: boolean): string[] {
  const { summary } = figure.main.shot.result;
  const notes = [
    ...(figure.isSchematic
      ? ["Schematic: the same topology, but not the true shapes or sizes."]
      : geometryNotes(figure, signs.has("overlap"))),
    signs.has("cramped") && "Some passes over and under are too close together to read.",
    byEdge && "Each edge of the parameter curve has the colour and the number of its image.",
    figure.curves && figure.style.marks && "Where different curves meet is not marked.",
    figure.curves &&
      figure.curves.length > figure.style.colours.length &&
      "There are more curves than colours, so colours repeat.",
    !byEdge &&
      !figure.curves &&
      figure.style.colours.length > 1 &&
      summary.components > figure.style.colours.length &&
      "There are more components than colours, so colours repeat.",
  ];
  return notes.filter((note) => typeof note === "string");
}
