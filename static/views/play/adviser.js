// Hints and "finish from here": the best solution from the player's own position.

import { preparingText, Run } from "../../player/run.js";
import { el, setText } from "../../shell/dom.js";
import { explain, t } from "../../shell/strings.js";
import { guidance } from "./guide.js";

/** @import { Result } from "../../player/run.js" */
/** @import { GuideStep, Hint, Move } from "../../games/types.js" */
/** @import { Session } from "./session.js" */
/** @typedef {Result & {moves: Move[]}} Advice */
/** @typedef {{moves: Move[], cost: number, rank: number}} SharedHint */

const SECONDS = 5;
const MOVES_SHARED = 200; // No hint looks further ahead.

export class Adviser {
  /** @type {Run | null} */ #run = null;
  /** @type {Promise<Advice | null> | null} */ #advice = null;

  /** @type {Hint | null} */ hint = null;
  /** @type {SharedHint | null} The same, for a class to draw. */ shared = null;
  hintsTaken = 0;
  element = el("p", { class: "advice", role: "status" });

  /** @param {Session} session @param {GuideStep[]} [guide] */
  constructor(session, guide) {
    this.session = session;
    this.guide = guide;
  }

  /** After a move: only a guide still has something to say. */
  lead() {
    this.forget();
    this.hint = this.guide ? guidance(this.guide, this.session) : null;
    this.say(this.hint?.text ?? "");
  }

  /** The same hint, once the controls have changed their meaning. */
  repeat() {
    const { shared, session } = this;
    if (shared) this.show(shared, session.replay.puzzleAt(session.position));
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
    const { cost, moves } = advice;
    const shared = { cost, moves: moves.slice(0, MOVES_SHARED), rank: this.hintsTaken++ };
    const { session } = this;
    const costsStars = !session.isHelpedNow;
    session.noteHint();
    this.show(shared, session.replay.puzzleAt(session.position));
    if (costsStars) this.element.append(" ", el("small", { class: "muted" }, t("stars.hinted")));
    this.element.scrollIntoView({ block: "nearest" });
  }

  /** The player's hint or the teacher's. @param {SharedHint} shared @param {any} here */
  show(shared, here) {
    const { game } = this.session;
    const hints = game.hints(here, game.replay(here, shared.moves), shared.moves);
    [this.hint, this.shared] = [hints[Math.min(shared.rank, hints.length - 1)], shared];
    const rest = t(`${game.name}.cost`, { count: shared.cost });
    const outlook = t("play.rest", { rest });
    this.say(`${this.hint.text} ${outlook}`);
  }

  async #work() {
    const { game, spec, replay, position } = this.session;
    const request = { game: game.name, puzzle: spec, played: replay.played(position) };
    const run = new Run({ ...request, time_limit: SECONDS }, (progress) => {
      this.say(preparingText(progress) || t("play.thinking"));
      if (progress.stage && progress.cost) run.hurry(); // A good hint now beats the best one later.
    });
    this.#run = run;
    try {
      const found = await run.finish(true);
      return run === this.#run ? found : null;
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
