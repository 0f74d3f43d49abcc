import { arrange } from "../../arrangement/arrange.js";
import type { Edge, Vertex } from "../../arrangement/vertex.js";
import { type PathArc, parameterOn } from "../../curves/bezier/geometry/arc.js";
import type { Chain } from "../../curves/bezier/geometry/segments.js";
import type { Spot, Stop } from "../../curves/bezier/geometry/vector.js";
import { PathResolver } from "../../curves/bezier/resolver.js";
import { mapped } from "../../support/lists.js";
import type { Intersections, PathPosition, SegmentPlace, XY } from "../../types/outline.js";

/** One passage of a path through a vertex. */
interface Passage {
  readonly position: PathPosition;
  /** The places of its edges in the cyclic order there. It has only one if the path ends. */
  readonly places: readonly number[];
}

const arcsOn = ({ sources }: Edge): PathArc[] => mapped(sources, (source) => (source as PathArc["source"]).arc);

function pointOf(spot: Spot): XY {
  const { x, y } = spot.representative;
  return mapped(
    [x, y],
    (value) => value.asDecimal() ?? (value.enclose(112).sign() ? value.enclose(224).approximate() : 0),
  ) as XY;
}

function placeOf({ origin }: PathArc): SegmentPlace {
  const { path, subpath, segment } = origin.input;
  return { path, subpath, segment };
}

function byPlace(a: SegmentPlace, b: SegmentPlace): number {
  return a.path - b.path || a.subpath - b.subpath || a.segment - b.segment;
}

const byPosition = (a: PathPosition, b: PathPosition): number => byPlace(a, b) || a.t - b.t;

/** Every arc has a part number of its own, and `next` gives that of the arc that follows it. */
function passagesAt(
  { incoming, outgoing }: Vertex,
  next: readonly (number | undefined)[],
): { spot: Spot; passages: Passage[] } {
  const fan = [...outgoing, ...incoming.toReversed()];
  const ends = fan.flatMap((edge, place) =>
    mapped(arcsOn(edge), (arc) => ({ arc, place, leaves: arc.way > 0 === place < outgoing.length })),
  );
  const leaving = new Map(ends.filter(({ leaves }) => leaves).map((end) => [end.arc.part, end]));
  const passages: Passage[] = [];
  const add = (arc: PathArc, stop: Stop, places: number[]): number =>
    passages.push({ position: { ...placeOf(arc), t: parameterOn(arc, stop) }, places });
  for (const { arc, place } of ends.filter(({ leaves }) => !leaves)) {
    const onward = leaving.get(arc.part) ?? leaving.get(next[arc.part] ?? -1);
    if (onward === undefined) add(arc, arc.to, [place]);
    else {
      leaving.delete(onward.arc.part);
      add(onward.arc, onward.arc.from, [place, onward.place]);
    }
  }
  for (const { arc, place } of leaving.values()) add(arc, arc.from, [place]);
  const [{ arc, leaves }] = ends;
  return {
    spot: (leaves ? arc.from : arc.to).spot,
    passages: passages.sort((a, b) => byPosition(a.position, b.position)),
  };
}

function crosses({ places: [a, b] }: Passage, { places }: Passage): boolean {
  const between = places.filter((place) => (place - a) * (place - b) < 0);
  return places.length === 2 && between.length === 1;
}

function pairsOf<T>(list: readonly T[], accepts: (first: T, second: T) => boolean): [T, T][] {
  return list.flatMap((first, i) =>
    list
      .slice(i + 1)
      .filter((second) => accepts(first, second))
      .map((second): [T, T] => [first, second]),
  );
}

type Overlap = Intersections["overlaps"][number];

function overlapOf(first: PathArc, second: PathArc): Overlap {
  const range = (arc: PathArc, isAlong: boolean): [number, number] => {
    const from = parameterOn(arc, arc.from);
    const to = parameterOn(arc, arc.to);
    return isAlong ? [from, to] : [to, from];
  };
  return {
    from: pointOf(first.from.spot),
    to: pointOf(first.to.spot),
    first: { ...placeOf(first), range: range(first, true) },
    second: { ...placeOf(second), range: range(second, first.way === second.way) },
  };
}

/** Joins the overlaps that follow each other along the same two segments. */
function joined(pairs: readonly [PathArc, PathArc][]): Overlap[] {
  const parts = mapped(pairs, ([first, second]) => ({ arcs: [first, second], overlap: overlapOf(first, second) }));
  const byPair = (a: Overlap, b: Overlap): number => byPlace(a.first, b.first) || byPlace(a.second, b.second);
  parts.sort((a, b) => byPair(a.overlap, b.overlap) || a.overlap.first.range[0] - b.overlap.first.range[0]);
  const overlaps: Overlap[] = [];
  parts.forEach(({ arcs, overlap }, i) => {
    const last = overlaps[overlaps.length - 1];
    const isNext =
      i > 0 &&
      byPair(last, overlap) === 0 &&
      parts[i - 1].arcs[0].to.spot.equals(arcs[0].from.spot) &&
      arcs.every(({ origin }, which) => origin === parts[i - 1].arcs[which].origin);
    if (isNext)
      [last.to, last.first.range[1], last.second.range[1]] = [
        overlap.to,
        overlap.first.range[1],
        overlap.second.range[1],
      ];
    else overlaps.push(overlap);
  });
  return overlaps;
}

/** Where chains of different paths meet or, with `withItself`, where any two do. */
export function intersectionsOf(chains: readonly Chain[], withItself: boolean): Intersections {
  const arcs: PathArc[] = [];
  const next: (number | undefined)[] = [];
  for (const chain of chains) {
    const first = arcs.length;
    for (const arc of chain.arcs) {
      arcs.push(arc.between(arc.from, arc.to, arcs.length));
      next.push(arcs.length < first + chain.arcs.length ? arcs.length : chain.isClosed ? first : undefined);
    }
  }
  const { vertices, edges } = arrange(arcs, new PathResolver());
  const isWanted = (a: SegmentPlace, b: SegmentPlace): boolean => withItself || a.path !== b.path;
  const points = vertices.flatMap((vertex) => {
    if (vertex.incoming.length + vertex.outgoing.length < 2) return [];
    const { spot, passages } = passagesAt(vertex, next);
    const areApart = (a: Passage, b: Passage): boolean =>
      isWanted(a.position, b.position) && !a.places.some((place) => b.places.includes(place));
    return mapped(pairsOf(passages, areApart), ([first, second]) => ({
      point: pointOf(spot),
      type: crosses(first, second) ? ("cross" as const) : ("touch" as const),
      first: first.position,
      second: second.position,
    }));
  });
  const overlapping = edges.flatMap((edge) =>
    pairsOf(
      arcsOn(edge).sort((a, b) => a.part - b.part),
      (a, b) => isWanted(a.origin.input, b.origin.input),
    ),
  );
  return {
    points: points.sort((a, b) => byPosition(a.first, b.first) || byPosition(a.second, b.second)),
    overlaps: joined(overlapping),
  };
}
