// A student's side of Follow. Through the room it tells "step", and "released" when there is no more.

import { CATALOGUE } from "../../backend/backend.js";
import { complain } from "../../lib/notices.js";
import { t } from "../../lib/strings.js";
import { viewOptions } from "../common/address.js";
import { addLesson } from "../lessons/library.js";

/** @import { Address } from "../common/address.js" */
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
  /** @type {{stem: string, text: string, name: string} | null} The teacher's own lesson, once it is read. */
  #lent = null;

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

  /** What this page calls the lesson that the teacher shows. */
  get #lessonName() {
    return this.scene?.lesson ? this.#lent?.name : this.scene?.address?.lesson;
  }

  /** How far the teacher has got with a page's written questions, even if this page is on its own.
   * @param {Address} address @returns {any[] | undefined} */
  questionsAt({ game, lesson, page }) {
    const shown = this.scene?.address;
    const isThere = lesson === this.#lessonName && page === shown?.page && game === shown?.game;
    return isThere ? this.#step?.written : undefined;
  }

  /** Under the room's code, so that it hides no lesson of the student's own.
   * @param {{stem: string, text: string}} lesson @returns {Promise<boolean>} whether it could be read */
  async #borrow({ stem, text }) {
    if (this.#lent?.stem === stem && this.#lent.text === text) return true;
    const options = { stem: `${this.room.membership.code}-${stem}` };
    const added = await addLesson(String(text), options).catch((problem) => complain(problem));
    this.#lent = added ? { stem, text, name: added.name } : null;
    return Boolean(added);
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
    if (isNew || step?.written) this.room.tell("status");
  }

  async #go() {
    const { router, scene, room } = this;
    [this.#hasArrived, this.#isGoing] = [false, false];
    if (!this.isShowing) return room.tell("released");
    const { game = router.game.name, view, puzzle = router.spec } = scene.address ?? {};
    if (!Object.hasOwn(CATALOGUE, game)) return;
    const file = scene.file && { name: t("room.teachers_game"), check: null, ...scene.file };
    const isWanted = () => this.isShowing && scene === this.scene;
    this.#isGoing = true;
    const isReady = !scene.lesson || ((await this.#borrow(scene.lesson)) && isWanted());
    const lesson = this.#lessonName && String(this.#lessonName);
    const address = {
      ...viewOptions(scene.address ?? {}),
      game,
      view,
      puzzle,
      lesson,
      paused: "1",
    };
    const hasArrived =
      isReady && (await router.redirect(address, { file, runs: scene.runs, isWanted }));
    if (scene === this.scene) this.#isGoing = false;
    if (!hasArrived || !isWanted()) return;
    this.#hasArrived = true;
    [this.#broughtTo, this.#broughtToView] = [router.described, router.address.view];
    if (this.step) room.tell("step");
  }
}
