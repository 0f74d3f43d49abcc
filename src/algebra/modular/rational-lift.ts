import { bitBound, lcm } from "../../arithmetic/integer.js";
import { Interval } from "../../arithmetic/interval.js";
import { chineseRemainders, PRIME_BITS, type PrimeField } from "../../arithmetic/modular.js";
import { simplestFraction } from "../../arithmetic/simplest-fraction.js";
import { mapped } from "../../support/lists.js";
import { height, type IntegerPolynomial, primitive } from "../integer/integer-polynomial.js";
import { valueAt } from "./modular-polynomial.js";

/** A number that is this many bits shorter than chance would make it is taken for a hit. It is only a guess. */
const LUCK = 32;

/** If residue ≡ a/b for short a and b, then residue/modulus is within a/(b·modulus) of a fraction over b. */
function guessDenominator(residue: bigint, modulus: bigint): bigint | undefined {
  const bits = bitBound(modulus);
  const room = (bits >> 3) + LUCK;
  const radius = Interval.dyadic(1n, room - bits);
  const middle = Interval.fraction(residue, modulus, bits + 64);
  const { denominator } = simplestFraction(middle.add(radius.hull(radius.neg())));
  return 2 * bitBound(denominator) + room < bits - LUCK ? denominator : undefined;
}

/** A multiple, with short whole coefficients, of the monic polynomial that has these images. */
function guessMultiple(fields: readonly PrimeField[], images: readonly Float64Array[]): IntegerPolynomial | undefined {
  const modulus = fields.reduce((product, { big }) => product * big, 1n);
  const half = modulus >> 1n;
  const least = (n: bigint): bigint => (((n % modulus) + modulus + half) % modulus) - half;
  // A mixture of all coefficients mostly has their common denominator.
  const mixtures = mapped(images, (image, k) => Float64Array.of(valueAt(fields[k], image, 1009)));
  const first = guessDenominator(chineseRemainders(fields, mixtures)[0], modulus);
  if (first === undefined) return undefined;
  const residues = chineseRemainders(fields, images);
  const isShort = (n: bigint): boolean => bitBound(least(n)) < bitBound(modulus) - LUCK;
  const denominator = residues.reduce(
    (known, residue) => (isShort(residue * known) ? known : lcm(known, guessDenominator(residue, modulus) ?? 1n)),
    first,
  );
  const multiple = mapped(residues, (residue) => least(residue * denominator));
  return multiple[multiple.length - 1] === 0n ? undefined : multiple;
}

/**
 * Finds a primitive polynomial P from its monic images modulo primes. A guess G comes as soon as there are enough
 * images for P's true size. Each Gₖ·Pₙ − Pₖ·Gₙ is divisible by the primes at which G fits, so once their product
 * exceeds what that number can be, G is a multiple of P.
 */
export class RationalLift {
  /** Set once it is proved. */
  polynomial: IntegerPolynomial | undefined = undefined;
  private readonly fields: PrimeField[] = [];
  private readonly images: Float64Array[] = [];
  private guess: IntegerPolynomial | undefined = undefined;
  private neededBits = 0;
  private nextTrial = 6;

  /** No coefficient of P has more than `bits` bits. */
  constructor(private readonly bits: number) {}

  add(field: PrimeField, image: Float64Array): void {
    if (this.polynomial !== undefined) return;
    this.fields.push(field);
    this.images.push(image);
    if (this.guess !== undefined && !fits(this.guess, field, image)) this.guess = undefined;
    if (this.guess === undefined && this.fields.length >= this.nextTrial) {
      this.nextTrial = Math.ceil(1.3 * this.fields.length);
      this.guess = guessMultiple(this.fields, this.images);
      this.neededBits = height(this.guess ?? []) + this.bits + 1;
    }
    if (this.guess !== undefined && PRIME_BITS * this.fields.length > this.neededBits) {
      this.polynomial = primitive(this.guess);
    }
  }
}

function fits(guess: IntegerPolynomial, field: PrimeField, image: Float64Array): boolean {
  const residues = field.residues(guess);
  const leading = residues[guess.length - 1];
  return image.every((coefficient, i) => field.reduce(coefficient * leading) === residues[i]);
}
