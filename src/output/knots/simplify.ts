import { checkDeadline } from "../../support/deadline.js";
import { seededRandom } from "../../support/random.js";
import type { Diagram, Passage } from "./diagram.js";

/** A passage in its ring. */
interface Link {
  passage: Passage;
  component: number;
  next: Link;
  previous: Link;
  /** The other passage through the same crossing. */
  partner: Link;
}

/** The arc of the diagram that leaves a passage forwards or backwards. */
interface Arc {
  from: Link;
  forward: boolean;
}

function linksOf(diagram: Diagram): Link[] {
  const firstSeen = new Map<number, Link>();
  return diagram.flatMap((passages, component) => {
    const ring = passages.map((passage) => ({ passage, component }) as Link);
    for (const [index, link] of ring.entries()) {
      link.next = ring[(index + 1) % ring.length];
      link.next.previous = link;
      const partner = firstSeen.get(link.passage.crossing);
      if (partner) [link.partner, partner.partner] = [partner, link];
      else firstSeen.set(link.passage.crossing, link);
    }
    return ring;
  });
}

function unlink(link: Link): void {
  link.previous.next = link.next;
  link.next.previous = link.previous;
}

/** The passages that a first or second Reidemeister move removes at the arc after `link`. */
function removableAt(link: Link): Link[] {
  const { next, partner, passage } = link;
  if (next === partner) return [link, partner];
  const isBigon = next !== link && (partner.next === next.partner || partner.previous === next.partner);
  const slidesOff = passage.over === next.passage.over && passage.sign !== next.passage.sign;
  return isBigon && slidesOff ? [link, next, partner, next.partner] : [];
}

/** Makes every removing move at the suspects, and those that follow from them. */
function reduce(alive: Set<Link>, suspects: Link[]): void {
  for (let link = suspects.pop(); link; link = suspects.pop()) {
    if (!alive.has(link)) continue;
    for (const removed of removableAt(link)) {
      unlink(removed);
      alive.delete(removed);
      suspects.push(removed.previous);
    }
  }
}

const headOf = ({ from, forward }: Arc): Link => (forward ? from.next : from.previous);

/** The next arc around the face on the left. At a right-handed crossing the under-strand heads to the left. */
function turnLeft(arc: Arc): Arc {
  const { passage, partner } = headOf(arc);
  const partnerHeadsLeft = passage.over === passage.sign > 0;
  return { from: partner, forward: partnerHeadsLeft === arc.forward };
}

/** If the face left of `first` allows a third Reidemeister move, the earlier passage of each of its three sides. */
function triangleAt(first: Arc): Link[] | undefined {
  const sides = [first, turnLeft(first), turnLeft(turnLeft(first))];
  const closing = turnLeft(sides[2]);
  if (closing.from !== first.from || closing.forward !== first.forward) return undefined;
  if (new Set(sides.map(({ from }) => from.passage.crossing)).size < 3) return undefined;
  if (!sides.some((side) => side.from.passage.over && headOf(side).passage.over)) return undefined;
  return sides.map((side) => (side.forward ? side.from : side.from.previous));
}

function moveAfterNext(link: Link): void {
  const { next } = link;
  unlink(link);
  [link.previous, link.next] = [next, next.next];
  link.previous.next = link;
  link.next.previous = link;
}

/** How many faces to try in a row, for each passage, before the diagram is taken as simple enough. */
const PATIENCE = 60;

/**
 * A diagram of the same oriented link, with as few crossings as a fixed walk of Reidemeister moves finds. Moves of the
 * third kind keep the count, and bring up moves of the other two, which lower it.
 */
export function simplified(diagram: Diagram): Diagram {
  let links = linksOf(diagram);
  const alive = new Set(links);
  reduce(alive, [...links]);
  const below = seededRandom(1);
  for (let fruitless = 0; fruitless < PATIENCE * alive.size; fruitless++) {
    if (links.length > alive.size) {
      checkDeadline();
      links = [...alive];
      fruitless = 0;
    }
    const choice = below(2 * links.length);
    const sides = triangleAt({ from: links[choice >> 1], forward: choice % 2 === 0 });
    if (!sides) continue;
    sides.forEach(moveAfterNext);
    const touched = sides.flatMap((link) => [link, link.previous, link.previous.previous]);
    reduce(alive, touched);
  }
  return diagram.map((_, component) => {
    const start = [...alive].find((link) => link.component === component);
    if (!start) return [];
    const passages = [start.passage];
    for (let link = start.next; link !== start; link = link.next) passages.push(link.passage);
    return passages;
  });
}
