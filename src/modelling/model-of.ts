import type { Model } from "../curve/model.js";
import { HypertopoError } from "../errors.js";
import { plainCurveModel } from "./plain-curve.js";
import type { Problem } from "./problem.js";

/** The parts and points of a problem's curve. Unless `isolated` is set, isolated points may be missing. */
export function modelOf(problem: Problem, isolated = true): Model {
  switch (problem.kind) {
    case "curve":
      return plainCurveModel(problem, isolated);
    default:
      throw new HypertopoError("unsupported", `the kind ${problem.kind} is not supported`);
  }
}
