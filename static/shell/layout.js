// What is on screen: the view, with the header and the bars round it.

import { el, fill } from "../lib/dom.js";
import { keepingFocus } from "../lib/keys.js";
import { complain } from "../lib/notices.js";
import { t } from "../lib/strings.js";
import { stageTerms } from "../lib/terms.js";
import { listed } from "../model/common/address.js";
import { viewStep } from "../model/routing/router.js";
import { embedFooter, header } from "./header.js";
import { watchForSteering } from "./input.js";
import { lessonBar } from "./lesson-bar.js";
import { modeBar } from "./mode-bar.js";
import { placeAtQuestion } from "./place.js";
import { puzzleBar } from "./puzzle-bar.js";
import { roomStatusBar } from "./room-bar.js";
import { SettingFields } from "./setting-fields.js";

/** @import { App, View } from "./types.js" */
/** @import { ViewLoader } from "./view-loader.js" */

/** A lesson's slide is the main part, and its long text stands beside its scene.
 * @param {HTMLElement | null} bar @param {HTMLElement} main */
function arranged(bar, main) {
  if (bar?.matches(".beside")) return [el("div", { class: "lesson-columns" }, bar, main)];
  if (!bar?.matches(".slide")) return [bar, main];
  main.prepend(bar);
  return [main];
}

export class Layout {
  element = el("div", { class: "page" });
  /** @type {View | null} */
  view = null;
  /** @type {View | null} */
  lesson = null;
  /** @type {(() => void)[]} What to undo before the next build. */
  #stops = [];

  /** @param {App} app @param {ViewLoader} views @param {any} [place] The view's, from before a reload. */
  constructor(app, views, place) {
    this.app = app;
    this.views = views;
    app.listen((what, arrival) => {
      if (what === "room") this.#rebuild();
      if (what !== "visit") return;
      this.#build(placeAtQuestion(app));
      if (arrival.isMove) this.#showTop();
    });
    this.#build(place ?? placeAtQuestion(app));
  }

  /** The same visit again, with the view where it was. */
  #rebuild() {
    this.#build(this.view?.place?.());
  }

  /** @param {any} place */
  #build(place) {
    const { app } = this;
    const { view: name, embed, play } = app.address;
    const { traits, room, lesson, page } = app;
    for (const stop of this.#stops) stop();
    const fields = new SettingFields(app);
    const view = this.views.make(app, { fields, showTop: () => this.#showTop() });
    if (place) view.resume?.(place);
    this.view = view;
    this.lesson =
      lesson && page && lessonBar(app, lesson, page, (key) => view.onKey?.(key) ?? false);
    const roomBar = room && roomStatusBar(app, room);
    this.#stops = [
      () => view.close?.(),
      () => this.lesson?.close?.(),
      () => roomBar?.close(),
      this.#joinRoom(view),
    ];

    const hasBar = traits.showsPuzzle || (traits.setsPuzzles && room?.isTeacher);
    const bar = lesson
      ? this.lesson?.element
      : !embed && !play && hasBar && puzzleBar(app, fields, view);
    this.element.classList.toggle("in-lesson", Boolean(lesson));
    this.element.classList.toggle("embedded", Boolean(embed));
    stageTerms(listed(app.address.lights), listed(app.address.hides));
    const hasModes = (traits.tab ?? name) === "play" && !lesson && !embed && !room?.inPlay;
    const main = el("main", { tabindex: -1 }, view.element);
    if (view.mirror) watchForSteering(app, view, main);
    const titles =
      name === "home" ? [] : [lesson?.title ?? t(`view.${name}`), t(`${app.game.name}.title`)];
    document.title = [...titles, "Trieur"].join(" · ");
    document.body.dataset.drop = t("file.drop");
    const onLanguage = async () => {
      app.remember({ lang: undefined });
      await app.translateLessons().catch((problem) => complain(problem));
      this.#rebuild();
    };
    const parts = [!embed && header(app, onLanguage), roomBar?.element, hasModes && modeBar(app)];
    keepingFocus(this.element, () =>
      fill(this.element, ...parts, ...arranged(bar || null, main), embed ? embedFooter(app) : null),
    );
  }

  /** Passes the teacher's steps on to a follower's view. @param {View} view */
  #joinRoom(view) {
    const { room } = this.app;
    const hear = (/** @type {string} */ what) => {
      this.element.classList.toggle("following", Boolean(room?.isFollowing));
      if (what === "released") view.mirror?.(null);
      const step = what === "step" && viewStep(room?.follower?.step);
      if (step) view.mirror?.(step);
    };
    hear("step");
    return room?.listen(hear) ?? (() => {});
  }

  /** After a move to another view or lesson. */
  #showTop() {
    const { embed, view } = this.app.address;
    if (!embed) scrollTo(0, 0);
    // On a board to play, Space must not press the button that led there.
    if (view === "play") this.element.querySelector("main")?.focus({ preventScroll: true });
  }
}
