import { describe, expect, it } from "vitest";
import { analyse } from "../../src/geometry.js";
import { topology } from "../../src/index.js";
import { CUSP, implicit, OFFSET, OUTLINE, PIPES, pipeMisses, QUARTIC, QUARTIC_PAIR, VIVIANI } from "./jobs.js";

const lengthOf = (curve) => curve.result.edges.reduce((sum, _, index) => sum + curve.edge(index).length(), 0);
const PLACES = [0, 1e-9, 0.013, 0.5, 0.77, 1 - 1e-6, 1];

describe("an edge", () => {
  it("has the point, tangent and curvature of (t², t³) up to its cusp", () => {
    const edge = analyse({ ...CUSP, range: [0, 1] }).edge(0);
    for (const u of PLACES.slice(1)) {
      const { t } = edge.parameters(u);
      const speed = Math.sqrt(4 + 9 * t * t);
      expect(Math.hypot(edge.point(u)[0] - t * t, edge.point(u)[1] - t ** 3)).toBeLessThan(1e-14);
      expect(Math.hypot(edge.tangent(u)[0] - 2 / speed, edge.tangent(u)[1] - (3 * t) / speed)).toBeLessThan(1e-14);
      expect((edge.curvature(u) * t * speed ** 3) / 6).toBeCloseTo(1, 13);
    }
    expect([edge.tangent(0), edge.curvature(0)]).toEqual([[1, 0], Infinity]);
    expect(edge.length()).toBeCloseTo((13 * Math.sqrt(13) - 8) / 27, 14);
  });

  it.each([1e-17, 1e-40, 1e-100])(
    "has the tangent and the curvature at the tip of an ellipse that is %d thin",
    (thin) => {
      const edge = analyse(implicit(`x^2 + (y/${thin})^2 = 1`)).edge(0);
      expect([edge.tangent(0), edge.tangent(1)]).toEqual([
        [0, 1],
        [0, -1],
      ]);
      expect(edge.curvature(0) * thin * thin).toBeCloseTo(-1, 14);
    },
  );

  it("has its curvature however short it is", () => {
    const curve = analyse(implicit("(y - x^2/3)*(y - 1e-30*x) = 0"));
    const edges = curve.result.edges.map((_, index) => curve.edge(index));
    const bends = edges.filter((edge) => edge.length() < 1e-29).map((edge) => Math.abs(edge.curvature(0.4)));
    expect(Math.max(...bends)).toBeCloseTo(2 / 3, 15);
  });

  it("has the length of a straight line to a few roundings", () => {
    const edge = analyse({ map: ["3*t", "0"], range: [0, 1] }).edge(0);
    expect(Math.abs(edge.length() - 3)).toBeLessThan(1e-14);
  });

  it.each([
    [["t^11", "t^12"], Infinity],
    [["t^2", "t^4 + t^5"], 2],
    [["t^2", "t^5"], 0],
    [["t^20", "t^41"], 0],
  ])("has the limits of %j at its singular point", (map, curvature) => {
    const edge = analyse({ map, range: [0, 1] }).edge(0);
    expect([edge.tangent(0), edge.curvature(0)]).toEqual([[1, 0], curvature]);
  });

  it("has a tangent where it is upright and very flat", () => {
    const edge = analyse(implicit("x^20 + y^20 = 1")).edge(0);
    expect([edge.tangent(0)[0], edge.curvature(0)]).toEqual([0, 0]);
  });

  it("stays on two pipes whose formulas overflow doubles", () => {
    const edge = analyse(PIPES).edge(0);
    expect(Math.max(...PLACES.flatMap((u) => pipeMisses(edge.point(u))))).toBeLessThan(1e-13);
  });

  it("stays on a traced intersection", () => {
    const edge = analyse(QUARTIC_PAIR).edge(1);
    for (const [x, y, z] of PLACES.map((u) => edge.point(u))) expect(x ** 4 + y ** 4 + z ** 4).toBeCloseTo(1, 13);
  });

  it("gives the t and s of a patch", () => {
    const patch = [0, 1].map((i) => [0, 1].map((j) => [2 * i, 3 * j, i * j]));
    const edge = analyse({ kind: "section", patch, with: "z = 1/4" }).edge(0);
    for (const u of PLACES) {
      const { t, s } = edge.parameters(u);
      expect(Math.hypot(...[2 * t, 3 * s, t * s].map((value, axis) => value - edge.point(u)[axis]))).toBeLessThan(
        1e-11,
      );
    }
  });

  it("gives the parameter of a path's segment", () => {
    const curve = analyse({ kind: "path", d: "M0 0Q1 2 2 0Z" });
    const { edge, u, point } = curve.nearest([0.3, 1]);
    expect(curve.edge(edge).parameters(u).t).toBeCloseTo(point[0] / 2, 12);
  });

  it("is found by arc length", () => {
    const edge = analyse(implicit("x^2 + y^2 = 4")).edge(0);
    const [start, point] = [edge.point(0), edge.point(edge.atLength(1))];
    expect(Math.hypot(point[0] - start[0], point[1] - start[1])).toBeCloseTo(4 * Math.sin(1 / 4), 13);
  });

  it.each([
    [(edge) => edge.point(2), /^u: /],
    [(edge) => edge.tangent(Number.NaN), /^u: /],
    [(edge) => edge.atLength(-1), /^length: /],
    [(edge) => edge.nearest([1]), /^point: /],
  ])("names a wrong argument", (ask, message) => {
    expect(() => ask(analyse(CUSP).edge(0))).toThrow(message);
  });
});

