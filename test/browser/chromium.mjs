// Finds a Chromium for the browser tests and the picture scripts, or installs one. It never gives up in silence.
import { spawnSync } from "node:child_process";
import { accessSync, constants, statSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, dirname, join } from "node:path";
import { chromium } from "playwright-core";

const SETTING = "HYPERTOPO_BROWSER";
const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge", "chrome"];
const MAC_APPLICATIONS = ["Chromium", "Google Chrome", "Microsoft Edge"];
const WINDOWS_PROGRAMS = [
  "Chromium/Application/chrome.exe",
  "Google/Chrome/Application/chrome.exe",
  "Microsoft/Edge/Application/msedge.exe",
];

function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function usualPlaces(env) {
  const windowsRoots = [env.PROGRAMFILES, env["PROGRAMFILES(X86)"], env.LOCALAPPDATA].filter(Boolean);
  return [
    "/usr/bin/chromium",
    "/snap/bin/chromium",
    "/opt/google/chrome/chrome",
    ...MAC_APPLICATIONS.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
    ...windowsRoots.flatMap((root) => WINDOWS_PROGRAMS.map((program) => join(root, program))),
    chromium.executablePath(),
  ];
}

/** Has Playwright download its own Chromium, and gives the path that it should then have. */
function installChromium() {
  console.error("No Chromium was found, so Playwright installs one…");
  const cli = join(dirname(createRequire(import.meta.url).resolve("playwright-core/package.json")), "cli.js");
  spawnSync(process.execPath, [cli, "install", "--no-shell", "chromium"], { stdio: ["ignore", 2, 2] });
  return chromium.executablePath();
}

/** The path of a browser: the setting's, else one on PATH, else one in the usual places, else a new one. */
export function findBrowser({ env = process.env, places = usualPlaces(env), install = installChromium } = {}) {
  const chosen = env[SETTING];
  if (chosen) {
    if (isProgram(chosen)) return chosen;
    throw new Error(`${SETTING} is "${chosen}", which is not a program.`);
  }
  const folders = (env.PATH ?? "").split(delimiter).filter(Boolean);
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command)));
  const path = [...onPath, ...places].find(isProgram) ?? install();
  if (isProgram(path)) return path;
  throw new Error(
    "The browser tests need Chromium, Chrome or Edge. None was found, and installing one failed. " +
      `Install one (on Debian: apt-get install chromium), or set ${SETTING} to its path.`,
  );
}

/** A headless browser with WebGL in software, so that it draws the same with or without a graphics card. */
export function launchBrowser() {
  return chromium.launch({
    executablePath: findBrowser(),
    args: ["--disable-gpu", "--enable-unsafe-swiftshader", "--disable-quic"],
  });
}
