import type { Coordinate, Result, WeierstrassForm } from "../../../src/index.js";
import { Decimal, heightAt } from "../../../src/internal.js";
import type { Figure, Spot } from "./figure.js";
import type { Pixel } from "./gestures.js";
import type { SqueezedAxis } from "./squeezed-axis.js";

/** The part of an axis that is drawn to scale. */
export interface Span {
  readonly centre: number;
  readonly radius: number;
}

/** The function √p(t), which is 0 where p is negative. */
function heightFunction({ coefficients, roots }: WeierstrassForm): (t: number) => number {
  const decimals = coefficients.map(Decimal.of);
  return (t) => {
    if (roots.includes(t)) return 0;
    if (Number.isFinite(t)) return heightAt(decimals, t).toNumber();
    return decimals.length > 1 ? Number.POSITIVE_INFINITY : heightAt(decimals, 0).toNumber();
  };
}

/** `values` without the few that lie so far out that they would squash the rest. */
function bulkOf(values: number[]): number[] {
  const sorted = [...new Set(values)].sort((a, b) => a - b);
  while (sorted.length > 6) {
    const [low, high] = [sorted[1] - sorted[0], sorted[sorted.length - 1] - sorted[sorted.length - 2]];
    if (Math.max(low, high) < 3 * (sorted[sorted.length - 2] - sorted[1])) break;
    sorted.splice(low > high ? 0 : -1, 1);
  }
  return sorted;
}

function rangeOf(values: number[]): [number, number] {
  return values.length === 0 ? [0, 0] : [Math.min(...values), Math.max(...values)];
}

/** The parameter curve of one part of a result. */
export class ParameterCurve {
  private readonly form?: WeierstrassForm;
  private readonly height: (t: number) => number;

  constructor(
    private readonly result: Result<Coordinate>,
    readonly part: number,
  ) {
    this.form = result.parts[part].weierstrass;
    this.height = this.form ? heightFunction(this.form) : () => 0;
  }

  get isRational(): boolean {
    return this.form === undefined;
  }

  /** Spans of t and of s that hold the part's vertices. The ends are left out, as they move with the view. */
  usualSpans(): Span[] {
    const corners = this.corners().filter(({ vertex, t }) => Number.isFinite(t) && !this.isEnd(vertex));
    const roots = this.edgeRoots();
    const [low, high] = rangeOf([...bulkOf(corners.map(({ t }) => t)), ...roots]);
    const centre = (low + high) / 2;
    const extent = high - low > 1e-9 * Math.abs(centre) ? high - low : 3 * Math.max(1, Math.abs(centre) / 10);
    const inner = this.intervals().flatMap(([from, to]) => {
      const [start, end] = high > low ? [low, high] : [centre - extent / 3, centre + extent / 3];
      const [a, b] = [Math.max(from, start), Math.min(to, end)];
      return a <= b ? Array.from({ length: 17 }, (_, i) => this.height(a + ((b - a) * i) / 16)) : [];
    });
    const tallest = Math.max(0, ...inner) || Math.max(this.height(low - extent / 2), this.height(high + extent / 2));
    const clamp = (radius: number): number => Math.min(1e200, Math.max(1e-200, radius));
    return [
      { centre, radius: clamp(0.6 * extent) },
      { centre: 0, radius: clamp(1.2 * (tallest || 1)) },
    ];
  }

  /** The part's edges and vertices. */
  figure(axes: SqueezedAxis[]): Figure {
    const strokes = this.result.edges.map(({ part, t, sign }) =>
      part === this.part ? [this.arc(Number(t[0]), Number(t[1]), sign, axes)] : [],
    );
    const spots = new Map<string, Spot>();
    for (const { vertex, t, sign } of this.corners()) {
      const at = this.pixelAt(t, sign, axes);
      if (!this.isEnd(vertex)) spots.set(`${vertex} ${at}`, { vertex, at });
    }
    return { result: this.result, strokes, spots: [...spots.values()] };
  }

  /** All of the real curve, also what a range or the bounds leave out. */
  whole(axes: SqueezedAxis[]): Pixel[][] {
    const signs = this.isRational ? [0] : [1, -1];
    return this.intervals().flatMap(([from, to]) => signs.map((sign) => this.arc(from, to, sign, axes)));
  }

  /** The roots of p, but for a part with a range only those that it reaches. */
  private edgeRoots(): number[] {
    const roots = this.form?.roots.filter(Number.isFinite) ?? [];
    const corners = this.corners();
    const hasRange = corners.some(({ vertex }) => this.result.vertices[vertex].tags.includes("endpoint"));
    return hasRange ? roots.filter((root) => corners.some(({ t }) => t === root)) : roots;
  }

  private intervals(): number[][] {
    return (this.form?.intervals ?? [["-Infinity", "Infinity"]]).map((ends) => ends.map(Number));
  }

  private isEnd(vertex: number): boolean {
    return this.result.vertices[vertex].tags.includes("end");
  }

  /** The ends of the part's edges. Unlike a vertex's own parameters, these are in the t of the Weierstrass form. */
  private corners(): { vertex: number; t: number; sign: number }[] {
    const edges = this.result.edges.filter(({ part }) => part === this.part);
    return edges.flatMap(({ from, to, t, sign }) =>
      [from, to].map((vertex, end) => ({ vertex, t: Number(t[end]), sign })),
    );
  }

  private pixelAt(t: number, sign: number, [across, up]: SqueezedAxis[]): Pixel {
    return [across.toPixel(t), up.toPixel(sign * this.height(t))];
  }

  /** The samples crowd towards both ends, where a root of p makes the arc steep. */
  private arc(from: number, to: number, sign: number, axes: SqueezedAxis[]): Pixel[] {
    const [left, right] = [axes[0].toPixel(from), axes[0].toPixel(to)];
    const steps = sign === 0 ? 1 : 8 + Math.ceil((right - left) / 2);
    const between = Array.from({ length: steps - 1 }, (_, i) => {
      const share = (1 - Math.cos((Math.PI * (i + 1)) / steps)) / 2;
      return Math.min(to, Math.max(from, axes[0].fromPixel(left + share * (right - left))));
    });
    return [from, ...between, to].map((t) => this.pixelAt(t, sign, axes));
  }
}
