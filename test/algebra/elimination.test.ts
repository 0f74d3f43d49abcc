import fc from "fast-check";
import { expect, it } from "vitest";
import { Polynomial } from "../../src/algebra/field/polynomial.js";
import { realRoots, toScalar } from "../../src/algebra/univariate/roots.js";
import { eliminateModularly } from "../../src/curves/radical/elimination/modular.js";
import { subresultants } from "../../src/curves/radical/elimination/subresultants.js";
import { Form } from "../../src/curves/radical/functions/form.js";
import { holds } from "../support/property.js";

const p = Polynomial.ofIntegers([3n, -1n, 0n, 2n]);
const polynomial = fc.array(fc.oneof(fc.bigInt(-2n, 2n), fc.bigInt(-(2n ** 40n), 2n ** 40n)), { maxLength: 3 });
const form = fc.tuple(polynomial, polynomial).map(([a, b]) => new Form(...[a, b].map(Polynomial.ofIntegers), p));
const inU = (minLength) => fc.array(form, { minLength, maxLength: minLength + 2 }).filter((f) => !f.at(-1).isZero());

function product(f, g) {
  const forms = new Array(f.length + g.length - 1).fill(Form.ZERO);
  for (const [i, x] of f.entries()) for (const [j, y] of g.entries()) forms[i + j] = forms[i + j].add(x.mul(y));
  return forms;
}

it("eliminates modulo primes as the subresultant sequence does in BigInt, up to sign", () => {
  const property = fc.property(inU(2), inU(2), inU(1), (first, second, common) => {
    const [f, g] = [product(first, common), product(second, common)];
    const [modular, plain] = [eliminateModularly(f, g, p), subresultants(f, g)];
    expect(modular.index).toBe(plain.index);
    expect(modular.index).toBeGreaterThanOrEqual(common.length - 1);
    expect(modular.form.sub(plain.form).isZero() || modular.form.add(plain.form).isZero()).toBe(true);
  });
  holds(property, 40);
});

it.each([[[-2n, 0n, 1n]], [[1n, -4n, 0n, 1n]]])(
  "eliminates modulo primes over the field of a root of %s",
  (modulus) => {
    const root = toScalar(realRoots(Polynomial.ofIntegers(modulus))[0]);
    const property = fc.property(inU(2), inU(2), (first, g) => {
      const f = [first[0].add(Form.of(root.mul(Polynomial.T))), ...first.slice(1).map((each) => each.times(root))];
      const [modular, plain] = [eliminateModularly(f, g, p, root.field), subresultants(f, g)];
      expect(modular.form.sub(plain.form).isZero() || modular.form.add(plain.form).isZero()).toBe(true);
    });
    holds(property, 8);
  },
);
