import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { preview } from "vite";
import { describe, expect, test } from "vitest";
import { readLink } from "../../playground/src/link.js";
import { boxOf, drag, PATIENCE, pixelsOf } from "./browser.js";
import { ARCH, LONG_JOB, NODAL, TREFOIL, VIVIANI } from "./jobs.js";
import { count, download, jobOf, linkOf, settled, setupOf, useSite } from "./site.js";

const { folder, site, url, open, openPlayground } = useSite();

describe("typing", () => {
  test("draws each curve as it is typed", async () => {
    const page = await openPlayground();
    await page.fill("#job", "");
    await settled(page, "blank");
    await page.locator("#job").pressSequentially("y^2 = x^3 - x");
    expect([await count(page, "components"), await count(page, "crossings")]).toEqual([2, 0]);
    expect((await pixelsOf(page.locator("#picture"), "blue")).length).toBeGreaterThan(200);

    await page.fill("#job", NODAL);
    expect([await count(page, "components"), await count(page, "crossings")]).toEqual([1, 1]);
    expect(await page.textContent("#understood")).toBe(NODAL);
    expect(await page.textContent("#singular-points")).toBe("crossing (0, 0)");
  });

  test("shows an error at its place, fades the old answer, and recovers", async () => {
    const page = await openPlayground({ text: NODAL });
    await page.fill("#job", "s^2 = 1 - t^2\nx = t\ny = s + foo");
    await settled(page, "refused");
    expect(await page.textContent("#error")).toMatch(/line 3, column 9: unknown name "foo"/);
    expect(await page.textContent("#job-mirror mark")).toBe("foo");
    expect(await page.getAttribute("body", "class")).toBe("stale");

    await page.fill("#job", "s^2 = 1 - t^2\nx = t\ny = s");
    expect(await count(page, "loops")).toBe(1);
    expect([await page.textContent("#error"), await page.locator("mark").count()]).toEqual(["", 0]);
    expect(await page.getAttribute("body", "class")).toBe("");
  });

  test("tells an empty curve from an isolated point", async () => {
    const page = await openPlayground({ text: "x^2 + y^2 = 0" });
    expect(await count(page, "isolated")).toBe(1);
    await page.uncheck("#isolated");
    await settled(page);
    expect(await page.textContent("#absence")).toBe("The real curve is empty.");
    expect(await page.locator("#count-isolated").count()).toBe(0);
  });

  test("the equations that the help suggests are understood", async () => {
    const page = await openPlayground({ text: NODAL });
    const suggestions = (await page.locator("#help dt code").allTextContents()).filter((text) => text.includes("="));
    expect(suggestions).toHaveLength(5);
    for (const text of suggestions) {
      await page.fill("#job", text);
      expect(await count(page, "components")).toBeGreaterThan(0);
    }
  });

  test("a job's name stays text", async () => {
    const name = "<img src=x> & <b>";
    const page = await openPlayground({ text: JSON.stringify({ name, map: ["t", "t^2"] }) });
    expect(await page.textContent("#picture-title")).toBe(name);
  });

  test("a file in UTF-16 opens, and Back returns to the job before it", async () => {
    const page = await openPlayground({ text: NODAL });
    const file = join(folder, "job.txt");
    writeFileSync(file, Buffer.from("\ufeffx = t\r\ny = t^2\r\n", "utf16le"));
    await page.setInputFiles("#file", file);
    await expect.poll(() => page.inputValue("#job"), PATIENCE).toBe("x = t\ny = t^2\n");
    expect(await count(page, "crossings")).toBe(0);
    await page.goBack();
    await expect.poll(() => page.inputValue("#job"), PATIENCE).toBe(NODAL);
  });
});

