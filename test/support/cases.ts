import { readFileSync } from "node:fs";

export function casesOf(set) {
  const text = readFileSync(new URL(`../fixtures/${set}.jsonl`, import.meta.url), "utf8");
  return text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

export function jobNamed(set, name) {
  return casesOf(set).find(({ job }) => job.name === name).job;
}
