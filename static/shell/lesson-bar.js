// A lesson's page: its text and questions, with its scene or as a slide.

import { button, el, row } from "../lib/dom.js";
import { explain, t } from "../lib/strings.js";
import { notePageRead } from "../model/lessons/answers.js";
import { figuresOf } from "../model/lessons/figures.js";
import { addressOf } from "../model/lessons/scenes.js";
import { ClassQuestions } from "../model/room/class-questions.js";
import { ONWARD } from "../playback/transport.js";
import { lessonEditor } from "./draft-buttons.js";
import { WrittenQuestionCard } from "./written-question.js";
import { showFigures, writtenText } from "./written-text.js";

/** @import { WrittenPage } from "../backend/types.js" */
/** @import { Address } from "../model/common/address.js" */
/** @import { Lesson } from "../model/lessons/library.js" */
/** @import { App, View } from "./types.js" */

const MOST_LETTERS_ABOVE = 560;
const TALL = "img, pre, table, li ~ li ~ li, h3, .display, .question, p ~ p ~ p ~ p";

/** @param {Lesson} lesson */
function mistakeList({ mistakes }) {
  return el(
    "details",
    { class: "mistakes", open: true },
    el("summary", {}, t("lessons.mistakes", { count: mistakes.length })),
    el("ul", {}, ...mistakes.map((mistake) => el("li", {}, explain(mistake)))),
  );
}

/** @param {App} app @param {Lesson} lesson @param {number} rank */
function turners(app, { name, pages, following }, rank) {
  // Among questions, their own button is the one to press.
  const onward = (/** @type {string} */ key, /** @type {Partial<Address>} */ changes) =>
    button(t(`lessons.${key}`), () => app.show(changes), { look: key === "next" ? "primary" : "" });
  const pageAt = (/** @type {number} */ at) => ({ lesson: name, page: pages[at].id });
  const afterLast = following
    ? onward(following.exercise ? "exercise" : "next_lesson", addressOf(following))
    : onward("all", { view: "lessons" });
  const back = button(t("lessons.back"), () => app.show(pageAt(rank - 1)), {
    icon: "back",
    look: "bare",
  });
  back.disabled = rank === 0;
  const { exercise, view } = app.address;
  const toExercise = exercise && view !== "code" && onward("exercise", { view: "code", exercise });
  const next = pages[rank + 1] ? onward("next", pageAt(rank + 1)) : afterLast;
  return { back, toExercise: toExercise || null, next };
}

/** @param {App} app @param {Lesson} lesson @param {WrittenPage} page
 * @param {(key: string) => boolean} passOn To the view. @returns {View} */
export function lessonBar(app, lesson, page, passOn) {
  const { address } = app;
  const rank = lesson.pages.indexOf(page);
  const { back, toExercise, next } = turners(app, lesson, rank);
  const count = `${rank + 1}\u00a0/\u00a0${lesson.pages.length}`;
  const place = page.title === lesson.title ? count : `${lesson.title} · ${count}`;
  const heading = writtenText(app, page.title_html, "span");
  const title = el("h2", {}, heading, " ", el("span", { class: "muted" }, place));
  const body = writtenText(app, page.html);
  /** @type {WrittenQuestionCard[]} */
  const cards = [];
  const drawCards = () => {
    for (const card of cards) card.draw();
  };
  const inClass =
    app.room && page.questions.length
      ? new ClassQuestions(app, app.room, lesson, page, drawCards)
      : null;
  cards.push(
    ...page.questions.map((_, at) => new WrittenQuestionCard(app, lesson, page, at, inClass)),
  );
  for (const [at, { element }] of cards.entries())
    body.querySelector(`[data-question="${at}"]`)?.replaceWith(element);
  // A file's mistakes are for its author, who sees them as it opens and wherever a scene is lost.
  const isSpoilt = page.has_link && !page.scene;
  const mistakes = lesson.mistakes.length > 0 && (rank === 0 || isSpoilt);
  const words = el("div", { class: "words" }, title, mistakes && mistakeList(lesson), body);

  const leaving = new AbortController();
  const awaited = page.figures.map((name) => [name, page.scene ? "…" : "?"]);
  showFigures(words, Object.fromEntries(awaited));
  if (page.scene && awaited.length)
    figuresOf(page.figures, address, leaving.signal).then((found) => {
      showFigures(words, found);
      if (inClass) inClass.figures = found;
    });
  notePageRead(lesson, page);

  const isLong =
    mistakes || body.querySelector(TALL) || body.textContent.length > MOST_LETTERS_ABOVE;
  const shape = address.view === "slide" ? "slide" : isLong ? "beside" : "";
  if (shape) words.tabIndex = 0;
  const attributes = { class: `lesson-bar ${shape}`, "aria-label": t("view.lessons") };
  const waiting = () => cards.find(({ answer }) => !answer);

  /** A clicker shows all that a page holds before it turns it. */
  function showMore() {
    const { bottom, height } = words.getBoundingClientRect();
    const card = waiting();
    const hidden = words.scrollHeight - words.clientHeight - words.scrollTop;
    const isInSight = card && card.element.getBoundingClientRect().bottom <= bottom + 1;
    if (card && (isInSight || hidden < 8)) card.reveal();
    else if (hidden >= 8) words.scrollBy({ top: 0.8 * height });
    return Boolean(card) || hidden >= 8;
  }

  return {
    element: el(
      "section",
      attributes,
      words,
      row(lessonEditor(app, lesson), back, toExercise, next),
    ),
    close() {
      leaving.abort();
      inClass?.close();
    },
    onKey(key) {
      const isSlide = shape === "slide";
      const turner = {
        PageDown: next,
        PageUp: back,
        ...(isSlide && { ArrowRight: next, ArrowLeft: back }),
      }[key];
      const polled = turner === next && app.room?.isTeacher && cards.find((card) => card.isPolled);
      if (polled) polled.reveal();
      if (polled) return true;
      // A clicker gets to the end of the run, by steps if the page asks, and then turns the page.
      const asks = address.predict === "1" || address.view === "quiz";
      const isPassed = !turner || address.stepwise === "1" || (asks && turner === next);
      if (isPassed ? passOn(key) : turner === next && passOn(ONWARD)) return true;
      if (turner === next && showMore()) return true;
      turner?.click();
      return Boolean(turner);
    },
  };
}
