/** Lengths, transforms and the basic shapes of SVG. Here numbers are doubles. */
import { quote } from "../source.js";

/** SVG's a, b, c, d, e and f: the point (x, y) goes to (a·x + c·y + e, b·x + d·y + f). */
export type Matrix = readonly [number, number, number, number, number, number];
export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

/** A value that cannot be read. Whoever knows the element adds that. */
export class BadValue extends Error {}

const NUMBER = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/gi;
const WITH_UNIT = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)\s*([a-z]*|%)$/i;
export const PIXELS_IN: Readonly<Record<string, number>> = {
  px: 1,
  mm: 96 / 25.4,
  cm: 96 / 2.54,
  in: 96,
  pt: 4 / 3,
  pc: 16,
};

/** Sums and products of short decimals come out as the decimals that they are. */
export function tidy(value: number): number {
  return Number(value.toPrecision(15)) + 0;
}

export function numberAndUnit(text: string): [number, string] | undefined {
  const [, number, unit] = WITH_UNIT.exec(text.trim()) ?? [];
  return number === undefined ? undefined : [Number(number), unit.toLowerCase()];
}

/** In user units. `whole` is what 100 % stands for. */
export function lengthOf(text: string, whole = Number.NaN): number {
  const [number, unit] = numberAndUnit(text) ?? [Number.NaN, ""];
  const length = unit === "" ? number : tidy(number * (unit === "%" ? whole / 100 : PIXELS_IN[unit]));
  if (!Number.isFinite(length))
    throw new BadValue(
      `has the length ${quote(text)}, but a number, perhaps with ${Object.keys(PIXELS_IN).join(", ")} or %, is expected`,
    );
  return length;
}

export function numbersOf(text: string): number[] {
  if (/[^\s,]/.test(text.replace(NUMBER, "")))
    throw new BadValue(`has ${quote(text)} where a list of numbers is expected`);
  return (text.match(NUMBER) ?? []).map(Number);
}

/** First `inner`, and then `outer`. */
export function product(outer: Matrix, inner: Matrix): Matrix {
  if (inner === IDENTITY || outer === IDENTITY) return inner === IDENTITY ? outer : inner;
  const [a, b, c, d, e, f] = outer;
  const [g, h, i, j, k, l] = inner;
  return [a * g + c * h, b * g + d * h, a * i + c * j, b * i + d * j, a * k + c * l + e, b * k + d * l + f];
}

export const translation = (x: number, y: number): Matrix => (x === 0 && y === 0 ? IDENTITY : [1, 0, 0, 1, x, y]);

export function rotation(degrees: number): Matrix {
  const exactly = (value: number): number => (degrees % 90 === 0 ? Math.round(value) + 0 : value);
  const [cosine, sine] = [exactly(Math.cos((degrees * Math.PI) / 180)), exactly(Math.sin((degrees * Math.PI) / 180))];
  return [cosine, sine, -sine, cosine, 0, 0];
}

const slopeOf = (degrees: number): number => tidy(Math.tan((degrees * Math.PI) / 180));

/** Each with the numbers of arguments that it may have. */
const TRANSFORMS: Readonly<Record<string, readonly [number[], (...numbers: number[]) => Matrix]>> = {
  matrix: [[6], (a, b, c, d, e, f) => [a, b, c, d, e, f]],
  translate: [[1, 2], (x, y = 0) => translation(x, y)],
  translatex: [[1], (x) => translation(x, 0)],
  translatey: [[1], (y) => translation(0, y)],
  scale: [[1, 2], (x, y = x) => [x, 0, 0, y, 0, 0]],
  scalex: [[1], (x) => [x, 0, 0, 1, 0, 0]],
  scaley: [[1], (y) => [1, 0, 0, y, 0, 0]],
  rotate: [
    [1, 3],
    (degrees, x = 0, y = 0) => product(translation(x, y), product(rotation(degrees), translation(-x, -y))),
  ],
  skewx: [[1], (degrees) => [1, 0, slopeOf(degrees), 1, 0, 0]],
  skewy: [[1], (degrees) => [1, slopeOf(degrees), 0, 1, 0, 0]],
};

export function transformOf(text = "none"): Matrix {
  let matrix = IDENTITY;
  const fault = (): BadValue => new BadValue(`has the transform ${quote(text)}, which cannot be read`);
  const rest = text.replace(/\b([a-z]+)\s*\(([^()]*)\)/gi, (_, name: string, list: string) => {
    const numbers = numbersOf(list.replace(/px|deg/gi, " "));
    if (!Object.hasOwn(TRANSFORMS, name.toLowerCase())) throw fault();
    const [counts, make] = TRANSFORMS[name.toLowerCase()];
    if (!counts.includes(numbers.length)) throw fault();
    matrix = product(matrix, make(...numbers));
    return "";
  });
  if ((text !== "none" && /[^\s,]/.test(rest)) || !matrix.every(Number.isFinite)) throw fault();
  return matrix;
}

