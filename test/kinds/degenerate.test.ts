import { describe, expect, it } from "vitest";
import { topology } from "../../src/index.js";
import { DEGENERATE_JOBS } from "./degenerate-jobs.js";

const NOTHING = { components: 0, loops: 0, ends: 0, crossings: 0, isolated: 0 };

describe("degenerate jobs", () => {
  it.each(DEGENERATE_JOBS.map(([name, job, counts, options]) => ({ name, job, counts, options })))(
    "$name",
    ({ job, counts, options }) => {
      expect(topology(job, options).summary).toMatchObject({ ...NOTHING, ...counts });
    },
  );
});

describe("a section that covers its image twice, with both sheets over one t at the origin", () => {
  it.each([
    [["t*s", "t^2", "s^2-1-t^2"], []],
    [["t^3*s", "t^2", "s^2-1-t^2"], [["local-singularity", "cusp"]]],
    [["t^5*s", "t^4", "s^2-1-t^2"], [["local-singularity", "cusp"]]],
    [["s/t^5", "1/t^2", "s^2-1-t^4"], [["local-singularity", "cusp", "at-infinity"]]],
    [["t^6*s", "t^4", "s^2-1-t^4"], [["local-singularity", "cusp"]]],
  ])("%j has the singularities of its image", (surface, wanted) => {
    const { vertices } = topology({ kind: "section", surface, with: "z" });
    expect(vertices.map(({ tags }) => tags).filter((tags) => tags.includes("local-singularity"))).toEqual(wanted);
  });
});