describe("dragging", () => {
  test("a control point sharpens the arch until its offset has cusps", async () => {
    const page = await openPlayground({ text: ARCH, viewport: { centre: ["1", "1.5"], radius: [3, 3] } });
    expect(await count(page, "localSingularities")).toBe(0);
    const { width, height } = await boxOf(page.locator("#picture"));
    await drag(page.locator(".handle").nth(1), 0, -Math.min(width, height) / 2);
    expect([await count(page, "localSingularities"), await count(page, "crossings")]).toEqual([2, 1]);
    const [x, y] = (await jobOf(page)).bezier[1];
    expect(x).toBeCloseTo(1, 1);
    expect(y).toBeCloseTo(4, 1);

    // The picture must not fade while it follows a drag.
    const classesAtOnce = await page.$eval("#distance", (slider: HTMLInputElement) => {
      slider.stepUp();
      slider.dispatchEvent(new Event("input"));
      return [document.body.dataset.state, document.body.className];
    });
    expect(classesAtOnce).toEqual(["working", ""]);

    await page.goBack();
    await expect.poll(() => page.inputValue("#job"), PATIENCE).toBe(ARCH);
  });

  test("the distance slider passes the least radius of curvature", async () => {
    const page = await openPlayground({ text: '{"kind": "offset", "base": ["t", "t^2"], "distance": 0.4}' });
    expect(await count(page, "localSingularities")).toBe(0);
    await page.fill("#distance", "0.5");
    expect(await count(page, "localSingularities")).toBe(1);
    await drag(page.locator("#distance"), 400, 0);
    expect([await count(page, "localSingularities"), await count(page, "crossings")]).toEqual([2, 1]);
    expect((await jobOf(page)).distance).toBeGreaterThan(0.5);
  });

  test("a cylinder slides through a sphere, and the curve splits", async () => {
    const page = await openPlayground({ text: VIVIANI });
    const shape = async () => [await count(page, "components"), await count(page, "crossings")];
    expect(await shape()).toEqual([1, 1]);
    expect((await pixelsOf(page.locator("#picture"), "orange")).length).toBeGreaterThan(1000);
    await page.press("#shift-x", "ArrowLeft");
    expect(await shape()).toEqual([2, 0]);
    await page.fill("#shift-x", "1.5");
    expect(await shape()).toEqual([1, 0]);
    expect((await jobOf(page)).surfaces[1]).toBe("(x - 1.5)^2 + y^2 = 1");
  });

  test("the sliders still work after they have led to a refusal", async () => {
    const page = await openPlayground({ text: "x^2 + y^2 + z^2 = 4\n(x - 1)^2 + y^2 + z^2 = 4" });
    await page.fill("#shift-x", "0");
    await settled(page, "refused");
    expect(await page.textContent("#error")).toMatch(/shar/);
    await page.press("#shift-x", "ArrowLeft");
    expect(await count(page, "components")).toBe(1);
  });

  test("a knot turns, and has its invariants", async () => {
    const page = await openPlayground({ text: TREFOIL });
    const before = await pixelsOf(page.locator("#picture"), "blue");
    expect(before.length).toBeGreaterThan(500);
    await drag(page.locator("#picture"), -50, 50);
    expect(await pixelsOf(page.locator("#picture"), "blue")).not.toEqual(before);
    expect((await setupOf(page))?.turn).toHaveLength(2);
    await page.click("#knots summary");
    await expect.poll(() => page.textContent("#knot-facts"), PATIENCE).toMatch(/determinant 3 .* t² − t \+ 1/);
  });
});

describe("the Weierstrass curve", () => {
  /** The map turns the circle upside down, so the partner of the upper arc is the lower one. */
  const FLIPPED = "s^2 = 1 - t^2\nx = t\ny = -s";

  async function litHalf(page: Page, view: string) {
    const { height } = await boxOf(page.locator(view));
    const heights = (await pixelsOf(page.locator(view), "glow")).map(([, y]) => y);
    if (heights.length === 0) return "none";
    return heights.reduce((sum, y) => sum + y) / heights.length < height / 2 ? "upper" : "lower";
  }

  test.each([
    ["#picture", "#parameters", "−√p(t)"],
    ["#parameters", "#picture", "+√p(t)"],
  ])("pointing at an edge in %s lights its partner in %s", async (own, other, sheet) => {
    const page = await openPlayground({ text: FLIPPED });
    expect(await litHalf(page, other)).toBe("none");
    const [x, y] = (await pixelsOf(page.locator(own), "blue"))[0];
    await page.hover(own, { position: { x: x - 15, y: y + 3 } });
    expect([await litHalf(page, own), await litHalf(page, other)]).toEqual(["upper", "lower"]);
    expect(await page.textContent("#inspector")).toContain(sheet);
  });

  test("a crossing lights both of its parameters", async () => {
    const text = "s^2 = 1 - t^2\nx = t s\ny = s";
    const page = await openPlayground({ text, viewport: { centre: ["0", "0"], radius: [2, 2] } });
    await page.hover("#picture");
    expect(await page.textContent("#inspector h3")).toMatch(/^Crossing/);
    expect((await page.locator("#inspector dd").allTextContents()).slice(2).sort()).toEqual([
      "t = 1, s = 0",
      "t = −1, s = 0",
    ]);
    const { width } = await boxOf(page.locator("#parameters"));
    const lit = await pixelsOf(page.locator("#parameters"), "glow");
    expect(new Set(lit.map(([x]) => Math.floor((3 * x) / width)))).toEqual(new Set([0, 2]));
  });
});

