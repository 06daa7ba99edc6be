// The settings of the puzzle on show, and the ways to another.

import { CATALOGUE } from "../backend/backend.js";
import { button, el, segments, toggle } from "../lib/dom.js";
import { fileChooser } from "../lib/files.js";
import { t } from "../lib/strings.js";
import { anotherSeed } from "../model/common/address.js";
import { puzzleTitle } from "../model/common/puzzle-title.js";
import { openFile } from "./open-file.js";
import { showShare } from "./share.js";
import { showText } from "./text-dialog.js";

/** @import { Game } from "../games/common/types.js" */
/** @import { SettingFields } from "./setting-fields.js" */
/** @import { App, View } from "./types.js" */

/** A new puzzle. @param {Game} game @param {string} difficulty @param {number} [notSeed] */
export const puzzleOf = (game, difficulty, notSeed = 0) => ({
  settings: {
    ...(game.difficulties[difficulty] ?? CATALOGUE[game.name].opening),
    seed: anotherSeed(notSeed),
  },
});

/** @param {App} app */
function difficultyChoice(app) {
  const { difficulties } = app.game;
  const settings = app.described.settings ?? {};
  const names = Object.keys(difficulties);
  const isShown = (/** @type {string} */ name) =>
    Object.entries(difficulties[name]).every(([setting, value]) => settings[setting] === value);
  return segments(
    t("bar.difficulty"),
    names.map((name) => [name, t(`bar.${name}`)]),
    names.find(isShown) ?? "",
    (name) => app.changePuzzle(puzzleOf(app.game, name, settings.seed)),
  );
}

let isUnfolded = false; // A narrow screen, and a view with many controls, show all only when asked.

/** @param {App} app @param {SettingFields} fields @param {View} view */
export function puzzleBar(app, fields, view) {
  const { game, described } = app;
  const submit = (/** @type {Event} */ event) => {
    event.preventDefault();
    const { settings, areChanged } = fields;
    // What was typed is meant exactly; with nothing typed, "new" means another seed.
    app.changePuzzle({
      settings: areChanged ? settings : { ...settings, seed: anotherSeed(settings.seed) },
    });
  };
  const renew = button(t(`${game.name}.new`), () => {}, {
    icon: "dice",
    look: "primary shrinks renew",
  });
  renew.type = "submit";
  const unapplied = el("span", { class: "tag unapplied", hidden: true }, t("bar.unapplied"));
  fields.element.addEventListener("input", () => {
    unapplied.hidden = !fields.areChanged;
  });

  const back = app.traits.setsPuzzles ? app.address.view : undefined;
  const chooser = fileChooser((file) => openFile(app, file));
  const tool = (
    /** @type {string} */ name,
    /** @type {string} */ icon,
    /** @type {() => void} */ act,
  ) => button(t(`bar.${name}`), act, { icon, look: `quiet shrinks ${name}` });
  const unfold = (/** @type {boolean} */ isOn) => {
    isUnfolded = isOn;
  };
  const more = toggle(t("bar.more"), isUnfolded, unfold, { icon: "sliders", look: "bare more" });

  const paste = tool("text", "paste", () => showText(app, view));
  for (const [name, control] of Object.entries({ renew, paste, more }))
    control.dataset.caption = t(`bar.caption.${name}`);

  return el(
    "form",
    {
      class: `puzzle-bar ${app.traits.foldsSettings ? "folds" : ""}`,
      onsubmit: submit,
      novalidate: true,
      "aria-label": t("bar.label"),
    },
    Object.keys(game.difficulties).length > 0 && difficultyChoice(app),
    more,
    fields.element,
    renew,
    unapplied,
    el("span", { class: "muted named" }, puzzleTitle(game.name, described)),
    !described.settings && el("span", { class: "tag" }, t("bar.drawn")),
    el(
      "div",
      { class: "tools" },
      tool("open", "open", () => chooser.click()),
      paste,
      game.editor && tool("draw", "pencil", () => app.show({ view: "edit", back })),
      !app.traits.sharesSteps && tool("share", "link", () => showShare(app, view)),
      chooser,
    ),
  );
}
