export type TokenKind =
  | "number"
  | "name"
  | Sign
  | "*"
  | "/"
  | "^"
  | Opener
  | ")"
  | "]"
  | "}"
  | Relation
  | ","
  | ";"
  | ":"
  | ".."
  | "@"
  | "frac"
  | "over"
  | "sqrt"
  | "√"
  | "°"
  | "|"
  | "end";

/** `+-` stands for ± before a square root. Elsewhere it is a plus before a negative term, as programs print it. */
export type Sign = "+" | "-" | "±" | "∓" | "+-";
export type Opener = "(" | "[" | "{";
export type Relation = "=" | ":=" | "->" | "<" | "<=" | ">" | ">=" | "in";

/** What stands before a token, from the tightest to the widest. */
export const Gap = {
  NONE: 0,
  SPACE: 1,
  /** LaTeX's `\,` and its like. */
  THIN: 2,
  /** A tab, several spaces, `\quad`, `&`, or a line end inside LaTeX's math delimiters. */
  WIDE: 3,
  /** LaTeX's `\\`. */
  ROW: 4,
  /** Any other line end, or a math delimiter. */
  LINE: 5,
} as const;
export type Gap = (typeof Gap)[keyof typeof Gap];

export interface Token {
  readonly kind: TokenKind;
  /** A number or a name in plain characters; otherwise the symbol. */
  readonly text: string;
  /** The offset in the source. */
  readonly at: number;
  readonly gap: Gap;
}

export const CLOSER = { "(": ")", "[": "]", "{": "}" } as const;

export function isOpener(kind: TokenKind): kind is Opener {
  return kind === "(" || kind === "[" || kind === "{";
}

export function isCloser(kind: TokenKind): boolean {
  return kind === ")" || kind === "]" || kind === "}";
}

export function isSign(kind: TokenKind): kind is Sign {
  return kind === "+" || kind === "-" || kind === "±" || kind === "∓" || kind === "+-";
}

const RELATIONS: ReadonlySet<TokenKind> = new Set(["=", ":=", "->", "<", "<=", ">", ">=", "in"]);

export function isRelation(kind: TokenKind): kind is Relation {
  return RELATIONS.has(kind);
}

export function startsOperand(kind: TokenKind): boolean {
  return kind === "name" || kind === "number" || isOpener(kind) || kind === "frac" || kind === "sqrt" || kind === "√";
}

export function endsOperand(kind: TokenKind): boolean {
  return kind === "name" || kind === "number" || kind === "°" || isCloser(kind);
}
