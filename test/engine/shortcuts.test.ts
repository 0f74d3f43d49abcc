// Each way around a general elimination gives what the general way gives.

import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { topology } from "../../src/index.js";
import { render } from "../../src/render.js";
import { work } from "../../src/support/work.js";
import { expectIsotopic } from "../output/isotopy.js";
import { jobNamed } from "../support/cases.js";
import { holds } from "../support/property.js";
import { byElimination, shapeOf } from "./shape.js";

const tagsOf = ({ vertices }) => vertices.map(({ tags }) => tags);

function expectAsByElimination(job, isolated = false) {
  const [quick, exact] = [topology(job, { exact: true, isolated }), byElimination(job, isolated)];
  expect(shapeOf(quick)).toEqual(shapeOf(exact));
  expect(tagsOf(quick)).toEqual(tagsOf(exact));
  if (quick.dimension === 2) expectIsotopic(exact, quick);
}

describe("an offset's own form for its self-meetings", () => {
  const noise = fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 8, maxLength: 8 });
  const shapes = fc.constantFrom([0, 0, 1, 1, 0, 1, 1, 0], [0, 0, 3, 3, -1, -1, 2, 2], [0, 0, 0, 0, 1, 2, 3, 0]);
  it("holds for cubics that are degenerate but for rounding, at any scale", () => {
    const property = fc.property(shapes, noise, fc.constantFrom(0, -300, 300), (shape, errors, power) => {
      const numbers = shape.map((c, k) => `(${c}+${errors[k]}e-7)*1e${power}`);
      const bezier = [0, 2, 4, 6].map((k) => numbers.slice(k, k + 2));
      expectAsByElimination({ kind: "offset", bezier, distance: `0.3e${power}` });
    });
    holds(property, 6);
  });

  it("holds for a quartic base whose offset touches itself", () => {
    expectAsByElimination({ kind: "offset", base: ["t^3-3*t", "t^4-t^2"], distance: 2 });
  });
});

describe("a base that is traced twice", () => {
  it.each([
    { kind: "bisector", base: ["t^2", "t^4"], with: "y=-1+x/2" },
    { kind: "offset", base: ["t^2", "t^4"], distance: 1 },
    { kind: "offset", base: ["t+1/t", "(t+1/t)^2"], distance: 3 },
    { kind: "contour", spine: ["t^2", "t^4", "0"], radius: "1", direction: [1, 1, 2] },
  ])("gives what elimination gives: %j", (job) => expectAsByElimination(job));

  it("has the bisector of the arcs that it traces", () => {
    const other = "(x-1)^2+(y+1)^2=1";
    const twice = topology({ kind: "bisector", base: ["-t^2/(t^2-2)", "t^2+1"], with: other });
    const elsewhere = topology({ kind: "bisector", base: ["-1/(1-2*t^2)", "1/t^2+1"], with: other });
    expect(shapeOf(twice)).toEqual(shapeOf(elsewhere));
  });
});

describe("a cusp on a part that covers it several times", () => {
  const cusps = (u) =>
    topology({ map: [`(${u})^2`, `(${u})^3`], covers: true }).vertices.filter(({ tags }) => tags.includes("cusp"));

  it("is tagged if its halves are reached from different places", () => {
    expect(cusps("t^2*(t-1)^2/(2*t-1)").map(({ point }) => point)).toEqual([[0, 0]]);
  });

  it("is not tagged if only one half is reached", () => expect(cusps("t^2*(t-1)^2")).toEqual([]));

  it("is not made of the halves of two branches", () => {
    // Both u = 0 and u = 1 are cusps at the origin, and u stays between them.
    const u = "(t^2/(1+t^2))";
    const { vertices } = topology({ map: [`(${u}*(1-${u}))^2`, `(${u}*(1-${u}))^3*(1-3*${u})`], covers: true });
    expect(tagsOf({ vertices }).filter((tags) => tags.includes("local-singularity"))).toHaveLength(1);
    expect(tagsOf({ vertices }).flat()).not.toContain("cusp");
  });
});