describe("an analysed curve", () => {
  it("measures a tiny circle far from the origin", () => {
    const curve = analyse(implicit("(x - 1)^2 + (y - 1)^2 = 1e-60"));
    expect(lengthOf(curve) / 2e-30).toBeCloseTo(Math.PI, 13);
    expect(curve.regions()[1].area / 1e-60).toBeCloseTo(Math.PI, 13);
  });

  it("has the length of Viviani's curve", () => {
    expect(lengthOf(analyse(VIVIANI))).toBeCloseTo(15.280791156110848, 12);
  });

  it("joins a smooth loop into one closed strand", () => {
    expect(analyse(QUARTIC).strands()).toMatchObject([{ closed: true, edges: { length: 4 } }]);
  });

  it("has regions with nesting and areas, and finds the one that holds a point", () => {
    const curve = analyse(implicit("(x^2 + y^2 - 1)*(x^2/9 + y^2/4 - 1)*(y - 5) = 0"));
    const regions = curve.regions();
    const [disc, ring, below, above] = [
      [0, 0],
      [1, 1],
      [3, 1],
      [0, 5.1],
    ].map((point) => curve.regionAt(point));
    expect([regions[disc].parent, regions[ring].parent, regions[above].holes]).toEqual([ring, below, []]);
    expect(regions[disc].area).toBeCloseTo(Math.PI, 13);
    expect(regions[ring].area).toBeCloseTo(5 * Math.PI, 12);
    expect([regions[below].area, curve.regionAt([0.6, 0.8])]).toEqual([Infinity, undefined]);
  });

  it("has the area of an offset square", () => {
    expect(analyse({ kind: "path", d: "M0 0H2V2H0Z", offset: 1 }).regions()[1].area).toBeCloseTo(12 + Math.PI, 12);
  });

  it("finds the nearer of two feet that lie close together", () => {
    // Just beyond the centre of curvature of y = x², the vertex is further than the points at x² = b − 1/2.
    const curve = analyse({ map: ["t", "t^2"], range: [-1, 1.3] }, { view: { min: [-2, -2], max: [2, 2] } });
    for (const side of [-1, 1]) expect(Math.sign(curve.nearest([side * 1e-9, 0.5001]).point[0])).toBe(side);
    expect(curve.nearest([0, 0.5001]).distance).toBeCloseTo(Math.sqrt(0.2501), 14);
    expect(analyse(implicit("x^2 + y^2 = 25")).nearest([0, 0]).distance).toBeCloseTo(5, 13);
  });

  it("finds the nearest point, which may be an isolated one", () => {
    const curve = analyse(implicit("(x^2 + y^2 - 25)*(x^2 + y^2) = 0"));
    const { point, distance } = curve.nearest([6, 8]);
    expect(Math.hypot(point[0] - 3, point[1] - 4, distance - 5)).toBeLessThan(1e-13);
    expect(curve.nearest([1, 0])).toMatchObject({ point: [0, 0], distance: 1 });
  });
});

