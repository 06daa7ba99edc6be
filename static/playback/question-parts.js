// What a question's card shows.

import { button, el } from "../lib/dom.js";
import { t } from "../lib/strings.js";
import { withTerms } from "../lib/terms.js";
import { isLessonDone, QUESTIONS_A_LESSON, RIGHT_TO_PASS } from "../model/play/lesson-progress.js";
import { pollNews, showVotes } from "./poll-parts.js";

/** @import { Poll } from "../model/room/poll.js" */
/** @import { App, Question } from "./types.js" */
/**
 * @typedef {object} CardState
 * @property {App} app
 * @property {Question | null} question
 * @property {number | null} picked
 * @property {Poll | null} poll
 * @property {{asked: number, right: number}} score
 * @property {[string, () => void] | null} action
 * @property {boolean} isRevealed
 * @property {boolean} isMirrored
 * @property {boolean} isOver
 * @property {boolean} isFull
 * @property {boolean} canPick
 * @property {(rank: number) => void} pick
 */

/** @param {CardState} card @param {Question} question @param {number} rank */
function choiceButton(card, { choices, right }, rank) {
  const { picked, poll, isRevealed } = card;
  const { label, note } = choices[rank];
  const mark = isRevealed && (rank === right ? "right" : rank === picked && "wrong");
  const control = el(
    "button",
    {
      type: "button",
      class: mark,
      "aria-pressed": rank === picked,
      "aria-disabled": !card.canPick,
      onclick: () => card.pick(rank),
    },
    el("span", {}, mark && (mark === "right" ? "✓ " : "✗ "), label),
    isRevealed && note ? el("small", {}, note) : null,
  );
  showVotes(control, poll, rank);
  return control;
}

/** @param {CardState} card @param {Question} question */
function news({ poll, picked, isRevealed, app }, { right, reason }) {
  if (isRevealed) {
    const verdict = picked !== null && t(picked === right ? "predict.right" : "predict.wrong");
    return [verdict && el("strong", {}, `${verdict} `), ...withTerms(app.game.name, reason)];
  }
  return app.room ? [pollNews(app.room, poll, picked !== null)] : [];
}

/** @param {CardState} card */
function ending({ score, isFull, app, isMirrored }) {
  if (app.address.lesson && !isFull) return t("predict.more_to_come");
  if (!score.asked) return t("predict.none");
  const isClass = app.room?.isTeacher && app.room.isLinked;
  const result = t(`predict.${isMirrored ? "over" : isClass ? "together" : "result"}`, score);
  const { lesson } = app;
  if (!lesson) return result;
  const isPassed = isMirrored
    ? isLessonDone(lesson.course, lesson.name)
    : score.right >= RIGHT_TO_PASS;
  return `${result} ${t(`predict.${isPassed ? "passed" : "not_passed"}`, { count: RIGHT_TO_PASS })}`;
}

/** @param {CardState} card */
export function questionParts(card) {
  const { question, score, action, app } = card;
  const onward = action && button(action[0], action[1], { look: "primary" });
  if (!question) return [card.isOver && el("p", { role: "status" }, ending(card)), onward];
  const rank = score.asked + Number(!card.isRevealed);
  const title = t(app.address.lesson ? "predict.rank_of" : "predict.rank", {
    rank,
    count: QUESTIONS_A_LESSON,
  });
  const choices = question.choices.map((_, at) => choiceButton(card, question, at));
  return [
    el(
      "p",
      { class: "asked", role: "status" },
      el("strong", {}, `${title} `),
      ...withTerms(app.game.name, question.text),
    ),
    el("div", { class: "choices", role: "group", "aria-label": title }, ...choices),
    el("p", { role: "status" }, ...news(card, question)),
    onward,
  ];
}
