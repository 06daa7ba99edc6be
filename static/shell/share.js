// Links to what is on show: its puzzle and view, or this very step.

import { copyable, showDialog } from "../lib/dialog.js";
import { button, el, fill, row } from "../lib/dom.js";
import { t } from "../lib/strings.js";
import { sharedAddress } from "../model/shared-address.js";
import { lessonAdder } from "./draft-buttons.js";
import { linkTo } from "./links.js";

/** @import { App, View } from "./types.js" */

/** @param {App} app @param {View} view */
export async function showShare(app, view) {
  const moment = view.moment?.();
  // A game in play is handed out as a puzzle more often than as its moves.
  const isReplay = Boolean(moment?.view);
  const choice = el("input", { type: "checkbox", checked: Boolean(moment) && !isReplay });
  const fields = el("div", { class: "links" });
  const draw = async () => {
    const isAtMoment = choice.checked;
    const { address, caution } = await sharedAddress(app, isAtMoment ? moment : null);
    const [link, embedded] = await Promise.all([address, { ...address, embed: "1" }].map(linkTo));
    const source = embedded.replaceAll("&", "&amp;");
    const markup = `<iframe src="${source}" width="100%" height="620" title="Trieur" allow="fullscreen"></iframe>`;
    if (isAtMoment !== choice.checked) return;
    fill(
      fields,
      caution && el("p", { class: "bad" }, t(caution)),
      copyable(t(isAtMoment ? "share.step_link" : "share.link"), link),
      copyable(t("share.embed"), markup),
    );
  };
  choice.addEventListener("change", draw);
  await draw();
  if (document.querySelector("dialog[open]")) return; // It was pressed twice.
  const tools = [
    view.moment && lessonAdder(app, view, "", () => dialog.close()),
    ...(view.exporters?.("") ?? []),
  ];
  /** @type {HTMLDialogElement} */
  const dialog = showDialog(
    t("bar.share"),
    moment && el("label", { class: "check" }, choice, t(isReplay ? "share.moves" : "share.step")),
    fields,
    tools.some(Boolean) && row(...tools),
  );
}

/** For a view to put beside its own controls. A phone shows only Share, whose dialog has the rest.
 * @param {App} app @param {View} view */
export function shareTools(app, view) {
  if (app.address.lesson) return null;
  const exporters = view.exporters?.("quiet bare") ?? [];
  if (app.address.embed) return el("div", { class: "sharing" }, ...exporters);
  const share = button(t("bar.share"), () => showShare(app, view), {
    icon: "link",
    look: "quiet shrinks share",
  });
  const adder = lessonAdder(app, view, "quiet shrinks");
  return el("div", { class: "sharing" }, share, adder, ...exporters);
}
