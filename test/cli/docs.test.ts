import { spawnSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { topology } from "../../src/index.js";
import { CUBIC, folderWith, shell } from "./run.js";

const PAGES = ["README.md", ...readdirSync("docs").flatMap((name) => (name.endsWith(".md") ? [`docs/${name}`] : []))];

const BLOCKS = PAGES.flatMap((page) =>
  [...readFileSync(page, "utf8").matchAll(/^```(\w*)\n([\s\S]*?)^```/gm)].map(([, language, code], index) => ({
    name: `${page}, block ${index + 1}`,
    language,
    code,
  })),
);

const inLanguage = (wanted) => BLOCKS.filter(({ language }) => language === wanted);

/** A folder with the files that the examples name. */
function userFolder() {
  const folder = folderWith({ "job.json": '{ "map": ["t^2", "t^3 - t"] }', "jobs.jsonl": `${CUBIC}\n` });
  cpSync("examples", folder.path("examples"), { recursive: true });
  return folder;
}

describe("the examples in the docs", () => {
  it.each(inLanguage("js"))("$name runs, and prints what its comments say", ({ code }) => {
    // A comment on a line of its own shows the value of the call above it.
    const shown = code.replace(/^(\w+\(.*\));\n\/\/ (.*)$/gm, "(await import('node:assert')).deepEqual($1, $2);");
    const { stdout, stderr } = spawnSync(process.execPath, ["--input-type=module", "-e", shown], { encoding: "utf8" });
    const printed = [...code.matchAll(/^console\.log\(.*\); \/\/ (.*)$/gm)].map(([, line]) => line);
    expect(stderr).toBe("");
    expect(stdout.trim()).toBe(printed.join("\n"));
  });

  it.each(inLanguage("console"))("$name shows what its command prints", ({ code }) => {
    const [command, ...output] = code.split("\n");
    expect(shell(`${command.slice("$ ".length)} 2>&1`).stdout).toBe(output.join("\n"));
  });

  // The recipe for GNU parallel and those for npm have tests of their own.
  it.each(inLanguage("sh").filter(({ code }) => /^(hypertopo|echo) /.test(code)))("$name succeeds", ({ code }) => {
    expect(shell(`set -e\n${code}`, { cwd: userFolder().cwd })).toMatchObject({ status: 0 });
  });

  it.each(inLanguage("json").filter(({ code }) => !code.includes('"format"')))("$name is a job", ({ code }) => {
    expect(topology(JSON.parse(code)).summary.components).toBeGreaterThan(0);
  });
});
