import { parseJob, topology } from "../../../src/index.js";
import { inspect, summarize } from "../../../src/internal.js";
import { knotInvariants, render } from "../../../src/render.js";
import { shortFormula } from "../panels/wording.js";
import { visibleReach } from "../screen.js";
import { roughRadius, type Viewport } from "../viewport.js";
import { detailFor } from "./draw.js";
import type { ExportInput, JobInput } from "./protocol.js";

function outrunsDoubles({ centre, radius }: Viewport): boolean {
  return Math.min(...radius) < roughRadius(centre);
}

/** The content of a file, as the command would write it. */
export function exportFile(input: ExportInput): string {
  const { format, viewport, isolated, exact } = input;
  const job = parseJob(input.text);
  if (format === "summary") return summarize(topology(job, { isolated, exact }), inspect(job).description);
  if (format === "pd") return render(job, format, { isolated });

  const zoom = viewport && detailFor(viewport, visibleReach(input.size, viewport.centre.length), input.size);
  const options = { isolated, exact: exact || (viewport && outrunsDoubles(viewport)), view: zoom?.view };
  if (format === "json") return `${JSON.stringify(topology(job, { ...options, ...zoom }))}\n`;
  if (format === "obj") return render(job, format, options);
  const { schematic, withWeierstrass } = input;
  // A schematic has coordinates of its own, in which the view means nothing.
  return render(job, format, { ...options, view: schematic ? undefined : options.view, schematic, withWeierstrass });
}

export function describeKnots({ text, isolated }: JobInput): string[] {
  const { knots, linking, skipped } = knotInvariants(topology(parseJob(text), { isolated, exact: true }));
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
