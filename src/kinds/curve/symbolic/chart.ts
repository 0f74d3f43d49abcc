/** Turns the parameters of a result back into the job's own. */
import type { Coordinate, ParameterValue, PartSummary, Preimage, Result } from "../../../types/result.js";
import type { MovedEnd } from "./range.js";

/**
 * What variable 0 of a problem is, in terms of the angle u = rate·t + offset: t itself, exp u, cos u alone, cos u with
 * sin u as s, or tan((u − turn)/2).
 */
export interface Chart {
  readonly type: "line" | "exponential" | "cosine" | "circle" | "half-angle";
  readonly rate: number;
  readonly offset: number;
  /** The turn is 2·arctan(quarters/4). */
  readonly quarters?: number;
  /** The period of the job's formulas in t. */
  readonly period: number;
  /** The interval of t in which a periodic chart's parameters are listed. It is at most one period of the job. */
  readonly shown: readonly [number, number];
  /** As in `Domain`. */
  readonly movedEnds: readonly MovedEnd[];
  readonly passes: number;
}

/** Shown parameters are doubles. This is far above their rounding, and far above the hair by which an end was moved. */
const NEAR = 1e-12;
const TURN = 2 * Math.PI;

interface Complex {
  readonly re: number;
  readonly im: number;
}

function complexOf(value: ParameterValue = 0): Complex {
  return typeof value === "object" ? value : { re: Number(value), im: 0 };
}

/** The angle u of a point of the chart, up to whole turns, and for a cosine up to its sign. */
function angleOf({ t, s }: Preimage, { type, quarters = 0 }: Chart): Complex {
  const [x, y] = [complexOf(t), complexOf(s)];
  if (type === "exponential") return { re: Math.log(Math.abs(x.re)), im: 0 };
  if (type === "cosine") return { re: Math.acos(Math.max(-1, Math.min(1, x.re))), im: 0 };
  if (type === "half-angle") return { re: 2 * Math.atan(x.re) + 2 * Math.atan(quarters / 4), im: 0 };
  // e^(iu) = cos u + i·sin u.
  const [re, im] = [x.re - y.im, x.im + y.re];
  const isReal = typeof t !== "object" && typeof s !== "object";
  return { re: Math.atan2(im, re), im: isReal ? 0 : -Math.log(Math.hypot(re, im)) };
}

/** The values of t in the shown interval whose angle is `angle` up to whole turns. */
function timesOf(angle: number, { rate, offset, shown: [start, stop] }: Chart): number[] {
  const [period, base] = [TURN / rate, (angle - offset) / rate];
  const slack = NEAR * Math.max(period, Math.abs(start));
  const times: number[] = [];
  const first = Math.ceil((start - slack - base) / period);
  for (let k = 0; k <= (stop - start) / period + 1; k++) {
    const t = base + (first + k) * period;
    if (t <= stop + slack) times.push(Math.abs(t - start) < slack ? start : Math.min(t, stop));
  }
  return times;
}

function ownParameters(preimage: Preimage, chart: Chart): Preimage[] {
  const { re, im } = angleOf(preimage, chart);
  const { part, s } = preimage;
  function at(t: ParameterValue): Preimage {
    const own: Preimage = part === undefined ? { t } : { part, t };
    if (chart.type !== "circle" && s !== undefined) own.s = s;
    return own;
  }
  if (chart.type === "exponential")
    return [at(Number.isFinite(re) ? (re - chart.offset) / chart.rate : re > 0 ? "Infinity" : "-Infinity")];
  if (!Number.isFinite(re + im)) return [at("Infinity")];
  const turnsBack = chart.type === "cosine" && re > 0 && re < Math.PI;
  const times = (turnsBack ? [re, -re] : [re]).flatMap((angle) => timesOf(angle, chart));
  // The end of a whole period repeats its start.
  const distinct = times.filter((t) => t < chart.shown[0] + chart.period * (1 - NEAR));
  return distinct.map((t) => at(im === 0 ? t + 0 : { re: t, im: im / chart.rate }));
}

function ownFormulas(
  { t = "t", s }: PartSummary["parameters"],
  { type, rate, offset: shift, quarters = 0 }: Chart,
): PartSummary["parameters"] {
  const angles = {
    line: t,
    exponential: `log(${t})`,
    cosine: `acos(${t})`,
    circle: `atan2(${s}, ${t})`,
    "half-angle": `2*atan(${t})`,
  };
  const offset = shift - 2 * Math.atan(quarters / 4);
  const shifted = offset === 0 ? angles[type] : `${angles[type]} ${offset < 0 ? "+" : "-"} ${Math.abs(offset)}`;
  return { t: rate === 1 ? shifted : `(${shifted})/${rate}`, ...(type !== "circle" && s !== undefined && { s }) };
}

export function inOwnParameters(result: Result<Coordinate>, chart: Chart): Result<Coordinate> {
  if (chart.type === "line") return result;
  const byTime = (a: Preimage, b: Preimage): number => complexOf(a.t).re - complexOf(b.t).re;
  return {
    ...result,
    vertices: result.vertices.map((vertex) => ({
      ...vertex,
      parameters: vertex.parameters.flatMap((preimage) => ownParameters(preimage, chart)).sort(byTime),
    })),
    parts: result.parts.map((part) => ({ ...part, parameters: ownFormulas(part.parameters, chart) })),
  };
}
