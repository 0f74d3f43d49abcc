/** The number of insertions, deletions, changes and swaps of neighbours that turn `a` into `b`. */
function editDistance(a: string, b: string): number {
  const table = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const change = table[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      row[j] = Math.min(change, table[i - 1][j] + 1, row[j - 1] + 1);
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        row[j] = Math.min(row[j], table[i - 2][j - 2] + 1);
      }
    }
    table.push(row);
  }
  return table[a.length][b.length];
}

/** The first of the `known` words that is closest to `word`. */
export function nearest(word: string, known: readonly string[]): string {
  const typed = word.slice(0, 40).toLowerCase();
  const distances = known.map((candidate) => editDistance(typed, candidate) / Math.max(typed.length, candidate.length));
  return known[distances.indexOf(Math.min(...distances))];
}
