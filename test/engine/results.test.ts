import { describe, expect, it } from "vitest";
import { topology } from "../../src/index.js";
import { expectIsotopic } from "../output/isotopy.js";
import { jobNamed } from "../support/cases.js";
import { rising, shapeOf } from "./shape.js";

const tagged = (result, tag) => result.vertices.filter(({ tags }) => tags.includes(tag));
const parametersOf = (vertices) => rising(vertices.flatMap(({ parameters }) => parameters.map(({ t }) => Number(t))));
const near = (numbers, digits) => numbers.map((value) => expect.closeTo(value, digits));

describe("the paper's worked example", () => {
  const job = jobNamed("paper", "plane-4");
  const result = topology(job);

  it("has its Weierstrass form", () => {
    const intervals = [
      [-5, -1],
      [2, 5],
    ];
    expect(result.parts).toMatchObject([{ genus: 1, weierstrass: { roots: [-5, -1, 2, 5], intervals } }]);
    expect(parametersOf(tagged(result, "weierstrass-critical"))).toEqual([-5, -1, 2, 5]);
  });

  it("has eight ramification points and two crossings", () => {
    const ramification = [-4.985, -3.211, -1.161, -1.128, 2.151, 2.244, 3.763, 4.964];
    expect(parametersOf(tagged(result, "ramification"))).toEqual(near(ramification, 2.7));
    expect(parametersOf(tagged(result, "crossing"))).toEqual(near([-3.75, -2.32, 2.32, 3.75], 1.7));
  });

  it("lists parameters that map to each vertex, and intervals that match each edge's ends", () => {
    for (const { point, parameters } of result.vertices) {
      for (const { t, s } of parameters) {
        const image = [t ** 4 - t ** 3 + t ** 2 + 5 * s - t, t ** 4 + t ** 3 - t ** 2 - 5 * s + t];
        expect(image.map((top) => top / (t ** 6 + 1))).toEqual(near(point, 10));
      }
    }
    for (const { from, to, t, sign } of result.edges) {
      for (const [i, vertex] of [from, to].entries()) {
        const matches = (place) => Math.abs(place.t - t[i]) < 1e-9 && place.s * sign >= 0;
        expect(result.vertices[vertex].parameters.some(matches)).toBe(true);
      }
    }
  });

  it("gives the same plain data every time", () => {
    expect(JSON.parse(JSON.stringify(topology(job)))).toEqual(result);
  });
});

describe("tags", () => {
  const at = (job, point) => topology(job).vertices.find((vertex) => String(vertex.point) === String(point))?.tags;

  it.each([
    [{ map: ["t^2", "t^3"] }, [0, 0], ["local-singularity", "cusp"]],
    [{ map: ["t^3", "t^4"] }, [0, 0], ["local-singularity"]],
    [{ map: ["t^2", "t^3"], range: [0, 1] }, [0, 0], ["local-singularity", "endpoint"]],
    [{ map: ["t^2", "t^3"], range: [0, 1] }, [1, 1], ["endpoint"]],
    [{ map: ["1/(1+t^2)", "t/(1+t^2)"] }, [0, 0], ["ramification", "at-infinity"]],
    [{ curve: "s^2-t^3-1", map: ["t", "(s-1)/t"] }, [0, 0], ["base-point"]],
    [{ curve: "s^2-t^3+t" }, [1, 0], ["ramification", "weierstrass-critical"]],
    [{ curve: "s^2-t^3+t", map: ["t^2", "s"] }, [1, 0], ["crossing", "ramification", "weierstrass-critical"]],
  ])("%j at %j", (job, point, tags) => expect(at(job, point)).toEqual(tags));
});

describe("a map that is not birational", () => {
  it.each([
    [{ map: ["t^3", "t^6+t^3"] }, 3],
    [{ curve: "s^2-t^4-1", map: ["t^2", "t^4"] }, 4],
    [{ curve: "s^2-t^6-1", map: ["t^3", "s"] }, 3],
    [{ map: ["t^6", "t^12", "t^2"] }, 2],
    [{ curve: "s^2-t^6-1", map: ["t^6", "s", "t^2*s"] }, 2],
  ])("%j covers its image %i times", (job, times) => {
    expect(() => topology(job)).toThrow(`covers its image ${times} times`);
  });
});

describe("numbers beyond doubles", () => {
  const { curve, map } = jobNamed("paper", "plane-1");
  const wanted = shapeOf(topology({ curve, map }));

  it.each([
    ["huge", map.map((f) => `10^400*${f}`)],
    ["tiny", map.map((f) => `${f}/10^400`)],
    ["flat", [map[0], `${map[1]}/10^400`]],
    ["far away", map.map((f) => `${f}+10^40`)],
  ])("a %s curve has the same shape, and says that doubles cannot hold it", (_, changed) => {
    const result = topology({ curve, map: changed }, { exact: true });
    expect(shapeOf(result)).toEqual(wanted);
    expectIsotopic(topology({ curve, map }), result);
    expect(topology({ curve, map: changed })).toMatchObject({ faithful: false, summary: result.summary });
  });

  it.each(["(t*10^30)", "(t/10^30)", "(t+10^4)"])("t may be replaced by %s", (t) => {
    const job = { curve: curve.replaceAll("t", t), map: map.map((f) => f.replaceAll("t", t)) };
    expect(shapeOf(topology(job))).toEqual(wanted);
  });
});

