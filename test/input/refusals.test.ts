import { expect, test } from "vitest";
import { parseJob } from "../../src/index.js";
import { errorWithCaret } from "../../src/input/caret.js";
import { refusalOf } from "./support.js";

const { raw } = String;
const refusal = (text) => refusalOf(() => parseJob(text));

test.each([
  ["x = 1/2t, y = t^2", "(1/2)*t", "1/(2*t)"],
  ["x = 1/2 t, y = t^2", "(1/2)*t", "1/(2*t)"],
  ["y = 1/(x+1)(x-2)", "(1/(x + 1))*(x - 2)", "1/((x + 1)*(x - 2))"],
  ["y^2 = x^3 - 1,5", "1.5", "1, 5"],
  ["x = 1,5t; y = t^2", "1.5", "1, 5"],
  ["y^2 = (x - 1,5)*x", "1.5", "1, 5"],
  ["x = t; y = (t + 1,5)", "1.5", "1, 5"],
  ["(1,5t,t^2)", "1.5", "1, 5"],
  ["(t^2, t - 1,5t)", "1.5", "1, 5"],
  [raw`y = 1{,}5x`, "1.5", "1, 5"],
  ['{"curve": "s^2 - 1,5*t"}', "1.5", "1, 5"],
  ['{"kind": "offset", "distance": 1,5}', "1.5", "list"],
  ["y = x - 1,000", "1000", "1.000"],
  ["y = x - 1 000", "1000", "1*000"],
  ["y2 = x3 − x", "x^3", "3*x"],
  ["y = (x + 1)2", "(x + 1)^2", "(x + 1)*2"],
  ["y = x^2^3", "a^(b^c)", "(a^b)^c"],
  ["y = (1 - x)^1/2", "(1 - x)^(1/2)", "((1 - x)^1)/2"],
  ["y = 1½x", "1 + 1/2", "1*1/2"],
  ["y = √1 − x²", "√(1)", "√(1-"],
  ["y = x//2", "/ to divide", "#"],
  ["y^2 = x^3 - x    (2)", "*2", "number of an equation"],
  ["x^2 + y^2 - 1\n-x + z", '";"', '"-"'],
  [raw`\begin{eqnarray*} y &=& x^8 \\ && 4\,x^7 \end{eqnarray*}`, "+, - or *", "4"],
  ["f(x) = x^3 - x", "y = x^3 - x", "x^3 - x = 0"],
  ["[x^5 - x, x^3 + 1]", "a map", "y^2 + h*y = f"],
  ["x = t; y = t^2; x = t^3", "defined twice", "keep one"],
  ['{"curve": "s - t", "curve": "s + t"}', '"curve"', "twice"],
])("%j is ambiguous", (text, one, other) => {
  const { code, message } = refusal(text);
  expect(code).toBe("ambiguous");
  expect(message).toContain(one);
  expect(message).toContain(other);
});

test.each([
  ["", /holds no curve/],
  ["# nothing", /holds no curve/],
  ["x = t", /gives x but no y/],
  ["y = x^2; 5", /no variable/],
  ["y = x^2; d = 1", /"d" is defined but never used/],
  ["a = b + x; b = a; y = a", /defined by itself/],
  ["x^2 + y^2 + z^2 = 1", /two equations/],
  ["x = y; y = z; z = 1 - x", /one equation too many/],
  ["y^2 = x^3 + a*x", /unknown name "a"/],
  ["x = t, y = a t^2", /unknown name "a"/],
  ["y(x)^2 = x", /unknown function "y"/],
  [raw`y = \sin x`, /not algebraic/],
  ["My curve\ny = x", /comment starts with #/],
  ["y = |x", /never closed/],
  ["y^2 < x", /condition/],
  ["(1, 2, 3)", /constant/],
  ["[[0, 0], [1, 4], [2, 0]]", /control points/],
  ["Elliptic Curve defined by y^2 = x^3 + x over Finite Field of size 5", /Finite Field/],
  ["EllipticCurve(GF(5), [1, 0])", /finite/],
  ["Projective Plane Curve over Rational Field defined by x^2 + y^2 - z^2", /chart/],
  ['{"curve": "s^2 - t"', /invalid JSON: expected "," or "}"/],
  ['{"curve": s^2 - t}', /needs quotes/],
  [raw`{"curve": "\frac{s}{2} - t"}`, /backslash/],
  ['{"curve": "s - t"}\n{"curve": "s + t"}', /batch/],
])("%j is refused", (text, message) => expect(refusal(text).message).toMatch(message));

test("an error shows its line with a caret", () => {
  expect(errorWithCaret(refusal("s² = t³\r\n\tx = 𝑡² + 1/(t − t)\r\ny = s"))).toBe(
    ["line 2, column 14: division by zero: this denominator is zero", "   x = 𝑡² + 1/(t − t)", "               ^"].join(
      "\n",
    ),
  );
});

test("an unknown field is shown where it stands in the JSON", () => {
  const { place } = refusal('{\n  "curve": "s^2 - t",\n  "mapp": ["t", "s"]\n}');
  expect(place).toEqual({ field: "mapp", line: 3, column: 3, source: '  "mapp": ["t", "s"]' });
});

test("a long line is cut around the caret", () => {
  const [, line, caret] = errorWithCaret(refusal(`y = ${"x + ".repeat(500)}? + ${"x + ".repeat(500)}1`)).split("\n");
  expect(line.length).toBeLessThan(110);
  expect(line[caret.indexOf("^")]).toBe("?");
});

test("control characters never reach a message or its excerpt", () => {
  for (const text of ["y = x \x1b[2J\u202e", '{"\\u001b[2J\\n": 1}']) {
    expect(errorWithCaret(refusal(text)).replaceAll("\n", "")).not.toMatch(/[\p{Cc}\p{Cf}]/u);
  }
});
