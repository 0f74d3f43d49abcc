import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { contains, intersections, outline } from "../../src/path.js";
import { holds } from "../support/property.js";
import { closed, distanceTo, polylinesOf, windingAround } from "./polygons.js";

const OPTIONS = { tolerance: 1e-3, timeout: 20 };
/** Beyond the tolerance, what the reference polygons may be off. */
const MARGIN = 0.01;

/** Small whole numbers make degenerate paths, and the others have 17 digits. */
const whole = fc.integer({ min: 0, max: 4 });
const long = fc.integer({ min: 0, max: 1e6 }).map((n) => n / 233_333);

function pathsOf(number) {
  const point = fc.tuple(number, number);
  const segment = fc.oneof(
    fc.tuple(fc.constant("L"), fc.tuple(point)),
    fc.tuple(fc.constant("Q"), fc.tuple(point, point)),
    fc.tuple(fc.constant("C"), fc.tuple(point, point, point)),
    fc.tuple(fc.constantFrom("A2 2 0 0 1", "A1 1 0 1 0", "A3 2 0 0 0", "A2 1 30 0 1"), fc.tuple(point)),
  );
  return fc
    .tuple(point, fc.array(segment, { minLength: 1, maxLength: 4 }))
    .map(([start, segments]) => [["M", [start]], ...segments]);
}

const commands = fc.oneof(pathsOf(whole), pathsOf(long));
const textOf = (list, move = (point) => point) =>
  list.map(([head, points]) => `${head} ${points.flatMap(move).join(" ")}`).join("");
const path = commands.map((list) => textOf(list));
const points = fc.array(
  fc.tuple(long, long).map(([x, y]) => [1.5 * x - 1.01, 1.5 * y - 1.02]),
  { minLength: 25, maxLength: 25 },
);
const operation = fc.constantFrom("union", "intersection", "difference", "xor");
const fillRule = fc.constantFrom("nonzero", "evenodd");
const distance = fc.constantFrom(0.25, 0.5, 1, 0.37);

/** Checks the outline at those of the points where `isInside` has an answer. */
function expectAgreement(job, samples, isInside) {
  const result = outline(job, OPTIONS);
  expect(result.faithful).toBe(true);
  const border = polylinesOf(result.d);
  for (const point of samples) {
    const wanted = isInside(point);
    if (wanted !== undefined && distanceTo(border, point) > MARGIN)
      expect(windingAround(border, point)).toBe(Number(wanted));
  }
}

describe("Booleans", () => {
  it("A ∪ A = A, and A − A is empty", () => {
    holds(
      fc.property(path, (a) => {
        expect(outline({ d: [a, a] }, OPTIONS).d).toBe(outline({ d: a }, OPTIONS).d);
        expect(outline({ d: [a, a], operation: "difference" }, OPTIONS)).toMatchObject({
          d: "",
          omitted: { pieces: 0 },
        });
      }),
      40,
    );
  });

  it("area(A ∪ B) + area(A ∩ B) = area(A) + area(B)", () => {
    const areaOf = (d, operation) => outline({ d, operation }, { tolerance: 1e-7, timeout: 20 }).area;
    holds(
      fc.property(path, path, (a, b) => {
        expect(areaOf([a, b], "union") + areaOf([a, b], "intersection")).toBeCloseTo(areaOf(a) + areaOf(b), 5);
      }),
      40,
    );
  });

  it("agree with the winding numbers of the input", () => {
    holds(
      fc.property(path, path, operation, fillRule, points, (a, b, operation, fillRule, samples) => {
        const job = { d: [a, b], operation, fillRule };
        const polygons = job.d.map((d) => closed(polylinesOf(d)));
        const isInside = (point) => {
          if (distanceTo(polygons.flat(), point) < MARGIN) return undefined;
          const [p, q] = polygons
            .map((own) => windingAround(own, point))
            .map((n) => (fillRule === "evenodd" ? n % 2 : n) !== 0);
          return { union: p || q, intersection: p && q, difference: p && !q, xor: p !== q }[operation];
        };
        expectAgreement(job, samples, isInside);
        const wanted = isInside(samples[0]);
        if (wanted !== undefined) expect(contains(job, samples[0])).toBe(wanted ? "inside" : "outside");
      }),
      40,
    );
  });

  it("of a shape and a copy that is moved or turned by 10^-15 to 10^-3 are valid", () => {
    holds(
      fc.property(
        commands,
        fc.integer({ min: 3, max: 15 }),
        fc.boolean(),
        operation,
        (list, digits, turns, operation) => {
          const step = 10 ** -digits;
          const move = ([x, y]) => (turns ? [x - step * (y - 2), y + step * (x - 2)] : [x + step, y + 0.7 * step]);
          const result = outline(
            { d: [textOf(list), textOf(list, move)], operation },
            { tolerance: 0.01, timeout: 20 },
          );
          expect(result.faithful).toBe(true);
          expect(intersections(result.d).points.filter(({ type }) => type === "cross")).toEqual([]);
          const alone = outline({ d: textOf(list) }).area;
          // An arc near half an ellipse moves by the square root of the step, and one with equal ends may grow whole.
          if (!textOf(list).includes("A"))
            expect(result.area).toBeCloseTo(/union|inter/.test(operation) ? alone : 0, 1);
        },
      ),
      30,
    );
  });
});

describe("offsets and strokes", () => {
  it("a round stroke is what lies within half its width of the path", () => {
    holds(
      fc.property(path, distance, points, (d, radius, samples) => {
        const line = polylinesOf(d);
        expectAgreement({ d, stroke: 2 * radius }, samples, (point) => distanceTo(line, point) < radius);
      }),
      40,
    );
  });

  it("an offset adds or takes what lies within its distance of the border", () => {
    holds(
      fc.property(path, distance, fc.boolean(), points, (d, radius, grows, samples) => {
        const shape = outline({ d }, { tolerance: 1e-9 });
        fc.pre(shape.omitted.pieces + shape.omitted.holes === 0);
        const border = polylinesOf(shape.d);
        const isInside = (point) => (distanceTo(border, point) < radius ? grows : windingAround(border, point) !== 0);
        expectAgreement({ d, offset: grows ? radius : -radius }, samples, isInside);
      }),
      40,
    );
  });

  it("bevels and butts cover no more than round ones, and mitres and squares no less", () => {
    holds(
      fc.property(path, distance, (d, radius) => {
        const [least, round] = [
          ["bevel", "butt"],
          ["round", "round"],
        ].map(([join, cap]) => ({ d, stroke: 2 * radius, join, cap }));
        const most = { ...round, cap: "square" };
        for (const pair of [
          [least, round],
          [round, most],
          [least, { ...least, join: "miter" }],
        ]) {
          expect(outline({ d: pair, operation: "difference" }, OPTIONS)).toMatchObject({
            d: "",
            omitted: { pieces: 0 },
          });
        }
      }),
      15,
    );
  });

  it("an output that is fed back in comes out the same", () => {
    const join = fc.constantFrom("round", "miter", "bevel");
    holds(
      fc.property(path, distance, join, fc.constantFrom("stroke", "offset"), (d, size, join, field) => {
        const first = outline({ d, [field]: size, join, cap: "butt" }, OPTIONS).d;
        expect(outline({ d: first }, OPTIONS).d).toBe(first);
        expect(outline({ d: first, fillRule: "evenodd" }, OPTIONS).d).toBe(first);
      }),
      40,
    );
  });
});
