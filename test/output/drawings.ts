// Results made without the engine, whose topology is known from how they are made.

import fc from "fast-check";
import { seededRandom } from "../../src/support/random.js";

function resultOf(dimension, vertices, edges, bounds) {
  const component = vertices.map((_, index) => index);
  const root = (index) => (component[index] === index ? index : root(component[index]));
  for (const { from, to } of edges) component[root(from)] = root(to);
  const roots = [...new Set(edges.map(({ from }) => root(from)))];
  const tagged = (tag) => vertices.filter(({ tags }) => tags.includes(tag)).length;
  return {
    format: 1,
    dimension,
    faithful: true,
    bounds,
    vertices: vertices.map((vertex) => ({ parameters: [], ...vertex })),
    edges: edges.map((edge) => ({ part: 0, t: [0, 1], sign: 0, component: roots.indexOf(root(edge.from)), ...edge })),
    parts: [],
    summary: {
      components: roots.length,
      ends: tagged("end"),
      crossings: tagged("crossing"),
      isolated: tagged("isolated"),
    },
  };
}

/** Closed polygons, and open ones whose ends lie on the cube of the given radius. */
export function polygonResult(closed, open = [], radius = 1e6) {
  const dimension = [...closed, ...open][0][0].length;
  const vertices = closed.map(([point]) => ({ point, tags: [] }));
  const edges = closed.map((polygon, index) => ({ from: index, to: index, via: polygon.slice(1) }));
  for (const line of open) {
    edges.push({ from: vertices.length, to: vertices.length + 1, via: line.slice(1, -1) });
    vertices.push({ point: line[0], tags: ["end"] }, { point: line.at(-1), tags: ["end"] });
  }
  const bounds = { min: Array(dimension).fill(-radius), max: Array(dimension).fill(radius) };
  return resultOf(dimension, vertices, edges, bounds);
}

/** A (p, q) torus knot or link. It is right-handed: along its length it turns as a right-handed screw does. */
export function torusLink(p, q, steps = 16) {
  const count = [...Array(p).keys()].filter((k) => (k * q) % p === 0).length;
  const length = (steps * p * q) / count;
  return Array.from({ length: count }, (_, component) =>
    Array.from({ length }, (_, step) => {
      const around = (2 * Math.PI * step) / (steps * q);
      const twist = (q / p) * around + (2 * Math.PI * component) / p + 0.1;
      const radius = 3000 + 1000 * Math.cos(twist);
      // Heading along +y at the start, the strand turns from +x towards −z, which is clockwise seen from behind.
      return [radius * Math.cos(around), radius * Math.sin(around), -1000 * Math.sin(twist)].map(Math.round);
    }),
  );
}

export const mirrored = (polygons) => polygons.map((polygon) => polygon.map(([x, y, z]) => [x, y, -z]));

export function randomPolygons(seed, count, corners) {
  const below = seededRandom(seed);
  const next = () => below(200001) - 100000;
  return Array.from({ length: count }, () => Array.from({ length: corners }, () => [next(), next(), next()]));
}

/** Some of the sides and diagonals of a square grid: full of vertical segments, shared abscissae and ends in corners. */
function gridResult(size, density, chances, isTransposed) {
  const nodes = [...Array((size + 1) ** 2).keys()].map((index) => [index % (size + 1), Math.floor(index / (size + 1))]);
  const onFrame = (node) => nodes[node].some((value) => value === 0 || value === size);
  const around = nodes.map(() => []);
  let draws = 0;
  const chance = () => chances[draws++ % chances.length];
  for (const [node, [x, y]] of nodes.entries()) {
    if (x === size || y === size) continue;
    const [right, up] = [node + 1, node + size + 1];
    for (const pair of [[node, right], [node, up], chance() < 50 ? [node, up + 1] : [right, up]]) {
      const isBarred = pair.every(onFrame) || pair.some((end) => onFrame(end) && around[end].length > 0);
      if (isBarred || chance() >= density) continue;
      around[pair[0]].push(pair[1]);
      around[pair[1]].push(pair[0]);
    }
  }
  const place = (node) => (isTransposed ? nodes[node].toReversed() : nodes[node]);
  const kept = [...nodes.keys()].filter((node) =>
    around[node].length === 0 ? !onFrame(node) && chance() < 30 : around[node].length !== 2 || chance() < 30,
  );
  const edges = [];
  const used = new Set();
  function trace(start) {
    for (const first of around[start]) {
      if (used.has(`${start},${first}`)) continue;
      const path = [start, first];
      while (!kept.includes(path.at(-1))) path.push(around[path.at(-1)].find((node) => node !== path.at(-2)));
      for (const [index, node] of path.entries())
        used.add(`${node},${path[index + 1]}`).add(`${node},${path[index - 1]}`);
      edges.push({ from: kept.indexOf(start), to: kept.indexOf(path.at(-1)), via: path.slice(1, -1).map(place) });
    }
  }
  kept.forEach(trace);
  for (const node of nodes.keys()) {
    if (around[node].length === 0 || used.has(`${node},${around[node][0]}`)) continue;
    kept.push(node);
    trace(node);
  }
  const tagsOf = (node) =>
    onFrame(node) ? ["end"] : ([["isolated"], ["endpoint"], []][around[node].length] ?? ["crossing"]);
  const vertices = kept.map((node) => ({ point: place(node), tags: tagsOf(node) }));
  return resultOf(2, vertices, edges, { min: [0, 0], max: [size, size] });
}

export const gridResults = fc
  .tuple(
    fc.integer({ min: 2, max: 8 }),
    fc.integer({ min: 15, max: 80 }),
    fc.array(fc.noBias(fc.nat(99)), { minLength: 211, maxLength: 211 }),
    fc.boolean(),
  )
  .map((choices) => gridResult(...choices));
