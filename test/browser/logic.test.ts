import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { jobAsJson, joinShift, splitShift } from "../../playground/src/editor/job-text.js";
import { locate } from "../../playground/src/editor/locate.js";
import { readLink, writeLink } from "../../playground/src/link.js";
import { around, panned, toLocal, zoomed } from "../../playground/src/viewport.js";
import { SqueezedAxis } from "../../playground/src/views/squeezed-axis.js";
import { clipPolyline } from "../../playground/src/worker/clip.js";
import { ellipsoidCorners, localQuadric } from "../../playground/src/worker/quadric.js";
import { parseJob } from "../../src/index.js";
import type { IntersectionProblem } from "../../src/kinds/intersection/job.js";
import { readJob } from "../../src/kinds/read-job.js";
import type { HypertopoError } from "../../src/support/errors.js";
import { holds } from "../support/property.js";

const THIRD = `0.${"3".repeat(120)}`;

describe("links", () => {
  test("any text survives the address bar", () => {
    const survives = fc.property(fc.string({ unit: "binary" }), (text) => {
      expect(readLink(new URL(writeLink({ text }), "file:///index.html").hash).setup?.text).toBe(text);
    });
    holds(survives);
  });

  test("a deep view keeps its digits, and its centre stays readable", () => {
    const setup = { text: "x = y", isolated: false, viewport: { centre: [THIRD, "-2e-90"], radius: [1e-100, 2e21] } };
    expect(readLink(writeLink(setup))).toEqual({ setup });
    expect(writeLink(setup)).toContain(`&centre=${THIRD},-2e-90&`);
  });

  test("a link does not end in a character that a chat program would leave out", () => {
    for (const text of ["y = (x)", "y = x.", "y = x,", "y = x*"]) expect(writeLink({ text })).toMatch(/\w$/);
  });

  test.each([
    ["#v=2&job=x", /later release/, undefined],
    ["#job=x", /no job/, undefined],
    ["#v=1", /no job/, undefined],
    ["#v=1&job=x&centre=0,0&radius=0,1", /damaged/, "x"],
    ["#v=1&job=x&centre=0,1e999999999&radius=1,1", /damaged/, "x"],
    ["#v=1&job=x&centre=0,0,0&radius=1,1", /damaged/, "x"],
    ["#v=1&job=x&turn=1", /damaged/, "x"],
  ])("%s gets a warning", (fragment, message, text) => {
    const { setup, warning } = readLink(fragment);
    expect(warning).toMatch(message);
    expect([setup?.text, setup?.viewport]).toEqual([text, undefined]);
  });
});

describe("viewports", () => {
  test("a zoom by 10^100 holds its anchor still", () => {
    const viewport = zoomed({ centre: ["0", "0"], radius: [1, 1] }, 1e100, [THIRD, "0.5"]);
    const [x, y] = toLocal(viewport, [THIRD, "0.5"]);
    expect(viewport.radius).toEqual([1e-100, 1e-100]);
    expect(x).toBeCloseTo(1 / 3, 6);
    expect(y).toBeCloseTo(1 / 2, 6);
    expect(toLocal(panned(viewport, [1, 0]), [THIRD, "0.5"])[0]).toBeCloseTo(-2 / 3, 6);
  });

  test("points that doubles cannot tell apart are spread out", () => {
    const points = [
      ["1", "2"],
      [`1.${"0".repeat(59)}3`, "2"],
    ];
    const viewport = around(points, { centre: ["0", "0"], radius: [4, 4] });
    expect(points.map((point) => toLocal(viewport, point)[0].toFixed(3))).toEqual(["-0.333", "0.333"]);
  });

  test("a segment whose ends are 10^100 screens away is clipped to the right place", () => {
    const viewport = { centre: [THIRD, THIRD], radius: [1e-100, 2e-100] };
    const diagonal = [
      [-1, -1],
      [2, 2],
    ];
    expect(clipPolyline(diagonal, viewport, [1, 1])).toEqual([
      [
        [-1, -0.5],
        [1, 0.5],
      ],
    ]);
  });

  test("a polyline that leaves and returns gives two pieces", () => {
    const points = [0, 0.5, 5, 0.5, 0].map((y, i) => [i / 5, y]);
    const pieces = clipPolyline(points, { centre: ["0", "0"], radius: [1, 1] }, [1, 1]);
    expect(pieces.map((piece) => piece.map(([, y]) => y))).toEqual([
      [0, 0.5, 1],
      [1, 0.5, 0],
    ]);
  });

  test("a squeezed axis holds the whole line, in order", () => {
    const axis = new SqueezedAxis(2, 3, 300, 1);
    const values = [-1e4, -1, 2, 4, 6, 1e4];
    for (const value of values) expect(axis.fromPixel(axis.toPixel(value))).toBeCloseTo(value, 3);
    expect([-Infinity, Infinity].map((value) => axis.toPixel(value))).toEqual([5, 295]);
  });
});

