// The dialog that lists the player's games, and saves them to a file or loads one.

import { modeTitle } from "../views/play/modes.js";
import { puzzleTitle } from "./dialogs.js";
import { button, el, fill, row, setText } from "./dom.js";
import { download, fileChooser } from "./files.js";
import { showDialog } from "./notices.js";
import { forgetSave, listSaves } from "./saves.js";
import { loadSavesFile, savesFile } from "./saves-file.js";
import { starRow } from "./stars.js";
import { explain, language, t } from "./strings.js";

/** @import { Address } from "./address.js" */
/** @import { App } from "./app.js" */
/** @import { Save } from "./saves.js" */

/** @param {Save} save */
export const saveTitle = ({ game, play, puzzle }) =>
  `${t(`${game}.title`)} · ${(play && modeTitle(play)) || puzzleTitle(game, puzzle)}`;

/** @param {Save} save @returns {Partial<Address>} */
export const addressOf = ({ game, play, puzzle }) => ({ game, view: "play", play, puzzle });

/** @param {Save} save @param {() => void} resume @param {() => void} forget */
function saveItem(save, resume, forget) {
  const when = new Date(save.time).toLocaleDateString(language, { dateStyle: "medium" });
  const cost = t(`${save.game}.cost`, { count: save.cost });
  const state = t(save.solved ? "saves.won" : "saves.begun", { cost, when });
  return el(
    "li",
    {},
    el(
      "div",
      {},
      el("strong", {}, saveTitle(save)),
      el("p", { class: "muted" }, save.stars ? starRow(save.stars) : null, " ", state),
    ),
    button(t("saves.resume"), resume),
    button(t("saves.forget"), forget, { icon: "close", look: "bare quiet" }),
  );
}

/** @param {App} app @param {File} [file] To load at once. */
export function showSaves(app, file) {
  const list = el("ul", { class: "listing saves" });
  const news = el("p", { role: "status" });
  const update = () => {
    const items = listSaves().map((save) => {
      const resume = () => {
        dialog.close();
        app.show(addressOf(save));
      };
      return saveItem(save, resume, () => change(() => forgetSave(save)));
    });
    fill(list, ...(items.length ? items : [el("li", {}, t("saves.none"))]));
  };
  const change = async (/** @type {() => unknown} */ act) => {
    news.className = "";
    try {
      await act();
    } catch (problem) {
      news.className = "bad";
      setText(news, explain(problem));
    }
    update();
    app.remount();
  };
  const load = (/** @type {File} */ chosen) =>
    change(async () => setText(news, t("saves.loaded", { count: await loadSavesFile(chosen) })));
  const chooser = fileChooser(load);
  const tools = row(
    button(t("saves.export"), () => download(savesFile()), { icon: "save" }),
    button(t("saves.import"), () => chooser.click(), { icon: "open" }),
    chooser,
  );
  update();
  const dialog = showDialog(t("bar.saves"), tools, news, list);
  if (file) load(file);
}
