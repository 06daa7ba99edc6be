// The dialogs of the puzzle bar and the header.

import { CATALOGUE, linkTo } from "./address.js";
import { button, el, field } from "./dom.js";
import { copyFrom } from "./files.js";
import { showDialog } from "./notices.js";
import { hasString, t, touch } from "./strings.js";

/** @import { PuzzleSpec } from "../games/types.js" */
/** @import { App } from "./app.js" */

/** @param {string} game @param {PuzzleSpec} puzzle */
export function puzzleTitle(game, { settings }) {
  if (!settings) return t("bar.drawn");
  const options = Object.entries(settings)
    .filter(([name, value]) => value && hasString(`setting.${name}_named`))
    .map(([name, value]) => t(`setting.${name}_named`, { value }));
  const chosen = Object.keys(CATALOGUE[game].choices)
    .filter((name) => settings[name])
    .map((name) => t(`setting.${name}_${settings[name]}`).toLowerCase());
  const named = t(`${game}.named`, { ...settings, seed: String(settings.seed) });
  return [named, ...options, ...chosen].join(", ");
}

/** @param {string} label @param {string} value @param {number} [rows] */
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

/** @param {App} app */
export async function showShare(app) {
  const source = (await linkTo({ ...app.address, embed: "1" })).replaceAll("&", "&amp;");
  const markup = `<iframe src="${source}" width="100%" height="620" title="Trieur" allow="fullscreen"></iframe>`;
  showDialog(
    t("bar.share"),
    copyable(t("share.link"), await linkTo(app.address)),
    copyable(t("share.embed"), markup),
  );
}

/** @param {string} title @param {string} lines Each "keys = meaning". */
function keyTable(title, lines) {
  const entries = lines.split("\n").flatMap((line) => {
    const [keys, meaning] = line.split(" = ");
    return [el("dt", {}, el("kbd", {}, keys)), el("dd", {}, meaning)];
  });
  return [el("h3", {}, title), el("dl", { class: "keys" }, ...entries)];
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
    ...(touch.matches ? [] : keys),
  );
}
