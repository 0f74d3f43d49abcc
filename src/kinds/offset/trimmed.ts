import { Real } from "../../algebra/real/real.js";
import type { PathModel } from "../../curves/bezier/arranged.js";
import { type PathArc, parameterOn } from "../../curves/bezier/geometry/arc.js";
import { chainsOf } from "../../curves/bezier/geometry/segments.js";
import { Spot } from "../../curves/bezier/geometry/vector.js";
import { continues, lastOf } from "../../curves/bezier/shape/runs.js";
import { arcsAroundStroke } from "../../curves/bezier/shape/stroke.js";
import { fieldError } from "../../input/fields.js";
import type { OffsetProblem } from "./job.js";

/** The stroker offsets to the right of travel, and travels backward for the other side. */
function isOnLeft({ curve, heading }: PathArc): boolean {
  return (curve.kind === "spline" ? heading.step : heading.sense) < 0;
}

function runsOf(arcs: readonly PathArc[]): PathArc[][] {
  const along = (arc: PathArc): number =>
    parameterOn(arc, arc.from) * (isOnLeft(arc) ? -1 : 1) + (isOnLeft(arc) ? 3 : 0);
  const runs: PathArc[][] = [];
  for (const arc of arcs.toSorted((a, b) => along(a) - along(b))) {
    const before = runs.length === 0 ? undefined : lastOf(lastOf(runs));
    if (before?.to.spot.equals(arc.from.spot) && continues(before, arc)) lastOf(runs).push(arc);
    else runs.push([arc]);
  }
  return runs;
}

/** The points of a Bézier's offset that are no nearer to any other point of it: the offset's share of its round stroke. */
export function trimmedModel({ bezier = [], weights, distance, side }: OffsetProblem): PathModel {
  const [start, ...others] = bezier.map(([x, y]) => new Spot(Real.of(x), Real.of(y)));
  if (others.every((point) => point.equals(start)))
    throw fieldError("bezier", "the base is a single point", "constant-map");
  const segment = {
    kind: "bezier",
    controls: others.slice(0, -1),
    weights: weights?.map(Real.of),
    to: lastOf(others),
  } as const;
  const radius = Real.of(distance).times(distance.sign());
  const wantsLeft = (side === "left") === distance.sign() > 0;
  const isWanted = (arc: PathArc): boolean =>
    arc.origin.role === "offset" && (side === "both" || isOnLeft(arc) === wantsLeft);
  return {
    dimension: 2,
    runs() {
      const chains = chainsOf([{ start, segments: [segment], isClosed: false }], 0, false);
      const edges = arcsAroundStroke(chains, { radius, join: "round", cap: "round", miterLimit: Real.ONE });
      const arcs = edges.flatMap((alike) => alike.filter(isWanted).slice(0, 1));
      return runsOf(arcs).map((run) => ({
        arcs: run,
        name: isOnLeft(run[0]) === distance.sign() > 0 ? "left offset" : "right offset",
      }));
    },
  };
}
