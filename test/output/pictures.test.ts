import { describe, expect, test } from "vitest";
import { topology } from "../../src/index.js";
import { render } from "../../src/render.js";
import { casesOf, jobNamed } from "../support/cases.js";
import { CIRCLE, trefoil } from "./jobs.js";

const unescaped = (text) => text.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
const textsOf = (svg) => [...svg.matchAll(/<text[^>]*>([^<]*)</g)].map(([, text]) => unescaped(text));
const notesOf = (svg) => unescaped(/<desc>(.*)<\/desc>/.exec(svg)[1]);

function elementsOf(svg, tag = "\\w+") {
  return [...svg.matchAll(new RegExp(`<${tag} ([^>]*)>`, "g"))].map(([, attributes]) =>
    Object.fromEntries([...attributes.matchAll(/([\w-]+)="([^"]*)"/g)].map(([, name, value]) => [name, value])),
  );
}

function alongCubic(controls) {
  return Array.from({ length: 40 }, (_, step) => {
    const [s, r] = [(step + 1) / 40, 1 - (step + 1) / 40];
    const weights = [r ** 3, 3 * r * r * s, 3 * r * s * s, s ** 3];
    return [0, 1].map((axis) => weights.reduce((sum, weight, k) => sum + weight * controls[k][axis], 0));
  });
}

/** The drawn edges of a panel, each with its polylines in pixels. */
function edgesIn(svg, panel) {
  function pointsOf(line) {
    const [points, ...steps] = line
      .split(/[CL]/)
      .map((step) => step.split(" ").map((pair) => pair.split(",").map(Number)));
    for (const step of steps) points.push(...(step.length === 3 ? alongCubic([points.at(-1), ...step]) : step));
    return points;
  }
  return elementsOf(svg, "path")
    .filter((path) => path["data-panel"] === panel)
    .map((path) => ({ ...path, lines: path.d.split("M").slice(1).map(pointsOf) }));
}

const marksIn = (svg, panel) => elementsOf(svg).filter((one) => one["data-vertex"] && one["data-panel"] === panel);

function widthOf(edges) {
  const xs = edges.flatMap(({ lines }) => lines.flat().map(([x]) => x));
  return Math.max(...xs) - Math.min(...xs);
}

describe("true geometry", () => {
  test("a circle is round to a third of a pixel, also between its points", () => {
    const lines = edgesIn(render(CIRCLE, "svg"), "main").flatMap(({ lines }) => lines);
    const [xs, ys] = [0, 1].map((axis) => lines.flat().map((point) => point[axis]));
    const [x, y] = [xs, ys].map((values) => (Math.min(...values) + Math.max(...values)) / 2);
    const radius = Math.max(...xs) - x;
    const middles = lines.flatMap((line) =>
      line.slice(1).map((q, k) => q.map((value, axis) => (value + line[k][axis]) / 2)),
    );
    expect(radius).toBeGreaterThan(200);
    for (const [u, v] of middles) expect(Math.abs(Math.hypot(u - x, v - y) - radius)).toBeLessThan(1 / 3);
  });

  test("edges, vertices and components keep their indices in every view, as pictures assume", () => {
    const skeleton = ({ vertices, edges }) => [
      vertices.map(({ tags }) => tags),
      edges.map(({ from, to, component }) => [from, to, component]),
    ];
    for (const job of [jobNamed("paper", "plane-2"), jobNamed("paper", "space-8"), trefoil(1)]) {
      const view = { min: job.map.map(() => -7), max: job.map.map(() => 0.5) };
      expect(skeleton(topology(job, { view, tolerance: 0.1 }))).toEqual(skeleton(topology(job)));
    }
  });

  test("the worked example's two close crossings are magnified", () => {
    const [first, second] = marksIn(render(jobNamed("paper", "plane-4"), "svg"), "A");
    expect(Math.hypot(first.cx - second.cx, first.cy - second.cy)).toBeGreaterThan(50);
  });

  test("crowds within crowds get insets within insets", () => {
    const svg = render(jobNamed("paper", "plane-7"), "svg");
    expect([marksIn(svg, "A").length, marksIn(svg, "B").length]).toEqual([3, 2]);
  });

  test.each([
    ["at the origin", ["t + s", "s"]],
    ["at a place that no double is near enough to", ["t + s + 1/3", "s + 1/7"]],
    ["in space", ["t + 1/3", "s", "t + s"]],
  ])("an oval 10^-40 wide %s fills an inset", (_, map) => {
    const svg = render({ ...jobNamed("plane", "oval 10^-40 wide"), map }, "svg");
    expect(widthOf(edgesIn(svg, "A"))).toBeGreaterThan(40);
    expect(textsOf(svg).join("|")).toMatch(/A: [\d.]+e39× larger/);
  });

  test("tiny ovals beyond the last inset are still boxed", () => {
    const equation = [0, 1, 2, 3, 4, 5, 6, 7].map((k) => `((x - ${k})^2 + (y - ${k % 3})^2 - 1e-12)`).join("*");
    const svg = render({ kind: "implicit", equation }, "svg", { isolated: false });
    const insets = textsOf(svg).filter((text) => text.endsWith("larger")).length;
    const dashedBoxes = elementsOf(svg, "polygon").filter((box) => box["stroke-dasharray"]).length;
    expect(textsOf(svg)).toContain("too close to tell apart");
    expect([insets, dashedBoxes]).toEqual([6, 2 + 1]);
  });

  test("a far crossing is named, and shown in an overview", () => {
    const svg = render(jobNamed("paper", "plane-2"), "svg");
    expect(notesOf(svg)).toContain("crossing at (−473.6, 255.4)");
    expect([marksIn(svg, "main").length, marksIn(svg, "whole").length]).toEqual([2, 3]);
  });

  test("a component under another shows through dashes, and a note says so", () => {
    const svg = render(jobNamed("plane", "nested ovals 10^-20 apart"), "svg");
    expect(notesOf(svg)).toContain("closer together than a line is wide");
    expect(edgesIn(svg, "main").flatMap(({ lines }) => lines).length).toBeGreaterThan(40);
    expect(notesOf(render(jobNamed("plane", "nested ovals"), "svg"))).toBe("2 components, 3 regions.");
  });

  test("branches that miss each other by a hair are ringed, and those that cross are not", () => {
    const legendOf = (constant) =>
      textsOf(
        render({ kind: "implicit", equation: `x^2 - y^2 = ${constant}` }, "svg", {
          view: { min: [-1, -1], max: [1, 1] },
        }),
      );
    expect(legendOf("1e-20")).toContain("branches come close but do not meet");
    for (const constant of ["0", "0.1"]) expect(legendOf(constant).join()).not.toContain("come close");
  });

  test("a tiny sliver of an oval is stretched in its inset", () => {
    const svg = render({ ...jobNamed("plane", "oval 10^-40 wide"), map: ["t", "s/10^9 + s*t"] }, "svg");
    expect(textsOf(svg).join("|")).toMatch(/A: [\d.]+e39× in x, [\d.]+e4\d× in y/);
  });

  test("parallel lines are framed at the scale of their distance", () => {
    const svg = render({ kind: "implicit", equation: "(3*y - 1)*(3*y - 2)" }, "svg");
    const heights = edgesIn(svg, "main").map(({ lines }) => lines[0][0][1]);
    expect(Math.max(...heights) - Math.min(...heights)).toBeGreaterThan(100);
  });

  test("a view 10^-30 wide shows the tangent, with labels that count from an offset", () => {
    const near = (value) => ["-1", "+1"].map((step) => `${BigInt(value) * 10n ** 29n + BigInt(step)}e-30`);
    const [[left, right], [bottom, top]] = [near(6), near(8)];
    const svg = render(CIRCLE, "svg", { view: { min: [left, bottom], max: [right, top] } });
    const [{ lines }] = edgesIn(svg, "main");
    const [[x0, y0], [x1, y1]] = lines[0];
    expect([lines[0].length, Math.abs(x1 - x0)]).toEqual([2, 520]);
    expect((y1 - y0) / (x1 - x0)).toBeCloseTo(0.75, 2);
    expect(textsOf(svg)).toEqual(expect.arrayContaining(["x − 0.6", "y − 0.8", "1e−30"]));
  });

  test("a view without the curve says what is outside, and may be given in fractions", () => {
    const svg = render(CIRCLE, "svg", { view: { min: ["-1/3", "-1/3"], max: ["1/3", "1/3"] }, tolerance: "1/1000" });
    expect(notesOf(svg)).toContain("Outside the frame: 1 whole component.");
  });

  test("a thin curve is stretched, and a flat one is not", () => {
    expect(notesOf(render({ ...CIRCLE, map: ["t", "s/10^50"] }, "svg"))).toContain("Stretched: y 6e49 times.");
    expect(notesOf(render({ ...CIRCLE, map: ["t", "s", "1/3"] }, "svg"))).not.toContain("Stretched");
  });

  test("a thin curve with lines along the axes, which the engine draws in sheared coordinates, is still drawn", () => {
    const job = { curve: "(s^2 + t^2 - 1)*(t - 1/2)*(s - 1/2)", map: ["t", "s", "t*s/10^12"] };
    expect(marksIn(render(job, "svg"), "main")).toHaveLength(5);
  });

  test("a coarse tolerance is declared", () => {
    expect(notesOf(render(CIRCLE, "svg", { tolerance: 0.1 }))).toContain("true to within 0.1 only");
  });

  test.each(
    casesOf("paper")
      .slice(0, 9)
      .map(({ job }) => [job.name, job]),
  )("%s marks each singular point", (_, job) => {
    const svg = render(job, "svg");
    const { summary, vertices } = topology(job);
    const marked = new Set(elementsOf(svg).flatMap((one) => one["data-vertex"] ?? []));
    const singular = vertices.flatMap(({ tags }, k) => (/crossing|singularity/.test(tags.join()) ? [String(k)] : []));
    expect([...marked].sort()).toEqual(singular.sort());
    expect(new Set(elementsOf(svg).flatMap((one) => one["data-component"] ?? [])).size).toBe(summary.components);
    expect(svg).not.toMatch(/NaN|Infinity|undefined/);
  });
});

describe("svg", () => {
  test("each end has an arrow, and each component a colour", () => {
    const svg = render({ curve: "s^2 - t^2 - 1" }, "svg");
    const colours = [...new Set(edgesIn(svg, "main").map(({ stroke }) => stroke))];
    const arrows = colours.map((colour) => elementsOf(svg, "polygon").filter(({ fill }) => fill === colour).length);
    expect(arrows).toEqual([2, 2]);
  });

  test.each([1, -1])("the lower of two lines 10^-30 apart has the gap (%i)", (side) => {
    // Two skew lines, each a component: for s = 1 along the x axis, and for s = -1 along the y axis.
    const job = { curve: "s^2 - 1", map: ["t*(1 + s)", "t*(1 - s)", `${-side}*s/10^30`] };
    const { edges, vertices } = topology(job, { exact: true });
    const lower = edges.find(({ from }) => Number(vertices[from].point[2]) < 0).component;
    const drawn = edgesIn(render(job, "svg", { view: { min: [-1, -1, -1], max: [1, 1, 1] } }), "main");
    const looseEnds = (component) => {
      const ends = drawn
        .filter((edge) => edge["data-component"] === String(component))
        .flatMap(({ lines }) => lines.flatMap((line) => [String(line[0]), String(line.at(-1))]));
      return ends.filter((end) => ends.indexOf(end) === ends.lastIndexOf(end)).length;
    };
    expect([looseEnds(lower), looseEnds(1 - lower)]).toEqual([4, 2]);
  });

  test("the Weierstrass curve has each edge, in its image's colour and on its sheet", () => {
    const job = jobNamed("paper", "plane-4");
    const svg = render(job, "svg", { withWeierstrass: true });
    const colours = (panel) => Object.fromEntries(edgesIn(svg, panel).map((edge) => [edge["data-edge"], edge.stroke]));
    expect(colours("weierstrass")).toEqual(colours("main"));
    const { edges } = topology(job);
    const heights = (sign) =>
      edgesIn(svg, "weierstrass").flatMap((edge) =>
        edges[edge["data-edge"]].sign === sign ? edge.lines[0].map(([, y]) => y) : [],
      );
    expect(Math.max(...heights(1))).toBeCloseTo(Math.min(...heights(-1)), 0);
  });

  test("an empty curve gives a picture that says so", () => {
    for (const options of [{}, { schematic: true }, { withWeierstrass: true }]) {
      expect(textsOf(render({ curve: "s^2 + t^2 + 1" }, "svg", options))).toContain("The real curve is empty.");
    }
  });
});

describe("obj", () => {
  const rowsOf = (obj, kind) =>
    obj.split("\n").flatMap((row) => (row.startsWith(`${kind} `) ? [row.split(" ").slice(1)] : []));

  test("a circle is one closed chain of points on it", () => {
    const obj = render(CIRCLE, "obj", { tolerance: 1e-4 });
    const points = rowsOf(obj, "v");
    for (const point of points) expect(Math.abs(Math.hypot(...point) - 1)).toBeLessThan(1e-4);
    const uses = rowsOf(obj, "l")
      .flat()
      .map(Number)
      .sort((a, b) => a - b);
    expect(uses).toEqual(points.flatMap((_, index) => [index + 1, index + 1]));
  });

  test("points that doubles would merge keep their digits, and isolated points are points", () => {
    const points = rowsOf(render(jobNamed("plane", "nested ovals 10^-20 apart"), "obj", { tolerance: 0.1 }), "v");
    expect(new Set(points.map(String)).size).toBe(points.length);
    expect(rowsOf(render({ kind: "implicit", equation: "x^2 + y^2" }, "obj"), "p")).toEqual([["1"]]);
  });
});

describe("a name stays text", () => {
  const name = '</title></script><script>alert("x")</script>&amp; \\input{x} $_^%#~\nv 9 9 9\u0000\ud800 曲线\\';
  const job = { ...trefoil(1), name };

  test.each(["svg", "html"])("in %s", (format) => {
    const [plain, hostile] = [{ ...job, name: "plain" }, job].map((one) => render(one, format));
    const tagsOf = (text) => text.match(/<\/?\w+/g).filter((tag) => !tag.endsWith("text"));
    expect(tagsOf(hostile)).toEqual(tagsOf(plain));
    expect(unescaped(hostile)).toContain('<script>alert("x")</script>&amp;');
    expect([hostile.isWellFormed(), hostile.includes("\u0000")]).toEqual([true, false]);
  });

  test("in tikz", () => {
    const tikz = render(job, "tikz");
    expect(tikz).toContain("\\textbackslash{}input\\{x\\}");
    expect(tikz).toContain("\\$\\_\\textasciicircum{}\\%\\#\\textasciitilde{}");
    expect(tikz).toContain("[U+66F2]");
    expect(render({ ...CIRCLE, name: "γ ≤ Ω" }, "tikz")).toContain("$\\gamma$ $\\leq$ $\\Omega$");
  });

  test("in obj and pd", () => {
    expect(render(job, "obj")).not.toMatch(/^v 9|\\$/m);
    expect(render(job, "pd")).toMatch(/^PD\[[X\d[\], ]+\]\n$/);
  });
});

test.each([
  ["png", {}, /format must be/],
  ["svg", { schematic: true, view: { min: [0, 0], max: [1, 1] } }, /no view or tolerance/],
  ["obj", { withWeierstrass: true }, /cannot show/],
  ["svg", { view: { min: [0, 0], max: [0, 1] } }, /less than max/],
  ["obj", { view: { min: ["a", 0], max: [1, 1] } }, /finite number/],
  ["svg", { tolerance: "fine" }, /finite number/],
  ["html", { tolerance: -1 }, /greater than 0/],
  ["svg", { timeout: 1e-9 }, /out of time/],
])("%s with %j is refused", (format, options, message) => {
  const refusal = { name: "HypertopoError", message: expect.stringMatching(message) };
  expect(() => render(CIRCLE, format, options)).toThrow(expect.objectContaining(refusal));
});

test("a space curve has no schematic", () => {
  expect(() => render(trefoil(1), "svg", { schematic: true })).toThrow(/only a plane curve/);
});
