// A student's side of Follow. Through the room it tells "step", and "released" when there is no more.

import { CATALOGUE } from "../../backend/backend.js";
import { t } from "../../lib/strings.js";
import { viewOptions } from "../common/address.js";

/** @import { Described } from "../../backend/types.js" */
/** @import { Router } from "../routing/router.js" */
/** @import { RoomConnection } from "./connection.js" */

export class Follower {
  /** @type {any} What the teacher shows; null while they do not lead. */
  scene = null;
  /** @type {any} */
  #step = null;
  #hasArrived = false;
  /** @type {Described | null} The puzzle, and the view, to which the teacher last brought this page. */
  #broughtTo = null;
  #broughtToView = "";
  #isGoing = false;

  /** @param {RoomConnection} room @param {Router} router */
  constructor(room, router) {
    this.room = room;
    this.router = router;
    room.listen((what, detail) => {
      if (what === "entered" || what === "room:follow") this.#hear(detail);
      if (what === "room:recalled") room.setLinked(true);
      if (what === "link") this.#go();
    });
  }

  get isShowing() {
    return this.room.isLinked && !this.room.isClosed && Boolean(this.scene);
  }

  /** The teacher's, once this page is where they are. */
  get step() {
    return this.isShowing && this.#hasArrived ? this.#step : null;
  }

  /** Whether a student who set to work while nothing was shown should be left to it. */
  get #isAtWork() {
    const { described, address, traits, parts } = this.router;
    const wasBrought = described === this.#broughtTo && address.view === this.#broughtToView;
    const showsNothing = parts.views[this.scene.address?.view]?.forClass === "view";
    return traits.holdsWork && !wasBrought && (showsNothing || this.room.phase === "open");
  }

  /** @param {{scene?: any, step?: any}} lead */
  #hear({ scene = this.scene, step = null }) {
    const isNew = JSON.stringify(scene) !== JSON.stringify(this.scene);
    const isBack = isNew && !this.scene;
    if (isNew) this.scene = scene;
    this.#step = step;
    if (isBack && this.isShowing && this.#isAtWork) this.room.setLinked(false);
    else if (isNew || (this.isShowing && !this.#hasArrived && !this.#isGoing)) this.#go();
    else if (this.step) this.room.tell("step");
    if (isNew) this.room.tell("status");
  }

  async #go() {
    const { router, scene, room } = this;
    [this.#hasArrived, this.#isGoing] = [false, false];
    if (!this.isShowing) return room.tell("released");
    const { game = router.game.name, view, puzzle = router.spec } = scene.address ?? {};
    if (!Object.hasOwn(CATALOGUE, game)) return;
    const file = scene.file && { name: t("room.teachers_game"), check: null, ...scene.file };
    const isWanted = () => this.isShowing && scene === this.scene;
    const address = { ...viewOptions(scene.address ?? {}), game, view, puzzle, paused: "1" };
    this.#isGoing = true;
    const hasArrived = await router.redirect(address, { file, runs: scene.runs, isWanted });
    if (scene === this.scene) this.#isGoing = false;
    if (!hasArrived || !isWanted()) return;
    this.#hasArrived = true;
    [this.#broughtTo, this.#broughtToView] = [router.described, router.address.view];
    if (this.step) room.tell("step");
  }
}
