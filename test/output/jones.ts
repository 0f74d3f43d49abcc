// Reads a PD code as KnotTheory defines it, sharing nothing with the code that writes one.

export function readPd(text) {
  return [...text.matchAll(/X\[([\d,]+)\]/g)].map(([, arcs]) => arcs.split(",").map(Number));
}

/** For a knot: X[i, j, k, l] is right-handed if the over-strand runs from l to j. */
export function writheOf(code) {
  return code.reduce((sum, [, j, , l]) => sum + (j === (l % (2 * code.length)) + 1 ? 1 : -1), 0);
}

function loopCount(pairs) {
  const parent = new Map(pairs.flat().map((arc) => [arc, arc]));
  const root = (arc) => (parent.get(arc) === arc ? arc : root(parent.get(arc)));
  for (const [a, b] of pairs) parent.set(root(a), root(b));
  return new Set([...parent.keys()].map(root)).size;
}

/** A knot's Jones polynomial as { power: coefficient }, from Kauffman's sum over states. */
export function jonesOf(code) {
  if (code.length === 0) return { 0: 1 };
  const writhe = writheOf(code);
  const sum = new Map();
  for (let state = 0; state < 2 ** code.length; state++) {
    const isB = code.map((_, index) => (state >> index) & 1);
    const joins = code.flatMap(([a, b, c, d], index) => (isB[index] ? [a, d, b, c] : [a, b, c, d]));
    const pairs = joins.flatMap((arc, index) => (index % 2 ? [] : [[arc, joins[index + 1]]]));
    let terms = [[code.length - 2 * isB.filter(Boolean).length - 3 * writhe, writhe % 2 ? -1 : 1]];
    for (let loops = loopCount(pairs); loops > 1; loops--) {
      terms = terms.flatMap(([power, coefficient]) => [2, -2].map((step) => [power + step, -coefficient]));
    }
    for (const [power, coefficient] of terms) sum.set(-power / 4, (sum.get(-power / 4) ?? 0) + coefficient);
  }
  return Object.fromEntries([...sum].filter(([, coefficient]) => coefficient !== 0));
}
