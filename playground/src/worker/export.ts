import { HypertopoError, type Job, topology } from "../../../src/index.js";
import { BLACK, drawerOf, inspect, summarize, svgOf, viewBoxAround } from "../../../src/internal.js";
import { outline } from "../../../src/path.js";
import { knotInvariants, render } from "../../../src/render.js";
import { shortFormula } from "../panels/wording.js";
import { visibleReach } from "../screen.js";
import { roughRadius, type Viewport } from "../viewport.js";
import { detailFor } from "./draw.js";
import { usualView } from "./framing.js";
import { jobOf } from "./job-of.js";
import type { ExportInput, JobInput } from "./protocol.js";

function outrunsDoubles({ centre, radius }: Viewport): boolean {
  return Math.min(...radius) < roughRadius(centre);
}

function shapeFile(job: Job): string {
  if (job.kind !== "path") throw new HypertopoError("unsupported", "only a path job has an outline to fill");
  const result = outline(job);
  return svgOf({ viewBox: viewBoxAround(result) }, [{ d: result.d, paint: BLACK }], []);
}

/** The content of a file, as the command would write it. */
export function exportFile(input: ExportInput): string {
  const { format, viewport, isolated, exact } = input;
  const job = jobOf(input.text);
  if (format === "summary")
    return summarize(topology(job, { isolated, exact }), inspect(job).description, {
      isImplicit: job.kind === "implicit",
    });
  if (format === "shape") return shapeFile(job);
  if (format === "pd") return render(job, format, { isolated });

  const detailIn = (view: Viewport): ReturnType<typeof detailFor> =>
    detailFor(view, visibleReach(input.size, view.centre.length), input.size);
  const zoom = viewport && detailIn(viewport);
  const options = { isolated, exact: exact || (viewport && outrunsDoubles(viewport)), view: zoom?.view };
  if (format === "json") {
    const detail = zoom ?? detailIn(usualView(drawerOf(job, { isolated }), inspect(job).scenery, input.size).viewport);
    return `${JSON.stringify(topology(job, { ...options, ...detail }))}\n`;
  }
  if (format === "dxf" || format === "csv") return render(job, format, { isolated, view: options.view });
  if (format === "obj") return render(job, format, options);
  const { schematic, withWeierstrass } = input;
  // A schematic has coordinates of its own, in which the view means nothing.
  return render(job, format, { ...options, view: schematic ? undefined : options.view, schematic, withWeierstrass });
}

export function describeKnots({ text, isolated }: JobInput): string[] {
  const { knots, linking, skipped } = knotInvariants(topology(jobOf(text), { isolated, exact: true }));
  const lines = [
    ...knots.map(({ component, closed, crossings, determinant, alexander }) => {
      const kind = `Component ${component} is ${closed ? "closed" : "long"}`;
      if (crossings === 0) return `${kind} and unknotted.`;
      return `${kind}, with determinant ${determinant} and Alexander polynomial ${shortFormula(alexander)}.`;
    }),
    ...linking.map(({ components: [a, b], number }) => `Components ${a} and ${b} have linking number ${number}.`),
    ...skipped.map((component) => `Component ${component} is no knot: it meets itself or has an endpoint.`),
  ];
  return lines.length > 0 ? lines : ["There is no component."];
}
