import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { describe, expect, test } from "vitest";
import { boxOf, drag, PATIENCE, pixelsOf } from "./browser.js";
import { VIVIANI } from "./jobs.js";
import { count, download, jobOf, openExample, settled, setupOf, useSite } from "./site.js";

const { folder, openPlayground } = useSite();

async function type(page: Page, slider: string, value: string) {
  await page.fill(`#${slider}-value`, value);
  await page.keyboard.press("Enter");
  await settled(page);
}

/** Presses the pointer on a slider, and gives the values that it shows from one share of its track to another. */
async function sweep(page: Page, slider: string, from: number, to: number, until?: string) {
  const { x, width, middleY } = await boxOf(page.locator(`#${slider}`));
  const values: string[] = [];
  await page.mouse.move(x + from * width, middleY);
  await page.mouse.down();
  for (let pixel = 0; pixel < Math.abs(to - from) * width && !values.includes(until); pixel++) {
    await page.mouse.move(x + from * width + Math.sign(to - from) * pixel, middleY);
    values.push(await page.inputValue(`#${slider}-value`));
  }
  await page.mouse.up();
  await settled(page);
  return values;
}

describe("sliders", () => {
  test("a pointer drags one off a tangency and back onto it", async () => {
    const page = await openPlayground({ text: VIVIANI });
    await sweep(page, "shift-x", 0.7, 0.72);
    expect(await count(page, "crossings")).toBe(0);
    expect(await sweep(page, "shift-x", 0.72, 0.5, "1")).toContain("1");
    expect(await count(page, "crossings")).toBe(1);
  });

  test("a range reaches the far tangency, grows at its end, and takes a typed number", async () => {
    const page = await openPlayground({ text: "x^2+y^2=1, y^2+z^2=1" });
    const greatest = async () => Number(await page.getAttribute("#shift-y", "max"));
    const before = await greatest();
    expect(before).toBeGreaterThanOrEqual(2);
    await sweep(page, "shift-y", 0.98, 1);
    expect(await greatest()).toBeGreaterThan(before);
    await type(page, "shift-y", "2");
    expect([await count(page, "components"), await count(page, "isolated")]).toEqual([0, 1]);
    await type(page, "shift-y", "1.99999999999999999999");
    expect(await count(page, "loops")).toBe(1);
    await type(page, "shift-y", "two");
    expect(await page.getAttribute("#shift-y-value", "aria-invalid")).toBe("true");
  });

  test("sliding is no zoom, so a file has the whole loop", async () => {
    const page = await openPlayground({ text: "z = x y, x^2 + y^2 = 1" });
    await page.fill("#shift-x", "1.5");
    expect((await setupOf(page))?.viewport).toBeUndefined();
    expect(await page.textContent("#picture-notes")).not.toMatch(/Outside/);
    await page.click("#open-downloads");
    const { content } = await download(page, folder, "obj");
    const points = [...content.matchAll(/^v (.*)/gm)].map(([, line]) => line.split(" ").map(Number));
    const angles = points.map(([x, y]) => Math.atan2(y, x - 1.5)).sort((a, b) => a - b);
    expect(Math.max(...angles.slice(1).map((angle, i) => angle - angles[i]))).toBeLessThan(0.3);
  });

  test("a surface that is slid far away stays in the box", async () => {
    const page = await openPlayground({ text: VIVIANI });
    await type(page, "shift-x", "12");
    await settled(page);
    expect((await pixelsOf(page.locator("#picture"), "orange")).length).toBeGreaterThan(500);
  });

  test("Cassini's ovals merge into a lemniscate, and the text stays as it was typed", async () => {
    const page = await openPlayground();
    await openExample(page, "Cassini");
    const typed = await page.inputValue("#job");
    expect(await count(page, "components")).toBe(2);
    await sweep(page, "parameter-b", 0.5, 0.7, "1");
    expect([await count(page, "components"), await count(page, "crossings")]).toEqual([1, 1]);
    expect(await page.inputValue("#job")).toBe(typed.replace("b = 0.9", "b = 1"));
  });

  test("an equation is no parameter, and a JSON job's parameters slide", async () => {
    const page = await openPlayground({ text: "z = 1\nx^2 + y^2 = z" });
    expect(await page.locator("#parameter-z").count()).toBe(0);
    await page.fill("#job", '{"kind": "implicit", "equation": "y^2 = x^3 - a*x", "parameters": {"a": 1}}');
    expect(await count(page, "components")).toBe(2);
    await type(page, "parameter-a", "-1");
    expect(await count(page, "components")).toBe(1);
  });

  test("a gallery's name leaves a curve that has been changed", async () => {
    const page = await openPlayground();
    await openExample(page, "Viviani");
    const typed = await page.inputValue("#job");
    expect(await page.textContent("#picture-title")).toBe("Viviani's curve");
    await page.fill("#job", typed.replace("= 4", "= 5"));
    await settled(page);
    expect(await page.textContent("#picture-title")).toBe("Space curve");
    await type(page, "shift-x", "0.5");
    expect(await jobOf(page)).not.toHaveProperty("name");
  });
});

