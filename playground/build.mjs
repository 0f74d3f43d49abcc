import { fileURLToPath } from "node:url";
import { build } from "vite";

/** Builds the site into `outDir`, for the tests and the screenshot. */
export async function buildSite(outDir) {
  const root = fileURLToPath(new URL(".", import.meta.url));
  await build({ root, logLevel: "error", build: { outDir, emptyOutDir: true } });
}
