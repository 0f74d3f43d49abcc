import type { Frame } from "../../../space/frame.js";
import { checkDeadline } from "../../../support/deadline.js";
import { mapped } from "../../../support/lists.js";
import { type Arc, Knot } from "./arc.js";
import type { Event } from "./event.js";
import { cutThrough, plainlyAvoids } from "./fibre.js";
import { type Node, nodesOf, type Site } from "./node.js";
import { withoutRepeats } from "./overlaps.js";
import { cutAtMeetings, settle } from "./settle.js";
import { arcsOf } from "./skeleton.js";
import { CrossingSearch, type Stall } from "./stalls.js";
import { Suspects } from "./suspects.js";
import type { Track } from "./track.js";

/** The curve as monotone arcs whose shadows meet only at events. */
export interface Arrangement {
  readonly frame: Frame;
  /** Part by part and sheet by sheet, in the order of t. */
  readonly arcs: readonly Arc[];
  readonly events: readonly Event[];
}

/** After this many rounds, guessing at rational points gives way to elimination. */
const GUESSING_ROUNDS = 4;

function runsAlongLineOfSight({ isPole, values }: Knot): boolean {
  return isPole && values[0].infinite === 0 && values[1].infinite === 0;
}

/** Cuts arcs that run through a site, or through a knot of an overlapping track. Says whether any does. */
function cutAtNodes(nodes: readonly Node[], arcsByTrack: ReadonlyMap<Track, Arc[]>): boolean {
  let hasCut = false;
  for (const node of nodes) {
    for (const [track, arcs] of arcsByTrack) {
      const point = node.points.find((each) => !(each instanceof Knot) || each.track.overlapping.has(track));
      if (point === undefined) continue;
      const near = arcs.filter((arc) => !arc.ends.some(({ knot }) => knot.node === node) && !plainlyAvoids(point, arc));
      if (cutThrough(point, near)) hasCut = true;
    }
  }
  return hasCut;
}

/** The pairs of tracks to eliminate for a stall. A track is paired with itself only if nothing else is left. */
function pairsOf({ tracks }: Stall): Track[][] {
  const pairs = tracks.flatMap((first, i) => mapped(tracks.slice(i + 1), (second) => [first, second]));
  return pairs.some(([first, second]) => !first.settled.has(second))
    ? pairs
    : mapped(tracks, (track) => [track, track]);
}

/** Eliminates, unless strands in space seem to meet and a guess at where is worth a round. False if the frame is of no use. */
function resolve(stalls: readonly Stall[], mayGuess: boolean, dimension: number): boolean {
  const pairs = mapped(stalls, pairsOf);
  const guesses = mayGuess && dimension === 3 ? pairs.filter((_, i) => !stalls[i].isAwkward).flat() : [];
  if (guesses.filter(([first, second]) => cutAtMeetings(first, second)).length > 0) return true;
  return pairs.flat().every(([first, second]) => settle(first, second, dimension));
}

/**
 * Enclosures do what they can, and each round turns what stalled into knots, until nothing stalls. That must happen,
 * since settled tracks are not searched. Undefined if the frame is of no use, or if `isChoosy` and it is merely awkward.
 */
export function arrange(
  frame: Frame,
  tracks: readonly Track[],
  sites: readonly Site[],
  isChoosy: boolean,
): Arrangement | undefined {
  const { dimension } = frame;
  for (let round = 0; ; round++) {
    checkDeadline();
    const arcsByTrack = new Map(mapped(tracks, (track) => [track, arcsOf(track)]));
    const all = [...arcsByTrack.values()].flat();
    const knots = new Set<Knot>();
    for (const { ends } of all) knots.add(ends[0].knot).add(ends[1].knot);
    if ([...knots].some(runsAlongLineOfSight)) return undefined;
    const nodes = nodesOf([...[...knots].filter((knot) => !knot.isPole), ...sites]);
    if (cutAtNodes(nodes, arcsByTrack)) continue;
    const arcs = withoutRepeats(all);
    const mayGuess = round < GUESSING_ROUNDS;
    const suspects = new Suspects(arcsByTrack, mayGuess);
    const search = new CrossingSearch(arcs, dimension, isChoosy, suspects);
    const crossings = search.crossings();
    if (isChoosy && search.stalls.some((stall) => stall.isAwkward)) return undefined;
    if (suspects.hasCut) continue;
    if (search.stalls.length === 0) {
      const drawn = new Set(arcs);
      for (const node of nodes) node.stack(dimension, drawn, frame.jobKeys[0]);
      return { frame, arcs, events: [...nodes, ...crossings] };
    }

    if (!resolve(search.stalls, mayGuess, dimension)) return undefined;
  }
}
