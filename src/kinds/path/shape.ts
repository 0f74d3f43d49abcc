import type { PathArc } from "../../curves/bezier/geometry/arc.js";
import { type Chain, chainsOf } from "../../curves/bezier/geometry/segments.js";
import type { Vector } from "../../curves/bezier/geometry/vector.js";
import type { Contour } from "../../curves/bezier/shape/border.js";
import { dashed } from "../../curves/bezier/shape/dashes.js";
import { arcsOf, combine, type Operand } from "../../curves/bezier/shape/fill.js";
import { offsetOf, strokeOf } from "../../curves/bezier/shape/stroke.js";
import { fieldError } from "../../input/fields.js";
import { PATH_LIMITS } from "./decimal.js";
import type { Path, PathProblem } from "./problem.js";

function strokedChains({ subpaths, index }: Path, { dashes }: NonNullable<PathProblem["stroke"]>): Chain[] {
  const chains = chainsOf(subpaths, index, false);
  let count = 0;
  const onDash = (): void => {
    if (++count > PATH_LIMITS.dashes)
      throw fieldError("dash", `a path may have at most ${PATH_LIMITS.dashes} dashes`, "limit");
  };
  return dashes === undefined ? chains : chains.flatMap((chain) => dashed(chain, dashes, onDash));
}

function combined({ operands, fillRule, operation, stroke }: PathProblem): Contour[] {
  const bordered = (contours: readonly Contour[]): Operand => ({ arcs: arcsOf(contours), rule: "nonzero" });
  if (stroke === undefined) {
    const filled = ({ subpaths, index }: Path): PathArc[] => arcsOf(chainsOf(subpaths, index, true));
    if (operands.length === 1 && "kind" in operands[0]) return shapeOf(operands[0]);
    return combine(
      operands.map((own) => ("kind" in own ? bordered(shapeOf(own)) : { arcs: filled(own), rule: fillRule })),
      operation,
    );
  }
  if (stroke.pen.radius.sign() === 0) return [];
  const chains = operands.map((path) => strokedChains(path as Path, stroke));
  if (operation === "union") return strokeOf(chains.flat(), stroke.pen);
  return combine(
    chains.map((own) => bordered(strokeOf(own, stroke.pen))),
    operation,
  );
}

/** The exact border of a shape. */
export function shapeOf(problem: PathProblem): Contour[] {
  const contours = combined(problem);
  return problem.offset === undefined ? contours : offsetOf(contours, problem.offset.pen, problem.offset.grows);
}

/** About the larger side of the box of a shape's ends of segments, and the least width of its strokes. */
export function scaleOf(problem: PathProblem): { size: number; stroke: number } {
  const box = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
  let stroke = Infinity;
  const include = ({ x, y }: Vector): void => {
    box.minX = Math.min(box.minX, x.lo);
    box.minY = Math.min(box.minY, y.lo);
    box.maxX = Math.max(box.maxX, x.hi);
    box.maxY = Math.max(box.maxY, y.hi);
  };
  const visit = (operand: Path | PathProblem): void => {
    if ("kind" in operand) {
      stroke = Math.min(stroke, 2 * (operand.stroke?.pen.radius.approximate() || Infinity));
      operand.operands.forEach(visit);
      return;
    }
    for (const { start, segments } of operand.subpaths) {
      if (segments.length > 0) include(start);
      for (const { to } of segments) include(to);
    }
  };
  visit(problem);
  return { size: Math.max(0, box.maxX - box.minX, box.maxY - box.minY), stroke };
}
