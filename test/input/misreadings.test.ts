// Texts that look like one curve and mean another. Each is read as meant, or refused with its cause.
import { expect, test } from "vitest";
import { parseJob, topology } from "../../src/index.js";
import { errorWithCaret } from "../../src/input/caret.js";
import { summarize } from "../../src/output/summary.js";
import { refusalOf } from "./support.js";

const { raw } = String;
const refusal = (text) => refusalOf(() => parseJob(text));
const over = (ring) => `R<x> := PolynomialRing(${ring}); C := HyperellipticCurve(x^5+1);`;

test.each([
  ...["r^2 = θ", "r*theta = 1", "r = 2φ", raw`\rho^2 \varphi = 1`, "R = Theta", "r = e^θ"].map((text) => [
    text,
    /not algebraic/,
  ]),
  ['{"kind": "implicit", "equation": "r^2 = theta"}', /"polar"/],
  ['{"curve": "r*theta - 1"}', /"polar"/],
  ["r^2 = t", /spiral.*or x and y/],
  ...["[t^2 t^3-t]", "[t -t^2]", "r = [cos(t) sin(t)]", "Matrix([t^2 t^3])"].map((text) => [
    text,
    /comma.*round brackets/,
  ]),
  ["(t^2 t^3-t)", /a map.*= 0/],
  ["[[x],[x^2]]", /a map.*y\^2/],
  ["(x + y, x*y)", /a map.*two surfaces/],
  ...["GaloisField(7)", "GF( 7 )", "GF(next_prime(100))", "IntegerModRing(7)", "pAdicField(7)", "Integers(7)"].map(
    (ring) => [over(ring), /finite or p-adic/],
  ),
  ...["QuadraticField(-1)", "K", "CC", "CyclotomicField(5)"].map((ring) => [over(ring), /not known to be over/]),
  ["R.<x> = QQ[I][]; HyperellipticCurve(x^5 + 1)", /not known to be over/],
  ["x = polygen(K); HyperellipticCurve(x^5 + 1)", /not known to be over/],
  ["EllipticCurve([F(1), F(2)])", /"F" is not known/],
  ["Curve mod 7: y^2 = x^3 + 1", /"mod" cannot be honoured/],
  ["syms t positive\nx = t, y = 1/t", /"positive" cannot be honoured/],
  ...[
    "y == x^2 // Sqrt",
    "y == x^2 // Map[f]",
    "y = x**3 // x",
    "y = x^3 % x^2",
    "y = x % abs(x) # rest",
    "y = x + 5%",
  ].map((text) => [text, /ambiguous.*# to start/]),
  ["size = 2; y = x % size", /ambiguous/],
  ["y = Integer(7/2) x", /whole number/],
  ["x = cos(2 pi t/T), y = sin(t)", /"T" beside "t"/],
  ["r = 1/(1 + e cos θ)", /unknown name "e"/],
  ["x = sin 2t/3, y = cos t", /sin\(2\*t\)\/3 or sin\(2\*t\/3\)/],
  ["x = sin t^2, y = cos t", /sin\(t\)\^2 or sin\(t\^2\)/],
  [raw`x = \cos^23t, y = \sin t`, /ambiguous/],
  ["x = sin^-1 t, y = cos t", /1\/sin.*arcsin/],
  ["a = 2; x = acos(t), y = sin(t)", /a\*cos or arccos/],
  ["y = |2|x| - 1|", /abs/],
  ["y = x^3 +- 2x", /- or ±/],
  ["x2 + y2 = 1", /x\^2/],
])("%j is refused", (text, message) => expect(refusal(text).message).toMatch(message));

test.each([
  ["[t.^2 t.^3]", { map: ["t^2", "t^3"] }],
  [">> c = [t -t^2 + 1]", { map: ["t", "-t^2 + 1"] }],
  ["[2 t, t^2]", { map: ["2*t", "t^2"] }],
  ["Matrix([[x],[x^2]])", { map: ["t", "t^2"] }],
  ["vector([x, x^2])", { map: ["t", "t^2"] }],
  ...[
    "y == x^2 // Simplify",
    "y = x^2 % a parabola",
    "y = x^2 // see x^2 above",
    "y = x^2 % 抛物线",
    "y = x^2; % x",
  ].map((text) => [text, { kind: "implicit", equation: "y = x^2" }]),
  ["X2 = X1^2", { kind: "implicit", equation: "y = x^2" }],
  ["x_1^2 = x_0^3", { kind: "implicit", equation: "y^2 = x^3" }],
  ["x1^2 + x2^2 = 1, x3 = x1*x2", { kind: "intersection", surfaces: ["x^2 + y^2 = 1", "z = x*y"] }],
  ["height^2 = width^3 - width", { kind: "implicit", equation: "y^2 = x^3 - x" }],
  ["x = time^2, y = time^3", { map: ["t^2", "t^3"] }],
  [raw`\gamma_H(t) = (t^2, t^3)`, { map: ["t^2", "t^3"] }],
  [raw`\mathbf{r}_{1}(u) = \langle u^2, u^3 \rangle`, { map: ["t^2", "t^3"] }],
])("%j is read as meant", (text, job) => expect(parseJob(text)).toEqual(job));

test("a chain of equations is marked at its second sign", () => {
  for (const text of ["y^2 = x^3 - x = 0", "y = x^3 - x = 0"]) {
    const [, line, caret] = errorWithCaret(refusal(text)).split("\n");
    expect(caret.indexOf("^")).toBe(line.lastIndexOf("="));
  }
});

test("a result is called a result", () => {
  const result = topology({ map: ["t", "t^2"] });
  const texts = [
    JSON.stringify(result),
    summarize(result, ["x = t", "y = t^2"]),
    '{"format":1,"line":1,"error":"","digest":"0"}',
  ];
  for (const text of texts) expect(refusal(text).message).toMatch(/a result of hypertopo/);
  expect(() => topology(result)).toThrow(/a result of hypertopo/);
});
