import { execFileSync } from "node:child_process";
import { describe, expect, it } from "vitest";
import { render } from "../../src/render.js";
import { CUSP, implicit, OUTLINE, PIPES, pipeMisses } from "../geometry/jobs.js";

/** Debian installs python3-ezdxf for this interpreter. */
function readDxf(job, options) {
  const input = render(job, "dxf", options);
  const { complaints, entities } = JSON.parse(
    execFileSync("/usr/bin/python3", ["test/package/read-dxf.py"], { input }),
  );
  expect(complaints).toEqual([]);
  return { types: entities.map(({ type }) => type).sort(), points: entities.flatMap(({ points }) => points), entities };
}

const worst = (points, miss) => Math.max(...points.map((point) => Math.abs(miss(point))));

describe("DXF, as ezdxf reads it", () => {
  it("has whole conics and lines though they cross, and isolated points", () => {
    const { types, entities } = readDxf(implicit("(x^2+y^2-1)*((x-1)^2/900+x*y/30+y^2-1)*(y-x)*((x-9)^2+(y-7)^2)=0"));
    expect(types).toEqual(["CIRCLE", "ELLIPSE", "LINE", "POINT"]);
    const { points } = entities.find(({ type }) => type === "ELLIPSE");
    expect(worst(points, ([x, y]) => (x - 1) ** 2 / 900 + (x * y) / 30 + y * y - 1)).toBeLessThan(1e-10);
  });

  it("has an outline's joins as arcs on the right side", () => {
    const { types, entities } = readDxf(OUTLINE);
    expect(types).toEqual(["ARC", "ARC", "LINE", "SPLINE"]);
    const onArcs = entities.filter(({ type }) => type === "ARC").flatMap(({ points }) => points);
    expect(onArcs.filter(([x]) => x > 1e-9 && x < 16 - 1e-9)).toEqual([]);
  });

  it("places a circle and an ellipse in space", () => {
    const { types, points } = readDxf({
      kind: "intersection",
      surfaces: ["((x-1)^2+y^2+z^2-4)*(x^2+y^2-25)=0", "x+2*y+z=2"],
    });
    expect(types).toEqual(["CIRCLE", "ELLIPSE"]);
    expect(worst(points, ([x, y, z]) => x + 2 * y + z - 2)).toBeLessThan(1e-10);
    expect(worst(points, ([x, y, z]) => ((x - 1) ** 2 + y * y + z * z - 4) * (x * x + y * y - 25))).toBeLessThan(1e-8);
  });

  it("has one spline for each loop of a pipe joint", () => {
    const { types, points } = readDxf(PIPES, { tolerance: 0.01 });
    expect(types).toEqual(["SPLINE", "SPLINE"]);
    expect(Math.max(...points.flatMap(pipeMisses))).toBeLessThan(0.01);
  });

  it("takes no edge that is a rounding long for a line", () => {
    const surfaces = [
      "x^2+y^2+z^2-(0.7071067811865475*y+0.7071067811865475*z)^2=12.7^2",
      "x^2+(y-2)^2+z^2-(0.8660254037844387*x+0.5*z)^2=6.35^2",
    ];
    expect(readDxf({ kind: "intersection", surfaces }).types).toEqual(["SPLINE", "SPLINE"]);
  });

  it("is the same each time", () => {
    expect(render(CUSP, "dxf")).toBe(render(CUSP, "dxf"));
  });
});
