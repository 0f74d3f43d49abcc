import { expect, test } from "vitest";
import { parseJob } from "../../src/index.js";
import { readJob } from "../../src/kinds/read-job.js";
import { withDeadline } from "../../src/support/deadline.js";
import { refusalOf } from "./support.js";

const nested = (levels) => `${"(".repeat(levels)}t${")".repeat(levels)}`;
const series = (count, item, separator) => Array.from({ length: count }, (_, i) => item(i)).join(separator);

test.each([
  ["a huge power", "(t+1)^1000000", "degree"],
  ["a tower", "9^9^9^9", "digits"],
  ["a huge exponent of ten", "1e999999999", "digits"],
  ["a tiny number", "1e-999999999", "digits"],
  ["nested brackets", nested(100_000), "nesting"],
  ["a run of signs", `${"- ".repeat(1000)}t`, "nesting"],
  ["many factors", series(5000, (i) => `(t-${i})`, "*"), "degree"],
  ["many denominators", series(300, (i) => `1/(t-${i})`, "+"), "degree"],
  ["a long literal", "9".repeat(10_001), "digits"],
  ["growing coefficients", "1 + (1e5000*t + 1)^3", "digits"],
  ["many large fractions", series(1000, () => "7^9999/3^9999", "+"), "work"],
  ["many terms", "t+".repeat(400_000), "work"],
  ["a long text", "t+".repeat(600_000), "length"],
])("refuses %s, as text and in a job", (_, formula, limit) => {
  for (const read of [() => parseJob(formula), () => readJob({ map: ["t", formula] })]) {
    const { code, message } = refusalOf(read);
    expect([code, message]).toEqual(["limit", expect.stringContaining(`"${limit}"`)]);
  }
});

test.each([
  ["doubling definitions", `a0 = x; ${series(99, (i) => `a${i + 1} = a${i} + a${i}`, ";")}; y = a99`, "work"],
  ["endless calls", "f(x) = g(x); g(x) = f(x); y = f(x)", "nesting"],
  ["nested JSON", `{"map": ${"[".repeat(100_000)}`, "nesting"],
  ["many control points", JSON.stringify({ kind: "offset", distance: 1, bezier: Array(258).fill([0, 1]) }), "degree"],
])("refuses %s", (_, text, limit) => expect(refusalOf(() => parseJob(text)).message).toContain(`"${limit}"`));

test.each([
  ["degree", "t^256", "t^257", 257],
  ["digits", "10^9999", "10^10000", 10_001],
  ["nesting", nested(256), nested(257), 257],
])("the limit on %s is exact, and can be raised", (limit, within, beyond, raised) => {
  expect(readJob({ map: ["t", within] }).problem.map).toHaveLength(2);
  expect(refusalOf(() => readJob({ map: ["t", beyond] })).code).toBe("limit");
  expect(parseJob(`x = t, y = ${beyond}`, { limits: { [limit]: raised } }).map).toHaveLength(2);
});

test("a limit raised past the stack still gives a refusal", () => {
  const limits = { nesting: Number.POSITIVE_INFINITY, work: Number.POSITIVE_INFINITY };
  expect(refusalOf(() => readJob({ map: ["t", nested(100_000)] }, limits)).code).toBe("limit");
});

test("limits are checked themselves", () => {
  expect(refusalOf(() => readJob({ curve: "s" }, { degre: 5 })).message).toMatch(/nearest is "degree"/);
  expect(refusalOf(() => readJob({ curve: "s" }, { digits: Number.NaN })).message).toMatch(/^limits.digits/);
});

test("the deadline ends an expansion that the limits allow", () => {
  const job = { kind: "implicit", equation: "(x + y + 1)^250 = 1" };
  expect(refusalOf(() => withDeadline(0, () => readJob(job, { work: 1e12 }))).code).toBe("timeout");
});
