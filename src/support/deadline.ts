import { HypertopoError } from "./errors.js";

let expiry = Number.POSITIVE_INFINITY;
let allowedSeconds = 0;

/** Runs synchronous `work`, within which `checkDeadline` throws once `seconds` have passed. */
export function withDeadline<T>(seconds: number | undefined, work: () => T): T {
  if (seconds === undefined) return work();
  const [outerExpiry, outerSeconds] = [expiry, allowedSeconds];
  const ownExpiry = performance.now() + 1000 * seconds;
  if (ownExpiry < expiry) [expiry, allowedSeconds] = [ownExpiry, seconds];
  try {
    return work();
  } finally {
    [expiry, allowedSeconds] = [outerExpiry, outerSeconds];
  }
}

/** Every loop that can run long calls this. */
export function checkDeadline(): void {
  if (expiry !== Number.POSITIVE_INFINITY && performance.now() > expiry) {
    throw new HypertopoError("timeout", `out of time after ${allowedSeconds} s`);
  }
}
