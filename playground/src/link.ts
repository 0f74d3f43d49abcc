import { GREATEST_RADIUS, LEAST_RADIUS, type Viewport } from "./viewport.js";

/** The direction from which space is seen, in degrees: around the z axis, and above the xy plane. */
export type Turn = readonly [azimuth: number, elevation: number];

/** All that a link holds. */
export interface Setup {
  /** The job as it was typed. */
  readonly text: string;
  /** Absent for the default of the job's kind. */
  readonly isolated?: boolean;
  /** Absent while the view follows the curve. */
  readonly viewport?: Viewport;
  readonly turn?: Turn;
}

/** Saved links must open for ever: a later format gets a new number, and this one keeps its reader. */
const VERSION = 1;

const DECIMAL = /^-?\d{1,2000}(\.\d{1,2000})?(e[+-]?\d{1,3})?$/;

/** Also escapes the brackets and stops at which mail and chat programs cut a link short. */
function escapeValue(value: string): string {
  return new URLSearchParams({ "": value })
    .toString()
    .slice(1)
    .replace(/\*|[._-]$/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`)
    .replaceAll("%2C", ",")
    .replace(/,$/, "%2C");
}

/** The fragment of an address, with its #. */
export function writeLink({ text, isolated, viewport, turn }: Setup): string {
  const fields = {
    v: String(VERSION),
    job: text,
    isolated: isolated === undefined ? undefined : String(Number(isolated)),
    centre: viewport?.centre.join(),
    radius: viewport?.radius.join(),
    turn: turn?.map((angle) => Number(angle.toFixed(1))).join(),
  };
  const pairs = Object.entries(fields).flatMap(([key, value]) =>
    value === undefined ? [] : `${key}=${escapeValue(value)}`,
  );
  return `#${pairs.join("&")}`;
}

function readDecimals(field: string | null, counts: readonly number[]): string[] | undefined {
  const items = field?.split(",");
  return items && counts.includes(items.length) && items.every((item) => DECIMAL.test(item)) ? items : undefined;
}

function readViewport(fields: URLSearchParams): Viewport | undefined {
  const centre = readDecimals(fields.get("centre"), [2, 3]);
  const radius = centre && readDecimals(fields.get("radius"), [centre.length])?.map(Number);
  if (!centre || !radius?.every((length) => length >= LEAST_RADIUS && length <= GREATEST_RADIUS)) return undefined;
  return { centre, radius };
}

function readTurn(fields: URLSearchParams): Turn | undefined {
  const angles = readDecimals(fields.get("turn"), [2])?.map(Number);
  return angles?.every(Number.isFinite) && Math.abs(angles[1]) <= 90 ? [angles[0], angles[1]] : undefined;
}

/** What a fragment holds, and what was wrong with it. An empty fragment gives neither. */
export function readLink(fragment: string): { setup?: Setup; warning?: string } {
  const fields = new URLSearchParams(fragment.replace(/^#/, ""));
  if (fields.toString() === "") return {};
  const version = Number(fields.get("v"));
  if (version > VERSION)
    return { warning: `This link has format ${version}, which needs a later release of hypertopo.` };
  const text = fields.get("job");
  if (version !== VERSION || text === null) return { warning: "This link holds no job. It may have been cut short." };

  const isolated = fields.has("isolated") ? fields.get("isolated") === "1" : undefined;
  const setup = { text, isolated, viewport: readViewport(fields), turn: readTurn(fields) };
  const hasLostViewport = !setup.viewport && (fields.has("centre") || fields.has("radius"));
  const hasLostTurn = !setup.turn && fields.has("turn");
  if (!hasLostViewport && !hasLostTurn) return { setup };
  return { setup, warning: "The view in this link is damaged, so the job opens in its usual view." };
}
