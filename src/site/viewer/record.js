// Turns a record page's link to its largest picture into the viewer. Without this script the link just leads there.
import { element, loadLibrary, mountViewer } from "./viewer.js";

const link = document.querySelector("a[data-viewer]");
const { library, ...options } = JSON.parse(link.dataset.viewer);
let opening = false;

async function open() {
  if (opening) return;
  opening = true;
  const OpenSeadragon = await loadLibrary(library).catch(() => undefined);
  opening = false;
  if (!OpenSeadragon) return location.assign(link.href);
  const dialog = element("dialog", { className: "viewer-dialog", ariaLabel: options.heading });
  const close = element("button", { type: "button", onclick: () => dialog.close() }, options.words.close);
  document.body.append(dialog);
  dialog.showModal();
  const viewer = mountViewer(dialog, { ...options, OpenSeadragon, actions: [close] });
  close.focus();
  dialog.addEventListener("close", () => {
    viewer.destroy();
    dialog.remove();
    link.focus();
  });
}

link.ariaHasPopup = "dialog";
for (const opener of [link, document.querySelector(".stage > .print")]) {
  opener.classList.add("viewer-opener");
  opener.addEventListener("click", (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    open();
  });
}
