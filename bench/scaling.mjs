// Prints how time and drawn points grow with the number of parts.
import { importSource } from "./source.mjs";

const { LAYOUTS, modelOfCubics, analyseModel } = await importSource("../test/engine/many-parts.ts");
const COUNTS = [64, 256, 1024, 4096];

function measure(layout, count) {
  const runs = Array.from({ length: 5 }, () => {
    const model = modelOfCubics(layout, count);
    const start = performance.now();
    const { points } = analyseModel(model);
    return { points, time: performance.now() - start };
  });
  return runs.sort((a, b) => a.time - b.time)[2];
}

for (const layout of Object.keys(LAYOUTS)) measure(layout, 512);
console.log(`| Disjoint cubics: ms, points | ${COUNTS.join(" | ")} |\n|---|${"---:|".repeat(COUNTS.length)}`);
for (const layout of Object.keys(LAYOUTS)) {
  const cells = COUNTS.map((count) => measure(layout, count)).map(
    ({ time, points }) => `${time.toFixed(0)}, ${points}`,
  );
  console.log(`| ${layout} | ${cells.join(" | ")} |`);
}
