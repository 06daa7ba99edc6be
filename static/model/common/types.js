// What the models need of a game and of a view. games/common/types.js has the rest of a game.

/** @import { Described, Move, ProofCost, PuzzleSpec, Settings } from "../../backend/types.js" */
/** @import { Address } from "./address.js" */
/** @typedef {{rows: number, columns: number}} Puzzle Each game adds its own fields. */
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
 * @property {(position: number) => any} played The actions so far, as the backend takes them.
 * @property {(position: number) => any} puzzleAt
 */

/** @typedef {{cost: number, lower_bound: number, proof?: ProofCost, time_limit?: number, isFromBrowser?: boolean}} Best The optimum lies between the two. */
/** @typedef {{cost: number, helped: boolean, stars: number, best: Best | null}} Win */
/** @typedef {{move: Move, line: number, cells: number[], inset?: number}} GuideStep A move, its line of the string `GAME.guide`, and where to tap. */
/** @typedef {{data: any, best: number, guide?: GuideStep[][]}} Level A test proves `best`, and that `guide` has every best way. */
/**
 * A way to play that chooses the puzzle: a level, the daily puzzle, a round of a match.
 * Its words are functions, since the language may change.
 * @typedef {object} Mode
 * @property {string} id As the address names it.
 * @property {PuzzleSpec} puzzle
 * @property {() => string} title
 * @property {() => string | undefined} [text] In place of the game's first sentence.
 * @property {number} [best]
 * @property {GuideStep[][]} [guide]
 * @property {boolean} [startsAfresh] Whether a win of an earlier visit is cleared away.
 * @property {any} [marks] For the game to draw over the board.
 * @property {() => boolean} [isOutdated] Whether it has gone on to another puzzle.
 * @property {(win: Win) => void} [onWin]
 * @property {(win: Win) => string} [summary] For the win's card.
 * @property {(win: Win) => {text: string, query: string}} [share]
 * @property {(win: Win, moves: Move[]) => Onward | null} next
 */
/** @typedef {{label: string, address: Partial<Address>, prepare?: () => Promise<void>}} Onward */
/**
 * A game of several puzzles in a row. One saved game stands for all of it.
 * @typedef {object} Match
 * @property {number} rounds
 * @property {(detail: string) => Promise<Mode | null>} open
 */

/** A teacher's programs, by the name that an address gives each. `packed` holds the code and its run.
 * @typedef {Record<string, {name: string, packed: string}>} ShownRuns */

/**
 * How students program a game. Games of one `kind` share their programs.
 * @typedef {object} Programming
 * @property {string} kind Stored with each program, and the last word of the keys of its help.
 * @property {string} object What `solve` is handed.
 * @property {RegExp} sign What tells that a file is of this kind.
 * @property {string} starter The address of the code that a new program starts as.
 * @property {(data: any, state: any[], puzzle: any) => any} [withState] Only where programs search
 *   among states: the puzzle's data at one, or null if no board can show it.
 * @property {(puzzle: any) => object} [extraData] What Python needs besides the puzzle's data.
 */

/**
 * @typedef {object} Rules
 * @property {string} name
 * @property {(described: Described) => any} puzzle
 * @property {(puzzle: any, moves: Move[]) => Replay} replay
 * @property {(described: Described, replay: Replay, position: number) => File} solutionFile
 * @property {Record<string, Level[]>} levels By the idea that they bring. Never reorder them.
 * @property {Settings} [daily] All but the seed. Never change them.
 * @property {Match} [match]
 * @property {Programming} [programs]
 * @property {boolean} [isTimed] Whether it can be played against the clock.
 * @property {boolean} [needsSearchToRefute] Whether only a search can tell that it has no solution.
 */

/**
 * What a view can do.
 * @typedef {object} ViewTraits
 * @property {boolean} [isTab] Whether the header links to it.
 * @property {string} [tab] The tab that it stands under, if it has none of its own.
 * @property {(game: any) => unknown} [suits] Whether a game has what it needs.
 * @property {boolean} [showsPuzzle] Whether the puzzle's settings stand above it.
 * @property {boolean} [foldsSettings] Whether only the seed of those shows until more is asked for.
 * @property {boolean} [setsPuzzles] Whether a teacher chooses a competition's puzzles in it.
 * @property {boolean} [solves] Whether each page that shows it asks for solutions.
 * @property {boolean} [sharesSteps] Whether Share stands with its own controls, and not in the bar.
 * @property {boolean} [editsPrograms] Whether a teacher is offered to show the one that it has open.
 * @property {boolean} [holdsWork] Whether a student works in it, and would mind being taken away.
 * @property {"puzzle" | "game" | "view"} [forClass] How much of its address a following class is
 *   given. Without this, the class is shown nothing.
 */

export {};
