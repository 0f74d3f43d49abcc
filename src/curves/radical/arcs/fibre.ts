import { Polynomial } from "../../../algebra/field/polynomial.js";
import { signAt } from "../../../algebra/univariate/roots.js";
import type { Sign } from "../../../arithmetic/integer.js";
import { DOUBLE, nextPrecision } from "../../../arithmetic/interval.js";
import { mapped } from "../../../support/lists.js";
import { Form } from "../functions/form.js";
import { HalfBranch } from "../functions/half-branch.js";
import type { Place } from "../functions/zeros.js";
import { type Arc, type ExactPoint, Knot } from "./arc.js";
import { sameShadow } from "./same-point.js";
import type { Track } from "./track.js";

/** True proves that the shadow of `point` is not on the arc's. False proves nothing. */
export function plainlyAvoids(point: ExactPoint, arc: Arc): boolean {
  let segment = arc.whole;
  for (let [step, precision] = [0, DOUBLE]; step < 40 && precision <= 224; step++) {
    const [x, y] = mapped([0, 1], (key) => point.values[key].enclose(precision));
    if (!segment.range(0).overlaps(x) || !segment.range(1).overlaps(y)) return true;
    const isBlurred = (key: number): boolean => segment.range(key).widthExponent() < [x, y][key].widthExponent() + 4;
    if (!x.isBounded() || isBlurred(0) || isBlurred(1)) precision = nextPrecision(precision);
    else if (segment.depth > 200) return false;
    else segment = segment.toward(0, x);
  }
  return false;
}

/** All the real points of a track, with finite t and p > 0, that have the same shadow as `point`. Exact. */
export function fibreOf(point: ExactPoint, track: Track): Place[] {
  const { p, prepared } = track;
  const [x] = track.functions;
  let [form, scale] = [Form.ZERO, Polynomial.ONE];
  for (const coefficient of point.values[0].polynomial().toReversed()) {
    form = form.mul(x.numerator).add(Form.of(scale.scale(coefficient)));
    scale = scale.mul(x.d);
  }
  const candidates = prepared.zerosOf(form).flatMap(({ t, sheet }): Place[] => {
    if (p === undefined) return [{ t, sheet: 0 }];
    const sheets: Sign[] = sheet === 0 ? [1, -1] : [sheet];
    return signAt(p, t) > 0 ? mapped(sheets, (each) => ({ t, sheet: each })) : [];
  });
  return candidates.filter(({ t, sheet }) => {
    const knot = new Knot(track, new HalfBranch(p, t, 1, sheet, false));
    return knot.values[0].infinite === 0 && knot.values[1].infinite === 0 && sameShadow(point, knot);
  });
}

/** Whether a place lies strictly inside an arc's interval, on its sheet. Exact. */
export function liesInside({ t, sheet }: Place, arc: Arc): boolean {
  const [from, to] = mapped(arc.ends, ({ half }) => half.start);
  return sheet === arc.sheet && (from === undefined || from.compare(t) < 0) && (to === undefined || t.compare(to) < 0);
}

/** Adds a place wherever one of `arcs`, all of one track, runs through the shadow of `point`. Says whether any does. */
export function cutThrough(point: ExactPoint, arcs: readonly Arc[]): boolean {
  if (arcs.length === 0) return false;
  const { track } = arcs[0];
  const places = fibreOf(point, track).filter((place) => arcs.some((arc) => liesInside(place, arc)));
  track.places.push(...places);
  return places.length > 0;
}
