/** A closed rectangle. Its sides may be infinite. */
export interface Rectangle {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
}

interface Branch<T> extends Rectangle {
  /** Empty unless it is a leaf. */
  readonly items: readonly T[];
  /** The one that reaches lower comes first. */
  readonly children: readonly Branch<T>[];
}

const LEAF_SIZE = 8;
/** Up to this many items, looking at all of them is quicker than sorting them. */
const FEW = 48;

export function touch(a: Rectangle, b: Rectangle): boolean {
  return a.minX <= b.maxX && b.minX <= a.maxX && a.minY <= b.maxY && b.minY <= a.maxY;
}

/** A finite stand-in for the middle of a side. */
function middle(min: number, max: number): number {
  if (Number.isFinite(min)) return Number.isFinite(max) ? min / 2 + max / 2 : min;
  return Number.isFinite(max) ? max : 0;
}

const middleX = ({ minX, maxX }: Rectangle): number => middle(minX, maxX);
const middleY = ({ minY, maxY }: Rectangle): number => middle(minY, maxY);

/** How far the middles spread, beside the items' own size. A cut across the greater value leaves less overlap. */
function spread<T extends Rectangle>(items: readonly T[], middleOf: (item: T) => number, isX: boolean): number {
  let least = Number.POSITIVE_INFINITY;
  let greatest = Number.NEGATIVE_INFINITY;
  let sizes = 0;
  for (const item of items) {
    least = Math.min(least, middleOf(item));
    greatest = Math.max(greatest, middleOf(item));
    const size = isX ? item.maxX - item.minX : item.maxY - item.minY;
    if (Number.isFinite(size)) sizes += size;
  }
  const reach = greatest - least;
  return reach > 0 ? reach / (sizes / items.length + reach / items.length) : 0;
}

function branchOf<T extends Rectangle>(items: T[], leafSize: number): Branch<T> {
  let minX = Number.POSITIVE_INFINITY;
  let minY = Number.POSITIVE_INFINITY;
  let maxX = Number.NEGATIVE_INFINITY;
  let maxY = Number.NEGATIVE_INFINITY;
  for (const item of items) {
    minX = Math.min(minX, item.minX);
    minY = Math.min(minY, item.minY);
    maxX = Math.max(maxX, item.maxX);
    maxY = Math.max(maxY, item.maxY);
  }
  if (items.length <= leafSize) return { minX, minY, maxX, maxY, items, children: [] };
  const middleOf = spread(items, middleX, true) > spread(items, middleY, false) ? middleX : middleY;
  items.sort((a, b) => middleOf(a) - middleOf(b));
  const half = items.length >> 1;
  const first = branchOf(items.slice(0, half), LEAF_SIZE);
  const second = branchOf(items.slice(half), LEAF_SIZE);
  return { minX, minY, maxX, maxY, items: [], children: second.minY < first.minY ? [second, first] : [first, second] };
}

function searchBranch<T extends Rectangle>(branch: Branch<T>, query: Rectangle, visit: (item: T) => void): void {
  if (!touch(branch, query)) return;
  for (const item of branch.items) if (touch(item, query)) visit(item);
  for (const child of branch.children) searchBranch(child, query, visit);
}

/** A fixed set of rectangles, in a tree that finds those near a place. Unlike a packed R-tree, it takes infinite ones. */
export class BoxIndex<T extends Rectangle> {
  private readonly root: Branch<T>;

  constructor(items: readonly T[]) {
    this.root = branchOf(items.slice(), FEW);
  }

  /** Visits every item that touches `query`, roughly from below. `visit` may shrink the query as it goes. */
  search(query: Rectangle, visit: (item: T) => void): void {
    searchBranch(this.root, query, visit);
  }
}
