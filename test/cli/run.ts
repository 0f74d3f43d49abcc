import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { onTestFinished } from "vitest";

export const MANIFEST = JSON.parse(readFileSync("package.json", "utf8"));
export const COMMAND = resolve(MANIFEST.bin.hypertopo);
export const WORKED_EXAMPLE = resolve("examples/plane-4.json");

/** Two components, two ends. */
export const CUBIC = "y^2 = x^3 - x";

/** Runs the built command to its end. */
export function hypertopo(args, options = {}) {
  return spawnSync(process.execPath, [COMMAND, ...args], { encoding: "utf8", maxBuffer: 1 << 28, ...options });
}

/** Runs a line of shell in which `hypertopo` is the built command. */
export function shell(line, options = {}) {
  const script = `hypertopo() { "$NODE" "$COMMAND" "$@"; }; ${line}`;
  const env = { ...process.env, NODE: process.execPath, COMMAND, SHELL: "/bin/sh" };
  return spawnSync("bash", ["-o", "pipefail", "-c", script], { encoding: "utf8", env, maxBuffer: 1 << 28, ...options });
}

/** Starts the built command, and makes sure that it does not outlive the test. */
export function start(args, options = {}) {
  const child = spawn(process.execPath, [COMMAND, ...args], options);
  onTestFinished(() => void child.kill("SIGKILL"));
  return child;
}

/** A new folder that holds `files` and is removed after the test. */
export function folderWith(files = {}) {
  const cwd = mkdtempSync(join(tmpdir(), "hypertopo-"));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  const path = (name) => join(cwd, name);
  for (const [name, content] of Object.entries(files)) writeFileSync(path(name), content);
  return {
    cwd,
    path,
    read: (name) => readFileSync(path(name), "utf8"),
    run: (args, options = {}) => hypertopo(args, { cwd, ...options }),
  };
}

export const firstLine = (text) => text.split("\n")[0];

export function jsonLines(text) {
  return text
    .split("\n")
    .slice(0, -1)
    .map((line) => JSON.parse(line));
}

/** A job within the limits that no machine finishes soon: a Chebyshev curve with 31,125 crossings. */
export function slowJob() {
  const chebyshev = [[1n], [0n, 1n]];
  for (let n = 2; n <= 251; n++) {
    chebyshev.push([0n, ...chebyshev[n - 1]].map((c, k) => 2n * c - (chebyshev[n - 2][k] ?? 0n)));
  }
  const formula = (n) => chebyshev[n].map((c, k) => `(${c})*t^${k}`).join("+");
  return JSON.stringify({ name: "slow", map: [formula(250), formula(251)] });
}
