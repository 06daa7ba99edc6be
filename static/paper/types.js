// What a game declares in order to be set on paper.

/** @import { Settings } from "../backend/types.js" */
/** @import { Content } from "../lib/markup.js" */
/** @import { Variant } from "../model/common/algorithm-names.js" */
/** @import { Scene, Shown } from "../playback/types.js" */
/** @import { FinishedRun } from "./finished-run.js" */

/**
 * A task on one puzzle.
 * @typedef {object} Posed
 * @property {string[]} rules The conventions that make the key the only right answer.
 * @property {Content} [figure] To stand beside them.
 * @property {(isKey: boolean) => Content[]} body Unless `isKey`, even its size tells nothing of the answer.
 */

/**
 * @typedef {object} Task
 * @property {string} title A string's key. It may name the `algorithm`.
 * @property {(puzzle: any) => boolean} fits Whether a puzzle of that size can be printed.
 * @property {(run: FinishedRun, others: AsyncIterable<FinishedRun>) => Posed | null | Promise<Posed | null>} pose
 *   Null if the puzzle is not worth setting. `others` are runs on more puzzles of its size.
 */

/**
 * @typedef {object} Paper
 * @property {Record<string, Task>} tasks By algorithm. The first is the usual one.
 * @property {(algorithm: string, isTask: boolean) => Settings} settings Of a puzzle that suits its
 *   task, or else its questions; all but the seed.
 * @property {(puzzle: any, variant: Variant) => string[]} rules For an algorithm's questions.
 * @property {(puzzle: any, algorithm: string) => boolean} [isEndless] Whether its run is not worth waiting for.
 * @property {string[]} [withPanel] The questions that need the panel, besides those answered on it.
 * @property {Record<string, (scene: Scene) => string>} [reminders] By question: what Predict has
 *   shown by then, and paper must tell.
 * @property {(puzzle: any) => Content} [goal] A picture of it.
 */
/** @typedef {Shown["game"] & {paper?: () => Promise<{paper: Paper}>}} PrintedGame */

export {};
