/** Disjoint sets of the numbers from 0 to `count` − 1. Each set is named by its least member. */
export class UnionFind {
  private readonly parents: number[] = [];

  constructor(count: number) {
    for (let member = 0; member < count; member++) this.parents.push(member);
  }

  find(member: number): number {
    const { parents } = this;
    let root = member;
    while (parents[root] !== root) {
      parents[root] = parents[parents[root]];
      root = parents[root];
    }
    return root;
  }

  join(first: number, second: number): void {
    const one = this.find(first);
    const other = this.find(second);
    this.parents[Math.max(one, other)] = Math.min(one, other);
  }
}
