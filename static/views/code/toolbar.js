// Above the editor: which program is open, and what can be done with it.

import { confirmFirst, copyable, showDialog } from "../../lib/dialog.js";
import { button, el, field, select } from "../../lib/dom.js";
import { download, fileChooser } from "../../lib/files.js";
import { complain } from "../../lib/notices.js";
import { t } from "../../lib/strings.js";
import { exercisesOf, passMark, statementOf } from "../../model/programs/exercises.js";
import { createFromStarter, fileOf, linkWith, openPython } from "../../model/programs/library.js";
import {
  deleteProgram,
  findProgram,
  freeName,
  isOwnWorkOn,
  LONGEST_NAME,
  listPrograms,
  openProgram,
  updateProgram,
} from "../../model/programs/programs.js";
import { linkTo } from "../../shell/links.js";

/** @import { Program } from "../../model/programs/programs.js" */
/** @import { App } from "../../shell/types.js" */

/** @param {App} app */
function showExercises(app) {
  const { game } = app;
  const programs = listPrograms(game);
  const items = exercisesOf(game).map((exercise) => {
    const [{ name }, { title, brief }] = [exercise, statementOf(exercise)];
    const own = programs.filter((program) => isOwnWorkOn(program, name));
    const isPassed = own.some(({ passed }) => passed?.includes(passMark(game, exercise)));
    const start = () => {
      dialog.close();
      app.show({ view: "code", exercise: name });
    };
    const starter = button(t(own.length ? "code.resume" : "code.begin"), start);
    starter.setAttribute("aria-label", `${starter.textContent}: ${title}`);
    const about = el("p", { class: "muted" }, brief);
    const tick = isPassed && el("span", { class: "tag passed" }, t("code.passed"));
    return el("li", {}, el("div", {}, el("strong", {}, title), " ", tick, about), starter);
  });
  const dialog = showDialog(t("code.exercises"), el("ol", { class: "listing" }, ...items));
}

/** @param {Program} program */
function showRenaming(program) {
  const input = el("input", { value: program.name, maxlength: LONGEST_NAME, autofocus: true });
  const onsubmit = (/** @type {Event} */ event) => {
    event.preventDefault();
    dialog.close();
    updateProgram(program, { name: freeName(program, input.value) });
  };
  const rename = button(t("code.rename"), () => {}, { look: "primary" });
  rename.type = "submit";
  const remove = () => {
    dialog.close();
    confirmFirst(t("code.delete"), t("code.delete_warning", { name: program.name }), () =>
      deleteProgram(program),
    );
  };
  const dialog = showDialog(
    t("code.manage"),
    el("form", { class: "copyable", onsubmit }, field(t("code.name"), input), rename),
    button(t("code.delete"), remove, { look: "danger" }),
  );
  input.select();
}

/** @param {App} app @param {Program} program */
export function toolbar(app, program) {
  const { game } = app;
  const choose = (/** @type {string} */ id) => {
    const chosen = findProgram(id);
    if (chosen) openProgram(chosen);
  };
  const share = async () =>
    showDialog(
      t("code.share"),
      el("p", {}, t("code.share_about")),
      copyable(
        t("code.link"),
        await linkWith(await linkTo(app.addressFor({ view: "code", from: undefined })), program),
      ),
    );
  const chooser = fileChooser((file) => openPython(app, file).catch(complain));
  chooser.accept = ".py";
  /** @param {string} name @param {string} icon @param {() => unknown} act */
  const tool = (name, icon, act) => button(t(`code.${name}`), act, { icon, look: "bare quiet" });
  const choices = listPrograms(game).map(({ id, name }) => [id, name]);
  return el(
    "div",
    { class: "program-bar" },
    select(t("code.program"), choices, program.id, choose),
    button(t("code.exercises"), () => showExercises(app), { icon: "flag" }),
    el(
      "div",
      { class: "tools" },
      tool("new", "plus", () => createFromStarter(game).catch(complain)),
      tool("manage", "label", () => showRenaming(program)),
      tool("open", "folder", () => chooser.click()),
      tool("save", "save", () => download(fileOf(game, program))),
      tool("share", "link", share),
      chooser,
    ),
  );
}
