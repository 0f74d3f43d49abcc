import { byId } from "../dom.js";

let timer: number | undefined;

/** Shows a short message at the foot of the window. A warning stays until it is dismissed. */
export function notify(message: string, kind: "news" | "warning" = "news"): void {
  const notice = byId("notice");
  const dismiss = (): void => {
    notice.hidden = true;
  };
  clearTimeout(timer);
  notice.hidden = false;
  byId("notice-text").textContent = message;
  byId("notice-close").onclick = dismiss;
  if (kind === "news") timer = window.setTimeout(dismiss, 2500);
}
