/** The controls of a path job. */
import { Decimal, spanOf } from "../../../src/internal.js";
import { magnitude, roundTo } from "../decimal.js";
import { asExpression } from "../editor/job-text.js";
import { type Command, readCommands, writeCommands } from "../editor/path-text.js";
import type { Operand } from "../worker/protocol.js";
import type { ChoiceSpec, Draft, Grip, Rig, SliderSpec } from "./rig.js";

/** More handles than this would hide the shape. */
const MOST_GRIPS = 300;

/** Adds in decimals, so that points that were in line stay so. */
function carry(points: readonly number[][], from: readonly number[], to: readonly string[]): void {
  const shift = to.map((value, axis) => Decimal.of(value).minus(Decimal.of(from[axis])));
  for (const point of points) {
    for (const axis of [0, 1]) point[axis] = Decimal.of(point[axis]).plus(shift[axis]).toNumber();
  }
}

/** A node takes along its control points, and any other node at its place. */
function nodeGrips(commands: readonly Command[], write: () => void): Grip[] {
  const nodes = new Map<string, { grip: Grip; points: number[][] }>();
  function gripOf(label: string, look: Grip["look"], points: number[][], ties?: Grip[]): Grip {
    const move = (to: string[]): void => {
      carry(points, points[0], to);
      write();
    };
    return { label, look, ties, point: () => points[0], move };
  }
  function nodeAt(point: number[]): { grip: Grip; points: number[][] } {
    const points: number[][] = [];
    const node = nodes.get(`${point}`) ?? { grip: gripOf(`Node ${nodes.size + 1}`, "node", points), points };
    nodes.set(`${point}`, node);
    node.points.push(point);
    return node;
  }
  const controls: Grip[] = [];
  let previous: ReturnType<typeof nodeAt> | undefined;
  for (const { points } of commands.filter((command) => command.points.length > 0)) {
    const [start, end] = [previous, nodeAt(points[points.length - 1])];
    for (const [index, point] of points.slice(0, -1).entries()) {
      const ends = [start ?? end, end];
      if (points.length === 3) ends[index].points.push(point);
      const ties = (points.length === 3 ? [ends[index]] : ends).map(({ grip }) => grip);
      controls.push(gripOf(`Control point ${controls.length + 1}`, "control", [point], ties));
    }
    previous = end;
  }
  return [...controls, ...[...nodes.values()].map(({ grip }) => grip)];
}

function bodyGrip(commands: readonly Command[], index: number, write: () => void): Grip[] {
  const points = commands.flatMap((command) => command.points);
  if (points.length === 0) return [];
  const [low, high] = spanOf(points);
  const unit = magnitude(Math.max(high[0] - low[0], high[1] - low[1]) || 1) - 1;
  const middle = [0, 1].map((axis) => Number(roundTo((low[axis] + high[axis]) / 2, unit)));
  const move = (to: string[]): void => {
    carry([...points, middle], middle, to);
    write();
  };
  return [{ label: `Path ${index + 1} as a whole`, look: "body", point: () => middle, move }];
}

function gripsOf(operands: readonly Operand[], draft: Draft): Grip[] {
  const paths = operands.map(({ field, d }) => {
    const commands = readCommands(d);
    return { commands, write: (): void => draft.set(field, writeCommands(commands)) };
  });
  const nodes = paths.flatMap(({ commands, write }) => nodeGrips(commands, write));
  const bodies = paths.length > 1 ? paths.flatMap(({ commands, write }, i) => bodyGrip(commands, i, write)) : [];
  return [nodes, bodies].flatMap((grips) => (grips.length <= MOST_GRIPS ? grips : []));
}

/** At 0 the field is taken out. */
function lengthSlider(field: "offset" | "stroke", label: string, draft: Draft, radius: number): SliderSpec {
  const value = Number(draft.get([field]) ?? 0);
  const greatest = Math.max(2 * Math.abs(value), radius / 3);
  const isPositive = field === "stroke";
  const [middle, reach] = isPositive ? [greatest / 2, greatest / 2] : [0, greatest];
  const slide = (length: string): void => draft.set([field], Number(length) === 0 ? undefined : asExpression(length));
  return { id: field, label, value, middle, reach, isPositive, slide };
}

/** The first word is the default. */
function choiceOf(field: string, label: string, words: readonly string[], draft: Draft): ChoiceSpec {
  const value = (draft.get([field]) as string | undefined) ?? words[0];
  return { id: field, label, words, value, choose: (word) => draft.set([field], word) };
}

export function pathRig(operands: readonly Operand[], draft: Draft, radius: number): Rig {
  if (draft.get(["kind"]) !== "path") return {};
  const entries = [draft.get(["d"])].flat();
  // A shape in a list has a pen of its own.
  const hasPen = entries.every((entry) => typeof entry === "string");
  const operations = ["union", "intersection", "difference", "xor"];
  return {
    hint: `Drag the nodes and their handles${operands.length > 1 ? ", or a whole path by its square" : ""}.`,
    grips: gripsOf(operands, draft),
    sliders: [
      lengthSlider("offset", "Offset", draft, radius),
      ...(hasPen ? [lengthSlider("stroke", "Stroke", draft, radius)] : []),
    ],
    choices: [
      ...(entries.length > 1 ? [choiceOf("operation", "Boolean", operations, draft)] : []),
      choiceOf("join", "Joins", ["round", "miter", "bevel"], draft),
      ...(hasPen ? [choiceOf("cap", "Caps", ["round", "butt", "square"], draft)] : []),
      ...(hasPen ? [choiceOf("fillRule", "Fill", ["nonzero", "evenodd"], draft)] : []),
    ],
  };
}
