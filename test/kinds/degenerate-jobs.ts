/** Jobs whose topology is plain from elementary geometry. Counts that a case leaves out are 0. */

const CIRCLE = ["(1-t^2)/(1+t^2)", "2*t/(1+t^2)"];
const RING = ["2*(1-t^2)/(1+t^2)", "4*t/(1+t^2)", "0"];
const TORUS = ["(5+3*(1-s^2)/(1+s^2))*(1-t^2)/(1+t^2)", "(5+3*(1-s^2)/(1+s^2))*2*t/(1+t^2)", "6*s/(1+s^2)"];
const SPHERE = ["2*t/(1+t^2+s^2)", "2*s/(1+t^2+s^2)", "(t^2+s^2-1)/(1+t^2+s^2)"];

/** "0 0, 1 2" is two points, and a semicolon starts the next row of a net. */
const points = (text) => text.split(",").map((point) => point.trim().split(" "));
const net = (text) => text.split(";").map(points);

const SADDLE = net("0 0 0, 0 1 0; 1 0 0, 1 1 1");
const DOME = net("0 0 0, 0 1 0, 0 2 0; 1 0 0, 1 1 4, 1 2 0; 2 0 0, 2 1 0, 2 2 0");
const FAN = net("0 0 1, 0 0 1, 0 0 1; 1 0 0, 1 1 0, 0 1 0");

const curve = (equation, rest = {}) => ({ curve: equation, ...rest });
const offset = (base, distance, rest = {}) => ({ kind: "offset", base, distance, ...rest });
const stroke = (text, distance, side = "both") => ({ kind: "offset", bezier: points(text), distance, side });
const bisector = (base, other) => ({ kind: "bisector", base, with: other });
const contour = (spine, radius, direction) => ({ kind: "contour", spine, radius, direction });
const section = (surface, equation) => ({ kind: "section", surface, with: equation });
const patch = (rows, equation) => ({ kind: "section", patch: rows, with: equation });
const implicit = (equation) => ({ kind: "implicit", equation });

const ISOLATED = { isolated: true };
const ARC = { components: 1 };
const LINE = { components: 1, ends: 2 };
const LOOP = { components: 1, loops: 1 };
const TWO_ARCS = { components: 2 };
const TWO_LINES = { components: 2, ends: 4 };
const TWO_LOOPS = { components: 2, loops: 2 };
const CROSS = { components: 1, ends: 4, crossings: 1 };
const POINT = { isolated: 1 };

