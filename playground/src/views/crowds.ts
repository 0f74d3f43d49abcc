import type { Coordinate, Result } from "../../../src/index.js";
import { distance } from "../../../src/internal.js";
import { type Figure, isSingular, type Spot } from "./figure.js";
import type { Pixel } from "./gestures.js";

/** Features that are too small or too close to tell apart at this magnification. */
export interface Crowd {
  readonly at: Pixel;
  readonly vertices: number[];
  /** How many singular points and whole components it holds. */
  count: number;
  hasComponent: boolean;
}

const CROWD_PIXELS = 7;
export const RING_PIXELS = 15;

/** The spots of each component that fits in a few pixels. */
function tinyComponents({ result, strokes, spots }: Figure): Spot[][] {
  const spotOf = new Map(spots.map((spot) => [spot.vertex, spot]));
  const members = new Map<number, Spot[]>();
  const large = new Set<number>();
  for (const [index, { from, to, component }] of result.edges.entries()) {
    const ends = [spotOf.get(from), spotOf.get(to)].filter((spot) => spot !== undefined);
    const known = members.get(component) ?? [];
    known.push(...ends);
    members.set(component, known);
    const isFar = (pixel: Pixel): boolean => distance(pixel, known[0].at) > CROWD_PIXELS;
    if (ends.length < 2 || strokes[index].some((piece) => piece.some(isFar))) large.add(component);
  }
  return [...members].filter(([component]) => !large.has(component)).map(([, known]) => known);
}

export function findCrowds(figure: Figure): Crowd[] {
  const crowds: Crowd[] = [];
  const join = (spots: Spot[], isComponent: boolean): void => {
    let crowd = crowds.find(({ at }) => distance(at, spots[0].at) <= CROWD_PIXELS);
    if (!crowd) {
      crowd = { at: spots[0].at, vertices: [], count: 0, hasComponent: false };
      crowds.push(crowd);
    }
    crowd.vertices.push(...spots.map(({ vertex }) => vertex));
    crowd.count++;
    crowd.hasComponent ||= isComponent;
  };
  for (const spots of tinyComponents(figure)) join(spots, true);
  for (const spot of figure.spots) if (isSingular(figure.result.vertices[spot.vertex].tags)) join([spot], false);
  return crowds.filter(({ count, hasComponent }) => count > 1 || hasComponent);
}

/** The vertices of a crowd, and the corners of the edges between those of a whole component. */
export function pointsOf({ vertices, hasComponent }: Crowd, result: Result<Coordinate>): Coordinate[][] {
  const inner = result.edges.filter(({ from, to }) => hasComponent && vertices.includes(from) && vertices.includes(to));
  return [...vertices.map((vertex) => result.vertices[vertex].point), ...inner.flatMap(({ via }) => via)];
}
