import { type Command, type Flag, flagsOf } from "./flag-table.js";

const INTRODUCTIONS: Record<Command["name"], string> = {
  analyse: `Usage: hypertopo [flags] JOB            find and prove the topology of a curve
       hypertopo implicit [flags] JOB   print a plane curve's implicit equation
       hypertopo batch [flags] FILE     analyse one job a line, in parallel

JOB is a file, - for standard input, or the curve itself in quotes. It is JSON
or equations, for a plane or space curve parametrized with one square root.
It may also be SVG path data or an SVG file, and then there may be several.

Examples:
  hypertopo "y^2 = x^3 - x"
  hypertopo "s^2 = t^3 - t, x = t^2, y = s" --format json
  hypertopo "x^2 + y^2 + z^2 = 4, (x-1)^2 + y^2 = 1" -o viviani.html
  hypertopo job.json -o curve.svg --view -2,2,-1,1
  hypertopo icon.svg --offset 0.5mm -o out.svg
  hypertopo "M0 0h4v4h-4z" "M2 2h4v4h-4z" --difference
  hypertopo implicit "x = t^2, y = t^3 - t"
  hypertopo batch jobs.jsonl -o results.jsonl --timeout 10`,

  implicit: `Usage: hypertopo implicit [flags] JOB

Prints the implicit equation of a plane curve. JOB is a file, - for standard
input, or the curve itself in quotes.

Examples:
  hypertopo implicit "x = t^2, y = t^3 - t"
  hypertopo implicit job.json --format json`,

  batch: `Usage: hypertopo batch [flags] FILE

Reads one job a line, as JSON or as text, from FILE or from - for standard
input, and writes one line of JSON for each, in order. Blank lines and lines
that start with # are skipped. A job that is refused or runs out of time gives
a line with "error" and "line", the others go on, and the exit code is 2.

Examples:
  hypertopo batch jobs.jsonl -o results.jsonl --timeout 10
  hypertopo batch jobs.jsonl -o results.jsonl --timeout 10 --resume
  printf '%s\\n' "y^2 = x^3 - x" "y^2 = x^3 + 1" | hypertopo batch - --jobs 2`,
};

const EXIT_CODES = "Exit codes: 0 done, 2 input refused or file unusable, 3 out of time, 1 our bug.";

function spelling({ name, short, value }: Flag): string {
  return `${short ? `-${short}, ` : ""}--${name}${value ? ` ${value[0]}` : ""}`;
}

export function helpOf(command: Command): string {
  const width = Math.max(...flagsOf(command).map((flag) => spelling(flag).length));
  const groups = Object.entries(command.groups).map(([heading, flags]) =>
    [`${heading}:`, ...flags.map((flag) => `  ${spelling(flag).padEnd(width)}  ${flag.help}`)].join("\n"),
  );
  return `${[INTRODUCTIONS[command.name], ...groups, EXIT_CODES].join("\n\n")}\n`;
}
