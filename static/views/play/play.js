// Play: the board, the score against the best, and the player's tools.

import { Board } from "../../board/board.js";
import { bestText, findBest, isProven, ruleText } from "../../player/best.js";
import { Figures } from "../../player/figures.js";
import { button, card, el, row, setText } from "../../shell/dom.js";
import { download } from "../../shell/files.js";
import { explain, number, percent, t } from "../../shell/strings.js";
import { reducedMotion } from "../../shell/theme.js";
import { Adviser } from "./adviser.js";
import { Outcome } from "./outcome.js";
import { Session } from "./session.js";

/** @import { Camera } from "../../board/camera.js" */
/** @import { Best } from "../../player/best.js" */
/** @import { App, View } from "../../shell/app.js" */
/** @import { Challenge, Hint, Move, Pen, Replay } from "../../games/types.js" */

const LABELS_SHOWN = 240;
const USUAL_RATE = 9; // actions a second
const CATCH_UP_SECONDS = 0.35;
const FINISH_SECONDS = 6;
const SLOW_RATE = 2.5;
/** @type {Record<string, string>} */
const SHORTCUTS = {
  z: "undo",
  Backspace: "undo",
  "Ctrl+z": "undo",
  y: "redo",
  "Ctrl+y": "redo",
  "Ctrl+Shift+z": "redo",
  r: "restart",
  h: "hint",
  f: "finish",
};

class Play {
  /** @type {Best | null} */ best = null;
  /** @type {Replay | null} Shown in place of the game. */ #demonstration = null;
  /** @type {Move[] | null} The teacher's game, while following. */ #mirrored = null;
  /** @type {Challenge | undefined} */ #challenge;
  /** @type {Hint | null} */ #hint = null;
  #hintsTaken = 0;
  #rate = USUAL_RATE;
  #lastFrame = 0;
  #status = el("p", { class: "status", "aria-live": "polite" });
  #advice = el("p", { class: "advice", role: "status" });
  #tape = el("p", { class: "tape", tabindex: 0, role: "group", "aria-label": t("play.played") });

