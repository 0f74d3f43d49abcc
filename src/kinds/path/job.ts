/** A number, or its text for more digits than a double has. Either is exact: `0.1` is 1/10. */
export type Decimal = number | string;

/** A shape, made from SVG path data. */
export interface Shape {
  /** Path data, or a list of it. An entry may be a shape with its own fields, none of which it inherits. */
  readonly d: string | readonly (string | Shape)[];
  readonly fillRule?: "nonzero" | "evenodd";
  /** How a list is combined, from left to right. */
  readonly operation?: "union" | "intersection" | "difference" | "xor";
  /** Then grows the shape by this distance, or shrinks it if negative. */
  readonly offset?: Decimal;
  /** In place of filling: the width of a stroke along each path. */
  readonly stroke?: Decimal;
  readonly join?: "round" | "miter" | "bevel";
  readonly miterLimit?: Decimal;
  readonly cap?: "round" | "butt" | "square";
  /** The lengths of a stroke's dashes and gaps, as in `stroke-dasharray`. */
  readonly dash?: readonly Decimal[];
  readonly dashOffset?: Decimal;
}

/** The border of a shape. */
export interface PathJob extends Shape {
  readonly format?: 1;
  readonly name?: string;
  readonly kind: "path";
}
