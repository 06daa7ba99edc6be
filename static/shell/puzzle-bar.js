// The settings of the puzzle on show, and the ways to another.

import { showSaves, showShare } from "./dialogs.js";
import { button, el } from "./dom.js";
import { fileChooser } from "./files.js";
import { openFile } from "./open-file.js";
import { t } from "./strings.js";
import { showText } from "./text-dialog.js";

/** @import { App } from "./app.js" */
/** @import { SettingFields } from "./setting-fields.js" */

const SEEDS = 100_000;

/** @param {number} seed */
export const anotherSeed = (seed) =>
  (Math.abs(seed) + 1 + Math.floor(Math.random() * (SEEDS - 1))) % SEEDS;

/** @param {App} app @param {SettingFields} fields */
export function puzzleBar(app, fields) {
  const { game, described } = app;
  const submit = (/** @type {Event} */ event) => {
    event.preventDefault();
    const { settings, areChanged } = fields;
    // What was typed is meant exactly; with nothing typed, "new" means another seed.
    app.changePuzzle({
      settings: areChanged ? settings : { ...settings, seed: anotherSeed(settings.seed) },
    });
  };
  const renew = button(t(`${game.name}.new`), () => {}, { icon: "dice", look: "primary" });
  renew.type = "submit";
  const unapplied = el("span", { class: "tag unapplied", hidden: true }, t("bar.unapplied"));
  fields.element.addEventListener("input", () => {
    unapplied.hidden = !fields.areChanged;
  });

  const chooser = fileChooser((file) => openFile(app, file));
  const tool = (
    /** @type {string} */ name,
    /** @type {string} */ icon,
    /** @type {() => void} */ act,
  ) => button(t(`bar.${name}`), act, { icon, look: "quiet shrinks" });

  return el(
    "form",
    { class: "puzzle-bar", onsubmit: submit, novalidate: true, "aria-label": t("bar.label") },
    fields.element,
    renew,
    unapplied,
    !described.settings && el("span", { class: "tag" }, t("bar.drawn")),
    el(
      "div",
      { class: "tools" },
      tool("open", "open", () => chooser.click()),
      tool("text", "paste", () => showText(app)),
      tool("draw", "pencil", () => app.show({ view: "edit" })),
      tool("saves", "clock", () => showSaves(app)),
      tool("share", "link", () => showShare(app)),
      chooser,
    ),
  );
}
