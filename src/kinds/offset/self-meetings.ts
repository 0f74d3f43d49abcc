import type { Polynomial } from "../../algebra/field/polynomial.js";
import type { Rational } from "../../arithmetic/rational.js";
import { eliminate } from "../../curves/radical/elimination/eliminate.js";
import { withoutDiagonal } from "../../curves/radical/elimination/fibre-system.js";
import type { FormPolynomial } from "../../curves/radical/elimination/subresultants.js";
import type { CurveFunction } from "../../curves/radical/functions/curve-function.js";
import { Form } from "../../curves/radical/functions/form.js";
import { mapped } from "../../support/lists.js";
import type { RationalCurve } from "../shared/rational-curve.js";

function times(f: FormPolynomial, g: FormPolynomial): Form[] {
  const product = new Array<Form>(f.length + g.length - 1).fill(Form.ZERO);
  for (const [i, left] of f.entries()) {
    for (const [j, right] of g.entries()) product[i + j] = product[i + j].add(left.mul(right));
  }
  return product;
}

/** 4I³ − J², from the two invariants of a binary quartic. It is 27 times the discriminant. */
function quarticDiscriminant([e, d, c, b, a]: FormPolynomial): Form {
  const [ae, bd, cc] = [a.mul(e), b.mul(d), c.mul(c)];
  const i = ae.scale(12n).sub(bd.scale(3n)).add(cc);
  const ends = a.mul(d.mul(d)).add(e.mul(b.mul(b)));
  const j = c.mul(ae.scale(72n).add(bd.scale(9n)).sub(cc.scale(2n))).sub(ends.scale(27n));
  return i.mul(i).mul(i).scale(4n).sub(j.mul(j));
}

/**
 * For a polynomial base P, with the normal n and w = ±|n|: a form that vanishes where the offset O = P + distance·n/w
 * meets itself. The circle about O(t) touches the base at t. At a self-meeting it touches it at another u too, so
 * (|P(u) − O(t)|² − distance²)/(u − t)² has a double root. With E = (P(u) − P(t))/(u − t), that is
 * |E|² − 2·distance·n·E/(w·(u − t)), of far lower degree than the equations of a general map.
 */
export function offsetSelfMeetings(
  base: RationalCurve,
  normal: readonly Polynomial[],
  w: CurveFunction,
  distance: Rational,
): Form | undefined {
  const degree = Math.max(...mapped(base, ({ a }) => a.degree));
  if (degree < 2 || base.some(({ d }) => !d.isConstant())) return undefined;
  const scale = base[0].d.mul(base[1].d);
  const chords = mapped(base, ({ a, d }) => {
    const f = a.mul(scale.div(d));
    return withoutDiagonal(Array.from({ length: degree + 1 }, (_, i) => Form.of(f.coefficient(i))));
  });
  const [xx, yy] = mapped(chords, (chord) => times(chord, chord));
  const across = withoutDiagonal(mapped(chords[0], (x, i) => x.times(normal[0]).add(chords[1][i].times(normal[1]))));
  const weight = scale.mul(w.d).scale(2n * distance.numerator);
  const root = w.numerator.scale(distance.denominator);
  const contact = mapped(xx, (x, i) =>
    x
      .add(yy[i])
      .mul(root)
      .sub((across[i] ?? Form.ZERO).times(weight)),
  );
  if (contact.length === 5) return quarticDiscriminant(contact);
  const slope = mapped(contact.slice(1), (form, i) => form.scale(BigInt(i + 1)));
  const { index, form } = eliminate(contact, slope, root.p);
  return index === 0 ? form : undefined;
}
