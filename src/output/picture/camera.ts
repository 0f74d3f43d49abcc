import { checkDeadline } from "../../support/deadline.js";
import { markOf } from "../strands.js";
import { type Camera, cameraAt, PLANE_CAMERA, project } from "./projection.js";
import { lineOf, type Run, type Shot } from "./shot.js";
import { beads, distance, dot, heading, mileage, plus, type Vector } from "./vector.js";

const AZIMUTHS = [-60, -30, 30, 60, 120, 150, -150, -120].flatMap((angle) => [angle, angle - 12, angle + 12]);
const ELEVATIONS = [25, 15, 38, 52, 66];
const BEAD_COUNT = 200;

/**
 * How hard a view is to read. Beads that are far apart in space but close on the page cost, which charges for each
 * crossing, more for a shallow one, and more again
 * at the first `weightyCount` beads.
 */
function clutter(camera: Camera, spots: readonly Vector[], weightyCount: number, near: number): number {
  checkDeadline();
  const shadows = spots.map((spot) => project(camera, spot));
  let cost = 0;
  for (let i = 0; i < spots.length; i++) {
    for (let j = i + 1; j < spots.length; j++) {
      if (Math.abs(shadows[i][0] - shadows[j][0]) >= near) continue;
      const apart = distance(shadows[i], shadows[j]);
      if (apart >= near) continue;
      const foreshortening = 1 - apart / (Math.min(near, distance(spots[i], spots[j])) || 1);
      cost += foreshortening ** 2 * (i < weightyCount ? 4 : 1);
    }
  }
  return cost;
}

/** Where a run would go on outside the frame. A view should let it leave without crossing the rest. */
function tailsOf(run: Run): Vector[][] {
  const [first, last] = [run.strokes[0], run.strokes[run.strokes.length - 1]];
  const tail = (from: Vector, to: Vector): Vector[] => [to, plus(to, heading(from, to), 0.4)];
  return [
    ...(run.before === "vertex" ? [] : [tail(first.to, first.from)]),
    ...(run.after === "vertex" ? [] : [tail(last.from, last.to)]),
  ];
}

/** A branch that is seen at a smaller angle than this sine seems to have a cusp. */
const HEAD_ON = 0.3;
const FINE_STEP = 0.005;

function falseCusps({ eye }: Camera, tangents: readonly Vector[]): number {
  const sine = (tangent: Vector): number => Math.sqrt(Math.max(0, 1 - dot(tangent, eye) ** 2));
  return tangents.reduce((cost, tangent) => cost + 2 * Math.max(0, 1 - sine(tangent) / HEAD_ON), 0);
}

/** The views that look best with few beads are compared again with more. */
const FINALISTS = 14;

/** The clearest of some fixed views, the best first. Of nearly equal ones the more usual comes first. */
export function clearCameras({ result, runs, locals }: Shot): Camera[] {
  if (result.dimension === 2) return [PLANE_CAMERA];
  const lines = runs.map(lineOf);
  const length = lines.reduce((sum, line) => sum + (mileage(line).at(-1) ?? 0), 0);
  const marks = result.vertices.flatMap((vertex, index) => (markOf(vertex) ? [locals[index]] : []));
  function clutterWith(count: number, leastNear: number): (camera: Camera) => number {
    const step = Math.max(length / count, leastNear / 4);
    const weighty = [...marks, ...runs.flatMap(tailsOf).flatMap((tail) => beads(tail, step))].slice(0, count);
    const spots = [...weighty, ...lines.flatMap((line) => beads(line, step))];
    return (camera) => clutter(camera, spots, weighty.length, Math.max(leastNear, 2.5 * step));
  }
  const [coarse, fine] = [clutterWith(BEAD_COUNT, 0.06), clutterWith(4 * BEAD_COUNT, 0.025)];
  const tangents = lines.flatMap((line) => {
    const spots = beads(line, FINE_STEP);
    return spots.slice(1).map((spot, index) => heading(spots[index], spot));
  });

  const cameras = ELEVATIONS.flatMap((elevation) => AZIMUTHS.map((azimuth) => cameraAt(azimuth, elevation)));
  const views = [...cameras, cameraAt(-90, 90)].map((camera, rank) => {
    const handicap = 1 + rank / 400;
    return { camera, handicap, cost: handicap * (12 + coarse(camera) + falseCusps(camera, tangents)) };
  });
  const finalists = views.sort((a, b) => a.cost - b.cost).slice(0, FINALISTS);
  for (const view of finalists) view.cost += 2 * view.handicap * fine(view.camera);
  return finalists.sort((a, b) => a.cost - b.cost).map(({ camera }) => camera);
}

export function clearestCamera(shot: Shot): Camera {
  return clearCameras(shot)[0];
}
