// What a backend gives the page. docs/reference/protocol.md describes the fields.

/** @import { Problem } from "../lib/problems.js" */
/** @typedef {Record<string, any>} Settings Numbers, or the names of choices. */
/** @typedef {{settings?: Settings | null, data?: any}} PuzzleSpec A seeded puzzle, or any other. */
/** `fingerprint` is the same for the same board, however it is spelled.
 * @typedef {{settings: Settings | null, data: any, annotations: any, fingerprint?: string, rule?: string | null, unsolvable?: Problem | null}} Described */
/** @typedef {any} Move As the backend sends it; it may stand for several actions. */
/** @typedef {{verdict?: "solved" | "no-solution" | "wrong", valid: boolean, solved: boolean, cost: number, fault: Problem | null}} Check */
/** @typedef {{name: string, check: Check | null, moves: Move[] | null}} Moves Of a file, or an entry. */
/** @typedef {{game: string, puzzle: Described, check: Check | null, moves: Move[] | null, notes?: Problem[]}} Opened */
/** @typedef {Record<string, {settings: Settings, flags: string[], choices: Record<string, string[]>, opening: Settings, daily: Settings | null, levels: Record<string, any[]>, algorithms: string[], asking: string[], default_algorithm: string, rival: string, heuristics?: string[], informed?: Record<string, {usual: string, is_weighted: boolean}>}>} Catalogue */

/** @typedef {{game: string, puzzle: PuzzleSpec, algorithm?: string, played?: any, time_limit?: number}} RunRequest */
/** @typedef {{place?: number, preparing?: number, stage?: string, fraction?: number, cost?: number, lower_bound?: number}} Progress */
/** @typedef {{time_limit: number, is_built: boolean, megabytes: number, build_seconds: number}} ProofCost */
/**
 * @typedef {object} Result
 * @property {string} status
 * @property {number} cost
 * @property {number | null} lower_bound
 * @property {boolean} optimal
 * @property {number} work
 * @property {number} seconds
 * @property {boolean} [interpreted]
 * @property {boolean} [isFromBrowser] Whether it was searched here, where less can be proven.
 * @property {ProofCost} [proof]
 * @property {Problem | null} problem
 * @property {number} move_count
 * @property {number} chapter_count
 */
/**
 * One algorithm on one puzzle.
 * @typedef {object} Run
 * @property {Promise<Result>} result Rejects with a Problem unless solved; never settles if cancelled.
 * @property {boolean} isLost Whether the backend has forgotten it since, with a dropped connection.
 * @property {() => void} hurry Settles for the best answer so far.
 * @property {() => void} cancel Also frees a run that has ended.
 * @property {() => Promise<Move[]>} moves
 * @property {() => Promise<Record<string, number[]>>} outline For each chapter, the moves settled and
 *   the work done at its end.
 * @property {(start: number) => Promise<any>} trace A window of chapters.
 */
/** By heuristic, each point is a true distance, an estimate, and how many states have both.
 * @typedef {{states: number, within: number, sampled: number, is_whole: boolean, points: Record<string, number[][]>}} Distances */
/** @typedef {{onProgress: (news: any) => void, onDone: (news: any) => void, onProblem: (problem: Problem) => void}} ExperimentListeners */

/**
 * @typedef {object} Exercise
 * @property {string} name
 * @property {boolean} is_ours And not a teacher's.
 * @property {number} time_limit For each puzzle.
 * @property {boolean} counts_repeats
 * @property {Record<string, {title: string, brief: string, html: string, starter: string | null}>} statements By language.
 * @property {Record<string, PuzzleSpec>} puzzles By name.
 * @property {{kind: string, algorithm: string | null, cases: string[], most_limits: number}[]} checks
 *   Each gives up after `most_limits` runs that reach a limit.
 */
/** @typedef {{key: string, values: Record<string, any>, cause: Problem | null}} Message */
/** `moves` lead to the board on which a program's choice is not the algorithm's.
 * @typedef {{puzzle: Described, moves: Move[], found: Message, expected: Message, rule: Message}} Departure */
/** `passed` is null where the runs do not settle it.
 * @typedef {{kind: string, passed: boolean | null, message: Message, case: string | null, departure?: Departure}} CheckResult */
/** What Python gave on an exercise's puzzles, by their names.
 * @typedef {{game: string, exercise: string, outcomes: Record<string, object>, findings: Record<string, object>}} Report */

