import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Interval } from "../../src/arithmetic/interval.js";
import { arrange } from "../../src/arrangement/arrange.js";
import { Faces } from "../../src/arrangement/faces/faces.js";
import { Junction } from "../../src/arrangement/junction.js";
import { SegmentResolver } from "../../src/curves/straight/resolver.js";
import { RationalPoint, Segment } from "../../src/curves/straight/segment.js";
import { work } from "../../src/support/work.js";
import { holds } from "../support/property.js";
import { bruteForce, liesOn, rationalPoint, windingNumber } from "./brute-force.js";

/** Points of a small grid, so that every degeneracy is common; some are then moved by 10^-20. */
const UNIT = 3n * 10n ** 20n;
const coordinate = (noise) =>
  fc.tuple(fc.bigInt(0n, 4n), fc.bigInt(-noise, noise)).map(([whole, error]) => whole * 10n ** 20n + error);
const points = (noise) => fc.tuple(coordinate(noise), coordinate(noise));
const polygons = (noise) => fc.array(fc.array(points(noise), { minLength: 2, maxLength: 5 }), { maxLength: 3 });

const sidesOf = (polygon) =>
  polygon.map((p, i) => [p, polygon[(i + 1) % polygon.length]]).filter(([p, q]) => `${p}` !== `${q}`);
const exactly = (p) => rationalPoint(p, UNIT);

function arranged(sides, lonePoints = [], unit = UNIT) {
  const point = (p) => new RationalPoint(p, unit);
  const segments = sides.map(([p, q], part) => new Segment(point(p), point(q), part));
  return arrange(segments, new SegmentResolver(), { points: lonePoints.map(point) });
}

/** The one expected vertex that an arrangement's vertex closes in on. */
function identify(vertex, expected) {
  const isNear = (p) =>
    p.every((c, axis) => Interval.fraction(c.numerator, c.denominator, 600).overlaps(vertex.position(axis)));
  while (expected.filter(isNear).length > 1) vertex.refine();
  return expected.findIndex(isNear);
}

describe.each([
  ["on a grid", 0n],
  ["almost on a grid", 1n],
])("polygons %s", (_, noise) => {
  it("have the vertices, edges, sources and faces that brute force finds", () => {
    const property = fc.property(polygons(noise), fc.array(points(noise), { maxLength: 2 }), (shapes, lonePoints) => {
      const sides = shapes.flatMap(sidesOf);
      const exactSides = sides.map((side) => side.map(exactly));
      const expected = bruteForce(exactSides, lonePoints.map(exactly));
      const arrangement = arranged(sides, lonePoints);
      const faces = new Faces(arrangement);
      const names = arrangement.vertices.map((vertex) => identify(vertex, expected.vertices));
      expect(names.toSorted((a, b) => a - b)).toEqual([...expected.vertices.keys()]);
      const edges = arrangement.edges.map(({ from, to, sources }) => [
        `${names[from.index]} ${names[to.index]}`,
        sources,
      ]);
      expect(edges).toHaveLength(expected.edges.size);
      expect(new Map(edges)).toEqual(expected.edges);
      expect(faces.all).toHaveLength(expected.faces);
    });
    holds(property, 150);
  });

  it("wind around each face as they wind around a point in it", () => {
    const probes = fc.array(fc.tuple(fc.bigInt(-1n, 17n), fc.bigInt(-1n, 17n)), { minLength: 12, maxLength: 12 });
    const property = fc.property(polygons(noise), probes, (shapes, quarters) => {
      const sides = shapes.flatMap(sidesOf);
      const exactSides = sides.map((side) => side.map(exactly));
      const faces = new Faces(arranged(sides));
      const windings = faces.windingNumbers();
      for (const point of quarters.map((p) => p.map((c) => 25n * 10n ** 18n * c))) {
        if (exactSides.some((side) => liesOn(side, exactly(point)))) continue;
        const face = faces.at(new Junction([new RationalPoint(point, UNIT)]));
        expect(windings[face.index] + 0).toBe(windingNumber(exactSides, exactly(point)));
      }
    });
    holds(property, 100);
  });
});

const square = (x, y, r) =>
  sidesOf([
    [x - r, y - r],
    [x + r, y - r],
    [x + r, y + r],
    [x - r, y + r],
  ]);

it("nests components, lone points and a vertical segment", () => {
  const pole = [
    [0n, 7n],
    [0n, 8n],
  ];
  const sides = [...square(0n, 0n, 9n), ...square(0n, 0n, 6n), ...square(0n, 3n, 1n), ...square(0n, -3n, 1n), pole];
  const faces = new Faces(arranged(sides, [[0n, 0n]], 1n));
  const windings = faces.windingNumbers();
  const described = faces.all.map(({ index, isBounded, holes, isolated }) => [
    windings[index],
    isBounded,
    holes.length,
    isolated.length,
  ]);
  expect(described.sort()).toEqual([
    [0, false, 1, 0],
    [1, true, 2, 0],
    [2, true, 2, 1],
    [3, true, 0, 0],
    [3, true, 0, 0],
  ]);
});

it("searches only the pairs whose boxes touch, and a doubt in one place costs the others nothing", () => {
  const apart = Array.from({ length: 400 }, (_, i) => square(10n * BigInt(i % 20), 10n * BigInt((i / 20) >> 0), 2n));
  const touching = [
    [1n, 2n],
    [3n, 4n],
  ];
  const before = work.pairs;
  const { vertices } = arranged([...apart.flat(), touching], [], 1n);
  expect(vertices).toHaveLength(4 * 400 + 2);
  expect(work.pairs - before).toBeLessThan(4 * 400 + 20);
});
