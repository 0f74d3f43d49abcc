import { describe, expect, test } from "vitest";
import { parseJob } from "../../src/index.js";
import { casesOf } from "../support/cases.js";
import { expanded, expandedText } from "./support.js";

const { raw } = String;

function spellings(title, job, texts) {
  test.each(texts)(`${title}: %j`, (text) => expect(expandedText(text)).toEqual(expanded(job)));
}

describe("the shared spellings", () => {
  const worked = expanded(casesOf("paper").find(({ job }) => job.name === "plane-4").job);
  const elliptic = expanded({ kind: "implicit", equation: "y^2 + y - x^3 + x" });
  test.each(casesOf("spellings").map(({ job, input, expect }) => [job.name, input, expect.ends]))(
    "%s",
    (_, text, ends) => {
      expect(expandedText(text)).toEqual(ends === 0 ? worked : elliptic);
    },
  );
});

spellings("a rational curve", { map: ["t^2", "t^3/2"] }, [
  "x=t^2,y=t^3/2",
  "y = 0.5t³ x = t²",
  "t^2 = x; t^3/2 = y",
  "x: t^2\ny: t^3/2",
  "(t^2,t^3/2)",
  "t^2, t^3/2",
  "θ ↦ ⟨θ², ½θ³⟩",
  "(x, y) = (u^2, u^3/2)",
  "x_1 = T^2, x_2 = T^3/2",
  "x = t^2; y = xt/2",
  "r := <t^2, t^3/2>;",
  "restart; x := t -> t^2: y := t -> .5*t^3:",
  "x[t_] := t^2; y[t_] := 1/2 t^3 (* cusp *)",
  "Out[3]= {{x -> t^2, y -> 1/2 t^3}}",
  "x == t^2 && y == 5.`20*^-1 t^3",
  ">> x = @(t) t.^2; % first\n>> y = @(t) t.^3 ...\n ./ 2;",
  "from sympy import *\nt = symbols('t')\nx, y = t**2, Rational(1,2)*t**3",
  "x = lambda t: pow(t, 2)\ny = lambda t: S(1)/2*t**3",
  "Matrix([\n[  t**2],\n[t**3/2]])",
  raw`\begin{cases} x = t^2 \\ y = \frac12 t^3 \end{cases}`,
  raw`\left\{\begin{array}{l} x = t^2 \\[2mm] y = {t^3 \over 2} \end{array}\right.`,
  raw`\left[\begin{matrix}t^{2}\\\frac{t^{3}}{2}\end{matrix}\right]`,
  raw`\[ \mathbf{r}(t) = \begin{pmatrix} t^2 \\ 1/2\,t^3 \end{pmatrix}, \quad t \in \mathbb{R}. \]`,
  raw`$x = t \cdot t$ and $y = \tfrac{1}{2} \times t^{3}$.`,
]);

spellings("a curve with a map", { curve: "s^2 - t^3 + t", map: ["t^2", "s*t"] }, [
  "S^2 = T^3 - T; X = T^2; Y = ST",
  "v^2 = u^3 - u; x = u^2; y = uv",
  "w^2 = t^3 - t; x = t^2; y = wt",
  "y^2 = x^3 - x; X = x^2; Y = xy",
  "y^2 = x^3 - x; u = x^2; v = xy",
  "Curve: y^2 = x^3 - x\nMap: (x^2, xy)",
  "(t, s) |--> (t^2, s*t) where s^2 = t^3 - t",
  "p(u) = u^3 - u; g = s^2 - p(t); g = 0; x = t^2; y = t s",
  "syms t s\neqn = s^2 == t^3 - t\nx = t^2\ny = s*t",
  "g = Eq(s**2, t**3 \\\n  - t); r = [t**2, s*t]",
  "# title\n/* block */ s^2 =\n t^3\n - t // comment\n\nx = t^2\ry = st",
  raw`\begin{align*} s^2 &= t^3 \\ &\quad - t \\ x &= t^2 & y &= st \end{align*}`,
  raw`Let $$g(t,s)=s^2-t^3+t=0,$$ and let $$ {\bf x}(t,s)=(x(t,s),y(t,s))=\left ({t}^{2},s\,t\right).$$`,
]);

spellings("the non-negative root", { curve: "s^2 - t^3 + t", sign: "positive" }, [
  "x = t, y = sqrt(t^3 - t)",
  "x == t; y == Sqrt[t^3 - t]",
  "x = t, y = √(t³ − t)",
  "x = t, y = (t^3 - t)^(1/2)",
  "x = t, y = (t**3 - t)**0.5",
  "x = t, y = np.sqrt(t**3 - t)",
  raw`y = \sqrt{x^3 - x}`,
  "s = sqrt(t^3 - t)",
  "y^2 = x^3 - x, y ≥ 0",
]);

spellings("both roots", { curve: "s^2 - t^3 + t" }, [
  "y = ±√(x³ − x)",
  "x = t, y = +-sqrt(t^3 - t)",
  "x = t, y = +/- sqrt(t^3 - t)",
  raw`x = t, y = \pm\sqrt{t^3 - t}`,
  raw`x == t && y == \[PlusMinus] Sqrt[t^3 - t]`,
]);

