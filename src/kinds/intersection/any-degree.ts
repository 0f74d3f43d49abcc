import { gcdOf, quotientOf } from "../../algebra/multivariate/gcd.js";
import type { MultiPolynomial } from "../../algebra/multivariate/multivariate.js";
import { DOUBLE } from "../../arithmetic/interval.js";
import type { ImplicitModel } from "../../curves/implicit/model.js";
import { summaryOf } from "../../curves/implicit/parts.js";
import type { BoundedPair } from "../../curves/traced/model.js";
import { HypertopoError } from "../../support/errors.js";
import { requireModestDegree } from "../shared/any-degree.js";
import type { Geometry } from "../shared/primitives.js";
import type { IntersectionProblem } from "./job.js";
import { projectedParts, wholeProjection } from "./projection.js";
import { sharedSurface } from "./quadrics/piece.js";
import { enclosed } from "./space-vector.js";
import { mayShareCircle, withTorusCircles } from "./torus-circles.js";

/** The product of the two degrees is that of the curve. Its shadow has many nodes, so the limit is lower than in the plane. */
const MAX_DEGREE = 32;

/** A point at which both surfaces are singular needs exact work in every frame. Other points need it in few. */
const HASTY_FRAMES = 5;

function squareFree(equation: MultiPolynomial): MultiPolynomial {
  const repeated = [0, 1, 2].reduce((common, axis) => gcdOf(common, equation.derivative(axis)), equation);
  return quotientOf(equation, repeated);
}

function boundedPair(surfaces: readonly MultiPolynomial[], torus: Geometry, namesShapes: boolean): BoundedPair {
  const reach = enclosed(torus.sizes[0].add(torus.sizes[1]), DOUBLE);
  return {
    surfaces,
    box: torus.origin.map((middle) => enclosed(middle, DOUBLE).add(reach.hull(reach.neg()))),
    needsAlgebra: (points) => namesShapes && mayShareCircle(points, torus),
    describe: (frame) => summaryOf(wholeProjection(surfaces, frame)),
  };
}

/** The common real zeros of two surfaces of which one at least is no quadric. */
export function anyDegreeModel({ surfaces, primitives = [] }: IntersectionProblem): ImplicitModel {
  const degrees = surfaces.map((equation) => equation.totalDegree());
  if (degrees.includes(1)) for (const surface of surfaces) requireModestDegree(surface, "a surface", "surfaces");
  else if (degrees[0] * degrees[1] > MAX_DEGREE) {
    const cause = `surfaces of degrees ${degrees.join(" and ")} are not supported: one must be a plane, or the product of the degrees at most ${MAX_DEGREE}`;
    throw new HypertopoError("degree", cause, { field: "surfaces" });
  }
  const namesShapes = primitives.length === 2;
  const equations = namesShapes ? surfaces : surfaces.map(squareFree);
  if (!gcdOf(equations[0], equations[1]).isConstant()) throw sharedSurface();
  const torus = primitives.find(({ name }) => name === "torus");
  const plane = equations.find((equation) => equation.totalDegree() === 1);
  let framesTried = 0;
  return {
    family: "implicit",
    dimension: 3,
    ...(plane && { surface: plane }),
    ...(torus && !plane && { bounded: boundedPair(equations, torus, namesShapes) }),
    partsIn(frame) {
      if (degrees.includes(0)) return [];
      return projectedParts(equations, frame, ++framesTried > HASTY_FRAMES)?.map((part) =>
        torus && namesShapes ? withTorusCircles(part, torus) : part,
      );
    },
  };
}
