import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test, vi } from "vitest";
import { findBrowser } from "./chromium.mjs";

const folder = mkdtempSync(join(tmpdir(), "hypertopo-finder-"));
const missing = join(folder, "missing");
afterAll(() => rmSync(folder, { recursive: true }));

function program(name: string) {
  writeFileSync(join(folder, name), "", { mode: 0o755 });
  return join(folder, name);
}

test("the setting comes first, then PATH, then the usual places, and only then is one installed", () => {
  const [chosen, onPath, usual, installed] = ["mine", "google-chrome", "usual", "installed"].map(program);
  const install = vi.fn(() => installed);
  const places = [missing, usual];
  expect(findBrowser({ env: { HYPERTOPO_BROWSER: chosen, PATH: folder }, places, install })).toBe(chosen);
  expect(findBrowser({ env: { PATH: folder }, places, install })).toBe(onPath);
  expect(findBrowser({ env: {}, places, install })).toBe(usual);
  expect(install).not.toHaveBeenCalled();
  expect(findBrowser({ env: {}, places: [], install })).toBe(installed);
});

test("a wrong setting or a failed installation is an error that says what to do", () => {
  expect(() => findBrowser({ env: { HYPERTOPO_BROWSER: folder } })).toThrow(/HYPERTOPO_BROWSER is .* not a program/);
  expect(() => findBrowser({ env: {}, places: [], install: () => missing })).toThrow(/apt-get install chromium/);
});
