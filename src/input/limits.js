export const DEFAULT_LIMITS = Object.freeze({
  length: 1_000_000,
  nesting: 256,
  degree: 256,
  digits: 10_000,
  work: 2_000_000,
});
