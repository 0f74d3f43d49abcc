/**
 * One or more pairs for each real type of pencil, homogeneous in x, y, z, w, with what elementary geometry says of
 * their real intersection in projective space. `euler` is vertices − edges of its graph, without isolated points.
 */
const type = (name, first, second, parts, { crossings = 0, cusps = 0, isolated = 0, euler = 0 } = {}) => ({
  name,
  surfaces: [first, second],
  parts: parts.split(" ").filter(Boolean),
  crossings,
  cusps,
  isolated,
  euler,
});

const meets = (crossings, euler = -crossings) => ({ crossings, euler });
const SPHERE = "x^2+y^2+z^2-4*w^2";
const THROUGH_ORIGIN = "x^2+y^2+z^2-2*z*w";
const FOUR_LINES = "line line line line";

/** The two rational parts of (x + y√d)² − (a + √d)(z + w√d)². */
const conjugatePairs = (d, a) => [
  `x^2+(${d})*y^2-(${a})*(z^2+(${d})*w^2)-2*(${d})*z*w`,
  `2*x*y-2*(${a})*z*w-z^2-(${d})*w^2`,
];

/** Two quadrics through the twisted cubic (t, t², t³) and its chord t² = d. */
const cubicAndChord = (d) => ["w*z-x*y", `x*z-y^2+(${d})*(w*y-x^2)`];

