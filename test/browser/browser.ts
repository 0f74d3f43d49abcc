import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Browser, BrowserContextOptions, Locator, Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { launchBrowser } from "./chromium.mjs";

/** Only a hang should run into this. */
export const PATIENCE = { timeout: 90_000 };

/** Gives a test file a browser and a folder. A test fails if one of its pages logs an error or reaches outside. */
export function useBrowser() {
  const folder = mkdtempSync(join(tmpdir(), "hypertopo-browser-"));
  const complaints: string[] = [];
  let browser: Browser;

  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterEach(async () => {
    for (const context of browser.contexts()) await context.close();
    expect(complaints.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true, force: true });
  });

  async function open(url: string, options: BrowserContextOptions = {}) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, ...options });
    const ownFolder = new URL(".", url).href;
    page.setDefaultTimeout(PATIENCE.timeout);
    page.on("pageerror", (error) => complaints.push(String(error)));
    page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
    page.on("request", (request) => {
      const isOwn = request.url().startsWith(ownFolder) || /^(blob|data):/.test(request.url());
      if (!isOwn) complaints.push(`asked for ${request.url()}`);
    });
    await page.goto(url);
    return page;
  }
  return { folder, open };
}

export async function nextFrame(page: Page) {
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
}

export async function boxOf(element: Locator) {
  const box = await element.boundingBox();
  if (!box) throw new Error(`${element} is not on the page`);
  return { ...box, middleX: box.x + box.width / 2, middleY: box.y + box.height / 2 };
}

/** Drags from the middle of an element. */
export async function drag(element: Locator, right: number, down: number) {
  const { middleX, middleY } = await boxOf(element);
  const { mouse } = element.page();
  await mouse.move(middleX, middleY);
  await mouse.down();
  await mouse.move(middleX + right, middleY + down, { steps: 4 });
  await mouse.up();
}

/** Where an element shows a kind of colour, in pixels from its top left, as read from a screenshot. */
export async function pixelsOf(element: Locator, colour: "blue" | "orange" | "glow") {
  await nextFrame(element.page());
  const png = (await element.screenshot({ scale: "css" })).toString("base64");
  const json = await element.page().evaluate(
    async ([png, colour]) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(atob(png), (byte) => byte.charCodeAt(0))]));
      const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
      if (!context) throw new Error("no canvas");
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(0, 0, image.width, image.height);
      const matches = {
        blue: (red: number, green: number, blue: number) => blue - red > 90 && green > red + 40,
        orange: (red: number, green: number, blue: number) => red - blue > 15 && red - green > 8,
        glow: (red: number, green: number, blue: number) => red > 240 && green > 205 && green - blue > 60,
      }[colour];
      const found: [number, number][] = [];
      // The border, where the ring of the keyboard's focus lies, is left out.
      for (let y = 4; y < image.height - 4; y++) {
        for (let x = 4; x < image.width - 4; x++) {
          const index = 4 * (y * image.width + x);
          if (matches(data[index], data[index + 1], data[index + 2])) found.push([x, y]);
        }
      }
      // Playwright hands over one string far faster than many numbers.
      return JSON.stringify(found);
    },
    [png, colour] as const,
  );
  return JSON.parse(json) as [x: number, y: number][];
}
