import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import * as elimination from "../../src/curves/radical/elimination/eliminate.js";
import { topology } from "../../src/index.js";
import { seededRandom } from "../../src/support/random.js";
import { expectIsotopic } from "../output/isotopy.js";
import { jobNamed } from "../support/cases.js";
import { holds } from "../support/property.js";
import { byElimination, shapeOf } from "./shape.js";

/** Random coefficients of exactly `digits` digits. */
function coefficients(seed, digits) {
  const below = seededRandom(seed);
  const one = () => [below(2) ? "-" : "", 1 + below(9), ...Array.from({ length: digits - 1 }, () => below(10))];
  return (degree) => Array.from({ length: degree + 1 }, () => one().join(""));
}

const text = (list) => `(${list.map((coefficient, i) => `(${coefficient})*t^${i}`).join(" + ")})`;
const at = (list, t) => list.reduceRight((sum, coefficient) => sum * t + Number(coefficient), 0);

/** With long integers b·s dwarfs a. The curve then passes from afar through a small knot of crossings at the roots of p. */
function mirroredCurve(seed, digits, degree, dimension) {
  const next = coefficients(seed, digits);
  const [p, d] = [next(degree), next(degree)];
  const tops = Array.from({ length: dimension }, () => [next(degree), next(degree >> 1)]);
  return {
    job: { curve: `s^2 - ${text(p)}`, map: tops.map(([a, b]) => `(${text(a)} + s*${text(b)})/${text(d)}`) },
    imageOf: ({ t, s }) => tops.map(([a, b]) => (at(a, t) + s * at(b, t)) / at(d, t)),
  };
}

const seeds = fc.integer({ min: 1000, max: 1_000_000 });
const lengths = fc.constantFrom(10, 20, 30, 60);

describe.each([2, 3])("curves with long integers in dimension %i", (dimension) => {
  it("have the same topology by enclosures as by elimination", () => {
    const property = fc.property(seeds, lengths, fc.constantFrom(2, 3), (seed, digits, degree) => {
      const { job } = mirroredCurve(seed, digits, degree, dimension);
      const [quick, exact] = [topology(job, { exact: true }), byElimination(job)];
      expect(shapeOf(quick)).toEqual(shapeOf(exact));
      if (dimension === 2) expectIsotopic(quick, exact);
    });
    holds(property, 8);
  });

  it("need no elimination", () => {
    const eliminate = vi.spyOn(elimination, "eliminate");
    const property = fc.property(seeds, lengths, fc.constantFrom(4, 8, 12), (seed, digits, degree) => {
      topology(mirroredCurve(seed, digits, degree, dimension).job);
      expect(eliminate).not.toHaveBeenCalled();
    });
    holds(property, 15);
    byElimination(mirroredCurve(1001, 2, 3, dimension).job);
    expect(eliminate).toHaveBeenCalled();
    eliminate.mockRestore();
  });
});

it("gives a crossing next to the roots of p parameters that map to it", () => {
  let checked = 0;
  const property = fc.property(seeds, lengths, (seed, digits) => {
    const { job, imageOf } = mirroredCurve(seed, digits, 6, 2);
    for (const { point, tags, parameters } of topology(job).vertices) {
      // Far out, a pole of d magnifies the rounding of t.
      if (!tags.includes("crossing") || Math.hypot(...point) > 1000) continue;
      for (const place of parameters) expect(imageOf(place)).toEqual(point.map((value) => expect.closeTo(value, 6)));
      checked++;
    }
  });
  holds(property, 20);
  expect(checked).toBeGreaterThan(10);
});

it.each([1e-30, 1e30])("shows the parameters of a crossing when t is scaled by %d", (unit) => {
  const t = `(t/${unit})`;
  const { vertices } = topology({ map: [`${t}^2 - 6*${t}`, `${t}^3 - 9*${t}^2 + 11*${t}`] });
  const { parameters } = vertices.find(({ tags }) => tags.includes("crossing"));
  const scaled = parameters.map((place) => place.t / unit).sort((a, b) => a - b);
  expect(scaled).toEqual([expect.closeTo(-1, 9), expect.closeTo(7, 9)]);
});

describe("nearly degenerate curves", () => {
  it.each(["plane-1", "plane-7"])("%s, bent by 10⁻¹⁶·t, is the same on both paths", (name) => {
    const { curve, map } = jobNamed("paper", name);
    const job = { curve, map: [`${map[0]} + 3*t/10^16`, `${map[1]} - 7*t/10^16`] };
    expectIsotopic(topology(job, { exact: true }), byElimination(job));
  });

  it.each(["(t*10^400)", "(t/10^400)", "(t+10^30)"])("keep their shape when t is replaced by %s", (t) => {
    const job = { curve: "s^2-t^3+t-1", map: ["t^2+s", "s*t-t"] };
    const changed = { curve: job.curve.replaceAll("t", t), map: job.map.map((f) => f.replaceAll("t", t)) };
    expect(shapeOf(topology(changed, { exact: true }))).toEqual(shapeOf(topology(job)));
  });

  it("need no elimination at a double pole with an irrational direction", () => {
    const job = { map: ["(t^3+t+1)/(t^2-2)^2", "(t^2-3*t+5)/(t^2-2)^2"] };
    const wanted = byElimination(job);
    const eliminate = vi.spyOn(elimination, "eliminate");
    expectIsotopic(topology(job, { exact: true }), wanted);
    expect(eliminate).not.toHaveBeenCalled();
    eliminate.mockRestore();
  });
});
