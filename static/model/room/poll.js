// Questions put to a class. Each is open, then its votes are shown, and then the truth.

import { complain } from "../../lib/notices.js";
import { recall, recallForTab, storageChanges, store, storeForTab } from "../../lib/storage.js";
import { viewStep } from "../routing/router.js";
import { pollName } from "./memberships.js";

/** @import { Address } from "../common/address.js" */
/** @import { RoomConnection } from "./connection.js" */
/** @typedef {{id: number, stage: "open" | "votes" | "truth", counts: number[], answered?: number}} Poll */
/** The teacher's also has what the class is shown meanwhile, the address to go back to, and for a
 * written question what it is `about`.
 * @typedef {Poll & {since: number, about?: string, lead?: {scene: object, step: any}, address?: Address}} AskedPoll */

const SHORTEST_STAGE_MS = 1200;
const FORGOTTEN_AFTER_MS = 3 * 3600 * 1000; // A question left open is not that of the next lecture.

const LONGEST_TEXT = 500; // that the server keeps for the export

/** @param {string} text */
const shortened = (text) =>
  text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT - 1)}…` : text;

/** @param {any} step */
export const isPlaying = (step) => Boolean(viewStep(step)?.isPlaying);

/** All of a step but the time of a run that is playing. @param {any} step */
export function gist(step) {
  if (!isPlaying(step)) return JSON.stringify(step ?? null);
  return JSON.stringify(step, (name, value) => (name === "time" ? 0 : value));
}

/** What a view's step names as its `question`. @param {Poll | null} [poll] */
export const unrevealedId = (poll) => (poll?.stage === "truth" ? undefined : poll?.id);

/** Tells "poll" through the room. */
export class Polls {
  /** @type {AskedPoll | null} The teacher's latest. It outlives the view, and the tab. */
  current;
  #isBusy = false;

  /** @param {RoomConnection} room */
  constructor(room) {
    this.room = room;
    this.name = pollName(room.membership);
    const kept = recall(this.name);
    this.current = Date.now() - kept?.since < FORGOTTEN_AFTER_MS ? kept : null;
    const stop = storageChanges.listen((where, name) => {
      if (where !== "elsewhere" || name !== this.name) return;
      const before = this.current;
      this.current = recall(name);
      // Were a new lead news, two tabs at one question would answer each other for ever.
      if (before?.id !== this.current?.id || before?.stage !== this.current?.stage)
        room.tell("poll");
    });
    room.listen((what, news) => {
      const { current } = this;
      if (what === "room:answers" && current?.stage === "open" && current.id === news.question)
        this.#set({ ...current, counts: news.counts, answered: news.answered });
      if (what !== "closing") return;
      stop();
      store(this.name, null);
    });
  }

  get unrevealed() {
    return this.current?.stage === "truth" ? null : this.current;
  }

  /** Whether a clicker's press would come too soon after the last to be meant. */
  get hasJustMoved() {
    return Math.abs(Date.now() - (this.current?.since ?? 0)) < SHORTEST_STAGE_MS;
  }

  /** @param {AskedPoll | null} poll */
  #set(poll) {
    this.current = poll;
    store(this.name, poll);
    this.room.tell("poll");
  }

  /** @param {{scene: object, step: any}} lead @param {Address} address */
  noteLead(lead, address) {
    if (!this.current) return;
    const before = this.current.lead;
    Object.assign(this.current, { lead, address });
    if (lead.scene !== before?.scene || gist(lead.step) !== gist(before.step))
      store(this.name, this.current);
  }

  /** One request at a time, whose failure is shown. @param {() => Promise<AskedPoll>} request */
  async #once(request) {
    if (this.#isBusy) return null;
    this.#isBusy = true;
    const poll = await request().catch((problem) => complain(problem));
    this.#isBusy = false;
    if (poll) this.#set(poll);
    return poll ?? null;
  }

  /** @param {string} subject @param {{text: string, choices: {label: string}[], right: number | number[]}} question
   * @param {string} [about] @returns {Promise<Poll | null>} null if it was not asked */
  ask(subject, { text, choices, right }, about) {
    const { room } = this;
    return this.#once(async () => {
      const fields = {
        subject: shortened(subject),
        text: shortened(text),
        choices: choices.map(({ label }) => shortened(label)),
        right,
      };
      const { id } = await room.request("POST", "/questions", fields);
      room.recallClass();
      const counts = choices.map(() => 0);
      return { id, stage: "open", counts, about, since: Date.now() };
    });
  }

  /** From open to the votes, or from there to the truth. */
  async advance() {
    const poll = this.unrevealed;
    if (!poll) return;
    if (poll.stage === "votes") return this.#set({ ...poll, stage: "truth", since: Date.now() });
    await this.#once(async () => {
      const { counts, answered } = await this.room.request(
        "POST",
        `/questions/${poll.id}/close`,
        {},
      );
      return { ...poll, stage: "votes", counts, answered, since: Date.now() };
    });
  }

  /** Lets the class go. The answers so far are kept. */
  withdraw() {
    const poll = this.unrevealed;
    if (poll?.stage === "open") this.room.command("POST", `/questions/${poll.id}/close`, {});
    if (poll) this.#set(null);
  }

  /** One that is revealed, so that a reload does not show it again. */
  forget() {
    this.#set(null);
  }

  /** A student's. Rejects with a Problem. @param {Poll} poll @param {number | number[]} choice */
  async answer({ id }, choice) {
    await this.room.request("PUT", `/questions/${id}/answer`, { choice });
    storeForTab("answer", { id, choice });
  }

  /** What this tab answered, also after a reload. @param {Poll} poll @returns {any} */
  ownAnswer({ id }) {
    const answer = recallForTab("answer");
    return answer?.id === id ? answer.choice : null;
  }
}
