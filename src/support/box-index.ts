/** A closed rectangle. Its sides may be infinite. */
export interface Rectangle {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
}

/** The items from `start` up to `end` in the tree's order. */
interface Branch extends Rectangle {
  readonly start: number;
  readonly end: number;
  /** Neither if it is a leaf. The one that reaches lower comes first. */
  first: Branch | undefined;
  second: Branch | undefined;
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

/**
 * A fixed set of rectangles, in a tree that finds those near a place. Unlike a packed R-tree, it takes infinite ones.
 * Their sides are copied into one array, since reading them from items of many classes is several times slower.
 */
export class BoxIndex<T extends Rectangle> {
  private readonly items: T[];
  /** For each item its least x and y, and then its greatest. */
  private readonly sides: number[] = [];
  private readonly root: Branch;

  constructor(items: readonly T[]) {
    this.items = items.slice();
    for (const item of items) this.sides.push(item.minX, item.minY, item.maxX, item.maxY);
    this.root = this.branchOf(0, items.length, FEW);
  }

  /** Visits every item that touches `query`, roughly from below. `visit` may lower the query's top as it goes, and is then spared most of what lies above. */
  search(query: Rectangle, visit: (item: T) => void): void {
    this.searchBranch(this.root, query, query.minX, query.minY, query.maxX, query.maxY, visit);
  }

  private searchBranch(
    branch: Branch,
    query: Rectangle,
    minX: number,
    minY: number,
    maxX: number,
    maxY: number,
    visit: (item: T) => void,
  ): void {
    if (!(branch.minX <= maxX && minX <= branch.maxX && branch.minY <= maxY && minY <= branch.maxY)) return;
    if (branch.first !== undefined) {
      this.searchBranch(branch.first, query, minX, minY, maxX, maxY, visit);
      this.searchBranch(branch.second as Branch, query, minX, minY, maxX, query.maxY, visit);
      return;
    }
    const { sides } = this;
    for (let i = branch.start; i < branch.end; i++) {
      if (sides[4 * i] <= maxX && minX <= sides[4 * i + 2] && sides[4 * i + 1] <= maxY && minY <= sides[4 * i + 3])
        visit(this.items[i]);
    }
  }

  /** Here and in `spread` nothing follows the loop: V8 compiles a long first run midway, and would bail out after it. */
  private leafOf(start: number, end: number): Branch {
    const { sides } = this;
    const leaf: Branch = {
      minX: Infinity,
      minY: Infinity,
      maxX: -Infinity,
      maxY: -Infinity,
      start,
      end,
      first: undefined,
      second: undefined,
    };
    for (let i = 4 * start; i < 4 * end; i += 4) {
      leaf.minX = Math.min(leaf.minX, sides[i]);
      leaf.minY = Math.min(leaf.minY, sides[i + 1]);
      leaf.maxX = Math.max(leaf.maxX, sides[i + 2]);
      leaf.maxY = Math.max(leaf.maxY, sides[i + 3]);
    }
    return leaf;
  }

  private branchOf(start: number, end: number, leafSize: number): Branch {
    const branch = this.leafOf(start, end);
    if (end - start <= leafSize) return branch;
    const half = (start + end) >> 1;
    this.partition(start, end, half, this.spread(start, end, 0) > this.spread(start, end, 1) ? 0 : 1);
    const before = this.branchOf(start, half, LEAF_SIZE);
    const after = this.branchOf(half, end, LEAF_SIZE);
    branch.first = after.minY < before.minY ? after : before;
    branch.second = after.minY < before.minY ? before : after;
    return branch;
  }

  private middleOf(index: number, axis: number): number {
    return middle(this.sides[4 * index + axis], this.sides[4 * index + axis + 2]);
  }

  /** How far the middles spread, beside the items' own size. A cut across the greater value leaves less overlap. */
  private spread(start: number, end: number, axis: number): number {
    let least = Number.POSITIVE_INFINITY;
    let greatest = Number.NEGATIVE_INFINITY;
    let sizes = 0;
    let spread = 0;
    for (let i = start; i < end; i++) {
      const own = this.middleOf(i, axis);
      least = Math.min(least, own);
      greatest = Math.max(greatest, own);
      const size = this.sides[4 * i + axis + 2] - this.sides[4 * i + axis];
      if (Number.isFinite(size)) sizes += size;
      spread = (greatest - least) / (sizes + (greatest - least) + 1e-300);
    }
    return spread;
  }

  /** Hoare's selection: afterwards no item before `half` has a greater middle than any from there on. */
  private partition(start: number, end: number, half: number, axis: number): void {
    let low = start;
    let high = end - 1;
    let share = 0;
    while (low < high) {
      // Items often come in order around a shape, where the middle one is an extreme. A golden share of the way is not.
      share = (share + 0.618033988749895) % 1;
      const pivot = this.middleOf(low + Math.floor(share * (high - low)), axis);
      let i = low;
      let j = high;
      while (i <= j) {
        while (this.middleOf(i, axis) < pivot) i++;
        while (pivot < this.middleOf(j, axis)) j--;
        if (i <= j) this.swap(i++, j--);
      }
      if (j < half) low = i;
      if (half < i) high = j;
    }
  }

  private swap(i: number, j: number): void {
    const { items, sides } = this;
    const item = items[i];
    items[i] = items[j];
    items[j] = item;
    for (let k = 0; k < 4; k++) {
      const side = sides[4 * i + k];
      sides[4 * i + k] = sides[4 * j + k];
      sides[4 * j + k] = side;
    }
  }
}
