import type { Preimage, Result } from "../../types/result.js";

/** A point of the curve. An isolated one has no edge and no tangent. */
export interface Row {
  edge?: number;
  point: readonly number[];
  tangent?: readonly number[];
  parameters?: Preimage | undefined;
}

/**
 * Every cell is a number or empty. There is a column for a parameter or a patch if some point has one, and else for
 * the part if parameters belong to several.
 */
export function writeCsv({ dimension, edges, parts }: Result, rows: readonly Row[]): string {
  const axes = [..."xyz".slice(0, dimension)];
  type Column = [name: string, cell: (row: Row) => unknown];
  const used = new Set(rows.flatMap(({ parameters }) => parameters?.part ?? []));
  const needsPart = used.size > 1 && parts.every(({ patch }) => patch === undefined);
  const optional: Column[] = [
    ["t", ({ parameters }) => parameters?.t],
    ["s", ({ parameters }) => parameters?.s],
    ["patch", ({ parameters }) => parts[parameters?.part ?? -1]?.patch],
    ["part", ({ parameters }) => (needsPart ? parameters?.part : undefined)],
  ];
  const columns: Column[] = [
    ["component", ({ edge = -1 }) => edges[edge]?.component],
    ["edge", ({ edge }) => edge],
    ...axes.map((name, axis): Column => [name, ({ point }) => point[axis]]),
    ...axes.map((name, axis): Column => [`t${name}`, ({ tangent }) => tangent?.[axis]]),
    ...optional.filter(([, cell]) => rows.some((row) => cell(row) !== undefined)),
  ];
  const text = (value: unknown): string => (value === undefined || typeof value === "object" ? "" : String(value));
  const lines = rows.map((row) => columns.map(([, cell]) => text(cell(row))).join(","));
  return `${[columns.map(([name]) => name).join(","), ...lines].join("\n")}\n`;
}
