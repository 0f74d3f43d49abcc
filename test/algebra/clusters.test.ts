import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { encloseOver } from "../../src/algebra/enclosure/taylor-form.js";
import { Polynomial } from "../../src/algebra/field/polynomial.js";
import { rootScales } from "../../src/algebra/roots/isolate-by-zooming.js";
import { RealRoot } from "../../src/algebra/roots/real-root.js";
import { realRoots } from "../../src/algebra/univariate/roots.js";
import { Ball } from "../../src/arithmetic/ball.js";
import { toRational } from "../../src/arithmetic/exact.js";
import { Interval } from "../../src/arithmetic/interval.js";
import { Rational } from "../../src/arithmetic/rational.js";
import { Anchor } from "../../src/curves/radical/functions/anchor.js";
import { holds } from "../support/property.js";

const { T, ONE, constant } = Polynomial;
const powerOfTen = (n) => (n < 0 ? Rational.of(1n, 10n ** BigInt(-n)) : Rational.of(10n ** BigInt(n)));
const fraction = fc.tuple(fc.bigInt(1n, 999n), fc.bigInt(1n, 999n), fc.boolean());
const signed = fraction.map(([top, bottom, isNegative]) => Rational.of(isNegative ? -top : top, bottom));
const scaled = (exponents) => fc.tuple(signed, fc.constantFrom(...exponents)).map(([x, n]) => x.mul(powerOfTen(n)));
const withRoots = (values, rest = ONE) => values.reduce((f, value) => f.mul(T.sub(constant(value))), rest);
const integral = (f) => Polynomial.ofIntegers(f.layers[0]);
const valueAt = (f, t) => f.compose(constant(t)).toRational();

function encloses(interval, value) {
  return toRational(interval.lower()).compare(value) <= 0 && toRational(interval.upper()).compare(value) >= 0;
}

describe("clusters of roots", () => {
  /** A centre, the relative offsets of its real roots, and perhaps a pair that is just not real. */
  const cluster = fc.record({
    centre: scaled([0, 0, 0, 30, -30, 350]),
    offsets: fc.array(scaled([-6, -12, -20, -45]), { maxLength: 4 }),
    imaginary: fc.option(scaled([-12, -30])),
  });

  it("give each real root once, at any scale and degree", () => {
    const property = fc.property(fc.array(cluster, { minLength: 1, maxLength: 3 }), fc.nat(15), (clusters, half) => {
      const values = clusters.flatMap(({ centre, offsets }) => offsets.map((offset) => centre.add(centre.mul(offset))));
      let rest = T.pow(2 * half).add(constant(3n));
      for (const { centre, imaginary } of clusters.filter((each) => each.imaginary)) {
        const gap = constant(centre.mul(imaginary));
        rest = rest.mul(withRoots([centre, centre]).add(gap.mul(gap)));
      }
      const wanted = values.toSorted((a, b) => a.compare(b)).filter((x, i, all) => i === 0 || x.compare(all[i - 1]));
      const roots = realRoots(withRoots(values, rest));
      expect(roots).toHaveLength(wanted.length);
      for (const [i, root] of roots.entries()) expect(encloses(root.enclose(300), wanted[i])).toBe(true);
    });
    holds(property, 40);
  });

  it("lie within the scales that the coefficients show", () => {
    const property = fc.property(fc.array(scaled([0, 1, 2, -3, 9, 40]), { minLength: 1, maxLength: 9 }), (values) => {
      const scales = rootScales(withRoots(values).layers[0]);
      for (const { numerator, denominator } of values) {
        const size = Math.log2(Math.abs(Number(numerator) / Number(denominator)));
        expect(scales.some(({ from, to }) => from <= size && size <= to)).toBe(true);
      }
    });
    holds(property);
  });
});

describe("enclosures next to a root", () => {
  const roots = fc.array(signed, { minLength: 1, maxLength: 8 });

  it("hold the value at an offset from an anchor, and keep its digits", () => {
    const property = fc.property(roots, fc.nat(2), fc.integer({ min: 40, max: 250 }), (values, repeats, bits) => {
      const f = integral(withRoots([...values, ...new Array(repeats).fill(values[0])]));
      const anchor = new Anchor(RealRoot.ofRational(values[0]));
      const offset = Interval.dyadic(-181n, -bits);
      fc.pre(f.enclosure.magnitude === 0 && values.slice(1).every((value) => value.compare(values[0]) !== 0));
      const value = anchor.setToValue(new Ball(), f, anchor.parameter(offset, 53), offset).toInterval();
      expect(encloses(value, valueAt(f, values[0].add(toRational(offset))))).toBe(true);
      expect(value.sign()).toBeDefined();
    });
    holds(property);
  });

  it("hold every value on an interval in Taylor's form", () => {
    const property = fc.property(
      roots,
      fc.nat(40),
      fc.nat(8),
      fc.constantFrom(53, 112),
      (values, bits, step, precision) => {
        const f = integral(withRoots(values));
        const start = Interval.fraction(values[0].numerator, values[0].denominator, 53).lower();
        const end = Interval.point(start.lo + 2 ** -bits);
        const along = toRational(end)
          .sub(toRational(start))
          .mul(Rational.of(BigInt(step), 8n));
        const range = encloseOver(f, start.hull(end).withPrecision(precision));
        expect(encloses(range, valueAt(f, toRational(start).add(along)))).toBe(true);
      },
    );
    holds(property);
  });
});
