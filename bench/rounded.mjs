// Jobs in 17-digit doubles, many of them degenerate but for their rounding, beside ones in short whole numbers.
import { seededRandom } from "./source.mjs";

const below = seededRandom(Number(process.env.SEED ?? 1));
const fraction = () => (below(2 ** 26) + below(2 ** 26) / 2 ** 26) / 2 ** 26;
const within = (low, high) => low + (high - low) * fraction();
const whole = (size) => (below(2) ? 1 : -1) * (1 + below(size));
const listOf = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** Control points are complex numbers here, so a similarity is z ↦ a·z + b. */
function placedOffset(coordinates, distance = within(0.02, 0.6)) {
  const [a, b] = [listOf(2, () => within(15, 200)), listOf(2, () => within(0, 500))];
  const bezier = listOf(coordinates.length / 2, (i) => {
    const [x, y] = coordinates.slice(2 * i);
    return [a[0] * x - a[1] * y + b[0], a[1] * x + a[0] * y + b[1]];
  });
  return { kind: "offset", bezier, distance: distance * Math.hypot(...a) };
}

function shortHandle() {
  const [x, y, ...rest] = listOf(6, fraction);
  const length = 10 ** within(-14, -6);
  return placedOffset([x, y, x + length * fraction(), y + length * fraction(), ...rest]);
}

/** Two surfaces under one random reflection and shift. The second sees that motion rounded to `digits`. */
function placedPair(surfaces, digits) {
  const normal = listOf(3, () => within(-1, 1));
  const size = Math.hypot(...normal) ** 2;
  const rows = normal.map((a, i) => [...normal.map((b, j) => Number(i === j) - (2 * a * b) / size), within(-9, 9)]);
  const moved = (surface, precision) =>
    surface.replace(/[xyz]/g, (name) => {
      const [x, y, z, shift] = rows["xyz".indexOf(name)].map((c) => `(${c.toPrecision(precision)})`);
      return `(${x}*x + ${y}*y + ${z}*z + ${shift})`;
    });
  return { kind: "intersection", surfaces: [moved(surfaces[0], 17), moved(surfaces[1], digits)] };
}

const pipes = (first, second, gap) => [`x^2 + y^2 = ${first}`, `(x - (${gap}))^2 + z^2 = ${second}`];

function polynomialMap(coefficient) {
  const polynomial = (degree) => listOf(degree + 1, (i) => `(${coefficient()})*t^${i}`).join(" + ");
  return { curve: `s^2 = ${polynomial(5)}`, map: listOf(2, () => `${polynomial(4)} + (${polynomial(1)})*s`) };
}

/** In each group, the first family is the ordinary one. */
export const GROUPS = {
  "offsets of cubics": {
    "whole numbers": () => ({
      kind: "offset",
      bezier: listOf(4, () => [whole(200), whole(200)]),
      distance: whole(60),
    }),
    "in doubles": () => placedOffset(listOf(8, fraction)),
    "rounded cusp": () => placedOffset([0, 0, 1, 1, 0, 1, 1, 0]),
    "rounded straight line": () => placedOffset([0, 0, within(-0.5, 1.5), 0, within(-0.5, 1.5), 0, 1, 0]),
    "handle of almost no length": shortHandle,
    "at the least radius of curvature": () => placedOffset([-1, 1, 0, -1, 1, 1], 0.5),
  },
  "quadric pairs": {
    "whole numbers": () => ({ kind: "intersection", surfaces: pipes(30 + whole(9), 30 + whole(9), whole(4)) }),
    "in doubles": () => placedPair(pipes(within(1, 2), within(1, 2), within(0.1, 1)), 17),
    "equal pipes": () => placedPair(pipes(4, 4, 0), 15),
    "touching pipes": () => placedPair(pipes(4, 1, 1), 15),
    "ball in a pipe": () => placedPair(["x^2 + y^2 = 4", "x^2 + y^2 + z^2 = 4"], 15),
  },
  "polynomial maps": {
    "whole numbers": () => polynomialMap(() => whole(99)),
    "in doubles": () => polynomialMap(() => within(-99, 99)),
    "sizes from 1e-12 to 1e12": () => polynomialMap(() => `${whole(99)}e${6 * (below(5) - 2)}`),
  },
};
