import { byId } from "../dom.js";

let timer: number | undefined;

export function dismissNotice(): void {
  byId("notice").hidden = true;
}

/** Shows a short message at the foot of the window. A warning stays until it is dismissed, or the job changes. */
export function notify(message: string, kind: "news" | "warning" = "news"): void {
  clearTimeout(timer);
  byId("notice").hidden = false;
  byId("notice-text").textContent = message;
  byId("notice-close").onclick = dismissNotice;
  if (kind === "news") timer = window.setTimeout(dismissNotice, 2500);
}
