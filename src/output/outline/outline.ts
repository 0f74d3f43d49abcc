import type { Contour } from "../../curves/bezier/shape/border.js";
import { needsFit, type Run, runsOf } from "../../curves/bezier/shape/runs.js";
import { HypertopoError } from "../../support/errors.js";
import { mapped } from "../../support/lists.js";
import type { Outline, OutlineContour, XY } from "../../types/outline.js";
import { keepClear } from "./clearance.js";
import { isBefore, type Written, writeContour } from "./contour.js";
import { Grid } from "./grid.js";
import { isSliver, isThinRing } from "./slivers.js";
import { contourText } from "./text.js";
import { type Fault, faultsOf } from "./verify.js";

/** The least tolerance, as a share of the largest coordinate. Below it, doubles cannot carry the proofs. */
const FINEST = 1e-12;
/** The least tolerance of all, whose square is still far from underflow. */
const LEAST = 1e-100;
/** The default tolerance is at most this share of the size. */
const USUAL = 1 / 4000;
const ATTEMPTS = 10;

/** A contour on its way out. */
interface Draft {
  readonly contour: Contour;
  readonly runs: readonly Run[];
  children: Draft[];
  written: Written;
}

/** The larger side of the box of some contours, and their largest coordinate. */
function measure(contours: readonly Contour[]): { size: number; magnitude: number } {
  let minX = Infinity;
  let minY = Infinity;
  let maxX = -Infinity;
  let maxY = -Infinity;
  for (const { arcs } of contours) {
    for (const { from } of arcs) {
      const { spot } = from;
      const isSharp =
        spot.x.hi - spot.x.lo + (spot.y.hi - spot.y.lo) <= 1e-9 * (Math.abs(spot.x.lo) + Math.abs(spot.y.lo));
      const x = isSharp ? spot.x : spot.enclose(0, 112);
      const y = isSharp ? spot.y : spot.enclose(1, 112);
      minX = Math.min(minX, x.lo);
      minY = Math.min(minY, y.lo);
      maxX = Math.max(maxX, x.hi);
      maxY = Math.max(maxY, y.hi);
    }
  }
  return { size: Math.max(maxX - minX, maxY - minY, 0), magnitude: Math.max(-minX, -minY, maxX, maxY, 0) };
}

/** The greatest of 1, 2 and 5 times a power of ten that is at most `bound`. */
function roundedDown(bound: number): number {
  const [digits, exponent] = bound.toExponential(6).split("e");
  return Number(`${[5, 2, 1].find((digit) => digit <= Number(digits))}e${exponent}`);
}

function boundOnLength({ contour }: Draft): number {
  let length = 0;
  for (const { from, to } of contour.arcs) {
    length +=
      Math.abs(to.spot.x.approximate() - from.spot.x.approximate()) +
      Math.abs(to.spot.y.approximate() - from.spot.y.approximate());
  }
  return length;
}

/** The drafts without the slivers, which are added to `omitted`. Their written areas only choose which to try. */
function withoutSlivers(drafts: readonly Draft[], tolerance: number, omitted: Outline["omitted"]): Draft[] {
  const areaOfDraft = ({ written }: Draft): number => written.area;
  const omit = ({ contour }: Draft): number => omitted[contour.isHole ? "holes" : "pieces"]++;
  const omitAll = (draft: Draft): void => {
    omit(draft);
    draft.children.forEach(omitAll);
  };
  return drafts.flatMap((draft) => {
    const area = areaOfDraft(draft);
    // Without a fit, a contour can be written far more finely than the tolerance, and is kept down to that.
    const limit = [draft, ...draft.children].some(({ contour }) => contour.arcs.some(needsFit))
      ? tolerance
      : tolerance / 16;
    const least = limit * boundOnLength(draft);
    if (!(Math.abs(area) > least) && isSliver(draft.contour, limit)) {
      omitAll(draft);
      return [];
    }
    const twin = draft.children.find((child) => Math.abs(area + areaOfDraft(child)) <= 2 * least);
    if (twin === undefined || !isThinRing(draft.contour, twin.contour, limit)) {
      draft.children = withoutSlivers(draft.children, tolerance, omitted);
      return [draft];
    }
    omit(draft);
    omit(twin);
    draft.children.filter((child) => child !== twin).forEach(omitAll);
    return withoutSlivers(twin.children, tolerance, omitted);
  });
}

