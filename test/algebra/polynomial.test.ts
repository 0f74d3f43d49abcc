import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Polynomial } from "../../src/algebra/field/polynomial.js";
import { integerGcd } from "../../src/algebra/integer/integer-gcd.js";
import { exactQuotient, multiply, primitive, trimmed } from "../../src/algebra/integer/integer-polynomial.js";
import { interpolateInPlace, valueAt } from "../../src/algebra/modular/modular-polynomial.js";
import { RealRoot } from "../../src/algebra/roots/real-root.js";
import { polynomialGcd, splitOffSquare } from "../../src/algebra/univariate/gcd.js";
import { realRoots, signAt, squareRootOf, toScalar } from "../../src/algebra/univariate/roots.js";
import { chineseRemainders, primeField } from "../../src/arithmetic/modular.js";
import { Rational } from "../../src/arithmetic/rational.js";
import { holds } from "../support/property.js";

const big = (bits) => fc.bigInt(-(2n ** bits), 2n ** bits);
const integerPolynomial = fc
  .constantFrom(3n, 24n, 200n)
  .chain((bits) => fc.array(big(bits), { minLength: 1, maxLength: 14, size: "max" }))
  .map((list) => trimmed(list.slice()))
  .filter((f) => f.length > 0);
const of = (...list) => Polynomial.ofIntegers(list.map(BigInt));
const { T } = Polynomial;

describe("kernels against plain BigInt", () => {
  it("multiply", () => {
    const property = fc.property(integerPolynomial, integerPolynomial, (f, g) => {
      const plain = new Array(f.length + g.length - 1).fill(0n);
      for (const [i, a] of f.entries()) for (const [j, b] of g.entries()) plain[i + j] += a * b;
      expect(multiply(f, g)).toEqual(plain);
      expect(exactQuotient(plain, g)).toEqual(f);
      if (g.length > 1) expect(exactQuotient(plain.with(0, plain[0] + 1n), g)).toBeUndefined();
    });
    holds(property, 200);
  });

  it("reduce, invert, interpolate and lift modulo primes", () => {
    const property = fc.property(integerPolynomial, fc.nat(50), (f, index) => {
      const field = primeField(index);
      const [a, b] = [field.residue(f[0]), field.residue(f.at(-1))];
      expect(BigInt(field.reduce(a * b + a))).toBe((BigInt(a) * BigInt(b) + BigInt(a)) % field.big);
      if (b !== 0) expect((BigInt(field.inverse(b)) * BigInt(b)) % field.big).toBe(1n);
      expect([a, field.prime - a]).toContain(field.sqrt(field.reduce(a * a)));
      const points = Float64Array.from(f, (_, i) => i * i + 3);
      const values = points.map((point) => valueAt(field, field.residues(f), point));
      interpolateInPlace(field, points, [values]);
      expect(values).toEqual(field.residues(f));
      const fields = Array.from({ length: 9 + index }, (_, k) => primeField(k));
      expect(
        chineseRemainders(
          fields,
          fields.map((each) => each.residues(f)),
        ),
      ).toEqual(f);
    });
    holds(property);
  });

  it("find a planted gcd whose coefficients need many primes", () => {
    const long = fc.array(big(2000n), { minLength: 2, maxLength: 5 }).filter((f) => f.at(-1) !== 0n);
    const property = fc.property(long, (h) => {
      expect(integerGcd(multiply([1n, 2n, 3n], h), multiply([7n, -5n], h))).toEqual(primitive(h));
    });
    holds(property, 20);
  });

  it("find a planted gcd", () => {
    const property = fc.property(integerPolynomial, integerPolynomial, integerPolynomial, (f, g, h) => {
      const common = integerGcd(multiply(f, h), multiply(g, h));
      expect(exactQuotient(common, primitive(h))).toEqual(integerGcd(f, g));
    });
    holds(property);
  });
});

describe("real roots", () => {
  it("are found once each, in order, however close, large or repeated", () => {
    const fraction = fc.tuple(
      big(5n),
      fc.bigInt(1n, 9n),
      fc.constantFrom(0n, 0n, 1n, 2n),
      fc.constantFrom(0n, 0n, 90n),
    );
    const property = fc.property(fc.array(fraction, { minLength: 1, maxLength: 7 }), (planted) => {
      const values = planted.map(([top, bottom, nudge, digits]) =>
        Rational.of(top * 10n ** digits, bottom).add(Rational.of(nudge, 10n ** 40n)),
      );
      const f = values.reduce((product, value) => product.mul(T.sub(Polynomial.constant(value))), of(1, 1, 1));
      const wanted = [...new Set(values.toSorted((a, b) => a.compare(b)).map(String))];
      expect(realRoots(f).map((root) => String(root.fraction()))).toEqual(wanted);
    });
    holds(property, 150);
  });

  it("are separated in close pairs, and not invented where a pair is not real", () => {
    const property = fc.property(integerPolynomial, fc.constantFrom(12n, 30n, 200n), (f, digits) => {
      const base = Polynomial.ofIntegers(f);
      fc.pre(polynomialGcd(base, base.derivative()).isConstant());
      const square = base.pow(2).scale(10n ** (digits + 130n));
      expect(realRoots(square.add(of(1)))).toHaveLength(0);
      const count = (g) => realRoots(g).length;
      const [below, above] = [-1, 1].map((side) => base.scale(10n ** (digits / 2n + 65n)).add(of(side)));
      expect(count(square.sub(of(1)))).toBe(count(below) + count(above));
    });
    holds(property, 30);
  });

  it("compare exactly across polynomials", () => {
    const [, root] = realRoots(of(-2, 0, 1));
    expect(realRoots(of(-2, 0, 1).mul(of(-3, 0, 0, 1)))[1].compare(root)).toBe(0);
    const close = RealRoot.ofRational(Rational.of(14142135623730950488016887242096980785696n, 10n ** 40n));
    expect(close.compare(root)).toBe(-1);
    expect(signAt(of(-4, 0, 0, 0, 1), root)).toBe(0);
    expect(root.enclose(5000).widthExponent()).toBeLessThan(-4990);
  });
});

describe("algebraic coefficients", () => {
  it("meet in a common field", () => {
    const [two, three, six, eight] = [2, 3, 6, 8].map((n) => squareRootOf(of(n)));
    expect(two.mul(three).equals(six)).toBe(true);
    expect(eight.div(two).equals(of(2))).toBe(true);
    expect(squareRootOf(six.scale(2n).add(of(5))).equals(two.add(three))).toBe(true);
    expect(two.add(three).sub(six).sign()).toBe(1);
  });

  it("know the relations among the roots of one polynomial", () => {
    for (const f of [of(1, 1, -5, 0, 1), of(6, 0, -5, 0, 1), of(1, -7, 0, 3)]) {
      const roots = realRoots(f).map(toScalar);
      expect(roots.reduce((product, root) => product.mul(T.sub(root)), f.leading()).equals(f)).toBe(true);
    }
  });

  it("have gcds, square factors and roots", () => {
    const two = squareRootOf(of(2));
    const [left, right] = [T.add(two), T.sub(two)];
    expect(polynomialGcd(left.mul(right), right.mul(of(1, 1))).equals(right)).toBe(true);
    expect(splitOffSquare(right.pow(5).mul(left)).root.degree).toBe(2);
    expect(realRoots(right.mul(of(0, 1))).map((root) => signAt(right, root))).toEqual([-1, 0]);
  });
});
