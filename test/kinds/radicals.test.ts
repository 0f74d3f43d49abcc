import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Interval } from "../../src/arithmetic/interval.js";
import { implicitEquation, parseJob, topology } from "../../src/index.js";
import { encloseCosAndSin, encloseExp, enclosePi, encloseRoot } from "../../src/input/symbolic/elementary.js";
import { holds } from "../support/property.js";

const { raw } = String;
const analysed = (text, options) => topology(parseJob(text), options);
const countsOf = ({ summary: { components, loops, ends, crossings, isolated } }) => [
  components,
  loops,
  ends,
  crossings,
  isolated,
];

test.each([
  // Text, and then components, loops, ends, crossings and isolated points.
  [raw`\left|x\right| + \lvert y \rvert = 5`, 1, 1, 0, 0, 0],
  ["|x| + |y| = 0", 0, 0, 0, 0, 1],
  ["|x| - 2|y| = 1", 2, 0, 4, 0, 0],
  ["||x| - 1| = |y|", 1, 1, 4, 2, 0],
  ["y = |x|/x", 2, 0, 2, 0, 0],
  ["|x|^3 + |y|^3 = 1", 1, 1, 0, 0, 0],
  ["sqrt(x) + sqrt(y) = 1", 1, 0, 0, 0, 0],
  ["sqrt(x^2) + sqrt(y^2) = 1", 1, 1, 0, 0, 0],
  ["sqrt(x) + sqrt(-x) = y", 0, 0, 0, 0, 1],
  ["(sqrt(x) - 1)(y - 2) = 0", 1, 0, 3, 1, 0],
  ["x^(2/3) + y^(2/3) = 1", 1, 1, 0, 0, 0],
  ["∛x + ∛y = 1", 1, 0, 2, 0, 0],
  ["sqrt((x-1)^2 + y^2) - sqrt((x+1)^2 + y^2) = 1", 1, 0, 2, 0, 0],
  ["sqrt(x^2 + y^2) + sqrt((x-1)^2 + y^2) + sqrt(x^2 + (y-1)^2) = 3", 1, 1, 0, 0, 0],
  ["y = sqrt(x + sqrt(x^2 + 1))", 1, 0, 2, 0, 0],
  ["x = sqrt(t), y = sqrt(1 - t)", 1, 0, 0, 0, 0],
  ["x^2 + y^2 + z^2 = 1, z = sqrt(2) x", 1, 1, 0, 0, 0],
  ["x^2 + y^2 = 1, z = |x|", 1, 1, 0, 0, 0],
  ["x^2 + y^2 + z^2 = 1, x + y + z = sqrt(3)", 0, 0, 0, 0, 1],
  // These are singular only because their constants are exactly what they are.
  ["y^2 = (x - sqrt(3 + 2sqrt(2)))(x - 1 - sqrt(2))(x + 1)", 1, 1, 2, 1, 0],
  ["y^2 = (x - 4 sin 18°)(x + 1 - √5)(x - 2)", 1, 0, 2, 0, 1],
  ["y^2 = (x - 2^(1/3))(x - 2/cbrt(4))(x + 1)", 1, 1, 2, 1, 0],
  ["(x^2 + y^2 - 1)(x cos(pi/7) + y sin(pi/7) - 1) = 0", 1, 1, 2, 1, 0],
  ["(x^4 + y^4 - 4)(y - sqrt(2)) = 0", 1, 1, 2, 1, 0],
])("%s", (text, ...counts) => {
  const result = analysed(text);
  expect([countsOf(result), result.enclosed]).toEqual([counts, undefined]);
});

test.each(["y = sqrt(2) x^2", "x = t, y = sqrt(2) t", "x = cos t, y = sin(2t + pi/6)"])(
  "%j is not taken to meet its conjugate",
  (text) => {
    expect(() => analysed(text, { classify: true })).toThrow(/only where all coefficients are rational/);
  },
);

test("an equation that holds on a region is refused", () => expect(() => analysed("|x| = x")).toThrow(/0 = 0/));

