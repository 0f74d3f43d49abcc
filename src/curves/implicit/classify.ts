import type { Scalar } from "../../algebra/field/polynomial.js";
import type { MultiPolynomial } from "../../algebra/multivariate/multivariate.js";
import { DOUBLE, type Interval, nextPrecision } from "../../arithmetic/interval.js";
import type { Point } from "../../arrangement/arc/arc.js";
import { plainlyAvoids } from "../../arrangement/avoids.js";
import type { Level, Vertex } from "../../arrangement/vertex.js";
import type { ArrangedCurve } from "../../drawing/curve.js";
import { checkDeadline } from "../../support/deadline.js";
import { mapped } from "../../support/lists.js";
import type { Singularity } from "../../types/result.js";
import { type SingularPoint, singularPointsOf } from "./local/singular-points.js";

/** A plane curve of any family, as the classification needs it. */
export interface Classifiable {
  /** The square-free equation of the whole complex curve. */
  readonly equation: MultiPolynomial;
  /** Whether an isolated vertex may be a part that has shrunk to a point, and so no singular point of the equation. */
  readonly hasFreePoints: boolean;
  /** The curve with a vertex at each of some more points, whether or not they lie on it. */
  arrange(points: readonly (readonly Scalar[])[]): ArrangedCurve;
}

function mayCoincide({ frame }: ArrangedCurve, vertex: Vertex, point: SingularPoint, precision: number): boolean {
  const own = frame.boxToJob([vertex.position(0), vertex.position(1)]);
  return point.enclose(precision).every((range, axis) => range.overlaps(own[axis]));
}

/** The one of some pairs that is a point and its vertex. There must be exactly one such. */
function truePair(
  curve: ArrangedCurve,
  pairs: readonly (readonly [Vertex, SingularPoint])[],
): readonly [Vertex, SingularPoint] {
  let left = pairs;
  for (let precision = DOUBLE; ; precision = nextPrecision(precision)) {
    checkDeadline();
    left = left.filter(([vertex, point]) => mayCoincide(curve, vertex, point, precision));
    if (left.length === 0) throw new RangeError("a singular vertex is no singular point of the equation");
    if (left.length === 1) return left[0];
    for (const vertex of new Set(mapped(left, ([one]) => one))) vertex.refine();
  }
}

/** The singular points of the vertices whose tags prove them singular. */
function evidentPoints(
  curve: ArrangedCurve,
  points: readonly SingularPoint[],
  hasFreePoints: boolean,
): Map<Level, SingularPoint> {
  const found = new Map<Level, SingularPoint>();
  for (const vertex of curve.arrangement.vertices) {
    const [level] = vertex.levels;
    const tags = level.points.length === 0 ? ["crossing"] : (curve.labels.tagsAt(level) ?? []);
    const isSingular =
      tags.includes("crossing") || tags.includes("local-singularity") || (tags.includes("isolated") && !hasFreePoints);
    if (isSingular)
      found.set(
        level,
        truePair(
          curve,
          mapped(points, (point) => [vertex, point] as const),
        )[1],
      );
  }
  return found;
}

/** True proves that a point is not on the drawing. */
function isPlainlyOff(curve: ArrangedCurve, point: SingularPoint): boolean {
  const { frame, arrangement } = curve;
  const enclose = (axis: number, precision: number): Interval =>
    frame.boxFromJob(point.enclose(Math.max(precision, 112)))[axis];
  const inFrame: Point = { isFinite: true, enclose };
  const lone = arrangement.vertices.filter(({ levels }) => levels[0].arcs.length === 0);
  if (lone.some((vertex) => mayCoincide(curve, vertex, point, 112))) return false;
  return (
    point.valence === 0 ||
    [...new Set(mapped(arrangement.edges, ({ arc }) => arc))].every((arc) => plainlyAvoids(arc, inFrame))
  );
}

/**
 * The curve with a vertex at each point of it that is singular on the whole complex curve, and with their types.
 * Most such points are vertices already. The others, such as where a real branch meets complex ones, are added exactly.
 */
export function classified({ equation, hasFreePoints, arrange }: Classifiable): ArrangedCurve {
  const points = equation.isConstant() ? [] : singularPointsOf(equation);
  const plain = arrange([]);
  const evident = new Set(evidentPoints(plain, points, hasFreePoints).values());
  const doubtful = points.filter((point) => !evident.has(point) && !isPlainlyOff(plain, point));
  const withVertices = (added: readonly SingularPoint[]): ArrangedCurve =>
    added.length === 0 ? plain : arrange(mapped(added, (point) => point.exact()));
  const levelOf = (curve: ArrangedCurve, point: SingularPoint): Level =>
    truePair(
      curve,
      mapped(curve.arrangement.vertices, (vertex) => [vertex, point] as const),
    )[0].levels[0];

  const trial = withVertices(doubtful);
  // A point that stands alone only because it was added is not on the drawing.
  const added = doubtful.filter((point) => {
    const level = levelOf(trial, point);
    return level.arcs.length > 0 || level.points.length > 1;
  });
  const curve = added.length === doubtful.length ? trial : withVertices(added);
  const singularities = new Map<Level, Singularity>(
    mapped([...evident, ...added], (point) => [levelOf(curve, point), point.classify()]),
  );
  return { ...curve, singularities };
}
