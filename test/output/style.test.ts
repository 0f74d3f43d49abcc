import { describe, expect, test } from "vitest";
import { render } from "../../src/render.js";

const implicit = (equation, name) => ({ kind: "implicit", equation, name });
const NODAL = { map: ["t^2", "t^3 - t"] };
const TREFOIL = { curve: "s^2 + t^2 - 1", map: ["t + 4*t^2 - 2", "s - 4*s*t", "s*(4*t^2 - 1)"] };

describe("a picture", () => {
  test("shows a point where the curve touches its box, also without marks", () => {
    const clip = { min: [1, -1], max: [2, 1] };
    expect(render(implicit("x^2 + y^2 = 1"), "svg", { clip, marks: false, legend: false })).toContain("at (1, 0)");
  });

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

  test("of several curves gives an isolated point the colour of its curve", () => {
    expect(render([implicit("y = 1"), implicit("x^2 + y^2 = 0")], "svg")).toMatch(
      /<circle data-vertex.*fill="#d55e00"/,
    );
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

  test("shows the shape that a path is grown from", () => {
    const square = { kind: "path", d: "M0 0h4v4h-4z" };
    expect(render({ ...square, offset: 1, join: "bevel" }, "svg")).toContain("base shape");
    expect(render(square, "svg")).not.toContain("base shape");
  });

  test.each([
    [{}, 1],
    [{ yAxis: "up" }, -1],
  ])("of a path with %j has its labels where its points are", (options, way) => {
    const svg = render({ kind: "path", d: "M100 0L120 20H100Z" }, "svg", options);
    const labelAt = (y) => Number(svg.match(new RegExp(`y="([\\d.]+)"[^>]*>${y}<`))[1]);
    const markAt = (y) => Number(svg.match(new RegExp(`points="[\\d.]+,([\\d.]+)[^>]*><title>[^<]*100, ${y}\\)`))[1]);
    expect(Math.sign(markAt(20) - markAt(0))).toBe(way);
    for (const y of [0, 20]) expect(Math.abs(labelAt(y) - markAt(y))).toBeLessThan(5);
  });

  test("keeps long labels apart", () => {
    const svg = render(implicit("x^2 + y^2 = 1e-400"), "svg");
    const [first, second] = [...svg.matchAll(/x="([\d.]+)"[^>]*"middle">−/g)].map(([, x]) => Number(x));
    expect(second - first).toBeGreaterThan(60);
  });

  test("keeps a knot's gaps open beside a thick line", () => {
    const lines = [-1, 1].map((z) => ({ map: z < 0 ? ["t", "0", "-1"] : ["0", "t", "1"], range: [-2, 2] }));
    const svg = render(lines, "svg", { lineWidth: 12, viewpoint: { azimuth: -90, elevation: 90 } });
    const [, stop, start] = svg.match(/data-edge="0".*L([\d.]+),[\d.]+M([\d.]+)/);
    expect(Math.abs(start - stop)).toBeGreaterThan(2 * 12 + 6);
  });

  test("colours the Weierstrass curve as asked", () => {
    const svg = render(TREFOIL, "svg", { withWeierstrass: true, colors: ["#f00", "#00f"], lineWidth: 1 });
    const inks = [...svg.matchAll(/data-edge.*stroke="(.*?)" stroke-width="(.*?)"/g)].map((match) =>
      match.slice(1).join(),
    );
    expect(new Set(inks)).toEqual(new Set(["#ff0000,1", "#0000ff,1"]));
  });

  test("has equal scales unless they hide the curve", () => {
    expect(render(implicit("x^2/900 + y^2 = 1"), "svg")).not.toContain("Stretched");
    expect(render(implicit("x^2/1e6 + y^2 = 1"), "svg", { labels: false })).toContain("Stretched");
  });

  test("stretches a nearly flat space curve only to part its layers", () => {
    const flat = { curve: "s^2 + t^2 - 1", map: ["t", "s", "t/100"] };
    expect(render(flat, "svg")).not.toContain("Stretched");
    expect(render({ ...TREFOIL, map: TREFOIL.map.with(2, `(${TREFOIL.map[2]})/1e4`) }, "svg")).toContain(
      "Stretched: z",
    );
  });

  test("holds a whole loop that starts on a straight side", () => {
    const d = "M0 9V2A2 2 0 0 1 2 0H8A2 2 0 0 1 10 2V18A2 2 0 0 1 8 20H2A2 2 0 0 1 0 18ZM4 5h3v9h-3z";
    expect(render({ kind: "path", d, fillRule: "evenodd" }, "svg")).not.toContain("goes on outside");
  });

  test("of a shape magnifies a tiny hole, but not two close corners", () => {
    const shape = (more) => render({ kind: "path", d: `M0 0H9.99L10 0.01V10H0Z${more}`, fillRule: "evenodd" }, "svg");
    expect([shape(""), shape("M5 5h0.01v0.01z")].map((svg) => svg.includes("larger"))).toEqual([false, true]);
  });

  test("has two labels on each axis at the least size", () => {
    const svg = render(implicit("x^2 + y^2 = 9"), "svg", { size: 100 });
    for (const anchor of ["middle", "end"])
      expect(svg.match(new RegExp(`"${anchor}">−?\\d`, "g")).length).toBeGreaterThan(1);
  });

  test("has no scale on an axis that is seen end on", () => {
    expect(render(TREFOIL, "svg", { viewpoint: { azimuth: 0, elevation: 0 } })).not.toContain(">x<");
  });

  test("shows no Weierstrass curve where there is none", () => {
    for (const job of [implicit("x^4 + y^4 + x*y^3 = 1"), { kind: "path", d: "M0 0h4v3z" }])
      expect(() => render(job, "svg", { withWeierstrass: true })).toThrow(/^withWeierstrass: /);
  });

  test("says which of several curves is wrong", () => {
    expect(() => render([NODAL, implicit("x^^2")], "svg")).toThrow(/^curve 2: equation/);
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
    [{ yAxis: "left" }, "html", /^yAxis: /],
    [{ withWeierstrass: true }, "csv", /^withWeierstrass: /],
    [{ digits: 5 }, "svg", /^digits: /],
    [{ fit: "arcs" }, "dxf", /^fit: /],
    [{ exact: true }, "csv", /^exact: /],
    [{ lineWidth: 2 }, "dxf", /^lineWidth: /],
  ])("refuses %j in %s by name", (options, format, message) => {
    expect(() => render(NODAL, format, options)).toThrow(message);
  });
});
