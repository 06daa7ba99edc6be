// Play: it draws the game in play, and passes on the player's moves.

import { Board } from "../../board/board.js";
import { card, el, row } from "../../lib/dom.js";
import { download } from "../../lib/files.js";
import { explain, t } from "../../lib/strings.js";
import { PLAYER } from "../../model/common/address.js";
import { Proof } from "../../playback/proof.js";
import { lessonAdder } from "../../shell/draft-buttons.js";
import { Adviser } from "./adviser.js";
import { Animation, SPEEDS } from "./animation.js";
import { throwConfetti } from "./confetti.js";
import { Outcome } from "./outcome.js";
import { Score } from "./score.js";
import { TimedCard } from "./timed-card.js";
import { Pad, Tools } from "./tools.js";

/** @import { Move } from "../../backend/types.js" */
/** @import { Camera } from "../../board/camera.js" */
/** @import { Pen } from "../../board/types.js" */
/** @import { App, MakeView, Surroundings } from "../../shell/types.js" */
/** @import { SharedHint } from "./adviser.js" */
/** @import { Pace } from "./animation.js" */

class Play {
  /** @type {Move[] | null} The teacher's game, while following. */
  #mirrored = null;
  #pace = SPEEDS.move;
  #isJustWon = false;
  #stops;

