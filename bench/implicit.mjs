// Times curves of any degree against their targets, each row in a process of its own.
// Usage, after a build: node bench/implicit.mjs
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { seededRandom } from "./source.mjs";
import { measure, median } from "./timing.mjs";

const MOST_MEGABYTES = 256;
const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

const random = seededRandom(20);
const whole = () => random(199) - 99;
/** From −1 to 1, with all its digits. */
const double = () => (random(2 ** 26) + random(2 ** 26) / 2 ** 26) / 2 ** 25 - 1;
const vector = (size) => [size * double(), size * double(), size * double()];
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

function dense(degree, coefficient) {
  const terms = times(degree + 1, (i) => times(degree + 1 - i, (j) => `(${coefficient()})*x^${i}*y^${j}`));
  return { kind: "implicit", equation: terms.flat().join(" + ") };
}

function lines(count) {
  return {
    kind: "implicit",
    equation: times(count, () => `((${whole()})*x + (${whole()})*y + (${whole()}))`).join("*"),
  };
}

/** A torus in any position, and a drill through the middle of its tube. */
function drilledTorus() {
  const [center, axis, across] = [vector(10), vector(1), vector(1)];
  const radial = times(3, (k) => axis[(k + 1) % 3] * across[(k + 2) % 3] - axis[(k + 2) % 3] * across[(k + 1) % 3]);
  const major = 5 + double();
  const point = center.map((entry, k) => entry + (major * radial[k]) / Math.hypot(...radial));
  const torus = { center, axis, major, minor: 2 + double() / 4 };
  return {
    kind: "intersection",
    surfaces: [{ torus }, { cylinder: { point, axis: vector(1), radius: 1 + double() / 2 } }],
  };
}

const teapots = readFileSync(path("../test/fixtures/surfaces.jsonl"), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line).job)
  .filter(({ patches }) => patches);
const inDoubles = () => ({
  ...teapots[0],
  with: { plane: { point: [double(), double(), 1.5 + double()], normal: vector(1) } },
});

const ROWS = [
  ["A dense curve of degree 20, in whole numbers", 100, times(5, () => dense(20, whole))],
  ["A dense curve of degree 20, in doubles", 100, times(5, () => dense(20, double))],
  ["A plane section of the teapot", 50, teapots],
  ["The same by a plane in doubles", 50, times(5, inDoubles)],
  ["A torus and a drill, in doubles", 50, times(7, drilledTorus)],
  ["A product of 40 lines", 1000, times(2, () => lines(40))],
];

console.log("| Job | Jobs | Median, ms | Slowest, ms | Target, ms | Peak MB |\n|---|---:|---:|---:|---:|---:|");
for (const [name, target, jobs] of ROWS) {
  const measured = measure(jobs);
  const sorted = measured.times.sort((a, b) => a - b);
  const figures = [jobs.length, median(sorted), sorted.at(-1), target, measured.megabytes];
  console.log(`| ${name} | ${figures.map(Math.round).join(" | ")} |`);
  if (sorted.at(-1) > target || measured.megabytes > MOST_MEGABYTES) process.exitCode = 1;
}
if (process.exitCode === 1) console.log("\nA target is missed.");
