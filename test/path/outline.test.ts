import { describe, expect, it } from "vitest";
import { HypertopoError, topology } from "../../src/index.js";
import { difference, intersection, offset, outline, stroke, union, xor } from "../../src/path.js";
import { render } from "../../src/render.js";
import { circle, countsOf, distanceTo, polylinesOf, segmentsOf } from "./polygons.js";

const SQUARE = "M0 0L4 0L4 4L0 4Z";
const LEAF = "M0 0C4 -5 12 -5 16 0C12 9 4 9 0 0Z";
const lettersOf = (d) => d.replace(/[^A-Z]/g, "");

function refusalOf(job, options) {
  try {
    outline(job, options);
  } catch (error) {
    expect(error).toBeInstanceOf(HypertopoError);
    return `${error.code}: ${error.message}`;
  }
  return "no refusal";
}

describe("path data", () => {
  it.each([
    ["m0 0 4 0 0 4-4 0z", SQUARE],
    ["M0,0H4V4H0", SQUARE],
    ["\ufeff M 0 0\r\n\th+4 v.4e1h-400E-2 z z", SQUARE],
    ["M0 0h4v4zl4 4h-4z", SQUARE],
    ["M0 0C0 -2 2 -2 2 0s2 2 2 0", "M0 0C0 -2 2 -2 2 0C2 2 4 2 4 0"],
    ["M0 0q1 2 2 0t2 0 2 0", "M0 0Q1 2 2 0Q3 -2 4 0Q5 2 6 0"],
    ["M0 0L1 0T3 3S0 4 0 3", "M0 0L1 0L3 3C3 3 0 4 0 3"],
    ["M0 0a2 2 0 104 0", "M0 0A2 2 0 1 0 4 0"],
    ["M0 0A-1 1 77 0 0 4 0", "M0 0A2 2 0 0 0 4 0"],
    ["M0 0A0 5 0 0 1 4 0V4A3 3 0 0 1 4 4H0", SQUARE],
    ["M.1.1l.2.2-.2 0z", "M0.1 0.1L0.3 0.3L0.1 0.3Z"],
  ])("%j is %j", (d, plain) => {
    expect(union(d)).not.toBe("");
    expect(outline({ d: [d, plain], operation: "xor" })).toMatchObject({ d: "", omitted: { pieces: 0 } });
  });

  it.each([
    [{ d: "L1 1" }, /^syntax: d, column 1: path data starts with a move/],
    [{ d: ["M0 0", "M0 0C1 1 2 2"] }, /^syntax: d\[1\], column 13: expected a number, but found the end; C takes/],
    [{ d: "M0 0A1 1 0 2 0 1 1" }, /column 12: expected a flag/],
    [{ d: "M0 0LNaN 1" }, /column 6: expected a number, but found "NaN"/],
    [{ d: "M0 0h1z 3" }, /column 9: expected one of the commands/],
    [{ d: "M0 0h−1" }, /U\+2212/],
    [{ d: "M0 0h1e999" }, /^limit: d, column 6/],
    [{ d: "M0 0h1e-999999999" }, /^limit: d, column 6/],
    [{ d: `M0 0${"h1".repeat(200_001)}` }, /^limit: .*at most 200000 segments/],
    [{ d: "M0 0h1e9", stroke: 1, dash: [1] }, /^limit: dash/],
    [{ d: SQUARE, ofset: 1 }, /the nearest known one is "offset"/],
    [{ d: SQUARE, stroke: -1 }, /^invalid-job: stroke/],
    [{ d: SQUARE, offset: Number.NaN }, /^invalid-job: offset/],
    [{ d: SQUARE, join: "mitre" }, /the nearest is "miter"/],
    [{ d: SQUARE, dash: [1] }, /dashes need a "stroke"/],
    [SQUARE, /expected a job/],
  ])("refuses case %#", (job, message) => {
    expect(refusalOf(job)).toMatch(message);
  });

  it("refuses endless nesting, and a tolerance that doubles cannot hold", () => {
    const job = { d: [] };
    job.d.push(job);
    expect(refusalOf(job)).toMatch(/^limit: .*nest/);
    expect(refusalOf({ d: SQUARE }, { tolerance: 1e-15 })).toMatch(/^limit: tolerance/);
    expect(refusalOf({ d: "M1e14 0h1v1z" })).toMatch(/^limit: tolerance/);
    expect(refusalOf({ d: SQUARE }, { tolerance: 0 })).toMatch(/^invalid-job: tolerance/);
  });
});

