import { Real } from "../../algebra/real/real.js";
import { toRational } from "../../arithmetic/exact.js";
import type { Point } from "../../arrangement/arc/arc.js";
import { arrange } from "../../arrangement/arrange.js";
import type { Level } from "../../arrangement/vertex.js";
import type { ArrangedCurve, Labels } from "../../drawing/curve.js";
import { onWall, type Wall } from "../../drawing/geometry/walls.js";
import { frames } from "../../space/frame.js";
import { mapped } from "../../support/lists.js";
import { holding } from "../../support/snapshot.js";
import type { PartSummary, Tag } from "../../types/result.js";
import { clippedRuns, type Runs } from "./clip.js";
import { type Origin, type PathArc, type PathSample, parameterOn } from "./geometry/arc.js";
import { reversedChain } from "./geometry/monotone.js";
import { Spot, type Stop } from "./geometry/vector.js";
import { PathResolver } from "./resolver.js";
import { lastOf } from "./shape/runs.js";

/** A curve made of paths' arcs, which meet only at their ends. Each run of arcs is one edge of the result. */
export interface PathModel {
  readonly dimension: 2;
  runs(): Runs;
  /** A box that the curve is cut to. */
  readonly walls?: readonly Wall[];
}

export interface SpotPolynomials {
  at(spot: Spot, axis: number): readonly bigint[] | undefined;
}

export function nameOf({ input, role }: Origin): string {
  const segment = `segment ${input.segment} of subpath ${input.subpath} of path ${input.path}`;
  return role === "segment" ? segment : `${role} of ${segment}`;
}

function endsAt({ arcs, points }: Level): { arc: PathArc; stop: Stop; leaves: boolean }[] {
  return mapped(arcs as readonly PathArc[], (arc) => {
    const leaves = points[0] instanceof Spot && arc.from.spot.equals(points[0]);
    return { arc, stop: leaves ? arc.from : arc.to, leaves };
  });
}

function tagsOf(ends: ReturnType<typeof endsAt>): Tag[] {
  if (ends.length !== 2) return [ends.length === 1 ? "endpoint" : "crossing"];
  const [first, second] = mapped(ends, ({ arc, stop, leaves }) => arc.tangentAt(stop).signed(leaves ? 1 : -1));
  if (first.cross(second).sign() !== 0) return ["local-singularity"];
  return first.dot(second).sign() > 0 ? ["local-singularity", "cusp"] : [];
}

/** A sample in doubles, which is as much as its parameter on the input needs. */
function stopNear(sample: PathSample): Stop {
  const [x, y, t] = mapped([sample.value(0), sample.value(1), sample.parameter], (range) =>
    Real.of(toRational(range.coarse().middle())),
  );
  return { spot: new Spot(x, y), t };
}

function labelsOf(parts: PartSummary[], firstArcs: ReadonlySet<PathArc>, contacts: ReadonlySet<Point>): Labels {
  return {
    tagsAt(level) {
      const ends = endsAt(level);
      if (level.points.some((point) => contacts.has(point))) return onWall(ends.length > 0 ? tagsOf(ends) : []);
      const isInsideRun = ends.length === 2 && ends.some(({ arc, leaves }) => leaves && !firstArcs.has(arc));
      return isInsideRun && ends[0].arc.heading.sense === ends[1].arc.heading.sense ? undefined : tagsOf(ends);
    },
    parametersAt: (level) => mapped(endsAt(level), ({ arc, stop }) => ({ part: arc.part, t: parameterOn(arc, stop) })),
    parameterAtEnd: (arc, side) => parameterOn(arc as PathArc, (arc as PathArc)[side]),
    // Where a view cuts an arc, the parameter is taken in proportion between those at its ends.
    show({ arc: shown }, axis, value, near) {
      const arc = shown as PathArc;
      if (near !== undefined) {
        const t = parameterOn(arc, stopNear(near as PathSample));
        return { t, preimage: { part: arc.part, t } };
      }
      const [from, to] = mapped([arc.from, arc.to], ({ spot }) => (axis === 0 ? spot.x : spot.y).approximate());
      const start = parameterOn(arc, arc.from);
      const end = parameterOn(arc, arc.to);
      const t = start + (end - start) * ((value.approximate() - from) / (to - from) || 0);
      return { t, preimage: { part: arc.part, t } };
    },
    signOf: () => 0,
    parts: () => parts,
  };
}

export function arrangePaths(model: PathModel, polynomials?: SpotPolynomials): ArrangedCurve {
  const parts = new Map<string, number>();
  const arcs: PathArc[] = [];
  const firstArcs = new Set<PathArc>();
  const { runs, contacts } = model.walls
    ? clippedRuns(model.runs(), model.walls)
    : { runs: model.runs(), contacts: [] };
  for (const run of runs) {
    const part = parts.get(run.name) ?? parts.size;
    parts.set(run.name, part);
    const first = run.arcs[0];
    const last = lastOf(run.arcs);
    const rising = parameterOn(first, first.from) > parameterOn(last, last.to) ? reversedChain(run.arcs) : run.arcs;
    const own = mapped(rising, (arc) => arc.between(arc.from, arc.to, part));
    for (const arc of own) arc.isPiece = true;
    firstArcs.add(own[0]);
    arcs.push(...own);
  }
  const summaries = mapped([...parts.keys()], (name) => ({ name, genus: 0, map: [], parameters: {} }));
  const [frame] = frames(2);
  const polynomialAt = holding([polynomials], (point: Point, axis: number) => polynomials?.at(point as Spot, axis));
  const arrangement = arrange(arcs, new PathResolver(), { points: contacts });
  return { frame, arrangement, labels: { ...labelsOf(summaries, firstArcs, new Set(contacts)), polynomialAt } };
}
