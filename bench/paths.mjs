// The targets for paths: `npm run bench:paths`. Give it any of size, text, near and icons to run only those.
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { outline } from "../dist/path.js";
import { importSource } from "./source.mjs";

const require = createRequire(import.meta.url);
const MATERIAL = Object.entries(require("@mdi/js")).filter(([, d]) => typeof d === "string");
const { transformed } = await importSource("cli/paths/transform.ts");
const { readPathData } = await importSource("kinds/path/path-data.ts");
const { pathOfShape } = await importSource("input/svg/geometry.ts");
const TOLERANCE = 0.005;

function check(isMet, text) {
  console.log(`${isMet ? "ok    " : "MISSED"} ${text}`);
  if (!isMet) process.exitCode = 1;
}

function timed(job) {
  const start = performance.now();
  const { faithful } = outline(job, { tolerance: TOLERANCE, timeout: 60 });
  if (!faithful) throw new Error("not faithful");
  return performance.now() - start;
}

/** Runs named jobs, and reports their failures and times. */
function runAll(title, jobs) {
  const times = [];
  const failures = [];
  for (const [name, job] of jobs) {
    try {
      times.push([timed(job), name]);
    } catch (error) {
      failures.push(`${name}: ${error.message}`);
    }
  }
  times.sort((a, b) => a[0] - b[0]);
  const [slowest, name] = times.at(-1);
  const figures = `median ${times[times.length >> 1][0].toFixed(2)} ms, slowest ${slowest.toFixed(0)} ms (${name})`;
  check(failures.length === 0, `${title}: ${jobs.length} jobs, ${failures.length} failures, ${figures}`);
  for (const failure of failures) console.log(`         ${failure}`);
}

function size() {
  const entryPoints = [fileURLToPath(new URL("../dist/path.js", import.meta.url))];
  const [{ contents }] = buildSync({
    entryPoints,
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  }).outputFiles;
  console.log(
    `       hypertopo/path, bundled and minified: ${(gzipSync(contents).length / 1000).toFixed(0)} kB gzipped`,
  );
}

/** Letters in a row, so close that their offsets run into each other. */
function lineOf(segments) {
  const letters = MATERIAL.filter(([name]) => /^mdiAlpha[A-Z]$/.test(name)).map(([, d]) => readPathData(d, "d"));
  let d = "";
  for (let [place, count] = [0, 0]; count < segments; place++) {
    const letter = letters[(7 * place) % letters.length];
    count += letter.reduce((sum, subpath) => sum + subpath.segments.length, 0);
    d += transformed(letter, [1, 0, 0, 1, 7 * place, 0]);
  }
  return { d, offset: 0.6 };
}

/** In a process of its own, for the sake of the peak memory of one job. */
function measureText() {
  const medianOf = (job) => Array.from({ length: 7 }, () => timed(job)).sort((a, b) => a - b)[3];
  const [short, long] = [lineOf(1000), lineOf(10_000)];
  timed(long);
  const megabytes = process.resourceUsage().maxRSS / 1024;
  console.log(JSON.stringify({ short: medianOf(short), long: medianOf(long), megabytes }));
}

function text() {
  const { stdout } = spawnSync(process.execPath, [fileURLToPath(import.meta.url), "measureText"], { encoding: "utf8" });
  const { short, long, megabytes } = JSON.parse(stdout);
  const figures = `${short.toFixed(0)} ms for 1,000 segments, ${long.toFixed(0)} ms for 10,000, ${megabytes.toFixed(0)} MB`;
  check(long <= 15 * short && megabytes < 512, `a line of text: ${figures}`);
}

function near() {
  const jobs = MATERIAL.filter((_, i) => i % 50 === 0).map(([name, d], i) => {
    const step = 10 ** -(3 + (i % 13));
    const matrix = i % 2 === 0 ? [1, 0, 0, 1, step, step / 3] : [1, step, -step, 1, 0, 0];
    const operation = ["union", "intersection", "difference", "xor"][(i >> 1) % 4];
    return [`${name}, ${step.toExponential(0)}`, { d: [d, transformed(readPathData(d, "d"), matrix)], operation }];
  });
  runAll("an icon with a copy that is moved or turned by 1e-15 to 1e-3", jobs);
}

function icons() {
  const lucide = Object.entries(require("lucide-static/icon-nodes.json")).map(([name, nodes]) => [
    name,
    nodes.map(([element, attributes]) => pathOfShape(element, attributes, [24, 24])),
  ]);
  const jobsOf = (set, fields) => set.map(([name, d]) => [name, { d, ...fields }]);
  runAll("Material Design icons, offset 0.5", jobsOf(MATERIAL, { offset: 0.5 }));
  runAll("Material Design icons, stroke 1", jobsOf(MATERIAL, { stroke: 1 }));
  runAll("Lucide icons, stroke 2", jobsOf(lucide, { stroke: 2 }));
  runAll("Lucide icons, stroke 2 and then offset 0.5", jobsOf(lucide, { stroke: 2, offset: 0.5 }));
}

const SECTIONS = { size, text, near, icons, measureText };
for (const name of process.argv.length > 2 ? process.argv.slice(2) : ["size", "text", "near", "icons"])
  SECTIONS[name]();
