import { quote, type Source } from "../source.js";

/*
 * What surrounds a curve in a session or on a page is overwritten by spaces, so that every offset stays as it was.
 * Each pattern is anchored or bounded, so none takes more than linear time.
 */

const PROMPT =
  /^[ \t]*(?:sage:|\.{4}:|>>>|>>|(?:gp |magma)?>|\?|julia>|(?:In|Out) ?\[\d+\](?::=|=|:)|%\d+ =|\(%[io]\d+\))/gm;
const CODE_FENCE = /^[ \t]*```\w*[ \t]*$/gm;
const HEADING =
  /(?:^[ \t]{0,80}|(?<=\\(?:underline|textbf)\{))(?:(?:Example|Curve) \d{1,4}\b[:.]?|Minimal (?:Weierstrass )?equation)/gm;
const LABEL = /^[ \t]*[a-z][a-zà-öø-ÿ]{2}[\wà-öø-ÿ ']{0,60}:(?![=\d])/gim;
const LMFDB_LINKS = /\((?:de)?(?:homogenize|simplify|minimize), (?:homogenize|simplify|minimize)\)/g;
const OVER_RATIONALS =
  /\/ ?(?:ℚ|Q|\\mathbb ?\{?Q\}?)(?= ?(?::|\\colon))|(?<= )over (?:QQ?|RR?|ℚ|ℝ|Rational Field)\.?$/gm;
const ALL_REALS = /\b[a-z] ?(?:∈|\\in|in) ?(?:ℝ|R\b|\\mathbb ?\{?R\}?)/g;

const NAMES = String.raw`\(?\w{1,20}(?:, ?\w{1,20}){0,9}\)?`;
const REST = String.raw`[^;\r\n]{0,200}`;
const REAL_RING = String.raw`(?:QQ|ZZ|RR|AA|RDF|(?:Rationals|RationalField|Integers|IntegerRing)\(\)|RealField\(\d{0,9}\))`;
/** The number and the names of a ring's variables. */
const GENERATORS = String.raw`(?:, ?(?:names ?= ?)?(?:\d{1,2}|['"][\w, ]{1,40}['"])){0,2}`;
const POLYNOMIALS = [
  String.raw`(?:PolynomialRing|AffineSpace|polygens?)\( ?(?:\d, ?)?${REAL_RING}${GENERATORS} ?\)`,
  String.raw`${REAL_RING}\[(?:['"]?[a-hj-z]\w?['"]?(?:, ?)?){0,3}['"]?\]`,
];
const RING_DECLARATION = String.raw`(${NAMES})(?:\.?<[\w, ]{1,40}>)? ?:?= ?(?:${POLYNOMIALS.join("|")})(?:\.gens?\(\))?`;
const DECLARATIONS = [
  String.raw`(?:from [\w.]{1,40} import|import|syms) ${REST}`,
  String.raw`(?:${NAMES} ?= ?)?(?:\w{1,9}\.)?(?:var|symbols|Symbol)\([^;\r\n)]{0,200}\)`,
  String.raw`\w{1,20} ?= ?sym\(['"][a-z]\w{0,9}['"]\)`,
  RING_DECLARATION,
  String.raw`restart\b|with\(\w{1,40}\)|Clear(?:All)?\[[^\]\r\n]{0,200}\]|clear(?: all)?\b|clc\b`,
];
const DECLARATION = new RegExp(
  String.raw`(?<=(?:^|[;:])[ \t]{0,20})\b(?:${DECLARATIONS.join("|")})(?=[ \t]{0,80}(?:[;:#%]|$))`,
  "gm",
);

const CURVE = "(?:(?:Hyper)?elliptic |(?:Affine |Projective )(?:Plane |Conic )?)?Curve";
const DESCRIPTION = new RegExp(String.raw`\b(${CURVE})\s(?:over\s([^=]{1,200}?)\s)?\s{0,9}defined\s{1,9}by\b:?`, "i");
const FIELD_AFTER = /(?<=\s)over\s([^=;#]{1,200})/;
const REAL_FIELD =
  /^(?:the )?(?:Rational Field|Integer Ring|(?:Algebraic )?Real (?:Double )?Field(?: with \d+ bits of precision| of precision \d+)?|QQ?|ℚ|RR?|ℝ|rationals|reals)(?![\w(])\.?/i;
const FINITE_RING =
  /\b(?:GF|FiniteField|GaloisField|Zmod|IntegerModRing|ResidueClassRing|Qp|Zp|pAdic\w{4,5}|Integers(?= ?\( ?\w)) ?\(/;
/** What is left of a ring's declaration if its base is not known to be real. */
const OTHER_RING =
  /\b(?:(?:PolynomialRing|AffineSpace|polygens?|\w{1,20}Field) ?\(|(?:QQ|ZZ|RR|AA|CC|QQbar)\[)[^;\r\n]*/;
/** Words that would change the curve, so that a label or a declaration that holds one cannot be skipped. */
const MEANINGFUL =
  /\b(?:mod(?:ulo|ulus)?|finite|GF|over F\w*|p-?adic|projective|(?:non)?(?:positive|negative)|integer)\b/i;

/** `R![1, 2]`, `R([1, 2])`, `Polrev([1, 2])` and `R(0)` in the arguments of a curve's constructor. */
const COERCION = /\b([A-Z]\w?|Polrev)(?:!|(?=\((?:\[|-?\d+\))))/g;
const USUAL_RINGS = ["R", "P", "Q", "QQ", "ZZ", "Qx", "Zx", "Polrev"];
const BASE_ARGUMENT = /(?<=Curve\()(?:QQ|RR|Rationals\(\)) ?,|\bRationals\(\) ?\|/g;
const PYTHON_LAMBDA = /\blambda (\w{1,20}(?:, ?\w{1,20})?):/g;
const GP_COMMENT = /(?<=^|;[ \t]{0,20})\\\\ [^\r\n]*/gm;
const QUOTED = /^(["'`“‘])[^"'`“”‘’]*(["'`”’])$/;

function blank(text: string): string {
  return text.replace(/[^\r\n]/g, " ");
}

/** Without line ends, too: Magma breaks its descriptions anywhere. */
function blankSpan(text: string, start: number, end: number): string {
  return text.slice(0, start) + " ".repeat(end - start) + text.slice(end);
}

function isInComment(text: string, index: number): boolean {
  const lineStart = Math.max(text.lastIndexOf("\n", index), text.lastIndexOf("\r", index)) + 1;
  return /[#%]|\/\/|\(\*/.test(text.slice(lineStart, index));
}

/** The length of the name of a field of real numbers that `field` starts with. */
function realFieldLength(field: string, source: Source, at: number): number {
  const name = REAL_FIELD.exec(field.replace(/\s+/g, " ").trimStart())?.[0];
  if (name === undefined) {
    throw source.error("unsupported", `a curve over ${quote(field.trim())} has no real topology to find here`, at);
  }
  const words = new RegExp(String.raw`^(?:\s*\S+){${name.split(" ").length}}`);
  return (words.exec(field) as RegExpExecArray)[0].length;
}

/** Leaves only the equation of a description by Sage or Magma, such as "Elliptic Curve defined by … over …". */
function withoutDescription(original: string, source: Source): string {
  const description = DESCRIPTION.exec(original);
  if (description === null) return original;
  const { index, 0: opening, 1: curve, 2: field } = description;
  if (isInComment(original, index)) return original;
  if (/^projective/i.test(curve)) {
    throw source.error("unsupported", "a projective curve needs a chart: set one of its variables to 1", index);
  }
  if (field !== undefined) realFieldLength(field, source, index);
  // The commands that made Sage print the description state the same curve again.
  const commands = original.slice(0, index).replace(/^[ \t]*(?:sage:|>)[^\r\n]*[\r\n]/gm, blank);
  const text = blankSpan(commands + original.slice(index), index, index + opening.length);
  const closing = field === undefined ? FIELD_AFTER.exec(text.slice(index)) : null;
  if (closing === null) return text;
  const start = index + closing.index;
  return blankSpan(text, start, start + "over ".length + realFieldLength(closing[1], source, start));
}

function withoutQuotes(text: string): string {
  const trimmed = text.trim();
  if (!QUOTED.test(trimmed)) return text;
  const start = text.length - text.trimStart().length;
  return blankSpan(blankSpan(text, start, start + 1), start + trimmed.length - 1, start + trimmed.length);
}

/** The first match of `pattern` outside comments. */
function findInCode(text: string, pattern: RegExp): RegExpExecArray | null {
  return pattern.exec(text.replace(/(?:#|\/\/|%(?!\w))[^\r\n]*/g, blank));
}

function withoutCoercions(text: string, original: string, source: Source): string {
  const declared = [...original.matchAll(new RegExp(String.raw`\b${RING_DECLARATION}`, "g"))].map(([, name]) => name);
  const rings = new Set([...USUAL_RINGS, ...declared]);
  return text.replace(BASE_ARGUMENT, blank).replace(COERCION, (whole: string, ring: string, at: number) => {
    if (rings.has(ring) || isInComment(text, at)) return blank(whole);
    throw source.error("unsupported", `${quote(ring)} is not known to be a ring of real numbers`, at);
  });
}

/** `covers: true`, as in a job. */
const COVERS = /(?<=(?:^|[,;])[ \t]{0,20})["']?covers["']? ?[:=] ?(true|false)\b/gim;

export function statedCovers({ text }: Source): boolean | undefined {
  const word = findInCode(text, new RegExp(COVERS, "im"))?.[1];
  return word === undefined ? undefined : word.toLowerCase() === "true";
}

/** The text of `source` without prompts, declarations, headings and descriptions. Its length is the same. */
export function withoutProse(source: Source): string {
  const original = withoutDescription(withoutQuotes(source.text), source);
  const finiteRing = findInCode(original, FINITE_RING);
  if (finiteRing !== null) {
    throw source.error("unsupported", "a curve over a finite or p-adic ring has no real topology", finiteRing.index);
  }
  function skip(prose: string, ...details: unknown[]): string {
    const word = /^\s*(from|import)\b/.test(prose) ? null : MEANINGFUL.exec(prose);
    if (word === null) return blank(prose);
    const cause = `${quote(word[0])} cannot be honoured: a curve is real and affine, and a range is written as in t >= 0`;
    throw source.error(
      "unsupported",
      cause,
      (details.find((detail) => typeof detail === "number") as number) + word.index,
    );
  }
  let text = original;
  for (const pattern of [PROMPT, COVERS, CODE_FENCE, HEADING, DECLARATION, LMFDB_LINKS, OVER_RATIONALS, ALL_REALS]) {
    text = text.replace(pattern, skip);
  }
  const ring = findInCode(text, OTHER_RING);
  if (ring !== null) {
    const cause = `${quote(ring[0])} is not known to be over the rationals or the reals, so there is no real curve to find`;
    throw source.error("unsupported", cause, ring.index);
  }
  text = text.replace(PYTHON_LAMBDA, "    ($1)->").replace(LABEL, skip);
  if (/ellipticcurve/i.test(text)) text = withoutCoercions(text, original, source);
  return /\\[A-Za-z,(]|[$&]/.test(text) ? text : text.replace(GP_COMMENT, blank);
}
