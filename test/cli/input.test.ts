import { mkdirSync, readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { CUBIC, firstLine, folderWith, hypertopo, jsonLines, MANIFEST, slowJob, WORKED_EXAMPLE } from "./run.js";

const countsOf = (run) => JSON.parse(run.stdout).summary;

function expectRefusal(run, cause) {
  expect(firstLine(run.stderr)).toMatch(cause);
  expect(run.stderr).not.toMatch(/^\s+at /m);
  expect([run.status, run.stdout]).toEqual([2, ""]);
}

describe("where a job comes from", () => {
  test("a file, standard input and an argument give the same bytes", () => {
    const text = readFileSync(WORKED_EXAMPLE, "utf8");
    const fromFile = hypertopo([WORKED_EXAMPLE, "--format", "json"]);
    expect(countsOf(fromFile)).toMatchObject({ components: 1, crossings: 2, regions: 4 });
    expect([fromFile.status, fromFile.stderr]).toEqual([0, ""]);
    expect(hypertopo(["-", "--format", "json"], { input: text }).stdout).toBe(fromFile.stdout);
    expect(hypertopo(["--format=json", text]).stdout).toBe(fromFile.stdout);
  });

  test("a file saved as UTF-16 is read", () => {
    const { run } = folderWith({ "curve.txt": Buffer.from(`\ufeff${CUBIC}\r\n`, "utf16le") });
    expect(countsOf(run(["curve.txt", "-f", "json"]))).toMatchObject({ components: 2, ends: 2 });
  });

  test.each([
    [["-x^2 - y^2 + 1 = 0", "--format", "json"], { loops: 1 }],
    [["--format", "json", "-xy+1"], { ends: 4 }],
    [["--view", "-3,3,-3,3", "-f", "json", "-(x^2) + y"], { ends: 2 }],
    [["-f", "json", "-x-y"], { ends: 2 }],
    [["-fjson", "--", "-x"], { ends: 2 }],
    [["-f=json", "-o=-", "-y=x"], { ends: 2 }],
    [["-f", "json", "xy-1"], { ends: 4 }],
    [["-f", "json", "y = x/2"], { ends: 2 }],
  ])("%j holds a curve", (args, counts) => {
    expect(countsOf(hypertopo(args))).toMatchObject(counts);
  });

  test.each(["curve.jsno", "cruve.json", "curve", "./curve", "Curve.JSON"])("%s is a mistyped file name", (name) => {
    const run = folderWith({ "curve.json": CUBIC }).run([name]);
    if (run.status === 0) return expect(name).toBe("Curve.JSON"); // on a file system that ignores case
    expectRefusal(run, `cannot read ${name}: no such file`);
    expect(run.stderr).toContain("Did you mean curve.json?");
  });

  test("a directory is named as one", () => {
    const { run, path } = folderWith();
    mkdirSync(path("xy"));
    expectRefusal(run(["xy"]), "cannot read xy: it is a directory");
  });

  test("a file of many jobs is sent to batch", () => {
    const run = hypertopo(["-"], { input: '{"curve":"s^2-t"}\n{"curve":"s^2-t^3"}\n' });
    expectRefusal(run, "more than one job");
    expect(run.stderr).toContain("hypertopo batch");
  });

  test("the examples are the paper's 18 curves", () => {
    const jobs = jsonLines(readFileSync("test/fixtures/paper.jsonl", "utf8")).map(({ job }) => job);
    const files = readdirSync("examples").filter((file) => file.endsWith(".json"));
    expect(files.map((file) => JSON.parse(readFileSync(`examples/${file}`, "utf8")))).toEqual(jobs.slice(0, 18));
  });
});

describe("mistakes", () => {
  test.each([
    [[], "no input"],
    [["y^2", "=", "x"], "expected one input but got 3"],
    [[CUBIC, "--exat"], "unknown flag --exat"],
    [[CUBIC, "--format", "png"], "svg"],
    [[CUBIC, "--timeout", "0"], "positive"],
    [[CUBIC, "--timeout", "soon"], "positive"],
    [[CUBIC, "--tolerance", "-1"], "positive"],
    [[CUBIC, "--tolerance", "0.0e5"], "positive"],
    [[CUBIC, "--view", "1,2,3"], "XMIN,XMAX,YMIN,YMAX"],
    [[CUBIC, "--view", "-2,-2,2,2"], "x would run from -2 to -2"],
    [[CUBIC, "--max-degree", "2.5"], "whole number"],
    [[CUBIC, "--schematic"], "does not apply to the format summary"],
    [[CUBIC, "--resume"], 'a flag of "hypertopo batch"'],
    [["--schematic", "batch", "-"], 'not of "hypertopo batch"'],
    [["implicit", CUBIC, "-o", "out.svg"], "cannot be written as svg"],
    [[CUBIC, "--exact=no"], "takes no value"],
    [[CUBIC, "-o"], "needs a value"],
    [[CUBIC, "-o", "--exact"], "needs a value"],
    [["s^2 = t^3 - t, x = t, y = tanh(s)"], "tanh"],
    [[""], /empty|no /],
  ])("%j is refused", (args, cause) => {
    expectRefusal(hypertopo(args, { input: "" }), cause);
  });

  test("a caret points at a syntax error", () => {
    const run = hypertopo(["-"], { input: "x = t\ny = t^2 + * 3\n" });
    expectRefusal(run, "line 2");
    const [, source, caret] = run.stderr.split("\n");
    expect(source[caret.indexOf("^")]).toBe("*");
  });

  test.each([[["\x1b[2Jgone.json"]], [["y = x \x1b]0;title\x07"]], [["--\x1b[2J"]], [[CUBIC, "--view", "\x9b2J"]]])(
    "the message about %j holds no control character",
    (args) => {
      const run = hypertopo(args);
      expect(run.status).toBe(2);
      expect(run.stderr.replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
    },
  );
});

describe("limits", () => {
  test("a refusal names the flag that lifts it", () => {
    const curve = "x = t, y = t^300";
    const refused = hypertopo([curve]);
    expectRefusal(refused, "degree");
    expect(refused.stderr).toContain("--max-degree");
    expect(countsOf(hypertopo([curve, "--max-degree", "300", "-f", "json"]))).toMatchObject({ components: 1, ends: 2 });
  });

  test.skipIf(process.platform === "win32")("endless input is refused", () => {
    expectRefusal(hypertopo(["/dev/zero"]), "length");
  });

  test.each([[["-"]], [["-", "--format", "svg"]], [["implicit", "-"]]])(
    "--timeout ends %j with exit code 3",
    (args) => {
      const run = hypertopo([...args, "--timeout", "0.2"], { input: slowJob(), timeout: 60_000 });
      expect([run.status, run.stdout, run.stderr]).toEqual([3, "", "hypertopo: out of time after 0.2 s\n"]);
    },
  );

  test("a generous --timeout changes nothing", () => {
    expect(hypertopo([CUBIC, "--timeout", "1e9"]).stdout).toBe(hypertopo([CUBIC]).stdout);
  });
});

describe("help", () => {
  test("--version is the package's", () => {
    expect(hypertopo(["--version"]).stdout).toBe(`${MANIFEST.version}\n`);
  });

  test("every flag in the help is in the manual", () => {
    const help = [[], ["implicit"], ["batch"]].map((command) => hypertopo([...command, "--help"]).stdout).join("");
    const manual = readFileSync("docs/command.md", "utf8");
    const flags = new Set(help.match(/--[a-z-]+/g));
    expect(flags).toContain("--resume");
    expect([...flags].filter((flag) => !manual.includes(flag))).toEqual([]);
  });
});
