import { extname } from "node:path";
import { CommandError } from "./command-error.js";
import type { AnalysisFlags, Format } from "./flags.js";
import { flagName } from "./path-flags.js";

export const EQUATION_FORMATS = ["text", "json"] as const;

const FORMAT_OF_EXTENSION = new Map<string, Format>([
  ["", "summary"],
  [".txt", "summary"],
  [".json", "json"],
  [".svg", "svg"],
  [".tex", "tikz"],
  [".tikz", "tikz"],
  [".obj", "obj"],
  [".html", "html"],
  [".htm", "html"],
  [".pd", "pd"],
  [".dxf", "dxf"],
  [".csv", "csv"],
]);

/** The format that the name given to `-o` asks for. */
function formatOfFile(path = ""): Format {
  const extension = extname(path).toLowerCase();
  const format = FORMAT_OF_EXTENSION.get(extension);
  if (format) return format;
  const known = [...FORMAT_OF_EXTENSION.keys()].join(" ").trim();
  throw new CommandError(`no format has the extension ${extension}`, `Use one of ${known}, or add --format.`);
}

/**
 * The format that the flags ask for. A flag that it would ignore is a mistake, which the user should hear of. A shape
 * comes out as `shapeFormat` by default, and a file named .svg holds the shape itself.
 */
export function chooseFormat(flags: AnalysisFlags, shapeFormat?: "path" | "shape"): Format {
  let format = flags.format ?? formatOfFile(flags.output);
  if (shapeFormat !== undefined && flags.format === undefined) {
    if (format === "summary" && !flags.regions && flags.digits === undefined)
      format = flags.output?.toLowerCase().endsWith(".txt") ? "path" : shapeFormat;
    else if (format === "svg") format = "shape";
  }
  function requireOneOf(flag: string, allowed: Format[]): void {
    if (allowed.includes(format)) return;
    const hint = `Add --format with one of: ${allowed.join(", ")}.`;
    throw new CommandError(`${flag} does not apply to the format ${format}`, hint);
  }
  if (flags.classify) requireOneOf("--classify", ["summary", "json"]);
  if (flags.regions) requireOneOf("--regions", ["summary", "json"]);
  if (flags.fit) requireOneOf("--fit", ["json", "dxf", "path", "svg", "tikz"]);
  if (flags.digits !== undefined) requireOneOf("--digits", ["summary", "json"]);
  if (flags.algebraic) requireOneOf("--algebraic", ["json"]);
  for (const name of [
    "size",
    "colors",
    "lineWidth",
    "yAxis",
    "viewpoint",
    "marks",
    "labels",
    "legend",
    "axes",
    "guides",
  ] as const) {
    const flag = flags[name] === false ? `--no-${name}` : flagName(name);
    if (flags[name] !== undefined) requireOneOf(flag, ["svg", "tikz", "html"]);
  }
  if (flags.knots) requireOneOf("--knots", ["summary", "json"]);
  if (flags.schematic) requireOneOf("--schematic", ["svg", "tikz", "obj", "html"]);
  if (flags.withWeierstrass) requireOneOf("--with-weierstrass", ["svg", "tikz", "html"]);
  return format;
}

/** The format of `hypertopo implicit`. */
export function chooseEquationFormat({ format, output }: { format?: string; output?: string }): string {
  if (format) return format;
  const named = formatOfFile(output);
  if (named === "summary" || named === "json") return named === "json" ? "json" : "text";
  throw new CommandError(`an equation cannot be written as ${named}`, "Use .txt or .json, or add --format.");
}
