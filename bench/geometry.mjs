// Times what is asked of a curve after its analysis, against the targets: `npm run bench:geometry`.
import { Bench } from "tinybench";
import { analyse } from "../dist/geometry.js";
import { topology } from "../dist/index.js";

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
  { name: "the polynomials of a pipe joint's vertices", run: () => topology(PIPES, { algebraic: true }) },
  {
    name: "fitting a cubic's offset at 1e-6",
    run: () => topology(OFFSET, { fit: "cubic", tolerance: 1e-6 }),
    target: 5,
  },
];

const bench = new Bench({ time: 500, iterations: 5, warmupTime: 500, warmupIterations: 2, throws: true });
for (const { name, run } of ROWS) bench.add(name, () => void run());
console.table(
  bench.runSync().map(({ result }, index) => {
    const { name, count = 1, target } = ROWS[index];
    const median = result.latency.p50 / count;
    return {
      name,
      "median, ms": Number(median.toPrecision(3)),
      ...(target && { "target, ms": target, met: median <= target }),
    };
  }),
);
