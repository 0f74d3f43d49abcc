// Reads a list of jobs, and prints their median milliseconds and this process's peak memory. One process for each row.
import { readFileSync } from "node:fs";
import { Bench } from "tinybench";
import { topology } from "../dist/index.js";

const jobs = JSON.parse(readFileSync(0, "utf8"));
const bench = new Bench({
  time: 200,
  iterations: 3,
  warmupTime: 2000 / jobs.length,
  warmupIterations: 1,
  throws: true,
});
for (const [index, job] of jobs.entries()) bench.add(String(index), () => void topology(job));
const times = bench.runSync().map(({ result }) => result.latency.p50);
console.log(JSON.stringify({ times, megabytes: process.resourceUsage().maxRSS / 1024 }));
