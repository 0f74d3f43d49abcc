// CGAL's times, where Debian's libcgal-dev, libgmp-dev, libmpfr-dev and libmpfi-dev are installed.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { implicitEquation } from "../dist/index.js";

const folder = fileURLToPath(new URL("../node_modules/.cache/", import.meta.url));
const program = `${folder}hypertopo-cgal`;

export function hasCgal() {
  if (existsSync(program)) return true;
  if (!existsSync("/usr/include/CGAL")) return false;
  console.error("Compiling the CGAL driver, once…");
  mkdirSync(folder, { recursive: true });
  const source = fileURLToPath(new URL("cgal.cpp", import.meta.url));
  const flags = ["-O3", "-DNDEBUG", "-std=c++17", source, "-o", program, "-lmpfi", "-lmpfr", "-lgmp"];
  return spawnSync("g++", flags, { stdio: "inherit" }).status === 0;
}

/** The median milliseconds for the equation of a job's curve, or of its shadow in x and y. Finding the equation is free. */
export function cgalTime(job) {
  const { terms } = implicitEquation({ ...job, map: job.map.slice(0, 2) });
  const input = terms.map(({ x, y, coefficient }) => `${x} ${y} ${coefficient}`).join("\n");
  const times = [];
  for (const start = performance.now(); performance.now() - start < 500; ) {
    times.push(Number.parseFloat(execFileSync(program, { input, encoding: "utf8" })));
  }
  return times.sort((a, b) => a - b)[times.length >> 1];
}
