// What the player needs of a game, in order to show a run on it.

/** @import { Settings } from "../backend/types.js" */
/** @import { Camera } from "../board/camera.js" */
/** @import { Pen } from "../board/types.js" */
/** @import { AppModel } from "../model/app.js" */
/** @import { Variant } from "../model/common/algorithm-names.js" */
/** @import { Replay, Rules } from "../model/common/types.js" */
/** @typedef {{name: string, key: string} & Record<string, any>} TraceEvent */

/**
 * All that a panel may draw from.
 * @template [Model=any]
 * @typedef {object} Scene
 * @property {any} puzzle
 * @property {Variant} variant The algorithm on show.
 * @property {any} frame
 * @property {Model} model
 * @property {TraceEvent | null} event The latest.
 * @property {Replay | null} replay
 * @property {number} position
 * @property {number} focus The cell under the pointer or selected, or -1.
 * @property {TraceEvent | null} coming The event that an open question is about. Its answer must not show.
 * @property {boolean} hidesTotals
 * @property {boolean} isBare Whether it is the puzzle as it is set, with nothing of its answer.
 */

/**
 * The inside of an algorithm: a model built from one chapter's events, and pictures of it.
 * @template [Model=any]
 * @typedef {object} Panel
 * @property {string} title A string's key.
 * @property {() => Model} start
 * @property {(model: Model, event: TraceEvent) => void} fold
 * @property {(pen: Pen, camera: Camera, scene: Scene<Model>) => void} [overlay] Over the board.
 * @property {(pen: Pen, width: number, height: number, scene: Scene<Model>) => unknown} draw
 *   Returns true to be drawn again, while it animates.
 * @property {(x: number, y: number) => number} [cellAt]
 * @property {(point: number[] | null) => void} [pointAt] Hears of the pointer, and is then drawn again.
 * @property {(scene: Scene<Model>) => any} [frame] The position being thought about, for the board.
 * @property {(value: number) => number[] | undefined} [boundsOf] Where it last drew a question's choice.
 */

/**
 * How a question that a trace marks is put. Without one, its choices are nearby cells or numbers.
 * @template [Model=any]
 * @typedef {object} Asking
 * @property {"board" | "diagram"} [on] Where the choices can be tapped. On the board, they are cells.
 * @property {string[]} [marks] The fields whose cells are framed, where the others would tell the answer.
 * @property {(event: TraceEvent, scene: Scene<Model>, chance: () => number) => boolean} [isWorthAsking]
 *   `chance` gives the same numbers on every screen.
 * @property {(event: TraceEvent, scene: Scene<Model>) => boolean} [isTied] Whether the text must add
 *   how a tie is broken, which is the question's string `tie`.
 * @property {(event: TraceEvent, scene: Scene<Model>, chance: () => number) => number[]} [choices]
 *   The most tempting first.
 * @property {(event: TraceEvent, scene: Scene<Model>) => Record<string, unknown>} [values] For its text.
 * @property {(value: number, scene: Scene<Model>) => string} [label]
 * @property {(value: number, scene: Scene<Model>, event: TraceEvent) => string} [note] Shown with the answer.
 */

/**
 * @typedef {object} Question
 * @property {string} text
 * @property {{value: any, label: string, note?: string}[]} choices
 * @property {number} right The rank of the right choice.
 * @property {string} reason
 * @property {Asking["on"]} [on]
 * @property {number[]} [marks] The cells that its text names.
 * @property {TraceEvent} [event] That it is about.
 * @property {number} [time] When it is asked, on the event clock.
 * @property {number} [answerTime] When its event has happened.
 */

/**
 * @typedef {object} Pictures
 * @property {(puzzle: any) => (pen: Pen, camera: Camera, frame: any) => void} painter
 * @property {(field: string, value: number, puzzle: any, event?: string) => string | number} formatField
 * @property {boolean} [numbersCorners] Whether a cell has a number in its top left corner.
 * @property {(puzzle: any) => HTMLElement | null} [goalPicture]
 * @property {Record<string, (variant: Variant) => Panel>} panels By algorithm.
 * @property {Record<string, Asking>} questions By the last word of their names.
 * @property {Record<string, Settings>} examples For an algorithm that fits only some puzzles.
 */
/** @typedef {AppModel<Rules & Pictures>} App */
/** @typedef {Pick<App, "game" | "puzzle" | "described">} Shown A puzzle, and its game. */

export {};
