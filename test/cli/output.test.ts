import { chmodSync, lstatSync, readdirSync, statSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { CUBIC, firstLine, folderWith, hypertopo, shell, slowJob, WORKED_EXAMPLE } from "./run.js";

const linux = test.runIf(process.platform === "linux");
const resultOf = (args) => JSON.parse(hypertopo([...args, "--format", "json"]).stdout);

const LONG_TREFOIL = "x = t^3 - 3t, y = t^4 - 4t^2, z = t^5 - 10t";

describe("formats", () => {
  test.each([
    ["summary", "out.txt", /^Curve\n/],
    ["json", "out.JSON", /^\{"format":1,/],
    ["svg", "out.svg", /<svg /],
    ["tikz", "out.tex", /\\begin\{tikzpicture\}/],
    ["obj", "out.obj", /^l \d+ \d+/m],
    ["html", "out.html", /^<!doctype html/i],
    ["pd", "out.pd", /^PD\[X\[/],
  ])("%s comes from --format and from -o %s", (format, name, pattern) => {
    const { run, read } = folderWith();
    const { stdout } = run([LONG_TREFOIL, "--format", format]);
    expect(stdout).toMatch(pattern);
    expect(run([LONG_TREFOIL, "-o", name])).toMatchObject({ status: 0, stdout: "", stderr: "" });
    expect(read(name)).toBe(stdout);
  });

  test("an unknown extension needs --format", () => {
    const { run, read } = folderWith();
    expect(firstLine(run([CUBIC, "-o", "out.png"]).stderr)).toContain("no format has the extension .png");
    run([CUBIC, "-o", "out.dat", "--format", "json"]);
    expect(JSON.parse(read("out.dat")).summary.components).toBe(2);
  });

  test("implicit writes the equation, and in JSON its terms", () => {
    const { stdout } = hypertopo(["implicit", "x = t^2, y = t^3"]);
    expect(stdout).toMatch(/^(x\^3 - y\^2|-x\^3 \+ y\^2|y\^2 - x\^3) = 0\n$/);
    const { degree, terms } = resultOf(["implicit", WORKED_EXAMPLE]);
    expect([degree, terms.length]).toEqual([12, 81]);
  });
});

describe("flags reach the library", () => {
  test("--exact", () => {
    expect(resultOf([CUBIC]).vertices[0].point[0]).toBeTypeOf("number");
    expect(resultOf([CUBIC, "--exact"]).vertices[0].point[0]).toBeTypeOf("string");
  });

  test.each([
    ["y^2 = x^3 - x^2", [], 1],
    ["y^2 = x^3 - x^2", ["--no-isolated"], 0],
    ["x = t^2 + 1, y = t^3 + t", [], 0],
    ["x = t^2 + 1, y = t^3 + t", ["--isolated"], 1],
  ])("%s with %j has %i isolated points", (curve, flags, count) => {
    expect(resultOf([curve, ...flags]).summary.isolated).toBe(count);
  });

  test("--tolerance", () => {
    const { vertices, edges } = resultOf(["x^2 + y^2 = 1", "--tolerance", "1e-4"]);
    const sagittas = edges.flatMap(({ from, via, to }) => {
      const path = [vertices[from].point, ...via, vertices[to].point];
      return path.slice(1).map(([x, y], i) => 1 - Math.hypot(x + path[i][0], y + path[i][1]) / 2);
    });
    expect(Math.max(...sagittas.map(Math.abs))).toBeLessThanOrEqual(1e-4);
  });

  test("--clip takes fractions", () => {
    const { vertices } = resultOf(["x + y = 0", "--clip", "-1/3,2/3,-1,1", "--digits", "25"]);
    expect(vertices.map(({ point }) => point[0]).sort()).toEqual([`-0.${"3".repeat(25)}`, `0.${"6".repeat(24)}7`]);
  });

  test("--view", () => {
    const { min, max } = resultOf([CUBIC, "--view", "-500,1,-1,9000"]).bounds;
    expect([min[0] <= -500, max[1] >= 9000]).toEqual([true, true]);
  });

  test.each(["--schematic", "--with-weierstrass"])("%s", (flag) => {
    const { stdout } = hypertopo([WORKED_EXAMPLE, "-f", "svg", flag]);
    expect(stdout).toContain("</svg>");
    expect(stdout).not.toBe(hypertopo([WORKED_EXAMPLE, "-f", "svg"]).stdout);
  });

  test("--regions, also where doubles are too coarse", () => {
    expect(resultOf([CUBIC, "--regions"]).regions.map(({ bounded }) => bounded)).toEqual([false, false, true]);
    const tiny = resultOf(["(x - 1)^2 + (y - 1)^2 = 1e-60", "--regions"]);
    expect([tiny.faithful, tiny.regions.map(({ holes }) => holes.length)]).toEqual([false, [1, 0]]);
    expect(hypertopo([LONG_TREFOIL, "--regions"]).status).toBe(2);
  });

  test("--knots", () => {
    expect(resultOf([LONG_TREFOIL, "--knots"]).knotInvariants.knots).toMatchObject([{ determinant: "3" }]);
    expect(hypertopo([LONG_TREFOIL, "--knots"]).stdout).toMatch(/long +3 +t\^2 - t \+ 1/);
    expect(hypertopo([CUBIC, "--knots"]).status).toBe(2);
  });
});

describe("the summary", () => {
  test("of the worked example has its form, its counts and its crossings", () => {
    const { stdout } = hypertopo([WORKED_EXAMPLE]);
    expect(stdout).toContain("x = (t^4 - t^3 + t^2 + 5*s - t)/(t^6 + 1)");
    expect(stdout).toContain("genus 1, Weierstrass form s^2 = -t^4 + t^3 + 27*t^2 - 25*t - 50");
    expect(stdout).toMatch(/components +1\n.*loops +3\n.*ends +0\n.*crossings +2\n/);
    expect(stdout).toMatch(/crossing +0\.072701 +0\.0690788 +t = -?3\.7\d+, s = .*\n +t = -?3\.7/);
    expect(stdout).toMatch(/crossing +-0\.0203618 +0\.386864 +t = -?2\.3\d+, s = .*\n +t = -?2\.3/);
  });

  test.each([
    ["x = t^2, y = t^3", /cusp +0 +0 +t = 0\n/],
    ["x = t^3, y = t^4", /local singularity +0 +0 +t = 0\n/],
    ["x^2 = 2y^2, x^2 + y^2 + z^2 = 3", /crossing +0 +0 +1\.73205 /],
    ["(x - 1e-30)*(x - 2e-30)*y = 0", /crossing +2e-30 +0\n/],
    ["x^2 + y^2 + 1 = 0", /The real curve is empty/],
    ["(y - 1e400)*(x - 1e400) = 0", /crossing +1e400 +1e400/],
    ["(x - 1)*(x - 1.0000001)*y = 0", /crossing +1\.0000001 +0/],
  ])("of %s", (curve, pattern) => {
    expect(hypertopo([curve, "--exact"]).stdout).toMatch(pattern);
  });

  test("gives the complex parameters of an isolated point", () => {
    expect(hypertopo(["x = t^2 + 1, y = t^3 + t", "--isolated"]).stdout).toMatch(/isolated +0 +0 +t = -?1i/);
  });

  test("says how many singular points it leaves out", () => {
    const lines = [1, 2, 3, 4, 5, 6, 7].map((k) => `(x - ${k})*(y - ${k})`).join("*");
    expect(hypertopo([lines]).stdout).toContain("and 9 more");
  });

  test("shows a name as text, and JSON keeps it whole", () => {
    const name = "a\x1b[31m\n\x9b\u202e\x7fz";
    const job = JSON.stringify({ name, curve: "s - t" });
    expect(firstLine(hypertopo([job]).stdout)).toBe('Curve "a\ufffd[31m \ufffd\ufffd\ufffdz"');
    const { stdout } = hypertopo([job, "-f", "json"]);
    expect(stdout).toMatch(/^[ -~]+\n$/);
    expect(JSON.parse(stdout).name).toBe(name);
  });
});

describe("-o", () => {
  test("keeps the old file when the job is refused or runs out of time", () => {
    const { run, read, cwd } = folderWith({ "out.json": "good" });
    expect(run(["y = x +", "-o", "out.json"]).status).toBe(2);
    expect(run(["-", "-o", "out.json", "--timeout", "0.1"], { input: slowJob() }).status).toBe(3);
    expect([read("out.json"), readdirSync(cwd)]).toEqual(["good", ["out.json"]]);
  });

  linux("keeps the old file when the disk fills", () => {
    const { read, cwd } = folderWith({ "out.svg": "good" });
    const run = shell(`ulimit -f 1; hypertopo "${CUBIC}" -o out.svg`, { cwd });
    expect([run.status, run.stderr]).toEqual([2, "hypertopo: cannot write out.svg: the file would be too large\n"]);
    expect([read("out.svg"), readdirSync(cwd)]).toEqual(["good", ["out.svg"]]);
  });

  linux("writes through a link and keeps the file's permissions", () => {
    const { run, read, path } = folderWith({ "real.json": "old" });
    chmodSync(path("real.json"), 0o600);
    symlinkSync("real.json", path("link.json"));
    run([CUBIC, "-o", "link.json"]);
    expect(JSON.parse(read("real.json")).format).toBe(1);
    expect([lstatSync(path("link.json")).isSymbolicLink(), statSync(path("real.json")).mode & 0o777]).toEqual([
      true,
      0o600,
    ]);
  });

  linux("writes into a named pipe without replacing it", () => {
    const { cwd, path } = folderWith();
    expect(
      shell(`mkfifo pipe; cat pipe & hypertopo "${CUBIC}" -o pipe; wait`, { cwd, timeout: 60_000 }).stdout,
    ).toMatch(/^Curve/);
    expect(statSync(path("pipe")).isFIFO()).toBe(true);
  });

  test.each([
    ["job.json", "it is the input"],
    ["missing/out.json", "no such file or directory"],
    [".", "it is a directory"],
  ])("refuses %s before the work is done", (name, cause) => {
    const { run, read } = folderWith({ "job.json": slowJob() });
    expect(run(["job.json", "-o", name], { timeout: 60_000 })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`cannot write ${name}: ${cause}`),
    });
    expect(read("job.json")).toBe(slowJob());
  });
});

describe("standard output", () => {
  // The long name makes the result larger than a pipe holds.
  const large = `printf '{"name": "%0300000d", "curve": "s^2 + t^2 - 1"}' 0 | hypertopo - --format json`;

  linux("may be closed early", () => {
    expect(shell(`${large} | head -c 5`)).toMatchObject({ status: 0, stdout: '{"for', stderr: "" });
  });

  linux("is complete for a slow reader", () => {
    expect(JSON.parse(shell(`${large} | (sleep 1; cat)`).stdout).summary.loops).toBe(1);
  });

  linux("reports a disk that is full, or that fills halfway", () => {
    expect(shell(`${large} > /dev/full`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("no space left"),
    });
    expect(shell(`ulimit -f 1; ${large} > out.json`, { cwd: folderWith().cwd }).status).toBe(2);
  });
});
