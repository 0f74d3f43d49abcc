import { describe, expect, test } from "vitest";
import { describeJob, readJob } from "../../src/kinds/read-job.js";
import { casesOf } from "../support/cases.js";
import { expanded, refusalOf } from "./support.js";

const coordinate = (formula) => expanded({ curve: "s^2 - t", map: [formula, "t"] }).map[0];
const factors = (equation) => expanded({ kind: "implicit", equation }).equations;

describe("valid jobs", () => {
  test.each(["paper", "plane", "space", "isolated", "large", "modelling", "reported"])("reads all of %s", (set) => {
    for (const { job } of casesOf(set)) {
      const { name, problem } = readJob(job);
      expect([name, problem.kind]).toEqual([job.name, job.kind ?? "curve"]);
      expect(describeJob(job).length).toBeGreaterThan(0);
    }
  });

  test("a curve has a default map, a range and a sign", () => {
    expect(expanded({ format: 1, curve: "s^2 = t^3 - t", range: [-1, "1/3"], sign: "negative" })).toEqual({
      kind: "curve",
      equations: ["-t^3 + s^2 + t"],
      map: ["(t)/(1)", "(s)/(1)"],
      range: ["-1", "1/3"],
      sign: -1,
    });
  });

  test.each([
    [0.1, "1/10"],
    [-1.5e-7, "-3/20000000"],
    [1e21, `1${"0".repeat(21)}`],
    [2n ** 70n, "1180591620717411303424"],
    ["0.30000000000000000001", "30000000000000000001/100000000000000000000"],
    ["1/3", "1/3"],
    ["2^-2 + sqrt(9/4)", "7/4"],
    [-0, "0"],
  ])("the number %s is exact", (distance, exact) => {
    expect(String(readJob({ kind: "offset", base: ["t", "t^2"], distance }).problem.distance)).toBe(exact);
  });

  test("a patch keeps its rows", () => {
    const patch = [0, 1].map((i) => [0, 1, 2].map((j) => [i, j, i * j]));
    const { problem } = readJob({ kind: "section", patch, with: "z = 1/2" });
    expect(problem.patch.net[1][2].map(String)).toEqual(["1", "2", "2"]);
    expect(String(problem.with)).toBe("2*z - 1");
  });

  test("null stands for a field that is left out", () => {
    const { problem } = readJob({ kind: "offset", base: ["t", "t^2"], bezier: null, distance: 1, side: null });
    expect([problem.side, problem.bezier]).toEqual(["both", undefined]);
  });

  test("other letters take the roles of t and s", () => {
    const standard = expanded({ curve: "s^2 - t^3 + t", map: ["t^2", "s/t"] });
    expect(expanded({ curve: "y^2 - x^3 + x", map: ["x^2", "y/x"] })).toEqual(standard);
    expect(expanded({ curve: "A^2 - b^3 + B", map: ["b^2", "a/b"] })).toEqual(standard);
  });
});

describe("fractions and factors", () => {
  test("numerators never cancel against denominators", () => {
    expect(coordinate("t*(t - 1)/(t - 1)")).toBe("(t^2 - t)/(t - 1)");
  });

  test("a sum takes the least denominator that its typed factors show", () => {
    expect(coordinate("1/(t + 1) + s/(2*t + 2)")).toBe("(s + 2)/(2*t + 2)");
    expect(coordinate("1/(t*(t + 1)) - 1/(-1 - t)^2")).toBe("(1)/(t^3 + 2*t^2 + t)");
  });

  test("factors stay as typed, each once", () => {
    expect(factors("3*x^2*(x^2 + y^2 - 1)^2*(1 - x^2 - y^2)*(2*y - 2) = 0")).toEqual(["x", "x^2 + y^2 - 1", "y - 1"]);
  });

  test("clearing denominators adds no component", () => {
    expect(factors("y = (x^2 - 1)/(x - 1)")).toEqual(["-x + y - 1"]);
    expect(factors("(x^2 - y^2)/(x - y) = 1")).toEqual(["x + y - 1"]);
    expect(factors("y^2 = x^3/(2 - x)")).toEqual(["x^3 + x*y^2 - 2*y^2"]);
  });
});

