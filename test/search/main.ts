// The long search. Usage: npm run search -- [--jobs N] [--from CASE]
import { parseArgs } from "node:util";
import { check } from "./check.js";
import { caseNumbered } from "./families.js";

const { values } = parseArgs({
  options: { jobs: { type: "string", default: "200000" }, from: { type: "string", default: "1" } },
});
const total = { cases: 0, jobs: 0, slow: 0, wrong: 0 };
const report = () =>
  console.log(`${total.jobs} jobs in ${total.cases} cases: ${total.wrong} disagreements, ${total.slow} out of time`);

for (let number = Number(values.from); total.jobs < Number(values.jobs); number++) {
  const found = caseNumbered(number);
  try {
    const { jobs, slow } = check(found, number);
    total.jobs += jobs;
    total.slow += slow;
    if (slow > 0) console.log(`case ${number} (${found.family}, ${found.style}) ran out of time`);
  } catch (error) {
    total.jobs++;
    total.wrong++;
    console.log(`case ${number}: ${JSON.stringify(found)}\n${error.stack.slice(0, 900)}`);
  }
  if (++total.cases % 2000 === 0) report();
}
report();
process.exitCode = total.wrong === 0 ? 0 : 1;
