import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { topology } from "../../src/index.js";

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");

describe("the recipes", () => {
  it.each([
    ["offset", { components: 2, crossings: 1, localSingularities: 2 }],
    ["intersection", { components: 1, loops: 2, crossings: 1 }],
    ["section", { components: 1, loops: 3, crossings: 2 }],
    ["bisector", { components: 2, ends: 0, crossings: 1, localSingularities: 2 }],
    ["contour", { components: 2, loops: 2, crossings: 0, localSingularities: 0 }],
    ["polar", { components: 1, crossings: 17, regions: 25 }],
    ["drill", { components: 1, loops: 3, crossings: 2 }],
    ["implicit", { components: 1, crossings: 4, regions: 7 }],
  ])("print the job of %s and describe it truly", (kind, counts) => {
    const text = read(`examples/recipes/${kind}.json`);
    expect(read("docs/recipes.md")).toContain(text);
    expect(topology(JSON.parse(text)).summary).toMatchObject(counts);
  });
});
