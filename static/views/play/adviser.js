// Hints and "finish from here": the best solution from the player's own position.

import { preparingText, Run } from "../../player/run.js";
import { el, setText } from "../../shell/dom.js";
import { explain, t } from "../../shell/strings.js";

/** @import { Result } from "../../player/run.js" */
/** @import { Hint, Move } from "../../games/types.js" */
/** @import { Session } from "./session.js" */
/** @typedef {Result & {moves: Move[], hints: Hint[]}} Advice */
/** @typedef {{moves: Move[], cost: number, optimal: boolean, rank: number}} SharedHint */

const SECONDS = 5;
const MOVES_SHARED = 200; // No hint looks further ahead.

export class Adviser {
  /** @type {Run | null} */ #run = null;
  /** @type {Promise<Advice | null> | null} */ #advice = null;

  /** @type {Hint | null} */ hint = null;
  /** @type {SharedHint | null} The same, for a class to draw. */ shared = null;
  hintsTaken = 0;
  element = el("p", { class: "advice", role: "status" });

  /** @param {Session} session */
  constructor(session) {
    this.session = session;
  }

  /** @param {string} text */
  say(text) {
    setText(this.element, text);
  }

  /** Null, or never settled, if it fails or the player moves meanwhile. */
  async ask() {
    this.say(t("play.thinking"));
    this.#advice ??= this.#work();
    return this.#advice.catch((problem) => {
      this.say(explain(problem));
      return null;
    });
  }

  async giveHint() {
    const advice = await this.ask();
    if (!advice) return;
    const { cost, optimal, moves } = advice;
    const shared = { cost, optimal, moves: moves.slice(0, MOVES_SHARED), rank: this.hintsTaken++ };
    this.session.noteHint();
    this.#show(advice.hints, shared);
    this.element.scrollIntoView({ block: "nearest" });
  }

  /** @param {Hint[]} hints @param {SharedHint} shared */
  #show(hints, shared) {
    [this.hint, this.shared] = [hints[Math.min(shared.rank, hints.length - 1)], shared];
    const rest = t(`${this.session.game.name}.cost`, { count: shared.cost });
    const outlook = t(shared.optimal ? "play.rest_proven" : "play.rest_found", { rest });
    this.say(`${this.hint.text} ${outlook}`.trim());
  }

  /** The teacher's hint, in this page's language. @param {SharedHint} shared @param {any} here */
  mirror(shared, here) {
    const { game } = this.session;
    this.#show(game.hints(here, game.replay(here, shared.moves), shared.moves), shared);
  }

  async #work() {
    const { game, spec, replay, position } = this.session;
    const here = replay.puzzleAt(position);
    const request = { game: game.name, puzzle: spec, played: replay.played(position) };
    const run = new Run({ ...request, time_limit: SECONDS }, (progress) => {
      this.say(preparingText(progress) || t("play.thinking"));
      if (progress.stage && progress.cost) run.hurry(); // A good hint now beats the best one later.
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
    this.#run = this.#advice = this.hint = this.shared = null;
    this.hintsTaken = 0;
  }
}
