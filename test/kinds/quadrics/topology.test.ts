import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { topology } from "../../../src/index.js";
import { readJob } from "../../../src/kinds/read-job.js";
import { holds } from "../../support/property.js";
import { affineFrames, jobIn, mixes, projectiveFrames } from "./frames.js";
import { PENCILS } from "./pencils.js";

/** Needs each vertex but the ends to satisfy both equations, as nearly as its 12 right digits allow. */
function expectOnSurfaces(job, { vertices }) {
  for (const surface of readJob(job).problem.surfaces) {
    for (const { point } of vertices.filter(({ tags }) => !tags.includes("end"))) {
      const size = Math.max(1, ...point.map(Math.abs));
      let [value, scale] = [0, 0];
      for (const { coefficient, exponents } of surface.terms()) {
        value += exponents.reduce((product, exponent, axis) => product * point[axis] ** exponent, Number(coefficient));
        scale += exponents.reduce((product, exponent) => product * size ** exponent, Math.abs(Number(coefficient)));
      }
      expect(Math.abs(value)).toBeLessThanOrEqual(1e-11 * scale);
    }
  }
}

function shapeOf(job) {
  const result = topology(job);
  expectOnSurfaces(job, result);
  return { ...result.summary, parts: result.parts.map((part) => part.name).sort() };
}

describe("each type of pencil", () => {
  it.each(PENCILS)("$name", ({ surfaces, parts, crossings, cusps, isolated, euler }) => {
    // A general plane at infinity misses the singular points, and cuts an edge wherever it makes two ends.
    holds(
      fc.property(projectiveFrames(10n ** 4n), mixes, (frame, mix) => {
        const shape = shapeOf(jobIn(surfaces, frame, mix));
        expect(shape).toMatchObject({ parts, crossings, isolated, localSingularities: cusps });
        expect(shape.components - shape.loops - shape.ends / 2).toBe(euler);
      }),
      1,
    );
    const plain = shapeOf(jobIn(surfaces));
    holds(
      fc.property(affineFrames(9n), mixes, (frame, mix) => {
        expect(shapeOf(jobIn(surfaces, frame, mix))).toEqual(plain);
      }),
      2,
    );
  });
});

describe("features at infinity", () => {
  const NOTHING = { components: 0, loops: 0, ends: 0, crossings: 0, localSingularities: 0, isolated: 0 };
  const arcs = (count) => ({ components: count, ends: 2 * count });

  it.each([
    ["the node of a quartic", "x^2+y^2-1", "x*z-1", arcs(2)],
    ["the isolated point of a quartic", "x^2+y^2-1", "(x-2)*z-1", { components: 1, loops: 1 }],
    ["the cusp of a quartic", "x^2+y^2-1", "(x-1)*z-1", arcs(1)],
    ["the tangent beside a cubic", "y-x^2", "z-x*y", arcs(1)],
    ["one end of a cubic's chord", "y-x^2", "x*z-y^2", { components: 1, ends: 4, crossings: 1 }],
    ["one of two conics", "x^2+y^2-z^2-1", "x^2+y^2-z^2+z-4", { components: 1, loops: 1 }],
    ["both crossings of two conics", "x*y-1", "z^2-1", arcs(4)],
    ["the point where two conics touch", "y-x^2", "z^2-2", arcs(2)],
    ["a double conic", "x^2+y^2-z^2", "x^2+y^2-z^2-1", {}],
    ["one side of a quadrilateral", "x*y", "z*(x-1)+y", { components: 1, ends: 6, crossings: 2 }],
    ["two sides of a quadrilateral", "z-x*y", "z", { components: 1, ends: 4, crossings: 1 }],
    ["the apex of four lines", "x^2-y", "y^2-5*y+x+3", arcs(4)],
    ["one of two points", "x^2+y^2", "z-x*y", { isolated: 1 }],
  ])("%s", (_, first, second, counts) => {
    holds(
      fc.property(affineFrames(9n), mixes, (frame, mix) => {
        expect(shapeOf(jobIn([first, second], frame, mix))).toMatchObject({ ...NOTHING, ...counts });
      }),
      2,
    );
  });
});

describe("sizes beyond the range of doubles", () => {
  it.each(["1e-400", "1e400"])("two tangent conics scaled by %s", (factor) => {
    const surfaces = ["x^2+y^2+z^2-2*z", "x^2-2*z^2"].map((text) => text.replace(/[xyz]/g, `(${factor}*$&)`));
    const { summary } = topology({ kind: "intersection", surfaces }, { exact: true });
    expect(summary).toMatchObject({ components: 1, loops: 2, crossings: 1, ends: 0, isolated: 0 });
  });
});
