// The teacher's side of Follow: what is on show (the scene), and how far along (the step).

import { isProgram } from "../../player/programs.js";
import { CATALOGUE, FILE, PLAYER, viewOptions } from "../address.js";
import { playerMoves } from "../saves.js";
import { ask } from "../socket.js";

/** @import { Room } from "./room.js" */

const NOT_SHOWN = ["code", "edit", "home", "levels"];
const RESYNC_MS = 1000; // While it plays, every screen runs by itself.
const LEAST_GAP_MS = 40; // Scrubbing changes the step on every frame.

export class Leader {
  #scene = "";
  #step = "";
  #sentAt = 0;
  #timer = 0;

  /** @param {Room} room */
  constructor(room) {
    this.room = room;
  }

  get isShowing() {
    return this.room.isLinked && this.#scene.startsWith("{");
  }

  /** On entering: the server may have restarted, and forgotten the scene. */
  hear() {
    if (this.room.isLinked) this.relink();
  }

  relink() {
    this.#scene = "";
    if (this.room.isLinked) this.onScene();
    else this.#send({ scene: null });
  }

  /** Null for what the class is not shown. */
  #describe() {
    const { app, setOnShow, phase, isLocked } = this.room;
    const { game, view, puzzle, algorithm, algorithms } = app.address;
    if (view === "room") return { address: { view } };
    if (view === "lab")
      return { address: { game, view, puzzle: { settings: CATALOGUE[game].opening } } };
    if (NOT_SHOWN.includes(view) || (setOnShow && (phase !== "over" || setOnShow.waiting)))
      return null;
    if (isLocked && (view === "watch" || view === "compare")) return null; // Each page would solve.
    const address = { ...viewOptions(app.address), game, view, puzzle };
    const sources = `${algorithm} ${algorithms}`;
    if (sources.split(/[ ,]/).some(isProgram)) return null; // It is in this browser alone.
    if (app.file && sources.includes(FILE)) {
      const { name, moves, check } = app.file;
      return { address, file: { name, moves, check } };
    }
    if (!sources.includes(PLAYER)) return { address };
    // On a student's screen, the teacher's game is a file like any other.
    const lent = {
      algorithm: algorithm?.replace(PLAYER, FILE),
      algorithms: algorithms?.replaceAll(PLAYER, FILE),
    };
    return { address: { ...address, ...lent }, file: { moves: playerMoves(game, puzzle) } };
  }

  onScene() {
    if (!this.room.isLinked) return;
    const scene = this.#describe();
    const text = JSON.stringify(scene);
    if (text === this.#scene) return this.onStep();
    this.#scene = text;
    this.#send({ scene, step: (scene && this.room.app.view?.step?.()) ?? null });
  }

  onStep() {
    if (!this.isShowing || this.#timer) return;
    const step = this.room.app.view?.step?.() ?? null;
    const waited = performance.now() - this.#sentAt;
    if (gist(step) === this.#step && !(step?.isPlaying && waited > RESYNC_MS)) return;
    if (waited >= LEAST_GAP_MS) return this.#send({ step });
    this.#timer = setTimeout(() => {
      this.#timer = 0;
      this.onStep();
    }, LEAST_GAP_MS - waited);
  }

  /** @param {{scene?: object | null, step?: any}} lead */
  #send(lead) {
    const { room } = this;
    [this.#step, this.#sentAt] = [gist(lead.step), performance.now()];
    if (room.isEntered)
      ask("room:lead", lead).catch((problem) => room.isEntered && room.app.complain(problem));
  }
}

/** All of a step but the time of a run that is playing. @param {any} step */
const gist = (step) => JSON.stringify(step?.isPlaying ? { ...step, time: 0 } : (step ?? null));
