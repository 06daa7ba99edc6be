// A board that shows one track, with the marks of its algorithm's search.

import { Board } from "../board/board.js";
import { el } from "../lib/dom.js";
import { pickAt } from "./choices.js";
import { Scenes } from "./scenes.js";

/** @import { Camera } from "../board/camera.js" */
/** @import { Pen } from "../board/types.js" */
/** @import { Track } from "./track.js" */

/** @extends {Scenes<Track>} */
export class Stage extends Scenes {
  /** @type {((cell: number) => void) | null} In place of selecting it. */ onPick = null;
  #hovered = -1;
  #selected = -1;

  /** @param {Track} track @param {() => void} onFocus */
  constructor(track, onFocus) {
    super(track);
    this.onFocus = onFocus;
    this.board = new Board(track.app.puzzle, (pen, camera) => this.#draw(pen, camera), {
      hover: (cell) => this.hover(cell),
      pick: (cell) => this.#pick(cell),
    });
    this.element = el("div", { class: "stage" }, this.board.element, track.cover);
  }

  /** @param {Pen} pen @param {Camera} camera */
  #draw(pen, camera) {
    if (!this.isBare) this.board.follow(this.scene.frame.followed);
    this.drawBoard(pen, camera);
  }

  /** @param {number} cell */
  #pick(cell) {
    const { asker } = this;
    if (asker?.question?.on === "board")
      pickAt(asker, this.boundsOn(this.board.camera), this.board.camera.centre(cell));
    else if (this.onPick) this.onPick(cell);
    else this.select(cell);
  }

  /** @param {number} cell */
  hover(cell) {
    if (cell === this.#hovered) return;
    this.#hovered = cell;
    this.#refocus();
  }

  /** @param {number} cell */
  select(cell) {
    this.#selected = cell === this.#selected ? -1 : cell;
    this.#refocus();
  }

  #refocus() {
    this.focus = this.#hovered >= 0 ? this.#hovered : this.#selected;
    this.onFocus();
  }

  /** @param {string} clock @param {number} time @param {boolean} wantsTrace */
  show(clock, time, wantsTrace) {
    this.moment = this.track.timeline?.momentAt(clock, time, wantsTrace) ?? null;
    this.scene = this.sceneAt(this.moment);
    this.board.surface.drawNow();
  }

  close() {
    this.track.close();
    this.board.surface.close();
  }
}