describe("zooming", () => {
  test("an oval of radius 10^-30 is ringed, and a click shows it round", async () => {
    const text = "((x - 1/3)^2 + y^2 - 1e-60)(x^2 + y^2 - 1) = 0";
    const page = await openPlayground({ text, viewport: { centre: ["0.333", "0"], radius: [2, 2] } });
    expect(await page.textContent("#legend")).toContain("fine detail");
    await page.click("#picture");
    const { centre, radius } = (await setupOf(page))?.viewport ?? { centre: [], radius: [] };
    expect(centre[0]).toMatch(/^0\.3{31}/);
    expect(radius[0] / 1e-30).toBeCloseTo(3, 1);

    const { width, height } = await boxOf(page.locator("#picture"));
    const expected = ((1e-30 / radius[0]) * Math.min(width, height)) / 2;
    const colours = [
      await pixelsOf(page.locator("#picture"), "blue"),
      await pixelsOf(page.locator("#picture"), "orange"),
    ];
    const misses = colours.flat().map(([x, y]) => Math.abs(Math.hypot(x - width / 2, y - height / 2) - expected));
    const onCircle = misses.filter((miss) => miss < 3);
    expect(onCircle.length).toBeGreaterThan(6 * expected);
    expect(misses.filter((miss) => miss >= 3 && miss < 40)).toEqual([]);
  });

  test("the keyboard zooms 10^40 times on a crossing at irrational coordinates", async () => {
    const page = await openPlayground({ text: "(x^2 + y^2 - 4)(x - y) = 0" });
    await page.press("#picture", "n");
    for (let press = 0; press < 20; press++) {
      await page.keyboard.press("PageUp");
      await settled(page);
    }
    await expect
      .poll(async () => (await setupOf(page))?.viewport?.centre[0], PATIENCE)
      .toMatch(/^-?1\.4142135623730950488016887242096980785/);
    expect(await page.textContent("#legend")).toContain("crossing");
    expect(await page.textContent("#picture-notes")).toMatch(/Labels show x [+−] 1\.41421356237309504880168872/);
    await page.press("#picture", "0");
    expect((await setupOf(page))?.viewport).toBeUndefined();
  });

  test("the wheel zooms and a drag pans", async () => {
    const page = await openPlayground({ text: NODAL, viewport: { centre: ["-5", "0"], radius: [2, 2] } });
    expect(await page.textContent("#absence")).toMatch(/outside this view/);
    await page.hover("#picture");
    await page.mouse.wheel(0, 480);
    await drag(page.locator("#picture"), -100, 0);
    const viewport = (await setupOf(page))?.viewport;
    expect(viewport?.radius).toEqual([8, 8]);
    expect(Number(viewport?.centre[0])).toBeGreaterThan(-4);
    expect(await page.textContent("#absence")).toBe("");
  });
});

describe("a long job", () => {
  test("shows that it is working, and can be cancelled by the button or by Escape", async () => {
    const page = await openPlayground({ text: NODAL });
    await page.fill("#job", LONG_JOB);
    await page.getByRole("button", { name: "Cancel" }).click();
    await settled(page, "cancelled");
    await expect.poll(() => page.workers().length, PATIENCE).toBe(0);

    await page.getByRole("button", { name: "Run again" }).click();
    expect(await page.textContent("#progress-text")).toBe("Working…");
    await page.keyboard.press("Escape");
    await settled(page, "cancelled");

    await page.fill("#job", "y^2 = x^3 - x");
    expect(await count(page, "components")).toBe(2);
    expect(await page.isVisible("#progress")).toBe(false);
  });

  test("makes way for what is typed next", async () => {
    const page = await openPlayground({ text: NODAL });
    await page.fill("#job", LONG_JOB);
    await page.waitForSelector("#progress");
    await page.fill("#job", "y^2 = x^3 - x");
    expect(await count(page, "components")).toBe(2);
  });
});

