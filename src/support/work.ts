/** Running counts of the costly steps. Tests pin their growth on a few jobs, so that a cliff fails without a clock. */
export const work = {
  /** Pairs of arcs that were searched for crossings. */
  pairs: 0,
  /** Pairs of pieces that those searches looked at. */
  steps: 0,
  /** Resultants and subresultant sequences. */
  eliminations: 0,
};
