// Times `hypertopo batch` on random curves of genus 2, and checks that it scales with the input and the threads.
// Usage, after a build: node bench/batch.mjs [SMALL_COUNT]   (10,000 by default; the large run has ten times as many)
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = new URL("..", import.meta.url);
const command = fileURLToPath(
  new URL(JSON.parse(readFileSync(new URL("package.json", root), "utf8")).bin.hypertopo, root),
);
const small = Number(process.argv[2] ?? 10_000);

/** Makes the command report its own peak resident memory, in KiB, on descriptor 3. */
const REPORT_MEMORY = `
  if (require("node:worker_threads").isMainThread) {
    process.on("exit", () => require("node:fs").writeSync(3, String(process.resourceUsage().maxRSS)));
  }`;

/** The minimal standard generator, seeded, so that every run sees the same curves. */
let state = 2024;
function randomInteger(bound) {
  state = (state * 48_271) % 2_147_483_647;
  return (state % (2 * bound + 1)) - bound;
}

/** s² = p(t) with p of degree 5 or 6. Nearly every such p is square-free, and then the genus is 2. */
function randomCurve(index) {
  const degree = 5 + (index % 2);
  const coefficient = (power) => randomInteger(100) || (power === degree ? 1 : 0);
  const terms = Array.from({ length: degree + 1 }, (_, power) => `${coefficient(power)}*t^${power}`);
  return JSON.stringify({ curve: `s^2 = ${terms.reverse().join(" + ").replaceAll("+ -", "- ")}` });
}

function measure(folder, curves, threads) {
  writeFileSync(join(folder, "jobs.jsonl"), `${curves.join("\n")}\n`);
  const args = ["--require", "./memory.cjs", command, "batch", "jobs.jsonl", "-o", "out.jsonl", "--jobs", `${threads}`];
  const start = performance.now();
  const run = spawnSync(process.execPath, args, { cwd: folder, stdio: ["ignore", "ignore", "inherit", "pipe"] });
  const seconds = (performance.now() - start) / 1000;
  if (run.status !== 0) throw new Error(`the batch ended with ${run.status ?? run.signal}`);
  const megabytes = Number(run.output[3]) / 1024;
  const rate = Math.round(curves.length / seconds);
  console.log(`| ${curves.length} | ${threads} | ${seconds.toFixed(1)} | ${rate} | ${Math.round(megabytes)} |`);
  return { seconds, megabytes };
}

function judge(what, ratio, isMet, target) {
  console.log(`${what}: ${ratio.toFixed(2)}× (target: ${target})${isMet(ratio) ? "" : " MISSED"}`);
  if (!isMet(ratio)) process.exitCode = 1;
}

const folder = mkdtempSync(join(tmpdir(), "hypertopo-bench-"));
try {
  writeFileSync(join(folder, "memory.cjs"), REPORT_MEMORY);
  const curves = Array.from({ length: 10 * small }, (_, index) => randomCurve(index));
  console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}\n`);
  console.log("| Curves | Threads | Seconds | Curves a second | Peak MB |\n|---:|---:|---:|---:|---:|");
  const few = measure(folder, curves.slice(0, small), 2);
  const many = measure(folder, curves, 2);
  const alone = measure(folder, curves, 1);
  console.log();
  judge("time for ten times the input", many.seconds / few.seconds, (ratio) => ratio <= 12, "at most 12");
  judge("memory for ten times the input", many.megabytes / few.megabytes, (ratio) => ratio <= 1.15, "at most 1.15");
  judge("speed of two threads over one", alone.seconds / many.seconds, (ratio) => ratio >= 1.6, "at least 1.6");
} finally {
  rmSync(folder, { recursive: true, force: true });
}
