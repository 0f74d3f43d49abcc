/** Jobs from each family of curves. */
export const NODES = { kind: "implicit", equation: "y^2=(x^2-2)^2*(x+3)" };
export const QUARTIC = { kind: "implicit", equation: "x^4+y^4+x*y^3=1" };
export const CUSP = { map: ["t^2", "t^3"], range: [-1, 1] };
export const OFFSET = {
  kind: "offset",
  bezier: [
    [0, 0],
    [1, 2],
    [2, -1],
    [3, 1],
  ],
  distance: 0.8,
};
export const OUTLINE = { kind: "path", d: "M0 0C4 9 12 9 16 0Z", offset: 1 };
export const VIVIANI = { kind: "intersection", surfaces: ["x^2+y^2+z^2=4", "(x-1)^2+y^2=1"] };
export const QUARTIC_PAIR = { kind: "intersection", surfaces: ["x^4+y^4+z^4=1", "x^3+y*z+z^3=0.2"] };
export const PIPES = {
  kind: "intersection",
  surfaces: [
    "x^2+y^2+z^2-(0.0975900072948533*x+0.1951800145897066*y+0.9759000729485331*z)^2=12.7^2",
    "x^2+(y-2)^2+z^2-(0.8660254037844387*x+0.5*z)^2=6.35^2",
  ],
};

export const implicit = (equation) => ({ kind: "implicit", equation });

/** How far a point is from each of the two pipes. */
export function pipeMisses([x, y, z]) {
  const first = 0.0975900072948533 * x + 0.1951800145897066 * y + 0.9759000729485331 * z;
  const second = 0.8660254037844387 * x + 0.5 * z;
  return [
    Math.abs(Math.sqrt(x * x + y * y + z * z - first ** 2) - 12.7),
    Math.abs(Math.sqrt(x * x + (y - 2) ** 2 + z * z - second ** 2) - 6.35),
  ];
}
