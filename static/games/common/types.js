// What a game's folder gives the page. `NAME/game.js` exports one GameDefinition, as `game`.

/** @import { Described, Move, PuzzleSpec, Settings } from "../../backend/types.js" */
/** @import { Camera } from "../../board/camera.js" */
/** @import { Pen } from "../../board/types.js" */
/** @import { Replay, Rules } from "../../model/common/types.js" */
/** @import { Paper } from "../../paper/types.js" */
/** @import { Panel, Pictures, Question } from "../../playback/types.js" */

/**
 * How a player's gestures become moves. Each gives the moves of one turn, if any.
 * @typedef {object} Controls
 * @property {(key: string, frame: any) => Move[] | null} key Null for a key that is not the game's.
 * @property {(cell: number, frame: any) => Move[]} pick
 * @property {(key: string, cell: number, frame: any) => Move[]} swipe
 * @property {{key: string, label: string, icon?: string, colour?: string, isOn?: () => boolean}[]} pad
 * @property {(onChange: () => void) => HTMLElement} [options] To stand beside the pad.
 * @property {(pen: Pen, camera: Camera, frame: any) => void} [paint]
 */

/**
 * @typedef {object} Hint
 * @property {string} text
 * @property {string} [key] The key to press.
 * @property {(pen: Pen, camera: Camera) => unknown} [paint] True asks for another frame.
 */

/**
 * @typedef {object} Editor
 * @property {number[]} sides The least and the most rows or columns.
 * @property {(data: any, rows: number, columns: number) => any} resized
 * @property {(data: any, change: (data: any) => void) => HTMLElement[]} tools
 * @property {(data: any, cell: number, x: number, y: number) => any} pick The data afterwards.
 * @property {(pen: Pen, camera: Camera) => void} paint
 */

/** What two tapped cells do to a puzzle's data. @typedef {(data: any, one: number, other: number) => any} Exchange */

/**
 * What the views need, besides the Rules and the Pictures.
 * @typedef {object} Interface
 * @property {(puzzle: any) => Controls} controls
 * @property {(puzzle: any, rest: Replay, moves: Move[]) => Hint[]} hints Ever more telling.
 * @property {(frame: any) => string} describe The position in a sentence.
 * @property {(puzzle: any) => string} [goal] What to do, where that depends on the puzzle.
 * @property {(data: any) => File} puzzleFile
 * @property {() => Editor} [editor]
 * @property {(pen: Pen, camera: Camera, frame: any, marks: any) => void} [paintMarks] Those of its match.
 * @property {{ask: (described: Described) => Question, another: () => any}} [quiz] A question
 *   about a whole puzzle, and the data of a new one.
 * @property {Record<string, () => PuzzleSpec>} others Puzzles for more questions, which a link's
 *   `another` names.
 * @property {Record<string, Exchange>} exchanges Which a link's `exchange` names.
 * @property {() => Panel} [layer] What can be laid over any puzzle, with a panel of its own.
 * @property {(cells: number) => {watch: string, compare: string[]}} favourites The algorithms that a
 *   view opens with, which must cope with a board of that size.
 * @property {() => Promise<{paper: Paper}>} [paper] Fetches its worksheets.
 * @property {string} rival The algorithm that a win is compared with.
 * @property {Record<string, Settings>} difficulties Easy, medium and hard, all but the seed.
 * @property {Record<string, (pen: Pen, camera: Camera, puzzle: any) => void>} [lessonPictures]
 *   Drawn over a lesson's first puzzle, in the list of lessons.
 * @property {Record<string, Record<string, any>>} experiments Lab's fields. Those under
 *   `interpreted` replace them on a published site.
 */
/** @typedef {Rules & Pictures & Interface} Game */
/** games/load-game.js fills in the rest. What a game leaves out, the page does not offer.
 * @typedef {Pick<Game, "name" | "puzzle" | "replay" | "painter" | "controls" | "hints" | "describe"> & Partial<Game>} GameDefinition */

export {};
