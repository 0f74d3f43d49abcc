import fc from "fast-check";

const LETTERS = ["x", "y", "z", "w"];
export const IDENTITY = LETTERS.map((_, i) => LETTERS.map((_, j) => (i === j ? 1n : 0n)));

function determinant(matrix) {
  if (matrix.length === 0) return 1n;
  const minor = (k) => determinant(matrix.slice(1).map((row) => row.toSpliced(k, 1)));
  return matrix[0].reduce((sum, entry, k) => sum + (k % 2 ? -entry : entry) * minor(k), 0n);
}

/** Invertible integer matrices with entries up to `limit`, spread evenly. */
export function matrices(size, limit) {
  const row = fc.array(fc.bigInt(-limit, limit), { minLength: size, maxLength: size });
  return fc.noBias(fc.array(row, { minLength: size, maxLength: size })).filter((rows) => determinant(rows) !== 0n);
}

export const projectiveFrames = (limit) => matrices(4, limit);

export const affineFrames = (limit) =>
  matrices(4, limit)
    .map((rows) => [...rows.slice(0, 3), [0n, 0n, 0n, rows[3][3]]])
    .filter((rows) => determinant(rows) !== 0n);

/** Two other members of a pencil, or the same two in either order. */
export const mixes = fc.oneof(
  matrices(2, 5n),
  fc.constant([
    [1n, 0n],
    [0n, 1n],
  ]),
  fc.constant([
    [0n, 1n],
    [1n, 0n],
  ]),
);

/** The job for two homogeneous equations after (x, y, z, w) is replaced by frame·(x, y, z, 1). */
export function jobIn(surfaces, frame = IDENTITY, mix = undefined) {
  const image = (letter) => {
    const [x, y, z, w] = frame[LETTERS.indexOf(letter)];
    return `((${x})*x+(${y})*y+(${z})*z+(${w}))`;
  };
  const [first, second] = surfaces.map((surface) => surface.replace(/[xyzw]/g, image));
  const mixed = mix?.map(([a, b]) => `(${a})*(${first})+(${b})*(${second})`);
  return { kind: "intersection", surfaces: mixed ?? [first, second] };
}
