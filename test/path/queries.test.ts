import { describe, expect, it } from "vitest";
import { contains, intersections } from "../../src/path.js";
import { circle } from "./polygons.js";

const brief = ({ points }) => points.map(({ point, type, first, second }) => [...point, type, first.t, second.t]);

describe("intersections", () => {
  it("tell a crossing from a touch, also at a joint or an inflection", () => {
    expect(brief(intersections("M0 0L4 4", "M0 4L4 0"))).toEqual([[2, 2, "cross", 0.5, 0.5]]);
    expect(brief(intersections("M-1 1Q0 -1 1 1", "M-2 0H2"))).toEqual([[0, 0, "touch", 0.5, 0.5]]);
    expect(brief(intersections("M-3 -1C-1 1 1 -1 3 1", "M-4 0H4"))).toEqual([[0, 0, "cross", 0.5, 0.5]]);
    expect(brief(intersections("M0 1L1 0L2 1", "M0 0H4"))).toEqual([[1, 0, "touch", 0, 0.25]]);
    expect(brief(intersections("M0 1L1 0L1 -1", "M0 0H4"))).toEqual([[1, 0, "cross", 0, 0.25]]);
    expect(brief(intersections("M1 1V0", "M0 0H4"))).toEqual([[1, 0, "touch", 1, 0.25]]);
  });

  it("see 10^-40 either way", () => {
    const countAt = (y) => intersections("M-1 1Q0 -1 1 1", `M-2 ${y}H2`).points.length;
    expect(["-1e-40", "0", "1e-40"].map(countAt)).toEqual([0, 1, 2]);
  });

  it("find all nine crossings of two cubics", () => {
    const { points } = intersections("M0 0C10 100 20 -70 30 30", "M0 0.5C100 10 -70 20 30 29");
    expect(points.map(({ type }) => type)).toEqual(new Array(9).fill("cross"));
  });

  it("find a tangency of two Béziers at a slant, and a point of three", () => {
    expect(brief(intersections("M-1 0Q0 -1 1 2", "M-1 -2Q0 1 1 0"))).toEqual([[0, 0, "touch", 0.5, 0.5]]);
    expect(
      brief(intersections("M-1 0Q0 -1 1 2", "M-1 1Q0 -1 1 1M-2 -3.5Q0 -0.5 2 4.5")).filter(([x]) => x === 0),
    ).toHaveLength(2);
  });

  it("of a path with itself leave out its joints", () => {
    expect(intersections("M0 0H4V4H0Z")).toEqual({ points: [], overlaps: [] });
    const [{ point, first, second }] = intersections("M0 0C24 16 -8 16 16 0").points;
    expect([point[0], first.t + second.t]).toEqual([8, expect.closeTo(1, 12)]);
  });

  it("give the stretches that overlap, whatever the degree and the direction", () => {
    expect(intersections("M0 0Q6 12 12 0", "M12 0C10 4 8 6 6 6")).toEqual({
      points: [],
      overlaps: [
        {
          from: [6, 6],
          to: [12, 0],
          first: { path: 0, subpath: 0, segment: 0, range: [0.5, 1] },
          second: { path: 1, subpath: 0, segment: 0, range: [1, 0] },
        },
      ],
    });
    const { overlaps } = intersections(circle(0, 0, 5), "M-3 -4A5 5 0 0 1 3 -4");
    expect(overlaps.map(({ from, to }) => [from, to])).toEqual([
      [
        [-3, -4],
        [3, -4],
      ],
    ]);
  });
});

describe("contains", () => {
  it.each([
    [circle(0, 0, 5), [3, 4], "border"],
    [circle(0, 0, 5), [3, "4.00000000000000000000000001"], "outside"],
    [circle(0, 0, 5), [3, "3.99999999999999999999999999"], "inside"],
    [circle(0, 0, 5), [-5, -1], "outside"],
    [circle(0, 0, 5), [0, 0], "inside"],
    ["M0 0C4 9 12 9 16 0", [1.536, 2.43], "inside"],
    ["M0 0C4 9 12 9 16 0", [1.312, 2.43], "border"],
    ["M0 0h4v4h-4zM4 0h4v4h-4z", [4, 2], "inside"],
    ["M0 0H4V2H9H4V4H0Z", [6, 2], "outside"],
    [{ d: "M-2 4Q0 -4 2 4", stroke: 2 }, [0, -1], "border"],
    [{ d: "M-3 9Q0 -9 3 9", stroke: 2.5 }, [1.125, -0.859375], "border"],
    [{ d: circle(0, 0, 5) + circle(0, 0, 3), fillRule: "evenodd" }, [1, 1], "outside"],
  ])("%j and %j: %s", (shape, point, place) => {
    expect(contains(shape, point)).toBe(place);
  });
});
