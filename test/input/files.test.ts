import { describe, expect, test } from "vitest";
import { parseJob } from "../../src/index.js";
import { decodeText } from "../../src/input/decode.js";
import { describeJob, readJob } from "../../src/kinds/read-job.js";
import { refusalOf } from "./support.js";

describe("decodeText", () => {
  const text = "y² = ±x – 1\r\n";
  const utf32 = (characters) => Buffer.from(Uint32Array.from(characters, (one) => one.codePointAt(0)).buffer);
  test.each([
    ["UTF-8", Buffer.from(text)],
    ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
    ["UTF-16LE", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["UTF-16BE", Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
    ["UTF-16LE without a mark", Buffer.from(text, "utf16le")],
    ["UTF-16BE without a mark", Buffer.from(text, "utf16le").swap16()],
    ["UTF-32LE", utf32(`\ufeff${text}`)],
    ["UTF-32BE", utf32(`\ufeff${text}`).swap32()],
    ["Windows-1252", Buffer.from(text.replace("–", "\x96"), "latin1")],
    ["a DOS end of file", Buffer.from(`${text}\x1a`)],
  ])("reads %s", (_, bytes) => expect(decodeText(bytes)).toBe(text));

  test.each([
    ["%PDF-1.7", /PDF/],
    ["\x1f\x8b\x08", /gzip/],
    ["\xff\xfey\0=", /UTF-16LE.*cut short/],
    ["y = x\n# \xea\xf0\xe8\xe2\xe0\xff", /^line 2: .*code page/],
    ["y = x\xc2\xb2 # \xe9", /not valid UTF-8/],
    ["\x7fELF\0\0\0\0", /not text/],
  ])("refuses %j", (bytes, message) => {
    expect(refusalOf(() => decodeText(Buffer.from(bytes, "latin1"))).message).toMatch(message);
  });
});

describe("JSON", () => {
  test("numbers keep the digits that a double would lose", () => {
    const job = parseJob('{"kind": "offset", "bezier": [[0.1, 9007199254740993], [1e400, 2]], "distance": 1e-400}');
    const { bezier, distance } = readJob(job).problem;
    expect(bezier.flat().map(String)).toEqual(["1/10", "9007199254740993", `${10n ** 400n}`, "2"]);
    expect(distance.denominator).toBe(10n ** 400n);
  });

  test.each([
    '\ufeff{"name": "B\\u00e9zier", "map": ["t", "t^2"]}\r\n',
    "// saved by hand\n{ name: 'Bézier', /* map */ map: ['t', 't^2',], };",
    "{'name': 'Bézier', 'kind': None, 'map': ('t', 't^2')}",
    "{“name”: “Bézier”, “map”: [“t”, “t^2”]}",
    '```json\n{"name": "Bézier", "map": ["t", "t^2"]}\n```',
    '[{"name": "Bézier", "kind": "Curve", "map": ["t", "t^2"]}]',
  ])("reads %j", (text) => expect(parseJob(text)).toStrictEqual({ name: "Bézier", map: ["t", "t^2"] }));

  test("__proto__ is a field like any other", () => {
    expect(refusalOf(() => parseJob('{"__proto__": {"curve": "s - t"}}')).message).toMatch(/unknown field "__proto__"/);
  });
});

test.each([
  [{ curve: "v² − u³", range: [0, 1], sign: "negative" }, "s^2 - t^3 = 0|x = t|y = s|0 <= t <= 1|s <= 0"],
  [{ map: ["2t", "t+-√t"] }, "x = 2*t|y = t ± sqrt(t)|with both signs of the square root"],
  [{ map: ["t", "t^(1/2)"] }, "x = t|y = sqrt(t)|with the non-negative square root"],
  [{ kind: "implicit", equation: "xy == 1" }, "x*y = 1"],
  [{ kind: "offset", base: ["t", "t^2"], distance: 0.5, side: "left" }, "offset by 0.5 to the left of|x = t|y = t^2"],
  [{ kind: "intersection", surfaces: ["z", "x = y"] }, "intersection of|z = 0|x = y"],
])("describes %j", (job, lines) => expect(describeJob(job).join("|")).toBe(lines));
