// The dialog that lists the player's games, and saves them to a file or loads one.

import { loadGame } from "../games/load-game.js";
import { showDialog } from "../lib/dialog.js";
import { button, el, fill, row, setText } from "../lib/dom.js";
import { download, fileChooser } from "../lib/files.js";
import { UNREACHABLE } from "../lib/problems.js";
import { explain, language, t } from "../lib/strings.js";
import { puzzleTitle } from "../model/common/puzzle-title.js";
import { modeTitle } from "../model/play/modes.js";
import { forgetSave, keepSave, listSaves, loadSave, progressOf } from "../model/play/saves.js";
import { askForWin } from "../model/play/session.js";
import { loadSavesFile, savesFile } from "../model/saves-file.js";
import { starRow } from "./star-row.js";

/** @import { Game } from "../games/common/types.js" */
/** @import { Address } from "../model/common/address.js" */
/** @import { Save } from "../model/play/saves.js" */
/** @import { App } from "./types.js" */

/** @param {Save} save */
export const saveTitle = ({ game, play, puzzle }) =>
  `${t(`${game}.title`)} · ${(play && modeTitle(play)) || puzzleTitle(game, puzzle)}`;

/** @param {Save} save @returns {Partial<Address>} */
export const addressOf = ({ game, play, puzzle }) => ({ game, view: "play", play, puzzle });

/** @param {Save} save @param {Game} game */
function progressLine(save, game) {
  const { cost: count, isOver, ...rounds } = progressOf(save, game);
  const when = new Date(save.time).toLocaleDateString(language, { dateStyle: "medium" });
  const key = isOver ? "saves.won" : rounds.count > 1 ? "saves.at_round" : "saves.begun";
  const text = t(key, { ...rounds, when, cost: t(`${game.name}.cost`, { count }) });
  const stars = save.stars && rounds.count === 1 ? starRow(save.stars) : null;
  return el("p", { class: "muted" }, stars, " ", text);
}

/** A deleted game keeps its row, so that it can be brought back and no other moves under the finger.
 * @param {Save} save @param {Game} game @param {() => void} resume */
function saveItem(save, game, resume) {
  const item = el("li");
  let kept = save;
  const forget = () => {
    kept = loadSave(save.game, save.puzzle) ?? save;
    forgetSave(save);
    draw(true);
  };
  const restore = () => {
    if (!loadSave(save.game, save.puzzle)) keepSave(kept);
    draw(false);
  };
  /** @param {boolean} isDeleted */
  const draw = (isDeleted) => {
    const hadFocus = item.contains(document.activeElement);
    const line = isDeleted
      ? el("p", { class: "muted", role: "status" }, t("saves.deleted"))
      : progressLine(kept, game);
    const main = isDeleted ? button(t("play.undo"), restore) : button(t("saves.resume"), resume);
    const remover = button(t("saves.forget"), forget, { icon: "close", look: "bare quiet" });
    remover.disabled = isDeleted;
    item.style.minHeight = item.isConnected ? `${item.offsetHeight}px` : "";
    item.classList.toggle("deleted", isDeleted);
    fill(item, el("div", {}, el("strong", {}, saveTitle(save)), line), main, remover);
    if (hadFocus) main.focus();
  };
  draw(false);
  return item;
}

/** @param {Awaited<ReturnType<typeof loadSavesFile>>} counts */
const loadedText = (counts) =>
  t(counts.programs ? "saves.loaded_programs" : "saves.loaded", counts) +
  (counts.pages ? ` ${t("saves.loaded_draft", counts)}` : "");

/** @param {App} app @param {File} [file] To load at once. */
export function showSaves(app, file) {
  const list = el("ul", { class: "listing saves" });
  const news = el("p", { role: "status" });
  const say = (/** @type {string} */ text, isBad = false) => {
    news.className = isBad ? "bad" : "";
    setText(news, text);
  };
  const update = async () => {
    const items = listSaves().map(async (save) =>
      saveItem(save, await loadGame(save.game), () => {
        dialog.close();
        askForWin(save);
        app.show(addressOf(save));
      }),
    );
    const shown = await Promise.all(items).catch(() => say(explain(UNREACHABLE), true));
    if (shown) fill(list, ...(shown.length ? shown : [el("li", {}, t("saves.none"))]));
  };
  const load = (/** @type {File} */ chosen) =>
    loadSavesFile(chosen)
      .then(
        (counts) => say(loadedText(counts)),
        (problem) => say(explain(problem), true),
      )
      .then(update);
  const chooser = fileChooser(load);
  const tools = row(
    button(t("saves.export"), () => download(savesFile()), { icon: "save" }),
    button(t("saves.import"), () => chooser.click(), { icon: "open" }),
    chooser,
  );
  const dialog = showDialog(t("bar.saves"), tools, news, list);
  if (file) load(file);
  else update();
}
