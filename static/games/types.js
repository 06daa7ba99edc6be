// What a game's folder gives the shell. `<game>/game.js` exports one Game, as `game`.

/** @import { Camera } from "../board/camera.js" */
/** @import { Best } from "../player/best.js" */
/** @import { Problem } from "../shell/api.js" */
/** @import { App } from "../shell/app.js" */
/** @import { Child } from "../shell/dom.js" */
/** @import { Session } from "../views/play/session.js" */
/** @import { Address } from "../shell/address.js" */

/** @typedef {CanvasRenderingContext2D} Pen */
/** @typedef {Record<string, any>} Settings Numbers, or the names of choices. */
/** @typedef {{settings?: Settings | null, data?: any}} PuzzleSpec A seeded puzzle, or any other. */
/** @typedef {{settings: Settings | null, data: any, annotations: any, rule?: string | null, unsolvable?: Problem | null}} Described */
/** @typedef {{rows: number, columns: number}} Puzzle Each game adds its own fields. */
/** @typedef {any} Move As the server sends it; it may stand for several actions. */

/**
 * Moves, played by the game's rules. A *position* counts actions, and may fall between two.
 * A *frame* is the board at one position: the game's own fields, `solved`, and `followed`, the
 * cell to keep in sight.
 * @typedef {object} Replay
 * @property {number} length
 * @property {number} cost
 * @property {(position: number) => any} frameAt Valid until the next call.
 * @property {(position: number) => number} costAt
 * @property {(cost: number) => number} positionAtCost
 * @property {(count: number) => number} positionAfter The position after so many moves.
 * @property {(from: number, to: number) => string[]} labels A short name for each action.
 * @property {(position: number) => any} played The actions so far, as the server takes them.
 * @property {(position: number) => any} puzzleAt
 */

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

/** @typedef {{until: string, cells: number[], inset?: number}} GuideStep The moves' labels once it is done, and where to tap. */
/** @typedef {{data: any, best: number, guide?: GuideStep[]}} Level A test proves `best`. */
/** @typedef {{cost: number, helped: boolean, stars: number, best: Best | null}} Win */

/**
 * A way to play that chooses the puzzle: a level, the daily puzzle, a round of a match.
 * @typedef {object} Mode
 * @property {string} id As the address names it.
 * @property {PuzzleSpec} puzzle
 * @property {string} title
 * @property {string} [text] In place of the game's first sentence.
 * @property {number} [best]
 * @property {GuideStep[]} [guide]
 * @property {boolean} [startsAfresh] Whether a win of an earlier visit is cleared away.
 * @property {(pen: Pen, camera: Camera, frame: any) => void} [paint] Over the board.
 * @property {(win: Win) => void} [onWin]
 * @property {(win: Win) => Child[]} [summary] For the win's card.
 * @property {(win: Win) => {label: string, go: (app: App) => unknown} | null} next
 */

/** @typedef {{name: string, key: string} & Record<string, any>} TraceEvent */

/**
 * All that a panel may draw from.
 * @template [Model=any]
 * @typedef {object} Scene
 * @property {any} puzzle
 * @property {any} frame
 * @property {Model} model
 * @property {TraceEvent | null} event The latest.
 * @property {Replay | null} replay
 * @property {number} position
 * @property {number} focus The cell under the pointer or selected, or -1.
 * @property {TraceEvent | null} coming The event that an open question is about. Its answer must not show.
 * @property {boolean} hidesTotals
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
 * @property {(scene: Scene<Model>) => any} [frame] The position being thought about, for the board.
 * @property {(value: number) => number[] | undefined} [boundsOf] Where it last drew a question's choice.
 */

/**
 * How a question that a trace marks is put. Without one, its choices are nearby cells or numbers.
 * @template [Model=any]
 * @typedef {object} Asking
 * @property {"board" | "diagram"} [on] Where the choices can be tapped. On the board, they are cells.
 * @property {(event: TraceEvent, scene: Scene<Model>) => boolean} [isWorthAsking]
 * @property {(event: TraceEvent, scene: Scene<Model>) => number[]} [choices] The most tempting first.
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
 */

