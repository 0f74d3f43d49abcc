import type { Job } from "../kinds/table.js";
import { fitToleranceFor } from "../output/cad/tolerance.js";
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
import { detailOf, optionError } from "./check-options.js";
import { analysisOfJob, drawerFor, drawerOf } from "./drawer.js";
import { type GeometryFormat, writeGeometry } from "./geometry-files.js";
import type { Options } from "./options.js";
import { type PictureOptions, STYLE_NAMES, styleOf } from "./picture-options.js";

const PICTURES = ["svg", "tikz", "html"] as const;
const GEOMETRY = ["dxf", "path", "csv"] as const;
const FORMATS = [...PICTURES, "obj", "pd", ...GEOMETRY] as const;

export type RenderFormat = (typeof FORMATS)[number];

const isPicture = (format: string): boolean => PICTURES.some((one) => one === format);
const isGeometry = (format: string): format is GeometryFormat => GEOMETRY.some((one) => one === format);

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

function requireWeierstrass({ model, curve }: Analysis): void {
  const parts = curve.labels.parts();
  const hasNone = "runs" in model || (parts.length > 0 && parts.every(({ equation }) => equation !== undefined));
  refuseFirst("withWeierstrass", hasNone && "this curve is not solved through a curve s^2 = p(t)");
}

/** Refuses the options of `topology` that would have no effect on a file. */
function checkResultOptions(format: RenderFormat, options: Options): void {
  const stray = (["classify", "nearMisses", "digits", "algebraic"] as const).find(
    (name) => (options[name] ?? false) !== false,
  );
  if (stray) throw optionError(stray, `it adds to a result, and does not apply to the format ${format}`);
  if (options.exact && isGeometry(format)) throw optionError("exact", `the ${format} format holds doubles`);
  if (detailOf({ fit: options.fit }, 0).fit && (format === "obj" || format === "pd"))
    throw optionError("fit", `the ${format} format holds no cubics`);
}

/** The analyses of a job or of a list of them. An error in one of several says which. */
export function analysesOf(given: Job | readonly Job[], format: RenderFormat, options: Options): Analysis[] {
  checkResultOptions(format, options);
  const { isolated, limits, clip } = options;
  return [given].flat().map((job, index, jobs) => {
    try {
      return analysisOfJob(job, { isolated, limits, clip }, format !== "pd");
    } catch (error) {
      if (error instanceof HypertopoError && jobs.length > 1) error.message = `curve ${index + 1}: ${error.message}`;
      throw error;
    }
  });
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
  const draws = analyses.map(drawerFor);
  if (isGeometry(format)) {
    const { view, tolerance = view === undefined ? fitToleranceFor(draws[0]) : undefined } = options;
    return writeGeometry(analyses[0], format, { view, tolerance });
  }
  if (options.withWeierstrass) requireWeierstrass(analyses[0]);
  if (format === "pd") return writePd(draws[0]({}));
  if (format === "obj" && options.schematic)
    return writeObj(schematicOf(draws[0]({})), "A schematic, not the true geometry.");
  if (format === "obj") return meshOf(draws[0], options);
  const isShape = analyses.some(({ isPath }) => isPath);
  if (options.yAxis === undefined) style.isYDown = isShape;
  const guides = style.guides && !options.schematic ? guidesOf(analyses) : undefined;
  const figure = figureOf(draws, { ...options, style, guides, isShape }, format === "html" ? PAGE_SLACK : undefined);
  const scene = sceneOf(figure, options.withWeierstrass);
  if (format === "html") return writeHtml(figure, scene);
  return format === "svg" ? writeSvg(scene) : writeTikz(scene);
}
