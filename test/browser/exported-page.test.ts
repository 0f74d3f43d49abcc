import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { render } from "../../src/render.js";
import { boxOf, drag, PATIENCE, pixelsOf, useBrowser } from "./browser.js";

const { folder, open } = useBrowser();

const ELLIPSE = { curve: "t^2 + 4*s^2 = 4" };
const TREFOIL = {
  curve: "s^2 + t^2 - 1",
  map: ["(4*t^3 - 3*t + 2)*(2*t^2 - 1)", "2*(4*t^3 - 3*t + 2)*t*s", "(4*t^2 - 1)*s"],
};

/** Opens the job's page from the disk, with the network switched off. */
function openExport(job: object, options = {}) {
  const file = join(folder, "curve.html");
  writeFileSync(file, render(job, "html", options));
  return open(pathToFileURL(file).href, { offline: true });
}

function curveBox(page: Page) {
  return page.$eval("#viewer [data-panel]", (path: SVGPathElement) => {
    const { x, y, width, height } = path.getBBox();
    return { x, y, width, height };
  });
}

test("a plane curve shows true to shape, zooms and moves", async () => {
  const page = await openExport(ELLIPSE);
  expect((await pixelsOf(page.locator("#viewer"), "blue")).length).toBeGreaterThan(500);
  const first = await curveBox(page);
  expect(first.width / first.height).toBeCloseTo(2, 1);

  await page.click("#zoom-in");
  expect((await curveBox(page)).width / first.width).toBeCloseTo(1.5, 1);
  await page.click("#reset");
  await drag(page.locator("#viewer"), 40, 0);
  expect((await curveBox(page)).x - first.x).toBeCloseTo(40, 0);
  await page.mouse.wheel(0, 300);
  await expect.poll(async () => (await curveBox(page)).width, PATIENCE).toBeLessThan(0.9 * first.width);
});

test("a knot has gaps where it passes under itself, and turns by mouse and by keyboard", async () => {
  const page = await openExport(TREFOIL);
  const outline = () => page.getAttribute("#viewer [data-panel]", "d");
  expect((await outline())?.match(/M/g)?.length).toBeGreaterThanOrEqual(3);

  const [first, firstBox] = [await outline(), await curveBox(page)];
  await drag(page.locator("#viewer"), 0, -110);
  expect(Math.abs((await curveBox(page)).height - firstBox.height)).toBeGreaterThan(10);
  await page.click("#reset");
  expect(await outline()).toBe(first);
  await page.press("#viewer", "ArrowLeft");
  expect(await outline()).not.toBe(first);
});

test("the job's name stays text, and the page fits a phone", async () => {
  const name = "</title></script><b>x & y</b>";
  const page = await openExport({ ...ELLIPSE, name });
  expect([await page.title(), await page.textContent("h1"), await page.locator("b").count()]).toEqual([name, name, 0]);
  await page.setViewportSize({ width: 360, height: 740 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  expect((await boxOf(page.locator("#viewer"))).width).toBeGreaterThan(300);
});

const viewerTexts = (page: Page) => page.locator("#viewer text").allTextContents();

test("the viewer follows the style", async () => {
  const job = {
    kind: "offset",
    bezier: [
      [0, 0],
      [30, 120],
      [60, 120],
      [100, 0],
    ],
    distance: 28,
    side: "right",
  };
  const parts = ["h1", "#legend", "#viewer text", "#viewer g title", '#viewer [stroke="#808080"]'];
  const found = (page: Page) => Promise.all(parts.map(async (part) => (await page.locator(part).count()) > 0));
  expect(await found(await openExport(job))).toEqual(parts.map(() => true));
  const bare = await openExport(job, { labels: false, legend: false, axes: false, marks: false, guides: false });
  expect(await found(bare)).toEqual(parts.map(() => false));

  const sized = await openExport(ELLIPSE, { size: 300, lineWidth: 5, view: { min: [-3, -2], max: [3, 2] } });
  expect((await curveBox(sized)).width).toBeCloseTo(200, -0.5);
  expect(await sized.getAttribute("#viewer [data-panel]", "stroke-width")).toBe("5");
});

test("the viewer shows several curves, each in its colour", async () => {
  const jobs = [{ curve: "t*s = 1", name: "<b>hyperbola</b>" }, ELLIPSE];
  const page = await openExport(jobs, { colors: ["#f00", "#00f"] });
  const strokes = await page.$$eval("#viewer [data-panel]", (paths) => paths.map((one) => one.getAttribute("stroke")));
  expect(strokes).toEqual(["#ff0000", "#ff0000", "#0000ff"]);
  expect(await page.locator("#legend text").allTextContents()).toEqual([jobs[0].name, "curve 2", "runs to infinity"]);
});

test("the viewer's scales follow the zoom, and a path has y down", async () => {
  const page = await openExport({ kind: "path", d: "M100 0L120 20H100Z" });
  const topOf = async (text: string) => (await boxOf(page.locator("#viewer").getByText(text, { exact: true }))).y;
  expect(await topOf("15")).toBeGreaterThan(await topOf("5"));
  const [first, ...others] = await page.$$eval("#viewer g", (pins) =>
    pins.map((pin) => pin.getBoundingClientRect().y).sort((a, b) => a - b),
  );
  for (const top of others) expect(top - first).toBeGreaterThan(200);
  for (let step = 0; step < 7; step++) await page.click("#zoom-in");
  expect(await viewerTexts(page)).toContain("110.4");
});

test("a curve that leaves the frame has hollow arrows in the viewer", async () => {
  const page = await openExport(ELLIPSE, { view: { min: [0, -2], max: [3, 2] } });
  expect(await page.locator('#viewer polygon[fill="#ffffff"]').count()).toBe(2);
});
