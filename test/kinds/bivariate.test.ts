import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { evidentFactors, gcdOf, quotientOf } from "../../src/algebra/multivariate/gcd.js";
import { MultiPolynomial } from "../../src/algebra/multivariate/multivariate.js";
import { resultant } from "../../src/algebra/multivariate/resultant.js";
import { holds } from "../support/property.js";

const polynomial = (variables) => {
  const exponents = fc.tuple(fc.nat(2), fc.nat(2), fc.nat(variables === 3 ? 1 : 0));
  const term = fc.record({ exponents, coefficient: fc.bigInt(-9n, 9n) });
  return fc
    .array(term, { minLength: 1, maxLength: 5 })
    .map(MultiPolynomial.fromTerms)
    .filter((f) => !f.isZero());
};

describe("polynomials in several variables", () => {
  it("have a gcd that holds a planted factor and leaves coprime cofactors", () => {
    holds(
      fc.property(polynomial(2), polynomial(2), polynomial(2), (f, g, planted) => {
        const common = gcdOf(f.mul(planted), g.mul(planted));
        expect(common.equals(gcdOf(f, g).mul(planted).primitive())).toBe(true);
        expect(gcdOf(quotientOf(f.mul(planted), common), quotientOf(g.mul(planted), common)).isConstant()).toBe(true);
      }),
    );
  });

  it("have the same square-free part whatever the multiplicities", () => {
    const squareFree = (f) => evidentFactors(f).reduce((a, b) => a.mul(b), MultiPolynomial.ONE);
    holds(
      fc.property(polynomial(2), polynomial(2), (f, g) => {
        const part = squareFree(f.pow(3).mul(g.pow(2))).primitive();
        expect(part.equals(squareFree(f.mul(g)).primitive())).toBe(true);
        expect(gcdOf(f.mul(g), part).equals(part)).toBe(true);
        expect(gcdOf(f, part.pow(4)).equals(f.primitive())).toBe(true);
      }),
    );
  });

  it("have the resultant that the formula for two quadratics gives", () => {
    const quadratic = fc.tuple(polynomial(3), polynomial(3), polynomial(3));
    holds(
      fc.property(quadratic, quadratic, (f, g) => {
        const minor = (i, j) => f[i].mul(g[j]).sub(f[j].mul(g[i]));
        const wanted = minor(2, 0)
          .pow(2)
          .sub(minor(2, 1).mul(minor(1, 0)));
        expect(resultant(f, g).toString()).toBe(wanted.toString());
      }),
    );
  });
});
