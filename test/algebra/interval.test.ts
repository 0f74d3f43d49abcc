import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Evaluator } from "../../src/algebra/enclosure/evaluator.js";
import { Polynomial } from "../../src/algebra/field/polynomial.js";
import { homogeneousValue, trimmed } from "../../src/algebra/integer/integer-polynomial.js";
import { complexValueOf } from "../../src/algebra/univariate/complex-evaluator.js";
import { Ball } from "../../src/arithmetic/ball.js";
import { Complex } from "../../src/arithmetic/complex.js";
import { between, toRational } from "../../src/arithmetic/exact.js";
import { floorSqrt, gcd } from "../../src/arithmetic/integer.js";
import { Interval } from "../../src/arithmetic/interval.js";
import { Rational } from "../../src/arithmetic/rational.js";
import { simplestFraction } from "../../src/arithmetic/simplest-fraction.js";
import { holds } from "../support/property.js";

const exact = (x) => toRational(Interval.point(x));

function encloses(interval, value) {
  const { lo, hi, fine } = interval;
  const inDoubles =
    (lo === -Infinity || exact(lo).compare(value) <= 0) && (hi === Infinity || exact(hi).compare(value) >= 0);
  if (fine === undefined) return inDoubles;
  return (
    inDoubles && toRational(interval.lower()).compare(value) <= 0 && toRational(interval.upper()).compare(value) >= 0
  );
}

const extreme = fc.double({ noNaN: true, noDefaultInfinity: true });
const double = fc.oneof(
  extreme,
  fc.integer().map((n) => n / 1000),
);
const precision = fc.constantFrom(53, 64, 112, 300);
const big = (bits) => fc.bigInt(-(2n ** bits), 2n ** bits);

describe("intervals", () => {
  it("contain the exact result of each operation, also near overflow and underflow", () => {
    const property = fc.property(double, double, double, precision, (x, y, z, bits) => {
      const a = Interval.point(x).hull(Interval.point(z)).withPrecision(bits);
      const b = Interval.point(y);
      for (const operation of y === 0 ? ["add", "sub", "mul"] : ["add", "sub", "mul", "div"]) {
        for (const end of [x, z]) expect(encloses(a[operation](b), exact(end)[operation](exact(y)))).toBe(true);
      }
      if (x !== 0) expect(encloses(b.div(a), exact(y).div(exact(x)))).toBe(true);
      const size = Interval.point(Math.abs(x)).withPrecision(bits);
      expect(encloses(size.mul(size).sqrt(), exact(Math.abs(x)))).toBe(true);
      expect(encloses(a, toRational(a.simplest()))).toBe(true);
      expect(encloses(a.shift(-1500).shift(1500), exact(x))).toBe(true);
    });
    holds(property, 600);
  });

  it("contain the exact result as balls too", () => {
    const property = fc.property(double, double, double, double, (x, y, z, w) => {
      const ball = (a, b) => new Ball().setTo(Interval.point(a).hull(Interval.point(b)));
      for (const [method, operation] of Object.entries({ add: "add", multiply: "mul", divide: "div" })) {
        if (operation === "div" && y === 0) continue;
        expect(encloses(ball(x, z)[method](ball(y, w)).toInterval(), exact(x)[operation](exact(y)))).toBe(true);
        expect(encloses(ball(x, x)[method](ball(y, y)).toInterval(), exact(x)[operation](exact(y)))).toBe(true);
      }
    });
    holds(property, 400);
  });

  it("find a point strictly between any two", () => {
    const property = fc.property(double, double, (x, y) => {
      fc.pre(x < y);
      for (const [lo, hi] of [
        [x, y],
        [-Infinity, x],
        [x, Infinity],
      ].map((ends) => ends.map(Interval.point))) {
        const point = between(lo, hi);
        expect([lo.isBelow(point), point.isPoint(), point.isBelow(hi)]).toEqual([true, true, true]);
      }
    });
    holds(property, 400);
  });

  it.each([20n, 700n])("recover a fraction of %i bits from its enclosure", (bits) => {
    const property = fc.property(big(bits), fc.bigInt(1n, 2n ** bits), (top, bottom) => {
      expect(simplestFraction(Interval.fraction(top, bottom, 4 * Number(bits) + 32))).toEqual(Rational.of(top, bottom));
    });
    holds(property);
  });

  it("contain the values of polynomials of any size", () => {
    const coefficients = fc.array(fc.oneof(big(8n), big(70n), big(1200n)), { maxLength: 12 });
    const property = fc.property(coefficients, double, fc.nat(3), precision, (list, x, ulps, bits) => {
      const f = new Evaluator(trimmed(list.slice()));
      const other = x * (1 - ulps * 1e-13);
      const { numerator, denominator } = exact(x);
      const scale = denominator ** BigInt(Math.max(0, f.coefficients.length - 1)) * 2n ** BigInt(f.magnitude);
      const value = Rational.of(homogeneousValue(f.coefficients, numerator, denominator), scale);
      expect(encloses(f.enclose(Interval.point(x).hull(Interval.point(other)).withPrecision(bits)), value)).toBe(true);
      expect(f.signAt(Interval.point(x))).toBe(value.sign());
      const compensated = f.compensatedAt(x);
      expect(encloses(Interval.ball(compensated.value, compensated.error), value)).toBe(true);
    });
    holds(property, 400);
  });
});

it("tells the sign of a polynomial on a small interval around zero", () => {
  const around = Interval.dyadic(1n, -200).hull(Interval.dyadic(-1n, -200)).withPrecision(224);
  expect(new Evaluator([3n, 1n, -5n]).enclose(around).sign()).toBe(1);
});

describe("complex values", () => {
  it("contain the exact value of a polynomial", () => {
    const coefficients = fc.array(fc.oneof(big(8n), big(300n)), { minLength: 1, maxLength: 12 });
    const property = fc.property(coefficients, double, double, precision, (list, x, y, bits) => {
      let [re, im] = [Rational.ZERO, Rational.ZERO];
      for (const c of list.toReversed()) {
        [re, im] = [
          re
            .mul(exact(x))
            .sub(im.mul(exact(y)))
            .add(Rational.of(c)),
          re.mul(exact(y)).add(im.mul(exact(x))),
        ];
      }
      const t = new Complex(Interval.point(x).hull(Interval.point(x * (1 - 1e-14))), Interval.point(y));
      const value = complexValueOf(Polynomial.ofIntegers(list), t.withPrecision(bits));
      expect([encloses(value.re, re), encloses(value.im, im)]).toEqual([true, true]);
    });
    holds(property);
  });
});

describe("integers", () => {
  it("have the gcd of Euclid's algorithm, and exact floor square roots", () => {
    const plain = (a, b) => (b === 0n ? a : plain(b, a % b));
    const natural = fc.bigInt(0n, 2n ** 400n);
    const property = fc.property(natural, natural, natural, (a, b, c) => {
      expect(gcd(a * c, -b * c)).toBe(plain(a * c, b * c));
      const root = floorSqrt(a);
      expect(root * root <= a && a < (root + 1n) ** 2n).toBe(true);
    });
    holds(property);
  });
});
