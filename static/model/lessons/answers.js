// The reader's answers to a lesson's written questions, and the tick that they earn.

import { recallForTab, storeForTab } from "../../lib/storage.js";
import { noteLessonDone, QUESTIONS_A_LESSON, RIGHT_TO_PASS } from "../play/lesson-progress.js";

/** @import { WrittenPage, WrittenQuestion } from "../../backend/types.js" */
/** @import { Lesson } from "./library.js" */

/** @type {Map<string, number[]>} A reload forgets them, so that a lecture can follow its rehearsal. */
const given = new Map();

/** The same in every language. @param {WrittenPage} page @param {number} rank */
function nameOf({ id, questions }, rank) {
  const { choices, rights } = questions[rank];
  return `${id} ${rank} ${choices.length} ${rights}`;
}

/** @param {Lesson} lesson @param {WrittenPage} page @param {number} rank */
const keyOf = ({ course, name }, page, rank) => `${course}.${name} ${nameOf(page, rank)}`;

/** @param {WrittenQuestion} question @param {number[]} picked */
export const isRightAnswer = ({ rights }, picked) =>
  picked.length === rights.length && rights.every((rank) => picked.includes(rank));

/** @param {Lesson} lesson @param {WrittenPage} page @param {number} rank */
export const answerTo = (lesson, page, rank) => given.get(keyOf(lesson, page, rank)) ?? null;

/** Null takes it back. The lesson is done once all are answered, and three in four are right.
 * @param {Lesson} lesson @param {WrittenPage} page @param {number} rank @param {number[] | null} picked */
export function noteAnswer(lesson, page, rank, picked) {
  if (!picked) return void given.delete(keyOf(lesson, page, rank));
  given.set(keyOf(lesson, page, rank), picked);
  const name = `written.${lesson.course}.${lesson.name}`;
  const isRight = isRightAnswer(page.questions[rank], picked);
  const marks = { ...recallForTab(name), [nameOf(page, rank)]: isRight };
  storeForTab(name, marks);
  const all = lesson.pages.flatMap((each) =>
    each.questions.map((_, at) => marks[nameOf(each, at)]),
  );
  const isEnough = all.filter(Boolean).length * QUESTIONS_A_LESSON >= all.length * RIGHT_TO_PASS;
  // A few written questions must not stand in for Predict's four.
  const isLeftToPredict = all.length < QUESTIONS_A_LESSON && lesson.pages.some(sceneAsks);
  if (isEnough && !all.includes(undefined) && !isLeftToPredict)
    noteLessonDone(lesson.course, lesson.name);
}

/** @param {WrittenPage} page */
const sceneAsks = ({ scene }) => /[?&](predict=1|view=quiz)\b/.test(scene ?? "");

/** A lesson that asks nothing is done at its last page. @param {Lesson} lesson @param {WrittenPage} page */
export function notePageRead({ course, name, pages, mistakes }, page) {
  const asks = pages.some((each) => each.questions.length || sceneAsks(each));
  if (!asks && !mistakes.length && page === pages.at(-1)) noteLessonDone(course, name);
}
