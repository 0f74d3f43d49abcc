// `npm start`: runs the built command on the given arguments, or else on the paper's worked example.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const { bin } = JSON.parse(readFileSync(inProject("package.json"), "utf8"));

const given = process.argv.slice(2);
const args = given.length > 0 ? given : [inProject("examples/plane-4.json")];
// npm runs scripts in the project's root, but the user's paths start from where they typed the command.
const run = spawnSync(process.execPath, [inProject(bin.hypertopo), ...args], {
  cwd: process.env.INIT_CWD,
  stdio: "inherit",
});
process.exitCode = run.status ?? 1;
