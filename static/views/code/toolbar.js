// Above the editor: which program is open, and what can be done with it.

import { keepProgram, listPrograms } from "../../player/programs.js";
import { copyable } from "../../shell/dialogs.js";
import { button, el, field, select } from "../../shell/dom.js";
import { download, fileChooser } from "../../shell/files.js";
import { confirmFirst, showDialog } from "../../shell/notices.js";
import { t } from "../../shell/strings.js";
import { EXERCISES, exerciseIn } from "./exercises.js";
import {
  createFromStarter,
  fileOf,
  freeName,
  LONGEST_NAME,
  linkWith,
  openPython,
  save,
} from "./library.js";

/** @import { Program } from "../../player/programs.js" */
/** @import { App } from "../../shell/app.js" */

/** @param {App} app */
function showExercises(app) {
  const game = app.game.name;
  const programs = listPrograms(game);
  const items = Object.keys(EXERCISES)
    .filter((name) => exerciseIn(name, game))
    .map((name) => {
      const own = programs.filter(({ exercise }) => exercise === name);
      const isPassed = own.some(({ passed }) => passed?.includes(game));
      const title = t(`code.exercise.${name}.title`);
      const start = () => {
        dialog.close();
        app.show({ view: "code", exercise: name });
      };
      const starter = button(t(own.length ? "code.resume" : "code.begin"), start);
      starter.setAttribute("aria-label", `${starter.textContent}: ${title}`);
      const about = el("p", { class: "muted" }, t(`code.exercise.${name}.brief`));
      const tick = isPassed && el("span", { class: "tag passed" }, t("code.passed"));
      return el("li", {}, el("div", {}, el("strong", {}, title), " ", tick, about), starter);
    });
  const dialog = showDialog(t("code.exercises"), el("ol", { class: "listing" }, ...items));
}

/** @param {App} app @param {Program} program */
function showRenaming(app, program) {
  const input = el("input", { value: program.name, maxlength: LONGEST_NAME, autofocus: true });
  const onsubmit = (/** @type {Event} */ event) => {
    event.preventDefault();
    dialog.close();
    save(program, { name: freeName(app.game.name, input.value, program) });
    app.remount();
  };
  const rename = button(t("code.rename"), () => {}, { look: "primary" });
  rename.type = "submit";
  const remove = () => {
    dialog.close();
    confirmFirst(t("code.delete"), t("code.delete_warning", { name: program.name }), () => {
      keepProgram(program.id, null);
      app.remount();
    });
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
  const game = app.game.name;
  const complain = (/** @type {unknown} */ problem) => app.complain(problem);
  const choose = (/** @type {string} */ id) => {
    const chosen = listPrograms(game).find((other) => other.id === id);
    if (chosen) save(chosen);
    app.remount();
  };
  const share = async () =>
    showDialog(
      t("code.share"),
      el("p", {}, t("code.share_about")),
      copyable(t("code.link"), await linkWith(app, program)),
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
      tool("new", "plus", () => createFromStarter(game).then(() => app.remount(), complain)),
      tool("manage", "pencil", () => showRenaming(app, program)),
      tool("open", "open", () => chooser.click()),
      tool("save", "save", () => download(fileOf(program))),
      tool("share", "link", share),
      chooser,
    ),
  );
}
