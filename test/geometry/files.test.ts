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

  it("closes the contours of a curve that crosses itself, with pieces positive and holes negative", () => {
    const d = render({ kind: "path", d: "M0 0h9v9h-9zM1 1h2v2h-2zM9 9h1v1h-1z", fillRule: "evenodd" }, "path");
    const areas = d.match(/M[^M]*Z/g).map((contour) => {
      const points = contour.match(/\d+ \d+/g).map((pair) => pair.split(" ").map(Number));
      return points.slice(1).reduce((sum, [x, y], i) => sum + (points[i][0] * y - points[i][1] * x) / 2, 0);
    });
    expect(areas.sort((a, b) => a - b)).toEqual([-4, 1, 81]);
    expect(render(implicit("(x^2+y^2-1)*((x-1)^2+y^2-1)=0"), "path")).toMatch(/^(M[^M]*Z){2}\n$/);
  });

  it("has no idle digits at a huge scale", () => {
    expect(render(implicit("x^2+y^2=1e60"), "path")).not.toMatch(/\d{8}/);
  });

  it("keeps the shape of a thin curve at the default tolerance", () => {
    const ends = render(implicit("x^2/1e12+y^2=1"), "path").match(/[^ C]+ [^ C]+(?=[CZ])/g);
    const heights = ends.map((pair) => Math.abs(Number(pair.split(" ")[1])));
    expect(ends.length).toBeGreaterThan(4);
    expect(Math.max(...heights)).toBeCloseTo(1, 0);
  });

  it("is refused in space", () => {
    expect(() => render(VIVIANI, "path")).toThrow(/plane curve/);
  });
});

describe("CSV", () => {
  function table(job, options = { tolerance: 0.01 }) {
    const [header, ...lines] = render(job, "csv", options).trim().split("\n");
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

  it("says which segment of a path a parameter is on", () => {
    const { header, rows } = table({ kind: "path", d: "M0 0h4v3z" });
    expect([header, new Set(rows.map((row) => row.at(-1))).size]).toEqual(["component,edge,x,y,tx,ty,t,part", 3]);
  });

  it("is no finer for a circle that is nearly level", () => {
    const rowsOf = (plane) => table({ kind: "intersection", surfaces: ["x^2+y^2+z^2=1", plane] }, {}).rows.length;
    expect(rowsOf("z = x/1e5")).toBeLessThan(3 * rowsOf("z = x"));
  });

  it("has no parameters for an implicit curve", () => {
    expect(table(QUARTIC).header).toBe("component,edge,x,y,tx,ty");
  });
});

describe("DXF", () => {
  const radiiOf = (job) => [...render(job, "dxf").matchAll(/^AcDbCircle$.*?^40\n(\S*)/gms)].map(([, radius]) => radius);

  it("has two whole circles though they are a hair apart", () => {
    expect(radiiOf(implicit("(x^2+y^2-1)*(x^2+y^2-1.000000002000000001)=0")).map(Number).sort()).toEqual([
      1, 1.000000001,
    ]);
  });

  it("has a round radius far out and at a huge scale", () => {
    const far = [{ sphere: { center: [1e5, 2e5, 3e5], radius: 2 } }, "x + 2*y + 3*z = 14e5"];
    expect(radiiOf({ kind: "intersection", surfaces: far })).toEqual(["2"]);
    expect(radiiOf(implicit("x^2+y^2=1e60"))).toEqual(["1e+30"]);
  });
});

it("regions know the region around them", () => {
  const found = regions(topology(implicit("(x^2+y^2-1)*(x^2+y^2-4)*((x-9)^2+y^2-1)=0")));
  const depthOf = ({ parent }) => (parent === undefined ? 0 : 1 + depthOf(found[parent]));
  expect(found.map(depthOf).sort()).toEqual([0, 1, 1, 2]);
});
