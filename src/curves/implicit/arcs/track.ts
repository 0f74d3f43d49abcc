import type { Frame } from "../../../space/frame.js";
import { mapped } from "../../../support/lists.js";
import { Conjugates } from "../local/conjugates.js";
import type { ImplicitPart } from "../model.js";
import { Decomposition } from "../plane/decomposition.js";
import { PlanePolynomial } from "../plane/plane-polynomial.js";
import { Restriction } from "../plane/restriction.js";
import { Coordinate } from "./coordinate.js";
import { ParameterField } from "./parameter-field.js";
import { combination, polynomialRatio, S } from "./ratios.js";
import { TangentField } from "./slopes.js";

/** A part as it is seen in one frame. */
export class Track {
  readonly f: PlanePolynomial;
  /** The frame's coordinates, followed by the job's if they are other functions. */
  readonly coordinates: readonly Coordinate[];
  readonly constraints: readonly Restriction[];
  /** The polynomials at whose zeros arcs end, apart from the derivative of f by s. */
  readonly cutters: readonly Restriction[];
  /** Whether its shadow is the curve f = 0 itself, so that its arcs meet only at their ends. */
  readonly isOwnShadow: boolean;
  readonly parameterField: ParameterField;
  private knownConjugates: Conjugates | undefined = undefined;
  private knownTangents: TangentField | undefined = undefined;
  private knownDecomposition: Decomposition | undefined = undefined;

  constructor(
    readonly part: ImplicitPart,
    readonly frame: Frame,
  ) {
    const f = new PlanePolynomial(part.equation);
    const inFrame = part.inFrame ?? mapped(frame.rows, (row) => combination(row, part.map));
    const ratios = frame.isSheared ? [...inFrame, ...part.map] : inFrame;
    this.f = f;
    this.coordinates = mapped(ratios, (ratio, key) => new Coordinate(f, ratio, () => part.graphOf?.(key)));
    this.parameterField = new ParameterField(f, this.coordinates);
    this.isOwnShadow = this.coordinates[0].variable === "t" && this.coordinates[1].variable === "s";
    this.constraints = mapped(part.constraints ?? [], (g) => new Restriction(f, new PlanePolynomial(g)));
    const moving = this.coordinates.filter(({ variable }) => variable !== "t");
    if (moving.every(({ variable }) => variable !== "s")) moving.push(new Coordinate(f, polynomialRatio(S)));
    const bottoms = mapped([...mapped(ratios, ({ denominator }) => denominator), ...(part.denominators ?? [])], (g) =>
      g.primitive(),
    );
    const distinct = bottoms.filter((g, i) => !g.isConstant() && bottoms.findIndex((other) => other.equals(g)) === i);
    this.cutters = [
      ...mapped(moving, ({ velocity }) => velocity),
      ...mapped(distinct, (g) => new Restriction(f, new PlanePolynomial(g))),
      ...this.constraints,
    ];
  }

  get conjugates(): Conjugates {
    this.knownConjugates ??= new Conjugates(this.f, [this.f.ds, ...mapped(this.cutters, ({ g }) => g).toReversed()]);
    return this.knownConjugates;
  }

  get tangents(): TangentField | undefined {
    const { surfaces } = this.part;
    this.knownTangents ??= surfaces && new TangentField(surfaces[0], surfaces[1]);
    return this.knownTangents;
  }

  get decomposition(): Decomposition {
    this.knownDecomposition ??= new Decomposition(this.f, this.cutters, this.part.range, this.part.isInUnitSquare);
    return this.knownDecomposition;
  }
}
