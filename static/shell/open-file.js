// A user's own puzzle or solution: the server reads it, and the page goes to it.

import { FILE } from "./address.js";
import { readFile, specOf } from "./api.js";
import { showSaves } from "./my-games.js";
import { notify, withdraw } from "./notices.js";
import { isSavesFile } from "./saves-file.js";
import { t } from "./strings.js";

/** @import { App } from "./app.js" */

/** Rejects with what is wrong with the file. @param {App} app @param {File} file */
export async function showFile(app, file) {
  const library = /\.py$/i.test(file.name) && (await import("../views/code/library.js"));
  if (library && (await library.openPython(app, file))) return;
  if (await isSavesFile(file)) return showSaves(app, file);
  notify("file", t("file.reading", { name: file.name }));
  const opened = await readFile(app.game.name, file, app.spec).finally(() => withdraw("file"));
  const hasMoves = opened.check && (opened.moves?.length !== 0 || !opened.check.valid);
  const where = hasMoves ? { view: "watch", algorithm: FILE } : { view: "play" };
  await app.show(
    { ...where, game: opened.game, puzzle: specOf(opened.puzzle) },
    { known: opened.puzzle, file: hasMoves ? { ...opened, name: file.name } : null },
  );
  const contest = app.isCompeting && opened.check?.solved && app.room?.inPlay;
  if (contest) app.room?.entries.upload(contest, file);
  else if (opened.check?.solved && app.room?.setOnShow && !app.room.isTeacher)
    notify("entry", t("room.too_late"));
}

/** @param {App} app @param {File} file */
export const openFile = (app, file) =>
  showFile(app, file).catch((problem) => app.complain(problem));