/**
 * A file of a course, in the list of them.
 * @typedef {object} ListedLesson
 * @property {string} id What the backend knows it by.
 * @property {string} name What a link calls it.
 * @property {string} stem Of its file.
 * @property {string | null} game Whose course it is in; null for a teacher's.
 * @property {string} title
 * @property {string} summary
 * @property {number} page_count
 * @property {string | null} scene Its first.
 * @property {number} mistake_count
 * @property {{name: string, game: string, in_page: boolean} | null} exercise If it is one. Its
 *   statement then reads as a lesson of one page.
 */
/** Predict's shape of a question, with its HTML beside its words. `right` is the first of `rights`.
 * @typedef {{text: string, html: string, choices: {label: string, html: string}[], right: number, rights: number[], reason: string, reason_html: string}} WrittenQuestion */
/**
 * All HTML here is the one parser's, which lets none of a teacher's through.
 * @typedef {object} WrittenPage
 * @property {string} id
 * @property {string} title
 * @property {string} title_html
 * @property {string | null} scene A link, from its "?" on.
 * @property {boolean} has_link Also where a mistake in it has left the page without a scene.
 * @property {string} html Each question's place is kept by an empty `<div data-question="RANK">`.
 * @property {WrittenQuestion[]} questions
 * @property {string[]} figures Those that it quotes, such as "cost:astar".
 */
/** It has one page at least. Each mistake has its file and line.
 * @typedef {{stem: string, title: string, summary: string, pages: WrittenPage[], mistakes: Problem[]}} WrittenLesson */

/**
 * The way to rooms. Paths are under `api/rooms`, and every promise rejects with a Problem.
 * @typedef {object} RoomServer
 * @property {() => boolean} isConnected
 * @property {() => Promise<unknown>} whenConnected
 * @property {(event: string, handler: (message: any) => void) => () => void} on Gives the way to stop.
 * @property {(event: string, message: object) => Promise<any>} ask
 * @property {(event: string, message?: object) => void} send Without waiting for an answer.
 * @property {(method: string, path: string, secret: string | null, fields?: object) => Promise<any>} request
 * @property {(path: string, secret: string, file: File) => Promise<any>} upload
 * @property {(path: string, secret: string) => Promise<Blob>} download
 * @property {(text: string) => string} qrCode The address of its picture.
 * @property {(isHeld: boolean) => void} holdRuns What the server will solve depends on who is asking.
 */
/**
 * @typedef {object} Backend
 * @property {() => void} [expectProgram] Gets the referee ready while a student's Python starts.
 * @property {boolean} [isInterpreted] Whether experiments run with no compiled code.
 * @property {(language: string) => Promise<Record<string, string>>} strings
 * @property {(game: string, spec: PuzzleSpec, signal?: AbortSignal) => Promise<Described>} puzzle
 * @property {(game: string, file: File, spec: PuzzleSpec) => Promise<Opened>} readFile Referees its
 *   moves, on `spec` if it has no puzzle of its own.
 * @property {(request: RunRequest, onProgress?: (progress: Progress) => void) => Run} run
 * @property {(fields: object, listeners: ExperimentListeners) => {cancel: () => void}} experiment
 * @property {(game: string, fields: object) => Promise<any>} planExperiment Its puzzles, without running it.
 * @property {(game: string, puzzle: PuzzleSpec) => Promise<Distances>} distances To its goal.
 * @property {(game: string) => Promise<Exercise[]>} exercises
 * @property {(game: string, puzzle: PuzzleSpec, outcome: object, seconds?: number) => Promise<{status: string, problem: Problem | null, moves: Move[]}>} referee
 *   What came of a student's `solve`, with the legal moves.
 * @property {(report: Report, signal: AbortSignal) => Promise<CheckResult[]>} judge Never settles once cancelled.
 * @property {(language: string) => Promise<ListedLesson[]>} lessons A teacher's, and then each game's.
 * @property {(id: string, language: string) => Promise<WrittenLesson>} lesson
 * @property {(file: File) => Promise<WrittenLesson & {text: string, parts: any}>} readLesson `text`
 *   is the file, decoded, and `parts` the same as the fields of a draft.
 * @property {RoomServer} rooms Null on a published site, where nothing of the rooms is opened.
 */

export {};
