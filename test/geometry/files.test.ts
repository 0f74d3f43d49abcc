import { describe, expect, it } from "vitest";
import { topology } from "../../src/index.js";
import { regions, render } from "../../src/render.js";
import { CUSP, implicit, QUARTIC, VIVIANI } from "./jobs.js";

const worst = (points, miss) => Math.max(...points.map((point) => Math.abs(miss(point))));

describe("path data", () => {
  it("closes a loop, and reads back as one", () => {
    const d = render(QUARTIC, "path");
    expect(d).toMatch(/^M[^M]*C[^M]*Z\n$/);
    expect(topology({ kind: "path", d }).summary).toMatchObject({ components: 1, loops: 1 });
  });

  it("has lines for straight edges", () => {
    expect(render({ map: ["t", "2*t"], range: [0, 1] }, "path")).toBe("M0 0L1 2\n");
  });

  it("is refused in space", () => {
    expect(() => render(VIVIANI, "path")).toThrow(/plane curve/);
  });
});

describe("CSV", () => {
  function table(job) {
    const [header, ...lines] = render(job, "csv", { tolerance: 0.01 }).trim().split("\n");
    return { header, rows: lines.map((line) => line.split(",").map(Number)) };
  }

  it("has points of the curve with their tangents and parameters", () => {
    const { header, rows } = table(CUSP);
    expect(header).toBe("component,edge,x,y,tx,ty,t");
    const misses = rows.flatMap(([, , x, y, tx, ty, t]) => [
      x - t * t,
      y - t ** 3,
      3 * t * tx - 2 * ty,
      Math.hypot(tx, ty) - 1,
    ]);
    expect(worst(misses, Number)).toBeLessThan(1e-10);
  });

  it("has the job's own angle", () => {
    const { rows } = table({ map: ["2*cos(t)", "sin(t)"] });
    expect(worst(rows, ([, , x, y, , , t]) => Math.hypot(x - 2 * Math.cos(t), y - Math.sin(t)))).toBeLessThan(1e-10);
  });

  it("has no parameters for an implicit curve", () => {
    expect(table(QUARTIC).header).toBe("component,edge,x,y,tx,ty");
  });
});

it("regions know the region around them", () => {
  const found = regions(topology(implicit("(x^2+y^2-1)*(x^2+y^2-4)*((x-9)^2+y^2-1)=0")));
  const depthOf = ({ parent }) => (parent === undefined ? 0 : 1 + depthOf(found[parent]));
  expect(found.map(depthOf).sort()).toEqual([0, 1, 1, 2]);
});
