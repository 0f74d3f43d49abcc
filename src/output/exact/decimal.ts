import { abs, type Sign, signOf } from "../../arithmetic/integer.js";
import type { Coordinate } from "../../types/result.js";

const SYNTAX = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?(?:\/(\d+))?$/i;

/** Exactly digits · 10^power. Results and windows are written in decimals, at scales that no double holds. */
export class Decimal {
  constructor(
    readonly digits: bigint,
    readonly power: number,
  ) {}

  /** A number means its shortest decimal, as in JSON. A fraction, which only an option can be, is rounded finely. */
  static of(value: Coordinate): Decimal {
    const match = SYNTAX.exec(String(value).trim());
    if (!match) throw new RangeError(`${value} is not a decimal`);
    const [text, sign, whole, fraction = "", exponent = "0", divisor] = match;
    const decimal = new Decimal(BigInt(sign + whole + fraction), Number(exponent) - fraction.length);
    return divisor ? decimal.dividedBy(new Decimal(BigInt(divisor), 0), 2 * text.length + 20) : decimal;
  }

  /** The whole number of units 10^power in this, rounded towards zero. */
  inUnits(power: number): bigint {
    const shift = this.power - power;
    if (shift === 0) return this.digits;
    return shift > 0 ? this.digits * 10n ** BigInt(shift) : this.digits / 10n ** BigInt(-shift);
  }

  plus(other: Decimal): Decimal {
    const power = Math.min(this.power, other.power);
    return new Decimal(this.inUnits(power) + other.inUnits(power), power);
  }

  minus(other: Decimal): Decimal {
    return this.plus(new Decimal(-other.digits, other.power));
  }

  times(factor: Decimal | number): Decimal {
    const other = typeof factor === "number" ? Decimal.of(factor) : factor;
    return new Decimal(this.digits * other.digits, this.power + other.power);
  }

  /** The quotient, to `count` significant digits. */
  dividedBy(divisor: Decimal, count: number): Decimal {
    const shift = count + 2 + divisor.digits.toString().length;
    const digits = (this.digits * 10n ** BigInt(shift)) / divisor.digits;
    return new Decimal(digits, this.power - divisor.power - shift).significant(count);
  }

  abs(): Decimal {
    return new Decimal(abs(this.digits), this.power);
  }

  sign(): Sign {
    return signOf(this.digits);
  }

  compare(other: Decimal): Sign {
    return this.minus(other).sign();
  }

  /** The power of ten of the leading digit. */
  magnitude(): number {
    return abs(this.digits).toString().length - 1 + this.power;
  }

  /** The nearest multiple of 10^power. */
  roundedTo(power: number): Decimal {
    if (power <= this.power) return this;
    const tenths = this.inUnits(power - 1);
    return new Decimal((tenths + (tenths < 0n ? -5n : 5n)) / 10n, power);
  }

  significant(count: number): Decimal {
    return this.roundedTo(this.magnitude() - count + 1);
  }

  toNumber(): number {
    return Number(`${this.digits}e${this.power}`);
  }

  /** The quotient as a double, though neither operand need fit in one. */
  over(divisor: Decimal): number {
    const shift = divisor.magnitude();
    const scaled = ({ digits, power }: Decimal): number => new Decimal(digits, power - shift).toNumber();
    return scaled(this) / scaled(divisor);
  }

  /** Every digit, with an exponent where that saves a long run of zeros. */
  toString(): string {
    if (this.digits === 0n) return "0";
    const sign = this.digits < 0n ? "-" : "";
    const digits = abs(this.digits).toString().replace(/0+$/, "");
    const magnitude = this.magnitude();
    if (magnitude < -4 || magnitude >= digits.length + 5) {
      return `${sign}${digits[0]}${digits.length > 1 ? "." : ""}${digits.slice(1)}e${magnitude}`;
    }
    if (magnitude < 0) return `${sign}0.${"0".repeat(-magnitude - 1)}${digits}`;
    const fraction = digits.slice(magnitude + 1);
    return `${sign}${digits.slice(0, magnitude + 1).padEnd(magnitude + 1, "0")}${fraction && "."}${fraction}`;
  }
}

export function least(values: readonly Decimal[]): Decimal {
  return values.reduce((best, value) => (value.compare(best) < 0 ? value : best));
}

export function greatest(values: readonly Decimal[]): Decimal {
  return values.reduce((best, value) => (value.compare(best) > 0 ? value : best));
}

/** The double for the nearest multiple of 10^power, which prints without further digits. */
export function roundedTo(value: number, power: number): number {
  return Decimal.of(value).roundedTo(power).toNumber();
}
