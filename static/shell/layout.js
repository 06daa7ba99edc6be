// What is on screen: the view, with the header and the bars round it.

import { lessonBar } from "../views/lessons/lesson-bar.js";
import { modeBar } from "../views/play/mode-bar.js";
import { VIEWS } from "../views/registry.js";
import { button, card, el, fill } from "./dom.js";
import { embedFooter, header } from "./header.js";
import { watchForSteering } from "./input.js";
import { keepingFocus } from "./keys.js";
import { puzzleBar } from "./puzzle-bar.js";
import { roomStatusBar } from "./room-client/status-bar.js";
import { SettingFields } from "./setting-fields.js";
import { t } from "./strings.js";
import { setLessonTerms } from "./terms.js";

/** @import { View } from "../views/registry.js" */
/** @import { App } from "./app.js" */

/** In place of a view that could not be fetched or built. @param {unknown} error @returns {View} */
export function brokenView(error) {
  const reason = error instanceof Error ? error.message : String(error);
  const text = el("p", { role: "alert" }, t("page.not_loaded", { reason }));
  return {
    element: card(
      "broken-view",
      text,
      button(t("page.reload"), () => location.reload()),
    ),
  };
}

/** @param {() => View} make */
function viewOrReason(make) {
  try {
    return make();
  } catch (error) {
    console.error(error);
    return brokenView(error);
  }
}

export class Layout {
  element = el("div", { class: "page" });
  /** @type {View | null} */ view = null;
  /** @type {SettingFields | null} Those of the puzzle bar. */ fields = null;
  /** @type {View | null} */ lesson = null;
  /** @type {View | null} */ #roomBar = null;
  #contest = ""; // as it was when the view was built

  /** @param {App} app */
  constructor(app) {
    this.app = app;
  }

  get #contestNow() {
    const { room, address } = this.app;
    const isAffected = room?.isTeacher ? address.view === "play" : VIEWS[address.view].showsPuzzle;
    const isLocked = !room?.isTeacher && room?.isLocked;
    // A new best score is not worth ending a program that is running.
    const set = address.view === "code" ? room?.inPlay?.id : room?.inPlay;
    return JSON.stringify((isAffected && (set || isLocked)) || null);
  }

  /** Hints and solutions go when a competition starts, and come back when it ends. */
  get isOutdated() {
    return this.#contest !== this.#contestNow;
  }

  /** @param {(app: App) => View} makeView */
  build(makeView) {
    const { app } = this;
    const { view, embed, lesson, play } = app.address;
    this.view?.close?.();
    const fields = new SettingFields(app);
    this.fields = fields;
    const shown = viewOrReason(() => makeView(app));
    this.view = shown;
    this.lesson = lesson ? lessonBar(app, (key) => shown.onKey?.(key) ?? false) : null;
    this.#roomBar?.close?.();
    this.#roomBar = app.room && roomStatusBar(app.room);
    this.#contest = this.#contestNow;
    const hasBar = VIEWS[view].showsPuzzle || (view === "room" && app.room?.isTeacher);
    // A lesson's text stands beside the picture where the view has a column for it.
    const side = this.lesson && shown.element.querySelector(":scope > .side");
    if (this.lesson) side?.prepend(this.lesson.element);
    const bar = lesson
      ? !side && this.lesson?.element
      : !embed && !play && hasBar && puzzleBar(app, fields);
    this.element.classList.toggle("in-lesson", Boolean(lesson));
    this.showFollowing();
    setLessonTerms(app.page);
    const hasModes = (VIEWS[view].tab ?? view) === "play" && !lesson && !embed && !app.room?.inPlay;
    const main = el("main", { tabindex: -1 }, shown.element);
    if (shown.mirror) watchForSteering(app, main);
    const titles = view === "home" ? [] : [t(`view.${view}`), t(`${app.game.name}.title`)];
    document.title = [...titles, "Trieur"].join(" · ");
    document.body.dataset.drop = t("file.drop");
    const parts = [
      !embed && header(app),
      this.#roomBar?.element,
      hasModes && modeBar(app),
      bar,
      main,
    ];
    keepingFocus(this.element, () => fill(this.element, ...parts, embed ? embedFooter(app) : null));
  }

  showFollowing() {
    this.element.classList.toggle("following", Boolean(this.app.room?.isFollowing));
  }

  /** After a move to another view or lesson. */
  showTop() {
    const { embed, view } = this.app.address;
    if (!embed) scrollTo(0, 0);
    // On a board to play, Space must not press the button that led there.
    if (view === "play") this.element.querySelector("main")?.focus({ preventScroll: true });
  }
}