describe("Booleans", () => {
  const other = "M2 2h4v4h-4z";

  it("combine any number of shapes", () => {
    expect(intersection(SQUARE, other)).toBe("M2 2L4 2L4 4L2 4Z");
    expect(difference(SQUARE, other, "M0 0h1v9h-1z")).toBe("M1 0L4 0L4 2L2 2L2 4L1 4Z");
    expect(outline({ d: union(SQUARE, other) }).area).toBe(28);
    expect(outline({ d: xor(SQUARE, other, SQUARE) }).area).toBe(16);
    expect(union(SQUARE + other, { fillRule: "evenodd" })).toBe(xor(SQUARE, other));
    expect(union()).toBe("");
  });

  it("take shapes with their own strokes and offsets", () => {
    const { area } = outline({
      d: [
        { d: SQUARE, offset: 1, join: "miter" },
        { d: "M-9 2H9", stroke: 2 },
      ],
      operation: "difference",
    });
    expect(area).toBe(24);
  });

  it("keep each segment's kind, its digits, and no added point", () => {
    const d = "M0.10000000000000002 0Q3 -3 6 0A4 2 30 0 1 6 5C8 9 -3 9 1 5A3 3 0 0 1 0.10000000000000002 0Z";
    expect(union(d)).toBe(d);
    expect(lettersOf(difference(d, "M3 -9h9v19h-9z"))).toBe("MQLCAZ");
  });

  it("tell nesting, areas and where each segment comes from", () => {
    const { contours } = outline({ d: circle(0, 0, 5) + circle(0, 0, 3) + circle(0, 0, 1), fillRule: "evenodd" });
    expect(contours.map(({ hole, parent, area }) => [hole, parent, Math.round((1e9 * area) / Math.PI) / 1e9])).toEqual([
      [false, null, 25],
      [true, 0, -9],
      [false, 1, 1],
    ]);
    const [{ segments }] = outline({ d: ["M0 0h9v9h-9z", "M-4 0Q0 8 4 0Z"], operation: "intersection" }).contours;
    expect(segments.find(({ type }) => type === "quadratic")).toEqual({
      type: "quadratic",
      controls: [[2, 4]],
      to: [0, 4],
      source: { path: 1, subpath: 0, segment: 0, role: "segment", range: [1, 0.5] },
    });
  });

  it("place pieces that hook into each other", () => {
    const { contours } = outline({ d: "M3 0H5H11V5H7V4H10V1H3ZM8 2H9V3H2V2ZM-1 -1H12V8H-1Z", fillRule: "evenodd" });
    expect(contours.map(({ parent }) => parent)).toEqual([null, 0, 0]);
  });

  it("tell a gap of 10^-30 from none", () => {
    const beside = (x) => countsOf(outline({ d: [SQUARE, `M${x} 0H8V4H${x}Z`] }));
    expect(beside("4")).toEqual({ pieces: 1, holes: 0 });
    expect(beside("3.999999999999999999999999999999")).toEqual({ pieces: 1, holes: 0 });
    const apart = outline({ d: [SQUARE, "M4.000000000000000000000000000001 0H8V4H4.000000000000000000000000000001Z"] });
    expect(apart.faithful).toBe(true);
    expect(countsOf(outline({ d: apart.d }))).toEqual({ pieces: 2, holes: 0 });
  });

  it("count the slivers that they leave out", () => {
    const moved = "M1e-9 0C4.000000001 -5 12.000000001 -5 16.000000001 0C12.000000001 9 4.000000001 9 1e-9 0Z";
    expect(outline({ d: [LEAF, moved], operation: "xor" })).toMatchObject({ d: "", omitted: { pieces: 2, holes: 0 } });
    expect(outline({ d: circle(0, 0, 5), stroke: 1e-9 }).omitted).toEqual({ pieces: 1, holes: 1 });
  });

  it("write circles that touch at an irrational point so that they do not cross", () => {
    // Their radii are √2 + 1 and 2√2 − 1, and their centres are 3√2 apart.
    const first = { d: "M-1 -1A1 1 0 0 1 1 1A1 1 0 0 1 -1 -1Z", offset: 1 };
    const result = outline({ d: [first, { d: "M1 1A1 1 0 0 1 5 5A1 1 0 0 1 1 1Z", offset: -1 }] });
    expect(result.faithful).toBe(true);
    expect(countsOf(outline({ d: result.d }))).toEqual({ pieces: 2, holes: 0 });
  });
});

