import { describe, expect, it } from "vitest";
import { topology } from "../../src/index.js";
import { distanceToSegment, heading } from "../../src/output/picture/vector.js";
import { CUSP, implicit, NODES, OFFSET, OUTLINE, PIPES, pipeMisses, QUARTIC, VIVIANI } from "./jobs.js";

function pointsOn(cubics, steps) {
  const points = [];
  for (let i = 0; i + 3 < cubics.length; i += 3) {
    for (let step = 0; step <= steps; step++) {
      const [s, r] = [step / steps, 1 - step / steps];
      const weights = [r ** 3, 3 * r * r * s, 3 * r * s * s, s ** 3];
      points.push(
        cubics[i].map((_, axis) => weights.reduce((sum, weight, k) => sum + weight * cubics[i + k][axis], 0)),
      );
    }
  }
  return points;
}

const distanceTo = (line, point) => Math.min(...line.slice(1).map((to, i) => distanceToSegment(point, line[i], to)));

describe("fitted cubics", () => {
  it.each([NODES, QUARTIC, CUSP, OFFSET, OUTLINE, VIVIANI])("are few, smooth and near the curve: %j", (job) => {
    const { vertices, edges, fitTolerance } = topology(job, { fit: "cubic", tolerance: 1e-4 });
    const plain = topology(job, { tolerance: 1e-4 });
    const count = (list, of) => list.reduce((sum, edge) => sum + of(edge), 0);
    expect(fitTolerance).toBe(1e-4);
    expect(8 * count(edges, ({ cubics }) => (cubics.length - 1) / 3)).toBeLessThan(
      count(plain.edges, ({ via }) => via.length + 1),
    );
    for (const { from, to, via, cubics } of edges) {
      expect([cubics[0], cubics.at(-1), cubics.length % 3]).toEqual([vertices[from].point, vertices[to].point, 1]);
      for (let i = 3; i + 1 < cubics.length; i += 3) {
        const [before, after] = [heading(cubics[i - 1], cubics[i]), heading(cubics[i], cubics[i + 1])];
        expect(Math.hypot(...before.map((entry, axis) => entry - after[axis]))).toBeLessThan(1e-9);
      }
      const line = [cubics[0], ...via, cubics.at(-1)];
      expect(Math.max(...pointsOn(cubics, 9).map((point) => distanceTo(line, point)))).toBeLessThan(0.94e-4);
    }
  });

  it("stay on two pipes that are given in doubles", () => {
    const { edges } = topology(PIPES, { fit: "cubic", tolerance: 1e-2 });
    const misses = edges.flatMap(({ cubics }) => pointsOn(cubics, 20).flatMap(pipeMisses));
    expect(Math.max(...misses)).toBeLessThan(1e-2);
  });

  it("are few along an offset that is almost straight", () => {
    const bezier = [
      [51, 0],
      [-0.0859375, 161.640625],
      [0, 164],
      [0, 164],
    ];
    const { edges } = topology(
      { kind: "offset", bezier, distance: 8, side: "left" },
      { fit: "cubic", tolerance: 1e-4 },
    );
    expect(edges.reduce((sum, { cubics }) => sum + (cubics.length - 1) / 3, 0)).toBeLessThan(10);
  });

  it("stay within 1e-6 of a cubic's offset", () => {
    const base = (t) => [3 * t, 6 * t - 15 * t * t + 10 * t ** 3];
    const { edges } = topology({ ...OFFSET, distance: 0.1 }, { fit: "cubic", tolerance: 1e-6 });
    const distanceToBase = ([x, y]) => {
      let [low, high] = [x / 3 - 0.04, x / 3 + 0.04];
      const at = (t) => Math.hypot(base(t)[0] - x, base(t)[1] - y);
      while (high - low > 1e-9) {
        const third = (high - low) / 3;
        if (at(low + third) < at(high - third)) high -= third;
        else low += third;
      }
      return at(low);
    };
    const points = edges.flatMap(({ cubics }) => pointsOn(cubics, 40));
    expect(Math.max(...points.map((point) => Math.abs(distanceToBase(point) - 0.1)))).toBeLessThan(1e-6);
  });

  it("get a default tolerance that doubles can keep", () => {
    expect(topology(implicit("(x - 1000)^2 + y^2 = 1e-10"), { fit: "cubic" }).fitTolerance).toBe(1e-7);
  });

  it("end in no cubic that is too small to have a direction", () => {
    const bezier = [
      [0.052127108125176846, 387.6618902695304],
      [213.2518838580758, 357.2062204266096],
      [109.69656568244201, 546.0394277323226],
    ];
    const { edges } = topology(
      { kind: "offset", bezier, distance: 48.156870799408836 },
      { fit: "cubic", tolerance: 0.094 },
    );
    for (const { cubics } of edges.filter((edge) => edge.cubics.length > 4)) {
      expect(new Set(cubics.map(String)).size).toBe(cubics.length);
    }
  });

  it("hold outside a view too", () => {
    const view = { min: [0.9, -0.1], max: [1.1, 0.1] };
    const { edges } = topology(implicit("x^2+y^2=1"), { fit: "cubic", tolerance: 1e-5, view });
    const misses = edges.flatMap(({ cubics }) =>
      pointsOn(cubics, 20).map((point) => Math.abs(Math.hypot(...point) - 1)),
    );
    expect(Math.max(...misses)).toBeLessThan(1e-5);
  });

  it.each([
    [{ fit: "quintic" }, /^fit: /],
    [{ fit: "cubic", tolerance: 1e-14 }, /^tolerance: /],
    [{ fit: "cubic", digits: 3 }, /^digits: /],
    [{ digits: 2.5 }, /^digits: /],
    [{ algebraic: "yes" }, /^algebraic: /],
  ])("refuses %j by name", (options, message) => {
    expect(() => topology(CUSP, options)).toThrow(message);
  });
});
