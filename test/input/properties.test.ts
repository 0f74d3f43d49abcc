import fc from "fast-check";
import { expect, test } from "vitest";
import { gcdOf } from "../../src/algebra/multivariate/gcd.js";
import { MultiPolynomial } from "../../src/algebra/multivariate/multivariate.js";
import { Rational } from "../../src/arithmetic/rational.js";
import { parseJob } from "../../src/index.js";
import { errorWithCaret } from "../../src/input/caret.js";
import { decodeText } from "../../src/input/decode.js";
import { describeJob, readJob } from "../../src/kinds/read-job.js";
import type { Job } from "../../src/kinds/table.js";
import { HypertopoError } from "../../src/support/errors.js";
import { casesOf } from "../support/cases.js";
import { holds } from "../support/property.js";

const POINT = [1009n, -2_000_003n, 77_777n];

function valueAtPoint(polynomial) {
  const monomial = (exponents) =>
    exponents.reduce((product, exponent, i) => product * POINT[i] ** BigInt(exponent), 1n);
  return polynomial.terms().reduce((sum, { exponents, coefficient }) => sum + coefficient * monomial(exponents), 0n);
}

const polynomials = fc
  .array(fc.record({ exponents: fc.tuple(fc.nat(3), fc.nat(3), fc.nat(2)), coefficient: fc.bigInt(-99n, 99n) }), {
    maxLength: 6,
  })
  .map((terms) => MultiPolynomial.fromTerms(terms));

test("polynomial arithmetic agrees with integers at a point", () => {
  const property = fc.property(polynomials, polynomials, fc.nat(3), (a, b, exponent) => {
    const [x, y] = [valueAtPoint(a), valueAtPoint(b)];
    const results = [a.add(b), a.sub(b), a.mul(b), a.pow(exponent)];
    expect(results.map(valueAtPoint)).toEqual([x + y, x - y, x * y, x ** BigInt(exponent)]);
    expect(
      a
        .mul(b)
        .derivative(1)
        .equals(
          a
            .derivative(1)
            .mul(b)
            .add(a.mul(b.derivative(1))),
        ),
    ).toBe(true);
    expect(a.scale(-6n).primitive().equals(a.primitive())).toBe(true);
  });
  holds(property, 300);
});

test("rows hold the coefficients of a polynomial in two variables", () => {
  const [t, s] = [0, 1].map(MultiPolynomial.variable);
  expect(s.pow(2).mul(t).sub(t.pow(2)).add(MultiPolynomial.ONE).rows()).toEqual([[1n, 0n, -1n], [], [0n, 1n]]);
});

test("the gcd finds a planted factor and nothing more", () => {
  const property = fc.property(polynomials, polynomials, polynomials, (common, a, b) => {
    // a and a·b + 1 are coprime.
    const other = a.mul(b).add(MultiPolynomial.ONE);
    fc.pre(!common.isZero() && !a.isZero() && !other.isZero());
    const gcd = gcdOf(common.mul(a), common.mul(other));
    expect(String(gcd.primitive())).toBe(String(common.primitive()));
  });
  holds(property, 200);
});

const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom("t", "s", "0", "1", "2", "7", "0.25", "12e-1"),
    fc.tuple(fc.constantFrom("+", "-", "*", "/"), tie("tree"), tie("tree")),
    fc.tuple(fc.constantFrom("+", "-", "*", "/"), tie("tree"), tie("tree")),
    fc.tuple(fc.constant("^"), tie("tree"), fc.constantFrom(-2, -1, 1, 2, 3)),
  ),
}));

const LEAVES = { t: [POINT[0]], s: [POINT[1]], 0.25: [1n, 4n], "12e-1": [6n, 5n] };

/** Throws a RangeError on a division by zero. */
function exactValue(node) {
  if (typeof node === "string") return Rational.of(...(LEAVES[node] ?? [BigInt(node)]));
  const [operator, left, right] = node;
  const a = exactValue(left);
  if (operator !== "^") return a[{ "+": "add", "-": "sub", "*": "mul", "/": "div" }[operator]](exactValue(right));
  const [top, bottom] = [a.numerator, a.denominator].map((part) => part ** BigInt(Math.abs(right)));
  return right > 0 ? Rational.of(top, bottom) : Rational.of(bottom, top);
}

const SUPERSCRIPTS = { "-2": "⁻²", "-1": "⁻¹", 1: "¹", 2: "²", 3: "³" };
const DIALECTS = [
  { group: (a) => `(${a})`, "*": (a, b) => `${a}*${b}`, "^": (a, n) => `${a}**${n}` },
  { group: (a) => `(${a})`, "*": (a, b) => `${a} .* ${b}`, "/": (a, b) => `${a}./${b}`, "^": (a, n) => `${a}.^(${n})` },
  {
    group: (a) => `[${a}]`,
    "-": (a, b) => `${a} − ${b}`,
    "*": (a, b) => `${a}·${b}`,
    "^": (a, n) => a + SUPERSCRIPTS[n],
  },
  {
    group: (a) => `\\left( ${a} \\right)`,
    "*": (a, b) => `${a} \\cdot ${b}`,
    "/": (a, b) => `\\dfrac {${a}}{${b}}`,
    "^": (a, n) => `{${a}}^{${n}}`,
  },
];

