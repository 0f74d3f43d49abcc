/** A shorter text is soon typed again. */
const LEAST_WORK = 5;

/** How many characters at the start and the end two texts share. */
function keptOf(before: string, after: string): number {
  const shortest = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shortest && before[head] === after[head]) head++;
  while (head + tail < shortest && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return head + tail;
}

/** Whether most of the text stayed, as when a coefficient is changed and not another curve pasted. */
export function isSmallEdit(before: string, after: string): boolean {
  return 2 * keptOf(before, after) > Math.max(before.length, after.length);
}

/** Whether one edit took away more than a few characters, as when a job is selected and typed over. */
export function isReplacement(before: string, after: string): boolean {
  const lost = before.length - keptOf(before, after);
  return lost >= LEAST_WORK || (lost > 1 && 2 * lost >= before.length);
}
