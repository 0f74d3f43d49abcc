import type { Formula } from "../expression/syntax.js";

/** The fields of a curve with a map, as a text states them. */
export interface CurveDraft {
  readonly curve?: Formula;
  readonly map?: readonly Formula[];
  readonly range?: readonly (Formula | null)[];
  readonly sign?: "positive" | "negative";
  readonly covers?: boolean;
}

/** A job as a text states it: not yet checked, in the text's own letters, and with syntax trees for formulas. */
export type Draft =
  | CurveDraft
  | ({ readonly kind: "polar"; readonly equation: Formula } & Pick<CurveDraft, "range" | "sign">)
  | { readonly kind: "implicit"; readonly equation: Formula }
  | { readonly kind: "intersection"; readonly surfaces: readonly Formula[] };
