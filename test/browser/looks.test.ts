import { describe, expect, test } from "vitest";
import { boxOf, drag, PATIENCE, pixelsOf } from "./browser.js";
import { LONG_JOB, NODAL, TREFOIL } from "./jobs.js";
import { count, download, openExample, settled, setupOf, useSite } from "./site.js";

const { folder, url, open, openPlayground } = useSite();
const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

/** How many separate blots some pixels make. An open curve makes one, and one more for each gap and each vertex's dot. */
function blotsOf(pixels: [number, number][]) {
  const left = new Set(pixels.map(String));
  let blots = 0;
  for (const start of pixels) {
    if (!left.delete(String(start))) continue;
    blots++;
    const queue = [start];
    for (const [x, y] of queue) {
      const around = [-2, -1, 0, 1, 2].flatMap((i) => [-2, -1, 0, 1, 2].map((j) => [x + i, y + j]));
      queue.push(...around.filter((pixel) => left.delete(String(pixel))));
    }
  }
  return blots;
}

describe("space", () => {
  test.each(["1", "1e-3", "1e-7"])("a strand that passes %s under another has a gap", async (height) => {
    const viewport = { centre: ["0.5", "0", "0"], radius: [2, 2, 2] };
    const page = await openPlayground({ text: `x = t^2, y = t^3 - t, z = ${height} t`, viewport, turn: [-90, 90] });
    expect(blotsOf(await pixelsOf(page.locator("#picture"), "blue"))).toBe(3);
  });

  test("the long trefoil opens with its three underpasses", async () => {
    const page = await openPlayground({ text: "x = t^3-3t, y = t^4-4t^2, z = t^5-10t" });
    expect(blotsOf(await pixelsOf(page.locator("#picture"), "blue"))).toBe(6);
  });

  test("a knot opens where it can be tilted either way", async () => {
    const page = await openPlayground({ text: TREFOIL });
    await drag(page.locator("#picture"), 0, 20);
    expect((await setupOf(page))?.turn?.[1]).toBeLessThan(90);
  });

  test("a contour shows its surface, and a section keeps its own in a deep zoom", async () => {
    const page = await openPlayground();
    const surface = async () => (await pixelsOf(page.locator("#picture"), "orange")).length;
    await openExample(page, "Contour of a torus");
    expect(await surface()).toBeGreaterThan(20_000);
    const text = '{"kind": "section", "surface": ["t", "s", "t^2 + s^2"], "with": "x = 1"}';
    const viewport = { centre: ["1", "0", "1"], radius: [1e-6, 1e-6, 1e-6] };
    const zoomed = await openPlayground({ text, viewport, turn: [-35, 13] });
    expect((await pixelsOf(zoomed.locator("#picture"), "orange")).length).toBeGreaterThan(3000);
  });

  test("a phone shows a knot and its invariants together", async () => {
    const page = await openPlayground({ text: TREFOIL }, PHONE);
    await page.tap("#knots summary");
    await expect.poll(() => page.textContent("#knot-facts"), PATIENCE).toMatch(/determinant 3/);
    const [picture, facts] = [await boxOf(page.locator("#picture")), await boxOf(page.locator("#knot-facts"))];
    expect(facts.y + facts.height - picture.y).toBeLessThan(PHONE.viewport.height);
  });
});