spellings("a range", { map: ["t", "t^2"], range: [0, "1/2"] }, [
  "x = t, y = t^2, 0 <= t <= 1/2",
  "x = t, y = t^2 for t in [0, 0.5]",
  "[t, t^2, t = 0 .. 1/2]",
  "(u, u^2), u ≥ 0, 1/2 > u",
  raw`(t, t^2) \qquad (0 \le t \leq \frac12)`,
]);

spellings("an implicit curve", { kind: "implicit", equation: "y^2 + y - x^3 + x" }, [
  "Y^2 + Y = X^3 - X over Q",
  "y^2 + y = x^3 - x% (rank one)\n# good reduction at 5, so it is a curve over GF(5)",
  "s^2 + s = t^3 - t",
  "b^2 + b = a^3 - a",
  "𝑦² + 𝑦 = 𝑥³ – 𝑥",
  "y·(y\u00a0+\u20091) ＝ x(x−1)×[x+1]\u200b",
  "f(x, y) := y^2 + y - x^3 + x;",
  "a = -1; y^2 + y = x^3 + ax",
  "ans =\n \n- x^3 + x + y^2 + y",
  "```\ny^2 + y = x^3 - x\n```",
  "“y^2 + y = x^3 - x”",
  raw`{\displaystyle y^{2}+y=x^{3}-x.}`,
  raw`\begin{equation}\label{e:1} E/\mathbb{Q} \colon y^2 + y = x^3 - x \end{equation}`,
  "Minimal Weierstrass equation\ny^2+y=x^3-x (homogenize, simplify)",
  "sage: E = EllipticCurve('37a'); E\nElliptic Curve defined by y^2 + y = x^3 - x over Rational Field",
  "Elliptic Curve defined by y^2 + y = x^3\n- x over\nRational Field",
  "Affine Plane Curve over Rational Field defined by -x^3 + y^2 + x + y",
  "(0, 0, 1, -1, 0)",
  "E = EllipticCurve(QQ, [0,0,1,-1,0]); E",
  "\\\\ Define the curve\nE = ellinit([0, 0, 1, -1, 0])",
  "[[0, -1, 0, 1], [1]]",
]);

spellings("a hyperelliptic curve", { kind: "implicit", equation: "y^2 + (x^3 + x + 1)*y + x^2 + x" }, [
  '"[[0,-1,-1],[1,1,0,1]]"',
  "Hyperelliptic Curve over Rational Field defined by v^2 + (u^3 + u + 1)*v = -u^2 - u",
  "R.<x> = PolynomialRing(QQ); C = HyperellipticCurve(R([0, -1, -1]), R([1, 1, 0, 1]));",
  "R<x> := PolynomialRing(Rationals()); C := HyperellipticCurve(R![0, -1, -1], R![1, 1, 0, 1]);",
  "P.<t> = QQ[]\nf = -t^2 - t\nC = HyperellipticCurve(f, t^3 + t + 1)",
]);

spellings("short coefficient lists", { kind: "implicit", equation: "y^2 - x^3 + x" }, ["[-1, 0]", "[[0,-1,0,1],[]]"]);

spellings("an intersection", { kind: "intersection", surfaces: ["x^2 + y^2 - 1", "z - x*y"] }, [
  "x^2 + y^2 = 1\nz = xy",
  "x^2+y^2=1,2z=2xy",
  "{x^2 + y^2 == 1, z == x y}",
  "[x^2 + y^2 - 1, z - x*y]",
  "F = x^2 + y^2 - 1\nG = z - x*y",
  "sys := {x^2 + y^2 = 1, z = x*y};",
]);

spellings("a graph in space", { map: ["t", "t^2", "t^3"] }, ["y = x^2, z = x^3", "(x(t), y(t), z(t)) = (t, t^2, t^3)"]);

test("LaTeX that is broken across lines and rows", () => {
  const text = raw`\medskip \underline{Example 1:} \medskip
\begin{eqnarray*} g(t,s)&=& {s}^{2}+3\,{t
}^{10}-2
\,t\\&&-1;
\end{eqnarray*}
%
{\scriptsize \begin{eqnarray*}\hspace*{-2cm}{\bf x}(t,s)&=&\left({\dfrac {18
{t}^{2}+s}{t \left( {t}^
{4}+2 \right) }}\right.,\\&&\left.-{\dfrac{st}{ -2\left( t+1
 \right) ^{2}}}\right).\end{eqnarray*}}`;
  const job = { curve: "s^2 + 3*t^10 - 2*t - 1", map: ["(18*t^2 + s)/(t^5 + 2*t)", "s*t/(2*(t + 1)^2)"] };
  expect(expandedText(text)).toEqual(expanded(job));
});

test("a job from text is plain JSON in one spelling", () => {
  expect(parseJob("V² = U³ − .5U, (2U(V+1), √4/U), U ∈ [0, 1]")).toStrictEqual({
    curve: "s^2 = t^3 - 0.5*t",
    map: ["2*t*(s + 1)", "sqrt(4)/t"],
    range: ["0", "1"],
  });
});
