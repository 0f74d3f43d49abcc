import { Budget, withinEngineLimits } from "./budget.js";
import { checkJob } from "./check-job.js";
import { print } from "./expression/print.js";
import { hasRoot } from "./expression/syntax.js";
import { withStandardLetters } from "./letters.js";

/** Describing expands nothing, so it needs no limits, and takes a job that was read with raised ones. */
const NO_LIMIT = Number.POSITIVE_INFINITY;
const UNLIMITED = { length: NO_LIMIT, nesting: NO_LIMIT, degree: NO_LIMIT, digits: NO_LIMIT, work: NO_LIMIT };
function equation({ node }) {
  return node.type === "relation" ? print(node) : `${print(node)} = 0`;
}
function coordinates(formulas) {
  return formulas.map(({ node }, axis) => `${"xyz"[axis]} = ${print(node)}`);
}
function point(formulas) {
  return `(${formulas.map(({ node }) => print(node)).join(", ")})`;
}
function range(ends) {
  return ends === undefined ? [] : [`${print(ends[0].node)} <= t <= ${print(ends[1].node)}`];
}
function describeCurve({ curve, map, sign, range: ends }) {
  const lines = curve === undefined ? [] : [equation(curve)];
  lines.push(...(map === undefined ? ["x = t", "y = s"] : coordinates(map)), ...range(ends));
  if (sign !== undefined) lines.push(sign === "positive" ? "s >= 0" : "s <= 0");
  if (lines.some((line) => /[±∓]/.test(line))) lines.push("with both signs of the square root");
  else if (map?.some(({ node }) => hasRoot(node))) lines.push("with the non-negative square root");
  return lines;
}
function describeOffset({ base, bezier, distance, side = "both", range: ends }) {
  const heading = `offset by ${print(distance.node)} ${side === "both" ? "on both sides" : `to the ${side}`} of`;
  const curve = base ? coordinates(base) : [`the Bézier curve ${bezier?.map(point).join(", ")}`];
  return [heading, ...curve, ...range(ends)];
}
function describeChecked(job) {
  switch (job.kind) {
    case undefined:
      return describeCurve(job);
    case "implicit":
      return [equation(job.equation)];
    case "offset":
      return describeOffset(job);
    case "bisector":
      return [`bisector of ${equation(job.with)} and`, ...coordinates(job.base)];
    case "contour":
      return [
        `contour, seen along ${point(job.direction)}, of the canal surface of radius ${print(job.radius.node)} around`,
        ...coordinates(job.spine),
      ];
    case "section": {
      const rows = job.patch?.map((row) => row.map(point).join(", ")) ?? [];
      const heading = `section by ${equation(job.with)} of the ${job.patch ? "Bézier patch" : "surface"}`;
      return [heading, ...rows, ...coordinates(job.surface ?? [])];
    }
    case "intersection":
      return ["intersection of", ...job.surfaces.map(equation)];
  }
}
/** The curve of a valid job as it was understood, line by line, in the standard letters and with every product shown. */
export function describeJob(job) {
  return withinEngineLimits(() => describeChecked(withStandardLetters(checkJob(job, new Budget(UNLIMITED)))));
}
