export { type OutlineJob, type OutlineOptions, outline } from "./api/outline.js";
export {
  difference,
  type FillOptions,
  intersection,
  type OffsetOptions,
  offset,
  type StrokeOptions,
  stroke,
  union,
  xor,
} from "./api/path-helpers.js";
export { contains, intersections } from "./api/path-queries.js";
export type { PathJob, Shape } from "./kinds/path/job.js";
export { type ErrorCode, type ErrorPlace, HypertopoError } from "./support/errors.js";
export type * from "./types/outline.js";
