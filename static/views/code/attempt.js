// One program on one puzzle: Python runs it here, and the server's referee replays its moves.

import { Run } from "../../player/run.js";
import { readFile, specOf } from "../../shell/api.js";
import { recall } from "../../shell/storage.js";
import { runPython } from "./python/interpreter.js";

/** @import { Described, Game, Move } from "../../games/types.js" */
/** @import { Problem } from "../../shell/api.js" */
/** @import { Watch } from "./python/interpreter.js" */

/**
 * @typedef {object} Attempt
 * @property {string} status "solved", "unsolvable", "limit" or "failed".
 * @property {Problem | null} fault Unless solved, with its line if that is known.
 * @property {Move[]} moves The legal ones.
 * @property {number} cost Of those.
 * @property {number} work
 * @property {any} outcome As Python gave it.
 */

export const TIME_LIMITS = [2, 10, 30, 120];
const LIMIT_KEYS = ["own.error.out_of_time", "error.out_of_memory", "own.error.unproven"];

/** In seconds, as chosen in the Code view. @returns {number} */
export const timeLimit = () => TIME_LIMITS.find((limit) => limit === recall("seconds")) ?? 10;

/** @param {Game} game @param {Described} described @param {unknown} moves As in a JSON result.
 * @returns {Promise<{fault: Problem | null, moves: Move[]}>} */
async function referee(game, described, moves) {
  const text = JSON.stringify({
    game: game.name,
    ...(described.settings ? {} : described.data),
    moves,
  });
  try {
    const opened = await readFile(game.name, new File([text], "moves"), specOf(described));
    return { fault: opened.check?.fault ?? null, moves: opened.moves ?? [] };
  } catch (/** @type {any} */ problem) {
    if (!problem.file) throw problem; // It is not about the moves.
    return { fault: problem, moves: [] };
  }
}

/** What is wrong with the claim that there is no solution, or null if it is proven.
 * @param {Game} game @param {Described} described @param {AbortSignal} signal */
async function faultInDenial(game, described, signal) {
  if (described.unsolvable) return null;
  const wrong = { key: "own.error.returned_none" };
  if (described.data.board) return wrong; // With tiles, the server can tell at once.
  const run = new Run({ game: game.name, puzzle: specOf(described) });
  signal.addEventListener("abort", () => run.cancel());
  return run.finish().then(
    () => wrong,
    ({ key }) => (key.startsWith(`${game.name}.`) ? null : { key: "own.error.unproven" }),
  );
}

/**
 * Rejects only if Python or the server is out of reach.
 * @param {string} source @param {Game} game @param {Described} described
 * @param {Watch & {records?: boolean, countsRepeats?: boolean, seconds?: number}} options
 * @returns {Promise<Attempt>}
 */
export async function attempt(source, game, described, options) {
  const { records = false, countsRepeats = false, seconds = timeLimit(), signal } = options;
  const puzzle = game.puzzle(described);
  const data = { ...described.data, goal_tiles: puzzle.numbers };
  const request = { game: game.name, data, source, records, counts_repeats: countsRepeats };
  const outcome = await runPython(request, seconds, options);

  /** @type {{fault: Problem | null, moves: Move[]}} */
  let { fault = null, moves = [] } = outcome;
  const isDenied = !fault && moves === null;
  if (isDenied) [fault, moves] = [await faultInDenial(game, described, signal), []];
  else if (!fault && game.name === "robot") {
    const walk = game.replay(puzzle, moves);
    ({ fault } = await referee(game, described, walk.played(walk.length)));
  } else if (!fault) ({ fault, moves } = await referee(game, described, moves));
  if (signal.aborted) return new Promise(() => {});

  const failure = LIMIT_KEYS.includes(fault?.key ?? "") ? "limit" : "failed";
  /** @type {Record<string, unknown>} */
  const values = { seconds, ...fault?.values };
  if (/^ModuleNotFoundError/.test(String(values.error)) && fault)
    fault = { ...fault, hint: { key: "code.no_module" } };
  return {
    status: fault ? failure : isDenied ? "unsolvable" : "solved",
    fault: fault
      ? { ...fault, values, file: undefined, line: outcome.line }
      : isDenied
        ? { key: "code.rightly_none" }
        : null,
    moves,
    cost: game.replay(puzzle, moves).cost,
    work: outcome.work ?? 0,
    outcome,
  };
}
