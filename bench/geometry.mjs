// Times what is asked of a curve after its analysis, against the targets: `npm run bench:geometry`.
import { Bench } from "tinybench";
import { analyse } from "../dist/geometry.js";
import { topology } from "../dist/index.js";
import { measure } from "./timing.mjs";

const OFFSET = {
  kind: "offset",
  bezier: [
    [0, 0],
    [1, 2],
    [2, -1],
    [3, 1],
  ],
  distance: 0.8,
};
const PIPES = {
  kind: "intersection",
  surfaces: [
    "x^2+y^2+z^2-(0.0975900072948533*x+0.1951800145897066*y+0.9759000729485331*z)^2=12.7^2",
    "x^2+(y-2)^2+z^2-(0.8660254037844387*x+0.5*z)^2=6.35^2",
  ],
};
const turned = ([x, y]) => [x * Math.cos(1) - y * Math.sin(1) + Math.PI, x * Math.sin(1) + y * Math.cos(1)];
const POINTS = 1000;

/** The edge's tables are made in the warm-up. The row for the first point shows what they cost. */
function points(job) {
  const edge = analyse(job).edge(0);
  return () => {
    for (let i = 0; i < POINTS; i++) edge.point((i + 0.5) / POINTS);
  };
}

const pipeEdge = analyse(PIPES).edge(0);
const ROWS = [
  { name: "a point of an offset", run: points(OFFSET), count: POINTS, target: 0.005 },
  { name: "a point of a pipe joint", run: points(PIPES), count: POINTS, target: 0.005 },
  { name: "analysing a pipe joint, and its first point", run: () => analyse(PIPES).edge(0).point(0.3) },
  { name: "a tangent of a pipe joint", run: () => pipeEdge.tangent(0.3) },
  { name: "a curvature of a pipe joint", run: () => pipeEdge.curvature(0.3) },
  { name: "the polynomials of a pipe joint's vertices", run: () => topology(PIPES, { algebraic: true }) },
];

const FITS = [
  { name: "fitting a cubic's offset at 1e-6", job: OFFSET, target: 5 },
  { name: "the same for a cubic in 17 digits", job: { ...OFFSET, bezier: OFFSET.bezier.map(turned) } },
  { name: "the same for a path's offset", job: { kind: "path", d: "M0 0C4 9 12 9 16 0Z", offset: 1 } },
  { name: "the same for a quartic", job: { kind: "implicit", equation: "x^4 + y^4 + x*y^3 = 1" } },
  { name: "the same for a pipe joint", job: PIPES },
];

function rowOf({ name, target }, median) {
  return {
    name,
    "median, ms": Number(median.toPrecision(3)),
    ...(target && { "target, ms": target, met: median <= target }),
  };
}

// Each fit is a whole call of `topology`, in a process of its own.
const options = { fit: "cubic", tolerance: 1e-6 };
const fits = FITS.map((row) => rowOf(row, measure([row.job], { options, time: 2000 }).times[0]));

const bench = new Bench({ time: 500, iterations: 5, warmupTime: 500, warmupIterations: 2, throws: true });
for (const { name, run } of ROWS) bench.add(name, () => void run());
const questions = bench
  .runSync()
  .map(({ result }, index) => rowOf(ROWS[index], result.latency.p50 / (ROWS[index].count ?? 1)));
console.table([...fits, ...questions]);
