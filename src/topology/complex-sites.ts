import type { Site } from "./node.js";
import type { Track } from "./track.js";
export function complexSites(_track: Track, _dimension: number): Site[] {
  return [];
}
