// The settings of the puzzle on show, and the ways to another.

import { asNumber, CATALOGUE } from "./address.js";
import { showSaves, showShare } from "./dialogs.js";
import { button, el, field, select } from "./dom.js";
import { fileChooser } from "./files.js";
import { openFile } from "./open-file.js";
import { hasString, t } from "./strings.js";
import { showText } from "./text-dialog.js";

/** @import { App } from "./app.js" */

const SEEDS = 100_000;

/** @param {number} seed */
export const anotherSeed = (seed) =>
  (Math.abs(seed) + 1 + Math.floor(Math.random() * (SEEDS - 1))) % SEEDS;

/** @param {HTMLInputElement} input */
const settingOf = (input) =>
  input.type === "checkbox" ? Number(input.checked) : asNumber(input.value);

/** @param {HTMLInputElement} input */
function labelled(input) {
  const label = t(`setting.${input.name}`);
  const about = `setting.${input.name}_about`;
  const control =
    input.type === "checkbox" ? el("label", { class: "check" }, input, label) : field(label, input);
  if (hasString(about)) control.title = t(about);
  return control;
}

/** Nothing for the usual one. @param {App} app @param {string} name */
const choiceOf = ({ described }, name) => described.settings?.[name] ?? described.data[name];

/** It applies at once, also to a drawn puzzle, which keeps its cells. @param {App} app @param {string} name */
function choiceMenu(app, name) {
  const names = CATALOGUE[app.game.name].choices[name];
  const value = choiceOf(app, name) ?? names[0];
  const options = names.map((each) => [each, t(`setting.${name}_${each}`)]);
  const isNamed = names.includes(value);
  if (!isNamed) options.push(["", t("bar.drawn")]);
  const choose = (/** @type {string} */ chosen) => {
    const { settings, data } = app.address.puzzle;
    app.changePuzzle(
      settings
        ? { settings: { ...settings, [name]: chosen } }
        : { data: { ...data, [name]: chosen } },
    );
  };
  const label = t(`setting.${name}`);
  return field(label, select(label, options, isNamed ? value : "", choose));
}

/** @param {App} app */
export function puzzleBar(app) {
  const { game, described, puzzle } = app;
  const { settings: defaults, flags, choices } = CATALOGUE[game.name];
  const usual = Object.entries(defaults);
  const shape = (/** @type {string} */ name) =>
    name === "rows" || name === "columns" ? puzzle[name] : null;
  const shown =
    described.settings ??
    Object.fromEntries(usual.map(([name, value]) => [name, shape(name) ?? value]));
  const inputs = usual.map(([name]) =>
    el(
      "input",
      flags.includes(name)
        ? { name, type: "checkbox", checked: shown[name] === 1 }
        : { name, value: shown[name], type: "number" },
    ),
  );
  const chosen = Object.keys(choices).flatMap((name) =>
    choices[name].includes(choiceOf(app, name)) ? [[name, choiceOf(app, name)]] : [],
  );

  const submit = (/** @type {Event} */ event) => {
    event.preventDefault();
    const settings = Object.fromEntries(inputs.map((input) => [input.name, settingOf(input)]));
    // What was typed is meant exactly; with nothing typed, "new" means another seed.
    if (inputs.every(({ name }) => settings[name] === shown[name]))
      settings.seed = anotherSeed(shown.seed);
    app.changePuzzle({ settings: { ...settings, ...Object.fromEntries(chosen) } });
  };
  const renew = button(t(`${game.name}.new`), () => {}, { icon: "dice", look: "primary" });
  renew.type = "submit";

  const chooser = fileChooser((file) => openFile(app, file));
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
      ...inputs.map(labelled),
      ...Object.keys(choices).map((name) => choiceMenu(app, name)),
    ),
    renew,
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
