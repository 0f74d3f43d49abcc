import { describe, expect, it } from "vitest";
import { parseJob, topology } from "../../src/index.js";

/** From PARI/GP. */
const PI = "3.14159265358979323846264338327950288419716939937510582097494";
const ROOT_PI = "1.77245385090551602729816748334114518279754945612238712821381";
const ROOT_PI_LESS_ONE = "1.46341814037881641890783911700224770841191321685990107723402";
const COS_ONE = "0.540302305868139717400936607442976603732310420617922227670097";
const SIN_ONE = "0.841470984807896506652502321630298999622563060798371065672752";
const SIN_7_5 = "0.985449729988460180659474578806097517356261672347365631940219";
const ONE = `1.${"0".repeat(59)}`;

const jobOf = (given) => (typeof given === "string" ? parseJob(given) : given);
const box = (min, max) => ({ min, max });
const pointsOf = (given, tag, options = {}) =>
  topology(jobOf(given), { digits: 60, ...options })
    .vertices.filter(({ tags }) => tags.includes(tag))
    .map(({ point }) => point);

describe("digits with enclosed constants", () => {
  it.each([
    ["x^2 + y^2 = pi", "ramification", [ROOT_PI, "0"]],
    ["|x| + |y| = pi", "endpoint", ["0", PI]],
    ["y^2 = (x - pi)^2*(x + 1)", "crossing", [PI, "0"]],
    ["x = t^2, y = t^3 - pi*t", "crossing", [PI, "0"]],
    ["x = sin(t + 0.7), y = sin(2t)", "crossing", ["0", `-${SIN_7_5}`]],
    ["x = sin(t + 0.7), y = sin(2t)", "ramification", [ONE, SIN_7_5]],
    ["x = pi*t^2 + pi, y = t^3 + pi*t^2", "cusp", [PI, "0"]],
    ["x = pi*t^2/(1 + t^2), y = t/(1 + t^2)", "at-infinity", [PI, "0"]],
    ["x = cos(t), y = sin(t), t = 0..1", "endpoint", [COS_ONE, SIN_ONE]],
    ["x = t, y = 1, t = 0..pi", "endpoint", [PI, ONE]],
    [{ kind: "intersection", surfaces: ["z = pi*x", "x^2 + y^2 = 1"] }, "ramification", [ONE, "0", PI]],
  ])("are those of the true curve: %j, %s", (job, tag, point) => {
    expect(pointsOf(job, tag)).toContainEqual(point);
  });

  it("reach a thousand places", () => {
    const [[x]] = pointsOf("x = t^2, y = t^3 - exp(1)*t", "crossing", { digits: 1000 });
    let [sum, term] = [0n, 10n ** 1010n];
    for (let k = 1n; term > 0n; term /= k++) sum += term;
    expect(x.replace(".", "")).toBe(String((sum + 5n * 10n ** 10n) / 10n ** 11n));
  });

  it("are refused, with the place, at a point that is too special", () => {
    expect(() => pointsOf("y^2 = pi*(x - 1)^3", "cusp")).toThrow(/^digits: .* of pi: .* near \(1, 0\)/);
  });
});

describe("polynomials with enclosed constants", () => {
  it.each(["x^2 + y^2 = pi", "x = cos(t), y = sin(t), t = 0..1"])("are refused: %s", (text) => {
    expect(() => topology(parseJob(text), { algebraic: true })).toThrow(/^algebraic: .* cannot be proved/);
  });
});

describe("a box with enclosed constants", () => {
  it("cuts the true curve", () => {
    expect(pointsOf("x^2 + y^2 = pi", "endpoint", { clip: box([1, 1], [2, 2]) })).toContainEqual([
      ONE,
      ROOT_PI_LESS_ONE,
    ]);
    const { summary } = topology(parseJob("x = sin(t + 0.7), y = sin(2t)"), { clip: box([-0.5, -1], [2, 0.7]) });
    expect(summary).toMatchObject({ components: 1, crossings: 1 });
  });

  it("keeps a corner that the curve passes whatever the constants are", () => {
    expect(pointsOf("x^2/pi + y^2 = 1", "endpoint", { clip: box([0, -1], [2, 1]) })).toContainEqual(["0", ONE]);
    expect(pointsOf("x = cos(t), y = sin(t), t = 0..1", "endpoint", { clip: box([0, 0], [1, 1]) })).toContainEqual([
      ONE,
      "0",
    ]);
  });

  it.each([
    ["x^2 + y^2 = pi", box([ROOT_PI, -1], [2, 1])],
    ["x^2 + y^2 = pi", box([1, ROOT_PI_LESS_ONE], [2, 2])],
    ["x = sin(t + 0.7), y = sin(2t)", box([-1, -2], [2, 2])],
    ["x = sin(t + 0.7), y = sin(2t)", box([0, -2], [2, 2])],
    ["x = t, y = t^2, t = 0..pi", box([`${PI}459230781`, 0], [4, 11])],
  ])("is refused where the enclosures cannot tell: %s", (text, clip) => {
    expect(() => topology(parseJob(text), { clip })).toThrow(/cannot be proved/);
  });
});

describe("an enclosed end of a range", () => {
  const eight = (end) => topology(parseJob(`x = cos(t), y = sin(2t), t = 0..${end}`)).summary.crossings;
  const HALF_PI = "1.570796326794896619231321691639751442098584699687552910487472296153908";

  it("is told from a crossing next to it", () => {
    expect([eight("4.71238898038468985"), eight("4.71238898038468986")]).toEqual([0, 1]);
  });

  it("is refused with a crossing or a pole in its enclosure", () => {
    expect(() => eight(`3*${HALF_PI}`)).toThrow(/^range: /);
    expect(() => topology(parseJob(`x = 1/cos(t), y = sin(t), t = 0..${HALF_PI}`))).toThrow(/^range: /);
  });

  it("is refused with a fold of a curve of any degree in its enclosure", () => {
    const fold = (end) => topology({ curve: "s^4 + s^2 + t^3 = 1", map: ["t + s", "s^3 + t"], range: [0, end] });
    expect(() => fold(`2*${HALF_PI}/pi`)).toThrow(/^range: /);
    expect(fold("3/pi").summary).toMatchObject({ components: 2 });
  });

  it("is proved where t is no variable of the curve's equation", () => {
    expect(topology({ curve: "s^3 + t^3 = 1", map: ["sqrt(t)", "s"], range: [0, "pi"] }).summary.components).toBe(1);
  });
});
