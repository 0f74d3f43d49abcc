// Bundles the long search of test/search, which then runs at the library's own speed.
import { mkdtempSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "esbuild";
import { embedForEsbuild } from "./embed.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const folder = mkdtempSync(join("node_modules", ".hypertopo-search-"));
const outfile = join(folder, "search.mjs");
try {
  const options = { bundle: true, packages: "external", platform: "node", format: "esm", plugins: [embedForEsbuild] };
  await build({ ...options, entryPoints: ["test/search/main.ts"], outfile });
  await import(pathToFileURL(resolve(outfile)));
} finally {
  rmSync(folder, { recursive: true, force: true });
}
