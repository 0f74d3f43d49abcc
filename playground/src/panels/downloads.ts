import { byId, create } from "../dom.js";
import { Engine } from "../worker/client.js";
import type { DrawInput, FileFormat } from "../worker/protocol.js";

interface FileKind {
  readonly format: FileFormat | "job";
  readonly title: string;
  readonly purpose: string;
  readonly extension: string;
}

const KINDS: FileKind[] = [
  { format: "shape", title: "SVG outline", purpose: "a path job’s filled shape", extension: "svg" },
  { format: "svg", title: "SVG", purpose: "a picture", extension: "svg" },
  { format: "tikz", title: "TikZ", purpose: "a figure for LaTeX", extension: "tex" },
  { format: "html", title: "HTML", purpose: "a page that works offline", extension: "html" },
  { format: "obj", title: "OBJ", purpose: "polylines for 3D programs", extension: "obj" },
  { format: "dxf", title: "DXF", purpose: "lines, arcs and splines for CAD", extension: "dxf" },
  { format: "csv", title: "CSV", purpose: "points with tangents", extension: "csv" },
  { format: "pd", title: "PD code", purpose: "a knot or link in space", extension: "pd" },
  { format: "json", title: "JSON", purpose: "the certified graph", extension: "json" },
  { format: "summary", title: "Summary", purpose: "counts and singular points", extension: "txt" },
  { format: "job", title: "Job", purpose: "the text as you typed it", extension: "job.txt" },
];

function save(name: string, content: string): void {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  create("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

function fileStem(name = ""): string {
  const words = name.match(/[\p{L}\p{N}]+/gu) ?? ["curve"];
  return [...words.join("-")].slice(0, 60).join("");
}

/** Fills the dialog of downloads. Files are made in a worker of their own, which closing the dialog stops. */
export function setUpDownloads(current: () => { input: DrawInput; name?: string }): void {
  const engine = new Engine();
  const status = byId("download-status");
  const isChecked = (id: string): boolean => byId<HTMLInputElement>(id).checked;
  const say = (text: string, state = ""): void => {
    status.textContent = text;
    status.dataset.state = state;
  };

  async function download({ format, title, extension }: FileKind): Promise<void> {
    const { input, name } = current();
    say(`Making the ${title} file… Close this window to stop.`, "working");
    const outcome =
      format === "job"
        ? { value: input.text }
        : await engine.run("export", {
            ...input,
            viewport: isChecked("use-view") ? input.viewport : undefined,
            format,
            exact: isChecked("exact"),
            schematic: isChecked("schematic"),
            withWeierstrass: isChecked("with-weierstrass"),
          });
    if (!outcome) return;
    if ("failure" in outcome) return say(outcome.failure.message, "failed");
    const file = `${fileStem(name)}.${extension}`;
    save(file, outcome.value);
    say(`Made ${file}`);
  }

  const buttons = KINDS.map((kind) => {
    const button = create("button", { type: "button", id: `download-${kind.format}`, onclick: () => download(kind) });
    button.append(create("b", {}, kind.title), " ", create("span", {}, kind.purpose));
    return button;
  });
  byId("formats").replaceChildren(...buttons);
  byId("downloads").addEventListener("close", () => {
    engine.cancel();
    say("");
  });
}
