/** Signs of the program that a text comes from, where they settle a spelling that is otherwise ambiguous. */
export interface Dialect {
  /** In Mathematica, `1/2 t` is t/2. */
  readonly isMathematica: boolean;
  /** In LaTeX, a line may end between two factors. */
  readonly isLatex: boolean;
}

export function dialectOf(text: string): Dialect {
  return {
    isMathematica: /[^=]==[^=]|(?:Sqrt|Sin|Cos|Abs)\[|Out\[|_\]|\(\*|\{[xyz] ->/.test(text),
    isLatex: text.includes("\\"),
  };
}
