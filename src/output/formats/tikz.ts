import { type Ink, type Label, type Scene, type Shape, SUPERSCRIPTS } from "../picture/scene.js";
import { smoothed } from "../picture/smooth.js";
import type { Vector } from "../picture/vector.js";

/** A picture fits the text width of an article, which is in points. A scale is in points for each pixel. */
const TEXT_WIDTH = 345;
const GREATEST_SCALE = 0.75;
const POINTS_PER_LINE = 8;

const SPELLINGS: Readonly<Record<string, string>> = {
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  '"': "\\texttt{\\char34}",
  "`": "\\textasciigrave{}",
  "'": "\\textquotesingle{}",
  "-": "-{}",
  "−": "$-$",
  "×": "$\\times$",
  "·": "$\\cdot$",
  "±": "$\\pm$",
  "≤": "$\\leq$",
  "≥": "$\\geq$",
  "∞": "$\\infty$",
  "√": "$\\surd$",
  "…": "\\dots{}",
  "–": "--{}",
  "—": "---{}",
};

/** The Greek letters that TeX has a name for, and those names. */
const GREEK = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩ";
const GREEK_NAMES =
  `alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon
  varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega`.split(/\s+/);

function spelled(character: string): string {
  if (character in SPELLINGS) return SPELLINGS[character];
  if (GREEK.includes(character)) return `$\\${GREEK_NAMES[GREEK.indexOf(character)]}$`;
  if (SUPERSCRIPTS.includes(character)) return `\\textsuperscript{${SUPERSCRIPTS.indexOf(character)}}`;
  if ("#$%&_{}".includes(character)) return `\\${character}`;
  if (/[ -~À-ÏÑ-ÖØ-Ýß-ïñ-öø-ýÿ]/.test(character)) return character;
  // pdfLaTeX stops at most other characters, so there their code stands in for them.
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
  return `\\ifdefined\\Umathcode ${character}\\else[U+${code}]\\fi{}`;
}

export function escapeTex(text: string): string {
  return [...text].map(spelled).join("");
}

const colourName = (colour: string): string => `hypertopo${colour.slice(1)}`;
const coordinate = (point: Vector): string => `(${point.map((value) => Number(value.toFixed(2))).join(",")})`;

function polyline(points: readonly Vector[]): string {
  const parts = points.map((point, index) => `${index % POINTS_PER_LINE ? "" : "\n  "}${coordinate(point)}`);
  return parts.join("--");
}

function curve(line: readonly Vector[]): string {
  const steps = smoothed(line)
    .map((step) => step.map(coordinate))
    .map(([first, second, end]) => (end ? `.. controls ${first} and ${second} .. ${end}` : `--${first}`));
  return ["", coordinate(line[0]), ...steps].join("\n  ");
}

function inked({ stroke, fill, width = 1, dashed }: Ink, geometry: string, scale: number): string {
  const options = [
    stroke && `draw=${colourName(stroke)}, line width=${(width * scale).toFixed(2)}pt`,
    fill && `fill=${colourName(fill)}`,
    dashed && "dash pattern=on 1pt off 1.4pt",
  ];
  return `\\path[${options.filter(Boolean).join(", ")}]${geometry};`;
}

function node({ at, text, size, colour, anchor, style }: Label, scale: number): string {
  const side = { start: "base west", middle: "base", end: "base east" }[anchor];
  const face = { bold: "\\bfseries ", italic: "\\itshape ", plain: "" }[style ?? "plain"];
  const options = [`anchor=${side}`, `text=${colourName(colour)}`, `scale=${((size * scale) / 10).toFixed(3)}`];
  const place = coordinate([at[0], at[1] + 0.35 * size]);
  return `\\node[${options.join(", ")}] at ${place} {${face}${escapeTex(text)}};`;
}

function command(shape: Shape, scale: number): string {
  switch (shape.kind) {
    case "lines":
      return inked(shape, shape.lines.map(shape.isCurved ? curve : polyline).join(""), scale);
    case "polygon":
      return inked(shape, `${polyline(shape.corners)}--cycle`, scale);
    case "circle":
      return inked(shape, ` ${coordinate(shape.centre)} circle[radius=${Number(shape.radius.toFixed(2))}]`, scale);
    case "label":
      return node(shape, scale);
  }
}

/** One `tikzpicture`, for `\input`. It needs no TikZ library. */
export function writeTikz({ width, height, shapes }: Scene): string {
  const scale = Math.min(GREATEST_SCALE, Math.floor((1e4 * TEXT_WIDTH) / width) / 1e4);
  const colours = new Set(
    shapes.flatMap((shape) => (shape.kind === "label" ? [shape.colour] : [shape.stroke, shape.fill])),
  );
  const definitions = [...colours].flatMap((colour) =>
    colour ? [`\\definecolor{${colourName(colour)}}{HTML}{${colour.slice(1).toUpperCase()}}`] : [],
  );
  return [
    "% Needs \\usepackage{tikz}.",
    `\\begin{tikzpicture}[x=${scale}pt, y=-${scale}pt, line cap=round, line join=round, inner sep=0pt,`,
    "  font=\\fontsize{10}{12}\\sffamily]",
    ...definitions,
    `\\useasboundingbox (0,0) rectangle (${width},${height});`,
    ...shapes.map((shape) => command(shape, scale)),
    "\\end{tikzpicture}%\n",
  ].join("\n");
}
