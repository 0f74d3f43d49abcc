// Reads a list of jobs, and prints their median milliseconds and this process's peak memory. One process for each row.
import { readFileSync } from "node:fs";
import { Bench } from "tinybench";
import { topology } from "../dist/index.js";
import { render } from "../dist/render.js";

const jobs = JSON.parse(readFileSync(0, "utf8"));
const { options, format, time = 200 } = JSON.parse(process.argv[2] ?? "{}");
const run = (job) => (format === undefined ? topology(job, options) : render(job, format, options));
const bench = new Bench({
  time,
  iterations: 3,
  warmupTime: 2000 / jobs.length,
  warmupIterations: 1,
  throws: true,
});
for (const [index, job] of jobs.entries()) bench.add(String(index), () => void run(job));
const times = bench.runSync().map(({ result }) => result.latency.p50);
console.log(JSON.stringify({ times, megabytes: process.resourceUsage().maxRSS / 1024 }));
