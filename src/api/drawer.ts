import { readJob } from "../kinds/read-job.js";
import type { Job } from "../kinds/table.js";
import { modelOf } from "../kinds/table.js";
import { copyOf } from "../support/copy.js";
import type { Result } from "../types/result.js";
import { type Analysis, analysisOf } from "./analyse.js";
import { clippedAsAsked, detailOf, wantsIsolated } from "./check-options.js";
import { guidesOf } from "./inspect.js";
import type { Options } from "./options.js";

type Detail = Pick<Options, "tolerance" | "view">;
type Drawer = ((detail: Detail) => Result<string>) & {
  /** Whether the sweep mixes the axes, so that the least of their tolerances holds for all. */
  readonly isIsotropic: boolean;
};

/** Analyses a job once, to be drawn in any detail. The caller sets the deadline. */
export function analysisOfJob(job: Job, options: Options, convexInSpace = true): Analysis {
  const { name, problem } = readJob(job, options.limits);
  const isolated = wantsIsolated(options, problem);
  const model = clippedAsAsked(modelOf(problem, isolated), options);
  const { digits, algebraic } = detailOf(options, model.dimension);
  const request = { isolated, classify: options.classify, convexInSpace, digits, algebraic };
  // The caller may go on to change its job.
  const [own, limits] = [copyOf(job), copyOf(options.limits)];
  return {
    ...analysisOf(model, request, name),
    hasParameters: job.kind !== "implicit" && job.kind !== "intersection",
    isPath: job.kind === "path",
    guides: () => guidesOf(own, limits),
  };
}

/** For a picture, which draws its curve many times. */
export function drawerFor({ curve: { frame }, draw }: Analysis): Drawer {
  const drawer = (detail: Detail): Result<string> =>
    draw(detailOf({ ...detail, exact: true }, frame.dimension)).result as Result<string>;
  return Object.assign(drawer, { isIsotropic: frame.isSheared });
}

export function drawerOf(job: Job, { isolated, limits }: Pick<Options, "isolated" | "limits">): Drawer {
  return drawerFor(analysisOfJob(job, { isolated, limits }));
}
