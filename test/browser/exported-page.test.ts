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
function openExport(job: object) {
  const file = join(folder, "curve.html");
  writeFileSync(file, render(job, "html"));
  return open(pathToFileURL(file).href, { offline: true });
}

function curveBox(page: Page) {
  return page.$eval("#viewer path.curve", (path: SVGPathElement) => {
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
  const outline = () => page.getAttribute("#viewer path.curve", "d");
  const dashes = await page.getAttribute("#viewer path.curve", "stroke-dasharray");
  expect(dashes?.split(" ").length).toBeGreaterThanOrEqual(2 * 3 + 2);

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
