import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { regions } from "../../src/output/regions.js";
import { schematicOf } from "../../src/output/schematic/schematic.js";
import { holds } from "../support/property.js";
import { gridResults, polygonResult } from "./drawings.js";
import { expectIsotopic } from "./isotopy.js";

const square = (x, radius) => [
  [x - radius, -radius],
  [x + radius, -radius],
  [x + radius, radius],
  [x - radius, radius],
];
const forward = (edge) => ({ edge, forward: true });
const backward = (edge) => ({ edge, forward: false });

describe("regions", () => {
  test("nested squares are holes of the smallest region around them", () => {
    expect(regions(polygonResult([square(0, 9), square(-4, 2), square(4, 3), square(4, 1)]))).toEqual([
      { bounded: false, boundary: [], holes: [[backward(0)]], isolated: [] },
      { bounded: true, boundary: [forward(0)], holes: [[backward(1)], [backward(2)]], isolated: [], parent: 0 },
      { bounded: true, boundary: [forward(1)], holes: [], isolated: [], parent: 1 },
      { bounded: true, boundary: [forward(2)], holes: [[backward(3)]], isolated: [], parent: 1 },
      { bounded: true, boundary: [forward(3)], holes: [], isolated: [], parent: 3 },
    ]);
  });

  test("the strip between two lines has both as its boundary", () => {
    const upward = (x) => [-10, 10].map((y) => [x, y]);
    expect(regions(polygonResult([square(0, 1)], [upward(-5), upward(5)], 10)).slice(0, 3)).toEqual([
      { bounded: false, boundary: [forward(1)], holes: [], isolated: [] },
      { bounded: false, boundary: [backward(1), forward(2)], holes: [[backward(0)]], isolated: [] },
      { bounded: false, boundary: [backward(2)], holes: [], isolated: [] },
    ]);
  });

  test("they obey Euler's formula, and use each side of each edge and each isolated point once", () => {
    const property = fc.property(gridResults, (result) => {
      const { vertices, edges, summary } = result;
      const found = regions(result);
      const holes = found.flatMap((region) => region.holes);
      const finite = vertices.length - summary.ends;
      expect(finite - edges.length + found.length).toBe(1 + holes.length + summary.isolated);
      const sides = [...found.map(({ boundary }) => boundary), ...holes].flat().map((side) => JSON.stringify(side));
      expect([sides.length, new Set(sides).size]).toEqual([2 * edges.length, 2 * edges.length]);
      expect(found.flatMap(({ isolated }) => isolated)).toHaveLength(summary.isolated);
    });
    holds(property, 200);
  });
});

describe("schematic", () => {
  test("the checker tells nesting, sides and crossings apart", () => {
    const apart = polygonResult([square(0, 3), square(9, 1)]);
    expect(() => expectIsotopic(apart, polygonResult([square(0, 3), square(0, 1)]))).toThrow();
    expect(() => expectIsotopic(apart, polygonResult([square(0, 3), square(3, 1)]))).toThrow(/meets/);
    const beside = (x) => polygonResult([square(x, 1)], [[-10, 10].map((y) => [0, y])], 10);
    expect(() => expectIsotopic(beside(-5), beside(5))).toThrow();
    expectIsotopic(beside(3), beside(5));
  });

  test("it is isotopic to any drawing on a grid, and has the same regions", () => {
    const property = fc.property(gridResults, (result) => {
      const schematic = schematicOf(result);
      expectIsotopic(result, schematic);
      expect(regions(schematic)).toEqual(regions(result));
    });
    holds(property, 60);
  });
});
