import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { implicitEquation, topology } from "../../src/index.js";
import { regions } from "../../src/render.js";
import { curves } from "../engine/curves.js";
import { outcomeOf, shapeOf } from "../engine/shape.js";
import { casesOf } from "../support/cases.js";
import { holds } from "../support/property.js";
import { byGeneralMethod, cone, cylinder, implicit, meeting, sphere, tagged, torus, typesOf } from "./support.js";

const small = fc.integer({ min: -3, max: 3 });
const vector = fc.tuple(small, small, small);
const direction = vector.filter((v) => v.some((entry) => entry !== 0));

const nestingOf = (result) =>
  regions(result)
    .map(({ bounded, holes, isolated }) => `${bounded} ${holes.length} ${isolated.length}`)
    .sort();

function answered(job, options) {
  const result = outcomeOf(() => topology(job, { exact: true, ...options }));
  fc.pre(typeof result !== "string");
  return result;
}

describe("the two methods", () => {
  it("give a parametrized curve and its implicit equation one topology, and the same types", () => {
    const property = fc.property(curves(2), (job) => {
      const parametrized = answered(job, { isolated: true, classify: true });
      const { equation, degree } = implicitEquation(job);
      fc.pre(degree <= 12 && parametrized.parts.length === 1);
      const general = byGeneralMethod(implicit(equation), { classify: true });
      expect(shapeOf(general)).toEqual(shapeOf(parametrized));
      expect(typesOf(general)).toEqual(typesOf(parametrized));
      expect(nestingOf(general)).toEqual(nestingOf(parametrized));
    });
    holds(property, 25);
  });

  it.each([2, 3])("agree on the image of a Weierstrass curve in dimension %i", (dimension) => {
    const property = fc.property(curves(dimension), (job) => {
      const quick = answered(job);
      fc.pre(quick.parts.length === 1);
      const general = byGeneralMethod(job);
      expect(shapeOf(general)).toEqual(shapeOf(quick));
      expect(tagged(general, "ramification")).toHaveLength(tagged(quick, "ramification").length);
    });
    holds(property, 12);
  });

  it("agree on the intersections of quadrics", () => {
    const quadric = fc.oneof(
      fc.tuple(vector, fc.integer({ min: 1, max: 4 })).map((values) => sphere(...values)),
      fc.tuple(vector, direction, fc.integer({ min: 1, max: 3 })).map((values) => cylinder(...values)),
      fc.tuple(vector, direction, fc.constantFrom(0.5, 1)).map((values) => cone(...values)),
    );
    const property = fc.property(quadric, quadric, (first, second) => {
      const job = meeting(first, second);
      const quick = answered(job);
      expect(shapeOf(byGeneralMethod(job))).toEqual(shapeOf(quick));
    });
    holds(property, 25);
  });
});

describe("tracing", () => {
  it("agrees with the exact shadow on tori", () => {
    const size = fc.constantFrom(1, 2, 3);
    const other = fc.oneof(
      fc.tuple(vector, direction, size).map((values) => cylinder(...values)),
      fc.tuple(vector, direction, fc.constant(0.5)).map((values) => cone(...values)),
      fc.tuple(vector, direction, size).map(([center, axis, minor]) => torus(center, axis, 4, minor / 2)),
    );
    const property = fc.property(direction, size, other, (axis, minor, second) => {
      const job = meeting(torus([0, 0, 0], axis, 3, minor), second);
      const [traced, exact] = [answered(job), byGeneralMethod(job)];
      expect(shapeOf(traced)).toEqual(shapeOf(exact));
      expect(tagged(traced, "ramification")).toHaveLength(tagged(exact, "ramification").length);
    });
    holds(property, 6);
  });
});

describe("an affine change", () => {
  const equations = [...casesOf("implicit").slice(0, 31), ...casesOf("singularities")].flatMap(
    ({ job }) => job.equation ?? [],
  );
  const changes = (entry) =>
    fc.array(entry, { minLength: 6, maxLength: 6 }).filter(([a, b, c, d]) => a * d - b * c > 0.01);
  const doubles = fc.integer({ min: -99, max: 99 }).map((n) => n / 97);

  it.each([
    ["in whole numbers", small, 40],
    ["in doubles", doubles, 12],
  ])("%s keeps topology and types", (_, entry, runs) => {
    const property = fc.property(fc.constantFrom(...equations), changes(entry), (equation, [a, b, c, d, e, f]) => {
      const images = { x: `((${a})*x+(${b})*y+(${e}))`, y: `((${c})*x+(${d})*y+(${f}))` };
      const changed = equation.replace(/[xy]/g, (name) => images[name]);
      const [before, after] = [equation, changed].map((one) =>
        topology(implicit(one), { exact: true, classify: true }),
      );
      expect(shapeOf(after)).toEqual(shapeOf(before));
      expect(typesOf(after)).toEqual(typesOf(before));
    });
    holds(property, runs);
  });
});