describe("surfaces", () => {
  test("the drill in a torus has a handle and a radius", async () => {
    const page = await openPlayground();
    await openExample(page, "Drilled torus");
    expect(await count(page, "crossings")).toBe(2);
    await type(page, "surfaces-1-cylinder-radius", "1");
    expect([await count(page, "crossings"), await count(page, "loops")]).toEqual([0, 2]);
    await drag(page.getByRole("button", { name: "The cylinder’s point" }), 0, -12);
    await settled(page);
    const { point } = (await jobOf(page)).surfaces[1].cylinder;
    expect(point[2]).toBeGreaterThan(0.3);
    expect(Number(await page.inputValue("#shift-z-value"))).toBe(point[2]);
  });

  test("a plane slides up the teapot to its knob", async () => {
    const page = await openPlayground();
    await openExample(page, "teapot");
    expect(await count(page, "components")).toBe(3);
    await type(page, "shift-z", "3");
    expect(await count(page, "components")).toBe(1);
  });
});

describe("paths", () => {
  const SQUARES = '{"kind": "path", "d": ["M0 0H4V4H0Z", "M6 1H8V3H6Z"]}';

  test("pasted data has nodes to drag, and a stroke with caps", async () => {
    const page = await openPlayground();
    await page.fill("#job", "m0 0h4v3q-2 2-4 0");
    expect(await count(page, "components")).toBe(1);
    expect(await page.isVisible(".weierstrass")).toBe(false);
    await drag(page.getByRole("button", { name: "Node 2," }), 40, 0);
    expect((await jobOf(page)).d).toMatch(/^M0 0L4\.\d+ 0L4 3Q2 5 0 3$/);
    await type(page, "stroke", "0.2");
    expect(await count(page, "loops")).toBe(1);
    await type(page, "stroke", "3.2");
    expect(await count(page, "loops")).toBe(2);
    await page.selectOption("#cap", "butt");
    expect(await count(page, "loops")).toBe(1);
  });

  test("one operand moves into the other, and is taken away from it", async () => {
    const page = await openPlayground({ text: SQUARES });
    expect(await count(page, "components")).toBe(2);
    const [first, second] = [1, 2].map((index) => page.getByRole("button", { name: `Path ${index} as a whole` }));
    await drag(second, (await boxOf(first)).x - (await boxOf(second)).x, 0);
    expect(await count(page, "components")).toBe(1);
    await page.selectOption("#operation", "difference");
    expect(await count(page, "components")).toBe(2);
    await page.click("#open-downloads");
    expect((await download(page, folder, "shape")).content).toMatch(/<path fill="black" d="M[^"M]+ZM[^"M]+Z"/);
    expect((await download(page, folder, "dxf")).content.match(/^LINE$/gm)).toHaveLength(8);
  });

  test("an SVG file opens the right way up, and shows what its offset trims away", async () => {
    const page = await openPlayground({ text: SQUARES });
    const file = join(folder, "icon.svg");
    writeFileSync(
      file,
      '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24"><polygon points="12 2 22 20 2 20"/></svg>',
    );
    await page.setInputFiles("#file", file);
    await expect.poll(() => page.textContent("#count-components"), PATIENCE).toBe("1");
    await settled(page);
    const [apex, foot] = [1, 2].map((index) => boxOf(page.getByRole("button", { name: `Node ${index},` })));
    expect((await apex).y).toBeLessThan((await foot).y);
    await type(page, "offset", "-2");
    const before = await page.locator("#picture").screenshot();
    await page.check("#show-trimmed");
    await settled(page);
    expect((await page.locator("#picture").screenshot()).equals(before)).toBe(false);
  });
});
