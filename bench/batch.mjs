// Times `hypertopo batch` on random curves of genus 2, and checks that it scales with the input and the threads.
// Usage, after a build: node bench/batch.mjs [--maps] [COUNT]   (10,000 by default; the large run has ten times as many)

import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { seededRandom } from "./source.mjs";
import { median } from "./timing.mjs";

const root = new URL("..", import.meta.url);
const command = fileURLToPath(
  new URL(JSON.parse(readFileSync(new URL("package.json", root), "utf8")).bin.hypertopo, root),
);
const { values, positionals } = parseArgs({ allowPositionals: true, options: { maps: { type: "boolean" } } });
const small = Number(positionals[0] ?? 10_000);
const ROUNDS = 5;

/** Makes the command report its own peak resident memory, in KiB, on descriptor 3. */
const REPORT_MEMORY = `
  if (require("node:worker_threads").isMainThread) {
    process.on("exit", () => require("node:fs").writeSync(3, String(process.resourceUsage().maxRSS)));
  }`;

const below = seededRandom(2024);
const randomInteger = (bound) => below(2 * bound + 1) - bound;

/** s² = p(t) with p of degree 5 or 6. Nearly every such p is square-free, and then the genus is 2. */
function randomCurve(index) {
  const degree = 5 + (index % 2);
  const coefficient = (power) => randomInteger(100) || (power === degree ? 1 : 0);
  const terms = Array.from({ length: degree + 1 }, (_, power) => `${coefficient(power)}*t^${power}`);
  return JSON.stringify({ curve: `s^2 = ${terms.reverse().join(" + ").replaceAll("+ -", "- ")}` });
}

/** The same curve under a random map of degree 2, so that it has crossings to find. */
function withRandomMap(line) {
  const polynomial = (degree) =>
    Array.from({ length: degree + 1 }, (_, i) => `(${randomInteger(9) || 1})*t^${i}`).join(" + ");
  const coordinate = () => `${polynomial(2)} + (${polynomial(1)})*s`;
  return JSON.stringify({ ...JSON.parse(line), map: [coordinate(), coordinate()] });
}

function measure(folder, { curves, threads }) {
  writeFileSync(join(folder, "jobs.jsonl"), `${curves.join("\n")}\n`);
  const args = ["--require", "./memory.cjs", command, "batch", "jobs.jsonl", "-o", "out.jsonl", "--jobs", `${threads}`];
  const start = performance.now();
  const run = spawnSync(process.execPath, args, { cwd: folder, stdio: ["ignore", "ignore", "inherit", "pipe"] });
  if (run.status !== 0) throw new Error(`the batch ended with ${run.status ?? run.signal}`);
  return { seconds: (performance.now() - start) / 1000, megabytes: Number(run.output[3]) / 1024 };
}

/** The median of each run's rounds. They take turns, so that a slow spell of the machine is no one's alone. */
function measureAll(folder, runs) {
  const rounds = Array.from({ length: ROUNDS }, () => runs.map((run) => measure(folder, run)));
  console.log("| Curves | Threads | Seconds | Curves a second | Peak MB |\n|---:|---:|---:|---:|---:|");
  return runs.map(({ curves, threads }, index) => {
    const seconds = median(rounds.map((round) => round[index].seconds));
    const megabytes = Math.max(...rounds.map((round) => round[index].megabytes));
    const rate = Math.round(curves.length / seconds);
    console.log(`| ${curves.length} | ${threads} | ${seconds.toFixed(1)} | ${rate} | ${Math.round(megabytes)} |`);
    return { seconds, megabytes };
  });
}

function judge(what, ratio, isMet, target) {
  console.log(`${what}: ${ratio.toFixed(2)}× (target: ${target})${isMet(ratio) ? "" : " MISSED"}`);
  if (!isMet(ratio)) process.exitCode = 1;
}

const folder = mkdtempSync(join(tmpdir(), "hypertopo-bench-"));
try {
  writeFileSync(join(folder, "memory.cjs"), REPORT_MEMORY);
  const plain = Array.from({ length: 10 * small }, (_, index) => randomCurve(index));
  const curves = values.maps ? plain.map(withRandomMap) : plain;
  console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}\n`);
  const [few, many, alone] = measureAll(folder, [
    { curves: curves.slice(0, small), threads: 2 },
    { curves, threads: 2 },
    { curves, threads: 1 },
  ]);
  console.log();
  judge("time for ten times the input", many.seconds / few.seconds, (ratio) => ratio <= 12, "at most 12");
  // V8 doubles the main thread's nursery twice in a long run, whatever the input. That adds up to 32 MB.
  const allowed = 1 + 32 / few.megabytes;
  judge(
    "memory for ten times the input",
    many.megabytes / few.megabytes,
    (ratio) => ratio <= allowed,
    `at most ${allowed.toFixed(2)}`,
  );
  judge("speed of two threads over one", alone.seconds / many.seconds, (ratio) => ratio >= 1.6, "at least 1.6");
} finally {
  rmSync(folder, { recursive: true, force: true });
}
