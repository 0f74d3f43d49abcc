import { Polynomial } from "../../../algebra/field/polynomial.js";
import { toRational } from "../../../arithmetic/exact.js";
import { Interval } from "../../../arithmetic/interval.js";
import { mapped } from "../../../support/lists.js";
import type { PlaneMap } from "../elimination/fibre-system.js";
import { guessMeetings } from "../elimination/guess.js";
import { partners, partnersInSpace } from "../elimination/partners.js";
import type { Place } from "../functions/zeros.js";
import { shortcutsOf } from "../model.js";
import { type FramedPart, shadowsOf } from "../parts/framed-part.js";
import { quotientOf, selfMeetingsOver } from "../parts/quotient.js";
import type { Knowledge } from "./knowledge.js";

/** Thrown to give up a frame in space. The next one is then tried. */
export class UnsuitableFrame extends Error {}

/** Places at which a part has to be cut. */
export interface Meetings {
  readonly part: FramedPart;
  readonly places: readonly Place[];
}

function inSpace({ p, functions }: FramedPart): PlaneMap {
  return { p, coordinates: functions.slice(0, 3) };
}

function inBothOrders(first: FramedPart, second: FramedPart): FramedPart[][] {
  const pair = [first, second];
  return first === second ? [pair] : [pair, pair.toReversed()];
}

/** Places where two parts in space probably meet. There are none if that has been tried, or if there is no guess. */
export function probableMeetings(first: FramedPart, second: FramedPart, knowledge: Knowledge): Meetings[] {
  if (knowledge.about(first, second).isGuessed || knowledge.areCoplanar(first, second)) return [];
  const found: Meetings[] = [];
  for (const [source, target] of inBothOrders(first, second)) {
    knowledge.about(source, target).isGuessed = true;
    const map = inSpace(source);
    const guess = guessMeetings(map, source === target ? map : inSpace(target));
    if (guess === undefined) return [];
    found.push({ part: source, places: source.prepared.placesOver(guess) });
  }
  return found;
}

/**
 * The exact path. Eliminates, and returns every place where the shadows of two parts, or of one with itself, can meet.
 * The caller must cut there. A frame in which shadows overlap where the curves in space do not is given up.
 */
export function eliminateBetween(first: FramedPart, second: FramedPart, knowledge: Knowledge): Meetings[] {
  if (knowledge.relation(first, second) !== "open") return [];
  const { dimension } = first.frame;
  return mapped(inBothOrders(first, second), ([source, target]) => {
    const isSelf = source === target;
    const plain = mapped([source, target], ({ p, functions }) => ({ p, coordinates: functions }));
    const [from, to] = isSelf ? [source.shadow, source.shadow] : shadowsOf(plain);
    const { generic, special } = partners(from, to);
    const overlaps = generic > (isSelf ? 1 : 0);
    // A part's own shadow was checked when the frame was chosen.
    if (overlaps && dimension === 3 && !isSelf && partnersInSpace(inSpace(source), inSpace(target)) < generic) {
      throw new UnsuitableFrame();
    }
    knowledge.about(source, target).relation = overlaps ? "overlapping" : "settled";
    return { part: source, places: special.flatMap((form) => source.prepared.zerosOf(form)) };
  });
}

/** The same for a part and itself, from what its kind of job knows. The part stays open if that does not help. */
export function settleByShortcut(part: FramedPart, knowledge: Knowledge): Meetings[] {
  const { prepared, frame } = part;
  const quotient = quotientOf(prepared.part, frame);
  if (quotient !== undefined) {
    knowledge.about(part, part).relation = "overlapping";
    return [{ part, places: selfMeetingsOver(quotient).flatMap((f) => prepared.placesOver(f)) }];
  }
  const sight = mapped(frame.inverse, (row) => Polynomial.constant(toRational(Interval.point(row[2] ?? 0))));
  const form = shortcutsOf(prepared.part).selfMeetings?.(sight);
  if (form === undefined || form.isZero()) return [];
  knowledge.about(part, part).relation = "settled";
  return [{ part, places: prepared.zerosOf(form) }];
}

/** Settles two parts, or one with itself, in the cheapest way. */
export function settle(first: FramedPart, second: FramedPart, knowledge: Knowledge): Meetings[] {
  const isOpen = knowledge.relation(first, second) === "open";
  const quick = isOpen && first === second ? settleByShortcut(first, knowledge) : [];
  return quick.length > 0 ? quick : eliminateBetween(first, second, knowledge);
}

/**
 * Whether x or y determines t. Then only the two points over one t can meet, and the part has those places from the
 * start, so it is settled with itself at no cost.
 */
export function determinesParameter({ functions }: FramedPart): boolean {
  return functions.slice(0, 2).some(({ a, b, d }) => b.isZero() && Math.max(a.degree, d.degree) === 1);
}
