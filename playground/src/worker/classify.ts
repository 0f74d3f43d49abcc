import { type Coordinate, topology, type Vertex } from "../../../src/index.js";
import { Decimal } from "../../../src/internal.js";
import { isSingular } from "../views/figure.js";
import { jobOf } from "./job-of.js";
import type { PointInput } from "./protocol.js";

export function classify({ text, isolated, point, digits }: PointInput): Vertex<Coordinate> | undefined {
  const { vertices } = topology(jobOf(text), { isolated, exact: true, digits, classify: point.length === 2 });
  const remoteness = (vertex: Vertex<Coordinate>): number =>
    Math.hypot(...point.map((value, axis) => Decimal.of(value).minus(Decimal.of(vertex.point[axis])).toNumber()));
  return vertices.filter(({ tags }) => isSingular(tags)).sort((a, b) => remoteness(a) - remoteness(b))[0];
}
