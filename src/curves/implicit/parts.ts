import type { MultiPolynomial } from "../../algebra/multivariate/multivariate.js";
import { mapped } from "../../support/lists.js";
import type { PartSummary, Shape } from "../../types/result.js";
import type { Stretch } from "./arcs/arc.js";
import type { Track } from "./arcs/track.js";
import type { ArcProbe, ImplicitPart, Ratio } from "./model.js";
import { pointBetween } from "./plane/approach.js";
import { exactReal, PlanePolynomial } from "./plane/plane-polynomial.js";
import { Restriction } from "./plane/restriction.js";

const NAMES = ["t", "s"];

function formulaOf({ numerator, denominator }: Ratio): string {
  const grouped = (f: MultiPolynomial): string => (f.isConstant() ? f.toString() : `(${f.toString(NAMES)})`);
  const isWhole = denominator.isConstant() && denominator.constantTerm() === 1n;
  return isWhole ? numerator.toString(NAMES) : `${grouped(numerator)}/${grouped(denominator)}`;
}

const PARAMETERS = { plain: { t: "t", s: "s" }, exchanged: { t: "s", s: "t" } };

export function summaryOf(part: ImplicitPart, shape?: Shape): PartSummary {
  return {
    ...(shape && { name: "conic", shape }),
    genus: shape ? 0 : -1,
    equation: part.equation.toString(NAMES),
    map: mapped(part.map, formulaOf),
    parameters: part.parameters ? { ...PARAMETERS[part.parameters] } : {},
    ...(part.patch !== undefined && { patch: part.patch }),
  };
}

function probeOf({ f, coordinates, frame }: Track, { slab, branch }: Stretch): ArcProbe {
  const places = [slab.placeOn(branch), slab.placeOn(branch, pointBetween(exactReal(slab.t), slab.end(1)))];
  return {
    points: (precision) =>
      mapped(places, (place) => mapped(frame.jobAxes, (key) => coordinates[key].at(place, precision))),
    vanishes: (g) => new Restriction(f, new PlanePolynomial(g)).vanishesAround(places[0]),
  };
}

/** The parts of a result: each track that has an arc, and apart from it each named shape among its components. */
export class PartList {
  private readonly entries: { track: Track; shape: Shape | undefined }[] = [];

  /** For the arc through a stretch. */
  indexOf(track: Track, stretch: Stretch): number {
    const shape = track.part.shapeOf?.(probeOf(track, stretch));
    const index = this.entries.findLastIndex((entry) => entry.track === track && entry.shape === shape);
    return index >= 0 ? index : this.entries.push({ track, shape }) - 1;
  }

  firstOf(track: Track): number | undefined {
    const index = this.entries.findIndex((entry) => entry.track === track);
    return index >= 0 ? index : undefined;
  }

  summaries(): PartSummary[] {
    return mapped(this.entries, ({ track, shape }) => summaryOf(track.part, shape));
  }
}
