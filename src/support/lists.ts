/**
 * `list.map(change)`, for the engine. V8 gives the result of `map` one layout before it has optimised the caller and
 * another after. All code that reads the list is then thrown away and compiled again, which more than doubles the time
 * that the engine takes to warm up. This result always has the same layout.
 */
export function mapped<T, U>(list: readonly T[], change: (item: T, index: number) => U): U[] {
  const result: U[] = [];
  for (let index = 0; index < list.length; index++) result.push(change(list[index], index));
  return result;
}

/** The same for numbers that inner loops read. They are stored as doubles even if all of them are small integers. */
export function mappedToDoubles<T>(list: readonly T[], change: (item: T, index: number) => number): number[] {
  const result = [0.5];
  result.pop();
  for (let index = 0; index < list.length; index++) result.push(change(list[index], index));
  return result;
}
