import { Budget, withinEngineLimits } from "./budget.js";
import { buildProblem } from "./build-problem.js";
import { checkJob } from "./check-job.js";
import { withStandardLetters } from "./letters.js";
/** The exact problem that `job` states. Anything that is not a valid job gives a `HypertopoError`. */
export function readJob(job, limits) {
  return withinEngineLimits(() => {
    const budget = new Budget(limits);
    const checked = withStandardLetters(checkJob(job, budget));
    const problem = buildProblem(checked, budget);
    return checked.name === undefined ? { problem } : { name: checked.name, problem };
  });
}