  /** @param {App} app @param {Surroundings} surroundings */
  constructor(app, { showTop }) {
    const { game, puzzle, session, timed } = app;
    this.app = app;
    this.session = session;
    this.timed = timed;
    this.animation = new Animation(session);
    this.adviser = new Adviser(game, session);
    this.outcome = new Outcome(app, () => {
      session.restart();
      this.animation.shown = 0;
      showTop();
    });
    this.controls = game.controls(puzzle);
    this.paint = game.painter(puzzle);
    this.board = new Board(puzzle, (pen, camera) => this.#draw(pen, camera), {
      pick: (cell) => this.#play(this.controls.pick(cell, session.frame)),
      swipe: (key, cell) => this.#play(this.controls.swipe(key, cell, session.frame)),
    });
    this.score = new Score(app);
    this.proof = new Proof(app, () => this.#onBest());
    this.isContest = Boolean(app.room?.inPlay);
    this.timedCard =
      timed &&
      new TimedCard(app, timed, (moves) => this.#demonstrate(moves, 0, SPEEDS.demonstration));

    const options = this.controls.options?.(() => {
      this.adviser.repeat();
      this.#showControls();
    });
    this.pad = new Pad(this.controls.pad, (key) => this.onKey(key), options);
    this.tools = new Tools(game.name, {
      undo: () => session.undo(),
      redo: () => session.redo(),
      restart: () => session.restart(),
      hint: () => this.adviser.giveHint().then(() => this.#update()),
      finish: () => this.adviser.ask().then((advice) => advice && this.#play(advice.moves, true)),
      save: () => download(session.file()),
    });
    const { undo, redo, restart, hint, finish, save } = this.tools.buttons;
    const help = this.isContest ? el("p", { class: "muted" }, t("room.no_help")) : finish;
    this.moving = card("moving", this.pad.element, row(undo, restart, !this.isContest && hint));
    this.score.messages.append(this.adviser.element);
    /** @type {HTMLElement} */
    const side = el(
      "div",
      { class: "side" },
      this.score.element,
      this.timedCard?.element,
      this.outcome.element,
      this.moving,
      this.proof.element,
      card(
        "history",
        row(redo, help),
        this.score.tape,
        save,
        lessonAdder(app, this, "quiet adder"),
      ),
    );
    this.stage = el("div", { class: "stage" }, this.board.element);
    this.element = el("div", { class: "play-view playing" }, this.stage, side);
    this.#stops = [
      session.listen((what) => this.#hear(what)),
      timed?.listen(() => this.#hear("clock")),
    ];
    this.adviser.lead();
    this.#onBest();
  }

  get #stage() {
    return this.timed?.stage ?? "idle";
  }

  /** @param {string} what */
  #hear(what) {
    const { animation } = this;
    if (what === "won") this.#isJustWon = true;
    if (what === "won" || what === "outdated") return;
    if (!this.#mirrored) animation.endDemonstration();
    if (what === "replaced" && !this.#mirrored) animation.shown = this.session.position;
    animation.start(this.#pace);
    this.#dropHint();
    this.#update();
  }

  #onBest() {
    const { problem, isProving, value } = this.app.best;
    if (problem && !isProving && !value?.proof) this.adviser.say(explain(problem), true);
    this.#update();
  }

  /** @param {Pen} pen @param {Camera} camera */
  #draw(pen, camera) {
    const { animation, session } = this;
    const frame = animation.nextFrame();
    this.board.follow(frame.followed);
    this.paint(pen, camera, frame);
    if (session.mode?.marks) this.app.game.paintMarks?.(pen, camera, frame, session.mode.marks);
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
    if (!turn.length || this.#stage === "over") return;
    animation.shown = Math.min(animation.shown, session.position);
    this.#pace = isFinish ? SPEEDS.finish : SPEEDS.move;
    session.play(turn, isFinish);
    this.#pace = SPEEDS.move;
  }

  #dropHint() {
    if (!this.app.described.unsolvable) this.adviser.lead();
  }

  /** Plays moves apart from the game. @param {Move[]} moves @param {number} from @param {Pace} pace */
  #demonstrate(moves, from, pace) {
    this.animation.demonstrate(this.app.game.replay(this.app.puzzle, moves), from, pace);
    this.board.surface.redraw();
  }

  /** @param {{moves: Move[], hint?: SharedHint | null} | null} step */
  mirror(step) {
    const { session, animation } = this;
    const moves = this.#mirrored;
    this.#mirrored = step?.moves ?? null;
    if (step || moves) this.#dropHint();
    if (this.#mirrored) this.#demonstrate(this.#mirrored, animation.shown, SPEEDS.move);
    else if (moves) {
      // A student explores from the teacher's position, unless that would cost a game of their own.
      if (!session.turns.length && !this.isContest && !this.app.room?.isLinked)
        session.play(moves, true);
      animation.endDemonstration();
    }
    const shown = animation.demonstration;
    if (step?.hint && shown) {
      this.adviser.show(step.hint, shown.puzzleAt(shown.length));
      if (!session.frame.solved) session.noteHint();
    }
    this.#update();
  }

  moment() {
    const { played, cost, position } = this.session;
    const skips = cost ? undefined : String(position); // Free actions alone have been played.
    return played ? { view: "watch", algorithm: PLAYER, at: String(cost), skips } : null;
  }

  solutionFile() {
    return this.session.played ? this.session.file() : null;
  }

  /** A win is told once the board has caught up with it. */
  #showOutcome() {
    const { session } = this;
    const isSeen = this.animation.shown === session.position && !this.#mirrored;
    const isWon = isSeen && session.frame.solved && this.#stage === "idle";
    this.moving.hidden = isWon || this.#stage === "over";
    if (isWon && this.#isJustWon) throwConfetti(this.stage, session.win?.stars ?? 1);
    if (isWon || this.#stage === "over") this.#isJustWon = false;
    this.outcome.element.hidden = !isWon;
    if (isWon) this.outcome.tell();
  }

  #showControls() {
    const hinted = this.adviser.hint?.key;
    this.pad.update(hinted);
    this.tools.buttons.undo.classList.toggle("hinted", hinted === "z");
    this.board.surface.redraw();
  }

  #update() {
    const { app, session } = this;
    const teachers = this.#mirrored && this.animation.demonstration;
    if (teachers) this.score.update(teachers, teachers.length);
    else this.score.update(session.replay, session.position);
    this.timedCard?.update();
    this.tools.update(session, this.#stage, this.isContest);
    this.#showOutcome();
    this.#showControls();
    app.noteStep({ moves: session.moves, hint: this.adviser.shared });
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
    for (const stop of this.#stops) stop?.();
    for (const part of [this.proof, this.outcome, this.timedCard, this.board.surface])
      part?.close();
    this.adviser.forget();
  }
}

/** @type {MakeView} */
export const view = (app, surroundings) => new Play(app, surroundings);
