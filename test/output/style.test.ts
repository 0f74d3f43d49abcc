import { describe, expect, test } from "vitest";
import { render } from "../../src/render.js";

const implicit = (equation, name) => ({ kind: "implicit", equation, name });
const NODAL = { map: ["t^2", "t^3 - t"] };
const TREFOIL = { curve: "s^2 + t^2 - 1", map: ["t + 4*t^2 - 2", "s - 4*s*t", "s*(4*t^2 - 1)"] };

describe("a picture", () => {
  test("takes a size, colours and a line width, and can be bare", () => {
    const bare = { marks: false, labels: false, legend: false, axes: false };
    const svg = render(NODAL, "svg", { size: 200, colors: ["#F00"], lineWidth: 3, ...bare });
    expect(svg).toContain('stroke="#ff0000" stroke-width="3"');
    expect(svg).not.toMatch(/<text|data-vertex/);
    expect(Math.max(...svg.match(/viewBox="0 0 (\d+) (\d+)"/).slice(1))).toBeLessThan(240);
  });

  test("is made of a few cubics", () => {
    const circle = implicit("x^2 + y^2 = 1");
    const counts = [render(circle, "svg").match(/C\d/g), render(circle, "tikz").match(/controls/g)];
    for (const { length } of counts) expect(length).toBeLessThan(17);
  });

  test("shows several curves, with their names as text", () => {
    const svg = render([implicit("x^2 + y^2 = 1", "<b>"), implicit("y = x^2"), implicit("y = x^2")], "svg");
    for (const text of [">&#60;b&#62;<", ">curve 2<", "#d55e00", "is not marked"]) expect(svg).toContain(text);
    expect(svg).not.toContain("do not meet");
  });

  test("shows space curves that meet each other", () => {
    const ring = (map) => ({ curve: "s^2 + t^2 - 1", map });
    expect(render([ring(["t", "s", "0"]), ring(["t", "0", "s"])], "svg", { timeout: 20 })).toContain("curve 2");
  });

  test("shows what an offset is built from", () => {
    const job = { kind: "offset", base: ["t", "t^2"], distance: 1 };
    expect(render(job, "svg")).toContain("base curve");
    expect(render(job, "svg", { guides: false })).not.toContain("base curve");
  });

  test("has equal scales unless they hide the curve", () => {
    expect(render(implicit("x^2/900 + y^2 = 1"), "svg")).not.toContain("Stretched");
    expect(render(implicit("x^2/1e6 + y^2 = 1"), "svg", { labels: false })).toContain("Stretched");
  });

  test("is seen from the viewpoint given", () => {
    expect(render(TREFOIL, "svg", { viewpoint: { azimuth: -90, elevation: 90 } })).toContain("Seen from above");
  });

  test("breaks the far branch, from above, level and below", () => {
    const lines = [
      { map: ["t", "0", "-1"], range: [-2, 2] },
      { map: ["0", "t", "1"], range: [-2, 2] },
    ];
    const piecesAt = (elevation) =>
      [...render(lines, "svg", { viewpoint: { azimuth: 30, elevation } }).matchAll(/data-edge.* d="(.*)"/g)].map(
        ([, d]) => d.match(/M/g).length,
      );
    expect([85, 0, -85].map(piecesAt)).toEqual([
      [2, 1],
      [1, 1],
      [1, 2],
    ]);
  });

  test.each([
    [{ size: 0 }, "svg", /^size: /],
    [{ colors: ['"><script>'] }, "svg", /^colors: /],
    [{ marks: "no" }, "svg", /^marks: /],
    [{ viewpoint: { azimuth: 0, elevation: 0 } }, "svg", /^viewpoint: /],
    [{ lineWidth: 2 }, "dxf", /^lineWidth: /],
  ])("refuses %j in %s by name", (options, format, message) => {
    expect(() => render(NODAL, format, options)).toThrow(message);
  });
});
