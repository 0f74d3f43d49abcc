import type { Scalar } from "../../../algebra/field/polynomial.js";
import type { MultiPolynomial } from "../../../algebra/multivariate/multivariate.js";
import { Interval } from "../../../arithmetic/interval.js";
import { type Frame, frames } from "../../../space/frame.js";
import { mapped } from "../../../support/lists.js";
import type { Singularity } from "../../../types/result.js";
import { transformed } from "../arcs/lone-point.js";
import { inFrame } from "../meeting/carrier.js";
import { type Column, Decomposition } from "../plane/decomposition.js";
import type { FibrePoint } from "../plane/fibre.js";
import { hasVerticalLines, type Place, PlanePolynomial } from "../plane/plane-polynomial.js";
import { Germ } from "./germ.js";
import { milnorNumberOf, multiplicityOf, tangentCount } from "./milnor.js";

/** A real singular point of a plane curve. Its coordinates are the job's. */
export interface SingularPoint {
  /** The number of real half-branches. */
  readonly valence: number;
  enclose(precision: number): Interval[];
  /** These two may take long. */
  exact(): Scalar[];
  classify(): Singularity;
}

/** What a classification is made from. Slopes are in the frame, and may be infinite. */
interface Invariants {
  readonly multiplicity: number;
  readonly milnor: number;
  readonly hasOneTangent: boolean;
  readonly slopes: readonly number[];
}

function typeOf({ multiplicity, milnor, hasOneTangent }: Invariants): string | undefined {
  if (multiplicity === 2) return `A${milnor}`;
  if (multiplicity > 3) return undefined;
  if (!hasOneTangent) return `D${milnor}`;
  return milnor <= 8 ? `E${milnor}` : undefined;
}

const DOUBLE_POINTS = ["node", "cusp", "tacnode", "ramphoid cusp", "oscnode"];
const FOLDS = ["triple", "quadruple", "quintuple", "sextuple"];

function nameOf({ multiplicity, milnor, slopes }: Invariants): string {
  if (slopes.length === 0) return "isolated point";
  if (multiplicity === 2) return DOUBLE_POINTS[milnor - 1] ?? (milnor % 2 === 0 ? "higher cusp" : "higher tacnode");
  const fold = FOLDS[multiplicity - 3] ?? `${multiplicity}-fold`;
  return `${milnor === (multiplicity - 1) ** 2 ? "ordinary " : ""}${fold} point`;
}

/** Of length 1, and pointing right or else up. */
function tangentOf(slope: number, frame: Frame): number[] {
  const along = Number.isFinite(slope) ? [1, slope] : [0, 1];
  const [x, y] = mapped(frame.inverse, ([a, b]) => a * along[0] + b * along[1]);
  const size = Math.max(Math.abs(x), Math.abs(y)) * (x < 0 || (x === 0 && y < 0) ? -1 : 1);
  const length = Math.sqrt((x / size) * (x / size) + (y / size) * (y / size));
  return [x / size / length + 0, y / size / length + 0];
}

function described(invariants: Invariants, frame: Frame): Singularity {
  const { multiplicity, milnor, slopes } = invariants;
  const type = typeOf(invariants);
  const tangents = mapped(slopes, (slope) => tangentOf(slope, frame)).sort((a, b) => a[1] - b[1]);
  return { multiplicity, milnor, ...(type && { type }), name: nameOf(invariants), branches: slopes.length, tangents };
}

/**
 * A double point without a vertical tangent, from enclosures. It is a node if its Hessian is regular. If it is the only
 * multiple root on its line, the discriminant's order there is the Milnor number plus 1 (Teissier).
 */
function doublePoint(f: PlanePolynomial, column: Column, place: Place, valence: number): Invariants | undefined {
  const [tt, ts, ss] = mapped([f.dt.dt, f.dt.ds, f.ds.ds], (g) => g.at(place, 224));
  const discriminant = ts.mul(ts).sub(tt.mul(ss));
  const isAlone = column.excess === 1 && column.isFull;
  if (ss.sign() === undefined || (!isAlone && discriminant.sign() === undefined)) return undefined;
  const milnor = isAlone ? column.order - 1 : 1;
  const root = milnor === 1 && valence > 0 ? discriminant.sqrt() : Interval.ZERO;
  const slopes = mapped([-1, 1].slice(0, valence / 2), (sign) => root.signed(sign).sub(ts).div(ss));
  const isSharp = slopes.every((slope) => slope.widthExponent() < Math.max(slope.sizeExponent(), 0) - 60);
  const shown = mapped(slopes, (slope) => (slope.sign() === undefined ? 0 : slope.approximate()));
  return isSharp ? { multiplicity: 2, milnor, hasOneTangent: milnor > 1, slopes: shown } : undefined;
}

/** Each real branch has two half-branches with its tangent. */
function exactInvariants(f: PlanePolynomial, germ: Germ): Invariants {
  const rows = germ.local(f, 1);
  const halves = ([1, -1] as const).flatMap((side) => mapped(germ.halfBranches(side), ({ slope }) => side * slope));
  const sorted = mapped(halves, (slope) => (Number.isFinite(slope) ? slope : Infinity)).sort((a, b) =>
    a === b ? 0 : a - b,
  );
  const slopes = sorted.filter((_, i) => i % 2 === 0);
  return {
    multiplicity: multiplicityOf(rows),
    milnor: milnorNumberOf(rows),
    hasOneTangent: tangentCount(rows) === 1,
    slopes,
  };
}

function singularPoint(
  { f, slabs }: Decomposition,
  index: number,
  column: Column,
  s: FibrePoint,
  frame: Frame,
): SingularPoint[] {
  const place = { t: column.t, s };
  if (f.dt.quickSignAt(place) !== undefined) return [];
  const valence = [...slabs[index].rightLimits, ...slabs[index + 1].leftLimits].filter((limit) => limit === s).length;
  let known: Germ | undefined;
  const germ = (): Germ => (known ??= new Germ(f, column, s));
  const isLoneDouble = column.excess === 1 && column.isFull && f.ds.ds.quickSignAt(place) !== undefined;
  const isSingular = isLoneDouble ? column.order > 1 : valence !== 2 || multiplicityOf(germ().local(f, 1)) > 1;
  const point: SingularPoint = {
    valence,
    enclose: (precision) => frame.boxToJob([column.t.enclose(precision), s.enclose(precision)]),
    exact: () => transformed(frame.inverse, [germ().t as Scalar, germ().s as Scalar]),
    classify: () => described(doublePoint(f, column, place, valence) ?? exactInvariants(f, germ()), frame),
  };
  return isSingular ? [point] : [];
}

/** The real singular points of a square-free equation in x and y. */
export function singularPointsOf(equation: MultiPolynomial): SingularPoint[] {
  for (const frame of frames(2)) {
    const f = new PlanePolynomial(inFrame(equation, frame));
    if (hasVerticalLines(f)) continue;
    const decomposition = new Decomposition(f);
    return decomposition.columns.flatMap((column, index) =>
      column.critical.flatMap((s) => singularPoint(decomposition, index, column, s, frame)),
    );
  }
  throw new RangeError("a curve has vertical lines in every frame");
}