export const PENCILS = [
  type("smooth, no real point", SPHERE, "x^2+2*y^2+3*z^2+x*y+y*z+x*w-99*w^2", ""),
  type("smooth, imaginary quadric", "x^2+y^2+z^2+w^2", "x*y+z*w+x*z+3*y^2", ""),
  type("smooth, imaginary cone", "x^2+y^2+z^2", "x*y+z*w+x*z+3*y^2+w^2", ""),
  type("smooth, two ovals on cylinders", "x^2+z^2-w^2", "y^2+z^2-4*w^2", "quartic"),
  type("smooth, two ovals, no rational point", "x^2+z^2-3*w^2", "y^2+z^2-7*w^2", "quartic"),
  type("smooth, two ovals, no rational cone", SPHERE, "9*x^2+8*y^2+x*y+x*z+y*w-z^2-3*w^2", "quartic"),
  type("smooth, one oval", SPHERE, "(x-w)^2+y^2-2*w^2", "quartic"),
  type("smooth, one tiny oval", THROUGH_ORIGIN, "x^2+x*y+3*y^2+x*z+z^2+z*w-1e-12*w^2", "quartic"),
  type("smooth, only ruled members", "z*w-x*y", "x^2-2*y^2+z^2+x*w-3*w^2", "quartic"),

  type("node", SPHERE, "(x-w)^2+y^2-w^2", "quartic", meets(1)),
  type("node, no rational point", "x^2+y^2-3*z^2", "x*w+y*z+x^2+5*z^2", "quartic", meets(1)),
  type("isolated node", "x^2+y^2-z^2", "x^2+2*y^2+z^2-2*z*w", "quartic", { isolated: 1 }),
  type("isolated node, no rational point", "x^2+y^2-3*z^2", "x^2+2*y^2+z^2-2*z*w", "quartic", { isolated: 1 }),
  type("isolated node alone", THROUGH_ORIGIN, "x^2+2*y^2+3*z^2", "", { isolated: 1 }),
  type("cusp", "y^2-x*z", THROUGH_ORIGIN, "quartic", { cusps: 1 }),

  type("cubic and secant", ...cubicAndChord(1), "cubic line", meets(2)),
  type("cubic and irrational secant", ...cubicAndChord(2), "cubic line", meets(2)),
  type("cubic and distant line", ...cubicAndChord(-1), "cubic line"),
  type("cubic and tangent", ...cubicAndChord(0), "cubic line", meets(1)),

  type("two secant conics", "x^2+z^2-w^2", "y^2+z^2-w^2", "conic conic", meets(2)),
  type("two irrational secant conics", "x^2+y^2+z^2+x*z-5*w^2", "x^2-2*y^2", "conic conic", meets(2)),
  type("two distant conics", SPHERE, "x^2+y^2-w^2", "conic conic"),
  type("a real and an imaginary conic", SPHERE, "z*(z-3*w)", "conic"),
  type("a real and an imaginary conic, conjugate", SPHERE, "(z-2*w)^2-2*w^2", "conic"),
  type("two imaginary conics", SPHERE, "z^2-7*w^2", ""),
  type("complex conics through two points", "x^2+y^2+z^2-3*w^2", "x^2+y^2", "", { isolated: 2 }),
  type("complex conics without points", SPHERE, "(x-3*w)^2+y^2", ""),
  type("two tangent conics", THROUGH_ORIGIN, "x^2-2*z^2", "conic conic", meets(1)),
  type("complex tangent conics", THROUGH_ORIGIN, "x^2+z^2", "", { isolated: 1 }),
  type("double conic", SPHERE, "x^2+y^2-4*w^2", "conic"),
  type("imaginary double conic", SPHERE, "(z-3*w)^2", ""),

  type("conic and two lines", "x*y", "x^2+z^2-2*w^2", "conic line line", meets(3)),
  type("conic and a point", "x*y", "z^2+w^2-x^2", "conic", { isolated: 1 }),
  type("imaginary conic and a point", "x*y", "x^2+z^2+w^2", "", { isolated: 1 }),
  type("conic and two lines through it", "x*y", "x*w+y^2-2*z^2", "conic line line", meets(1, -2)),
  type("conic and two complex lines through it", "x*y", "x*w+y^2+z^2", "conic"),

  type("quadrilateral", "x*y", "z*w", FOUR_LINES, meets(4)),
  type("quadrilateral of two fields", "x^2-2*y^2", "z^2-3*w^2", FOUR_LINES, meets(4)),
  type("quadrilateral of conjugate pairs", ...conjugatePairs(2, 3), FOUR_LINES, meets(4)),
  type("quadrilateral, two points", "x^2-2*y^2", "z^2+w^2", "", { isolated: 2 }),
  type("quadrilateral, two points of conjugate pairs", ...conjugatePairs(2, 1), "", { isolated: 2 }),
  type("quadrilateral, no point", "x^2+y^2", "z^2+w^2", ""),
  type("quadrilateral, no point of conjugate pairs", ...conjugatePairs(2, -3), ""),
  type("two skew lines", "x*z-y*w", "x*w+y*z", "line line"),
  type("two irrational skew lines", ...conjugatePairs(-1, 1), "line line"),
  type("double line and two skew lines", "x^2-2*y^2", "x*z+y*w", "line line line", meets(2)),
  type("double line and two complex lines", "x^2+y^2", "x*z+y*w", "line"),
  type("two double lines", "x^2", "x*w+y^2-3*z^2", "line line", meets(1)),
  type("two complex double lines", "x^2", "x*w+y^2+z^2", "", { isolated: 1 }),

  type("singular, conic and double line", "x*y", "x*z+w^2", "conic line", meets(1)),
  type("singular, four lines", "x^2-2*z^2", "y^2-3*z^2", FOUR_LINES, meets(1, -3)),
  type("singular, four conjugate lines", "x^2-y*z", "y^2-5*y*z+x*z+3*z^2", FOUR_LINES, meets(1, -3)),
  type("singular, one line and three conjugate", "x^2-y*z", "y^2-3*y*z+x*z", FOUR_LINES, meets(1, -3)),
  type("singular, two of four conjugate lines", "x^2-y*z", "y^2+x*z-z^2", "line line", meets(1)),
  type("singular, no line of four conjugate", "x^2-y*z", "y^2+x*z+z^2", "", { isolated: 1 }),
  type("singular, two of four lines", "x^2-y*z", "y^2-2*z^2", "line line", meets(1)),
  type("singular, no line of four", "x^2+z^2", "y^2-z^2", "", { isolated: 1 }),
  type("singular, double line and two lines", "x^2-y*z", "y*(y-2*z)", "line line line", meets(1, -2)),
  type("singular, double line and two complex lines", "x^2-y*z", "y*(y+z)", "line"),
  type("singular, two double lines", "x^2+y^2-2*z^2", "y^2", "line line", meets(1)),
  type("singular, two complex double lines", "x^2+y^2-z^2", "z^2", "", { isolated: 1 }),
  type("singular, triple line and line", "x^2-y*z", "x*y", "line line", meets(1)),
  type("singular, quadruple line on a cone", "x^2-y*z", "y^2", "line"),
  type("singular, quadruple line of plane pairs", "x^2-2*y^2", "x*y", "line"),

  type("one line twice", "x^2+y^2", "7*x^2+7*y^2", "line"),
  type("one point twice", "x^2+y^2+z^2", "-7*(x^2+y^2+z^2)", "", { isolated: 1 }),
  type("one imaginary quadric twice", "x^2+y^2+z^2+w^2", "7*(x^2+y^2+z^2+w^2)", ""),
];
