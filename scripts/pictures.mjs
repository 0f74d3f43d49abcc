// Remakes docs/images from the built library: `npm run pictures`. Give it names to remake only those.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { render } from "../dist/render.js";
import { heroPicture } from "./hero-picture.mjs";
import { pathPicture } from "./path-picture.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const IMAGES = "docs/images";

const jobIn = (file) => JSON.parse(readFileSync(join("examples", file), "utf8"));

function picturesOf(folder, prefix) {
  const files = readdirSync(join("examples", folder)).filter((file) => file.endsWith(".json"));
  return files.map((file) => [prefix + basename(file, ".json"), jobIn(join(folder, file))]);
}

const PICTURES = [
  ...picturesOf(".", ""),
  ...picturesOf("recipes", "recipe-"),
  ["weierstrass", jobIn("plane-4.json"), { withWeierstrass: true }],
  ["schematic", jobIn("plane-7.json"), { schematic: true }],
  ["trefoil", { name: "trefoil", curve: "s^2 + t^2 - 1", map: ["t + 4*t^2 - 2", "s - 4*s*t", "s*(4*t^2 - 1)"] }],
  ["tiny-oval", { name: "an oval 10^-40 wide", curve: "s^2 + (t^2 - 1e-80)*(t - 1)*(t - 2)", map: ["t + s", "s"] }],
];

const names = process.argv.slice(2);
const isWanted = (name) => names.length === 0 || names.includes(name);

mkdirSync(IMAGES, { recursive: true });
for (const [name, job, options] of PICTURES.filter(([name]) => isWanted(name))) {
  writeFileSync(join(IMAGES, `${name}.svg`), render(job, "svg", options));
  console.log(`${IMAGES}/${name}.svg`);
}
if (isWanted("hero")) writeFileSync(join(IMAGES, "hero.svg"), heroPicture(jobIn("recipes/drill.json")));
if (isWanted("paths")) writeFileSync(join(IMAGES, "paths.svg"), pathPicture());
if (isWanted("playground")) {
  const { screenshotPlayground } = await import("../playground/screenshot.mjs");
  await screenshotPlayground(join(process.cwd(), IMAGES, "playground.png"));
  console.log(`${IMAGES}/playground.png`);
}
