import { fromUnits, magnitude, toUnits } from "./decimal.js";
export const LEAST_RADIUS = 1e-280;
export const GREATEST_RADIUS = 1e280;
/** Positions are kept to this many digits below a radius's first. */
const GUARD_DIGITS = 9;
export function rulersOf({ centre, radius }) {
  return radius.map((length, axis) => {
    const unit = magnitude(length) - GUARD_DIGITS;
    return { unit, centre: toUnits(centre[axis], unit), radius: Number(toUnits(length, unit)) };
  });
}
/** A point too far away for a double gets infinite coordinates. */
export function toLocal(viewport, point) {
  return rulersOf(viewport).map(
    ({ unit, centre, radius }, axis) => Number(toUnits(point[axis], unit) - centre) / radius,
  );
}
export function toWorld(viewport, local) {
  return rulersOf(viewport).map(({ unit, centre, radius }, axis) =>
    fromUnits(centre + BigInt(Math.round(local[axis] * radius)), unit),
  );
}
/** The box whose local coordinates lie within ±`reach`. */
export function boxOf(viewport, reach) {
  const opposite = reach.map((length) => -length);
  return { min: toWorld(viewport, opposite), max: toWorld(viewport, reach) };
}
/** The viewport of this `radius` in which `point` has the coordinates `local`. */
export function anchored(point, local, radius) {
  const around = { centre: point.map(String), radius };
  const back = local.map((offset) => -offset);
  return { centre: toWorld(around, back), radius };
}
export function panned(viewport, local) {
  return { centre: toWorld(viewport, local), radius: viewport.radius };
}
/** Magnifies by `factor`, as far as the limits allow, and keeps `anchor` where it is on screen. */
export function zoomed(viewport, factor, anchor = viewport.centre) {
  const greatest = Math.min(...viewport.radius) / LEAST_RADIUS;
  const least = Math.max(...viewport.radius) / GREATEST_RADIUS;
  const allowed = Math.min(greatest, Math.max(least, factor));
  const radius = viewport.radius.map((length) => Number((length / allowed).toPrecision(6)));
  return anchored(anchor, toLocal(viewport, anchor), radius);
}
/** Magnifies `viewport` until `points`, which lie close together in it, are well apart. */
export function around(points, viewport) {
  const unit = magnitude(LEAST_RADIUS) - GUARD_DIGITS;
  const ranges = viewport.radius.map((_, axis) => {
    const values = points.map((point) => toUnits(point[axis], unit)).sort((a, b) => Number(a - b));
    const [low, high] = [values[0], values[values.length - 1]];
    return { middle: fromUnits((low + high) / 2n, unit), extent: Number(fromUnits(high - low, unit)) };
  });
  const factor = Math.min(...ranges.map(({ extent }, axis) => viewport.radius[axis] / extent / 1.5));
  return zoomed({ centre: ranges.map(({ middle }) => middle), radius: viewport.radius }, factor);
}
export function changeBetween(from, to) {
  return { scale: from.radius.map((length, axis) => length / to.radius[axis]), shift: toLocal(to, from.centre) };
}
export function applyChange({ scale, shift }, local) {
  return local.map((value, axis) => value * scale[axis] + shift[axis]);
}
