import { byId } from "../dom.js";

let timer;
/** Shows a short message at the foot of the window. A warning stays until it is dismissed. */
export function notify(message, kind = "news") {
  const notice = byId("notice");
  const dismiss = () => {
    notice.hidden = true;
  };
  clearTimeout(timer);
  notice.hidden = false;
  byId("notice-text").textContent = message;
  byId("notice-close").onclick = dismiss;
  if (kind === "news") timer = window.setTimeout(dismiss, 2500);
}
