import { Readable } from "node:stream";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readJobLines } from "../../src/cli/batch/lines.js";

async function read(blocks, maxLength = 100) {
  const lines = [];
  for await (const group of readJobLines(Readable.from(blocks), { name: "input", firstLine: 1, maxLength })) {
    lines.push(...group.map(({ number, text, fault }) => [number, fault?.code ?? text]));
  }
  return lines;
}

const utf32 = (text) => Buffer.from(Uint32Array.from([...text], (one) => one.codePointAt(0)).buffer);
const inBlocks = (bytes, size) =>
  Array.from({ length: Math.ceil(bytes.length / size) }, (_, i) => bytes.subarray(i * size, (i + 1) * size));

const ENCODERS = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\ufeff${text}`),
  (text) => Buffer.from(text, "utf16le"),
  (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  utf32,
  (text) => utf32(`\ufeff${text}`),
  (text) => utf32(`\ufeff${text}`).swap32(),
  (text) => utf32(text).swap32(),
];

test("the jobs and their numbers depend on neither encoding, line ends nor where the blocks break", async () => {
  const lines = ["# curves", "y² = x³ − x", "", "  ", "𝑦 = x", "x"];
  const property = fc.asyncProperty(
    fc.constantFrom(...ENCODERS),
    fc.constantFrom("\n", "\r\n", "\r"),
    fc.boolean(),
    fc.integer({ min: 1, max: 12 }),
    async (encode, lineEnd, endsLastLine, size) => {
      const bytes = encode(lines.join(lineEnd) + (endsLastLine ? lineEnd : ""));
      const blocks = inBlocks(bytes, size);
      expect(await read(blocks)).toEqual([2, 5, 6].map((number) => [number, lines[number - 1]]));
    },
  );
  await fc.assert(property, { seed: 6, numRuns: 300 });
});

test("empty input has no jobs, and one byte is a job", async () => {
  expect(await read([])).toEqual([]);
  expect(await read([Buffer.from("x")])).toEqual([[1, "x"]]);
});

test("a line longer than any string is refused alone", async () => {
  const megabyte = Buffer.alloc(1 << 20, "x");
  const blocks = [Buffer.from("y = x\n"), ...Array(600).fill(megabyte), Buffer.from("\ny = 1\n")];
  expect(await read(blocks)).toEqual([
    [1, "y = x"],
    [2, "limit"],
    [3, "y = 1"],
  ]);
});

test("comments and fences are no jobs", async () => {
  const lines = [
    "```json",
    "// a",
    "% b",
    "/* c",
    "y = 0 */",
    "(* d *)",
    "y = x",
    "(* e *) y = 1",
    "%1 = y - x",
    "```",
  ];
  expect(await read([Buffer.from(lines.join("\n"))])).toEqual([7, 8, 9].map((number) => [number, lines[number - 1]]));
});

const JOBS = [
  { name: 'a "]}" # é', map: ["t", "t^2"] },
  { kind: "intersection", surfaces: ["x^2 + y^2 - 1", "z"] },
];

test.each([
  ["an indented list", JSON.stringify(JOBS, null, 2), [2, 9]],
  ["a list on one line", JSON.stringify(JOBS), [1, 1]],
  ["a list with a job a line", `[\n${JOBS.map((job) => JSON.stringify(job)).join(", // next\n")}\n]`, [2, 3]],
  ["indented jobs in a row", JOBS.map((job) => JSON.stringify(job, null, "\t")).join("\n"), [1, 8]],
])("%s gives its jobs", async (_, text, numbers) => {
  for (const size of [1, 7, 1000]) {
    const lines = await read(inBlocks(Buffer.from(`\ufeff${text}`), size));
    expect(lines.map(([number, job]) => [number, JSON.parse(job)])).toEqual(JOBS.map((job, i) => [numbers[i], job]));
  }
});

test("a list on one line may be longer than a job", async () => {
  const lines = await read(inBlocks(Buffer.from(JSON.stringify(Array(500).fill(JOBS[0]))), 512));
  expect(lines).toEqual(Array(500).fill([1, JSON.stringify(JOBS[0])]));
});

test.each([
  ['{"map": ["t",\ny = x', ['{"map": ["t",\n', "y = x"]],
  ['[\n"y = x",\n"x^2",\n5\n]', ["y = x", "syntax", "syntax"]],
  ['[{"curve": "s"},\n', ['{"curve": "s"}', "syntax"]],
  ["[t^2, t^3]\n[[0, 1], [1]]", ["[t^2, t^3]", "[[0, 1], [1]]"]],
])("%j loses nothing and invents nothing", async (text, jobs) => {
  expect((await read([Buffer.from(text)])).map(([, job]) => job)).toEqual(jobs);
});