  /** @param {App} app */
  constructor(app) {
    const { game, puzzle } = app;
    this.app = app;
    this.session = new Session(app);
    this.adviser = new Adviser(this.session);
    this.outcome = new Outcome(app);
    this.controls = game.controls(puzzle);
    this.paint = game.painter(puzzle);
    /** The position on screen, which runs after the session's. */
    this.shown = this.session.position;
    this.board = new Board(puzzle, (pen, camera) => this.#draw(pen, camera), {
      pick: (cell) => this.#play(this.controls.pick(cell, this.session.frame)),
      swipe: (key, cell) => this.#play(this.controls.swipe(key, cell, this.session.frame)),
    });
    this.figures = new Figures({ cost: t(`${game.name}.score`), best: t("best.seeking") });
    const onBest = (/** @type {Best} */ best) => {
      this.best = best;
      this.figures.set("best", bestText(best), t(isProven(best) ? "best.proven" : "best.range"));
      this.#update();
    };
    const onProblem = (/** @type {unknown} */ problem) => {
      this.figures.set("best", "–", t("best.label"));
      setText(this.#advice, explain(problem));
    };
    this.stopSearch = findBest(app, onBest, onProblem, (share) =>
      this.figures.set("best", percent(share), t("best.preparing")),
    );
    this.contest = app.room?.inPlay;
    this.#challenge = this.contest ? undefined : game.challenge?.(this);

    this.pad = this.controls.pad.map(({ key, label, icon }) => {
      const control = button(label, () => this.onKey(key), { icon, look: icon ? "bare" : "" });
      control.dataset.key = key;
      return control;
    });
    const tool = (
      /** @type {string} */ name,
      /** @type {string} */ icon,
      /** @type {() => void} */ act,
    ) =>
      button(t(`play.${name}`), act, {
        icon,
        keys: Object.keys(SHORTCUTS)
          .find((key) => SHORTCUTS[key] === name)
          ?.toUpperCase(),
      });
    /** @type {Record<string, HTMLButtonElement>} */
    this.tools = {
      undo: tool("undo", "undo", () => this.#change(() => this.session.undo())),
      redo: tool("redo", "redo", () => this.#change(() => this.session.redo())),
      restart: tool("restart", "restart", () => this.#change(() => this.session.restart())),
      hint: tool("hint", "bulb", () => this.#advise(false)),
      finish: tool("finish", "flag", () => this.#advise(true)),
      save: button(t(`${game.name}.download`), () => download(this.#file()), {
        icon: "save",
        look: "quiet",
      }),
    };
    const { undo, redo, restart, hint, finish, save } = this.tools;
    this.moving = card(
      "moving",
      el("div", { class: "pad" }, ...this.pad),
      this.contest ? el("p", { class: "muted" }, t("room.no_help")) : row(hint, finish),
      this.#advice,
    );
    const side = el(
      "div",
      { class: "side" },
      card(
        "score",
        this.figures.element,
        el("p", { class: "rule muted" }, ruleText(app)),
        this.#status,
      ),
      this.#challenge?.element,
      this.outcome.element,
      this.moving,
      card("history", row(undo, redo, restart), this.#tape, save),
    );
    this.element = el(
      "div",
      { class: "play-view" },
      el("div", { class: "stage" }, this.board.element),
      side,
    );
    this.#update();
  }

  /** @param {Pen} pen @param {Camera} camera */
  #draw(pen, camera) {
    const [target, now] = [this.#demonstration?.length ?? this.session.position, performance.now()];
    const stride = reducedMotion.matches
      ? Infinity
      : (this.#rate * Math.min(now - this.#lastFrame, 50)) / 1000;
    this.shown =
      Math.abs(target - this.shown) <= stride
        ? target
        : this.shown + Math.sign(target - this.shown) * stride;
    this.#lastFrame = now;
    const frame = (this.#demonstration ?? this.session.replay).frameAt(this.shown);
    this.board.follow(frame.followed);
    this.paint(pen, camera, frame);
    if (this.shown !== target) return true;
    if (frame.solved && this.outcome.element.hidden && !this.#demonstration) this.#showOutcome();
    if (!frame.solved && !this.#mirrored) this.controls.paint?.(pen, camera, frame);
    this.#hint?.paint?.(pen, camera);
    return false;
  }

  /** @param {Move[]} turn */
  #play(turn, isFinish = false) {
    this.#showPad(); // The gesture may have changed only the selection.
    if (!turn.length || this.session.frame.solved || this.#challenge?.stage === "over") return;
    this.shown = Math.min(this.shown, this.session.position);
    const isHelped = isFinish || this.#hintsTaken > 0;
    this.#change(
      () => this.session.play(turn, isHelped),
      isFinish ? FINISH_SECONDS : CATCH_UP_SECONDS,
    );
  }

  /** @param {() => void} change */
  #change(change, seconds = CATCH_UP_SECONDS) {
    this.#endDemonstration();
    change();
    this.adviser.forget();
    [this.#hint, this.#hintsTaken, this.#lastFrame] = [null, 0, performance.now() - 16];
    const least = seconds === FINISH_SECONDS ? SLOW_RATE : USUAL_RATE;
    this.#rate = Math.max(least, Math.abs(this.session.position - this.shown) / seconds);
    if (!this.app.described.unsolvable) setText(this.#advice, "");
    this.#update();
  }

  restart() {
    this.#change(() => this.session.restart());
    this.shown = 0;
    this.board.element.scrollIntoView({ block: "nearest" });
  }

  refresh() {
    this.#change(() => {});
  }

  /** @param {Move[]} moves */
  demonstrate(moves) {
    this.#demonstration = this.app.game.replay(this.app.puzzle, moves);
    [this.shown, this.#rate] = [0, Math.max(SLOW_RATE / 2, moves.length / 30)];
    this.board.surface.redraw();
  }

  step() {
    return { moves: this.session.moves, advice: this.#hint ? this.#advice.textContent : "" };
  }

  /** @param {{moves: Move[], advice?: string} | null} step */
  mirror(step) {
    const { session, app } = this;
    const moves = this.#mirrored;
    this.#mirrored = step?.moves ?? null;
    if (step && !app.described.unsolvable) setText(this.#advice, String(step.advice ?? ""));
    if (this.#mirrored) {
      const replay = app.game.replay(app.puzzle, this.#mirrored);
      [this.#demonstration, this.shown] = [replay, Math.min(this.shown, replay.length)];
      this.#rate = Math.max(USUAL_RATE, (replay.length - this.shown) / CATCH_UP_SECONDS);
    } else if (moves) {
      // A student explores from the teacher's position, unless that would cost a game of their own.
      if (moves.length && !session.turns.length && !this.contest) session.play(moves, true);
      this.#endDemonstration();
    }
    this.#update();
  }

  #endDemonstration() {
    if (this.#demonstration) [this.#demonstration, this.shown] = [null, this.session.position];
  }

  /** @param {boolean} finishes */
  async #advise(finishes) {
    setText(this.#advice, t("play.thinking"));
    try {
      const advice = await this.adviser.ask();
      if (!advice) return;
      if (finishes) return this.#play(advice.moves, true);
      this.#hint = advice.hints[Math.min(this.#hintsTaken++, advice.hints.length - 1)];
      const rest = t(`${this.app.game.name}.cost`, { count: advice.cost });
      const outlook = t(advice.optimal ? "play.rest_proven" : "play.rest_found", { rest });
      setText(this.#advice, `${this.#hint.text} ${outlook}`.trim());
      this.#advice.scrollIntoView({ block: "nearest" });
      this.#update();
    } catch (problem) {
      setText(this.#advice, explain(problem));
    }
  }

  #file() {
    const { replay, position } = this.session;
    return this.app.game.solutionFile(this.app.described, replay, position);
  }

  /** A win is told once the board has caught up with it. */
  #showOutcome() {
    const stage = this.#challenge?.stage ?? "idle";
    const isWon =
      this.shown === this.session.position &&
      this.session.frame.solved &&
      stage === "idle" &&
      !this.#mirrored;
    this.moving.hidden = isWon || stage === "over";
    this.outcome.element.hidden = !isWon;
    if (isWon) this.outcome.tell(this.session, this.best);
  }

  #update() {
    const { session, tools } = this;
    const lent = this.#mirrored && this.#demonstration;
    const [replay, position] = lent ? [lent, lent.length] : [session.replay, session.position];
    const frame = replay.frameAt(position);
    const { name, describe } = this.app.game;
    this.figures.set("cost", number(replay.costAt(position)));
    setText(this.#status, position || frame.solved ? describe(frame) : t(`${name}.goal`));
    const first = Math.max(0, position - LABELS_SHOWN);
    const labels = replay.labels(first, position).join(" ");
    setText(this.#tape, (first ? "… " : "") + (labels || t("play.nothing_played")));
    requestAnimationFrame(() => this.#tape.scrollTo(0, this.#tape.scrollHeight));
    this.#challenge?.update();
    const stage = this.#challenge?.stage ?? "idle";
    tools.undo.disabled =
      !session.canUndo || stage === "over" || (stage === "running" && !session.played);
    tools.redo.disabled = !session.canRedo || stage !== "idle";
    tools.save.disabled = !session.played;
    tools.restart.disabled = !session.played || stage === "over";
    const isHelpless = session.frame.solved || stage !== "idle" || Boolean(this.contest);
    tools.hint.disabled = tools.finish.disabled = isHelpless;
    this.#showOutcome();
    this.#showPad();
    this.#tellRoom();
  }

  #tellRoom() {
    const { app, session, contest } = this;
    app.room?.link.onStep();
    const isOwnWin = session.frame.solved && !session.helped && !session.isAsSaved;
    if (contest && app.isCompeting && isOwnWin)
      app.room?.entries.offer(contest, session.cost, () => this.#file());
  }

  #showPad() {
    for (const [rank, { key, isOn }] of this.controls.pad.entries()) {
      this.pad[rank].classList.toggle("hinted", key === this.#hint?.key);
      if (isOn) this.pad[rank].setAttribute("aria-pressed", String(isOn()));
    }
    this.board.surface.redraw();
  }

  /** @param {string} key */
  onKey(key) {
    const turn = this.controls.key(key, this.session.frame);
    if (turn) this.#play(turn);
    else this.tools[SHORTCUTS[key]]?.click();
    return Boolean(turn) || key in SHORTCUTS;
  }

  close() {
    this.stopSearch();
    this.outcome.close();
    this.#challenge?.close();
    this.adviser.forget();
    this.board.surface.close();
  }
}

/** @param {App} app @returns {View} */
export const playView = (app) => new Play(app);
