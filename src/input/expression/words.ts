import { Gap, type Token } from "./token.js";

const USUAL_LETTERS = "tsxyzuvw";

/** Functions that we do not support. Their names are never taken for products of letters. */
const FUNCTION = /^(a|arc)?(sin|cos|tan|cot|sec|csc)h?$|^(exp|ln|log|abs|sign|sgn|min|max|mod|floor|ceil|cbrt|root)$/i;

export function isFunctionName(word: string): boolean {
  return FUNCTION.test(word);
}

/**
 * Splits words such as `st` and `xy` into their letters, if each is a usual variable or also stands alone.
 * The words in `whole` stay as they are.
 */
export function splitWords(tokens: readonly Token[], whole?: ReadonlySet<string>): readonly Token[] {
  if (!tokens.some(({ kind, text }) => kind === "name" && text.length > 1)) return tokens;
  const letters = new Set(USUAL_LETTERS);
  for (const { kind, text } of tokens) if (kind === "name" && text.length === 1) letters.add(text.toLowerCase());
  const isProduct = (word: string): boolean =>
    !whole?.has(word) && !isFunctionName(word) && [...word.toLowerCase()].every((letter) => letters.has(letter));
  const split: Token[] = [];
  for (const token of tokens) {
    if (token.kind !== "name" || token.text.length === 1 || !isProduct(token.text)) split.push(token);
    else {
      for (let i = 0; i < token.text.length; i++) {
        split.push({ kind: "name", text: token.text[i], at: token.at + i, gap: i === 0 ? token.gap : Gap.NONE });
      }
    }
  }
  return split;
}