describe("a t that is far from the curve", () => {
  const inU = (u) => {
    const written = (text) => text.replaceAll("u", u);
    const map = ["s*(u-2)", "-2*u^4+2*s*u+2*s*u^2", "(2-2*u^3)/(s+1)"];
    return { curve: written("s^2+2*(u^2+1)*(u^2-2)*(u+2)"), map: map.map(written) };
  };

  it.each([1e20, 1000, -0.123456789])("is shown as the job's own, when moved by %d", (shift) => {
    const [near, far] = [topology(inU("t")), topology(inU(`(t-(${shift}))`))];
    const isClose = (a, b) => a === b || Math.abs(a + shift - b) < 1e-9 * Math.max(1, Math.abs(shift));
    expect(tagsOf(far)).toEqual(tagsOf(near));
    for (const [k, { t, sign }] of near.edges.entries()) {
      expect([isClose(t[0], far.edges[k].t[0]), isClose(t[1], far.edges[k].t[1]), far.edges[k].sign]).toEqual([
        true,
        true,
        sign,
      ]);
    }
    for (const [k, { parameters }] of near.vertices.entries()) {
      expect(isClose(parameters[0].t, far.vertices[k].parameters[0].t)).toBe(true);
      expect(far.vertices[k].parameters[0].s).toBeCloseTo(parameters[0].s, 6);
    }
    expect(near.parts[0].weierstrass.roots.every((root, k) => isClose(root, far.parts[0].weierstrass.roots[k]))).toBe(
      true,
    );
  });
});

it("finds the crossing of a curve on a quadric, and none once it is lifted off", () => {
  const job = jobNamed("paper", "space-3");
  expect(topology(job).summary.crossings).toBe(1);
  const lifted = { ...job, map: job.map.with(2, `${job.map[2]}+1e-25*t/(1+t^2)`) };
  expect(topology(lifted, { exact: true }).summary.crossings).toBe(0);
});

it("pictures a curve that almost has a base point", () => {
  const svg = render({ curve: "s^2=t+1e-60", map: ["-2*s/(s+t^2)", "(t+2*t^4)/(s+t^2)"] }, "svg", { timeout: 100 });
  expect(svg).toContain("crossing");
});

describe("near misses", () => {
  const circles = (radius) => ({ kind: "implicit", equation: `(x^2+y^2-1)*((x-1.2)^2+(y-1.6)^2-${radius}^2)` });
  const missesOf = (job) => topology(job, { nearMisses: true }).nearMisses;

  it("say where two branches all but touch", () => {
    const [miss, ...others] = missesOf(circles("0.9999999999999997"));
    expect([miss.kind, miss.distance, others]).toEqual(["branches", 3e-16, []]);
    expect(miss.point.map((c) => Number(c.toFixed(3)))).toEqual([0.6, 0.8]);
  });

  it("say where a loop is tiny", () =>
    expect(missesOf(circles("1.0000000000000003"))).toMatchObject([{ kind: "detail" }]));

  it("are absent from a plain curve and an exact tangency", () => {
    for (const job of [circles("0.9"), circles("1"), circles("1.1"), jobNamed("paper", "plane-4")]) {
      expect(missesOf(job)).toEqual([]);
    }
  });
});

describe("isolated points by subdivision", () => {
  const coefficients = (count) => fc.array(fc.integer({ min: -99, max: 99 }), { minLength: count, maxLength: count });
  const polynomial = (degree) =>
    coefficients(degree).map((list) => `(t^${degree}+${list.map((c, i) => `(${c})*t^${i}`).join("+")})`);
  const numerator = fc.tuple(polynomial(4), polynomial(1)).map(([a, b]) => `(${a}+${b}*s)`);
  const isolatedOf = ({ vertices }) => vertices.filter(({ tags }) => tags.includes("isolated"));

  it("are those that elimination finds, also for huge and tiny coordinates", () => {
    const scales = fc.constantFrom("1", "1", "1e40", "1e-40", "1e200", "1e-200");
    const property = fc.property(polynomial(3), numerator, numerator, polynomial(4), scales, (p, x, y, d, scale) => {
      const job = { curve: `s^2=${p}`, map: [`${scale}*${x}/${d}`, `(t^2+${y})/${d}`], covers: true };
      const [quick, exact] = [topology(job, { isolated: true, exact: true }), byElimination(job, true)].map(isolatedOf);
      const places = (list) =>
        list.map(({ point }) => point.map((c) => Number(Number(c).toPrecision(6))).join()).sort();
      expect(places(quick)).toEqual(places(exact));
    });
    holds(property, 12);
  });

  it("take no elimination on a general map", () => {
    const map = ["(3*t^4-7*t^3+t+11+(2*t^2+5*t-2)*s)/(t^4+3*t+13)", "(t^4+9*t^2-4*t-6+(t^2+t+7)*s)/(t^4+3*t+13)"];
    const job = { curve: "s^2=3*t^4+t^3-5*t-17", map };
    const before = work.eliminations;
    const { summary } = topology(job, { isolated: true });
    expect(work.eliminations).toBe(before);
    expect(summary).toEqual(byElimination(job, true).summary);
    expect(summary.isolated).toBeGreaterThan(0);
  });
});
