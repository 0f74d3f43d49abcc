// Lets a benchmark use a module of src that the package does not export.
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

export function importSource(path) {
  const entryPoints = [fileURLToPath(new URL(`../src/${path}`, import.meta.url))];
  const [{ text }] = buildSync({ entryPoints, bundle: true, format: "esm", write: false }).outputFiles;
  return import(`data:text/javascript,${encodeURIComponent(text)}`);
}

export const { seededRandom } = await importSource("support/random.ts");
