// Prints the tables of docs/performance.md. With --plot it also remakes docs/performance.svg.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { cgalTime, hasCgal } from "./cgal.mjs";
import { dense, fixture, lengthened, paper, stretched } from "./families.mjs";
import { plot } from "./plot.mjs";
import { measure, median, shown } from "./timing.mjs";

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const geometricMean = (numbers) => Math.exp(numbers.reduce((sum, n) => sum + Math.log(n), 0) / numbers.length);
const withCgal = hasCgal();

function heading(title, first) {
  console.log(`\n${title}\n\n| ${first} | hypertopo, ms | CGAL, ms | Ratio | Peak MB |\n|---|---:|---:|---:|---:|`);
}

function row(name, own, peer, megabytes) {
  console.log(
    `| ${name} | ${shown(own)} | ${shown(peer)} | ${shown(peer && peer / own)} | ${megabytes ? Math.round(megabytes) : ""} |`,
  );
}

function paperTable() {
  heading("The paper's curves", "Curve");
  const { times, megabytes } = measure(paper);
  const peers = withCgal ? paper.map(cgalTime) : undefined;
  for (const [i, { name }] of paper.entries()) row(name, times[i], peers?.[i]);
  row("geometric mean", geometricMean(times), peers && geometricMean(peers), megabytes);
}

const DEGREES = [8, 12, 16, 24, 32, 48];
const SEEDS = [1, 2, 3, 4, 5];

function denseTable() {
  heading(`Dense curves: the median of ${SEEDS.length} curves; CGAL gets the first`, "Family");
  const [cgal, plane, space] = [[], [], []];
  for (const [dimension, points] of [plane, space].map((list, i) => [i + 2, list])) {
    for (const degree of DEGREES) {
      const jobs = SEEDS.map((seed) => dense(degree, dimension, seed));
      const { times, megabytes } = measure(jobs);
      const peer = withCgal && dimension === 2 && degree <= 16 ? cgalTime(jobs[0]) : undefined;
      if (peer !== undefined) cgal.push([degree, peer]);
      points.push([degree, median(times)]);
      row(`${dimension === 2 ? "plane" : "space"}, degree ${degree}`, median(times), peer, megabytes);
    }
  }
  const series = [
    { label: "CGAL, plane", colour: "#d55e00", points: cgal },
    { label: "hypertopo, space", colour: "#009e73", points: space },
    { label: "hypertopo, plane", colour: "#0072b2", points: plane },
  ];
  if (process.argv.includes("--plot")) writeFileSync(path("../docs/performance.svg"), plot(series, DEGREES));
}

function familiesTable() {
  console.log("\nOther families\n\n| Family | Jobs | Median, ms | Slowest, ms | Peak MB |\n|---|---:|---:|---:|---:|");
  const reported = fixture("reported");
  const families = {
    "large curves, with up to 465 crossings": fixture("large"),
    "reported offsets of cubics": reported.filter(({ bezier }) => bezier?.length === 4),
    "reported quadric pairs": reported.filter(({ kind }) => kind === "intersection"),
    "reported implicit curves": reported.filter(({ kind }) => kind === "implicit"),
  };
  for (const [name, jobs] of Object.entries(families)) {
    const { times, megabytes } = measure(jobs);
    console.log(
      `| ${name} | ${jobs.length} | ${shown(median(times))} | ${shown(Math.max(...times))} | ${Math.round(megabytes)} |`,
    );
  }
}

function lengthTable() {
  console.log("\nCoefficients ten times as long\n\n| Family | Jobs | Median slowdown | Worst |\n|---|---:|---:|---:|");
  const generic = (digits) =>
    [8, 16, 32, 48].flatMap((degree) => [2, 3].map((dimension) => dense(degree, dimension, dimension, digits)));
  for (const [name, jobs, change] of [
    ["dense curves, 2 digits to 20 as decimals", generic(2), (job) => lengthened(job, ".")],
    ["dense curves, 2 digits to 20 as integers", generic(2), (job) => lengthened(job)],
    ["dense curves, 3 digits to 30 as integers", generic(3), (job) => lengthened(job, "", 3)],
    ["the paper's curves, moved by 20-digit fractions", paper, stretched],
  ]) {
    const { times } = measure([...jobs, ...jobs.map(change)]);
    const ratios = jobs.map((_, i) => times[jobs.length + i] / times[i]);
    console.log(`| ${name} | ${jobs.length} | ${shown(median(ratios))}× | ${shown(Math.max(...ratios))}× |`);
  }
}

function startUp() {
  const command = path(`../${JSON.parse(readFileSync(path("../package.json"), "utf8")).bin.hypertopo}`);
  const time = (args) => {
    const start = performance.now();
    execFileSync(process.execPath, args);
    return performance.now() - start;
  };
  const pairs = Array.from({ length: 31 }, () => [
    time(["-e", "0"]),
    time([command, path("../examples/plane-4.json")]),
  ]);
  const [bare, whole] = [0, 1].map((k) => median(pairs.map((pair) => pair[k])));
  console.log(
    `\nThe command on the worked example: ${shown(whole)} ms, ${shown(whole / bare)}× node -e 0 (${shown(bare)} ms).`,
  );
}

console.log(
  `${cpus().length} × ${cpus()[0].model}, Node ${process.version}${withCgal ? "" : "; CGAL is not installed"}`,
);
for (const table of [paperTable, denseTable, familiesTable, lengthTable, startUp]) table();