describe("a clip box", () => {
  const clip = { min: [-2, 0], max: [0.5, 2] };
  const endpoints = ({ vertices }) =>
    vertices.filter(({ tags }) => tags.includes("endpoint")).map(({ point }) => point);

  it.each([
    implicit("x^2 + y^2 = 1"),
    { map: ["cos(t)", "sin(t)"] },
    { kind: "path", d: "M1 0A1 1 0 0 1 -1 0A1 1 0 0 1 1 0Z" },
  ])("leaves a third of a circle: %j", (job) => {
    const curve = analyse(job, { clip });
    expect(endpoints(curve.result)).toHaveLength(2);
    expect(lengthOf(curve)).toBeCloseTo((2 * Math.PI) / 3, 13);
  });

  it("cuts curves of any degree, and drops what lies outside", () => {
    expect(topology(QUARTIC, { clip }).summary).toMatchObject({ components: 1, loops: 0 });
    expect(topology(implicit("y^2 = x^2*(x - 1)"), { clip }).summary).toMatchObject({ components: 0, isolated: 1 });
    expect(topology(implicit("y^2 = x^2*(x - 1)"), { clip: { min: [0.5, -1], max: [9, 1] } }).summary).toMatchObject({
      ends: 0,
      isolated: 0,
    });
    expect(endpoints(topology(VIVIANI, { clip: { min: [-3, -3, 1], max: [3, 3, 3] } }))).toHaveLength(2);
  });

  it("keeps an isolated point with complex parameters, also on a wall", () => {
    const job = { map: ["t^2", "t^3 + t", "t^4"] };
    const countWith = (least) =>
      topology(job, { isolated: true, clip: { min: [least, -9, -9], max: [9, 9, 9] } }).summary.isolated;
    expect([-2, -1, -0.5].map(countWith)).toEqual([1, 1, 0]);
  });

  it("cuts the border of a path, and keeps what runs along a wall", () => {
    expect(lengthOf(analyse({ kind: "path", d: "M-1 0H3V1H-1Z" }, { clip }))).toBeCloseTo(4, 13);
    expect(topology(OUTLINE, { clip: { min: [4, -5], max: [9, 20] } }).summary).toMatchObject({
      components: 2,
      loops: 0,
    });
    expect(topology({ ...OFFSET, trim: true }, { clip: { min: [1, -9], max: [2, 9] } }).summary).toMatchObject({
      components: 2,
    });
  });

  it("is refused by name where it makes no sense", () => {
    expect(() => topology(QUARTIC, { clip: { min: [1, 0], max: [0, 1] } })).toThrow(/^clip: /);
  });
});

describe("a section's ranges", () => {
  it.each(["z = 1", "z + x^3*y^3 = 1"])("keep a quarter of %s", (cut) => {
    const job = { kind: "section", surface: ["t", "s", "t^2 + s^2"], with: cut, range: [0, 2], sRange: [0, 2] };
    const { vertices, summary } = topology(job);
    expect(summary).toMatchObject({ components: 1, loops: 0, ends: 0 });
    expect(vertices.every(({ point }) => point[0] > -1e-12 && point[1] > -1e-12)).toBe(true);
  });

  it("limit a seam too", () => {
    const surface = ["(1 - s^2)/(1 + s^2)", "2*s/(1 + s^2)", "t"];
    expect(topology({ kind: "section", surface, with: "y = 0", range: [0, 1] }).summary).toMatchObject({
      components: 2,
      ends: 0,
    });
  });
});
