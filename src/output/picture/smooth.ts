import { fitCubics } from "../../drawing/fit/cubics.js";
import { type Station, stationsOf } from "../../drawing/fit/stations.js";
import { distance, dot, heading, plus, thinned, type Vector } from "./vector.js";

/** In pixels: how far thinning moves a polyline, and how far its cubics may then be from it. */
const [THINNING, SLACK] = [0.01, 0.14];
/** The cosine of the least turn that is kept as a corner. */
const CORNER = 0.8;

/** One point for a straight step, and three for a cubic. */
export type Step = readonly Vector[];

/** The tangents are those of circles through three neighbours. */
function stationsAlong(line: readonly Vector[]): Station[] {
  const tangents = line.slice(1, -1).map((point, i) => {
    const [before, after] = [line[i], line[i + 2]];
    const back = plus([0, 0], heading(before, point), distance(point, after));
    return heading([0, 0], plus(back, heading(point, after), distance(before, point)));
  });
  const mirrored = (tangent: Vector, chord: Vector): Vector =>
    plus(plus([0, 0], tangent, -1), chord, 2 * dot(tangent, chord));
  const last = line.length - 1;
  const first = mirrored(tangents[0], heading(line[0], line[1]));
  const all = [first, ...tangents, mirrored(tangents[last - 2], heading(line[last - 1], line[last]))];
  return line.map(([x, y], i) => ({ x, y, z: 0, dx: all[i][0], dy: all[i][1], dz: 0 }));
}

/** The steps of a path from the first point of a polyline on the page to its last. */
export function smoothed(given: readonly Vector[]): Step[] {
  const line = thinned(given, THINNING);
  const isStop = (i: number): boolean =>
    i === line.length - 1 || !(dot(heading(line[i - 1], line[i]), heading(line[i], line[i + 1])) > CORNER);
  const steps: Step[] = [];
  for (let [start, stop] = [0, 1]; stop < line.length; stop++) {
    if (!isStop(stop)) continue;
    const run = line.slice(start, stop + 1);
    if (run.length === 2) steps.push([run[1]]);
    for (const { controls, last } of run.length > 2 ? fitCubics(stationsOf(stationsAlong(run)), SLACK) : []) {
      steps.push([controls[0].slice(0, 2), controls[1].slice(0, 2), run[last]]);
    }
    start = stop;
  }
  return steps;
}
