import { describe, expect, it } from "vitest";
import { readJob } from "../../src/kinds/read-job.js";
import { modelOf } from "../../src/kinds/table.js";

const PARABOLA = ["t", "t^2"];

// biome-ignore format: one case a line
const CASES: [object, string, RegExp][] = [
  [{ curve: "s^2-t^3", map: ["s^2-t^3", "1"] }, "constant-map", /constant/],
  [{ curve: "s^2+t^2+1", map: ["1", "2"] }, "constant-map", /constant/],
  [{ map: ["t/t", "2"] }, "constant-map", /constant/],
  [{ curve: "t*(s-t)", map: ["s", "s/t"] }, "zero-denominator", /map\[1\].*denominator/],
  [{ kind: "offset", base: ["1", "2"], distance: 1 }, "constant-map", /base is one point/],
  [{ kind: "offset", bezier: [[1, 2], [1, 2], [1, 2]], distance: 1 }, "constant-map", /bezier.*one point/],
  [{ kind: "bisector", base: ["1", "2"], with: "x" }, "constant-map", /base is one point/],
  [{ kind: "bisector", base: PARABOLA, with: "x^2+2*y^2=1" }, "invalid-job", /neither a line nor a circle.*equal/],
  [{ kind: "bisector", base: PARABOLA, with: "x*y=1" }, "invalid-job", /neither a line nor a circle.*x\*y/],
  [{ kind: "bisector", base: PARABOLA, with: "y=x^3" }, "invalid-job", /neither a line nor a circle.*degree 3/],
  [{ kind: "bisector", base: PARABOLA, with: "x^2+y^2" }, "invalid-job", /radius is 0/],
  [{ kind: "bisector", base: PARABOLA, with: "x^2+y^2+1" }, "invalid-job", /no real point/],
  [{ kind: "bisector", base: ["t", "2*t"], with: "y=2*x" }, "invalid-job", /base lies on/],
  [{ kind: "contour", spine: [0, 0, 0], radius: "t", direction: [0, 0, 1] }, "constant-map", /spine is one point/],
  [{ kind: "contour", spine: ["t", "t", 0], radius: 1, direction: [2, 2, 0] }, "shared-surface", /whole surface/],
  [{ kind: "section", surface: ["t", "s", "t*s"], with: "z=x*y" }, "shared-surface", /whole surface/],
  [{ kind: "section", surface: ["t", "s", "t^30+s^30"], with: "z^2=x" }, "limit", /degree 60, above the limit of 50/],
  [{ kind: "section", surface: ["t", "s", "(t+s)^20"], with: "z^20=x" }, "limit", /degree 400/],
  [{ kind: "implicit", equation: "x^51+y^51=1" }, "limit", /degree 51, above the limit of 50/],
  [{ kind: "intersection", surfaces: ["x^6+y^6+z^6=1", "x^6=y*z"] }, "degree", /product of the degrees/],
  [{ kind: "intersection", surfaces: ["x*(y^3-z)", "y*(y^3-z)"] }, "shared-surface", /whole surface/],
  [{ curve: "t^4+s^4=1", map: ["t^4+s^4", "2"] }, "constant-map", /constant/],
  [{ curve: "t^4+s^4=1", map: ["t", "1/(t^4+s^4-1)"] }, "zero-denominator", /map\[1\]/],
  [{ curve: "t^4+s^4=1", map: ["t^2", "s"] }, "not-birational", /2 times/],
  [{ curve: "t^4+s^4=1", map: ["t*s", "t^2", "s/t"] }, "not-birational", /2 times/],
];

describe("a job without a curve to draw", () => {
  it.each(CASES)("%j is refused", (job, code, message) => {
    const refusal = expect.objectContaining({ code, message: expect.stringMatching(message) });
    expect(() => modelOf(readJob(job).problem)).toThrow(refusal);
  });
});