/** Each draft before those inside it, and neighbours by their starts, so that equal shapes give equal text. */
function listed(roots: readonly Draft[]): { drafts: Draft[]; contours: OutlineContour[] } {
  const drafts: Draft[] = [];
  const contours: OutlineContour[] = [];
  const byStart = (a: Draft, b: Draft): number => {
    const points = [a, b].map(({ written }) => [written.start, written.segments[0]?.to ?? written.start]);
    const step = isBefore(points[0][0], points[1][0]) || isBefore(points[1][0], points[0][0]) ? 0 : 1;
    return isBefore(points[0][step], points[1][step]) ? 1 : -1;
  };
  const pending = mapped(roots.toSorted(byStart), (draft): [Draft, number | null] => [draft, null]);
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const [draft, parent] = next;
    const { start, segments } = draft.written;
    for (const child of draft.children.toSorted(byStart)) pending.push([child, drafts.length]);
    drafts.push(draft);
    contours.push({
      d: contourText(start, segments),
      hole: draft.contour.isHole,
      parent,
      area: draft.written.area,
      start,
      segments,
    });
  }
  return { drafts, contours };
}

/** The written points at which contours are meant to meet. */
function touchesOf(drafts: readonly Draft[], grid: Grid): XY[] {
  return drafts.flatMap(({ runs }) =>
    runs.filter(({ touches }) => touches).map(({ arcs }) => grid.point(arcs[0].from.spot.representative)),
  );
}

/**
 * Has the runs at fault written more closely, and away from each other. Lines first get more digits alone. All that lean
 * do so by one distance, or a run could be tilted the wrong way by its neighbour.
 */
function heed(faults: readonly Fault[], drafts: readonly Draft[], attempt: number): void {
  const all = drafts.flatMap((draft) => draft.runs);
  const runs = new Set(faults.length === 0 ? all : all.filter(({ lean }) => lean !== 0));
  for (const { contour, segment, lean } of faults.toSorted((a, b) => Number(a.isSure) - Number(b.isSure))) {
    const run = drafts[contour].written.owners[segment];
    if (run === undefined) continue;
    runs.add(run);
    if (attempt > 0 || run.arcs[0].shape !== "straight") run.lean = lean;
  }
  for (const run of runs) run.care = 1 + Math.ceil(attempt / 2);
}

/** The larger side of the box of a job's paths, and the least width of its strokes. */
export interface Scale {
  readonly size: number;
  readonly stroke: number;
}

function toleranceOf(wanted: number | undefined, ownSize: number, magnitude: number, scale: () => Scale): number {
  const least = Math.max(FINEST * magnitude, LEAST);
  if (wanted !== undefined && wanted >= least) return wanted;
  if (wanted === undefined) {
    const { size: inputSize, stroke } = scale();
    const size = Math.max(ownSize, inputSize) || 1;
    const usual = Math.min(USUAL * size, Math.max(stroke / 20, (USUAL * size) / 1000));
    if (4 * least <= size / 100 || magnitude === 0) return roundedDown(Math.max(usual, 4 * least));
  }
  const cause = `doubles cannot hold this shape to a tolerance below ${(1.1 * least).toPrecision(2)}`;
  throw new HypertopoError("limit", cause, { field: "tolerance" });
}

/** Writes exact contours as segments, and checks what it wrote. */
export function outlineOf(shape: readonly Contour[], wanted: number | undefined, scale: () => Scale): Outline {
  const { size, magnitude } = measure(shape);
  const tolerance = toleranceOf(wanted, size, magnitude, scale);
  const places = Math.ceil(-Math.log10(Math.min(tolerance, Math.max(size, FINEST * magnitude) / 100) / 500));
  let grid = new Grid(places, magnitude);
  const all = new Map<Contour | undefined, Draft>();
  let roots: Draft[] = [];
  for (const contour of shape) {
    const runs = runsOf(contour);
    const draft = { contour, runs, children: [], written: writeContour(runs, grid, tolerance) };
    (all.get(contour.parent)?.children ?? roots).push(draft);
    all.set(contour, draft);
  }
  const omitted = { pieces: 0, holes: 0 };
  roots = withoutSlivers(roots, tolerance, omitted);
  for (let attempt = 0; ; attempt++) {
    const { drafts, contours } = listed(roots);
    const isPlain = grid.isExact || keepClear(contours, tolerance, magnitude);
    const faults = isPlain ? undefined : faultsOf(contours, touchesOf(drafts, grid));
    if (faults === undefined || attempt + 1 === ATTEMPTS) {
      const area = contours.reduce((sum, contour) => sum + contour.area, 0);
      return {
        d: mapped(contours, ({ d }) => d).join(""),
        contours,
        area,
        tolerance,
        omitted,
        faithful: faults === undefined,
      };
    }
    heed(faults, drafts, attempt);
    grid = new Grid(places + 1 + 2 * attempt, magnitude);
    for (const draft of drafts) draft.written = writeContour(draft.runs, grid, tolerance);
  }
}
