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

const ENCODERS = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\ufeff${text}`),
  (text) => Buffer.from(text, "utf16le"),
  (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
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
      const blocks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, i) =>
        bytes.subarray(i * size, (i + 1) * size),
      );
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
