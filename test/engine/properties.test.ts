import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { topology } from "../../src/index.js";
import { expectIsotopic } from "../output/isotopy.js";
import { holds } from "../support/property.js";
import { affine, curves, moebius, moved, reparametrized } from "./curves.js";
import { deservedRefusals } from "./degenerate.js";
import { byElimination, outcomeOf, shapeOf } from "./shape.js";

/** A job is passed over only if the generator made a degenerate map, and the refusal names that fault. */
function answered(job, options = {}) {
  const result = outcomeOf(() => topology(job, { exact: true, ...options }));
  if (typeof result === "string") expect(deservedRefusals(job)).toContain(result);
  fc.pre(typeof result !== "string");
  return result;
}

describe.each([2, 3])("random and planted curves in dimension %i", (dimension) => {
  it("have the same topology by enclosures as by elimination", () => {
    const property = fc.property(curves(dimension), (job) => {
      const [quick, exact] = [answered(job), byElimination(job)];
      expect(shapeOf(exact)).toEqual(shapeOf(quick));
      expect(exact.vertices.map(({ tags }) => tags)).toEqual(quick.vertices.map(({ tags }) => tags));
      if (dimension === 2) expectIsotopic(quick, exact);
    });
    holds(property, 25);
  });

  it("keep their topology under a Möbius change of t", () => {
    const property = fc.property(curves(dimension), moebius, (job, change) => {
      const wanted = shapeOf(answered(job));
      expect(shapeOf(topology(reparametrized(job, change), { exact: true }))).toEqual(wanted);
    });
    holds(property, 25);
  });

  it("keep their topology under an affine map", () => {
    const property = fc.property(curves(dimension), affine, (job, numbers) => {
      const wanted = shapeOf(answered(job));
      expect(shapeOf(topology(moved(job, numbers), { exact: true }))).toEqual(wanted);
    });
    holds(property, 25);
  });

  it("keep their isolated points under a Möbius change of t", () => {
    const property = fc.property(curves(dimension), moebius, (job, change) => {
      const wanted = shapeOf(answered(job, { isolated: true }));
      expect(shapeOf(topology(reparametrized(job, change), { exact: true, isolated: true }))).toEqual(wanted);
    });
    holds(property, 5);
  });
});
