import type { JobLine } from "./lines.js";
import type { Pool } from "./pool.js";
import type { Outcome } from "./record.js";

/** Results that may wait behind a slow job, for each thread, before reading pauses. This bounds the memory. */
const MAX_WAITING_CHARACTERS = 1 << 22;

const sizeOf = (outcomes: Outcome[]): number => outcomes.reduce((sum, { text }) => sum + text.length, 0);

/**
 * Streams jobs through the pool, and emits their outcomes in input order as soon as their turn comes.
 * On a failure it calls `interrupt`, which has to end any wait for input or for the pool.
 */
export async function dispatch(
  groups: AsyncIterable<JobLine[]>,
  pool: Pool,
  emit: (jobs: JobLine[], outcomes: Outcome[]) => void,
  interrupt: () => void,
): Promise<void> {
  const running = new Set<Promise<unknown>>();
  let waitingCharacters = 0;
  let allEmitted = Promise.resolve();

  function submit(jobs: JobLine[]): void {
    const answered = pool.answer(jobs).then((outcomes) => {
      running.delete(answered);
      waitingCharacters += sizeOf(outcomes);
      return outcomes;
    });
    running.add(answered);
    // The handler below sees this failure in its turn, after all that comes before it has been emitted.
    answered.catch(() => {});
    allEmitted = allEmitted.then(async () => {
      const outcomes = await answered;
      waitingCharacters -= sizeOf(outcomes);
      emit(jobs, outcomes);
    });
    allEmitted.catch(interrupt);
  }

  try {
    for await (const group of groups) {
      while (group.length > 0) {
        submit(group.splice(0, pool.jobsPerTask));
        // One task waits for each thread, so that none idles between two.
        if (running.size >= 2 * pool.size) await Promise.race(running);
        if (waitingCharacters > MAX_WAITING_CHARACTERS * pool.size) await allEmitted;
      }
    }
  } finally {
    // If the loop was interrupted, this throws the real cause instead.
    await allEmitted;
  }
}
