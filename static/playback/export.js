// The button that takes a run away. What it opens is fetched only then.

import { button } from "../lib/dom.js";
import { complain } from "../lib/notices.js";
import { UNREACHABLE } from "../lib/problems.js";
import { t } from "../lib/strings.js";

/** @import { Exportable } from "./film.js" */
/** @import { App } from "./types.js" */

/** A button whose dialog is fetched when it is first pressed, and opens once however often that is.
 * @param {string} label @param {Parameters<typeof button>[2]} options
 * @param {() => Promise<() => void>} load */
export function dialogButton(label, options, load) {
  const open = async () => {
    const show = await load().catch(() => complain(UNREACHABLE));
    if (!show || !control.isConnected) return;
    control.closest("dialog")?.close();
    if (!document.querySelector("dialog[open]")) show();
  };
  const control = button(label, open, options);
  return control;
}

/** @param {App} app @param {string} look @param {Exportable} view */
export const exportButton = (app, look, view) =>
  dialogButton(t("export.title"), { icon: "save", look }, async () => {
    const { showExport } = await import("./export-dialog.js");
    return () => showExport(app, view);
  });
