import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseJob, topology } from "../../src/index.js";
import { holds } from "../support/property.js";

const { raw } = String;
const { PI, cos, sin } = Math;
const analysed = (text, options) => topology(parseJob(text), options);
const tagged = ({ vertices }, tag) => vertices.filter(({ tags }) => tags.includes(tag));

test.each([
  "x = cos t, y = sin 2t",
  "x = cost; y = sin2t",
  "(cos θ, sin2θ)",
  "{Cos[u], Sin[2 u]}",
  "x = np.cos(t)\ny = np.sin(2*t)",
  "x = Math.cos(t), y = Math.SIN(2*t)",
  ">> [cos(t) sin(2.*t)]",
  raw`x = \cos{\left(\theta \right)}, \quad y = \sin 2\theta`,
  raw`\gamma(\varphi) = (\cos\varphi, \sin(2\phi))`,
])("%j is a figure of eight", (text) => expect(parseJob(text)).toEqual({ map: ["cos(t)", "sin(2*t)"] }));

test.each([
  ["cos^3 t", "cos(t)^3"],
  ["cos³t", "cos(t)^3"],
  ["cos^{2}(t)", "cos(t)^2"],
  ["2 sin t cos t", "2*sin(t)*cos(t)"],
  ["sin t/cos t", "sin(t)/cos(t)"],
  ["cos t (1 + cos t)", "cos(t)*(1 + cos(t))"],
  [raw`\sin\frac{t}{2}`, "sin(t/2)"],
  ["sin 2πt", "sin((2*pi)*t)"],
  ["cos(t + 30°)", "cos(t + 30*pi/180)"],
  [raw`\cos(t + 30^\circ)`, "cos(t + 30*pi/180)"],
  ["Cos[t + 30 Degree]", "cos(t + 30*pi/180)"],
  ["cosd(t)", "cos(t*pi/180)"],
  ["cosec t", "csc(t)"],
  ["e^(2t)", "exp(2*t)"],
])("%j is %j", (typed, standard) => expect(parseJob(`x = ${typed}, y = 0`).map[0]).toBe(standard));

test.each([
  // Text, and then components, loops, ends, crossings, local singularities, and times traced.
  ["x = cos t, y = sin t, t in [0, 2π)", 1, 1, 0, 0, 0, 1],
  ["x = cos t, y = sin t, 0 <= t <= 6.28", 1, 0, 0, 0, 0, 1],
  ["x = cos t, y = sin t, 0 <= t <= 10", 1, 1, 0, 0, 0, 2],
  ["x = cos t, y = sin t, t >= 0", 1, 1, 0, 0, 0, 1],
  ["x = cos(2 pi t), y = sin(4 pi t), 0 <= t <= 1/2", 1, 0, 0, 0, 0, 1],
  ["x = cos t, y = sin 2t, 0 <= t <= 270°", 1, 1, 0, 1, 0, 1],
  ["x = cos t, y = cos 2t, 0 <= t <= pi", 1, 0, 0, 0, 0, 1],
  ["x = cos t, y = cos 2t, 1 <= t <= 4", 1, 0, 0, 0, 0, 2],
  ["x = sin(3t + pi/4), y = sin 2t", 1, 1, 0, 1, 0, 2],
  ["x = sin(3t + 30°), y = sin 2t", 1, 8, 0, 7, 0, 1],
  ["x = cos(t + 0.7)^3, y = sin(t + 0.7)^3", 1, 1, 0, 0, 4, 1],
  ["x = sec t, y = tan t", 2, 0, 4, 0, 0, 1],
  ["x = tan t, y = tan^2 t", 1, 0, 2, 0, 0, 2],
  ["x = cosh t, y = sinh t", 1, 0, 2, 0, 0, 1],
  ["x = cosh t, y = sinh t, 0 <= t < ∞", 1, 0, 1, 0, 0, 1],
  ["x = |cos t|, y = sin t", 1, 0, 0, 0, 0, 2],
  ["r = 2", 1, 1, 0, 0, 0, 1],
  ["r = cos 3θ", 1, 3, 0, 1, 0, 2],
  ["r = sin 5θ, 0 <= θ <= pi/5", 1, 1, 0, 0, 0, 1],
  ["r(θ) = 1 - sin θ", 1, 1, 0, 0, 1, 1],
  ["r = cos(θ/2)", 1, 4, 0, 3, 0, 1],
  ["r = 1/(1 + cos θ)", 1, 0, 2, 0, 0, 1],
  ["rcosθ = 1", 1, 0, 2, 0, 0, 2],
  ["r = sqrt(cos 2θ)", 1, 2, 0, 1, 0, 1],
  ["r^2 = cos 2θ, r >= 0, -pi/4 <= θ <= pi/4", 1, 1, 0, 0, 0, 1],
  ["r^2 cos 2θ = 1", 2, 0, 4, 0, 0, 2],
  ["r^3 = cos 3θ", 1, 3, 0, 1, 0, 2],
  ["θ = pi/4", 1, 0, 2, 0, 0, undefined],
  ["x = t^2, y = t^4, 0 <= t <= 1", 1, 0, 0, 0, 0, undefined],
  ["x = t^2, y = t^4, t >= 0", 1, 0, 1, 0, 0, undefined],
  ["x = t^2, y = t^4, -1 <= t <= 2, covers: true", 1, 0, 0, 0, 0, 2],
  ["x = t^2, y = t^3 - t, -pi <= t <= sqrt(2)", 1, 1, 0, 1, 0, undefined],
])("%s", (text, ...counts) => {
  const { summary, covers } = analysed(text);
  const { components, loops, ends, crossings, localSingularities } = summary;
  expect([components, loops, ends, crossings, localSingularities, covers]).toEqual(counts);
});

