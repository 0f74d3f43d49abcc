import type { Job } from "../../../src/index.js";
import { jobAsJson } from "../editor/job-text.js";
import teapot from "./teapot.json" with { type: "json" };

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

export const NAMED_JOBS: readonly Job[] = [...Object.values(FILES), teapot as Job];

const PATHS: Example[] = [
  {
    title: "Two shapes",
    note: "move one over the other",
    text: jobAsJson({
      kind: "path",
      d: ["M0 0H12V9H0Z", "M8 8C8 4 13 3 15 6C17 3 22 4 22 8C22 11 18 14 15 16C12 14 8 11 8 8Z"],
      offset: 1,
    }),
  },
  {
    title: "A stroke",
    note: "choose joins and caps",
    text: jobAsJson({ kind: "path", d: "M0 12L5 2L8 10C26 -4 6 -4 20 12", stroke: 2 }),
  },
  {
    title: "A neck",
    note: "shrink it until it parts",
    text: jobAsJson({ kind: "path", d: "M6 -1.5H10A5 5 0 1 1 10 1.5H6A5 5 0 1 1 6 -1.5Z", offset: -1 }),
  },
  FIRST_EXAMPLE,
];

const FAMOUS: Example[] = [
  {
    title: "Cassini’s ovals",
    note: "slide b until they merge",
    text: "a = 1\nb = 0.9\n(x^2 + y^2)^2 - 2 a^2 (x^2 - y^2) = b^4 - a^4",
  },
  { title: "Elliptic curve", note: "type over it", text: "y^2 = x^3 - x" },
  { title: "The heart", note: "click a singular point", text: "(x^2 + y^2 - 1)^3 = x^2 y^3" },
  { title: "Trott’s quartic", note: "four ovals", text: "144(x^4 + y^4) - 225(x^2 + y^2) + 350 x^2 y^2 + 81 = 0" },
  { title: "Lissajous figure", note: "with angles", text: "x = sin(3t)\ny = sin(4t)" },
  { title: "A tiny oval", note: "click its ring", text: "y^2 = (x - 1)((x - 1/3)^2 - 1e-60)" },
  {
    title: "One square root",
    note: "both of its signs",
    text: "x = ±sqrt(1 - t^2) (4t^2 - 1)\ny = 8t^4 - 8t^2 + t/2 + 1",
  },
];

const KNOTS: Example[] = [
  {
    title: "Trefoil knot",
    note: "turn it around",
    text: "x = (2 + cos 3t) cos 2t\ny = (2 + cos 3t) sin 2t\nz = sin 3t",
  },
  {
    title: "Figure-eight knot",
    note: "open its invariants",
    text: "x = (2 + cos 2t) cos 3t\ny = (2 + cos 2t) sin 3t\nz = sin 4t",
  },
  { title: "A long trefoil", note: "of polynomials", text: "x = t^3 - 3t\ny = t^4 - 4t^2\nz = t^5 - 10t" },
];

const SURFACES: Example[] = [
  { title: "Two quadrics", note: "slide them apart", text: "x^2 + y^2 + z^2 = 4\n(x - 1)^2 + y^2 = 1" },
  { title: "Martin Newell’s teapot", note: "slide the plane", text: jobAsJson(teapot as Job) },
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

function recipes(...names: string[]): Example[] {
  return filesMatching(new RegExp(`recipes/(${names.join("|")})\\.json$`)).map(({ match, job }) => {
    const title = job.name ?? match[1];
    return { title: title[0].toUpperCase() + title.slice(1), note: job.kind, text: jobAsJson(job) };
  });
}

export const SHELVES: readonly { title: string; examples: Example[] }[] = [
  { title: "Paths and offsets", examples: [...PATHS, ...recipes("offset", "bisector")] },
  { title: "Famous curves", examples: [...FAMOUS, ...recipes("implicit", "polar")] },
  { title: "Knots", examples: KNOTS },
  { title: "Surfaces", examples: [...SURFACES, ...recipes("drill", "intersection", "section", "contour")] },
  { title: "The paper’s curves", examples: [...paperExamples("plane"), ...paperExamples("space")] },
];