describe("the view", () => {
  test("is fitted to a new curve that its zoom would miss", async () => {
    const page = await openPlayground({ text: NODAL, viewport: { centre: ["0", "0"], radius: [1e-9, 1e-9] } });
    await page.fill("#job", `${NODAL} + 1`);
    await expect.poll(async () => (await setupOf(page))?.viewport, PATIENCE).toBeUndefined();
    expect(await page.textContent("#absence")).toBe("");
  });

  test("shows all of a thin oval after a click on its ring", async () => {
    const text = "y^2 = x*(x - 1e-9)*(x - 300)";
    const page = await openPlayground({ text, viewport: { centre: ["0", "0"], radius: [100, 100] } });
    await page.click("#picture");
    const [width, height] = (await setupOf(page))?.viewport?.radius ?? [];
    expect(width / 5e-10).toBeLessThan(5);
    expect(height / 8.66e-9).toBeGreaterThan(1.2);
    expect(height / 8.66e-9).toBeLessThan(5);
  });

  test("fits a bisector's given curves, and Fit resets both pictures", async () => {
    const text = '{"kind": "bisector", "base": ["t", "0"], "with": "x^2 + (y - 9)^2 = 64"}';
    const page = await openPlayground({ text });
    const usual = await page.locator("#parameters").screenshot();
    await drag(page.locator("#parameters"), 60, 0);
    await page.click("#fit");
    await settled(page);
    expect((await page.locator("#parameters").screenshot()).equals(usual)).toBe(true);
    await page.click("#zoom-out");
    const { centre, radius } = (await setupOf(page))?.viewport ?? { centre: [], radius: [] };
    expect(Number(centre[1]) + radius[1] / 2).toBeGreaterThan(17);
  });

  test("takes the room of the Weierstrass curve if there is none", async () => {
    const page = await openPlayground({ text: NODAL });
    const { width } = await boxOf(page.locator("#picture"));
    await openExample(page, "The heart");
    expect((await boxOf(page.locator("#picture"))).width).toBeGreaterThan(width + 250);
  });

  test("is as fine in the downloaded JSON", async () => {
    const page = await openPlayground({ text: "x^2 + y^2 = 1" });
    await page.click("#open-downloads");
    const { edges } = JSON.parse((await download(page, folder, "json")).content);
    expect(edges.flatMap(({ via }) => via).length).toBeGreaterThan(60);
  });
});

describe("singular points", () => {
  test("are listed with digits that tell them apart", async () => {
    const page = await openPlayground();
    await openExample(page, "Plane example 7");
    const places = await page.locator("#singular-points .place").allTextContents();
    expect(places.length).toBeGreaterThan(1);
    expect(new Set(places).size).toBe(places.length);
    await page.fill("#job", "s^2 = 1234567890123456789012 t^3 + 1, x = t, y = s");
    await settled(page);
    expect(await page.textContent("#formula")).toBe("s² = 1.2346×10²¹ t³ + 1");
  });

  test("have a name, a type and tangents", async () => {
    const page = await openPlayground({ text: "y^2 = x^4 - x^6" });
    await page.click("#singular-points button");
    await expect.poll(() => page.textContent("#inspector"), PATIENCE).toMatch(/tacnode, of type A3.*tangents\(1, 0\)/);
  });

  test("have as many right digits as are asked for", async () => {
    const page = await openPlayground({ text: "y^2 = (x^2 - 2)^2*(x + 3)" });
    await page.click("#singular-points button");
    await page.fill("#digits", "30");
    await expect.poll(() => page.textContent("#inspector"), PATIENCE).toMatch(/1\.41421356237309504880168872421y/);
  });
});

describe("editing", () => {
  test("Back returns to a curve that was typed over", async () => {
    const page = await openPlayground();
    for (const text of [NODAL, "x^2 + y^2 = 1"]) {
      await page.press("#job", "ControlOrMeta+a");
      await page.locator("#job").pressSequentially(text);
      await settled(page);
    }
    await page.goBack();
    await expect.poll(() => page.inputValue("#job"), PATIENCE).toBe(NODAL);
  });

  test("the complaint about a link goes once a job is typed", async () => {
    const page = await open(`${url}#v=1`);
    expect(await page.isVisible("#notice")).toBe(true);
    await page.fill("#job", NODAL);
    expect([await count(page, "crossings"), await page.isVisible("#notice")]).toEqual([1, false]);
  });

  test.each([1, 2])("on a narrow screen, %i clicks on Cancel after a long edit stop the job", async (clickCount) => {
    const page = await openPlayground({ text: NODAL }, { viewport: PHONE.viewport });
    await page.fill("#job", LONG_JOB);
    await page.waitForSelector("#progress");
    const { middleX, middleY } = await boxOf(page.locator("#progress-button"));
    await page.mouse.click(middleX, middleY, { clickCount, delay: 60 });
    await settled(page, "cancelled");
    expect(await page.textContent("#progress-text")).toBe("Cancelled");
  });
});
