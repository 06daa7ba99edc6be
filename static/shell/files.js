import { el } from "./dom.js";

const KEEP_MS = 60_000;

/** @param {File} file */
export function download(file) {
  const href = URL.createObjectURL(file);
  el("a", { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
}

/** A hidden input whose `click` asks for a file. @param {(file: File) => void} open */
export function fileChooser(open) {
  const chooser = el("input", { type: "file", hidden: true });
  chooser.addEventListener("change", () => {
    if (chooser.files?.length) open(chooser.files[0]);
    chooser.value = "";
  });
  return chooser;
}

/** Lets a file be dropped anywhere on the page. @param {(file: File) => void} open */
export function acceptDrops(open) {
  const mark = (/** @type {boolean} */ isOver) =>
    document.body.classList.toggle("dropping", isOver);
  addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    mark(true);
  });
  addEventListener("dragleave", (event) => event.relatedTarget || mark(false));
  addEventListener("drop", (event) => {
    mark(false);
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    open(file);
  });
}
