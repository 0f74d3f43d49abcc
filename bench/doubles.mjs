// Prints the times for doubles beside those for whole numbers, and for single hard jobs. SEED=n picks other jobs.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { topology } from "../dist/index.js";
import { dense, paper } from "./families.mjs";
import { GROUPS } from "./rounded.mjs";
import { measure, median, shown } from "./timing.mjs";

const JOBS_PER_FAMILY = 15;

function familiesTable() {
  console.log("| Family | Median, ms | Slowest, ms | Peak MB |\n|---|---:|---:|---:|");
  for (const [group, families] of Object.entries(GROUPS)) {
    for (const [name, make] of Object.entries(families)) {
      const { times, megabytes } = measure(Array.from({ length: JOBS_PER_FAMILY }, make), { time: 20 });
      console.log(
        `| ${group}, ${name} | ${shown(median(times))} | ${shown(Math.max(...times))} | ${shown(megabytes)} |`,
      );
    }
  }
}

const far = (text) => text.replaceAll("u", "(t - 1e20)");
const CIRCLE = { kind: "implicit", equation: "x^2 + y^2 = 1" };
const SINGLE_JOBS = {
  "picture of a map with almost a base point": [
    { curve: "s^2 = t + 1e-60", map: ["-2*s/(s + t^2)", "(t + 2*t^4)/(s + t^2)"] },
    { format: "svg" },
  ],
  "bisector whose base is traced twice": [
    { kind: "bisector", base: ["-t^2/(t^2 - 2)", "t^2 + 1"], with: "(x - 1)^2 + (y + 1)^2 = 1" },
  ],
  "space curve whose parameter is near 1e20": [
    {
      curve: far("s^2 + 2*(u^2 + 1)*(u^2 - 2)*(u + 2)"),
      map: ["s*(u - 2)", "-2*u^4 + 2*s*u + 2*s*u^2", "(2 - 2*u^3)/(s + 1)"].map(far),
    },
  ],
  "isolated points of a dense map of degree 16": [dense(16, 2, 1), { options: { isolated: true } }],
  "unit circle within 1e-7": [CIRCLE, { options: { tolerance: 1e-7 } }],
};

function singleJobsTable() {
  console.log("\n| Job | ms | Peak MB |\n|---|---:|---:|");
  for (const [name, [job, how]] of Object.entries(SINGLE_JOBS)) {
    const { times, megabytes } = measure([job], how);
    console.log(`| ${name} | ${shown(times[0])} | ${shown(megabytes)} |`);
  }
  const points = topology(CIRCLE, { tolerance: 1e-7 }).edges.flatMap(({ via }) => via).length;
  console.log(`\nThat circle has ${shown(points)} points.`);
}

function firstCall() {
  const script = `
    const start = performance.now();
    const { topology } = await import(process.argv[1]);
    const loaded = performance.now();
    topology(JSON.parse(process.argv[2]));
    console.log(JSON.stringify([loaded - start, performance.now() - loaded]));`;
  const library = fileURLToPath(new URL("../dist/index.js", import.meta.url));
  const command = ["--input-type=module", "-e", script, library, JSON.stringify(paper[3])];
  const runs = Array.from({ length: 15 }, () => JSON.parse(execFileSync(process.execPath, command)));
  const [load, call] = [0, 1].map((k) => shown(median(runs.map((run) => run[k]))));
  console.log(`In a fresh process the import takes ${load} ms, and the first call on the worked example ${call} ms.`);
}

for (const table of [familiesTable, singleJobsTable, firstCall]) table();
