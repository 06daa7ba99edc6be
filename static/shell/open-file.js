// What a visitor drops, pastes or opens: a puzzle, a solution, a program, a lesson, saved games or a link.

import { backend, specOf } from "../backend/backend.js";
import { complain, notify, withdraw } from "../lib/notices.js";
import { explain, t } from "../lib/strings.js";
import { textOf } from "../lib/text-files.js";
import { FILE, linkIn } from "../model/common/address.js";
import { addLesson } from "../model/lessons/library.js";
import { isSavesFile } from "../model/saves-file.js";
import { showSaves } from "./my-games.js";

/** @import { Problem } from "../lib/problems.js" */
/** @import { App } from "./types.js" */

const LONGEST_LINK = 12 << 20;

/** A link to any Trieur opens in this one. @param {App} app @param {URL} link */
async function followLink(app, link) {
  const here = new URL(link.search + link.hash, location.href);
  if (link.searchParams.has("room")) location.assign(here);
  else await app.open(here, {}, true);
}

/** What the file left out, with the editor in place of a hint on how to write it.
 * @param {App} app @param {Problem[]} notes */
function tellNotes(app, notes) {
  const back = app.traits.setsPuzzles ? app.address.view : undefined;
  /** @type {[string, () => void]} */
  const draw = [t("bar.draw"), () => app.show({ view: "edit", back })];
  const text = notes.map((note) => explain({ ...note, hint: undefined })).join(" ");
  notify("file", text, { stays: true, action: app.game.editor && draw });
}

/** It stays in the list of lessons. @param {App} app @param {File} file */
async function showLesson(app, file) {
  notify("file", t("file.reading", { name: file.name }));
  const { name } = await addLesson(file, { isKept: true }).finally(() => withdraw("file"));
  await app.show({ lesson: name });
  for (const dialog of document.querySelectorAll("dialog")) dialog.close();
}

/** Rejects with what is wrong with the file. @param {App} app @param {File} file */
export async function showFile(app, file) {
  const library = /\.py$/i.test(file.name) && (await import("../model/programs/library.js"));
  if (library && (await library.openPython(app, file))) return;
  if (/\.(md|markdown)(\.txt)?$/i.test(file.name)) return showLesson(app, file);
  if (await isSavesFile(file)) return showSaves(app, file);
  const link = file.size < LONGEST_LINK && linkIn(await textOf(file));
  if (link) return followLink(app, link);
  notify("file", t("file.reading", { name: file.name }));
  const opened = await backend
    .readFile(app.game.name, file, app.spec)
    .finally(() => withdraw("file"));
  const hasMoves = opened.check && (opened.moves?.length !== 0 || !opened.check.valid);
  const isSetting = app.traits.setsPuzzles && app.room?.isTeacher;
  const where = hasMoves ? { view: "watch", algorithm: FILE } : { view: "play" };
  await app.show(
    { ...(isSetting ? {} : where), game: opened.game, puzzle: specOf(opened.puzzle) },
    { known: opened.puzzle, file: hasMoves ? { ...opened, name: file.name } : null },
  );
  if (opened.notes?.length) tellNotes(app, opened.notes);
  if (opened.check?.verdict === "no-solution") notify("file", explain(opened.check.fault));
  const contest = app.isCompeting && opened.check?.solved && app.room?.inPlay;
  if (contest) app.room?.entries.upload(contest, file);
  else if (opened.check?.solved && app.room?.setOnShow && !app.room.isTeacher)
    notify("entry", t("room.too_late"));
}

/** @param {App} app @param {File} file */
export const openFile = (app, file) => showFile(app, file).catch((problem) => complain(problem));
