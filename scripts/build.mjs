// Builds dist/. With --quick it leaves the type declarations as they are.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const quick = process.argv.includes("--quick");

const existing = (entries) => Object.fromEntries(Object.entries(entries).filter(([, file]) => existsSync(file)));

/** ES2022 is what the source is written in, so nothing in the hot loops gets rewritten. */
const common = { bundle: true, format: "esm", splitting: true, target: "es2022", logLevel: "error" };

function bundleLibrary(outdir) {
  const entryPoints = existing({ index: "src/index.ts", render: "src/render.ts" });
  return build({ ...common, entryPoints, outdir, platform: "neutral", packages: "external" });
}

function bundleCommand(outdir) {
  const entryPoints = existing({ cli: "src/cli/main.ts", "batch-worker": "src/cli/batch/worker.ts" });
  const define = { HYPERTOPO_VERSION: JSON.stringify(JSON.parse(readFileSync("package.json", "utf8")).version) };
  return build({
    ...common,
    entryPoints,
    outdir,
    define,
    platform: "node",
    packages: "external",
    chunkNames: "cli-[hash]",
  });
}

function emitDeclarations(outdir) {
  const flags = ["--noCheck", "--declaration", "--emitDeclarationOnly", "--outDir", join(outdir, "types")];
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", ...flags], { stdio: "inherit" });
}

function filesUnder(directory) {
  return readdirSync(directory, { recursive: true }).filter((file) => statSync(join(directory, file)).isFile());
}

/** Moves the files in one by one, so that a program that is using dist/ never sees half of one. */
function publish(staging, isComplete) {
  const fresh = filesUnder(staging);
  for (const file of fresh) {
    mkdirSync(dirname(join("dist", file)), { recursive: true });
    renameSync(join(staging, file), join("dist", file));
  }
  if (!isComplete) return;
  const stale = filesUnder("dist").filter((file) => !fresh.includes(file) && !(quick && file.startsWith("types")));
  for (const file of stale) rmSync(join("dist", file), { force: true });
}

mkdirSync("dist", { recursive: true });
const staging = mkdtempSync(join("node_modules", ".hypertopo-build-"));
try {
  const bundles = await Promise.allSettled([bundleLibrary(staging), bundleCommand(staging)]);
  if (!quick) emitDeclarations(staging);
  if (bundles.some(({ status }) => status === "rejected")) process.exitCode = 1;
  if (bundles[0].status === "fulfilled") publish(staging, !process.exitCode);
} finally {
  rmSync(staging, { recursive: true, force: true });
}
