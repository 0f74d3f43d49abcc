import type { JobLine } from "./lines.js";
import type { Pool } from "./pool.js";
import type { Outcomes } from "./record.js";

/** Results that may wait behind a slow job, for each thread, before reading pauses. This bounds the memory. */
const MAX_WAITING_CHARACTERS = 1 << 22;

/**
 * Streams jobs through the pool, and emits their outcomes in input order as soon as their turn comes.
 * On a failure it calls `interrupt`, which has to end any wait for input or for the pool.
 */
export async function dispatch(
  groups: AsyncIterable<JobLine[]>,
  pool: Pool,
  emit: (jobs: JobLine[], outcomes: Outcomes) => void,
  interrupt: () => void,
): Promise<void> {
  let running = 0;
  let onAnswer = (): void => {};
  let waitingCharacters = 0;
  let allEmitted = Promise.resolve();

  function release(): void {
    running--;
    onAnswer();
  }

  function submit(jobs: JobLine[]): void {
    const answered = pool.answer(jobs).then((outcomes) => {
      waitingCharacters += outcomes.text.length;
      return outcomes;
    });
    running++;
    // The handler below sees a failure in its turn, after all that comes before it has been emitted.
    answered.then(release, release);
    allEmitted = allEmitted.then(async () => {
      const outcomes = await answered;
      waitingCharacters -= outcomes.text.length;
      emit(jobs, outcomes);
    });
    allEmitted.catch(interrupt);
  }

  try {
    for await (const group of groups) {
      while (group.length > 0) {
        submit(group.splice(0, pool.jobsPerTask));
        // One task waits for each thread, so that none idles between two.
        if (running >= 2 * pool.size) await new Promise<void>((resolve) => (onAnswer = resolve));
        if (waitingCharacters > MAX_WAITING_CHARACTERS * pool.size) await allEmitted;
      }
    }
  } finally {
    // If the loop was interrupted, this throws the real cause instead.
    await allEmitted;
  }
}
