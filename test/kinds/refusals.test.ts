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
  [{ kind: "section", surface: ["t", "s", "t^3+s^3"], with: "z=1" }, "degree", /degree 3 in t and 3 in s/],
  [{ kind: "section", surface: ["t", "s", "(t+s)^20"], with: "z^20=x" }, "limit", /degree 400/],
  [{ kind: "implicit", equation: "x^4+y^4=1" }, "degree", /Supported are/],
  [{ kind: "implicit", equation: "x^3+y^3=1" }, "degree", /no rational singular point/],
  [{ kind: "implicit", equation: "(x^2-2)^2+y^2+y^4+x*y^3" }, "degree", /no rational singular point/],
];

describe("a job without a curve to draw", () => {
  it.each(CASES)("%j is refused", (job, code, message) => {
    const refusal = expect.objectContaining({ code, message: expect.stringMatching(message) });
    expect(() => modelOf(readJob(job).problem)).toThrow(refusal);
  });
});