/** A name, a job, the counts of its summary, and perhaps options. */
// biome-ignore format: one case a line
export const DEGENERATE_JOBS: [string, object, object, object?][] = [
  ["irrational vertical lines", curve("t^2*s-t^3-2*s+2*t"), { components: 1, ends: 6, crossings: 2 }],
  ["a grid of irrational lines", curve("(t^3-3*t+1)*(s^2-2)"), { components: 1, loops: 2, ends: 10, crossings: 6 }],
  ["degree 2 in t only", curve("t^2-s^3+s"), { components: 2, loops: 1, ends: 2 }],
  ["degree 2 in t only, with a range", curve("t^2-s^3+s", { range: [0, 10] }), TWO_ARCS],
  ["degree 2 in t only, with a sign", curve("t^2-s^3+s", { sign: "negative" }), LOOP],
  ["an expanded square", curve("s^2-2*s*t+t^2"), LINE],
  ["factors that share a line", curve("(s-t)*(s^2-t^2)"), CROSS],
  ["degree 1 in s", curve("t*s-1"), TWO_LINES],
  ["half a circle", curve("s^2+t^2-1", { sign: "positive" }), ARC],
  ["a vertical line on the range's end", curve("t*(s-t)", { range: [0, 1] }), { components: 1, ends: 2, crossings: 1 }],
  ["a vertical line outside the range", curve("(t-2)*(s-t)", { range: [0, 1] }), ARC],
  ["a range that only touches", curve("s^2-t", { range: [-1, 0] }), POINT],
  ["a sign that only touches", curve("s^2+2*s+t^2", { sign: "positive" }), POINT],
  ["a solitary point in a range", curve("s^2-t^3+t^2", { range: [-1, 2] }), { ...ARC, ...POINT }, ISOLATED],
  ["a solitary point outside a range", curve("s^2-t^3+t^2", { range: [0.5, 2] }), ARC, ISOLATED],
  ["conjugate vertical lines", curve("t^2+1", { map: ["s+t", "s*t"] }), POINT, ISOLATED],
  ["two pairs of conjugate vertical lines", curve("t^4+1", { map: ["s+t", "s*t"] }), { isolated: 2 }, ISOLATED],
  ["conjugate parabolas", curve("s^2+(t^2-2)^2"), { isolated: 2 }, ISOLATED],
  ["a component that maps to a point", curve("t*(s*t-1)", { map: ["t", "t*s"] }), { ...LINE, ...POINT }],
  ["a square root alone", { map: ["t", "sqrt(t^3-t)"] }, { components: 2, ends: 1 }],

  ["a circle offset to its centre", offset(CIRCLE, 1), { ...LOOP, ...POINT }],
  ["a circle offset to its centre only", offset(CIRCLE, 1, { side: "left" }), POINT],
  ["a circle offset past its centre", offset(CIRCLE, 2), TWO_LOOPS],
  ["an arc offset outward", offset(CIRCLE, 1, { side: "right", range: [0, 1] }), ARC],
  ["a circle of irrational radius", offset(["(1-2*t-t^2)/(1+t^2)", "(1+2*t-t^2)/(1+t^2)"], 1), TWO_LOOPS],
  ["distance 0", stroke("0 0, 150 100, -50 100, 100 0", 0, "left"), { ...LOOP, crossings: 1 }],
  ["a vertical segment", stroke("1 0, 1 5", 1), TWO_ARCS],
  ["a vertical line", offset(["3", "t"], 1, { side: "left" }), LINE],
  ["a segment with repeated ends", stroke("0 0, 0 0, 1 2, 1 2", 1, "left"), ARC],
  ["a segment that doubles back", stroke("0 0, 2 2, 1 1", 1, "left"), TWO_ARCS],
  ["a segment that doubles back, both sides", stroke("0 0, 2 2, 1 1", 1), TWO_ARCS],
  ["a segment traced three times", stroke("0 0, 3 0, -2 0, 1 0", 1, "right"), TWO_ARCS],
  ["a segment that turns at irrational t", stroke("0 0, 5 15, -3 -9, 1 3", "1/3", "left"), TWO_ARCS],
  ["outside a cusp", offset(["t^2", "t^3"], 1, { side: "left" }), { components: 2, ends: 2 }],
  ["inside a cusp", offset(["t^2", "t^3"], 1, { side: "right" }), { components: 1, ends: 2, crossings: 1 }],
  ["a base that stops without turning", offset(["t^3", "t^6"], "1/4", { side: "left" }), LINE],
  ["a base that is traced twice", offset(["t^2", "t^4"], "1/4"), { components: 2, ends: 2 }],
  ["a base with a pole", offset(["t", "1/t"], "1/10", { side: "left" }), TWO_LINES],
  ["a line through t = ∞", offset(["1/t", "0"], 1), TWO_LINES],
  ["a closed Bézier curve", stroke("0 0, 30 20, -30 20, 0 0", 1, "right"), ARC],

  ["parallel lines", bisector(["t", "t"], "y=x+1"), LINE],
  ["crossing lines", bisector(["t", "2*t"], "x+y=1"), CROSS],
  ["a line typed twice", bisector(["t", "2*t"], "(x+y-1)^2"), CROSS],
  ["a line beside a circle", bisector(["2", "t"], "x^2+y^2=1"), TWO_LINES],
  ["a line through a circle", bisector(["1", "t"], "x^2+y^2=3"), { ...LOOP, ends: 4, crossings: 2 }],
  ["a line that touches a circle", bisector(["t", "1"], "x^2+y^2=1"), CROSS],
  ["a circle that touches a line", bisector(CIRCLE, "y=1"), CROSS],
  ["a circle that touches a line at t = ∞", bisector(CIRCLE, "x=-1"), CROSS],
  ["concentric circles", bisector(CIRCLE, "x^2+y^2=2"), TWO_LOOPS],
  ["circles that touch outside", bisector(CIRCLE, "(x-3)^2+y^2=4"), { components: 1, ends: 6, crossings: 2 }],
  ["circles that touch inside", bisector(CIRCLE, "(x-1)^2+y^2=4"), { components: 1, loops: 2, ends: 2, crossings: 2 }],
  ["equal circles that touch", bisector(CIRCLE, "(x-2)^2+y^2=1"), CROSS],
  ["equal circles apart", bisector(CIRCLE, "(x-3)^2+y^2=1"), { components: 3, ends: 6 }],

  ["a torus along its axis", contour(RING, 1, [0, 0, 1]), TWO_LOOPS],
  ["a torus at a slant", contour(RING, 1, [0, 1, 1]), TWO_LOOPS],
  ["a torus from the side", contour(RING, 1, [0, 1, 0]), { components: 1, loops: 5, crossings: 4 }],
  ["a torus from the side, at irrational t", contour(RING, 1, [1, 1, 0]), { components: 1, loops: 5, crossings: 4 }],
  ["a torus without a hole", contour(RING, 2, [0, 0, 1]), { ...LOOP, ...POINT }],
  ["a cylinder", contour(["t", "t", "t"], 1, [0, 0, 1]), TWO_LINES],
  ["a cone", contour(["t", "0", "0"], "t/2", [0, 0, 1]), CROSS],
  ["a cone along its axis", contour(["t", "0", "0"], "t/2", [1, 0, 0]), {}],
  ["a cone along a ruling", contour(["t", "0", "0"], "3*t/5", [4, 3, 0]), LINE],
  ["a cone from inside", contour(["t", "0", "0"], "t/2", [10, 1, 0]), POINT, ISOLATED],
  ["a vase along its axis", contour(["0", "0", "t"], "2+t^3-t", [0, 0, 1]), TWO_LOOPS],
  ["a bent pipe in its plane", contour(["t", "t^2", "0"], "1/4", [1, 0, 0]), { ...LOOP, ends: 4, crossings: 2 }],
  ["a pipe along a tangent", contour(["t", "t^2", "t^3"], "1/10", [1, 0, 0]), { ...LOOP, ends: 4, crossings: 2 }],
  ["radius 0", contour(["t", "t^2", "t^3"], 0, [0, 0, 1]), LINE],
  ["spheres that hold each other", contour(["t", "0", "0"], "2*t", [0, 0, 1]), {}],

  ["a torus through its axis", section(TORUS, "y"), TWO_LOOPS],
  ["a torus through its equators", section(TORUS, "z"), TWO_LOOPS],
  ["a torus on a table", section(TORUS, "z=3"), LOOP],
  ["Villarceau's circles", section(TORUS, "3*x=4*z"), { components: 1, loops: 3, crossings: 2 }],
  ["a torus touched from inside", section(TORUS, "y=2"), { components: 1, loops: 2, crossings: 1 }],
  ["a torus touched from inside at its seams", section(TORUS, "x=-2"), { components: 1, loops: 2, crossings: 1 }],
  ["a torus touched from outside at its seam", section(TORUS, "x=-8"), POINT, ISOLATED],
  ["a sphere through its pole", section(SPHERE, "x"), LOOP],
  ["a sphere touched at its pole", section(SPHERE, "z=1"), POINT, ISOLATED],
  ["a sphere that is missed", section(SPHERE, "z=2"), {}],
  ["a saddle and its tangent plane", section(["t", "s", "t*s"], "z"), CROSS],
  ["a plane typed three times", section(["t", "s", "t^2+s^2-1"], "z^3"), LOOP],
  ["an equation without s", section(["t", "s", "s^3"], "x^3-3*x+1"), { components: 3, ends: 6 }],
  ["an equation of degree 1 in t", section(["t", "s", "s^5-t"], "z"), LINE],
  ["lines that hide a high degree", section(["t", "s", "(t^3-2)*(s^3-2)"], "z"), CROSS],
  ["a surface with a pole", section(["t", "s", "1/(t*s)"], "z=1"), TWO_LINES],
  ["a surface that is covered twice", section(["t^2", "s", "s^2+t^2"], "z=1"), ARC],
  ["a doubly covered surface that is touched", section(["t^2", "s", "(t^2-1)^2*(t^2+1)+s^2"], "z"), POINT, ISOLATED],
  ["a cone through its apex", section(["s*(1-t^2)", "2*s*t", "s*(1+t^2)"], "z"), POINT],
  ["a patch along two borders", patch(SADDLE, "z"), ARC],
  ["a patch at one corner", patch(SADDLE, "x+y"), POINT],
  ["a patch from corner to corner", patch(SADDLE, "x+y=1"), ARC],
  ["a patch that is missed", patch(SADDLE, "x=2"), {}],
  ["a dome halfway up", patch(DOME, "z=1/2"), LOOP],
  ["a dome along its whole border", patch(DOME, "z"), LOOP],
  ["a dome at its top", patch(DOME, "z=1"), POINT, ISOLATED],
  ["a patch touched on an edge from outside", patch(SADDLE, "(x+1)^2+(y-1/2)^2=1"), POINT],
  ["a patch at its collapsed edge", patch(FAN, "z=1"), POINT],
  ["a patch through its collapsed edge", patch(FAN, "x=y"), ARC],

  ["non-real lines through a point", implicit("x^4+y^4"), POINT],
  ["irrational lines through a point", implicit("x^3-3*x*y^2+y^3"), { components: 1, ends: 6, crossings: 1 }],
  ["an expanded double circle", implicit("x^4+2*x^2*y^2+y^4-2*x^2-2*y^2+1"), LOOP],
  ["a trifolium off the origin", implicit("((x-1/3)^2+(y-2)^2)^2-(x-1/3)^3+3*(x-1/3)*(y-2)^2"), { components: 1, loops: 3, crossings: 1 }],
  ["a cardioid", implicit("(x^2+y^2-x)^2-x^2-y^2"), LOOP],
  ["an isolated centre", implicit("x^4+y^4-x^2-y^2"), { ...LOOP, ...POINT }],
  ["an isolated point above the centre", implicit("y^2*(y-1)^2+x^2+x^4"), { isolated: 2 }],
  ["a centre at infinity", implicit("(x-y)^2+(2*x+3*y)^4-1"), LOOP],
  ["a vertical line through the centre", implicit("x^4+x*y^3-3*x^2*y"), { ...LOOP, ends: 4, crossings: 1 }],
  ["a smooth cubic and a line", implicit("x^4+x*y^3-x^2"), CROSS],
  ["a five-petalled rose", implicit("(x^2+y^2)^3-x^5+10*x^3*y^2-5*x*y^4"), { components: 1, loops: 5, crossings: 1 }],
  ["non-real vertical lines", implicit("x^2+1"), {}],
  ["a point on another factor", implicit("(x^2+y^2)*(x-y)"), LINE],
];
