import type { Budget } from "../budget.js";

/** A text in the few characters that the lexer knows. */
export interface PlainText {
  readonly text: string;
  /** For each offset in `text`, and for its end, the offset in the original. Absent if nothing was changed. */
  readonly origins?: readonly number[];
}

const LOOKALIKES: readonly [string, string][] = [
  ["−–—‐‑‒―﹣➖˗", "-"],
  ["×·⋅∙•∗⁎✕⨯・", "*"],
  ["÷⁄∕", "/"],
  ["ˆ", "^"],
  ["º˚", "°"],
  ["∣│", "|"],
  ["∛", " cbrt "],
  ["≔≝≜", ":="],
  ["\uf431", "=="],
  ["≤⩽≦", "<="],
  ["≥⩾≧", ">="],
  ["→↦⟶⟼\uf522", "->"],
  ["∈∊", " in "],
  ["⟨〈", "("],
  ["⟩〉", ")"],
  ["〖", "{"],
  ["〗", "}"],
  ["∧", ";"],
  ["\u0085\u2028\u2029", "\n"],
  ["\u2062", " "],
  // Marks without width.
  ["\ufeff\u200b\u200c\u200d\u200e\u200f\u2060\u2061\u202a\u202c\ufe0f", ""],
];

const REPLACEMENTS = new Map(LOOKALIKES.flatMap(([all, plain]) => [...all].map((one) => [one, plain] as const)));

const SUPERSCRIPT = /^[⁰¹²³⁴-⁾ⁿᐟ]/;
const SUBSCRIPT = /^[₀-₉]/;
const VULGAR_FRACTION = /^[¼-¾⅐-⅞]/;

/** A backslash at the end of a line joins it to the next, even inside a number, as in Maple and Python. */
const UNPLAIN = /\\\\|\\\r?\n|[⁰¹²³⁴-⁾ⁿᐟ]+(?:[⁄/][⁰¹²³⁴-⁹]+)?|[₀-₉]+|[^\0-\x7f]/gu;
const MAY_BE_UNPLAIN = /[^\0-\x7f]|\\\r?\n/;

function plainForm(piece: string): string {
  if (piece[0] === "\\") return piece === "\\\\" ? piece : "";
  const replacement = REPLACEMENTS.get(piece);
  if (replacement !== undefined) return replacement;
  const folded = piece.normalize("NFKC");
  if (SUPERSCRIPT.test(piece)) return `^(${folded.replaceAll("−", "-").replace(/[⁄ᐟ]/g, "/")})`;
  if (SUBSCRIPT.test(piece)) return `_${folded}`;
  if (VULGAR_FRACTION.test(piece)) return `\\frac{${folded.replace("⁄", "}{")}}`;
  // Only these keep their meaning when folded: spaces, full-width forms and mathematical alphabets.
  const keepsMeaning = /^[\p{Zs}\uff01-\uff5e\u{1d400}-\u{1d7ff}ℎϑϕ]$/u.test(piece);
  return keepsMeaning ? folded : piece;
}

/** Replaces superscripts, look-alike symbols and styled letters by what a keyboard has. */
export function toPlainText(original: string, budget: Budget): PlainText {
  if (!MAY_BE_UNPLAIN.test(original)) return { text: original };
  const forms = new Map<string, string>();
  const origins: number[] = [];
  let copied = 0;
  const text = original.replace(UNPLAIN, (piece: string, offset: number) => {
    while (copied < offset) origins.push(copied++);
    const form = forms.get(piece) ?? plainForm(piece);
    forms.set(piece, form);
    budget.spend(2 * form.length);
    for (let i = 0; i < form.length; i++) origins.push(offset);
    copied += piece.length;
    return form;
  });
  while (copied <= original.length) origins.push(copied++);
  return { text, origins };
}
