import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { launchBrowser } from "../test/browser/chromium.mjs";
import { buildSite } from "./build.mjs";

/** Writes a PNG of the playground as it opens, with a crossing selected. */
export async function screenshotPlayground(file) {
  const folder = mkdtempSync(join(tmpdir(), "hypertopo-site-"));
  const browser = await launchBrowser();
  try {
    await buildSite(folder);
    const page = await browser.newPage({ viewport: { width: 1280, height: 740 } });
    await page.goto(pathToFileURL(join(folder, "index.html")).href);
    await page.waitForSelector('body[data-state="ready"]');
    await page
      .getByRole("button", { name: /^crossing/ })
      .first()
      .click();
    // The time differs from run to run, and the picture should not.
    await page.evaluate(() => document.getElementById("time").replaceChildren());
    await page.screenshot({ path: file });
  } finally {
    await browser.close();
    rmSync(folder, { recursive: true, force: true });
  }
}