describe("a tolerance", () => {
  const segmentsOf = ({ vertices, edges }) =>
    edges.flatMap(({ from, via, to }) => {
      const line = [vertices[from].point, ...via, vertices[to].point];
      return line.slice(1).map((point, i) => [line[i], point]);
    });

  function distance(point, [p, q]) {
    const step = q.map((c, k) => c - p[k]);
    const along = step.reduce((sum, c, k) => sum + c * (point[k] - p[k]), 0) / Math.hypot(...step) ** 2;
    return Math.hypot(...point.map((c, k) => c - p[k] - step[k] * Math.min(1, Math.max(0, along))));
  }

  const circle = { curve: "s^2+t^2-1" };
  it.each([
    [{ ...circle, map: ["4*t^3-3*t", "2*s*t"] }, (a) => [Math.cos(3 * a), Math.sin(2 * a)]],
    [{ ...circle, map: ["t^3", "s^3"] }, (a) => [Math.cos(a) ** 3, Math.sin(a) ** 3]],
    [{ ...circle, map: ["t", "2*s*t", "s*(4*t^2-1)"] }, (a) => [Math.cos(a), Math.sin(2 * a), Math.sin(3 * a)]],
    [{ kind: "implicit", equation: "x*(x^2+y^2-1)" }, (a) => [Math.cos(a), Math.sin(a)]],
  ])("holds for %j", (job, pointAt) => {
    const segments = segmentsOf(topology(job, { tolerance: 0.002 }));
    const errors = Array.from({ length: 700 }, (_, k) => Math.min(...segments.map((s) => distance(pointAt(k), s))));
    expect(Math.max(...errors)).toBeLessThan(0.002);
  });

  it.each([
    ["paper", "plane-5", [-0.07105, -0.04535], [0.17065, 0.19635], 0.0002],
    ["plane", "triple point split by 10^-30", [-3.18e-31, -6.93e-31], [1.068e-30, 6.93e-31], 1e-33],
    ["plane", "tacnodes at irrational points", [-13.465, -0.2885], [13.465, 3.2885], [0.03, 0.004]],
    ["plane", "roots of p 10^-21 apart", [-6.395, -2.417], [6.395, 6.539], 0.004],
  ])("keeps the isotopy class inside a view: %s, %s", (set, name, min, max, tolerance) => {
    const job = jobNamed(set, name);
    expectIsotopic(topology(job, { exact: true }), topology(job, { exact: true, view: { min, max }, tolerance }));
  });

  it.each([
    [{ tolerance: 0 }, "greater than 0"],
    [{ tolerance: "small" }, "finite number"],
    [{ tolerance: [1, 1, 1] }, "2 axes"],
    [{ tolerance: 1e-30 }, "more than 500000 points"],
    [{ view: { min: [0, 1], max: [1, 1] } }, "y axis"],
    [{ timeout: -1 }, "seconds"],
  ])("refuses %j", (options, words) => expect(() => topology(circle, options)).toThrow(words));
});

describe("cubics that are degenerate but for their 17th digit", () => {
  it.each([
    [
      [
        132.33778606432404, 401.17624774850276, 125.52713378825656, 400.7534029203196, 135.86951604947086,
        401.3955180471798, 126.60310630535182, 400.820205540051,
      ],
      68.84687414084566,
    ],
    [
      [
        20.19855569091144, 10.43327922749151, 321.36830837405955, 467.8053412445653, 177.78920482660433,
        326.7420954356029, 163.77765923836665, 151.49652503645387,
      ],
      70.76260700170094,
    ],
  ])("have the same offset in both directions: %j", (numbers, distance) => {
    const bezier = [0, 2, 4, 6].map((k) => numbers.slice(k, k + 2));
    const forward = topology({ kind: "offset", bezier, distance, side: "left" }, { exact: true });
    const backward = topology(
      { kind: "offset", bezier: bezier.toReversed(), distance, side: "right" },
      { exact: true },
    );
    expect(shapeOf(backward)).toEqual(shapeOf(forward));
  });
});

it("draws a union that needs a steep shear and elimination over a field", () => {
  const map = ["-t^2/(1+t^4)", "(-s-t^5+t^2)/(1+t^4)", "(-2*t^2+2*t^2*s)/(1+t^4)"];
  const { summary } = topology({ curve: "(t^2-2)*(s^2+t^2-3)", map }, { isolated: true });
  expect(summary).toMatchObject({ components: 1, crossings: 4, ends: 4 });
});

describe("jobs that once stalled for ever", () => {
  it("zooms in on the image of a rational root of p", () => {
    const d = "(2+3*t^2-t^3)";
    const job = { curve: "s^2+1-3*t", map: [`-2*s/${d}`, `(s-2*t*s-2)/${d}`, `(1+3*t-2*t^2)*s/${d}`] };
    const view = { min: [-1e-8, -0.8709677519354839, -1e-8], max: [1e-8, -0.8709677319354838, 1e-8] };
    expect(topology(job, { view, tolerance: 1e-10 }).summary).toEqual(topology(job).summary);
  });

  it("finds an isolated point at which conjugate branches are tangent", () => {
    const { vertices } = topology({ map: ["1+t^2", "(1+t^2)^2*(1+2*t+2*t^2)"] }, { isolated: true });
    expect(tagged({ vertices }, "isolated").map(({ point }) => point)).toEqual([[0, 0]]);
  });
});
