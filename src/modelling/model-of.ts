import type { Model } from "../curves/radical/model.js";
import { bisectorModel } from "./bisector.js";
import { contourModel } from "./contour.js";
import { implicitModel } from "./implicit.js";
import { offsetModel } from "./offset.js";
import { plainCurveModel } from "./plain-curve.js";
import type { Problem } from "./problem.js";
import { intersectionModel } from "./quadrics/index.js";
import { sectionModel } from "./section.js";

/** The parts and points of a problem's curve. Unless `isolated` is set, isolated points may be missing. */
export function modelOf(problem: Problem, isolated = true): Model {
  switch (problem.kind) {
    case "curve":
      return plainCurveModel(problem, isolated);
    case "implicit":
      return implicitModel(problem);
    case "offset":
      return offsetModel(problem);
    case "bisector":
      return bisectorModel(problem);
    case "contour":
      return contourModel(problem);
    case "section":
      return sectionModel(problem, isolated);
    case "intersection":
      return intersectionModel(problem);
  }
}
