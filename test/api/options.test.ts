import { afterEach, expect, test, vi } from "vitest";
import { implicitEquation, parseJob, topology } from "../../src/index.js";
import { summarize } from "../../src/output/summary.js";
import { render } from "../../src/render.js";

const job = { map: ["t^2", "t^3 - t"] };
afterEach(() => vi.restoreAllMocks());

test("a result names each unknown option and the nearest known one", () => {
  const view = { min: [0, 0], max: [1, 1], mxa: [2, 2] };
  const { warnings, ...result } = topology(job, { tolerence: 0.1, view });
  expect(warnings).toEqual([
    'the unknown option "tolerence" is ignored; the nearest is "tolerance"',
    'the unknown option "view.mxa" is ignored; the nearest is "view.max"',
  ]);
  expect(result).toEqual(topology(job, { view: { min: view.min, max: view.max } }));
  expect(summarize({ ...result, warnings }, [])).toContain(`Warning: ${warnings[0]}`);
  expect(implicitEquation(job, { timeOut: 1 }).warnings).toEqual([expect.stringContaining('nearest is "timeout"')]);
});

test("a function that returns a text or a job warns on the console", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  expect(render(job, "svg", { caption: false })).toBe(render(job, "svg", { schematic: false, exact: true }));
  expect(parseJob("y = x", { limit: {} })).toEqual(parseJob("y = x"));
  expect(warn.mock.calls.flat()).toEqual([expect.stringContaining('"caption"'), expect.stringContaining('"limits"')]);
});

test("known options, and those left undefined, give no warning", () => {
  expect(topology(job, { exact: true, timeout: 60, caption: undefined })).not.toHaveProperty("warnings");
});
