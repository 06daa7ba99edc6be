// The kinds of page that lessons are made of.

/** @import { PuzzleSpec } from "../../backend/types.js" */
/** @import { LessonPage } from "../../model/common/types.js" */
/** @typedef {Partial<LessonPage>} More */

/** @param {string} id @param {PuzzleSpec} puzzle @returns {LessonPage} */
export const play = (id, puzzle, view = "play") => ({ id, view, puzzle });

/** A run that waits to be started. @param {string} id @param {string} algorithm @param {PuzzleSpec} puzzle
 * @param {More} more @returns {LessonPage} */
export const watch = (id, algorithm, puzzle, more = {}) => ({
  id,
  view: "watch",
  algorithm,
  puzzle,
  clock: "event",
  paused: "1",
  ...more,
});

/** One that a clicker steps through, beside its pseudocode. @type {typeof watch} */
export const steps = (id, algorithm, puzzle, more = {}) =>
  watch(id, algorithm, puzzle, { stepwise: "1", code: "1", ...more });

/** One moment of a run, to show what some terms name. @type {typeof watch} */
export const still = (id, algorithm, puzzle, more = {}) =>
  watch(id, algorithm, puzzle, { still: "1", ...more });

/** @param {string} id @param {string} algorithms @param {PuzzleSpec} puzzle @param {string} clock
 * @returns {LessonPage} */
export const compare = (id, algorithms, puzzle, clock, inside = "0") => ({
  id,
  view: "compare",
  algorithms,
  puzzle,
  clock,
  inside,
});

/** The questions that end a lesson. @param {string} algorithm @param {PuzzleSpec} puzzle @param {string} asks
 * @param {More} more */
export const questions = (algorithm, puzzle, asks, more = {}) =>
  watch("questions", algorithm, puzzle, { predict: "1", asks, ...more });
