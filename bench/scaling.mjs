// Prints how time and drawn points grow with the number of parts.
import { importSource } from "./source.mjs";

const { LAYOUTS, modelOfCubics, analyseModel } = await importSource("../test/engine/many-parts.ts");
const COUNTS = [64, 256, 1024, 4096];

/** Every size gets the same number of cubics in all, and so its share of garbage collection. */
function measure(layout, count) {
  const models = Array.from({ length: (2 * COUNTS.at(-1)) / count }, () => modelOfCubics(layout, count));
  const start = performance.now();
  const [points] = models.map((model) => analyseModel(model).points);
  return { points, time: (performance.now() - start) / models.length };
}

measure(Object.keys(LAYOUTS)[0], 512);
console.log(`| Disjoint cubics: ms, points | ${COUNTS.join(" | ")} |\n|---|${"---:|".repeat(COUNTS.length)}`);
for (const layout of Object.keys(LAYOUTS)) {
  const cells = COUNTS.map((count) => measure(layout, count)).map(
    ({ time, points }) => `${time.toFixed(0)}, ${points}`,
  );
  console.log(`| ${layout} | ${cells.join(" | ")} |`);
}
