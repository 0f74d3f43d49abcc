import { Decimal, greatest } from "../exact/decimal.js";
import type { DecimalPoint } from "./frame.js";
import { textWidth } from "./scene.js";

export interface Ticks {
  /** `at` runs from 0 to 1 along the axis. */
  marks: { at: number; text: string; isZero: boolean }[];
  /** The axis's name, less the offset that was taken out of the labels. */
  title: string;
}

const MAX_LABEL_LENGTH = 8;
const MAX_TICKS = 24;
/** In pixels. */
const LABEL_GAP = 10;

export function numberText(value: Decimal): string {
  return String(value).replaceAll("-", "−");
}

/** A point, to the nearest multiples of 10^power or else to six digits. */
export function pointText(point: DecimalPoint, power?: number): string {
  const rounded = point.map((value) => (power === undefined ? value.significant(6) : value.roundedTo(power)));
  return `(${rounded.map(numberText).join(", ")})`;
}

/** At most about `count` round values from `min` to `max`. Deep in a zoom, they count from a round value nearby. */
export function ticksFor(name: string, min: Decimal, max: Decimal, count: number): Ticks {
  const length = max.minus(min);
  const rough = length.times(1 / count);
  const power = rough.magnitude();
  const step = [1n, 2n, 5n].find((digit) => new Decimal(digit, power).compare(rough) >= 0) ?? 10n;
  const values: Decimal[] = [];
  for (let multiple = min.inUnits(power) / step - 1n; ; multiple++) {
    const value = new Decimal(multiple * step, power);
    if (value.compare(max) > 0) break;
    if (value.compare(min) >= 0) values.push(value);
  }
  const isDeep = greatest([min.abs(), max.abs()]).magnitude() - power >= MAX_LABEL_LENGTH - 2;
  const offset = isDeep
    ? min
        .plus(max)
        .times(0.5)
        .roundedTo(length.magnitude() + 1)
    : Decimal.of(0);
  const marks = values.map((value) => ({
    at: value.minus(min).over(length),
    text: numberText(value.minus(offset)),
    isZero: value.sign() === 0,
  }));
  return { marks, title: isDeep ? `${name} ${offset.sign() < 0 ? "+" : "−"} ${numberText(offset.abs())}` : name };
}

function labelsTouch({ marks }: Ticks, width: number): boolean {
  return marks
    .slice(1)
    .some(
      ({ at, text }, index) => width * (at - marks[index].at) < textWidth(text + marks[index].text, 11) / 2 + LABEL_GAP,
    );
}

/**
 * As `ticksFor`, but two at least, since one gives no scale. There are fewer where long labels would touch in a row
 * that is `width` pixels wide.
 */
export function scaleFor(name: string, min: Decimal, max: Decimal, count: number, width = Infinity): Ticks {
  let tried = Math.min(count, MAX_TICKS);
  let ticks = ticksFor(name, min, max, tried);
  while (ticks.marks.length < 2) {
    tried *= 1.25;
    ticks = ticksFor(name, min, max, tried);
  }
  while (ticks.marks.length > 2 && labelsTouch(ticks, width)) {
    tried /= 1.25;
    const fewer = ticksFor(name, min, max, tried);
    if (fewer.marks.length < 2) return { ...ticks, marks: [ticks.marks[0], ticks.marks[ticks.marks.length - 1]] };
    ticks = fewer;
  }
  return ticks;
}
