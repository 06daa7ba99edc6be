// One algorithm's run on the server, fetched in windows.

import { Task } from "../shell/socket.js";
import { percent, t } from "../shell/strings.js";

/** @import { Problem } from "../shell/api.js" */
/** @import { Playback } from "../views/code/playback/playback.js" */
/** @import { Move, PuzzleSpec } from "../games/types.js" */

/** @typedef {{game: string, puzzle: PuzzleSpec, algorithm?: string, played?: any, time_limit?: number}} Request */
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
 * @property {ProofCost} [proof]
 * @property {Problem | null} problem
 * @property {number} move_count
 * @property {number} chapter_count
 * @property {Problem | null} [fault] Only a visitor's program has these two.
 * @property {Playback} [playback]
 */

/** What is being prepared and how far it is, or "" if nothing is. @param {Progress} progress */
export const preparingText = ({ preparing, stage }) =>
  preparing === undefined ? "" : t(`track.preparing_${stage}`, { share: percent(preparing) });

export class Run {
  /** Whether the server has forgotten it since, with a dropped connection. */
  isLost = false;
  /** @type {Task | undefined} */ #task;

  /** @param {Request} request @param {(progress: Progress) => void} onProgress */
  constructor(request, onProgress = () => {}) {
    /** Rejects with a Problem unless solved; never settles if cancelled. @type {Promise<Result>} */
    this.result = new Promise((resolve, reject) => {
      let isOver = false;
      const end = (/** @type {Result | null} */ result, /** @type {unknown} */ problem) => {
        isOver = true;
        if (result && !problem) resolve(result);
        else reject(problem);
      };
      const start = () => {
        this.#task = new Task("run:start", request, {
          "run:progress": onProgress,
          "run:result": (result) => end(result, result.problem),
          "task:failed": ({ error }) => end(null, error),
          lost: () => {
            this.isLost = isOver;
            if (!isOver) start(); // The socket holds this back until it has reconnected.
          },
        });
      };
      start();
    });
  }

  /** Settle for the best answer so far. */
  hurry() {
    this.#task?.ask("run:hurry").catch(() => {});
  }

  cancel() {
    this.#task?.cancel();
  }

  /** @param {string} event @param {number} count @returns {Promise<Record<string, any[]>>} */
  async #gather(event, count) {
    /** @type {Record<string, any[]>} */
    const lists = { moves: [], work: [] };
    while (lists.moves.length < count) {
      const window = await this.#task?.ask(event, { start: lists.moves.length });
      for (const name of Object.keys(window)) lists[name] = lists[name].concat(window[name]);
    }
    return lists;
  }

  /** @returns {Promise<Move[]>} */
  async moves() {
    return (await this.#gather("run:moves", (await this.result).move_count)).moves;
  }

  /** For each chapter, the moves settled and the work done at its end. */
  async outline() {
    return this.#gather("run:outline", (await this.result).chapter_count);
  }

  /** @param {number} start */
  async trace(start) {
    return this.#task?.ask("run:trace", { start });
  }

  /** Take the result and, if wanted, the moves; then free the server. */
  async finish(withMoves = false) {
    try {
      return { ...(await this.result), moves: withMoves ? await this.moves() : [] };
    } finally {
      this.cancel();
    }
  }
}
