/** Pictures, knot codes, regions and knot invariants. Published as "hypertopo/render"; see docs/pictures.md. */
import { timeoutOf } from "./api/check-options.js";
import { analysisOfJob, drawerOf } from "./api/drawer.js";
import { writeGeometry } from "./api/geometry-files.js";
import { OPTION_NAMES, type Options } from "./api/options.js";
import { logWarnings, type Only, unknownOptions } from "./api/unknown-options.js";
import { topology } from "./index.js";
import type { Job } from "./kinds/table.js";
import { PAGE_SLACK, writeHtml } from "./output/formats/html.js";
import { writeObj } from "./output/formats/obj.js";
import { writePd } from "./output/formats/pd.js";
import { writeSvg } from "./output/formats/svg.js";
import { writeTikz } from "./output/formats/tikz.js";
import { meshOf } from "./output/mesh.js";
import { figureOf } from "./output/picture/figure.js";
import { sceneOf } from "./output/picture/page.js";
import { schematicOf } from "./output/schematic/schematic.js";
import { withDeadline } from "./support/deadline.js";
import { HypertopoError } from "./support/errors.js";

export { type Knot, type KnotInvariants, knotInvariants, type Linking } from "./output/knots/invariants.js";
export { type Region, regions } from "./output/regions.js";
export type { DirectedEdge } from "./output/strands.js";

const FORMATS = ["svg", "tikz", "obj", "html", "pd", "dxf", "path", "csv"] as const;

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
    schematic && ["dxf", "path", "csv"].includes(format) && `the ${format} format has no schematic form`,
    schematic && (view || tolerance !== undefined) && "a schematic has no true coordinates, so no view or tolerance",
    withWeierstrass &&
      !["svg", "tikz", "html"].includes(format) &&
      `the ${format} format cannot show the Weierstrass curve`,
  ];
  const cause = causes.find(Boolean);
  if (cause) throw new HypertopoError("unsupported", cause);
}

/** The text of a file that shows the job's curve. A picture chooses its own frame and tolerance unless given them. */
export function render<O extends RenderOptions>(
  job: Job,
  format: RenderFormat,
  options?: Only<O, RenderOptions>,
): string;
export function render(job: Job, format: RenderFormat, options: RenderOptions = {}): string {
  logWarnings(unknownOptions(options, { ...OPTION_NAMES, schematic: true, withWeierstrass: true }));
  checkRequest(format, options);
  const { isolated, limits, schematic, withWeierstrass } = options;
  return withDeadline(timeoutOf(options), () => {
    if (format === "pd") return writePd(topology(job, { isolated, limits, exact: true }));
    if (format === "dxf" || format === "path" || format === "csv")
      return writeGeometry(analysisOfJob(job, { isolated, limits }), format, options);
    const draw = drawerOf(job, { isolated, limits });
    if (format === "obj" && schematic) return writeObj(schematicOf(draw({})), "A schematic, not the true geometry.");
    if (format === "obj") return meshOf(draw, options);
    const figure = figureOf(draw, options, format === "html" ? PAGE_SLACK : undefined);
    const scene = sceneOf(figure, withWeierstrass);
    if (format === "html") return writeHtml(figure, scene);
    return format === "svg" ? writeSvg(scene) : writeTikz(scene);
  });
}
