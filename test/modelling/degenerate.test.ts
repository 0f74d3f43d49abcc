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
