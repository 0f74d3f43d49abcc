export const NODAL = "y^2 = x^3 + x^2";
export const VIVIANI = "x^2 + y^2 + z^2 = 4\n(x - 1)^2 + y^2 = 1";
export const TREFOIL = "s^2 + t^2 = 1\nx = (4t^3 - 3t + 2)(2t^2 - 1)\ny = 2(4t^3 - 3t + 2) t s\nz = (4t^2 - 1) s";
export const ARCH = '{"kind": "offset", "bezier": [[0, 0], [1, 1], [2, 0]], "distance": 0.5}';

/** The Chebyshev polynomial of degree `n` in t. */
function chebyshev(n: number) {
  let [before, now] = [[1n], [0n, 1n]];
  for (let degree = 1; degree < n; degree++)
    [before, now] = [now, [0n, ...now].map((c, i) => 2n * c - (before[i] ?? 0n))];
  return now.map((coefficient, power) => `(${coefficient})*t^${power}`).join(" + ");
}

/** It has 31,125 crossings. */
export const LONG_JOB = `x = ${chebyshev(250)}\ny = ${chebyshev(251)}`;