describe("offsets", () => {
  it("of lines are lines, and of circles circles", () => {
    expect(offset(SQUARE, 1, { join: "miter" })).toBe("M-1 -1L5 -1L5 5L-1 5Z");
    expect(outline({ d: SQUARE, offset: 1, join: "bevel" }).area).toBe(34);
    expect(offset(circle(0, 0, 5), -2)).toBe("M-3 0A3 3 0 0 1 3 0A3 3 0 0 1 -3 0Z");
    expect(outline({ d: SQUARE, offset: 1 }).area).toBeCloseTo(32 + Math.PI, 12);
  });

  it("do not open the seam inside a union", () => {
    expect(outline({ d: [SQUARE, "M4 0h4v4h-4z"], offset: -1 })).toMatchObject({ area: 12, contours: [{}] });
  });

  it.each([1e-2, 1e-4, 1e-6])("of Béziers are few smooth cubics within %d", (tolerance) => {
    const { contours, d } = outline({ d: "M-2 4Q0 -4 2 4Z", offset: 1 }, { tolerance });
    const cubics = contours[0].segments.filter(({ type }) => type === "cubic");
    expect(cubics.length).toBeLessThan(2.5 * tolerance ** (-1 / 5));
    // The distance from y = x², by Newton's method on its foot.
    const distance = ([x, y]) => {
      let t = x / 2;
      for (let i = 0; i < 60; i++) t -= (t - x + 2 * t * (t * t - y)) / Math.max(1, 1 + 6 * t * t - 2 * y);
      return Math.hypot(t - x, t * t - y);
    };
    segmentsOf(d)[0].forEach((at, i) => {
      if (contours[0].segments[i]?.type !== "cubic") return;
      for (let t = 0; t <= 1; t += 1 / 16) expect(Math.abs(distance(at(t)) - 1)).toBeLessThan(tolerance);
    });
    contours[0].segments.forEach((segment, i, all) => {
      const next = all[i + 1];
      if (segment.type !== "cubic" || next?.type !== "cubic") return;
      const angleFrom = (a, b) => Math.atan2(b[1] - a[1], b[0] - a[0]);
      expect(
        Math.abs(Math.sin(angleFrom(segment.controls[1], segment.to) - angleFrom(segment.to, next.controls[0]))),
      ).toBeLessThan(1e-4);
    });
  });

  it("follow the shape's size by default", () => {
    const [small, large] = ["M0 0C4e-6 9e-6 12e-6 9e-6 16e-6 0", "M0 0C4e6 9e6 12e6 9e6 16e6 0"].map((d, i) =>
      outline({ d, offset: i ? 1e6 : 1e-6 }),
    );
    expect([small.tolerance, large.tolerance]).toEqual([2e-9, 2000]);
    expect(lettersOf(small.d)).toBe(lettersOf(large.d));
  });

  it("take corners where two curves cross", () => {
    for (const join of ["round", "miter", "bevel"]) {
      const result = outline(
        { d: ["M3 4A4 2 0 0 0 0 1L4 0A5 4 45 0 1 3 3A4 1 45 0 0 0 3", "M3 3A5 2 30 1 1 2 3"], offset: 0.25, join },
        { timeout: 20 },
      );
      expect(result.faithful).toBe(true);
    }
  });
});

describe("strokes", () => {
  it.each([
    [{ cap: "butt" }, 20],
    [{ cap: "square" }, 24],
    [{ cap: "round" }, 20 + Math.PI],
    [{ cap: "butt", dash: [3, 1] }, 16],
    [{ cap: "butt", dash: [3] }, 12],
    [{ cap: "butt", dash: [3, 1], dashOffset: -1 }, 14],
    [{ cap: "round", dash: [0, 5] }, 3 * Math.PI],
    [{ cap: "butt", dash: [0, 0] }, 20],
  ])("of a line with %j have the area %d", (pen, area) => {
    expect(outline({ d: "M0 0l6 8", stroke: 2, ...pen }).area).toBeCloseTo(area, 5);
  });

  it("lay dashes by length along curves, and over the start of a closed path", () => {
    const ring = outline({
      d: circle(0, 0, 5),
      stroke: 1,
      cap: "butt",
      dash: [Math.PI / 2, Math.PI / 2],
      dashOffset: 1,
    });
    expect(countsOf(ring)).toEqual({ pieces: 10, holes: 0 });
    expect(ring.area).toBeCloseTo(5 * Math.PI, 4);
    const curve = outline({ d: "M0 0C4 9 12 9 16 0", stroke: 0.5, cap: "butt", dash: [2, 1] }, { tolerance: 1e-5 });
    for (const { area } of curve.contours.slice(0, 7)) expect(area).toBeCloseTo(1, 3);
    expect(lettersOf(stroke(SQUARE, 1, { cap: "butt", join: "miter", dash: [2, 14], dashOffset: 1 }))).toBe("MLLLLLZ");
  });

  it("cover what the normals sweep, also past the centres of curvature", () => {
    // A quarter of a circle of radius 1 sweeps a sector of radius 4, and one of radius 2 opposite.
    const { area, contours } = outline({ d: "M1 0A1 1 0 0 1 0 1", stroke: 6, cap: "butt" });
    expect([contours.length, area / Math.PI]).toEqual([2, expect.closeTo(5, 9)]);
    const roles = outline({ d: "M-1 1Q0 -1 1 1", stroke: 12, cap: "butt" }).contours.flatMap(({ segments }) =>
      segments.map(({ source }) => source.role),
    );
    expect(roles).toContain("fold");
  });

  it("keep a hairline by default", () => {
    expect(outline({ d: "M0 0Q5000 5000 10000 0", stroke: 0.1 })).toMatchObject({ contours: [{}], tolerance: 0.005 });
  });

  it("show dots by their caps, and are round at a cusp", () => {
    expect(stroke("M1 1Z", 2, { cap: "square" })).toBe("M0 0L2 0L2 2L0 2Z");
    expect([stroke("M1 1h0", 2, { cap: "butt" }), stroke("M1 1", 2), stroke(SQUARE, 0)]).toEqual(["", "", ""]);
    const tip = stroke("M0 0C8 8 0 8 8 0", 2, { join: "bevel" });
    expect(distanceTo(polylinesOf(tip), [4, 7])).toBeLessThan(1e-3);
  });
});

