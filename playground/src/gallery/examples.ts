import type { Job } from "../../../src/index.js";
import { jobAsJson } from "../editor/job-text.js";

export interface Example {
  readonly title: string;
  readonly note?: string;
  readonly text: string;
}

const FILES = import.meta.glob<Job>(["../../../examples/*.json", "../../../examples/recipes/*.json"], {
  eager: true,
  import: "default",
});

export const FIRST_EXAMPLE: Example = {
  title: "Bézier offset",
  note: "drag its points",
  text: jobAsJson({
    kind: "offset",
    bezier: [
      [0, 0],
      [3.5, 6],
      [2.5, 6],
      [6.5, 0.5],
    ],
    distance: 1.8,
  }),
};

const TOUR: Example[] = [
  FIRST_EXAMPLE,
  {
    title: "Two quadrics",
    note: "slide them apart",
    text: "x^2 + y^2 + z^2 = 4\n(x - 1)^2 + y^2 = 1",
  },
  { title: "Elliptic curve", note: "type over it", text: "y^2 = x^3 - x" },
  { title: "A tiny oval", note: "click its ring", text: "y^2 = (x - 1)((x - 1/3)^2 - 1e-60)" },
  {
    title: "Trefoil knot",
    note: "turn it around",
    text: "s^2 + t^2 = 1\nx = (4t^3 - 3t + 2)(2t^2 - 1)\ny = 2(4t^3 - 3t + 2) t s\nz = (4t^2 - 1) s",
  },
  {
    title: "One square root",
    note: "both of its signs",
    text: "x = ±sqrt(1 - t^2) (4t^2 - 1)\ny = 8t^4 - 8t^2 + t/2 + 1",
  },
];

function filesMatching(pattern: RegExp): { match: RegExpExecArray; job: Job }[] {
  return Object.entries(FILES).flatMap(([path, job]) => {
    const match = pattern.exec(path);
    return match ? { match, job } : [];
  });
}

function paperExamples(kind: "plane" | "space"): Example[] {
  return filesMatching(new RegExp(`examples/${kind}-(\\d)\\.json$`)).map(({ match, job }) => ({
    title: `${kind === "plane" ? "Plane" : "Space"} example ${match[1]}`,
    note: job.name === "plane-4" ? "the worked example" : undefined,
    text: jobAsJson(job),
  }));
}

function recipes(): Example[] {
  return filesMatching(/recipes\/(.*)\.json$/).map(({ match, job }) => {
    const kind = job.kind ?? "curve";
    return { title: kind[0].toUpperCase() + kind.slice(1), note: job.name ?? match[1], text: jobAsJson(job) };
  });
}

export const SHELVES: readonly { title: string; examples: Example[] }[] = [
  { title: "Things to try", examples: TOUR },
  { title: "Every kind of job", examples: recipes() },
  { title: "The paper’s plane curves", examples: paperExamples("plane") },
  { title: "The paper’s space curves", examples: paperExamples("space") },
];
