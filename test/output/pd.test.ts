import fc from "fast-check";
import { expect, test } from "vitest";
import { writePd } from "../../src/output/formats/pd.js";
import { knotInvariants } from "../../src/output/knots/invariants.js";
import { render } from "../../src/render.js";
import { holds } from "../support/property.js";
import { polygonResult, randomPolygons } from "./drawings.js";
import { readPd } from "./jones.js";

/** KnotTheory's rule, which looks at the labels of one crossing alone. */
const signsByLabels = (code) => code.map(([, j, , l]) => (j - l === 1 || l - j > 1 ? 1 : -1));

/** The signs for a reader that follows each component from an under-strand. Undefined where that reaches no crossing. */
function signsByWalking(code) {
  const signs = code.map(() => undefined);
  const places = code.flatMap((arcs, crossing) => arcs.map((arc, side) => ({ arc, crossing, side })));
  for (let start = 0; start < code.length; start++) {
    let exit = places[4 * start + 2];
    do {
      const { crossing, side } = places.find((place) => place.arc === exit.arc && place !== exit);
      if (side % 2 === 1) signs[crossing] = side === 3 ? 1 : -1;
      exit = places[4 * crossing + ((side + 2) % 4)];
    } while (exit.side !== 2);
  }
  return signs;
}

test("both crossings of a Hopf link have one sign", () => {
  const map = ["(1-t^2)/(1+t^2)+s", "(1-s)*2*t/(1+t^2)", "-s*2*t/(1+t^2)"];
  const signs = signsByLabels(readPd(render({ curve: "s*(s-1)", map }, "pd")));
  expect(signs).toEqual([signs[0], signs[0]]);
});

test("labels and strands give the same signs, and those give the linking numbers", () => {
  const property = fc.property(fc.integer({ min: 1, max: 1e9 }), fc.integer({ min: 2, max: 5 }), (seed, count) => {
    // Triangles and quadrilaterals make many components of two arcs. Triangles have no crossings of their own.
    const corners = 3 + (seed % 2);
    const result = polygonResult(randomPolygons(seed, count, corners));
    const code = readPd(writePd(result));
    expect(signsByLabels(code)).toEqual(signsByWalking(code));
    if (corners > 3) return;
    const linking = knotInvariants(result).linking.reduce((sum, { number }) => sum + number, 0);
    expect(signsByLabels(code).reduce((sum, sign) => sum + sign, 0)).toBe(2 * linking);
  });
  holds(property, 400);
});
