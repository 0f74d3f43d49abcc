import { Session } from "node:inspector";
import { describe, expect, it } from "vitest";
import { firstStateOf } from "../../src/api/analysed-curve.js";
import { analysisOfJob } from "../../src/api/drawer.js";
import { Interval } from "../../src/arithmetic/interval.js";
import { analyse } from "../../src/geometry.js";
import { topology } from "../../src/index.js";
import { render } from "../../src/render.js";
import { casesOf } from "../support/cases.js";
import { implicit, NODES, OFFSET, OUTLINE, PIPES, QUARTIC, QUARTIC_PAIR, VIVIANI } from "./jobs.js";

const PLACES = [0, 1e-9, 0.013, 0.5, 0.77, 1 - 1e-6, 1];
const JOBS = [
  NODES,
  QUARTIC,
  OFFSET,
  { ...OFFSET, trim: true },
  OUTLINE,
  VIVIANI,
  PIPES,
  QUARTIC_PAIR,
  implicit("(x^2 + y^2 - 1)^3 = x^2*y^3"),
  implicit("abs(x) + abs(y) = 5"),
  { map: ["sin(3*t)", "sin(4*t)"] },
  { kind: "path", d: ["M0 0C4 9 12 9 16 0Z", "M1.1 3A7 4 20 0 0 15 4.3C9 9 5 -1 1.1 3Z"], operation: "xor" },
];

function measurementsOf(curve) {
  const edge = curve.edge(1);
  const atPlaces = PLACES.map((u) => [edge.point(u), edge.tangent(u), edge.curvature(u), edge.parameters(u)]);
  return [edge.length(), edge.nearest(curve.result.bounds.min), atPlaces];
}

describe.each(JOBS)("what was asked before of %j", (job) => {
  const used = analyse(job, { digits: 30 });
  const plain = analyse(job);

  it("changes no drawing and no picture", () => {
    plain.draw({ tolerance: 1e-3, fit: "cubic" });
    measurementsOf(plain);
    plain.render("csv");
    expect(plain.draw({ tolerance: 0.01 })).toEqual(topology(job, { tolerance: 0.01 }));
    expect(plain.render("svg")).toBe(render(job, "svg"));
    expect(plain.draw()).toEqual(plain.result);
    expect(used.draw().summary).toEqual(plain.result.summary);
  });

  it("changes no measurement", () => {
    const other = analyse(job);
    for (const index of other.result.edges.keys()) other.edge(index).curvature(index % 2);
    other.edge(1).point(0.9);
    other.draw({ tolerance: 1e-3 });
    expect(measurementsOf(other)).toEqual(measurementsOf(analyse(job)));
  });
});

it("does not follow later changes to the job or to a result", () => {
  const job = structuredClone(OFFSET);
  const curve = analyse(job);
  job.bezier[0][0] = -5;
  for (const { vertices, parts } of [curve.result, curve.draw()]) {
    parts.length = 0;
    for (const { tags, parameters } of vertices) [tags.length, parameters.length] = [0, 0];
  }
  expect(curve.render("svg")).toBe(render(OFFSET, "svg"));
  expect(curve.draw().parts).toEqual(topology(OFFSET).parts);
});

it("is as it was after a question that ran out of time", () => {
  const curve = analyse(QUARTIC, { timeout: 1 });
  const before = curve.draw({ tolerance: 0.1 });
  expect(() => curve.draw({ tolerance: 1e-13 })).toThrow();
  expect(curve.draw({ tolerance: 0.1 })).toEqual(before);
});

describe("the closures of an analysis", () => {
  const session = new Session();
  session.connect();
  function post(method, parameters) {
    const answers = [];
    session.post(method, parameters, (_, result) => answers.push(result));
    return answers[0];
  }

  /** The variables of the functions around it that a function names. The last two scopes are its module and the global. */
  function capturedBy(closure) {
    const probe = { closure, scopes: [] };
    globalThis.probe = probe;
    const { objectId } = post("Runtime.evaluate", { expression: "probe.closure" }).result;
    const { internalProperties } = post("Runtime.getProperties", { objectId, ownProperties: true });
    const scopes = internalProperties.find(({ name }) => name === "[[Scopes]]").value.objectId;
    post("Runtime.callFunctionOn", { objectId: scopes, functionDeclaration: "function () { probe.scopes = this; }" });
    const isModule = ({ object }) => Object.keys(object).some((name) => name.startsWith("__vi"));
    const all = Array.from(probe.scopes);
    const own = all.slice(0, all.findIndex(isModule));
    const words = new Set(String(closure).match(/(?<![.\w])\w+/g));
    return own
      .flatMap(({ object }) => Object.entries(object))
      .flatMap(([name, value]) => (words.has(name) ? [value] : []));
  }

  const isObject = (value) => Object(value) === value && !(value instanceof Interval) && !ArrayBuffer.isView(value);
  const isRefined = (value) =>
    typeof value.enclose === "function" && !["Object", "Evaluator", "Enclosure"].includes(value.constructor.name);
  const contentsOf = (value) =>
    value instanceof Map || value instanceof Set ? [...value].flat() : Object.values(value);

  /** The inspector does not show what `this` is in an arrow function. */
  const hidesThis = (value) => typeof value === "function" && /=>.*\bthis\b/.test(String(value)) && !value.captured;

  /** The closures that lead to something which is refined in place, and which a snapshot does not see. */
  function hiders(job) {
    const analysis = analysisOfJob(job, { isolated: true });
    const seen = new Set(firstStateOf(analysis).targets);
    // The model's runs have been made, and are not asked for again.
    const closures = [...seen].filter((one) => typeof one === "function" && one !== analysis.model.runs);
    return [...new Map(closures.map((one) => [String(one), one]))].flatMap(([source, closure]) => {
      const hidden = new Set([closure]);
      for (const value of hidden) {
        const inner = typeof value === "function" ? [...capturedBy(value), value.captured] : contentsOf(value);
        for (const one of inner) if (isObject(one) && !seen.has(one)) hidden.add(one);
      }
      const found = [...hidden].find((value) => isRefined(value) || hidesThis(value));
      return found === undefined ? [] : [`${source} hides a ${found.constructor.name}`];
    });
  }

  const some = (set) => casesOf(set).filter((_, index) => index % 8 === 0);
  const cases = ["isolated", "modelling", "implicit", "singularities", "paths", "surfaces"].flatMap(some);

  it("hide nothing that is refined from its snapshot", () => {
    expect([...new Set([...JOBS, ...cases.map(({ job }) => job)].flatMap(hiders))]).toEqual([]);
  }, 120_000);
});
