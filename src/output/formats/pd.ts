import { HypertopoError } from "../../support/errors.js";
import type { Coordinate, Result } from "../../types/result.js";
import { Decimal } from "../exact/decimal.js";
import { type Diagram, diagramOf, loopsOf } from "../knots/diagram.js";
import { simplified } from "../knots/simplify.js";
import { MARK_NAMES, markOf } from "../strands.js";

/** A code describes disjoint smooth circles in the 3-sphere, where all ends meet in one point. */
function requireLink({ dimension, vertices, summary }: Result<Coordinate>): void {
  if (dimension !== 3) throw new HypertopoError("unsupported", "a PD code needs a space curve, and this one is plane");
  for (const vertex of vertices) {
    const mark = markOf(vertex);
    if (!mark) continue;
    const place = `(${vertex.point.map((value) => Decimal.of(value).significant(6)).join(", ")})`;
    if (mark === "endpoint") {
      throw new HypertopoError("unsupported", `an arc has no PD code, and this curve stops at ${place}`);
    }
    const advice = mark === "isolated" ? "; leave isolated points out to get the code of the rest" : "";
    const cause = `a singular curve has no PD code: ${MARK_NAMES[mark]} at ${place}${advice}`;
    throw new HypertopoError("singular-curve", cause);
  }
  if (summary.ends > 2) {
    const cause = `a singular curve has no PD code: ${summary.ends / 2} unbounded components meet at infinity`;
    throw new HypertopoError("singular-curve", cause);
  }
}

/** Each crossing's four arcs, counter-clockwise from the incoming under-strand, in the order of that arc. */
function crossingsOf(diagram: Diagram): number[][] {
  const crossings = new Map<number, number[]>();
  let firstLabel = 1;
  for (const passages of diagram) {
    for (const [index, { crossing, over, sign }] of passages.entries()) {
      const arcs = crossings.get(crossing) ?? [];
      crossings.set(crossing, arcs);
      // At a right-handed crossing the over-strand comes from the under-strand's left, which is the last place.
      const entry = over ? 2 + sign : 0;
      arcs[entry] = firstLabel + index;
      arcs[(entry + 2) % 4] = firstLabel + ((index + 1) % passages.length);
    }
    firstLabel += passages.length;
  }
  return [...crossings.values()].sort((a, b) => a[0] - b[0]);
}

/** The planar diagram code on one line. It cannot hold components without crossings, so a second line counts any. */
export function writePd(result: Result<Coordinate>): string {
  requireLink(result);
  const diagram = simplified(diagramOf(loopsOf(result)));
  const crossings = crossingsOf(diagram).map((arcs) => `X[${arcs.join(",")}]`);
  const free = diagram.filter((passages) => passages.length === 0).length;
  const remark = free > 0 ? `(* components without crossings: ${free} *)\n` : "";
  return `PD[${crossings.join(", ")}]\n${remark}`;
}
