import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { describe, expect, test, vi } from "vitest";
import { COMMAND, CUBIC, firstLine, folderWith, hypertopo, jsonLines, shell, slowJob, start } from "./run.js";

const linux = test.runIf(process.platform === "linux");

/** Distinct named jobs, of which every 50th is refused. */
function manyJobs(count) {
  const job = (i) => ({
    name: `job ${i}`,
    curve: i % 50 === 0 ? "s^2 = t +" : `s^2 = t^5 - ${i}*t^3 + ${i % 7}*t + 1`,
  });
  return Array.from({ length: count }, (_, i) => `${JSON.stringify(job(i + 1))}\n`).join("");
}

describe("a batch", () => {
  test("answers each line as the single command does", () => {
    const jobs = [CUBIC, readFileSync("examples/space-6.json", "utf8").replaceAll("\n", "")];
    const run = hypertopo(["batch", "-", "--exact"], { input: jobs.join("\n") });
    expect([run.status, run.stderr]).toEqual([0, ""]);
    const alone = jobs.map((job) => JSON.parse(hypertopo([job, "--exact", "--format", "json"]).stdout));
    expect(jsonLines(run.stdout)).toEqual(alone.map((result) => ({ ...result, digest: expect.any(String) })));
  });

  test("keeps the input's order and bytes, however many threads there are", () => {
    const input = manyJobs(300);
    const [one, four] = ["1", "4"].map((jobs) => hypertopo(["batch", "-", "--jobs", jobs], { input }).stdout);
    const labels = Array.from({ length: 300 }, (_, i) => ((i + 1) % 50 === 0 ? i + 1 : `job ${i + 1}`));
    expect(jsonLines(four).map((row) => row.line ?? row.name)).toEqual(labels);
    expect(four).toBe(one);
  });

  test("goes on after a refusal and a timeout, and numbers their lines", () => {
    const input = ["# curves", CUBIC, "", "y = tanh(x)", slowJob(), "x^2 + y^2 = 1"].join("\r\n");
    const run = hypertopo(["batch", "-", "--timeout", "2", "--jobs", "1"], { input });
    expect(jsonLines(run.stdout)).toMatchObject([
      { summary: { components: 2 } },
      { line: 4, error: expect.stringContaining("tanh") },
      { line: 5, name: "slow", code: "timeout" },
      { summary: { loops: 1 } },
    ]);
    expect(run.status).toBe(2);
    expect(firstLine(run.stderr)).toMatch(/^hypertopo: line 4: .*tanh/);
    expect(run.stderr).toContain("2 of 4 jobs failed");
  });

  test("answers a line before the next one is sent", async () => {
    const child = start(["batch", "-"]);
    const answers = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
    for (const [curve, components] of [
      [CUBIC, 2],
      ["y = x", 1],
    ]) {
      child.stdin.write(`${curve}\n`);
      expect(JSON.parse((await answers.next()).value).summary.components).toBe(components);
    }
    child.stdin.end();
    expect(await once(child, "exit")).toEqual([0, null]);
  });

  test("of no jobs is empty", () => {
    expect(hypertopo(["batch", "-"], { input: "" })).toMatchObject({ status: 0, stdout: "", stderr: "" });
  });

  test("spares its input, and spares old results if there is no input", () => {
    const { run, read } = folderWith({ "jobs.txt": CUBIC, "out.jsonl": "old" });
    expect(run(["batch", "jobs.txt", "-o", "./jobs.txt"]).stderr).toContain("it is the input");
    expect(run(["batch", "job.txt", "-o", "out.jsonl"]).stderr).toContain("Did you mean jobs.txt?");
    expect([read("jobs.txt"), read("out.jsonl")]).toEqual([CUBIC, "old"]);
  });

  linux("ends quietly when its reader goes, although the input never ends", () => {
    const run = shell(`hypertopo batch - < <(yes "${CUBIC}" 2>/dev/null) | head -n 1`, { timeout: 60_000 });
    expect([run.status, run.stderr, jsonLines(run.stdout).length]).toEqual([0, "", 1]);
  });

  linux("shows a progress bar on a terminal, and erases it", () => {
    const { cwd } = folderWith({ "jobs.txt": `${CUBIC}\n` });
    const { stdout } = shell(`TERM=xterm script -qec '"$NODE" "$COMMAND" batch jobs.txt -o out.jsonl' /dev/null`, {
      cwd,
    });
    expect(stdout).toMatch(/░+ 0% {2}0 done/);
    expect(stdout.endsWith("\r\x1b[K")).toBe(true);
  });
});

