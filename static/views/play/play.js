// Play: it joins the player's game to the board, the score, the tools and the room.

import { Board } from "../../board/board.js";
import { card, el, row } from "../../shell/dom.js";
import { download } from "../../shell/files.js";
import { starsFor } from "../../shell/stars.js";
import { explain, t } from "../../shell/strings.js";
import { Adviser } from "./adviser.js";
import { Animation, PACES } from "./animation.js";
import { throwConfetti } from "./confetti.js";
import { Outcome } from "./outcome.js";
import { Score } from "./score.js";
import { Session } from "./session.js";
import { Pad, Tools } from "./tools.js";

/** @import { Camera } from "../../board/camera.js" */
/** @import { Challenge, Move, Pen } from "../../games/types.js" */
/** @import { App } from "../../shell/app.js" */
/** @import { SharedHint } from "./adviser.js" */
/** @import { View } from "../registry.js" */

class Play {
  /** @type {Move[] | null} The teacher's game, while following. */ #mirrored = null;
  /** @type {Challenge | undefined} */ #challenge;

  /** @param {App} app */
  constructor(app) {
    const { game, puzzle } = app;
    const session = new Session(app);
    this.app = app;
    this.session = session;
    this.animation = new Animation(session);
    this.adviser = new Adviser(session, app.mode?.guide);
    this.outcome = new Outcome(app, () => this.restart());
    this.controls = game.controls(puzzle);
    this.paint = game.painter(puzzle);
    this.board = new Board(puzzle, (pen, camera) => this.#draw(pen, camera), {
      pick: (cell) => this.#play(this.controls.pick(cell, session.frame)),
      swipe: (key, cell) => this.#play(this.controls.swipe(key, cell, session.frame)),
    });
    this.score = new Score(
      app,
      () => this.#update(),
      (problem) => this.adviser.say(explain(problem)),
    );
    this.contest = app.room?.inPlay;
    this.#challenge =
      this.contest || app.mode || app.address.lesson ? undefined : game.challenge?.(this);
    const options = this.controls.options?.(() => {
      this.adviser.repeat();
      this.#showControls();
    });
    this.pad = new Pad(this.controls.pad, (key) => this.onKey(key), options);
    this.tools = new Tools(game.name, {
      undo: () => this.#change(() => session.undo()),
      redo: () => this.#change(() => session.redo()),
      restart: () => this.#change(() => session.restart()),
      hint: () => this.adviser.giveHint().then(() => this.#update()),
      finish: () => this.adviser.ask().then((advice) => advice && this.#play(advice.moves, true)),
      save: () => download(this.#file()),
    });

    const { undo, redo, restart, hint, finish, save } = this.tools.buttons;
    const help = this.contest ? el("p", { class: "muted" }, t("room.no_help")) : finish;
    const tools = row(undo, restart, !this.contest && hint);
    this.moving = card("moving", this.adviser.element, this.pad.element, tools);
    const side = el(
      "div",
      { class: "side" },
      this.score.element,
      this.#challenge?.element,
      this.outcome.element,
      this.moving,
      this.score.proof.element,
      card("history", row(redo, help), this.score.tape, save),
    );
    this.stage = el("div", { class: "stage" }, this.board.element);
    this.element = el("div", { class: "play-view playing" }, this.stage, side);
    this.adviser.lead();
    this.#update();
  }

  get best() {
    return this.score.best;
  }

  get #stage() {
    return this.#challenge?.stage ?? "idle";
  }

  /** @param {Pen} pen @param {Camera} camera */
  #draw(pen, camera) {
    const { animation } = this;
    const frame = animation.nextFrame();
    this.board.follow(frame.followed);
    this.paint(pen, camera, frame);
    this.app.mode?.paint?.(pen, camera, frame);
    if (!animation.isAtRest) return true;
    if (frame.solved && this.outcome.element.hidden && !animation.demonstration)
      this.#showOutcome();
    if (!frame.solved && !this.#mirrored) this.controls.paint?.(pen, camera, frame);
    return this.adviser.hint?.paint?.(pen, camera) === true;
  }

  /** @param {Move[]} turn */
  #play(turn, isFinish = false) {
    const { session, animation } = this;
    this.#showControls(); // The gesture may have changed only the selection.
    if (!turn.length || session.frame.solved || this.#stage === "over") return;
    animation.shown = Math.min(animation.shown, session.position);
    this.#change(() => session.play(turn, isFinish), isFinish ? PACES.finish : PACES.move);
  }

  /** @param {() => void} change */
  #change(change, pace = PACES.move) {
    this.animation.endDemonstration();
    change();
    this.animation.start(pace);
    this.#dropHint();
    this.#update();
  }