test("a curve with absolute values and roots has the zeros that a grid of signs shows, and no others", () => {
  const small = fc.integer({ min: -2, max: 2 });
  const property = fc.property(fc.array(small, { minLength: 7, maxLength: 7 }), ([a, b, c, d, e, f, g]) => {
    const equation = `abs(x + (${a})*y + (${b})) + (${c})*sqrt(x^2 + (${d})*y + (${e})) + (${f})*x + 7*y + (${g}) = 0`;
    const radicand = (x, y) => x * x + d * y + e;
    const value = (x, y) => Math.abs(x + a * y + b) + c * Math.sqrt(Math.max(0, radicand(x, y))) + f * x + 7 * y + g;
    const { vertices, edges } = topology(
      { kind: "implicit", equation },
      { tolerance: 0.01, view: { min: [-3, -3], max: [3, 3] } },
    );
    for (const { point } of vertices.filter(({ tags }) => !tags.includes("end"))) {
      expect([Math.abs(value(...point)) < 1e-5, radicand(...point) > -1e-9]).toEqual([true, true]);
    }
    const lines = edges.map(({ from, via, to }) => [vertices[from].point, ...via, vertices[to].point]);
    for (let x = -2.03; x < 2; x += 0.5) {
      const heights = lines.flatMap((line) =>
        line.slice(1).flatMap(([x1, y1], i) => {
          const [x0, y0] = line[i];
          return (x0 - x) * (x1 - x) < 0 ? [y0 + ((y1 - y0) * (x - x0)) / (x1 - x0)] : [];
        }),
      );
      for (let y = -2; y < 2; y += 0.1) {
        if (radicand(x, y) < 0.2 || radicand(x, y + 0.1) < 0.2 || value(x, y) * value(x, y + 0.1) >= 0) continue;
        expect(heights.some((height) => Math.abs(height - y) < 0.2)).toBe(true);
      }
    }
  });
  holds(property, 40);
});

describe("enclosed constants", () => {
  test.each([
    ["y^2 = x^3 - pi x", 2, 1, 2, 0, 0],
    ["y^2 = x^2 (x - pi)", 1, 0, 2, 0, 1],
    ["(x^2 + y^2)^2 = pi (x^2 - y^2)", 1, 2, 0, 1, 0],
    ["x^4 + y^4 + sqrt(2) x y + sqrt(3) x = 1", 1, 1, 0, 0, 0],
    ["|x| + |y| = pi", 1, 1, 0, 0, 0],
    // π is above the first fraction, and below the second.
    ["x^2 + y^2 = pi - 3.1415926535897932384626433832795028841971", 1, 1, 0, 0, 0],
    ["x^2 + y^2 = pi - 3.1415926535897932384626433832795028841972", 0, 0, 0, 0, 0],
    ["x = t^2, y = t^3 - pi t", 1, 1, 2, 1, 0],
    ["x = pi cos^3 t, y = pi sin^3 t", 1, 1, 0, 0, 0],
    ["r = cos(2θ + 0.7)", 1, 4, 0, 1, 0],
    ["x = sin(2t + pi/5), y = sin 3t, z = cos(7t + pi/4)", 1, 1, 0, 0, 0],
    ["x = sin(3t + 37°), y = sin 2t", 1, 8, 0, 7, 0],
  ])("%s", (text, ...counts) => {
    const result = analysed(text);
    expect(countsOf(result)).toEqual(counts);
    expect(result.enclosed.length).toBeGreaterThan(0);
  });

  test.each([
    // A tangent, a node, and a crossing in space, each of which hangs on sin² + cos² = 1.
    "(x^2 + y^2 - 1)(x cos(0.7) + y sin(0.7) - 1) = 0",
    "x^2 - y^2 = sin(1)^2 + cos(1)^2 - 1",
    "x = cos t, y = sin 2t, z = (sin(1)^2 + cos(1)^2 - 1) sin t + cos 2t",
    // A triple point.
    "x = cos t + cos 2t + (sin(1)^2 + cos(1)^2 - 1) sin t, y = sin 2t - sin t",
  ])("%j is not proved", (text) => expect(() => analysed(text)).toThrow(/cannot be proved for the enclosure/));

  test("nothing but topology is claimed", () => {
    const job = parseJob("y = pi x^2");
    expect(() => implicitEquation(job)).toThrow(/enclosure of pi/);
    expect(() => topology(job, { classify: true })).toThrow(/enclosure of pi/);
  });

  test("enclosures are tight, and hold known values", () => {
    const number = (top, bottom = 1n) => Interval.fraction(top, bottom, 300);
    const pi = enclosePi(200);
    const pairs = [
      [pi, number(31415926535897932384626433832795028841971693993751058209749445923078164062862089986280n, 10n ** 85n)],
      [
        encloseExp(number(1n), 200),
        number(27182818284590452353602874713526624977572470936999595749669676277240766303535475945713n, 10n ** 85n),
      ],
      [encloseCosAndSin(pi.mul(number(7n, 3n)), 200)[0], number(1n, 2n)],
      [encloseCosAndSin(pi.mul(number(-5n, 6n)), 200)[1], number(-1n, 2n)],
      [encloseRoot(number(8n, 27n), 3, 200), number(2n, 3n)],
    ];
    for (const [found, known] of pairs)
      expect([found.overlaps(known), found.widthExponent() < -170]).toEqual([true, true]);
  });
});
