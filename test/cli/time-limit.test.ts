import { expect, test } from "vitest";
import { Interrupted, withTimeLimit } from "../../src/cli/time-limit.js";
import { checkDeadline } from "../../src/support/deadline.js";

test("passes on the value or the error of the work", () => {
  expect(withTimeLimit(100, () => 42)).toBe(42);
  expect(() => withTimeLimit(100, () => 1n / 0n)).toThrow(RangeError);
});

test("ends work that checks its deadline", () => {
  const spin = () => {
    for (;;) checkDeadline();
  };
  expect(() => withTimeLimit(0.01, spin)).toThrow("out of time after 0.01 s");
});

// This one comes last, because it leaves the deadline behind as an interruption does.
test("ends a single BigInt operation that would take minutes", () => {
  const huge = (1n << 900_000_000n) - 1n;
  expect(() => withTimeLimit(0.01, () => huge.toString())).toThrow(Interrupted);
});
