// A lesson's page: some text, beside a prepared view.

import { button, el, fill, row } from "../lib/dom.js";
import { t } from "../lib/strings.js";
import { withTerms } from "../lib/terms.js";
import { figuresOf, withFigures } from "../model/play/lesson-figures.js";
import { ONWARD } from "../playback/transport.js";

/** @import { Address } from "../model/common/address.js" */
/** @import { App, View } from "./types.js" */

/** Terms are marked, and a term that is being defined stands between stars.
 * @param {string} game @param {string} text */
function paragraph(game, text) {
  const parts = text.split(/(?<!A)\*/).flatMap((part, rank) => {
    const marked = withTerms(game, part, rank % 2 === 1);
    return rank % 2 ? [el("strong", {}, ...marked)] : marked;
  });
  return el("p", {}, ...parts);
}

/** @param {App} app @param {(key: string) => boolean} passOn @returns {View} */
export function lessonBar(app, passOn) {
  const { name, lessons } = app.game;
  const lesson = app.address.lesson ?? "";
  const pages = lessons[lesson];
  const rank = pages.findIndex(({ id }) => id === app.address.page);
  const page = pages[rank];
  const following = Object.keys(lessons)[Object.keys(lessons).indexOf(lesson) + 1];
  // Among questions, their own button is the one to press.
  const onward = (/** @type {string} */ key, /** @type {Partial<Address>} */ changes) =>
    button(t(`lessons.${key}`), () => app.show(changes), { look: key === "next" ? "primary" : "" });
  const afterLast = following
    ? onward("next_lesson", { lesson: following })
    : onward("all", { view: "lessons" });
  const { thenExercise: exercise } = page;
  const toExercise = exercise ? onward("exercise", { view: "code", exercise }) : null;
  const next = pages[rank + 1] ? onward("next", { lesson, page: pages[rank + 1].id }) : afterLast;
  const back = button(t("lessons.back"), () => app.show({ lesson, page: pages[rank - 1].id }), {
    icon: "back",
    look: "bare",
  });
  back.disabled = rank === 0;
  const title = el(
    "h2",
    {},
    t(`${name}.lesson.${lesson}.title`),
    el("span", { class: "muted" }, ` ${rank + 1}\u00a0/\u00a0${pages.length}`),
  );
  const text = t(`${name}.lesson.${lesson}.page.${page.id}`);
  const [words, leaving] = [el("div"), new AbortController()];
  const write = (figures = {}) => {
    const lines = withFigures(text, figures).split("\n");
    fill(words, title, ...lines.map((line) => paragraph(name, line)));
  };
  write();
  if (withFigures(text) !== text) figuresOf(text, name, page, app.spec, leaving.signal).then(write);
  return {
    element: el(
      "section",
      { class: "lesson-bar", "aria-label": t("view.lessons") },
      words,
      row(back, toExercise, next),
    ),
    close: () => leaving.abort(),
    onKey(key) {
      const turner = { PageDown: next, PageUp: back }[key];
      // A clicker gets to the end of the run, by steps if the page asks, and then turns the page.
      const isPassed =
        !turner || app.address.stepwise === "1" || (page.id === "questions" && turner === next);
      if (isPassed ? passOn(key) : turner === next && passOn(ONWARD)) return true;
      turner?.click();
      return Boolean(turner);
    },
  };
}
