// Which lessons are done. They are kept as one star each, and so travel with "My games".
// `game` is a lesson's `course`, which for a teacher's is no game.

import { sum } from "../../lib/numbers.js";
import { recallForTab, storeForTab } from "../../lib/storage.js";
import { keepStars, keptStars } from "./stars.js";

export const QUESTIONS_A_LESSON = 4;
export const RIGHT_TO_PASS = 3;

/** @param {string} game @param {string} lesson */
export const isLessonDone = (game, lesson) => keptStars(`${game}.lesson-${lesson}`) > 0;

/** @param {string} game @param {string} lesson */
export const noteLessonDone = (game, lesson) => keepStars(`${game}.lesson-${lesson}`, 1);

/** A worse try takes nothing away.
 * @param {string} game @param {string} lesson @param {{asked: number, right: number}} score */
export function noteLessonScore(game, lesson, { asked, right }) {
  if (asked >= QUESTIONS_A_LESSON && right >= RIGHT_TO_PASS) noteLessonDone(game, lesson);
}

/** A class is right when more than half of its answers are. @param {number[]} counts @param {number} right */
export const isClassRight = (counts, right) => 2 * counts[right] > sum(counts);

/** A student who answers with the class earns the lesson by their own answers.
 * @param {string} game @param {string} lesson @param {number} rank Of the question, from 1.
 * @param {boolean} isRight */
export function noteAnswerInClass(game, lesson, rank, isRight) {
  const name = `answers.${game}.${lesson}`;
  const answers = (recallForTab(name) ?? []).slice(0, rank - 1);
  answers[rank - 1] = isRight;
  storeForTab(name, answers);
  noteLessonScore(game, lesson, { asked: rank, right: answers.filter(Boolean).length });
}