describe("the exact border", () => {
  it("has a crossing where pieces touch", () => {
    const job = { kind: "path", d: ["M-5 -5h10v10h-10z", circle(0, 0, 5)], operation: "difference" };
    expect(topology(job).summary).toMatchObject({ components: 1, crossings: 4, localSingularities: 4, regions: 6 });
    expect(render(job, "svg")).toContain("4 crossings");
    expect(topology({ kind: "path", d: "" }).summary.components).toBe(0);
  });
});

describe("the offset kind", () => {
  const parabola = {
    kind: "offset",
    bezier: [
      [-2, 4],
      [0, -4],
      [2, 4],
    ],
    distance: 1,
  };

  it("trims away a swallowtail", () => {
    expect(topology({ ...parabola, side: "left" }).summary).toMatchObject({ crossings: 1, localSingularities: 2 });
    const { summary, vertices } = topology({ ...parabola, side: "left", trim: true });
    expect(summary).toMatchObject({ components: 1, loops: 0, crossings: 0 });
    expect(vertices.find(({ tags }) => tags.includes("local-singularity")).point).toEqual([
      expect.closeTo(0, 11),
      expect.closeTo(1.25, 11),
    ]);
    expect(topology({ ...parabola, distance: -1, side: "left", trim: true }).summary.localSingularities).toBe(0);
    expect(topology({ ...parabola, distance: 9, side: "left", trim: true }).summary.components).toBe(0);
  });

  it.each([false, true])("takes weights, with trim %j", (trim) => {
    const quarter = {
      kind: "offset",
      bezier: [
        [1, 0],
        [1, 1],
        [0, 1],
      ],
      weights: [1, 1, 2],
      distance: 0.5,
      side: "right",
      trim,
    };
    const { edges } = topology(quarter, { tolerance: 1e-3 });
    expect(edges[0].via.length).toBeGreaterThan(5);
    for (const point of edges.flatMap(({ via }) => via)) expect(Math.hypot(...point)).toBeCloseTo(1.5, 2);
  });

  it("trims a Bézier of degree 5", () => {
    const bezier = [
      [0, 0],
      [9, 9],
      [-5, 9],
      [12, -3],
      [-4, -2],
      [8, 6],
    ];
    const { edges } = topology({ kind: "offset", bezier, distance: 0.5, trim: true }, { tolerance: 1e-3 });
    const at = (points, t) =>
      points.length === 1
        ? points[0]
        : at(
            points.slice(1).map((p, i) => p.map((c, k) => points[i][k] * (1 - t) + c * t)),
            t,
          );
    const base = [Array.from({ length: 2001 }, (_, i) => at(bezier, i / 2000))];
    expect(edges.length).toBeGreaterThan(2);
    for (const point of edges.flatMap(({ via }) => via)) expect(distanceTo(base, point)).toBeCloseTo(0.5, 2);
  });

  it.each([
    [{ base: ["t", "t^2"], bezier: undefined, trim: true }, /only the offset of a "bezier"/],
    [{ weights: [1, 1] }, /one for each of the 3/],
    [{ weights: [1, 0, 1] }, /greater than 0/],
  ])("refuses %j", (fields, message) => {
    expect(() => topology({ ...parabola, ...fields })).toThrow(message);
  });
});
