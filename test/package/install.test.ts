import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { publint } from "publint";
import { afterAll, beforeAll, describe, expect, test } from "vitest";

const scratch = mkdtempSync(join(tmpdir(), "hypertopo-package-"));
const clone = join(scratch, "fresh clone");
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** A user's environment, without what `npm run` and git hooks say about this checkout. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_package|npm_config_local_prefix|INIT_CWD|GIT_)/i.test(name)),
);

function run(cwd, program, ...args) {
  return execFileSync(program, args, { cwd, env, encoding: "utf8", stdio: ["ignore", "pipe", "pipe"] });
}

/** A repository of the work tree as it is now, so that changes are tested before they are committed. */
beforeAll(() => {
  const files = run(".", "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const file of files.filter(existsSync)) cpSync(file, join(clone, file));
  run(clone, "git", "init");
  run(clone, "git", "add", ".");
  const identity = ["-c", "user.name=test", "-c", "user.email=test@localhost", "-c", "commit.gpgsign=false"];
  run(clone, "git", ...identity, "commit", "--message", "Snapshot");
});

let packed = null;
function pack() {
  packed ??= JSON.parse(run(clone, "npm", "pack", "--json", "--silent", "--pack-destination", scratch))[0];
  return { path: join(scratch, packed.filename), files: packed.files.map(({ path }) => path) };
}

test("npm start installs, builds and analyses the worked example, and changes no tracked file", () => {
  expect(run(clone, "npm", "start", "--silent")).toMatch(/^Curve "plane-4".*crossings +2\n/s);
  expect(JSON.parse(run(clone, "npm", "start", "--silent", "--", "y = x^2", "-f", "json")).summary.ends).toBe(2);
  expect(run(clone, "git", "status", "--porcelain")).toBe("");
});

test("the lock file names no registry", () => {
  expect(readFileSync("package-lock.json", "utf8")).not.toContain('"resolved"');
});

test("the tarball holds only what users need", () => {
  const needed = /^(package\.json|README\.md|LICENSE|dist\/[\w-]+\.(c?js|bytecode)|dist\/types\/(?!cli\/).*\.d\.ts)$/;
  expect(pack().files.filter((file) => !needed.test(file))).toEqual([]);
  expect(pack().files).toEqual(expect.arrayContaining(["README.md", "LICENSE", "dist/index.js"]));
});

test("publint finds nothing", async () => {
  const tarball = new Uint8Array(readFileSync(pack().path)).buffer;
  expect((await publint({ pack: { tarball }, strict: true, level: "warning" })).messages).toEqual([]);
});

const CONSUMER = `
  import { HypertopoError, implicitEquation, type Job, parseJob, type Result, topology } from "hypertopo";
  import { type Outline, outline, union } from "hypertopo/path";
  import { render } from "hypertopo/render";
  import type { BisectorJob, ContourJob, CurveJob, ImplicitJob, IntersectionJob, OffsetJob } from "hypertopo";
  import type { Limits, Options, PathJob, PolarJob, Primitive, SectionJob } from "hypertopo";
  import type * as Geometry from "hypertopo/geometry";
  import type * as Render from "hypertopo/render";

  type Asked = [Geometry.Job, Geometry.Options, Geometry.PictureOptions, Geometry.Result, Render.Job, Render.RenderOptions];

  const job: Job = { curve: "s^2 - t^3 + t", map: ["t^2", "s"] };
  const result: Result = topology(job);
  const exact: string = topology(job, { exact: true }).vertices[0].point[0];
  const degree: number = implicitEquation(parseJob("x = t^2, y = t^3")).degree;

  // @ts-expect-error If the types had decayed to any, this would pass.
  const wrong: string = result.summary.crossings;

  const misspelt = { exact: false, tolerence: 0.1 };
  // @ts-expect-error An unknown option is rejected, also outside a literal.
  topology(job, misspelt);

  let isOurs = false;
  try {
    render({ curve: "s^2 +" }, "svg");
  } catch (error) {
    isOurs = error instanceof HypertopoError;
  }
  const hasSvg = render(job, "svg").includes("<svg");
  const { area }: Outline = outline({ d: union("M0 0h2v2h-2z", "M1 1h2v2h-2z", { tolerance: 0.1 }) });
  console.log(JSON.stringify({ crossings: result.summary.crossings, exact: typeof exact, degree, isOurs, hasSvg, area }));
`;

describe.each([
  ["a tarball", () => pack().path],
  ["a git URL", () => `git+${pathToFileURL(clone)}`],
])("installed from %s", (source, specifier) => {
  const project = join(scratch, source);
  const hypertopo = (...args) => run(project, join(project, "node_modules/.bin/hypertopo"), ...args);

  beforeAll(() => {
    mkdirSync(project);
    writeFileSync(join(project, "package.json"), JSON.stringify({ private: true, type: "module" }));
    run(project, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", specifier());
  });

  test("the command analyses, draws and runs a batch", () => {
    expect(JSON.parse(hypertopo(resolve("examples/plane-4.json"), "--format", "json")).summary.crossings).toBe(2);
    expect(hypertopo(resolve("examples/space-6.json"), "--format", "html")).toMatch(/^<!doctype html/i);
    writeFileSync(join(project, "in.svg"), '<svg viewBox="0 0 9 9"><rect width="4" height="4"/></svg>');
    expect(hypertopo("in.svg", "--offset", "-1")).toContain('d="M1 1L3 1L3 3L1 3Z"');
    writeFileSync(join(project, "jobs.txt"), "y^2 = x^3 - x\n");
    expect(JSON.parse(hypertopo("batch", "jobs.txt")).summary.components).toBe(2);
  });

  test("a strict TypeScript program compiles against it and runs", () => {
    const compilerOptions = { strict: true, module: "NodeNext", target: "ES2022", types: [], skipLibCheck: false };
    writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions, files: ["main.ts"] }));
    writeFileSync(join(project, "main.ts"), CONSUMER);
    run(project, process.execPath, resolve("node_modules/typescript/bin/tsc"));
    const said = JSON.parse(run(project, process.execPath, "main.js"));
    expect(said).toEqual({ crossings: 1, exact: "string", degree: 3, isOurs: true, hasSvg: true, area: 7 });
  });

  test("the examples in the docs compile strictly against it, and run", () => {
    const pages = [
      "README.md",
      ...readdirSync("docs").flatMap((name) => (name.endsWith(".md") ? [`docs/${name}`] : [])),
    ];
    const blocks = pages.flatMap((page) => [...readFileSync(page, "utf8").matchAll(/^```js\n([\s\S]*?)^```/gm)]);
    const names = blocks.map((_, index) => `example-${index}`);
    for (const [index, [, code]] of blocks.entries()) writeFileSync(join(project, `${names[index]}.ts`), code);
    const node = { types: ["node"], typeRoots: [resolve("node_modules/@types")], skipLibCheck: true };
    const compilerOptions = { strict: true, module: "NodeNext", target: "ES2022", ...node };
    const files = names.map((name) => `${name}.ts`);
    writeFileSync(join(project, "examples.json"), JSON.stringify({ compilerOptions, files }));
    run(project, process.execPath, resolve("node_modules/typescript/bin/tsc"), "--project", "examples.json");
    expect(names.map((name) => run(project, process.execPath, `${name}.js`)).join("")).toContain("15.707963267949");
  });

  test("it brings none of the development tools", () => {
    const brought = ["three", "vite", "esbuild", "typescript"].filter((name) =>
      existsSync(join(project, "node_modules", name)),
    );
    expect(brought).toEqual([]);
  });
});
