// Every hint, when followed, gives a curve.
import { expect, test } from "vitest";
import { parseJob, topology } from "../../src/index.js";
import { refusalOf } from "./support.js";

const { raw } = String;
const answer = (text) => topology(parseJob(text)).summary;

/** Each way that the message offers is put in place of the part between « and ». */
test.each([
  "y = «1/2x»",
  "y = «1/(x+1)(x-2)»",
  "y = «(x + 1)2»",
  "y = «x3» - x",
  "y = «(1 - x)^1/2»",
  "y = «1½»*x",
  "y = x - «1 000»",
  "y = «√2x»",
  "x = «sin 2t/3», y = cos t",
  raw`x = «\cos{2}t», y = t^2`,
  "«f(x) = x^3 - x»",
])("the ways offered for %j", (marked) => {
  const { message } = refusalOf(() => parseJob(marked.replace(/[«»]/g, "")));
  const ways = /is ambiguous: write (.*)$/.exec(message)[1].split(" or ");
  const formulas = ways.filter((way) => !way.includes(" for "));
  expect(formulas.length).toBeGreaterThan(1);
  for (const way of formulas) {
    const text = marked.replace(/«.*»/, way);
    // A hint may only lead on to the news that the curve meant is not algebraic.
    if (/cos\(2\*t\)/.test(way)) expect(() => answer(text)).toThrow(/not algebraic/);
    else expect(answer(text).components).toBeGreaterThan(0);
  }
});

test.each([
  ["y^2 = x^3 + a*x", "a = 2", "y^2 = x^3 + a*x; a = 2"],
  [
    '{"kind": "implicit", "equation": "y = a*x"}',
    '"parameters"',
    '{"kind": "implicit", "equation": "y = a*x", "parameters": {"a": 2}}',
  ],
  ["y = e*x^2 + x", "exp(1)", "y = exp(1)*x^2 + x"],
  ['{"map": ["t^2", "t^4"]}', '"covers": true', '{"map": ["t^2", "t^4"], "covers": true}'],
  ["x = t^2, y = t^4", "covers", "x = t^2, y = t^4, covers: true"],
  [
    '{"kind": "implicit", "equation": "r = cos(theta)"}',
    '"kind": "polar"',
    '{"kind": "polar", "equation": "r = cos(theta)"}',
  ],
  ["[t^2 t^3-t]", "a comma", "[t^2, t^3-t]"],
  ["y = x^3 % x^2", "/ to divide", "y = x^3 / x^2"],
  ["y = x^3 % x^2", "# to start a comment", "y = x^3 # x^2"],
  ["y = |2|x| - 1|", "abs(", "y = abs(2 abs(x) - 1)"],
  ["[[x],[x^2]]", "(f, h)", "(x, x^2)"],
  ["(x + y, x*y)", "an equation beside it", "(x + y, x*y), y^2 = x^3"],
  ["y^2 = x^3 - x = 0", "a comma", "y^2 = x^3 - x, z = 0"],
  ["y = f(x)", "f(t) = t^2", "f(t) = t^2; y = f(x)"],
  ["My curve\ny = x", "#", "# My curve\ny = x"],
  ["syms t positive\nx = t, y = 1/t", "t >= 0", "syms t\nx = t, y = 1/t, t >= 0"],
  ["(x^2 + y^2 - 1)(x cos(0.7) + y sin(0.7) - 1) = 0", "pi/6", "(x^2 + y^2 - 1)(x cos(pi/6) + y sin(pi/6) - 1) = 0"],
  ["x = cos^3 t, y = sin^3 t, 0 <= t <= 6.283185307179586", "2*pi", "x = cos^3 t, y = sin^3 t, 0 <= t <= 2*pi"],
  [
    "Projective Plane Curve over Rational Field defined by x^2 + y^2 - z^2",
    "set one of its variables to 1",
    "x^2 + y^2 - 1",
  ],
])("%j advises %j", (text, hint, followed) => {
  expect(refusalOf(() => answer(text)).message).toContain(hint);
  expect(answer(followed).components).toBeGreaterThan(0);
});
