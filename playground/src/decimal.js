import { Decimal } from "../../src/output/exact/decimal.js";
/** Views keep their numbers as strings, which pass to and from the worker and into links as they are. */
/** `value` / 10^`unit`, rounded to the nearest integer. */
export function toUnits(value, unit) {
  return Decimal.of(value).roundedTo(unit).inUnits(unit);
}
export function fromUnits(units, unit) {
  return new Decimal(units, unit).toString();
}
/** `value`, rounded to a multiple of 10^`unit`. */
export function roundTo(value, unit) {
  return Decimal.of(value).roundedTo(unit).toString();
}
/** The power of ten of the leading digit. */
export function magnitude(value) {
  return Decimal.of(value).magnitude();
}