describe("errors", () => {
  test.each([
    ["y^2 = x^3 +* x", 11, "*"],
    ["s^2 = 1 - t^2\nx = t\ny = s + foo(t)", 28, "foo"],
    ["# 𝑥\ny^2 = x^3 ? 1", 15, "?"],
    ['{ "name": "t ?", "map": ["t", "t ?"] }', 33, "?"],
    ['{ "kind": "offset", "base": ["t"], "distance": 1 }', 20, '"base"'],
    ['{ "map": ["t", "t^2" }', 21, "}"],
  ])("in %j is marked at its place", (text, start, marked) => {
    let stretch: readonly [number, number] | undefined;
    try {
      parseJob(text);
    } catch (error) {
      stretch = locate(text, (error as HypertopoError).place);
    }
    expect([stretch?.[0], stretch && text.slice(...stretch)]).toEqual([start, marked]);
  });
});

describe("rewritten jobs", () => {
  test("long numbers keep their digits", () => {
    const job = parseJob(`{"kind":"offset","bezier":[[0,${THIRD}],[1,2],[3,1e-400]],"distance":0.1}`);
    expect(parseJob(jobAsJson(job))).toEqual(job);
  });

  test("a shift is taken out only if every use of its letter has it", () => {
    const surface = splitShift("(x - 1)^2 + (y + 2)*y + (z + 0.5)^2 = 1");
    expect(surface).toEqual({ equation: "x^2 + (y + 2)*y + z^2 = 1", shift: ["1", "0", "-0.5"] });
    expect(joinShift({ ...surface, shift: ["0", "-3", "2"] })).toBe("x^2 + ((y + 3) + 2)*(y + 3) + (z - 2)^2 = 1");
  });
});

describe("quadrics", () => {
  const quadric = (equation: string) =>
    (readJob({ kind: "intersection", surfaces: [equation, "z"] }).problem as IntersectionProblem).surfaces[0];

  test("an ellipsoid has a box, and other surfaces have none", () => {
    const corners = ellipsoidCorners(quadric("(x - 1)^2 + y^2/4 + 4*z^2 = 1"));
    expect(corners.flat().map((value) => Number(value.toFixed(9)) + 0)).toEqual([0, -2, -0.5, 2, 2, 0.5]);
    for (const other of ["x^2 + y^2 = 1", "x^2 + y^2 - z^2 = 1", "x^2 + y^2 + z^2 = -1", "x"]) {
      expect(ellipsoidCorners(quadric(other))).toEqual([]);
    }
  });

  test("magnified 10^50 times a sphere is its tangent plane, and a double plane is single", () => {
    const viewport = { centre: ["0.6", "0.8", "0"], radius: [1e-50, 1e-50, 1e-50] };
    for (const equation of ["x^2 + y^2 + z^2 = 1", "(3*x + 4*y - 5)^2"]) {
      const entries = localQuadric(quadric(equation), viewport).map((entry) => Number(entry.toFixed(9)));
      expect(entries).toEqual([0, 0, 0, 0.75, 0, 0, 0, 1, 0, 0, 0, 0, 0.75, 1, 0, 0]);
    }
  });
});
