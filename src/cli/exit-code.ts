export const ExitCode = { done: 0, bug: 1, refused: 2, outOfTime: 3 } as const;
