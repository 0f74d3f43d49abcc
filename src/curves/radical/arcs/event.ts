import type { Interval } from "../../../arithmetic/interval.js";
import type { Preimage, Tag } from "../../../types/result.js";
import type { Arc } from "./arc.js";

/** One point of the curve over an event. */
export interface Layer {
  /** The arcs that end at the point or pass through it. */
  readonly arcs: readonly Arc[];
  /** Undefined if the point is no vertex of the result. */
  readonly tags: readonly Tag[] | undefined;
  /** Encloses the third coordinate of the frame. In space only. */
  height(): Interval;
  parameters(): Preimage[];
  /** The part's own t, for an arc of this layer. */
  parameterOn(arc: Arc): number;
}

/** A point of the shadow at which the sweep stops. Different events are different points. */
export interface Event {
  /** One in the plane. In space they rise, and are different points. */
  readonly layers: readonly Layer[];
  /** Encloses coordinate 0 or 1 of the frame. */
  position(key: number): Interval;
  /** Narrows the enclosures, which stay inside the earlier ones and close in on the points. */
  refine(): void;
  /** Tries to narrow them to what doubles allow in one step, which pays if that much is needed. */
  polish?(): void;
}
