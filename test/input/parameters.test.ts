import { expect, test } from "vitest";
import { parseJob, topology } from "../../src/index.js";
import { expanded, refusalOf } from "./support.js";

test("a job's parameters stand for their values, also inside a word and in each other", () => {
  const job = { kind: "implicit", equation: "y^2 = x^3 + ax + b", parameters: { a: -1, b: "a^2/2" } };
  expect(expanded(job)).toEqual(expanded({ kind: "implicit", equation: "y^2 = x^3 - x + 1/2" }));
  const offset = { kind: "offset", base: ["t", "t^2"] };
  expect(topology({ ...offset, distance: "d", parameters: { d: 1 } })).toEqual(topology({ ...offset, distance: 1 }));
});

test("given parameters replace those of a text or a job", () => {
  const parameters = { a: "1/3" };
  const wanted = expanded({ kind: "implicit", equation: "y = x^2/3" });
  for (const text of [
    "y = a x^2",
    "a = 5; y = ax^2",
    '{"kind": "implicit", "equation": "y = a*x^2", "parameters": {"a": 5}}',
  ]) {
    expect(expanded(parseJob(text, { parameters }))).toEqual(wanted);
  }
  expect(parseJob("a = x*y", { parameters })).toEqual({ kind: "implicit", equation: "1/3 = x*y" });
});

test.each([
  [{ A: 2 }, /"A" is given but never used/],
  [{ x: 2 }, /cannot name a parameter/],
  [{ sin: 2 }, /cannot name a parameter/],
  [{ a: "x" }, /parameters.a, column 1: unknown name "x"/],
  [{ a: [1] }, /expected a number/],
])("the parameters %j are refused", (parameters, message) => {
  expect(refusalOf(() => parseJob("a = 1; y = a x", { parameters })).message).toMatch(message);
});
