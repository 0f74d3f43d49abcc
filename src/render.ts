/** Pictures, knot codes, regions and knot invariants. Published as "hypertopo/render"; see docs/pictures.md. */
import { withDeadline } from "./deadline.js";
import { HypertopoError } from "./errors.js";
import { topology } from "./index.js";
import type { Job } from "./input/job.js";
import type { Options } from "./options.js";
import { Decimal } from "./output/exact/decimal.js";
import { PAGE_SLACK, writeHtml } from "./output/formats/html.js";
import { writeObj } from "./output/formats/obj.js";
import { writePd } from "./output/formats/pd.js";
import { writeSvg } from "./output/formats/svg.js";
import { writeTikz } from "./output/formats/tikz.js";
import { meshTolerance } from "./output/mesh.js";
import { figureOf } from "./output/picture/figure.js";
import { sceneOf } from "./output/picture/page.js";
import type { Draw } from "./output/picture/shot.js";
import { schematicOf } from "./output/schematic/schematic.js";

export { type Knot, type KnotInvariants, knotInvariants, type Linking } from "./output/knots/invariants.js";
export { type Region, regions } from "./output/regions.js";
export type { DirectedEdge } from "./output/strands.js";

const FORMATS = ["svg", "tikz", "obj", "html", "pd"] as const;

export type RenderFormat = (typeof FORMATS)[number];

export interface RenderOptions extends Options {
  /** In the plane, an evenly spread drawing of the same isotopy class in place of the true geometry. */
  schematic?: boolean;
  /** Puts the Weierstrass curve beside its image, with matching edges. */
  withWeierstrass?: boolean;
}

function checkRequest(format: RenderFormat, { schematic, withWeierstrass, view, tolerance }: RenderOptions): void {
  const causes = [
    !FORMATS.includes(format) && `the format must be one of ${FORMATS.join(", ")}`,
    schematic && format === "pd" && "a PD code has no schematic form",
    schematic && (view || tolerance !== undefined) && "a schematic has no true coordinates, so no view or tolerance",
    withWeierstrass && ["obj", "pd"].includes(format) && `the ${format} format cannot show the Weierstrass curve`,
  ];
  const cause = causes.find(Boolean);
  if (cause) throw new HypertopoError("unsupported", cause);
}

function renderObj(
  job: Job,
  draw: Draw,
  { schematic, exact, isolated, limits, view, ...options }: RenderOptions,
): string {
  if (schematic) return writeObj(schematicOf(draw({})), "Schematic: the same topology, but not the true geometry.");
  const tolerance = options.tolerance ?? meshTolerance(draw, view);
  const inDoubles = exact ? undefined : topology(job, { isolated, limits, view, tolerance });
  const result = inDoubles?.faithful ? inDoubles : draw({ view, tolerance });
  return writeObj(result, `Within ${Decimal.of(tolerance)} of the curve${view ? " inside the view" : ""}.`);
}

/** The text of a file that shows the job's curve. A picture chooses its own frame and tolerance unless given them. */
export function render(job: Job, format: RenderFormat, options: RenderOptions = {}): string {
  checkRequest(format, options);
  const { isolated, limits, timeout, withWeierstrass } = options;
  const draw: Draw = (detail) => topology(job, { isolated, limits, exact: true, ...detail });
  return withDeadline(timeout, () => {
    if (format === "pd") return writePd(draw({}));
    if (format === "obj") return renderObj(job, draw, options);
    const figure = figureOf(draw, options, format === "html" ? PAGE_SLACK : undefined);
    const scene = sceneOf(figure, withWeierstrass);
    if (format === "html") return writeHtml(figure, scene);
    return format === "svg" ? writeSvg(scene) : writeTikz(scene);
  });
}
