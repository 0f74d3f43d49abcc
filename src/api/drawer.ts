import { readJob } from "../kinds/read-job.js";
import type { Job } from "../kinds/table.js";
import { modelOf } from "../kinds/table.js";
import type { Result } from "../types/result.js";
import { type Analysis, analysisOf } from "./analyse.js";
import { detailOf, wantsIsolated } from "./check-options.js";
import type { Options } from "./options.js";

type Detail = Pick<Options, "tolerance" | "view">;
type Drawer = ((detail: Detail) => Result<string>) & Pick<Analysis, "isIsotropic">;

/** Analyses a job once, for a picture that draws it many times. The caller sets the deadline. */
export function drawerOf(job: Job, options: Pick<Options, "isolated" | "limits">): Drawer {
  const { name, problem } = readJob(job, options.limits);
  const isolated = wantsIsolated(options, problem);
  const model = modelOf(problem, isolated);
  const analysis = analysisOf(model, { isolated, convexInSpace: true }, name);
  const draw = (detail: Detail): Result<string> =>
    analysis.draw(detailOf({ ...detail, exact: true }, model.dimension)) as Result<string>;
  return Object.assign(draw, { isIsotropic: analysis.isIsotropic });
}