test.each([
  ["x = t - sin t, y = 1 - cos t", /not algebraic/],
  ["x = cos t, y = sin t, z = t", /not algebraic/],
  ["x = cos t, y = sin(sqrt(2) t)", /not algebraic/],
  ["x = cos(t^2), y = sin t", /not algebraic/],
  ["y = ln x", /not algebraic/],
  ["x = cos(1e9 t), y = sin t", /degree is too large/],
  ["x = cos(1.001 t), y = sin t", /degree is too large/],
  ["x = t^2, y = t^4, -1 <= t <= 2", /2 times/],
  ["x = cos t, y = cos 2t, covers: false", /2 times/],
  ["x = 1/(sin^2 t + cos^2 t - 1), y = sin t", /division by zero/],
  ["x = sin^2 t + cos^2 t, y = 1", /constant/],
])("%j is refused", (text, message) => expect(() => analysed(text)).toThrow(message));

describe("Lissajous figures", () => {
  const frequencies = fc.constantFrom([1, 2], [2, 3], [3, 4], [2, 5], [3, 1]);
  const phase = fc.constantFrom(["0", 0], ["pi/2", PI / 2], ["pi/4", PI / 4], ["-pi/6", -PI / 6], ["0.3", 0.3]);

  test("have as many crossings as theory says, closed or traced back", () => {
    const property = fc.property(frequencies, phase, ([p, q], [text, value]) => {
      const { summary, covers } = analysed(`x = cos(${p}t + (${text})), y = cos(${q}t)`);
      const isTracedBack = Math.abs(sin(q * value)) < 1e-9;
      expect([summary.crossings, covers]).toEqual(isTracedBack ? [((p - 1) * (q - 1)) / 2, 2] : [2 * p * q - p - q, 1]);
    });
    holds(property, 25);
  });

  test("give back the user's own angle, within the range, and stop at its ends", () => {
    const range = fc.tuple(
      fc.integer({ min: -8, max: 8 }),
      fc.integer({ min: 1, max: 9 }),
      fc.constantFrom(["pi/4", PI / 4], ["0.55", 0.55]),
    );
    const property = fc.property(
      frequencies,
      phase,
      range,
      ([p, q], [text, value], [start, length, [unitText, unit]]) => {
        // The enclosure of a phase is not proved where the range's ends are special, so it goes with the plain unit.
        const [shift, shiftText] = value === 0.3 && unit !== 0.55 ? [0, "0"] : [value, text];
        const map = [`cos(${p}*t/2 + (${shiftText}))`, `cos(${q}*t/2)`];
        const [low, high] = [start * unit, (start + length) * unit];
        const result = topology(
          { map, range: [start, start + length].map((end) => `${end}*${unitText}`) },
          { tolerance: 0.01 },
        );
        const at = (t) => [cos((p * t) / 2 + shift), cos((q * t) / 2)];
        const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
        for (const { point, parameters } of result.vertices) {
          expect(parameters.length).toBeGreaterThan(0);
          for (const { t } of parameters) {
            expect(distance(at(t), point)).toBeLessThan(1e-7);
            expect(t >= low - 1e-9 && t <= high + 1e-9).toBe(true);
          }
        }
        const samples = Array.from({ length: 401 }, (_, i) => at(low + ((high - low) * i) / 400));
        const drawn = [...result.vertices.map(({ point }) => point), ...result.edges.flatMap(({ via }) => via)];
        for (const point of drawn)
          expect(Math.min(...samples.map((sample) => distance(sample, point)))).toBeLessThan(0.04);
        for (const end of tagged(result, "endpoint"))
          expect(Math.min(...samples.map((sample) => distance(sample, end.point)))).toBeLessThan(1e-3);
        for (const sample of samples)
          expect(Math.min(...drawn.map((point) => distance(sample, point)))).toBeLessThan(1.5);
      },
    );
    holds(property, 60);
  });
});

test("a hyperbolic parameter comes back too", () => {
  const ends = tagged(analysed("x = cosh(t/2 + 1), y = sinh(t/2 + 1), -1 <= t <= 3"), "endpoint");
  expect(ends.map(({ parameters: [{ t }] }) => Number(t.toFixed(9)))).toEqual([-1, 3]);
});
