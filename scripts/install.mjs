// Installs the locked packages, unless they are there. It runs in a fresh clone, so it imports only Node's modules.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const readJson = (file) => JSON.parse(readFileSync(file, "utf8"));

function isInstalled([folder, { version, optional }]) {
  const manifest = `${folder}/package.json`;
  return existsSync(manifest) ? readJson(manifest).version === version : optional;
}

/** These undo what an outer `npm install --global`, `npm pack --dry-run` or NODE_ENV=production hands down. */
const OVERRIDES = "--global=false --dry-run=false --include=dev --include=optional";

const locked = Object.entries(readJson("package-lock.json").packages).filter(([folder]) => folder !== "");
if (!locked.every(isInstalled)) {
  console.error("Installing the packages that the build needs…");
  // npm's report goes to standard error, so that `npm start --silent` can be piped. Windows needs the shell.
  const command = `npm install --no-save --ignore-scripts --no-audit --no-fund ${OVERRIDES}`;
  process.exitCode = spawnSync(command, { shell: true, stdio: ["ignore", 2, 2] }).status ?? 1;
}
