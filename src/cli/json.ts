import { UNPRINTABLE } from "../output/summary.js";

/** One line of JSON that a terminal shows as it is. `JSON.stringify` alone lets some control characters through. */
export function jsonLine(value: object): string {
  const escaped = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `${JSON.stringify(value).replace(UNPRINTABLE, escaped)}\n`;
}
