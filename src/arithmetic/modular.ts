import { checkDeadline } from "../support/deadline.js";
import { mapped } from "../support/lists.js";

/** Arithmetic modulo a prime below 2^26, in doubles: a product of two residues plus a third is exact. */
export class PrimeField {
  private readonly reciprocal: number;
  readonly big: bigint;

  constructor(readonly prime: number) {
    this.reciprocal = 1 / prime;
    this.big = BigInt(prime);
  }

  /** For an integer |value| ≤ 2^53 − 2^27. The estimated quotient is off by at most 1, and so this by one prime. */
  nearlyReduce(value: number): number {
    return value - Math.floor(value * this.reciprocal) * this.prime;
  }

  reduce(value: number): number {
    const residue = this.nearlyReduce(value);
    if (residue < 0) return residue + this.prime;
    return residue >= this.prime ? residue - this.prime : residue;
  }

  residue(n: bigint): number {
    const small = Number(n);
    if (Math.abs(small) < 2 ** 52) return this.reduce(small);
    const residue = Number(n % this.big);
    return residue < 0 ? residue + this.prime : residue;
  }

  residues(integers: readonly bigint[]): Float64Array {
    const residues = new Float64Array(integers.length);
    for (let i = 0; i < integers.length; i++) residues[i] = this.residue(integers[i]);
    return residues;
  }

  power(base: number, exponent: number): number {
    let result = 1;
    let square = base;
    for (let rest = exponent; rest > 0; rest >>= 1) {
      if (rest & 1) result = this.reduce(result * square);
      square = this.reduce(square * square);
    }
    return result;
  }

  /** Needs a non-zero residue. */
  inverse(value: number): number {
    let a = this.prime | 0;
    let b = value | 0;
    let earlier = 0;
    let current = 1;
    while (b > 1) {
      const quotient = (a / b) | 0;
      const remainder = a - quotient * b;
      const next = earlier - quotient * current;
      a = b;
      b = remainder;
      earlier = current;
      current = next;
    }
    return current < 0 ? current + this.prime : current;
  }

  /** A square root, if there is one. Our primes are 3 modulo 4, or else 5 modulo 8, where Atkin's formula holds. */
  sqrt(value: number): number | undefined {
    let root: number;
    if (this.prime % 4 === 3) {
      root = this.power(value, (this.prime + 1) / 4);
    } else {
      const twice = this.reduce(2 * value);
      const power = this.power(twice, (this.prime - 5) / 8);
      const unit = this.reduce(this.reduce(twice * power) * power);
      root = this.reduce(this.reduce(value * power) * (unit - 1));
    }
    return this.reduce(root * root) === value ? root : undefined;
  }
}

/** Every prime that `primeField` gives has more than this many bits, for the first 900,000 of them. */
export const PRIME_BITS = 25;

const FIELDS: PrimeField[] = [];

function isPrime(odd: number): boolean {
  for (let divisor = 3; divisor * divisor <= odd; divisor += 2) if (odd % divisor === 0) return false;
  return true;
}

/** The primes that are not 1 modulo 8, counting down from 2^26. */
export function primeField(index: number): PrimeField {
  while (FIELDS.length <= index) {
    let candidate = (FIELDS.at(-1)?.prime ?? 2 ** 26 + 1) - 2;
    while (candidate % 8 === 1 || !isPrime(candidate)) candidate -= 2;
    if (candidate < 2 ** PRIME_BITS) throw new RangeError("out of primes");
    FIELDS.push(new PrimeField(candidate));
  }
  return FIELDS[index];
}

/** Up to this many primes are combined directly. More are split in two, so that long products are few. */
const FEW_PRIMES = 16;

/** For each index i, Σ digits[k][i]·modulus/primeₖ, where `modulus` is the product of the primes. */
function weightedSums(
  fields: readonly PrimeField[],
  digits: readonly Float64Array[],
): { sums: bigint[]; modulus: bigint } {
  checkDeadline();
  if (fields.length > FEW_PRIMES) {
    const half = fields.length >> 1;
    const low = weightedSums(fields.slice(0, half), digits.slice(0, half));
    const high = weightedSums(fields.slice(half), digits.slice(half));
    const sums = mapped(low.sums, (sum, i) => sum * high.modulus + high.sums[i] * low.modulus);
    return { sums, modulus: low.modulus * high.modulus };
  }
  const modulus = fields.reduce((product, field) => product * field.big, 1n);
  const sums = new Array<bigint>(digits[0].length).fill(0n);
  fields.forEach((field, k) => {
    const others = modulus / field.big;
    for (let i = 0; i < sums.length; i++) sums[i] += others * BigInt(digits[k][i]);
  });
  return { sums, modulus };
}

/** The integers of least size with the residues `images[k]` modulo `fields[k]`. */
export function chineseRemainders(fields: readonly PrimeField[], images: readonly Float64Array[]): bigint[] {
  const digits = mapped(fields, (field, k) => {
    checkDeadline();
    let others = 1;
    for (const other of fields) if (other !== field) others = field.reduce(others * other.prime);
    const weight = field.inverse(others);
    return images[k].map((residue) => field.reduce(residue * weight));
  });
  const { sums, modulus } = weightedSums(fields, digits);
  const half = modulus >> 1n;
  return mapped(sums, (sum) => ((sum + half) % modulus) - half);
}
