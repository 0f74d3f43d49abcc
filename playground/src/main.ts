import { DEFAULT_LIMITS, decodeText } from "../../src/internal.js";
import { byId } from "./dom.js";
import { setUpGallery } from "./gallery/gallery.js";
import { setUpDownloads } from "./panels/downloads.js";
import { notify } from "./panels/notice.js";
import { Playground } from "./playground.js";

const playground = new Playground();

function onClick(id: string, action: () => void): void {
  byId(id).addEventListener("click", action);
}

function setUpDialog(id: string): void {
  const dialog = byId<HTMLDialogElement>(id);
  onClick(`open-${id}`, () => dialog.showModal());
  // Only the backdrop is the dialog itself; its children cover the rest.
  dialog.addEventListener("click", ({ target }) => target === dialog && dialog.close());
  dialog.querySelector(".close")?.addEventListener("click", () => dialog.close());
}

async function copyLink(): Promise<void> {
  const link = playground.link();
  try {
    await navigator.clipboard.writeText(link);
    notify("Link copied. It holds the job and the view.");
  } catch {
    notify("The browser did not allow copying. The link is in the address bar.", "warning");
  }
}

async function openFile(file?: File): Promise<void> {
  if (!file) return;
  try {
    // No encoding takes more than four bytes for a character.
    if (file.size > 4 * DEFAULT_LIMITS.length) throw new Error("it is too large to be a job");
    playground.replace(decodeText(new Uint8Array(await file.arrayBuffer())));
  } catch (error) {
    notify(`Could not open ${file.name}: ${error instanceof Error ? error.message : error}`, "warning");
  }
}

function setUpFiles(): void {
  const chooser = byId<HTMLInputElement>("file");
  onClick("open-file", () => chooser.click());
  chooser.addEventListener("change", async () => {
    await openFile(chooser.files?.[0]);
    chooser.value = "";
  });
  for (const type of ["dragover", "drop"] as const) {
    window.addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      if (type === "drop") void openFile(event.dataTransfer.files[0]);
    });
  }
}

for (const id of ["gallery", "downloads", "help"]) setUpDialog(id);
setUpGallery();
setUpDownloads(() => ({ input: playground.input, name: playground.name }));
setUpFiles();
onClick("copy-link", copyLink);
onClick("zoom-in", () => playground.picture.zoom(2));
onClick("zoom-out", () => playground.picture.zoom(1 / 2));
onClick("fit", () => playground.fit());
onClick("isolated", () => playground.change({ isolated: byId<HTMLInputElement>("isolated").checked }));
window.addEventListener("keydown", ({ key }) => {
  if (key === "Escape" && !document.querySelector("dialog[open]")) playground.cancel();
});
playground.openAddress();
