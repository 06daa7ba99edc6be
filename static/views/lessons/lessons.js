// The lists of lessons: a teacher's course, those opened in this browser, and the game's own.

import { button, el, fill } from "../../lib/dom.js";
import { fileChooser } from "../../lib/files.js";
import { icon } from "../../lib/icons.js";
import { explain, t } from "../../lib/strings.js";
import {
  addedLessons,
  isAdded,
  knownLessons,
  listLessons,
  removeLesson,
  TEACHERS,
} from "../../model/lessons/library.js";
import { addressOf, readScene } from "../../model/lessons/scenes.js";
import { isLessonDone } from "../../model/play/lesson-progress.js";
import { draftOpener } from "../../shell/draft-buttons.js";
import { appLink } from "../../shell/links.js";
import { openFile } from "../../shell/open-file.js";
import { progressView } from "../../shell/progress-view.js";
import { thumbnail } from "../../shell/thumbnail.js";

/** @import { ListedLesson } from "../../backend/types.js" */
/** @import { Surface } from "../../board/surface.js" */
/** @import { App, MakeView, View } from "../../shell/types.js" */

// So that the view never opens empty. If this fails, the view asks again and gives the reason.
await listLessons().catch(() => {});

/** @param {ListedLesson} listed */
const isDone = ({ game, name, exercise }) => !exercise && isLessonDone(game ?? TEACHERS, name);

/** Its first scene's puzzle, or else a sign of what it is.
 * @param {App} app @param {ListedLesson} listed @param {Surface[]} surfaces To close later. */
function picture(app, { scene, game, name, exercise }, surfaces) {
  const frame = el("div", { class: "picture" }, icon(exercise ? "code" : "book"));
  const decorate = game ? app.game.lessonPictures?.[name] : undefined;
  if (scene)
    readScene(scene).then((address) => {
      if (address.play || !frame.isConnected) return;
      surfaces.push(thumbnail(address.game, address.puzzle, decorate));
      fill(frame, surfaces.at(-1)?.element);
    });
  return frame;
}

/** @param {App} app @param {ListedLesson[]} lessons @param {Surface[]} surfaces */
function cards(app, lessons, surfaces) {
  const next = lessons.find((each) => !each.exercise && !isDone(each));
  const items = lessons.map((listed, index) => {
    const { name, title, summary, exercise, mistake_count: count } = listed;
    const isTicked = isDone(listed);
    const kind = exercise
      ? t("lessons.exercise")
      : t("lessons.pages", { count: listed.page_count });
    const state = isTicked ? t("lessons.done") : listed === next && t("lessons.up_next");
    const rank = el(
      "span",
      { class: `rank ${isTicked ? "done" : ""}` },
      isTicked ? icon("tick") : index + 1,
    );
    const link = appLink(
      app,
      addressOf(listed),
      { class: "card", "aria-current": listed === next },
      picture(app, listed, surfaces),
      el("h3", {}, rank, title),
      el("p", {}, summary),
      el("span", { class: "muted" }, state ? `${kind} · ${state}` : kind),
    );
    const flaws =
      count > 0 &&
      appLink(app, { lesson: name }, { class: "flaws" }, t("lessons.mistakes", { count }));
    const remove =
      isAdded(name) &&
      button(t("lessons.remove"), () => removeLesson(name), { icon: "close", look: "bare quiet" });
    return el("li", {}, link, flaws, remove);
  });
  return el("ol", {}, ...items);
}

/** @param {App} app @returns {View} */
function lessonLists(app) {
  const element = el("div", { class: "lessons" });
  /** @type {Surface[]} */
  const surfaces = [];
  /** @param {ListedLesson[]} lessons @param {string} title @param {string} [about] */
  const section = (lessons, title, about) =>
    lessons.length
      ? [
          el("h2", {}, title),
          about && el("p", { class: "muted" }, about),
          cards(app, lessons, surfaces),
        ]
      : [];
  const draw = (/** @type {ListedLesson[]} */ all) => {
    const [taught, ours] = [null, app.game.name].map((owner) =>
      all.filter(({ game }) => game === owner),
    );
    const others = [
      ...section(taught, t("lessons.course")),
      ...section(addedLessons(), t("lessons.added")),
    ];
    const title = others.length
      ? t("lessons.ours", { game: t(`${app.game.name}.title`) })
      : t("view.lessons");
    const chooser = fileChooser((file) => openFile(app, file));
    const opener = button(t("draft.open"), () => chooser.click(), { icon: "open" });
    const own =
      !app.address.embed && el("div", { class: "own-lessons" }, draftOpener(app), opener, chooser);
    fill(element, own, ...others, ...section(ours, title, t("lessons.about")));
  };
  const shown = knownLessons();
  if (shown) draw(shown);
  listLessons(true).then(
    (all) => JSON.stringify(all) !== JSON.stringify(shown) && element.isConnected && draw(all),
    (problem) => fill(element, el("p", { role: "alert" }, explain(problem))),
  );
  return {
    element,
    close() {
      for (const surface of surfaces) surface.close();
    },
  };
}

/** @type {MakeView} */
export const view = (app) => progressView(() => lessonLists(app));
