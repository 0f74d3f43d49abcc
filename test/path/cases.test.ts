import { describe, expect, it } from "vitest";
import { topology } from "../../src/index.js";
import { outline } from "../../src/path.js";
import { casesOf } from "../support/cases.js";
import { closed, countsOf, polylinesOf, strayOf } from "./polygons.js";

const CASES = casesOf("paths").map((entry) => ({ ...entry, name: entry.job.name }));

describe("shapes that are degenerate on purpose, and public reports", () => {
  it.each(CASES)("$name", ({ job, tolerance, expect: { pieces, holes, boundary } }) => {
    const result = outline(job, { tolerance });
    expect(countsOf(result)).toEqual({ pieces, holes });
    expect(result).toMatchObject({ faithful: true, omitted: { pieces: 0, holes: 0 } });
    for (const { hole, area } of result.contours) expect(area < 0).toBe(hole);
    const truth = closed(boundary.map((flat) => flat.flatMap((x, i) => (i % 2 ? [] : [[x, flat[i + 1]]]))));
    const found = polylinesOf(result.d);
    // The reference polygon loses the tips of this crescent, which both reach (5, 0).
    const slack = job.name === "a disc less one that touches it from inside" ? 6 : 2.5;
    const coarseness = job.name.startsWith("reported") ? 8 : 1;
    expect(strayOf(found, truth)).toBeLessThan(slack * tolerance);
    expect(strayOf(truth, found)).toBeLessThan(slack * coarseness * tolerance);
    expect(outline({ d: result.d }, { tolerance }).d).toBe(result.d);
  });

  it.each(CASES)("$name has a border with as many loops", ({ job, expect: { pieces, holes } }) => {
    const { summary } = topology(job);
    expect(summary.ends).toBe(0);
    if (summary.crossings === 0) expect(summary.components).toBe(pieces + holes);
    else expect(summary.loops).toBeGreaterThanOrEqual(pieces + holes);
  });
});
