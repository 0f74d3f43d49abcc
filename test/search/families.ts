// Seeded jobs of every algebraic kind, each with a disguise that has the same topology.
import { seededRandom } from "../../src/support/random.js";

const substituted = (formula, images) => formula.replace(/[a-z]+/g, (name) => images[name] ?? name);

class Dice {
  constructor(seed) {
    this.below = seededRandom(seed);
    for (let i = 0; i < 3; i++) this.below(2);
    /** Whole numbers make exact degeneracies. Doubles a few roundings away from them make near ones. */
    this.style = this.pick(["whole", "whole", "whole", "whole", "whole", "whole", "doubles", "nearly whole"]);
  }

  pick = (list) => list[this.below(list.length)];
  list = (length, make) => Array.from({ length }, (_, i) => make(i));
  small = () => this.below(7) - 3;
  nonZero = () => this.small() || 1;
  fraction = () => this.below(2 ** 30) / 2 ** 30 + this.below(2 ** 30) / 2 ** 60;

  number = (whole = this.small()) => {
    if (this.style === "doubles") return whole + this.fraction() - 0.5;
    return this.style === "whole" ? whole : whole * (1 + 2 ** -52 * this.small());
  };

  polynomial = (degree, name = "t") =>
    `(${this.list(degree + 1, (i) => `(${this.number(i === degree ? this.nonZero() : this.small())})*${name}^${i}`).join("+")})`;

  sparse = (monomials) =>
    monomials.map((monomial) => `(${this.number(this.below(3) ? this.small() : 0)})*${monomial}`).join("+");

  /** A new t: shifted, far away, scaled, or after a Möbius change. */
  parameter = () => this.pick(["(t+1/7)", "(t-1000)", "(t+0.123456789)", "(3*t/7)", "(1/t)", "((t-1)/(t+2))", "(-t)"]);

  /** An invertible affine image of some formulas. */
  affine = (formulas) => {
    const images = [...formulas];
    for (let k = 0; k < 2 * images.length; k++) {
      const axis = k % images.length;
      images[axis] = `(${images[axis]}+(${this.small()})*${images[(axis + 1) % images.length]})`;
    }
    return images.map((image) => `(${image}+(${this.small()})/7)`);
  };

  /** A rational rotation of the first two formulas, and its inverse. */
  turned = ([x, y, ...rest]) => [`((3*(${x})-4*(${y}))/5)`, `((4*(${x})+3*(${y}))/5)`, ...rest];
  turnedBack = ([x, y]) => [`((3*(${x})+4*(${y}))/5)`, `((3*(${y})-4*(${x}))/5)`];

  rationalCurve = (dimension, degree) => {
    const d = this.pick(["1", "1", "(1+t^2)", "(t-1)"]);
    const curve = this.list(
      dimension,
      (axis) => `${this.polynomial(Math.max(1, degree - (axis % 2) * this.below(2)))}/${d}`,
    );
    return degree === 2 && this.style === "whole" && this.below(10) === 0
      ? curve.map((f) => substituted(f, { t: "(t^2)" }))
      : curve;
  };
}

function mapOnCurve(dice, dimension) {
  const form = () =>
    dice.pick([
      () => `(${dice.polynomial(dice.below(3))}+${dice.polynomial(dice.below(2))}*s)`,
      () => dice.polynomial(1 + dice.below(3)),
      () => `(${dice.polynomial(dice.below(2))}*s)`,
    ])();
  const factor = dice.below(3) === 0 ? dice.polynomial(1) : "1";
  const d = dice.pick(["1", "1", "(1+t^2)", dice.polynomial(1), form()]);
  const map = dice.list(dimension, () => `${factor}^${dice.below(3)}*${form()}/${d}`);
  const job = { curve: `s^2-${dice.polynomial(1 + dice.below(4))}`, map };
  const t = dice.parameter();
  const moved = (formula) => substituted(formula, { t });
  return [job, { curve: moved(job.curve), map: dice.affine(map.map(moved)) }];
}

