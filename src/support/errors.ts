/** Why a job was not answered. The codes are stable; the messages are not. */
export type ErrorCode =
  | "syntax"
  | "unknown-name"
  | "ambiguous"
  | "invalid-job"
  | "degree"
  | "constant-map"
  | "zero-denominator"
  | "not-birational"
  | "shared-surface"
  | "singular-curve"
  | "unsupported"
  | "limit"
  | "timeout";

/** Where in the input a fault lies. Lines and columns count from 1. */
export interface ErrorPlace {
  /** The job field, such as `map[1]`. */
  readonly field?: string;
  readonly line?: number;
  readonly column?: number;
  /** The text of that line, for showing with a caret. */
  readonly source?: string;
}

/** The only error that a job can cause. The message is one line that names the place and the cause. */
export class HypertopoError extends Error {
  override readonly name = "HypertopoError";
  readonly code: ErrorCode;
  readonly place: ErrorPlace;

  constructor(code: ErrorCode, cause: string, place: ErrorPlace = {}) {
    const where = [place.field, place.line && `line ${place.line}`, place.column && `column ${place.column}`]
      .filter(Boolean)
      .join(", ");
    super(where ? `${where}: ${cause}` : cause);
    this.code = code;
    this.place = place;
  }
}
