export const JOB_ARGUMENT = "a file, - for standard input, or the curve itself in quotes";

export const MAIN_EPILOGUE = `
Examples:
  hypertopo "y^2 = x^3 - x"
  hypertopo "s^2 = t^3 - t, x = t^2, y = s" --format json
  hypertopo "x^2 + y^2 + z^2 = 4, (x-1)^2 + y^2 = 1" -o viviani.html
  hypertopo job.json -o curve.svg --view -2,2,-1,1
  hypertopo implicit "x = t^2, y = t^3 - t"
  hypertopo batch jobs.jsonl -o results.jsonl --timeout 10

Exit codes: 0 done, 2 input refused or file unusable, 3 out of time, 1 our bug.`;

export const IMPLICIT_EPILOGUE = `
Examples:
  hypertopo implicit "x = t^2, y = t^3 - t"
  hypertopo implicit job.json --format json`;

export const BATCH_EPILOGUE = `
Each line of the input is a job, as JSON or as text. Blank lines and lines that start with # are skipped.
Each job gives one line of JSON, in input order. A job that is refused or runs out of time gives a line
with "error" and "line", the other jobs go on, and the exit code is 2.

Examples:
  hypertopo batch jobs.jsonl -o results.jsonl --timeout 10
  hypertopo batch jobs.jsonl -o results.jsonl --timeout 10 --resume
  printf '%s\\n' "y^2 = x^3 - x" "y^2 = x^3 + 1" | hypertopo batch - --jobs 2`;
