import { button, el, field, row } from "./dom.js";
import { copyFrom } from "./files.js";
import { t } from "./strings.js";

/** @import { Child } from "./dom.js" */

/** @param {string} title @param {Child[]} content */
export function showDialog(title, ...content) {
  const dialog = el("dialog", { "aria-label": title });
  const close = button(t("page.close"), () => dialog.close(), {
    icon: "close",
    look: "bare quiet",
  });
  dialog.append(el("div", {}, el("header", {}, el("h2", {}, title), close), ...content));
  dialog.addEventListener("close", () => dialog.remove());
  // Selecting text by a drag that ends on the backdrop is a click there too.
  let isFromBackdrop = false;
  dialog.addEventListener("pointerdown", ({ target }) => {
    isFromBackdrop = target === dialog;
  });
  dialog.addEventListener("click", ({ target }) => {
    if (isFromBackdrop && target === dialog) dialog.close();
  });
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

/** For what cannot be undone. @param {string} title @param {string} warning @param {() => void} act */
export function confirmFirst(title, warning, act) {
  const confirm = () => {
    dialog.close();
    act();
  };
  const cancel = button(t("page.cancel"), () => dialog.close());
  const choices = row(cancel, button(title, confirm, { look: "danger" }));
  const dialog = showDialog(title, el("p", {}, warning), choices);
}

/** A text with a button that copies it. @param {string} label @param {string} value @param {number} [rows] */
export function copyable(label, value, rows) {
  const input = rows
    ? el("textarea", { readonly: true, rows }, value)
    : el("input", { readonly: true, value });
  input.addEventListener("focus", () => input.select());
  const copy = button(t("share.copy"), async () => {
    await copyFrom(input);
    copy.textContent = t("share.copied");
  });
  return el("div", { class: "copyable" }, field(label, input), copy);
}
