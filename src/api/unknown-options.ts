import { quote } from "../input/source.js";
import { nearest } from "../support/nearest.js";

/** `Given`, if it has only fields of `Known`. TypeScript itself rejects other fields only in an object literal. */
export type Only<Given, Known> = Given & { [Name in Exclude<keyof Given, keyof Known>]: never };

/** The options of a function, each marked `true`, or with the names of its own fields. */
export type OptionNames<Known> = Readonly<Record<keyof Known, true | readonly string[]>>;

function warningsFor(options: unknown, known: readonly string[], prefix: string): string[] {
  if (typeof options !== "object" || options === null) return [];
  return Object.entries(options)
    .filter(([name, value]) => !known.includes(name) && value !== undefined)
    .map(
      ([name]) =>
        `the unknown option ${quote(prefix + name)} is ignored; the nearest is "${prefix}${nearest(name, known)}"`,
    );
}

/** A warning for each option that a function does not have. It is no error, since older programs may pass such. */
export function unknownOptions<Known extends object>(options: Known, names: OptionNames<NoInfer<Known>>): string[] {
  const nested = Object.entries(names).flatMap(([name, fields]) =>
    Array.isArray(fields) ? warningsFor(options[name as keyof Known], fields, `${name}.`) : [],
  );
  return [...warningsFor(options, Object.keys(names), ""), ...nested];
}

export function withWarnings<T extends { warnings?: string[] }>(result: T, warnings: readonly string[]): T {
  return warnings.length === 0 ? result : { ...result, warnings: [...(result.warnings ?? []), ...warnings] };
}

/** For a function whose result has no room for warnings. */
export function logWarnings(warnings: readonly string[]): void {
  for (const warning of warnings) console.warn(`hypertopo: ${warning}`);
}
