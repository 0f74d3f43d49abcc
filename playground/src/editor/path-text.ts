/** One absolute command of path data. */
export interface Command {
  readonly letter: string;
  /** The five numbers before an arc's end point. Empty for other commands. */
  readonly arc: number[];
  /** Its control points, and then its end. */
  readonly points: number[][];
}

/** Reads path data as the library writes it: M, L, Q, C, A and Z, with spaces between numbers. */
export function readCommands(d: string): Command[] {
  return [...d.matchAll(/([MLQCAZ])([^MLQCAZ]*)/g)].map(([, letter, rest]) => {
    const numbers = rest.split(" ").filter(Boolean).map(Number);
    const arc = numbers.splice(0, letter === "A" ? 5 : 0);
    const points = Array.from({ length: numbers.length / 2 }, (_, i) => numbers.slice(2 * i, 2 * i + 2));
    return { letter, arc, points };
  });
}

export function writeCommands(commands: readonly Command[]): string {
  return commands.map(({ letter, arc, points }) => letter + [...arc, ...points.flat()].join(" ")).join("");
}