describe("links", () => {
  test("the address follows the job, and opens the same picture elsewhere", async () => {
    const page = await openPlayground();
    const text = "# 100% a lemniscate & more\n(x² + y²)² = x² − y²";
    await page.fill("#job", text);
    await settled(page);
    await page.press("#picture", "+");
    await page.press("#picture", "ArrowLeft");
    await page.locator("#picture").blur();
    await expect.poll(() => readLink(new URL(page.url()).hash).setup, PATIENCE).toMatchObject({ text, viewport: {} });
    await settled(page);
    const picture = await pixelsOf(page.locator("#picture"), "blue");

    const other = await open(await linkOf(page));
    await settled(other);
    expect(await other.inputValue("#job")).toBe(text);
    // Two drawings of one view may differ by a fraction of a pixel.
    const again = await pixelsOf(other.locator("#picture"), "blue");
    const strays = again.filter(([x, y]) => !picture.some(([u, v]) => Math.abs(x - u) <= 1 && Math.abs(y - v) <= 1));
    expect(strays).toEqual([]);
    expect(again.length / picture.length).toBeCloseTo(1, 1);
  });

  // People have saved links like this one. Never change it: a new format gets a new test.
  test("a link of format 1 opens", async () => {
    const link =
      "#v=1&job=x%5E2+%2B+y%5E2+%2B+z%5E2+%3D+4%0A%28x+-+1%29%5E2+%2B+y%5E2+%3D+1&isolated=0&centre=2,0,0&radius=0.5,0.5,0.5&turn=10,35";
    const page = await open(url + link);
    expect(await count(page, "crossings")).toBe(1);
    const viewport = { centre: ["2", "0", "0"], radius: [0.5, 0.5, 0.5] };
    expect(await setupOf(page)).toEqual({ text: VIVIANI, isolated: false, viewport, turn: [10, 35] });
    await page.hover("#picture");
    expect(await page.textContent("#inspector h3")).toMatch(/^Crossing/);
  });

  test("a link from a later release says so, and stays in the address", async () => {
    const page = await open(`${url}#v=2&job=x`);
    expect(await page.textContent("#notice-text")).toMatch(/needs a later release/);
    expect(page.url()).toBe(`${url}#v=2&job=x`);
  });
});

describe("the gallery", () => {
  test("has the paper's 18 curves and every kind of job, and draws them all", async () => {
    const page = await openPlayground();
    await page.click("#open-gallery");
    expect(await page.getByRole("link", { name: /^(Plane|Space) example/ }).count()).toBe(18);
    const links = await page.locator("#gallery a").evaluateAll((all) => all.map((link) => link.getAttribute("href")));
    const texts = links.map((link) => readLink(link ?? "").setup?.text).join();
    for (const kind of ["path", "implicit", "polar", "offset", "bisector", "contour", "section", "intersection"]) {
      expect(texts).toContain(`"kind": "${kind}"`);
    }
    await page.waitForSelector("#gallery canvas:not([data-state])", { state: "detached" });
    expect(await page.locator('#gallery canvas[data-state="drawn"]').count()).toBe(links.length);

    await page.getByRole("link", { name: "Plane example 4" }).click();
    await expect.poll(() => page.textContent("#picture-title"), PATIENCE).toBe("plane-4");
    expect(await count(page, "crossings")).toBe(2);
  });
});