/**
 * @typedef {object} Editor
 * @property {(data: any, change: (data: any) => void) => HTMLElement[]} tools
 * @property {(data: any, cell: number, x: number, y: number) => any} pick The data afterwards.
 * @property {(pen: Pen, camera: Camera) => void} paint
 */

/**
 * What Play lets a challenge see and do.
 * @typedef {object} PlayHost
 * @property {App} app
 * @property {Session} session
 * @property {Best | null} best
 * @property {() => void} restart
 * @property {() => void} refresh
 * @property {(moves: Move[]) => void} demonstrate Plays them from the start, apart from the game.
 */

/**
 * A way to play with stakes. While it runs there is no help; once over, the board is locked.
 * @typedef {object} Challenge
 * @property {HTMLElement} element
 * @property {"idle" | "running" | "over"} stage
 * @property {() => void} update
 * @property {() => unknown} place What a reload should keep.
 * @property {(place: any) => void} resume
 * @property {() => void} close
 */

/**
 * @typedef {object} Staging What a lesson's page asks of its view, beyond an address.
 * @property {string} id In its link, and the key of its text. It must keep its puzzle for good.
 * @property {boolean} [stepwise] Whether a clicker steps through the run.
 * @property {string} [at] The event to open at, or several between spaces for whichever comes first.
 * @property {number} [chapter] From which `at` is sought.
 * @property {number} [skips] How many such events to pass first.
 * @property {boolean} [still] A picture alone, with no controls or narration.
 * @property {string} [lights] The terms to light, between spaces.
 * @property {string} [hides] Those to leave out of the picture, since they come later.
 * @property {boolean} [code] Whether the pseudocode shows.
 * @property {string} [asks] The only questions to ask, between spaces.
 * @property {() => PuzzleSpec} [another] For more questions, in place of another seed.
 * @property {(data: any, one: number, other: number) => any} [exchange] What two tapped cells do.
 */
/** @typedef {Partial<Address> & Staging} LessonPage */

/**
 * @typedef {object} Game
 * @property {string} name
 * @property {(described: Described) => any} puzzle
 * @property {(puzzle: any, moves: Move[]) => Replay} replay
 * @property {(puzzle: any) => (pen: Pen, camera: Camera, frame: any) => void} painter
 * @property {(puzzle: any) => Controls} controls
 * @property {(puzzle: any, rest: Replay, moves: Move[]) => Hint[]} hints Ever more telling.
 * @property {(puzzle: any) => string} [goal] What to do, where that depends on the puzzle.
 * @property {(frame: any) => string} describe The position in a sentence.
 * @property {(field: string, value: number, puzzle: any, event?: string) => string | number} formatField
 * @property {(described: Described, replay: Replay, position: number) => File} solutionFile
 * @property {(data: any) => File} puzzleFile
 * @property {() => Editor} editor
 * @property {(host: PlayHost) => Challenge} [challenge]
 * @property {(puzzle: any) => HTMLElement | null} [goalPicture]
 * @property {Record<string, () => Panel>} panels By algorithm.
 * @property {Record<string, Asking>} questions By the last word of their names.
 * @property {{ask: (described: Described) => Question, another: () => any}} [quiz] A question
 *   about a whole puzzle, and the data of a new one.
 * @property {() => Panel} [layer] What can be laid over any puzzle, with a panel of its own.
 * @property {(cells: number) => {watch: string, compare: string[]}} favourites The algorithms that a
 *   view opens with, which must cope with a board of that size.
 * @property {string} rival The algorithm that a win is compared with.
 * @property {Record<string, Level[]>} levels By the idea that they bring. Never reorder them.
 * @property {Settings} daily All but the seed. Never change them.
 * @property {Record<string, Settings>} difficulties Easy, medium and hard, all but the seed.
 * @property {(seed: string) => Promise<Mode | null>} [match] A game of several puzzles in a row.
 * @property {Record<string, Settings>} examples For an algorithm that fits only some puzzles.
 * @property {Record<string, LessonPage[]>} lessons
 * @property {Record<string, (pen: Pen, camera: Camera, puzzle: any) => void>} [lessonPictures]
 *   Drawn over a lesson's first puzzle, in the list of lessons.
 * @property {Record<string, Record<string, any>>} experiments
 */

export {};