  #dropHint() {
    if (!this.app.described.unsolvable) this.adviser.lead();
  }

  restart() {
    this.#change(() => this.session.restart());
    this.animation.shown = 0;
    this.app.layout.showTop();
  }

  refresh() {
    this.#change(() => {});
  }

  /** @param {Move[]} moves */
  demonstrate(moves, from = 0, pace = PACES.demonstration) {
    this.animation.demonstrate(this.app.game.replay(this.app.puzzle, moves), from, pace);
    this.board.surface.redraw();
  }

  place() {
    return this.#challenge?.place();
  }

  /** @param {unknown} place */
  resume(place) {
    this.#challenge?.resume(place);
  }

  step() {
    return { moves: this.session.moves, hint: this.adviser.shared };
  }

  /** @param {{moves: Move[], hint?: SharedHint | null} | null} step */
  mirror(step) {
    const { session, animation } = this;
    const moves = this.#mirrored;
    this.#mirrored = step?.moves ?? null;
    if (step || moves) this.#dropHint();
    if (this.#mirrored) this.demonstrate(this.#mirrored, animation.shown, PACES.move);
    else if (moves) {
      // A student explores from the teacher's position, unless that would cost a game of their own.
      if (moves.length && !session.turns.length && !this.contest) session.play(moves, true);
      animation.endDemonstration();
    }
    const shown = animation.demonstration;
    if (step?.hint && shown) {
      this.adviser.show(step.hint, shown.puzzleAt(shown.length));
      if (!session.frame.solved) session.noteHint();
    }
    this.#update();
  }

  #file() {
    const { replay, position } = this.session;
    return this.app.game.solutionFile(this.app.described, replay, position);
  }

  solutionFile() {
    return this.session.played ? this.#file() : null;
  }

  /** A win is told once the board has caught up with it. */
  #showOutcome() {
    const { session } = this;
    const isSeen = this.animation.shown === session.position && !this.#mirrored;
    const isWon = isSeen && session.frame.solved && this.#stage === "idle";
    this.moving.hidden = isWon || this.#stage === "over";
    if (isWon && this.outcome.element.hidden && !session.isAsSaved)
      throwConfetti(this.stage, starsFor(session, this.best));
    this.outcome.element.hidden = !isWon;
    if (isWon) this.outcome.tell(session, this.best);
  }

  #showControls() {
    const hinted = this.adviser.hint?.key;
    this.pad.update(hinted);
    this.tools.buttons.undo.classList.toggle("hinted", hinted === "z");
    this.board.surface.redraw();
  }

  #update() {
    const { app, session, contest } = this;
    const teachers = this.#mirrored && this.animation.demonstration;
    if (teachers) this.score.update(teachers, teachers.length);
    else this.score.update(session.replay, session.position);
    this.#challenge?.update();
    this.tools.update(session, this.#stage, Boolean(contest));
    this.#showOutcome();
    this.#showControls();
    app.room?.link.onStep();
    const isOwnWin = session.frame.solved && !session.helped && !session.isAsSaved;
    if (contest && app.isCompeting && isOwnWin)
      app.room?.entries.offer(contest, session.cost, () => this.#file());
  }

  /** @param {string} key */
  onKey(key) {
    const { next, element } = this.outcome;
    if (key === "Enter" && next && !element.hidden) {
      next.click();
      return true;
    }
    const turn = this.controls.key(key, this.session.frame);
    if (turn) this.#play(turn);
    return Boolean(turn) || this.tools.onKey(key);
  }

  close() {
    this.score.proof.close();
    this.outcome.close();
    this.#challenge?.close();
    this.adviser.forget();
    this.board.surface.close();
  }
}

/** @param {App} app @returns {View} */
export const view = (app) => new Play(app);
