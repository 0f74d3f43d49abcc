/** The gallery's names belong to its own curves, and not to what is made of them. */
import type { Job } from "../../../src/index.js";
import { NAMED_JOBS } from "./examples.js";

export function isBorrowed(job: Job): boolean {
  const owner = NAMED_JOBS.find(({ name }) => name === job.name);
  const spelt = (own: Job): string => JSON.stringify(own).replace(/ |"kind":"curve",/g, "");
  return job.name !== undefined && owner !== undefined && spelt(owner) !== spelt(job);
}

export function withoutBorrowedName(job: Job): Job {
  const { name: _, ...rest } = job;
  return isBorrowed(job) ? (rest as Job) : job;
}
