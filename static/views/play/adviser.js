// Hints and "finish from here": the best solution from the player's own position.

import { Run } from "../../player/run.js";

/** @import { Result } from "../../player/run.js" */
/** @import { Hint, Move } from "../../games/types.js" */
/** @import { Session } from "./session.js" */
/** @typedef {Result & {moves: Move[], hints: Hint[]}} Advice */

const SECONDS = 5;

export class Adviser {
  /** @type {Run | null} */ #run = null;
  /** @type {Promise<Advice | null> | null} */ #advice = null;

  /** @param {Session} session */
  constructor(session) {
    this.session = session;
  }

  /** Null, or never settled, if the player moves meanwhile. */
  ask() {
    this.#advice ??= this.#work();
    return this.#advice;
  }

  async #work() {
    const { game, spec, replay, position } = this.session;
    const here = replay.puzzleAt(position);
    const run = new Run({
      game: game.name,
      puzzle: spec,
      played: replay.played(position),
      time_limit: SECONDS,
    });
    this.#run = run;
    try {
      const found = await run.finish(true);
      if (run !== this.#run) return null;
      return { ...found, hints: game.hints(here, game.replay(here, found.moves), found.moves) };
    } catch (problem) {
      if (run !== this.#run) return null;
      this.forget();
      throw problem;
    }
  }

  forget() {
    this.#run?.cancel();
    this.#run = this.#advice = null;
  }
}
