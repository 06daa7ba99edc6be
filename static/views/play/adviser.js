// Hints and "finish from here": the best solution from the player's own position.

import { preparingText, Run } from "../../player/run.js";
import { el, setText } from "../../shell/dom.js";
import { explain, t } from "../../shell/strings.js";

/** @import { Result } from "../../player/run.js" */
/** @import { Hint, Move } from "../../games/types.js" */
/** @import { Session } from "./session.js" */
/** @typedef {Result & {moves: Move[], hints: Hint[]}} Advice */

const SECONDS = 5;

export class Adviser {
  /** @type {Run | null} */ #run = null;
  /** @type {Promise<Advice | null> | null} */ #advice = null;

  /** @type {Hint | null} */ hint = null;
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
    this.hint = advice.hints[Math.min(this.hintsTaken++, advice.hints.length - 1)];
    const rest = t(`${this.session.game.name}.cost`, { count: advice.cost });
    const outlook = t(advice.optimal ? "play.rest_proven" : "play.rest_found", { rest });
    this.say(`${this.hint.text} ${outlook}`.trim());
    this.element.scrollIntoView({ block: "nearest" });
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
    this.#run = this.#advice = this.hint = null;
    this.hintsTaken = 0;
  }
}