function spell(node, dialect) {
  if (typeof node !== "object") return node;
  const [operator, ...operands] = node;
  const [a, b] = operands.map((one) => (typeof one === "object" ? dialect.group(spell(one, dialect)) : one));
  return dialect[operator]?.(a, b) ?? `${a} ${operator} ${b}`;
}

test("a formula has its exact value in every dialect, after a trip through the job's text", () => {
  const property = fc.property(tree, fc.constantFrom(...DIALECTS), (node, dialect) => {
    const read = () => readJob(parseJob(`s^2 = t; x = t; y = ${spell(node, dialect)}`)).problem.map[1];
    let expected: Rational;
    try {
      expected = exactValue(node);
    } catch {
      expect(read).toThrow(/denominator/);
      return;
    }
    const { numerator, denominator } = read();
    expect(Rational.of(valueAtPoint(numerator), valueAtPoint(denominator))).toEqual(expected);
  });
  holds(property, 1500);
});

const PIECES =
  String.raw`x y z t s X S u a f xy t2 x_1 pi 0 1 2 10 1.5 .5 1e3 1,5 + - * / ^ ** .^ ± +- ∓ ² ⁻¹ ½ √ sqrt( Sqrt[
  ( ) [ ] { } < > , ; : . .. = == := -> <= >= in and @ $ & # % // (* *) " ' \ \\ \, \frac \sqrt \left( \right) \left\{ \right.
  \over \text{ {\bf \begin{cases} \end{cases} \begin{pmatrix} \end{pmatrix} \( \) x= y= z= f(t)= f(t) (x,y)= x,y= Eq( S(
  EllipticCurve( HyperellipticCurve( [0,0,1,-1,0] [[1,2],[]] lambda {"curve": "map": "t" null`.split(/\s+/);
const piece = fc.oneof(
  { weight: 8, arbitrary: fc.constantFrom(...PIECES) },
  { weight: 2, arbitrary: fc.constantFrom(" ", "  ", "\n", "") },
  { weight: 1, arbitrary: fc.string({ unit: "binary", maxLength: 2 }) },
);

const SAMPLES = [
  ...casesOf("spellings").map(({ input }) => input),
  ...casesOf("modelling").map(({ job }) => JSON.stringify(job)),
];
const SHORT_SAMPLES = [
  "x = t, y = ±sqrt(t), 0 <= t <= 1",
  "f(u) := u^2; a = 2; (f(t), a*s); s^2 = t; s >= 0",
  "x, y = t, t^2",
  "{x -> t, y -> 1/t}",
  "z = xy\nx^2 + y^2 = 1",
  "y = x^2, z = x^3",
  "C = HyperellipticCurve(R([1, 2, 3]), x)",
  "[t, t^2, t = 0..1]",
  "v^2 = u^3; X = u; Y = v",
  "x = cos^3 t, y = sin(2t + 30°), t in [0, π)",
  "r^2 = 2cos2θ, r >= 0",
  "|x| + sqrt(2|y|) = √3",
  "[cosh(t) t.^(1/3)]",
];
const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), piece), { minLength: 1, maxLength: 3 });
const mutated = fc
  .tuple(fc.oneof(fc.constantFrom(...SAMPLES), fc.constantFrom(...SHORT_SAMPLES)), edits)
  .map(([sample, changes]) =>
    changes.reduce((text, [place, removed, added]) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + added + text.slice(at + removed);
    }, sample),
  );

function expectJobOrRefusal(read) {
  let job: Job;
  try {
    job = read();
  } catch (error) {
    if (!(error instanceof HypertopoError)) throw error;
    expect(error.message).not.toMatch(/\n|undefined|NaN|\[object/);
    expect(errorWithCaret(error).split("\n").length).toBeLessThanOrEqual(3);
    return;
  }
  expect(readJob(job).problem.kind).toBe(job.kind ?? "curve");
  expect(parseJob(JSON.stringify(job))).toEqual(job);
  expect(describeJob(job).length).toBeGreaterThan(0);
}

test.each([
  ["a jumble of pieces", fc.array(piece, { maxLength: 12 }).map((pieces) => pieces.join(""))],
  ["a damaged sample", mutated],
])("%s gives a valid job or our own error", (_, texts) => {
  holds(
    fc.property(texts, (text) => expectJobOrRefusal(() => parseJob(text))),
    4000,
  );
});

test("any bytes give a valid job or our own error", () => {
  holds(
    fc.property(fc.uint8Array(), (bytes) => expectJobOrRefusal(() => parseJob(decodeText(bytes)))),
    500,
  );
});

test("any value in any field gives a problem or our own error", () => {
  const jobs = fc.constantFrom(...casesOf("modelling").map(({ job }) => job));
  const property = fc.property(jobs, fc.nat(), fc.anything({ withBigInt: true, maxDepth: 2 }), (job, place, value) => {
    const fields = Object.keys(job);
    try {
      expect(readJob({ ...job, [fields[place % fields.length]]: value }).problem.kind).toBeTypeOf("string");
    } catch (error) {
      expect(error).toBeInstanceOf(HypertopoError);
    }
  });
  holds(property, 1000);
});
