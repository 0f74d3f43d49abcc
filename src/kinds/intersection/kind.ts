import type { ImplicitModel } from "../../curves/implicit/model.js";
import type { Model } from "../../curves/radical/model.js";
import type { Budget } from "../../input/budget.js";
import { ifRational } from "../../input/expression/beyond-rational.js";
import { type Formula, isFormula } from "../../input/expression/syntax.js";
import { list } from "../../input/fields.js";
import type { Kind } from "../kind.js";
import type { Scenery } from "../scenery.js";
import { describeSurface, SURFACE, toSurface } from "../shared/primitives.js";
import { anyDegreeModel } from "./any-degree.js";
import type { IntersectionJob, IntersectionProblem } from "./job.js";
import { intersectionModel } from "./model.js";
import { withShape } from "./quadric-shapes.js";
import {
  type SymbolicIntersectionProblem,
  symbolicIntersectionModel,
  symbolicIntersectionProblem,
} from "./symbolic.js";

function rationalProblem(job: IntersectionJob<Formula>, budget: Budget): IntersectionProblem {
  const surfaces = job.surfaces.map((surface, i) => toSurface(surface, `surfaces[${i}]`, budget));
  const primitives = surfaces.flatMap(({ geometry }) => geometry ?? []);
  return {
    kind: "intersection",
    surfaces: surfaces.map(({ equation }) => equation),
    primitives,
  };
}

type Problem = IntersectionProblem | SymbolicIntersectionProblem;

function problem(job: IntersectionJob<Formula>, budget: Budget): Problem {
  const equations = job.surfaces.filter(isFormula);
  if (equations.length < 2) return rationalProblem(job, budget);
  return ifRational(() => rationalProblem(job, budget)) ?? symbolicIntersectionProblem(equations, budget);
}

function model(given: Problem): Model | ImplicitModel {
  if ("loci" in given) return symbolicIntersectionModel(given);
  if (given.surfaces.some((equation) => equation.totalDegree() > 2)) return anyDegreeModel(given);
  const quadrics = intersectionModel(given);
  return given.primitives?.length === 2
    ? { ...quadrics, parts: quadrics.parts.map((part) => withShape(part, given)) }
    : quadrics;
}

function scenery(given: Problem, job: { readonly surfaces: readonly unknown[] }): Scenery {
  if ("loci" in given) return {};
  const quadrics = given.surfaces.filter((equation) => equation.totalDegree() <= 2);
  const surfaces = (given.primitives ?? []).filter(({ name }) => name === "torus").map((torus) => ({ torus }));
  const moving = job.surfaces[1];
  return { quadrics, surfaces, ...(typeof moving === "string" && { movingSurface: moving }) };
}

export const intersection: Kind<IntersectionJob<Formula>, Problem, Model | ImplicitModel> = {
  schema: { fields: { surfaces: list(SURFACE, 2, 2, "two equations or primitives") }, required: [["surfaces"]] },
  problem,
  describe: ({ surfaces }) => ["intersection of", ...surfaces.map(describeSurface)],
  scenery,
  dimension: () => 3,
  showsIsolated: true,
  model,
};
