// Times Lissajous figures typed with angles beside the same ones given by polynomials. The target is a ratio of 1.5.
// Usage, after a build: node bench/angles.mjs
import { topology } from "../dist/index.js";

const TARGET = 1.5;
const ROUNDS = 41;
/** Before the first figure is timed. The compiler is slow to notice the code that runs once for each job. */
const WARM_UP = 500;
const FREQUENCIES = [
  [1, 2],
  [3, 2],
  [3, 4],
  [5, 4],
  [7, 3],
  [7, 8],
  [11, 10],
];

/** Chebyshev's recurrence from the coefficients of its first two polynomials, as text in t. */
function chebyshev(first, second, steps) {
  let [previous, current] = [first, second];
  for (let k = 1; k < steps; k++) {
    [previous, current] = [current, [0, ...current].map((coefficient, i) => 2 * coefficient - (previous[i] ?? 0))];
  }
  return current.flatMap((coefficient, i) => (coefficient === 0 ? [] : `${coefficient}*t^${i}`)).join(" + ");
}

/** Milliseconds for each of `works`, as medians. They take turns, so that noise hits them alike. */
function medians(works, warmUp = ROUNDS) {
  const times = works.map(() => []);
  for (let round = -warmUp; round < ROUNDS; round++) {
    for (const [i, work] of works.entries()) {
      const start = performance.now();
      work();
      if (round >= 0) times[i].push(performance.now() - start);
    }
  }
  return times.map((list) => list.sort((a, b) => a - b)[ROUNDS >> 1]);
}

const rows = FREQUENCIES.map(([p, q], index) => {
  const angles = { map: [`cos(${p}*t)`, `sin(${q}*t)`] };
  const polynomials = { curve: "s^2 + t^2 - 1", map: [chebyshev([1], [0, 1], p), `s*(${chebyshev([], [1], q)})`] };
  const [first, second] = [angles, polynomials].map((job) => JSON.stringify(topology(job).summary));
  if (first !== second) throw new Error(`${angles.map} differs from its polynomials`);
  const [withAngles, withPolynomials] = medians(
    [() => topology(angles), () => topology(polynomials)],
    index === 0 ? WARM_UP : ROUNDS,
  );
  return { figure: angles.map.join(", "), withAngles, withPolynomials, ratio: withAngles / withPolynomials };
});

const [refusal] = medians([
  () => {
    try {
      topology({ map: ["cos(1000000*t)", "sin(t)"] });
    } catch (error) {
      if (error.code !== "limit") throw error;
    }
  },
]);

console.log("| Figure | With angles (ms) | By polynomials (ms) | Ratio |\n|---|---|---|---|");
for (const { figure, withAngles, withPolynomials, ratio } of rows) {
  console.log(`| ${figure} | ${withAngles.toFixed(2)} | ${withPolynomials.toFixed(2)} | ${ratio.toFixed(2)} |`);
}
console.log(`\nA frequency of a million is refused in ${refusal.toFixed(2)} ms.`);
if (rows.some(({ ratio }) => ratio > TARGET)) {
  console.log(`The target of ${TARGET} is missed.`);
  process.exitCode = 1;
}
