import { HypertopoError } from "../../support/errors.js";
import type { Formula } from "./syntax.js";

/** A formula needs more than rational functions over the integers. Some kinds then read it symbolically. */
class BeyondRational extends HypertopoError {}

export function beyondRational(what: string, { source, node }: Formula): HypertopoError {
  const cause = `${what} cannot stand here: this must be a rational function with rational coefficients`;
  return new BeyondRational("unsupported", cause, source.placeOf(node.at));
}

/** What `readRationally` gives, or undefined if that meets a formula that is beyond it. */
export function ifRational<T>(readRationally: () => T): T | undefined {
  try {
    return readRationally();
  } catch (error) {
    if (error instanceof BeyondRational) return undefined;
    throw error;
  }
}
