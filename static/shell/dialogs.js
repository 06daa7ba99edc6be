// The dialogs and buttons of the header.

import { showDialog } from "../lib/dialog.js";
import { button, el, relabel } from "../lib/dom.js";
import { isTouch, t } from "../lib/strings.js";
import { flipTheme, ink } from "../lib/theme.js";

/** @import { App } from "./types.js" */

/** @param {string} title @param {string} lines Each "keys = meaning". */
function keyTable(title, lines) {
  const entries = lines.split("\n").flatMap((line) => {
    const [keys, meaning] = line.split(" = ");
    return [el("dt", {}, el("kbd", {}, keys)), el("dd", {}, meaning)];
  });
  return [el("h3", {}, title), el("dl", { class: "keys" }, ...entries)];
}

/** @param {string} look */
export function themeButton(look) {
  const show = () =>
    relabel(control, t(ink.isDark ? "page.light" : "page.dark"), ink.isDark ? "sun" : "moon");
  const flip = () => {
    flipTheme();
    show();
  };
  const control = button("", flip, { look });
  show();
  return control;
}

/** @param {App} app */
export function showHelp({ game }) {
  const keys = [
    ...keyTable(t("view.play"), `${t(`${game.name}.keys`)}\n${t("help.play")}`),
    ...keyTable(t("help.watching"), t("help.watch")),
  ];
  const paragraphs = [`${game.name}.rules`, `${game.name}.how`, "stars.about"];
  showDialog(
    t(`${game.name}.title`),
    ...paragraphs.map((key) => el("p", {}, t(key))),
    ...(isTouch() ? [] : keys),
    themeButton(""),
  );
}
