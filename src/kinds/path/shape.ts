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

/** About the larger side of the box of a shape's path data. */
export function sizeOf(problem: PathProblem): number {
  let minX = Infinity;
  let minY = Infinity;
  let maxX = -Infinity;
  let maxY = -Infinity;
  const include = ({ x, y }: Vector): void => {
    [minX, minY, maxX, maxY] = [Math.min(minX, x.lo), Math.min(minY, y.lo), Math.max(maxX, x.hi), Math.max(maxY, y.hi)];
  };
  let size = 0;
  for (const operand of problem.operands) {
    if ("kind" in operand) size = Math.max(size, sizeOf(operand));
    for (const { start, segments } of "kind" in operand ? [] : operand.subpaths) {
      if (segments.length > 0) include(start);
      for (const { to } of segments) include(to);
    }
  }
  return Math.max(size, maxX - minX, maxY - minY);
}
