import type { Job } from "../kinds/table.js";
import { PAGE_SLACK, writeHtml } from "../output/formats/html.js";
import { writeObj } from "../output/formats/obj.js";
import { writePd } from "../output/formats/pd.js";
import { writeSvg } from "../output/formats/svg.js";
import { writeTikz } from "../output/formats/tikz.js";
import { meshOf } from "../output/mesh.js";
import { figureOf, type Guides } from "../output/picture/figure.js";
import { sceneOf } from "../output/picture/page.js";
import { schematicOf } from "../output/schematic/schematic.js";
import { HypertopoError } from "../support/errors.js";
import type { Analysis } from "./analyse.js";
import { optionError } from "./check-options.js";
import { drawerFor, drawerOf } from "./drawer.js";
import { writeGeometry } from "./geometry-files.js";
import { type PictureOptions, STYLE_NAMES, styleOf } from "./picture-options.js";

const PICTURES = ["svg", "tikz", "html"] as const;
const FORMATS = [...PICTURES, "obj", "pd", "dxf", "path", "csv"] as const;

export type RenderFormat = (typeof FORMATS)[number];

const isPicture = (format: string): boolean => PICTURES.some((one) => one === format);

/** `field` is the option that the causes are about. */
function refuseFirst(field: string | undefined, ...causes: (string | false | undefined)[]): void {
  const cause = causes.find(Boolean);
  if (cause) throw new HypertopoError("unsupported", cause, { field });
}

function checkRequest(format: RenderFormat, options: PictureOptions): void {
  const { schematic, withWeierstrass, view, tolerance } = options;
  refuseFirst(undefined, !FORMATS.includes(format) && `the format must be one of ${FORMATS.join(", ")}`);
  if (schematic) {
    refuseFirst(
      "schematic",
      !isPicture(format) && format !== "obj" && `the ${format} format has no schematic form`,
      (view || tolerance !== undefined) && "a schematic has no true coordinates, so no view or tolerance",
    );
  }
  if (isPicture(format)) return;
  refuseFirst("withWeierstrass", withWeierstrass && `the ${format} format cannot show the Weierstrass curve`);
  const stray = STYLE_NAMES.find((name) => options[name] !== undefined);
  if (stray) throw optionError(stray, `it is for pictures, and does not apply to the format ${format}`);
}

function checkCurves(analyses: readonly Analysis[], format: RenderFormat, options: PictureOptions): void {
  const dimensions = new Set(analyses.map(({ curve }) => curve.frame.dimension));
  const areSeveral = analyses.length > 1;
  refuseFirst(
    undefined,
    analyses.length === 0 && "the list of jobs is empty",
    dimensions.size > 1 && "the curves of one picture must all lie in the plane, or all in space",
    areSeveral && !isPicture(format) && `the ${format} format holds one curve; use one of ${PICTURES.join(", ")}`,
  );
  refuseFirst("schematic", areSeveral && options.schematic && "a schematic shows one curve");
  refuseFirst("withWeierstrass", areSeveral && options.withWeierstrass && "it is shown for one curve only");
  if (options.viewpoint && dimensions.has(2)) throw optionError("viewpoint", "it is for a curve in space");
  if (options.yAxis && dimensions.has(3)) throw optionError("yAxis", "it is for a plane curve; use viewpoint");
}

/** The curves that some jobs are built from. One that cannot be drawn by itself is left out. */
function guidesOf(analyses: readonly Analysis[]): Guides | undefined {
  const all = analyses.flatMap(({ guides }) => guides() ?? []);
  const draws = all.flatMap(({ jobs }) =>
    jobs.flatMap((job) => {
      try {
        return [drawerOf(job as Job, { isolated: false })];
      } catch (error) {
        if (error instanceof HypertopoError && error.code !== "timeout") return [];
        throw error;
      }
    }),
  );
  return draws.length === 0 ? undefined : { label: [...new Set(all.map(({ label }) => label))].join(", "), draws };
}

/** The text of a file. The options are checked before `analysed` is called. The caller sets the deadline. */
export function renderCurves(
  analysed: () => readonly Analysis[],
  format: RenderFormat,
  options: PictureOptions,
): string {
  checkRequest(format, options);
  const style = styleOf(options);
  const analyses = analysed();
  checkCurves(analyses, format, options);
  if (format === "dxf" || format === "path" || format === "csv") return writeGeometry(analyses[0], format, options);
  const draws = analyses.map(drawerFor);
  if (format === "pd") return writePd(draws[0]({}));
  if (format === "obj" && options.schematic)
    return writeObj(schematicOf(draws[0]({})), "A schematic, not the true geometry.");
  if (format === "obj") return meshOf(draws[0], options);
  if (options.yAxis === undefined) style.isYDown = analyses.some(({ isPath }) => isPath);
  const guides = style.guides && !options.schematic ? guidesOf(analyses) : undefined;
  const figure = figureOf(draws, { ...options, style, guides }, format === "html" ? PAGE_SLACK : undefined);
  const scene = sceneOf(figure, options.withWeierstrass);
  if (format === "html") return writeHtml(figure, scene);
  return format === "svg" ? writeSvg(scene) : writeTikz(scene);
}
