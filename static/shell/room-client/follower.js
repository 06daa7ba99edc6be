// A student's side of Follow.

import { CATALOGUE, viewOptions } from "../address.js";
import { t } from "../strings.js";

/** @import { Room } from "./room.js" */

export class Follower {
  /** @type {any} What the teacher shows; null while they do not lead. */ scene = null;
  /** @type {any} */ #step = null;
  /** @type {string | null} The scene that this page has arrived at. */ #shown = null;

  /** @param {Room} room */
  constructor(room) {
    this.room = room;
  }

  get isShowing() {
    return this.room.isLinked && Boolean(this.scene);
  }

  /** @param {{scene?: any, step?: any}} lead */
  hear({ scene = this.scene, step = null }) {
    const isNew = scene !== this.scene && JSON.stringify(scene) !== this.#shown;
    [this.scene, this.#step] = [scene, step];
    if (isNew) this.relink();
    else this.onScene();
    if (isNew) this.room.tell("link");
  }

  async relink() {
    const { app } = this.room;
    const { scene } = this;
    this.#shown = null;
    if (!this.isShowing) return app.view?.mirror?.(null);
    const { game = app.game.name, view, puzzle = app.spec } = scene.address ?? {};
    if (!Object.hasOwn(CATALOGUE, game)) return;
    const file = scene.file && { name: t("room.teachers_game"), check: null, ...scene.file };
    const isWanted = () => this.isShowing && scene === this.scene;
    const address = { ...viewOptions(scene.address ?? {}), game, view, puzzle, paused: "1" };
    if (!(await app.mirror(address, { file, isWanted })) || !isWanted()) return;
    this.#shown = JSON.stringify(scene);
    this.onScene();
  }

  /** Also after the page has been rebuilt, as in another language. */
  onScene() {
    if (this.isShowing && this.#shown && this.#step) this.room.app.view?.mirror?.(this.#step);
  }

  onStep() {}
}