describe("downloads", () => {
  test("give every format", async () => {
    const page = await openPlayground({ text: TREFOIL });
    await page.click("#open-downloads");
    for (const [format, extension, pattern] of [
      ["svg", "svg", /<svg[\s\S]*<\/svg>/],
      ["tikz", "tex", /\\begin\{tikzpicture\}/],
      ["html", "html", /^<!doctype html>/i],
      ["obj", "obj", /^v [\s\S]*^l /m],
      ["pd", "pd", /PD\[X\[/],
      ["json", "json", /^\{"format":1,.*"dimension":3/],
      ["summary", "txt", /closed loops +1/],
      ["job", "job.txt", /^s\^2 \+ t\^2 = 1\n/],
    ] as const) {
      const { name, content } = await download(page, folder, format);
      expect(name).toBe(`curve.${extension}`);
      expect(content).toMatch(pattern);
    }
    // The site is minified, and the page that it writes must still run.
    const exported = await open(new URL(`../curve.html`, url).href);
    expect((await pixelsOf(exported.locator("body"), "blue")).length).toBeGreaterThan(500);
  });

  test("follow their options, and explain a refusal", async () => {
    const page = await openPlayground({ text: '{"name": "../a node", "curve": "s^2 - t^3 - t^2"}' });
    await page.click("#open-downloads");
    const plain = await download(page, folder, "svg");
    expect(plain.name).toBe("a-node.svg");
    for (const option of ["#schematic", "#with-weierstrass"]) {
      await page.check(option);
      expect((await download(page, folder, "svg")).content).not.toBe(plain.content);
      await page.uncheck(option);
    }
    await page.check("#exact");
    expect(JSON.parse((await download(page, folder, "json")).content).vertices[0].point[0]).toBeTypeOf("string");
    await page.click("#download-pd");
    expect(await page.textContent('#download-status[data-state="failed"]')).toMatch(/space|plane/);
  });
});

describe("other ways in", () => {
  test("the keyboard alone reaches the controls and opens an example", async () => {
    const page = await openPlayground({ text: ARCH });
    const tabTo = async (selector: string) => {
      for (let presses = 0; presses < 60; presses++) {
        await page.keyboard.press("Tab");
        if (await page.evaluate((wanted) => document.activeElement?.matches(wanted), selector)) return;
      }
      throw new Error(`Tab does not reach ${selector}`);
    };
    await tabTo("#picture");
    await page.keyboard.press("p");
    expect(await page.textContent("#inspector h3")).toMatch(/^Edge/);
    await tabTo(".handle");
    await page.keyboard.press("Shift+ArrowUp");
    await tabTo("#distance");
    await page.keyboard.press("ArrowRight");
    const { bezier, distance } = await jobOf(page);
    expect([bezier[0][1] > 0, distance > 0.5]).toEqual([true, true]);
    await tabTo("#open-gallery");
    await page.keyboard.press("Enter");
    await tabTo("#gallery ul:nth-of-type(2) li:nth-child(2) a");
    await page.keyboard.press("Enter");
    await expect.poll(() => page.inputValue("#job"), PATIENCE).toBe("y^2 = x^3 - x");
  });

  test("a phone shows everything within its width, and fingers drag and pinch", async () => {
    const page = await openPlayground(
      { text: ARCH },
      { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true },
    );
    const overflow = (selector: string) => page.$eval(selector, (element) => element.scrollWidth - element.clientWidth);
    expect(await overflow("html")).toBe(0);
    expect((await boxOf(page.locator("#picture"))).width).toBeGreaterThan(330);

    const session = await page.context().newCDPSession(page);
    const swipe = async (from: { x: number; y: number }[], to: { x: number; y: number }[]) => {
      await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: from });
      await session.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: to });
      await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    };
    const { middleX: x, middleY: y } = await boxOf(page.locator(".handle").nth(1));
    await swipe([{ x, y }], [{ x, y: y - 40 }]);
    await settled(page);
    expect((await jobOf(page)).bezier[1][1]).toBeGreaterThan(1.1);

    await page.click("#zoom-out");
    const radius = async () => (await setupOf(page))?.viewport?.radius[0] ?? Number.NaN;
    const before = await radius();
    const fingers = (spread: number) => [-spread, spread].map((offset) => ({ x: x + offset, y: y + 110 }));
    await swipe(fingers(25), fingers(50));
    expect(before / (await radius())).toBeCloseTo(2, 1);

    for (const dialog of ["gallery", "downloads", "help"]) {
      await page.click(`#open-${dialog}`);
      expect(await overflow(`#${dialog}`)).toBe(0);
      await page.click(`#${dialog} .close`);
    }
  });

  test("without WebGL a space curve shows as its shadow, and says so", async () => {
    const page = await openPlayground({ text: NODAL });
    await page.evaluate(() =>
      Object.assign(document.getElementById("picture-space") ?? {}, { getContext: () => null }),
    );
    await page.fill("#job", TREFOIL);
    await settled(page);
    expect(await page.textContent("#picture-notes")).toMatch(/Without WebGL/);
    expect((await pixelsOf(page.locator("#picture"), "blue")).length).toBeGreaterThan(500);
  });

  test("served from a folder of a web site, it goes on working offline", async () => {
    const server = await preview({ configFile: false, base: "/tools/", build: { outDir: site }, preview: { port: 0 } });
    try {
      const page = await open(server.resolvedUrls?.local[0] ?? "");
      await settled(page);
      await page.context().setOffline(true);
      await page.fill("#job", LONG_JOB);
      await page.getByRole("button", { name: "Cancel" }).click();
      await page.fill("#job", VIVIANI);
      expect(await count(page, "crossings")).toBe(1);
    } finally {
      await server.close();
    }
  });
});
