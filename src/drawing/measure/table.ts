/** The points of a span in doubles: Chebyshev series on halves of halves of its parameter, each made when first asked. */

import { exactCombination } from "../../arithmetic/exact.js";
import { Interval } from "../../arithmetic/interval.js";
import { sumOfSizes } from "../../arithmetic/taylor-model.js";
import { mapped } from "../../support/lists.js";
import type { Chart } from "./chart.js";
import { derivativeOf, dotOf, risingZerosOf, type Series, sumOf } from "./series.js";

const NODES = 24;
const DEEPEST = 50;
const ANGLES = Array.from({ length: NODES }, (_, i) => (Math.PI * (i + 0.5)) / NODES);

/** Of `order` times each angle. An angle is brought below π/2 before it is rounded, or lengths would lose two digits. */
const COSINES = mapped(ANGLES, (_, order) =>
  mapped(ANGLES, (_, i) => {
    const steps = Math.abs(((order * (2 * i + 1)) % (4 * NODES)) - 2 * NODES);
    return Math.sin((Math.PI * (steps - NODES)) / (2 * NODES));
  }),
);

function seriesThrough(values: readonly number[]): number[] {
  const mean = values.reduce((sum, value) => sum + value) / NODES;
  const term = (order: number): number =>
    values.reduce((sum, value, i) => sum + (value - mean) * COSINES[order][i], 0) / NODES;
  return mapped(ANGLES, (_, order) => (order === 0 ? mean + term(0) : 2 * term(order)));
}

/** A stretch of the parameter, over which x runs from −1 to 1. Points are measured from the span's left end. */
export class Panel {
  private readonly rates: Series[];

  constructor(
    readonly start: number,
    readonly length: number,
    private readonly series: readonly Series[],
  ) {
    this.rates = mapped(series, derivativeOf);
  }

  offsetAt(x: number): number[] {
    return mapped(this.series, (own) => sumOf(own, x));
  }

  velocityAt(x: number): number[] {
    return mapped(this.rates, (own) => sumOf(own, x));
  }

  /** The x at which the distance to a point may be least, to within a rounding of `size`. The ends are left out. */
  feet(point: readonly number[], size: number): number[] {
    const gaps = mapped(this.series, ([mean, ...rest], axis) => [mean - point[axis], ...rest]);
    // Half the squared distance changes by the distance times the change of that.
    const least = Math.hypot(...mapped(gaps, (gap) => Math.max(0, 2 * Math.abs(gap[0]) - sumOfSizes(gap))));
    const rounding = Number.EPSILON * size;
    return risingZerosOf(dotOf(gaps, this.rates), rounding * (least + rounding));
  }

  localOf(parameter: number): number {
    return (2 * (parameter - this.start)) / this.length - 1;
  }
}

export class Table {
  private made: Panel | readonly [Table, Table] | undefined = undefined;

  constructor(
    private readonly chart: Chart,
    private readonly start = 0,
    private readonly length = 1,
  ) {}

  panelAt(parameter: number): Panel {
    const content = this.content();
    return content instanceof Panel ? content : content[parameter < content[1].start ? 0 : 1].panelAt(parameter);
  }

  panels(): Panel[] {
    const content = this.content();
    return content instanceof Panel ? [content] : content.flatMap((half) => half.panels());
  }

  private content(): Panel | readonly [Table, Table] {
    if (this.made !== undefined) return this.made;
    const { chart, start, length } = this;
    const offsets = mapped(ANGLES, (angle) => this.offsetAt((1 + Math.cos(angle)) / 2));
    const series = mapped(offsets[0], (_, axis) => seriesThrough(mapped(offsets, (offset) => offset[axis])));
    const size = Math.max(2 ** chart.scale, ...mapped(offsets.flat(), Math.abs));
    const tail = Math.max(...series.flatMap((own) => mapped(own.slice(-3), Math.abs)));
    const isFine = tail < 4 * Number.EPSILON * size || length < 2 ** -DEEPEST;
    this.made = isFine
      ? new Panel(start, length, series)
      : [new Table(chart, start, length / 2), new Table(chart, start + length / 2, length / 2)];
    return this.made;
  }

  private offsetAt(fraction: number): number[] {
    const { chart, start, length } = this;
    if (start + fraction * length < 0.5) {
      return chart.offsetAt(
        chart.spotAt("left", exactCombination([1, length], mapped([start, fraction], Interval.point))),
      );
    }
    const share = exactCombination([1, -length], mapped([1 - start, fraction], Interval.point));
    return chart.offsetAt(chart.spotAt("right", share));
  }
}

/** The five-point rule of Gauss and Legendre: the nodes that are not negative, with their weights. */
const GAUSS = [
  [0, 64 / 225],
  [Math.sqrt(5 - 2 * Math.sqrt(10 / 7)) / 3, (322 + 13 * Math.sqrt(70)) / 900],
  [Math.sqrt(5 + 2 * Math.sqrt(10 / 7)) / 3, (322 - 13 * Math.sqrt(70)) / 900],
];

function gauss(f: (x: number) => number, from: number, to: number): number {
  const [middle, half] = [(from + to) / 2, (to - from) / 2];
  return (
    half * GAUSS.reduce((sum, [node, weight]) => sum + weight * (f(middle - half * node) + f(middle + half * node)), 0)
  );
}

/** Halves the interval until that changes the integral by less than `error`. */
export function integral(
  f: (x: number) => number,
  from: number,
  to: number,
  error: number,
  rough = gauss(f, from, to),
): number {
  const middle = (from + to) / 2;
  const [first, second] = [gauss(f, from, middle), gauss(f, middle, to)];
  if (!(Math.abs(first + second - rough) > error) || to - from < 2 ** -20) return first + second;
  return integral(f, from, middle, error, first) + integral(f, middle, to, error, second);
}
