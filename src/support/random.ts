/**
 * Park and Miller's minimal standard generator, for choices that must be the same on every run. The seed is a whole
 * number from 1 to 2³¹ − 2. The function that it gives draws a whole number from 0 to just below `bound`.
 */
export function seededRandom(seed: number): (bound: number) => number {
  let state = seed;
  return (bound) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % bound;
  };
}