/** The width and the height that percentages refer to. */
export type Size = readonly [number, number];

export function viewBoxOf(text: string | undefined): number[] | undefined {
  const box = text?.trim() ? numbersOf(text) : undefined;
  if (box !== undefined && !(box.length === 4 && box[2] > 0 && box[3] > 0))
    throw new BadValue(`has the viewBox ${quote(text as string)}, but four numbers with a positive size are expected`);
  return box;
}

/** From a viewBox to a viewport of that size. */
export function fitting([x, y, width, height]: readonly number[], size: Size, preserveAspectRatio = ""): Matrix {
  let scales = [size[0] / width, size[1] / height];
  if (!preserveAspectRatio.includes("none"))
    scales = scales.map(() => (preserveAspectRatio.includes("slice") ? Math.max : Math.min)(...scales));
  const shareOf = (axis: string): number =>
    preserveAspectRatio.includes(`${axis}Min`) ? 0 : preserveAspectRatio.includes(`${axis}Max`) ? 1 : 0.5;
  const [across, down] = [shareOf("x") * (size[0] - width * scales[0]), shareOf("Y") * (size[1] - height * scales[1])];
  return [scales[0], 0, 0, scales[1], across - x * scales[0], down - y * scales[1]];
}

/** Straight sides of no length are left out, so that this also makes an ellipse. It starts where SVG's dashes do. */
function roundedBox([left, top, right, bottom]: number[], rx: number, ry: number, startsRight: boolean): string {
  const [x0, x1, y0, y1] = [left + rx, right - rx, top + ry, bottom - ry].map(tidy);
  const corner = (x: number, y: number): string => `A${rx} ${ry} 0 0 1 ${x} ${y}`;
  const [across, down] = [x1 - x0 > 1e-12 * rx, y1 - y0 > 1e-12 * ry];
  const sides = [
    `${across ? `H${x1}` : ""}${corner(right, y0)}`,
    `${down ? `V${y1}` : ""}${corner(across ? x1 : x0, bottom)}`,
    `${across ? `H${x0}` : ""}${corner(left, down ? y1 : y0)}`,
    `${down ? `V${y0}` : ""}${corner(x0, top)}`,
  ];
  return startsRight ? `M${right} ${y0}${[...sides.slice(1), sides[0]].join("")}Z` : `M${x0} ${top}${sides.join("")}Z`;
}

export const SHAPES = ["path", "rect", "circle", "ellipse", "line", "polyline", "polygon"];

/** The path data of one of `SHAPES`. */
export function pathOfShape(name: string, attributes: Readonly<Record<string, string>>, [width, height]: Size): string {
  if (name === "path") return attributes.d === "none" ? "" : (attributes.d ?? "");
  if (name === "polyline" || name === "polygon") {
    const numbers = numbersOf(attributes.points ?? "");
    if (numbers.length % 2 !== 0) throw new BadValue("has an odd number of coordinates");
    return numbers.length === 0 ? "" : `M${numbers.join(" ")}${name === "polygon" ? "Z" : ""}`;
  }
  const given = (key: string): number | undefined => {
    const whole = key === "r" ? Math.hypot(width, height) / Math.SQRT2 : /x|width/.test(key) ? width : height;
    const length = attributes[key]?.trim() && attributes[key] !== "auto" ? lengthOf(attributes[key], whole) : undefined;
    if (length !== undefined && length < 0 && /^(r|width|height)/.test(key))
      throw new BadValue(`has a negative ${key}`);
    return length;
  };
  const read = (...keys: string[]): number[] => keys.map((key) => given(key) ?? 0);
  if (name === "line") return `M${read("x1", "y1", "x2", "y2").join(" ")}`;
  const [rx, ry] =
    name === "circle" ? read("r", "r") : [given("rx") ?? given("ry") ?? 0, given("ry") ?? given("rx") ?? 0];
  if (name !== "rect") {
    const [x, y] = read("cx", "cy");
    return rx === 0 || ry === 0 ? "" : roundedBox([x - rx, y - ry, x + rx, y + ry].map(tidy), rx, ry, true);
  }
  const [x, y, wide, high] = read("x", "y", "width", "height");
  const [right, bottom] = [tidy(x + wide), tidy(y + high)];
  if (wide === 0 || high === 0) return "";
  if (rx === 0 || ry === 0) return `M${x} ${y}H${right}V${bottom}H${x}Z`;
  return roundedBox([x, y, right, bottom], Math.min(rx, wide / 2), Math.min(ry, high / 2), false);
}