describe("--resume", () => {
  const BATCH = ["batch", "jobs.jsonl", "-o", "out.jsonl"];
  const RESUME = [...BATCH, "--resume"];

  function prepare(count) {
    const folder = folderWith({ "jobs.jsonl": manyJobs(count) });
    return { ...folder, whole: folder.run(["batch", "jobs.jsonl"]) };
  }

  test("loses and doubles nothing over three kills", async () => {
    const { cwd, path, read, run, whole } = prepare(600);
    const jobs = read("jobs.jsonl");
    for (const share of [0.1, 0.3, 0.6]) {
      // Standard input stays open, so the run cannot end before it is killed.
      const child = start(["batch", "-", "-o", "out.jsonl", "--resume"], { cwd });
      child.stdin.on("error", () => {});
      child.stdin.write(jobs.slice(0, Math.round((share + 0.3) * jobs.length)));
      const isFarEnough = () =>
        existsSync(path("out.jsonl")) && statSync(path("out.jsonl")).size > share * whole.stdout.length;
      await vi.waitUntil(isFarEnough, { timeout: 100_000, interval: 2 });
      child.kill("SIGKILL");
      expect(await once(child, "exit")).toEqual([null, "SIGKILL"]);
      expect(read("out.jsonl").length).toBeLessThan(whole.stdout.length);
    }
    expect(run(RESUME)).toMatchObject({ status: 2, stderr: whole.stderr });
    expect(read("out.jsonl")).toBe(whole.stdout);
  });

  test("mends a file that was cut anywhere", () => {
    const { path, read, run, whole } = prepare(5);
    const firstEnd = whole.stdout.indexOf("\n");
    const cuts = [0, 3, firstEnd, firstEnd + 1, firstEnd + 40, Infinity].map((end) => whole.stdout.slice(0, end));
    for (const cut of [...cuts, `${cuts[3]}\0\0\0\0`]) {
      writeFileSync(path("out.jsonl"), cut);
      expect(run(RESUME).status).toBe(0);
      expect(read("out.jsonl")).toBe(whole.stdout);
    }
  });

  test("keeps a stored line without working it out again, whichever release wrote it", () => {
    const stored = '{"format":1,"kept":true,"digest":"a3ee5abe6b3f8f23"}\n';
    const { read, run } = folderWith({ "jobs.jsonl": `${CUBIC}\ny = x\n`, "out.jsonl": stored });
    expect(run(RESUME).status).toBe(0);
    expect(jsonLines(read("out.jsonl"))).toMatchObject([{ kept: true }, { summary: { components: 1 } }]);
  });

  test("refuses the results of other jobs, of other flags or of another program, and leaves them be", () => {
    const { path, read, run, whole } = prepare(3);
    const jobs = read("jobs.jsonl");
    const cases = [
      [jobs.replace("job 2", "job two"), whole.stdout, [], "its line 2 answers another job"],
      [jobs, whole.stdout, ["--exact"], "other flags"],
      [firstLine(jobs), whole.stdout, [], "more results"],
      [jobs, "my notes", [], "not written by hypertopo batch"],
      [jobs, jobs, [], "not written by hypertopo batch"],
    ];
    for (const [input, output, flags, cause] of cases) {
      writeFileSync(path("jobs.jsonl"), input);
      writeFileSync(path("out.jsonl"), output);
      expect(run([...RESUME, ...flags])).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
      expect(read("out.jsonl")).toBe(output);
    }
  });

  test("needs a file", () => {
    expect(hypertopo(["batch", "-", "--resume"], { input: "" }).stderr).toContain("--resume needs -o");
  });

  linux("goes on after the disk was full", () => {
    const { cwd, read, run, whole } = prepare(100);
    const full = shell(`ulimit -f 30; hypertopo ${BATCH.join(" ")}`, { cwd });
    expect([full.status, full.stderr]).toEqual([2, "hypertopo: cannot write out.jsonl: the file would be too large\n"]);
    expect(read("out.jsonl").endsWith("\n")).toBe(true);
    run(RESUME);
    expect(read("out.jsonl")).toBe(whole.stdout);
  });
});

test("the manual's recipe for GNU parallel gives the bytes of one run", ({ skip }) => {
  const hasParallel = spawnSync("parallel", ["--version"], { encoding: "utf8" }).stdout?.startsWith("GNU parallel");
  if (!hasParallel && !process.env.CI) {
    process.stderr.write("GNU parallel is not installed, so the test of its recipe is skipped.\n");
    skip();
  }
  const [recipe] = /^parallel (.*\\\n)*.*$/m.exec(readFileSync("docs/command.md", "utf8"));
  // The login ":" is this machine, without ssh.
  const { cwd, path, read, run } = folderWith({ "jobs.jsonl": `# genus 2\n${manyJobs(250)}`, hosts: ":\n" });
  writeFileSync(path("hypertopo"), `#!/bin/sh\nexec "${process.execPath}" "${COMMAND}" "$@"\n`, { mode: 0o755 });
  shell(`export HOME="$PWD" PATH="$PWD:$PATH"; ${recipe.replaceAll("10000", "60")}`, { cwd });
  expect(jsonLines(read("results.jsonl"))).toHaveLength(250);
  expect(read("results.jsonl")).toBe(run(["batch", "jobs.jsonl", "--timeout", "60"]).stdout);
});
