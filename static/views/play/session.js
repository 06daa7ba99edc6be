// The player's game on one puzzle: its turns, undo and redo, saved at every change.

import { notify } from "../../shell/notices.js";
import { keepSave, loadSave } from "../../shell/saves.js";
import { t } from "../../shell/strings.js";

/** @import { App } from "../../shell/app.js" */
/** @import { Move } from "../../games/types.js" */

const OPENED_AT = Date.now();

export class Session {
  /** Until it changes, the saved game may be that of whoever used this browser before. */
  isAsSaved = true;
  #beforeRestart = 0;
  #hasWarned = false;

  /** @param {App} app */
  constructor({ game, puzzle, spec, mode }) {
    const found = loadSave(game.name, spec);
    const isCleared = mode?.startsAfresh && found?.solved && found.time < OPENED_AT;
    const save = isCleared ? null : found;
    this.kept = { play: mode?.id ?? found?.play, stars: found?.stars, rounds: found?.rounds };
    this.game = game;
    this.puzzle = puzzle;
    this.spec = spec;
    /** @type {Move[][]} */
    this.turns = save?.turns ?? [];
    this.played = Math.min(save?.played ?? 0, this.turns.length);
    this.helped = save?.helped ?? false;
    this.isRestarted = save?.isRestarted ?? this.played === 0;
    /** Undone turns are in it too, so that undoing can be animated. */
    this.replay = game.replay(puzzle, this.turns.flat());
  }

  get moves() {
    return this.turns.slice(0, this.played).flat();
  }

  get position() {
    const moves = this.turns.slice(0, this.played).reduce((sum, turn) => sum + turn.length, 0);
    return this.replay.positionAfter(moves);
  }

  get frame() {
    return this.replay.frameAt(this.position);
  }

  get cost() {
    return this.replay.costAt(this.position);
  }

  /** A restart leaves help behind, unless it is undone. */
  get isHelpedNow() {
    return this.helped && !this.isRestarted;
  }

  get canUndo() {
    return this.played > 0 || this.#beforeRestart > 0;
  }

  get canRedo() {
    return this.played < this.turns.length;
  }

  /** @param {Move[]} turn @param {boolean} isHelped */
  play(turn, isHelped) {
    this.helped = isHelped || this.isHelpedNow;
    this.turns = [...this.turns.slice(0, this.played), turn];
    this.replay = this.game.replay(this.puzzle, this.turns.flat());
    this.#goTo(this.turns.length);
  }

  /** Kept at once, so that neither a reload nor an undo forgets it. */
  noteHint() {
    [this.helped, this.isRestarted] = [true, false];
    this.#save();
  }

  /** @param {number} stars */
  noteStars(stars) {
    if (stars <= (this.kept.stars ?? 0)) return;
    this.kept.stars = stars;
    this.#save();
  }

  undo() {
    if (this.canUndo) this.#goTo(this.played ? this.played - 1 : this.#beforeRestart);
  }

  redo() {
    if (this.canRedo) this.#goTo(this.played + 1);
  }

  restart() {
    const played = this.played;
    this.#goTo(0, true);
    this.#beforeRestart = played;
  }

  /** @param {number} played */
  #goTo(played, isRestarted = false) {
    Object.assign(this, { played, isRestarted, isAsSaved: false });
    this.#beforeRestart = 0;
    this.#save();
  }

  #save() {
    const { game, spec, turns, played, cost, helped, isRestarted } = this;
    const save = { game: game.name, puzzle: spec, turns, played, cost, helped, isRestarted };
    if (
      keepSave({ ...save, ...this.kept, solved: this.frame.solved, time: Date.now() }) ||
      this.#hasWarned
    )
      return;
    this.#hasWarned = true;
    notify("storage", t("saves.full"), { isBad: true });
  }
}
