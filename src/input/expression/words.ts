import { FUNCTION_SPELLINGS, isFunctionName, isPi } from "./functions.js";
import { Gap, type Token } from "./token.js";

const USUAL_LETTERS = "tsxyzuvw";

/** Greek letters that one text may well spell in two ways. */
const GREEK = new Map(Object.entries({ θ: "theta", vartheta: "theta", φ: "phi", varphi: "phi", ρ: "rho", π: "pi" }));

export function standardName(word: string): string {
  return GREEK.get(word) ?? word;
}

/** The usual variables, and the letters that stand alone among `tokens` or are `defined`, in lower case. */
export function lettersIn(tokens: readonly Token[], defined: Iterable<string> = []): Set<string> {
  const letters = new Set([...USUAL_LETTERS, ...[...defined].map((name) => name.toLowerCase())]);
  for (const { kind, text } of tokens) if (kind === "name" && text.length === 1) letters.add(text.toLowerCase());
  return letters;
}

/** Short names of functions are left out, since `tg` may as well be t times g. */
const FUNCTIONS = [...FUNCTION_SPELLINGS.filter((name) => name.length > 2 && !/^...d$/.test(name)), "sqrt"].join("|");
/** A function with the digits after it, a Greek letter, or one other character. */
const PIECE = new RegExp(String.raw`(${FUNCTIONS})(\d*)|(theta|phi|pi|[θφρπ])|.`, "gi");

/** The factors and functions that a word such as `xy`, `2πt` or `rcos2θ` is made of, each with its offset. */
function piecesOf(word: string, letters: ReadonlySet<string>): { text: string; offset: number }[] | undefined {
  if (word.length === 1 || isFunctionName(word) || isPi(word)) return undefined;
  const matches = [...word.matchAll(PIECE)];
  const isPolar = matches.some(([, name, , greek]) => name !== undefined || greek !== undefined);
  const pieces: { text: string; offset: number }[] = [];
  for (const { 0: whole, 1: name, 2: digits, 3: greek, index: offset } of matches) {
    const isKnown = name || greek || letters.has(whole.toLowerCase()) || (isPolar && whole === "r");
    if (!isKnown) return undefined;
    pieces.push({ text: name ?? standardName(whole), offset });
    if (digits) pieces.push({ text: digits, offset: offset + name.length });
  }
  return pieces.length > 1 ? pieces : undefined;
}

export function isCompound(word: string, letters: ReadonlySet<string>): boolean {
  return piecesOf(word, letters) !== undefined;
}

function kindOfPiece(text: string): Token["kind"] {
  if (/^\d/.test(text)) return "number";
  return text.toLowerCase() === "sqrt" ? "sqrt" : "name";
}

/** Splits words such as `st` and `cos2t` that are made of `letters` and functions. Those in `whole` stay as they are. */
export function splitWords(
  tokens: readonly Token[],
  letters?: ReadonlySet<string>,
  whole?: ReadonlySet<string>,
): readonly Token[] {
  if (!tokens.some(({ kind, text }) => kind === "name" && text.length > 1 && !isFunctionName(text))) return tokens;
  const known = letters ?? lettersIn(tokens);
  return tokens.flatMap((token) => {
    const pieces = token.kind === "name" && !whole?.has(token.text) ? piecesOf(token.text, known) : undefined;
    if (pieces === undefined) return token;
    return pieces.map(({ text, offset }) => ({
      kind: kindOfPiece(text),
      text,
      at: token.at + offset,
      gap: offset === 0 ? token.gap : Gap.NONE,
    }));
  });
}
