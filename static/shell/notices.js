// Messages that come and go, and dialogs.

import { button, el, row } from "./dom.js";
import { t } from "./strings.js";

/** @import { Child } from "./dom.js" */

const LINGER_MS = 7000;

export const notices = el("div", { class: "notices", role: "status" });

/**
 * One notice replaces another of the same topic.
 * @param {string} topic
 * @param {string} text
 * @param {{isBad?: boolean, action?: [string, () => void]}} options A bad one stays until closed.
 */
export function notify(topic, text, { isBad = false, action } = {}) {
  withdraw(topic);
  const close = () => notice.remove();
  const act = () => {
    close();
    action?.[1]();
  };
  const notice = el(
    "div",
    { class: `notice ${isBad ? "bad" : ""}`, "data-topic": topic, role: isBad && "alert" },
    el("p", {}, text),
    action && button(action[0], act),
    button(t("page.close"), close, { icon: "close", look: "bare quiet" }),
  );
  notices.append(notice);
  if (!isBad) setTimeout(close, LINGER_MS);
}

/** @param {string} topic */
export function withdraw(topic) {
  notices.querySelector(`[data-topic="${topic}"]`)?.remove();
}

/** @param {string} title @param {Child[]} content */
export function showDialog(title, ...content) {
  const dialog = el("dialog", { "aria-label": title });
  const close = button(t("page.close"), () => dialog.close(), {
    icon: "close",
    look: "bare quiet",
  });
  dialog.append(el("div", {}, el("header", {}, el("h2", {}, title), close), ...content));
  dialog.addEventListener("close", () => dialog.remove());
  dialog.addEventListener("click", (event) => event.target === dialog && dialog.close());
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
