// The player's score beside the best one, the position in a sentence, and the moves so far.

import { bestText, isProven } from "../../player/best.js";
import { Figures } from "../../player/figures.js";
import { Proof } from "../../player/proof.js";
import { card, el, setText } from "../../shell/dom.js";
import { number, t } from "../../shell/strings.js";

/** @import { Replay } from "../../games/types.js" */
/** @import { Best } from "../../player/best.js" */
/** @import { App } from "../../shell/app.js" */

const LABELS_SHOWN = 240;

export class Score {
  /** @type {Best | null} */ best = null;
  #status = el("p", { class: "status", "aria-live": "polite" });
  tape = el("p", { class: "tape", tabindex: 0, role: "group", "aria-label": t("play.played") });

  /** @param {App} app @param {() => void} onBest @param {(problem: unknown) => void} onProblem */
  constructor(app, onBest, onProblem) {
    const figures = new Figures(
      { cost: t(`${app.game.name}.score`), best: t("best.label") },
      app.game.name,
    );
    const preparing = el("p", { class: "muted preparing" });
    const { game, puzzle, mode } = app;
    this.game = game;
    const how = game.goal?.(puzzle) ?? t(`${game.name}.goal`);
    this.reminder = game.goal ? how : "";
    this.opening = mode?.text ?? (mode?.guide ? how : `${how} ${t(`${game.name}.how`)}`);
    this.figures = figures;
    this.element = card(
      "score",
      game.goalPicture?.(puzzle),
      mode && el("h2", {}, mode.title),
      figures.element,
      preparing,
      this.#status,
    );
    this.proof = new Proof(
      app,
      (best) => {
        this.best = best;
        figures.set("best", bestText(best), t(isProven(best) ? "best.label" : "best.range"));
        onBest();
      },
      (problem) => {
        figures.set("best", "–", t("best.label"));
        onProblem(problem);
      },
      (text) => setText(preparing, text),
    );
  }

  /** @param {Replay} replay @param {number} position */
  update(replay, position) {
    const frame = replay.frameAt(position);
    this.figures.set("cost", number(replay.costAt(position)));
    setText(
      this.#status,
      position || frame.solved
        ? `${this.game.describe(frame)} ${frame.solved ? "" : this.reminder}`.trim()
        : this.opening,
    );
    const first = Math.max(0, position - LABELS_SHOWN);
    const labels = replay.labels(first, position).join(" ");
    setText(this.tape, (first ? "… " : "") + (labels || t("play.nothing_played")));
    requestAnimationFrame(() => this.tape.scrollTo(0, this.tape.scrollHeight));
  }
}
