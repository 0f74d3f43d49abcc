/** Finds the shortest parameter for a curve in the cosine and sine of an angle, so that it is not traced twice over. */
import { Polynomial, type Scalar } from "../../../algebra/field/polynomial.js";
import { gcd } from "../../../arithmetic/integer.js";
import { chebyshev, onCircle, SINE } from "../../../input/symbolic/angle.js";
import { Symbolic } from "../../../input/symbolic/symbolic.js";
import { leavesOf, T } from "../../shared/loci/locus.js";
import { changedSystem, polynomialsOfSystem, type System } from "../../shared/loci/resolve.js";

/** The new angle is `speed` times the old one, less a quarter turn if `isTurned`. */
export interface Reduction {
  readonly speed: number;
  readonly isTurned: boolean;
  /** Whether no sine is left, so that the curve is traced back and forth. */
  readonly isFolded: boolean;
}

/** Writes a polynomial in cos u by frequency: as a sum of cos ku, or if it is the factor of sin u, of sin ku. */
function spectrumOf(leaf: Polynomial, basis: readonly Polynomial[]): Map<number, Scalar> {
  const spectrum = new Map<number, Scalar>();
  for (let rest = leaf; !rest.isZero(); ) {
    const frequency = basis.findIndex(({ degree }) => degree === rest.degree);
    const amplitude = rest.leading().div(basis[frequency].leading());
    spectrum.set(frequency, amplitude);
    rest = rest.sub(basis[frequency].mul(amplitude));
  }
  return spectrum;
}

class Spectra {
  private readonly bases: readonly Polynomial[][];

  constructor(degree: number) {
    const { cosines, sines } = chebyshev(degree);
    this.bases = [cosines, sines];
  }

  frequenciesOf(f: Symbolic): number[] {
    return f
      .coefficientsIn(SINE)
      .flatMap((part, j) => part.leaves().flatMap((leaf) => [...spectrumOf(leaf, this.bases[j]).keys()]));
  }

  /** The same function in the angle speed·u. Needs a speed that divides all its frequencies. */
  slowed(f: Symbolic, speed: number): Symbolic {
    const parts = f.coefficientsIn(SINE).map((part, j) =>
      part.mapLeaves((leaf) => {
        const terms = [...spectrumOf(leaf, this.bases[j])].map(([frequency, amplitude]) =>
          this.bases[j][frequency / speed].mul(amplitude),
        );
        return terms.reduce((sum, term) => sum.add(term), Polynomial.ZERO);
      }),
    );
    return Symbolic.horner(parts, Symbolic.variable(SINE));
  }
}

function withShortestPeriod(system: System): { system: System; speed: number } {
  // The degrees are the highest frequencies, and mostly show already that there is no shorter period.
  const degrees = polynomialsOfSystem(system).map((f) => Math.max(0, f.degreeIn(0, SINE)));
  const hasQuotient = system.locus.map.some(({ denominator }) => denominator.degreeIn(0, SINE) > 0);
  if (!hasQuotient && degrees.map(BigInt).reduce(gcd) === 1n) return { system, speed: 1 };
  const spectra = new Spectra(1 + Math.max(...degrees));
  // A quotient such as tan u has half the period of its sides, which shows once both are multiplied by cos u.
  const map = system.locus.map.map((coordinate) => {
    const { numerator, denominator } = coordinate;
    const isOdd = [denominator, numerator].every((f) =>
      spectra.frequenciesOf(f).every((frequency) => frequency % 2 === 1),
    );
    return isOdd ? { numerator: numerator.mul(T), denominator: denominator.mul(T) } : coordinate;
  });
  const evened = { ...system, locus: { ...system.locus, map } };
  let speed = 0n;
  for (const f of polynomialsOfSystem(evened)) {
    if (speed !== 1n) speed = spectra.frequenciesOf(f).map(BigInt).reduce(gcd, speed);
  }
  if (speed <= 1n) return { system, speed: 1 };
  return { system: changedSystem(evened, (f) => spectra.slowed(f, Number(speed))), speed: Number(speed) };
}

function hasSine(system: System): boolean {
  return polynomialsOfSystem(system).some((f) => f.degreeIn(SINE) > 0);
}

function isEvenInCosine(system: System): boolean {
  const leaves = leavesOf(polynomialsOfSystem(system));
  return leaves.every(({ layers }) =>
    layers.every((layer) => layer.every((coefficient, i) => i % 2 === 0 || coefficient === 0n)),
  );
}

/** f, which is even in cos u, in the angle u − π/2. Its cosine is sin u. */
function turnedByQuarter(f: Symbolic): Symbolic {
  const parts = f.coefficientsIn(SINE).map((part) => onCircle(part.substitute(0, Symbolic.variable(SINE))));
  return Symbolic.horner(parts, T);
}

/** The system in a new angle. Its `parameters` are left as they are, so they become those of the new angle. */
export function reduced(original: System): Reduction & { system: System } {
  const { system: slow, speed } = withShortestPeriod({ ...original, locus: { ...original.locus, parameters: [] } });
  const isTurned = hasSine(slow) && isEvenInCosine(slow);
  const { locus, radicals } = isTurned ? changedSystem(slow, turnedByQuarter) : slow;
  const system = { radicals, locus: { ...locus, parameters: original.locus.parameters } };
  return { system, speed, isTurned, isFolded: !hasSine(system) };
}
