import { extname } from "node:path";
import { CommandError } from "./command-error.js";

export const FORMATS = ["summary", "json", "svg", "tikz", "obj", "html", "pd"] as const;
export type Format = (typeof FORMATS)[number];

export const EQUATION_FORMATS = ["text", "json"] as const;
export type EquationFormat = (typeof EQUATION_FORMATS)[number];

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
]);

/** The format that the name given to `-o` asks for. */
export function formatOfFile(path = ""): Format {
  const extension = extname(path).toLowerCase();
  const format = FORMAT_OF_EXTENSION.get(extension);
  if (format) return format;
  const known = [...FORMAT_OF_EXTENSION.keys()].join(" ").trim();
  throw new CommandError(`no format has the extension ${extension}`, `Use one of ${known}, or add --format.`);
}
