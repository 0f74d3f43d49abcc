// Builds dist/. With --quick it leaves the type declarations as they are.

import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { embedForEsbuild } from "./embed.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const quick = process.argv.includes("--quick");

/** ES2022 is what the source is written in, so nothing in the hot loops gets rewritten. */
const COMMON = { bundle: true, packages: "external", target: "es2022", logLevel: "error", plugins: [embedForEsbuild] };
const LIBRARY_ENTRIES = ["index", "render", "geometry", "path"];

function bundleLibrary(outdir) {
  const entryPoints = LIBRARY_ENTRIES.map((name) => `src/${name}.ts`);
  return build({ ...COMMON, entryPoints, outdir, format: "esm", splitting: true, platform: "neutral" });
}

/** Turns the `import()` calls of src/cli/main.ts into loads of the bundles that are made from their targets. */
const separateBundles = {
  name: "separate-bundles",
  setup({ onResolve }) {
    onResolve({ filter: /^\.\/drawing\.js$/ }, () => ({ path: "./cli-drawing.cjs", external: true }));
    onResolve({ filter: /^\.\/paths\/run\.js$/ }, () => ({ path: "./cli-paths.cjs", external: true }));
    onResolve({ filter: /^\.\/batch\/run\.js$/ }, () => ({ path: "./cli-batch.cjs", external: true }));
  },
};

/**
 * The command is built to start fast. It is CommonJS, because starting Node's ES module loader costs about as much as
 * parsing the whole engine, and it has no comments or indentation to skip. Names stay, for the sake of bug reports.
 */
function bundleCommand(outdir) {
  const { version } = JSON.parse(readFileSync("package.json", "utf8"));
  const bundle = (entry, file, options) =>
    build({
      ...COMMON,
      entryPoints: [`src/cli/${entry}`],
      outfile: join(outdir, file),
      platform: "node",
      format: "cjs",
      minifyWhitespace: true,
      lineLimit: 200,
      ...options,
    });
  return [
    bundle("launch.ts", "cli.cjs"),
    bundle("main.ts", "cli-main.js", {
      banner: { js: "(function (require) {" },
      footer: { js: "})" },
      define: { HYPERTOPO_VERSION: JSON.stringify(version) },
      plugins: [separateBundles],
      supported: { "dynamic-import": false },
    }),
    bundle("drawing.ts", "cli-drawing.cjs"),
    bundle("paths/run.ts", "cli-paths.cjs"),
    bundle("batch/run.ts", "cli-batch.cjs"),
    bundle("batch/worker.ts", "cli-worker.js", { format: "esm" }),
  ];
}

/** See src/cli/launch.ts. */
function saveBytecode(outdir) {
  const [command, bytecode] = ["cli.cjs", "cli-main.bytecode"].map((file) => JSON.stringify(resolve(outdir, file)));
  const run = `
    process.argv.splice(1, Infinity, ${command}, "examples/plane-4.json");
    const { script } = require(${command});
    process.on("exit", () => require("node:fs").writeFileSync(${bytecode}, script.createCachedData()));`;
  execFileSync(process.execPath, ["-e", run], { stdio: ["ignore", "ignore", "inherit"] });
}

function filesUnder(directory) {
  return readdirSync(directory, { recursive: true }).filter((file) => statSync(join(directory, file)).isFile());
}

/** Writes the declarations, and keeps those that the library's entry points lead to. */
function emitDeclarations(outdir) {
  const flags = ["--noCheck", "--declaration", "--emitDeclarationOnly", "--outDir", outdir];
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", ...flags], { stdio: "inherit" });
  const needed = new Set(LIBRARY_ENTRIES.map((name) => `${name}.d.ts`));
  for (const file of needed) {
    const imports = readFileSync(join(outdir, file), "utf8").matchAll(/"(\.\.?\/[^"]+)\.js"/g);
    for (const [, path] of imports) needed.add(join(dirname(file), `${path}.d.ts`));
  }
  for (const file of filesUnder(outdir)) if (!needed.has(file)) rmSync(join(outdir, file));
}

/** Moves the files in one by one, so that a program that is using dist/ never sees half of one. */
function publish(staging) {
  const fresh = filesUnder(staging);
  for (const file of fresh) {
    mkdirSync(dirname(join("dist", file)), { recursive: true });
    renameSync(join(staging, file), join("dist", file));
  }
  const stale = filesUnder("dist").filter((file) => !fresh.includes(file) && !(quick && file.startsWith("types")));
  for (const file of stale) rmSync(join("dist", file), { force: true });
}

const staging = mkdtempSync(join("node_modules", ".hypertopo-build-"));
try {
  // esbuild has printed any error by the time that a bundle fails.
  const bundles = await Promise.allSettled([bundleLibrary(staging), ...bundleCommand(staging)]);
  if (bundles.some(({ status }) => status === "rejected")) {
    process.exitCode = 1;
  } else {
    saveBytecode(staging);
    if (!quick) emitDeclarations(join(staging, "types"));
    publish(staging);
  }
} finally {
  rmSync(staging, { recursive: true, force: true });
}