describe("a square root in the map", () => {
  test.each([
    ["sqrt(1 - t^2)", "t^2 + s^2 - 1", "(s)/(1)", 1],
    ["t ± (1 - t^2)^(3/2)", "t^2 + s^2 - 1", "(s^3 + t)/(1)", undefined],
    ["1/sqrt(t) + sqrt(4*t)", "s^2 - t", "(2*s^2 + 1)/(s)", 1],
    ["sqrt(2)*t", "s^2 - 2", "(t*s)/(1)", 1],
    ["sqrt(t)/sqrt(2) + sqrt(8*t)", "s^2 - 2*t", "(5*s)/(2)", 1],
    ["sqrt(3)/sqrt(t)", "s^2 - 3*t", "(3)/(s)", 1],
    ["sqrt((t^2 - 1)/(t - 1))", "s^2 - t - 1", "(s)/(1)", 1],
    ["sqrt(t/(1 - t))", "t*s^2 - s^2 + t", "(s)/(1)", 1],
  ])("%s", (formula, curve, value, sign) => {
    expect(expanded({ map: ["t", formula] })).toMatchObject({ equations: [curve], map: ["(t)/(1)", value], sign });
  });

  test("+- before anything else is a minus", () => {
    expect(expanded({ map: ["t+-3", "t^2"] })).toMatchObject({
      equations: undefined,
      map: ["(t - 3)/(1)", "(t^2)/(1)"],
    });
  });
});

const line = { kind: "offset", base: ["t", "t"], distance: 1 };
const corner = [0, 0, 0];

test.each([
  ["y^2 = x", "invalid-job", /parseJob/],
  [{}, "invalid-job", /lacks the field "curve" or "map"/],
  [{ curv: "s^2 - t" }, "invalid-job", /unknown field "curv".*nearest known one is "curve"/],
  [{ ...line, distnace: 1 }, "invalid-job", /nearest known one is "distance"/],
  [{ equation: "x" }, "invalid-job", /"kind": "implicit"/],
  [{ constructor: 1, curve: "s" }, "invalid-job", /unknown field "constructor"/],
  [{ kind: "ofset" }, "invalid-job", /^kind: .*nearest is "offset"/],
  [{ format: 2, curve: "s" }, "invalid-job", /later release/],
  [{ name: 7, curve: "s" }, "invalid-job", /^name: expected text/],
  [{ map: ["t"] }, "invalid-job", /^map: .*two or three/],
  [{ map: ["t", Number.NaN] }, "invalid-job", /^map\[1\]: .*NaN/],
  [{ map: ["t", "t^2"], sign: "positive" }, "invalid-job", /^sign: /],
  [{ map: ["t", "t^2"], range: [1, 1] }, "invalid-job", /^range\[1\].*above its start/],
  [{ map: ["t", "t^2"], range: [0, "t"] }, "unknown-name", /a number is needed/],
  [{ map: ["t", "s"] }, "unknown-name", /^map\[1\], column 1: unknown name "s"/],
  [{ curve: "s^2 - t^3 + a" }, "unknown-name", /^curve, column 13: unknown name "a"/],
  [{ kind: "implicit", equation: "x^2 - a" }, "unknown-name", /"a"/],
  [{ curve: "s^2 - t", map: ["t", "erf(s)"] }, "unknown-name", /unknown function "erf"/],
  [{ curve: "s^2 - * t" }, "syntax", /^curve, column 7: expected a number/],
  [{ curve: "s^2 - (t" }, "syntax", /column 7: .*never closed/],
  [{ curve: "" }, "syntax", /empty/],
  [{ curve: "t - t" }, "invalid-job", /everywhere/],
  [{ map: ["t", "1/(t - t)"] }, "zero-denominator", /column 4: .*denominator/],
  [{ map: ["t", "1/(1/0)"] }, "zero-denominator", /denominator/],
  [{ map: ["t", "0^-1"] }, "zero-denominator", /denominator/],
  [{ map: ["t", "2^t"] }, "unsupported", /not algebraic/],
  [{ map: ["sqrt(t^2 + 2)", "sqrt(t^2 + 1)"] }, "unsupported", /second square root/],
  [{ map: ["t", "t*sqrt(-1)"] }, "unsupported", /not real/],
  [{ map: ["sqrt(t)", "±sqrt(t)"] }, "ambiguous", /before every square root/],
  [{ map: ["±t", "t^2"] }, "ambiguous", /before every square root/],
  [{ ...line, bezier: [[0, 0]] }, "invalid-job", /not both/],
  [{ ...line, side: "up" }, "invalid-job", /^side: expected "left", "right" or "both"/],
  [{ kind: "offset", bezier: [[0, 0]], distance: 1 }, "invalid-job", /^bezier: .*at least two control points/],
  [{ kind: "offset", bezier: [[0, 0], corner], distance: 1 }, "invalid-job", /^bezier\[1\]: .*two numbers/],
  [{ kind: "section", patch: [Array(2).fill(corner), Array(3).fill(corner)], with: "z" }, "invalid-job", /^patch\[1\]/],
  [{ kind: "contour", spine: ["t", 0, 0], radius: 1, direction: corner }, "invalid-job", /^direction: /],
])("refuses %j", (job, code, message) => {
  const error = refusalOf(() => readJob(job));
  expect([error.code, error.message]).toEqual([code, expect.stringMatching(message)]);
});
