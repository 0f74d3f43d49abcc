/** Proofs by discriminants. Each gives polynomials in the enclosed constants: where none is zero, nothing changes. */
import type { Arithmetic } from "../../../input/symbolic/ratio.js";
import { Symbolic } from "../../../input/symbolic/symbolic.js";
import { type Locus, S, T } from "../loci/locus.js";

/** A polynomial in one variable, from the constant term up. The last coefficient is not zero. */
type Coefficients = readonly Symbolic[];

/** The remainder of lead(g)^(deg f − deg g + 1)·f by g. */
function pseudoRemainder(f: Coefficients, g: Coefficients, arithmetic: Arithmetic): Symbolic[] {
  let rest = [...f];
  while (rest.length >= g.length) {
    const top = rest.pop() as Symbolic;
    const shift = rest.length + 1 - g.length;
    rest = rest.map((coefficient, i) => {
      const scaled = arithmetic.times(coefficient, g[g.length - 1]);
      return i < shift ? scaled : scaled.sub(arithmetic.times(top, g[i - shift]));
    });
  }
  while (rest.at(-1)?.isZero()) rest.pop();
  return rest;
}

/**
 * The degree of the gcd of f and g, and up to its sign the principal subresultant of that degree, by Collins's sequence.
 * Wherever that and the leading coefficients are not zero, the gcd keeps its degree.
 */
function lastSubresultant(
  f: Coefficients,
  g: Coefficients,
  arithmetic: Arithmetic,
): { degree: number; value: Symbolic } {
  let [a, b] = f.length < g.length ? [g, f] : [f, g];
  let [leading, value] = [Symbolic.ONE, Symbolic.ONE];
  while (b.length > 0) {
    const drop = a.length - b.length;
    const divisor = arithmetic.times(leading, arithmetic.power(value, drop));
    [a, b] = [b, pseudoRemainder(a, b, arithmetic).map((coefficient) => coefficient.div(divisor))];
    leading = a[a.length - 1];
    if (drop > 0) value = arithmetic.power(leading, drop).div(arithmetic.power(value, drop - 1));
  }
  return { degree: a.length - 1, value };
}

function discriminant(f: Coefficients, arithmetic: Arithmetic): { degree: number; value: Symbolic } {
  return lastSubresultant(
    f,
    f.slice(1).map((coefficient, i) => coefficient.scale(BigInt(i + 1))),
    arithmetic,
  );
}

/** Where these are not zero, f keeps its degree and its number of distinct complex roots. */
export function guardsOfRoots(f: Coefficients, arithmetic: Arithmetic): Symbolic[] {
  return [f[f.length - 1], discriminant(f, arithmetic).value];
}

/** The coefficients in s of f(t + k·s, s), for the first k that leaves no t in the leading one. */
function monicInS(f: Symbolic): Coefficients {
  for (let k = 0n; ; k++) {
    const rows = f.substitute(0, T.add(S.scale(k))).coefficientsIn(1);
    if (rows[rows.length - 1].degreeIn(0) === 0) return rows;
  }
}

/**
 * Zariski's equisingularity: f has a leading coefficient in s that is never zero, and its discriminant in s keeps its
 * degree and its number of distinct complex roots. Then those roots move without meeting, over each of them and
 * between them the zeros of f do too, and the real curve and each of its factors move by an isotopy of the plane.
 */
export function guardsOfEquation(f: Symbolic, arithmetic: Arithmetic): { guards: Symbolic[]; isSquareFree: boolean } {
  const rows = monicInS(f);
  const inS = discriminant(rows, arithmetic);
  // The leaves of a `Symbolic` are its fastest level, so one constant moves there now that t has left it.
  const [constant = 1] = [...inS.value.variables()].filter((variable) => variable > 1);
  const inT = inS.value.coefficientsIn(0).map((coefficient) => coefficient.substitute(constant, T));
  const guards = [inT[inT.length - 1], discriminant(inT, arithmetic).value].map((guard) =>
    guard.substitute(0, Symbolic.variable(constant)),
  );
  return { guards: [rows[rows.length - 1], ...guards], isSquareFree: inS.degree === 0 };
}

/**
 * The same for a plane map of the whole line of t, through its equation. If that is square-free, the map is birational,
 * and its image is the equation's real curve without the isolated points.
 */
export function guardsOfPlaneMap({ map }: Locus, arithmetic: Arithmetic): Symbolic[] | undefined {
  // Variables 1 and 2 are x and y until t is gone.
  const [first, second] = map.map(({ numerator, denominator }, axis) =>
    numerator.sub(denominator.mul(Symbolic.variable(axis + 1))).coefficientsIn(0),
  );
  const resultant = lastSubresultant(first, second, arithmetic);
  if (resultant.degree > 0) return undefined;
  const { guards, isSquareFree } = guardsOfEquation(resultant.value.substitute(1, T).substitute(2, S), arithmetic);
  const keepDegrees = [first, second].map((f, axis) => f[f.length - 1].coefficientsIn(axis + 1).at(-1) as Symbolic);
  return isSquareFree ? [...guards, ...keepDegrees] : undefined;
}
