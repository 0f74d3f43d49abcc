import type { SegmentSource } from "../../../types/outline.js";
import type { PathArc } from "../geometry/arc.js";
import type { Contour } from "./border.js";

/** Arcs that follow each other along one curve. They become one segment, or the cubics of one fit. */
export interface Run {
  readonly arcs: PathArc[];
  /** Whether another contour passes through its start. */
  readonly touches: boolean;
  /** How often its written form has been found to cross another. It is written more closely each time. */
  care: number;
  /** 1 if its written form should keep to the left of it, −1 if to the right. */
  lean: number;
}

/** Whether path data can only approximate an arc's curve. */
export function needsFit({ curve }: PathArc): boolean {
  return curve.kind === "spline" && curve.form === undefined;
}

/** A straight side of a cap may come in two halves. */
function areOneSide(before: PathArc, after: PathArc): boolean {
  const isSide = ({ curve, origin }: PathArc): boolean => origin.role === "cap" && curve.kind === "line";
  if (!isSide(before) || !isSide(after)) return false;
  const isAlike = before.heading.dx === after.heading.dx && before.heading.dy === after.heading.dy;
  return isAlike && before.tangentAt(before.to).cross(after.tangentAt(after.from)).cheapSign() === 0;
}

export function continues(before: PathArc, after: PathArc): boolean {
  if (before.origin !== after.origin) return areOneSide(before, after);
  const turnsBack = before.heading.sense !== after.heading.sense;
  if (before.curve.kind !== "spline" || after.curve.kind !== "spline") return !turnsBack;
  // Two cores with one origin are the halves of an ellipse, whose directions are opposite where they join.
  if (before.curve !== after.curve)
    return (
      before.to.t.add(after.from.t).sign() === 0 &&
      before.heading.step === after.heading.step &&
      Math.abs(after.from.t.approximate()) === 1
    );
  return (
    before.heading.step === after.heading.step &&
    before.to.t.compare(after.from.t) === 0 &&
    !(turnsBack && needsFit(after))
  );
}

export function runsOf({ arcs, touches }: Contour): Run[] {
  const isBreak = (i: number): boolean => touches[i] || !continues(arcs[(i || arcs.length) - 1], arcs[i]);
  const first = Math.max(
    0,
    arcs.findIndex((_, i) => isBreak(i)),
  );
  const runs: Run[] = [];
  for (let step = 0; step < arcs.length; step++) {
    const i = (first + step) % arcs.length;
    if (step === 0 || isBreak(i)) runs.push({ arcs: [], touches: touches[i], care: 0, lean: 0 });
    runs[runs.length - 1].arcs.push(arcs[i]);
  }
  return runs;
}

export function lastOf<T>(list: readonly T[]): T {
  return list[list.length - 1];
}

export function sourceOf({ origin }: PathArc, range: [number, number]): SegmentSource {
  const { path, subpath, segment } = origin.input;
  return { path, subpath, segment, role: origin.role, range };
}
