import { expect, it } from "vitest";
import { check } from "./check.js";
import { caseNumbered } from "./families.js";

it.each(Array.from({ length: 54 }, (_, i) => i + 1))("case %i of the long search agrees with itself", (number) => {
  const { jobs, slow } = check(caseNumbered(number), number);
  expect(jobs + slow).toBeGreaterThan(0);
});
