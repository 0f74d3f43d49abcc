import fc from "fast-check";

/** Small coefficients, so that degenerate cases come up often. */
export const small = fc.integer({ min: -3, max: 3 });
export const nonZero = small.filter((n) => n !== 0);

export const vector = (length) => fc.array(small, { minLength: length, maxLength: length });

export const polynomial = (degree, variable = "t") =>
  vector(degree + 1).map((coefficients) => `(${coefficients.map((c, i) => `(${c})*${variable}^${i}`).join("+")})`);

const denominator = fc.constantFrom("1", "1", "(1+t^2)", "(t-1)");

/** A rational curve that is not one point. */
export const rationalCurve = (dimension, degree) =>
  fc
    .tuple(
      fc.array(polynomial(degree - 1), { minLength: dimension, maxLength: dimension }),
      vector(dimension),
      denominator,
    )
    .filter(([, leading]) => leading.some((c) => c !== 0))
    .map(([lower, leading, d]) => lower.map((f, i) => `(${f}+(${leading[i]})*t^${degree})/${d}`));

export const controlPoints = (count) =>
  fc
    .array(vector(2), { minLength: count, maxLength: count })
    .filter((points) => points.some((point) => `${point}` !== `${points[0]}`));

export const lineOrCircle = fc.oneof(
  fc.tuple(nonZero, small, small).map(([a, b, c]) => `(${a})*x+(${b})*y+(${c})`),
  fc.tuple(small, small, fc.integer({ min: 1, max: 9 })).map(([a, b, r]) => `(x-(${a}))^2+(y-(${b}))^2-${r}`),
);

export const plane = fc.tuple(small, small, nonZero, small).map(([a, b, c, d]) => `(${a})*x+(${b})*y+(${c})*z+(${d})`);

/** A biquadratic net above a regular grid, so that the patch is a graph. */
export const heightNet = vector(9).map((heights) =>
  [0, 1, 2].map((i) => [0, 1, 2].map((j) => [i, j, heights[3 * i + j]])),
);

/** An invertible matrix [a, b, c, d]. */
export const matrix = vector(4).filter(([a, b, c, d]) => a * d !== b * c);

/** A quartic with a singular point at the origin. */
export const singularQuartic = fc.tuple(vector(12), nonZero).map(([coefficients, last]) => {
  const monomials = [2, 3, 4].flatMap((n) => Array.from({ length: n + 1 }, (_, i) => `x^${i}*y^${n - i}`));
  return monomials.map((monomial, k) => `(${k === 11 ? last : coefficients[k]})*${monomial}`).join("+");
});

/** The equation after an affine change of x and y. */
export function disguised(equation, [a, b, c, d], [u, v]) {
  const images = { x: `((${a})*x+(${b})*y+(${u})/2)`, y: `((${c})*x+(${d})*y+(${v})/3)` };
  return equation.replace(/[xy]/g, (letter) => images[letter]);
}
