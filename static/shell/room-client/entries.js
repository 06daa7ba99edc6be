// A student's entries. One that could not be sent is kept, and sent when the server is back.

import { sendFile } from "../api.js";
import { notify, withdraw } from "../notices.js";
import { recall, store } from "../storage.js";
import { t } from "../strings.js";
import { unsentName } from "./memberships.js";

/** @import { Room, SetPuzzle } from "./room.js" */
/** @typedef {{game: string, cost: number, name: string, text: string}} Unsent */

const RETRY_MS = 4000;
const PATIENCE_MS = 20_000; // and more for a large file: dead Wi-Fi gives no error
const PASSING = /unreachable|many_attempts|busy|worker_died|database|internal/;

export class Entries {
  /** @type {Record<string, Unsent>} By puzzle. */ #unsent;
  /** @type {Record<number, number>} The least cost offered, by puzzle. */ #offered = {};
  #isSending = false;
  #timer = 0;

  /** @param {Room} room */
  constructor(room) {
    this.room = room;
    this.name = unsentName(room.membership);
    this.#unsent = recall(this.name) ?? {};
  }

  /** Another tab may be storing other puzzles' entries. @param {number | string} puzzle */
  #keep(puzzle) {
    const all = { ...recall(this.name), [puzzle]: this.#unsent[puzzle] };
    store(this.name, Object.values(all).some(Boolean) ? all : null);
  }

  /** @param {number | string} puzzle @param {string} game @param {File} file */
  async #send(puzzle, game, file) {
    const { room } = this;
    const { cost } = await sendFile(
      room.url(`/puzzles/${puzzle}/entries`),
      file,
      {},
      {
        headers: room.headers,
        signal: AbortSignal.timeout(PATIENCE_MS + Math.round(file.size / 20)),
      },
    );
    withdraw("problem");
    notify("entry", t("room.accepted", { cost: t(`${game}.cost`, { count: cost }) }));
  }

  /** A program's solution file. @param {SetPuzzle} puzzle @param {File} file */
  upload({ id, game }, file) {
    notify("entry", t("file.reading", { name: file.name }));
    return this.#send(id, game, file).catch((problem) => this.room.app.complain(problem, "entry"));
  }

  /** A game just won, unless it is no better. @param {SetPuzzle} puzzle @param {number} cost @param {() => File} write */
  async offer({ id, game }, cost, write) {
    if (cost >= Math.min(this.#offered[id] ?? Infinity, this.room.ownCost(id) ?? Infinity)) return;
    this.#offered[id] = cost;
    const file = write();
    const text = await file.text();
    if (cost < (this.#unsent[id]?.cost ?? Infinity))
      this.#unsent[id] = { game, cost, name: file.name, text };
    this.#keep(id);
    this.flush();
  }

  async flush() {
    const [next] = Object.entries(this.#unsent);
    if (!next || this.#isSending || this.room.app.room !== this.room) return;
    const [puzzle, entry] = next;
    clearTimeout(this.#timer);
    this.#isSending = true;
    const problem = await this.#send(puzzle, entry.game, new File([entry.text], entry.name)).catch(
      (failure) => failure,
    );
    this.#isSending = false;
    if (PASSING.test(problem?.key ?? "")) {
      notify("entry", t("room.unsent"));
      this.#timer = setTimeout(() => this.flush(), RETRY_MS);
      return;
    }
    if (problem) {
      delete this.#offered[Number(puzzle)]; // The competition may open again.
      this.room.app.complain(problem, "entry");
    }
    if (this.#unsent[puzzle] === entry) delete this.#unsent[puzzle];
    this.#keep(puzzle);
    this.flush();
  }

  close() {
    clearTimeout(this.#timer);
  }
}
