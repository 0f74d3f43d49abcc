import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { BrowserContextOptions, Page } from "playwright-core";
import { beforeAll } from "vitest";
import { buildSite } from "../../playground/build.mjs";
import { readLink, type Setup, writeLink } from "../../playground/src/link.js";
import { nextFrame, useBrowser } from "./browser.js";

/** Waits until the playground has answered all that it was asked, and has painted the answer. */
export async function settled(page: Page, state = "ready") {
  await nextFrame(page);
  await page.waitForSelector(`body[data-state="${state}"]`);
  await nextFrame(page);
}

export async function count(page: Page, field: string) {
  await settled(page);
  return Number(await page.textContent(`#count-${field}`));
}

export async function linkOf(page: Page) {
  await settled(page);
  await page.click("#copy-link");
  return page.url();
}

export const setupOf = async (page: Page) => readLink(new URL(await linkOf(page)).hash).setup;
export const jobOf = async (page: Page) => JSON.parse(await page.inputValue("#job"));

/** The dialog of downloads must be open. */
export async function download(page: Page, folder: string, format: string) {
  const [file] = await Promise.all([page.waitForEvent("download"), page.click(`#download-${format}`)]);
  const path = join(folder, file.suggestedFilename());
  await file.saveAs(path);
  return { name: file.suggestedFilename(), path, content: readFileSync(path, "utf8") };
}

export async function openExample(page: Page, title: string) {
  await page.click("#open-gallery");
  await page.getByRole("link", { name: title }).click();
  await settled(page);
}

/** Builds the playground for a test file. It is opened straight from the disk, with no server. */
export function useSite() {
  const { folder, open } = useBrowser();
  const site = join(folder, "site");
  const url = pathToFileURL(join(site, "index.html")).href;
  beforeAll(() => buildSite(site));

  async function openPlayground(setup?: Setup, options?: BrowserContextOptions) {
    const page = await open(setup ? url + writeLink(setup) : url, options);
    await settled(page);
    return page;
  }
  return { folder, site, url, open, openPlayground };
}
