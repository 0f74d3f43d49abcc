import { describe, expect, it } from "vitest";
import { outline, xor } from "../../src/path.js";
import { firstLine, folderWith, hypertopo, jsonLines } from "../cli/run.js";

const SQUARE = "M0 0L4 0L4 4L0 4Z";
const svg = (body, attributes = 'viewBox="0 0 20 20"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${body}</svg>`;
const run = (input, ...args) => hypertopo(["-", ...args], { input });

function pathOf(input, ...args) {
  const { stdout, stderr, status } = run(input, "--format", "path", ...args);
  expect([status, status === 0 || stderr]).toEqual([0, true]);
  return stdout.trim();
}

describe("path data", () => {
  it("is an argument, and several are combined", () => {
    expect(hypertopo([SQUARE, "--offset", "-1"]).stdout).toBe("M1 1L3 1L3 3L1 3Z\n");
    expect(hypertopo([SQUARE, "m2 2h4v4h-4z", "--intersection"]).stdout).toBe("M2 2L4 2L4 4L2 4Z\n");
    expect(hypertopo(["M0 0h4", "--stroke", "2", "--cap", "butt", "--dash", "1,2"]).stdout).toBe(
      "M0 -1L1 -1L1 1L0 1ZM3 -1L4 -1L4 1L3 1Z\n",
    );
  });

  it("gives a topology, an outline or a file", () => {
    expect(JSON.parse(hypertopo([SQUARE, "-f", "json"]).stdout).summary.regions).toBe(2);
    expect(JSON.parse(hypertopo([SQUARE, "-f", "outline"]).stdout).area).toBe(16);
    const folder = folderWith();
    folder.run([SQUARE, "-o", "out.svg"]);
    expect(folder.run(["out.svg", "-f", "path"]).stdout).toBe(`${SQUARE}\n`);
  });

  it("is taken by batches", () => {
    const input = `${JSON.stringify({ kind: "path", d: SQUARE, offset: -1 })}\n${SQUARE}\n{"kind":"path","d":"M0 0L"}\n`;
    const [first, second, third] = jsonLines(hypertopo(["batch", "-"], { input }).stdout);
    expect(first).toMatchObject({ d: "M1 1L3 1L3 3L1 3Z", summary: { components: 1 } });
    expect([second.d, third.code]).toEqual([SQUARE, "syntax"]);
    expect(jsonLines(hypertopo(["batch", "-", "-f", "outline"], { input }).stdout)[0].area).toBe(4);
  });

  it.each([
    [[SQUARE, "--offset", "1mm"], /only an SVG file has units/],
    [[SQUARE, "--cap", "butt"], /--cap needs --stroke/],
    [[SQUARE, "--union", "--xor"], /only one of --union and --xor/],
    [["y^2 = x^3", "--offset", "1"], /the input is a curve/],
    [["M0 0L1 2 3"], /column 11: expected a number/],
    [["missing.svg"], /cannot read missing.svg/],
  ])("%j is refused", (args, message) => {
    const { status, stderr } = hypertopo(args);
    expect([status, firstLine(stderr)]).toEqual([2, expect.stringMatching(message)]);
  });
});

describe("an SVG file", () => {
  it.each([
    ["basic shapes", '<rect width="2" height="4"/><polygon points="2,0 4,0 4,4"/><polyline points="2 0,4 4,2 4"/>'],
    [
      "nested transforms",
      '<g transform="translate(4) rotate(90)"><g transform="scale(2,4)"><rect width="2" height="1"/></g></g>',
    ],
    ["a stroke under a scale", '<line x1="1" x2="1" y2="2" stroke="red" stroke-width="2" transform="scale(2)"/>'],
    [
      "a stroke under a stretch",
      '<path d="M0 2H1" style="fill:none;stroke:#000;stroke-width:4" transform="scale(4 1)"/>',
    ],
    [
      "use",
      '<defs><rect id="a" width="2" height="4"/></defs><use href="#a"/><use xmlns:l="http://www.w3.org/1999/xlink" l:href="#a" x="2"/>',
    ],
    [
      "a symbol",
      '<symbol id="a" viewBox="0 0 1 1"><rect width="3" height="1"/></symbol><use href="#a" width="4" height="4"/>',
    ],
    [
      "classes",
      '<style>.a,.b{fill:none} .b{stroke:red;stroke-width:4px}</style><path class="x b" fill="red" d="M2 0V4"/><rect class="a" width="9" height="9"/>',
    ],
    [
      "inheritance",
      '<g fill="none" stroke="red"><g style="stroke-width:4"><path d="M2 1V3" stroke-linecap="butt"/><path d="M0 2H4"/></g></g>',
    ],
    [
      "hidden things",
      '<rect width="4" height="4"/><g display="none"><text>a</text></g><circle r="9" visibility="hidden"/><circle r="9" opacity="0"/>',
    ],
    ["lengths", '<rect width="20%" height="3pt"/>'],
    [
      "a clip path",
      '<clipPath id="c"><rect width="4" height="4"/></clipPath><g clip-path="url(#c)"><circle r="9"/></g>',
    ],
  ])("with %s is read", (_, body) => {
    expect(xor(pathOf(svg(body)), SQUARE)).toBe("");
  });

  it("has round shapes as arcs", () => {
    const areaOf = (body) => outline({ d: pathOf(svg(body)) }).area;
    expect(areaOf('<circle r="2" transform="matrix(1 0 1 -3 5 5)"/>')).toBeCloseTo(12 * Math.PI, 6);
    expect(areaOf('<ellipse rx="2" ry="1" transform="rotate(30)"/>')).toBeCloseTo(2 * Math.PI, 6);
    expect(areaOf('<rect width="4" height="2" rx="1"/>')).toBeCloseTo(4 + Math.PI, 9);
  });

  it("is read as Illustrator saves it", () => {
    const file = `\ufeff<?xml version="1.0" encoding="utf-8"?>\r\n<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd" [
      <!ENTITY ns_svg "http://www.w3.org/2000/svg"><!ENTITY st0 "fill-rule:evenodd;"> ]>
      <svg xmlns="&ns_svg;" xmlns:i="adobe" x="0px" y="0px" viewBox="0 0 9 9" style="enable-background:new 0 0 9 9;">
      <style type="text/css"><![CDATA[ .st1{fill:#F00;} ]]></style>
      <switch><foreignObject requiredExtensions="adobe"><i:pgfRef/></foreignObject>
      <g><path class="st1" style="&st0;" d="M0,0h8v4H0V0z\r\n\tM4,0h4v4H4V0z"/></g></switch><i:pgf>data</i:pgf></svg>`;
    expect(pathOf(file)).toBe(SQUARE);
  });

  it("keeps its size and position, and takes millimetres", () => {
    const frame = 'width="40mm" height="20mm" viewBox="-10 5 80 40"';
    const folder = folderWith({ "in.svg": svg('<rect x="2" y="8" width="6" height="6" fill="#08f"/>', frame) });
    expect(folder.run(["in.svg", "--offset", "-0.5mm", "-o", "out.svg"]).status).toBe(0);
    expect(folder.read("out.svg")).toBe(`${svg('\n  <path fill="#08f" d="M3 9L7 9L7 13L3 13Z"/>\n', frame)}\n`);
    expect(folder.run(["in.svg", "-o", "in.svg"]).status).toBe(2);
  });

  it("keeps its paints when its strokes are outlined", () => {
    const { stdout } = run(
      svg('<rect x="1" y="1" width="4" height="4" fill="red" stroke="blue" stroke-width="2"/>'),
      "--outline-strokes",
    );
    expect(stdout).toContain(
      '<path fill="red" d="M1 1L5 1L5 5L1 5Z"/>\n  <path fill="blue" d="M0 0L6 0L6 6L0 6ZM2 2L2 4L4 4L4 2Z"/>',
    );
  });

  it("is combined with another of a different scale, or within itself", () => {
    const folder = folderWith({
      "a.svg": svg('<rect width="8" height="4"/>', 'width="20" height="20"'),
      "b.svg": svg('<rect x="2" width="2" height="2"/>', 'width="20" height="20" viewBox="0 0 10 10"'),
    });
    expect(xor(folder.run(["a.svg", "b.svg", "--difference", "-f", "path"]).stdout, SQUARE)).toBe("");
    expect(pathOf(svg('<rect width="9" height="4"/><rect width="4" height="9"/>'), "--intersection")).toBe(SQUARE);
    expect(pathOf(svg('<rect width="4" height="4" fill="none" stroke="red"/>'), "--fill")).toBe(SQUARE);
  });

  it.each([
    ['<text id="title">a</text>', /<text id="title"> at line 1 is text/],
    ['<image href="photo.png"/>', /<image> at line 1 is an image/],
    ['<g mask="url(#m)"/>', /<g> at line 1 has a mask/],
    ['<g clip-path="circle(4)"/>', /has the clip path/],
    ['<use href="other.svg#a"/>', /is not fetched/],
    ["<style>g > rect{fill:none}</style>", /has the selector/],
  ])("with %s is refused by name, unless that is to be skipped", (body, message) => {
    const file = svg(`<rect width="4" height="4"/>${body}`);
    expect(run(file)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
    expect(run(file, "--skip-unsupported", "-f", "path")).toMatchObject({
      stdout: `${SQUARE}\n`,
      stderr: expect.stringMatching(message),
    });
  });

  const doubling = Array.from(
    { length: 40 },
    (_, i) => `<g id="g${i + 1}"><use href="#g${i}"/><use href="#g${i}"/></g>`,
  );
  it.each([
    [
      `<!DOCTYPE svg [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;">]>${svg("<desc>&b;</desc>")}`,
      /entity "&b;" is not plain text/,
    ],
    [`<!DOCTYPE svg [<!ENTITY a SYSTEM "other.txt">]>${svg("<desc>&a;</desc>")}`, /entity "&a;" is not plain text/],
    [svg(`<g id="g0"/>${doubling.join("")}`), /at most 200000 elements/],
    [svg("<g>".repeat(50_000) + "</g>".repeat(50_000)), /nest at most 256/],
    [svg('<g id="a"><use href="#a"/></g>'), /refers to itself/],
    [svg("<g>"), /line 1, column \d+: invalid XML/],
    [svg('\n<path id="p" d="M0 0L1"/>'), /the d of <path id="p"> at line 2, column 7/],
    [svg('<rect width="2em" height="1"/>'), /<rect> at line 1 has the length "2em"/],
  ])("of case %# is refused", (file, message) => {
    const { status, stderr } = run(file);
    expect([status, firstLine(stderr)]).toEqual([2, expect.stringMatching(message)]);
  });

  it("does not pass on markup from its attributes", () => {
    const { stdout } = run(
      svg('<rect width="4" height="4" fill="&quot;&gt;&lt;script&gt;"/>', 'x="&quot;&gt;&lt;b&gt;"'),
    );
    expect(stdout).not.toMatch(/<(script|b)>/);
    expect(stdout).toContain(SQUARE);
  });
});
