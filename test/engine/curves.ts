// Generators of jobs: random curves, curves with planted degeneracies, and disguises that keep the topology.
import fc from "fast-check";

const small = fc.integer({ min: -3, max: 3 });
const nonZero = small.filter((n) => n !== 0);

const polynomial = (least, greatest) =>
  fc
    .tuple(fc.array(small, { minLength: least, maxLength: greatest, size: "max" }), nonZero)
    .map(([lower, leading]) => `(${[...lower, leading].map((c, i) => `(${c})*t^${i}`).join("+")})`);

const form = fc.oneof(
  fc.tuple(polynomial(0, 3), polynomial(0, 1)).map(([a, b]) => `(${a}+${b}*s)`),
  polynomial(1, 3),
  polynomial(0, 2).map((b) => `(${b}*s)`),
);

/** Zeros of the first factor go to one point; a repeated zero makes a cusp or a tangency there. */
const planted = (dimension) =>
  fc
    .tuple(polynomial(1, 3), fc.array(fc.tuple(fc.nat(2), form), { minLength: dimension, maxLength: dimension }))
    .map(([factor, coordinates]) => coordinates.map(([power, f]) => `${factor}^${power}*${f}`));

const plain = (dimension) => fc.array(form, { minLength: dimension, maxLength: dimension });

const denominator = fc.oneof(fc.constant("1"), fc.constant("(1+t^2)^2"), polynomial(1, 3), form);

export const curves = (dimension) =>
  fc
    .tuple(polynomial(1, 5), fc.oneof(plain(dimension), planted(dimension)), denominator, fc.nat(5))
    .map(([p, map, d, kind]) => {
      const quotients = map.map((f, axis) => (kind === 1 && axis === 0 ? f : `${f}/${d}`));
      return kind === 0
        ? { map: quotients.map((f) => f.replaceAll("s", "(t^2-2)")) }
        : { curve: `s^2-${p}`, map: quotients };
    });

export const moebius = fc.tuple(small, small, small, small).filter(([a, b, c, d]) => a * d !== b * c);

export function reparametrized({ curve, map }, [a, b, c, d]) {
  const substitute = (f) => f.replaceAll("t", `(((${a})*t+(${b}))/((${c})*t+(${d})))`);
  return { ...(curve && { curve: substitute(curve) }), map: map.map(substitute) };
}

/** Matrices of determinant 1, as a product of shears, with a shift. */
export const affine = fc.array(small, { minLength: 9, maxLength: 9 });

export function moved(job, numbers) {
  const map = [...job.map];
  for (const [k, factor] of numbers.slice(0, 2 * map.length).entries()) {
    const axis = k % map.length;
    map[axis] = `(${map[axis]}+(${factor})*${map[(axis + 1) % map.length]})`;
  }
  return { ...job, map: map.map((f, axis) => `${f}+(${numbers[6 + axis]})/7`) };
}
