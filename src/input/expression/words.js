import { Gap } from "./token.js";

const USUAL_LETTERS = "tsxyzuvw";
/** Functions that we do not support. Their names are never taken for products of letters. */
const FUNCTION = /^(a|arc)?(sin|cos|tan|cot|sec|csc)h?$|^(exp|ln|log|abs|sign|sgn|min|max|mod|floor|ceil|cbrt|root)$/i;
export function isFunctionName(word) {
  return FUNCTION.test(word);
}
/** The usual variables, and the letters that stand alone among `tokens`, in lower case. */
export function lettersIn(tokens) {
  const letters = new Set(USUAL_LETTERS);
  for (const { kind, text } of tokens) if (kind === "name" && text.length === 1) letters.add(text.toLowerCase());
  return letters;
}
export function isProductOfLetters(word, letters) {
  return word.length > 1 && !isFunctionName(word) && [...word.toLowerCase()].every((letter) => letters.has(letter));
}
/** Splits words such as `st` and `xy` that are made of `letters`. The words in `whole` stay as they are. */
export function splitWords(tokens, letters, whole) {
  if (!tokens.some(({ kind, text }) => kind === "name" && text.length > 1)) return tokens;
  const known = letters ?? lettersIn(tokens);
  const split = [];
  for (const token of tokens) {
    const { kind, text, at, gap } = token;
    if (kind !== "name" || whole?.has(text) || !isProductOfLetters(text, known)) split.push(token);
    else for (let i = 0; i < text.length; i++) split.push({ kind, text: text[i], at: at + i, gap: i ? Gap.NONE : gap });
  }
  return split;
}