function implicit(dice) {
  const line = () => `((${dice.number(dice.nonZero())})*${dice.pick(["x", "y", "(x-y)"])}+(${dice.number()}))`;
  const conic = () => `(${dice.pick(["x^2", "y^2", "x*y"])}+${dice.sparse(["x^2", "y^2", "x", "y", "1"])}+x/2)`;
  const branches = () => `(y^2-${dice.polynomial(2 + dice.below(3), "x")})`;
  const equation = dice.list(1 + dice.below(3), () => dice.pick([line, line, conic, branches])()).join("*");
  const [x, y] = equation.includes("y^2-(") ? [`(2*x+1/3)`, `(y+(${dice.small()})*x)`] : dice.affine(["x", "y"]);
  return [equation, substituted(equation, { x, y })].map((text) => ({ kind: "implicit", equation: text }));
}

function generalImplicit(dice) {
  const equation = `x^3*${dice.pick(["1", "x"])}+y^3*${dice.pick(["1", "y"])}+${dice.sparse(["x^2*y", "x*y^2", "x^2", "x*y", "y^2", "x", "y", "1"])}`;
  const [x, y] = dice.affine(["x", "y"]);
  return [equation, substituted(equation, { x, y })].map((text) => ({ kind: "implicit", equation: text }));
}

function offset(dice) {
  const bezier = dice.list(3 + dice.below(2), () => [dice.number(), dice.number()]);
  const job = { kind: "offset", bezier, distance: dice.number(dice.nonZero()), side: dice.pick(["left", "both"]) };
  return [job, { ...job, bezier: bezier.map(dice.turned).reverse(), side: job.side === "left" ? "right" : "both" }];
}

function bisector(dice) {
  const base = dice.rationalCurve(2, dice.below(dice.style === "whole" ? 3 : 12) === 0 ? 2 : 1);
  const [a, b] = [dice.number(), dice.number()];
  const other = dice.below(2) ? `(${a})*x+y+(${b})` : `(x-(${a}))^2+(y-(${b}))^2-${1 + dice.below(4)}`;
  const [x, y] = dice.turnedBack(["x", "y"]);
  const job = { kind: "bisector", base, with: other };
  return [job, { ...job, base: dice.turned(base), with: substituted(other, { x, y }) }];
}

function contour(dice) {
  const spine = dice.list(3, (axis) => dice.polynomial(axis === 0 ? 1 : dice.below(3)));
  const job = {
    kind: "contour",
    spine,
    radius: dice.polynomial(dice.below(2)),
    direction: [dice.small(), dice.small(), 1],
  };
  return [job, { ...job, spine: dice.turned(spine), direction: dice.turned(job.direction) }];
}

function section(dice) {
  const height = dice.sparse(["t^2*s^2", "t*s^2", "s^2", "t^2", "t*s", "t", "s"]);
  const plane = `(${dice.number()})*x+(${dice.number()})*y+z+(${dice.number()})`;
  const [x, y] = dice.turnedBack(["x", "y"]);
  const job = { kind: "section", surface: ["t", "s", height], with: plane };
  return [job, { ...job, surface: dice.turned(job.surface), with: substituted(plane, { x, y }) }];
}

function intersection(dice) {
  const monomials = ["x^2", "y^2", "z^2", "x*y", "x*z", "x", "y", "z", "1"];
  const surfaces = dice.list(
    2,
    (i) => `${i ? "z^2" : "x^2"}/2+${dice.sparse(monomials.filter(() => dice.below(3)).concat("1"))}`,
  );
  const [x, y, z] = dice.affine(["x", "y", "z"]);
  const moved = surfaces.map((surface) => substituted(surface, { x, y, z }));
  return [surfaces, moved].map((pair) => ({ kind: "intersection", surfaces: pair }));
}

const FAMILIES = {
  "plane map": (dice) => mapOnCurve(dice, 2),
  "space map": (dice) => mapOnCurve(dice, 3),
  implicit,
  "general implicit": generalImplicit,
  offset,
  bisector,
  contour,
  section,
  intersection,
};

/** The case with a given number, from 1 up. */
export function caseNumbered(number) {
  const names = Object.keys(FAMILIES);
  const family = names[number % names.length];
  const dice = new Dice(1 + ((number * 7919) % 2_147_483_646));
  const [job, disguise] = FAMILIES[family](dice);
  return { family, style: dice.style, job, disguise };
}
