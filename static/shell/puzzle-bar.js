// The settings of the puzzle on show, and the ways to another.

import { asNumber, CATALOGUE } from "./address.js";
import { showSaves, showShare } from "./dialogs.js";
import { button, el, field } from "./dom.js";
import { fileChooser } from "./files.js";
import { t } from "./strings.js";

/** @import { App } from "./app.js" */

const SEEDS = 100_000;

/** @param {App} app */
export function puzzleBar(app) {
  const { game, described, puzzle } = app;
  /** @type {Record<string, number>} */
  const shown = described.settings ?? {
    ...CATALOGUE[game.name].settings,
    rows: puzzle.rows,
    columns: puzzle.columns,
  };
  const inputs = Object.entries(shown).map(([name, value]) =>
    el("input", { name, value, type: "number" }),
  );

  const submit = (/** @type {Event} */ event) => {
    event.preventDefault();
    const settings = Object.fromEntries(inputs.map((input) => [input.name, asNumber(input.value)]));
    // What was typed is meant exactly; with nothing typed, "new" means another seed.
    if (inputs.every((input) => input.value === input.defaultValue)) {
      settings.seed = (Math.abs(shown.seed) + 1 + Math.floor(Math.random() * (SEEDS - 1))) % SEEDS;
    }
    app.changePuzzle({ settings });
  };
  const renew = button(t(`${game.name}.new`), () => {}, { icon: "dice", look: "primary" });
  renew.type = "submit";

  const chooser = fileChooser((file) => app.openFile(file));
  const tool = (
    /** @type {string} */ name,
    /** @type {string} */ icon,
    /** @type {() => void} */ act,
  ) => button(t(`bar.${name}`), act, { icon, look: "quiet shrinks" });

  return el(
    "form",
    { class: "puzzle-bar", onsubmit: submit, novalidate: true, "aria-label": t("bar.label") },
    el(
      "div",
      { class: "settings" },
      ...inputs.map((input) => field(t(`setting.${input.name}`), input)),
    ),
    renew,
    !described.settings && el("span", { class: "tag" }, t("bar.drawn")),
    el(
      "div",
      { class: "tools" },
      tool("open", "open", () => chooser.click()),
      tool("draw", "pencil", () => app.show({ view: "edit" })),
      tool("saves", "clock", () => showSaves(app)),
      tool("share", "link", () => showShare(app)),
      chooser,
    ),
  );
}
