import { HypertopoError } from "../../support/errors.js";
import type { Coordinate, Result } from "../../types/result.js";
import { Decimal } from "../exact/decimal.js";
import { type Diagram, diagramOf, loopsOf, type Passage } from "../knots/diagram.js";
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

/**
 * A component that only passes over, or only under, can be lifted off the rest as a plain circle. Readers take a
 * component's direction from where it passes under, so they could not orient one that never does.
 */
function withoutLooseCircles(diagram: Diagram): Diagram {
  const loose = diagram.find(
    (passages) => passages.length > 0 && passages.every(({ over }) => over === passages[0].over),
  );
  if (loose === undefined) return diagram;
  const gone = new Set(loose.map(({ crossing }) => crossing));
  return withoutLooseCircles(
    simplified(diagram.map((passages) => passages.filter(({ crossing }) => !gone.has(crossing)))),
  );
}

/**
 * KnotTheory reads the direction of an over-strand from its labels, and takes neighbouring ones as rising. On a
 * component of two arcs the step back to the first label looks like such a pair, so it must be the one that passes under.
 */
function inLabelOrder(passages: Passage[]): Passage[] {
  return passages.length === 2 && passages[1].over ? [passages[1], passages[0]] : passages;
}

/** Each crossing's four arcs, counter-clockwise from the incoming under-strand, in the order of that arc. */
function crossingsOf(diagram: Diagram): number[][] {
  const crossings = new Map<number, number[]>();
  let firstLabel = 1;
  for (const passages of diagram.map(inLabelOrder)) {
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
function codeOf(diagram: Diagram): string {
  const plain = withoutLooseCircles(simplified(diagram));
  const crossings = crossingsOf(plain).map((arcs) => `X[${arcs.join(",")}]`);
  const free = plain.filter((passages) => passages.length === 0).length;
  const remark = free > 0 ? `(* components without crossings: ${free} *)\n` : "";
  return `PD[${crossings.join(", ")}]\n${remark}`;
}

export function writePd(result: Result<Coordinate>): string {
  requireLink(result);
  return codeOf(diagramOf(loopsOf(result)));
}
