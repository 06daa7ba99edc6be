// The teacher's programs that the class may see. It is sent their recordings, and runs nothing.

import { digest, sum } from "../../lib/numbers.js";
import { recallForTab, storeForTab } from "../../lib/storage.js";
import { MOST_UNPACKED_BYTES, pack } from "../common/address.js";
import { programOf } from "../programs/programs.js";

/** @import { ShownRuns } from "../common/types.js" */
/** @import { Attempt } from "../programs/attempt.js" */
/** @import { Program } from "../programs/programs.js" */

const MOST_PACKED = 800_000; // characters: a lead takes 1 MB, with its puzzle

export class ShownPrograms {
  /** @type {Map<string, {name: string, code: string, packed: string | null}>} Null if too large. */
  #runs = new Map();
  #visits = 0;

  /** @param {string} room Its code. */
  constructor(room) {
    this.name = `shown.${room}`;
  }

  /** The digests of their code, so that an edited program must be chosen again. @returns {string[]} */
  get #allowed() {
    return recallForTab(this.name) ?? [];
  }

  /** The code that ran, which another tab may since have edited. @param {string} source */
  #digestOf(source) {
    return digest(this.#runs.get(source)?.code ?? programOf(source)?.source ?? "");
  }

  /** @param {string[]} sources */
  allow(sources) {
    storeForTab(this.name, [...this.#allowed, ...sources.map((each) => this.#digestOf(each))]);
  }

  withdraw() {
    storeForTab(this.name, null);
  }

  forgetRuns() {
    this.#visits++;
    this.#runs.clear();
  }

  /** @param {string} source @param {Program} program @param {Attempt} attempt */
  async noteRun(source, { name, source: code }, { outcome, ...attempt }) {
    const { recording, printed, line } = outcome;
    const run = { code, made: { ...attempt, outcome: { recording, printed, line } } };
    const visits = this.#visits;
    const fits = new Blob([JSON.stringify(run)]).size <= MOST_UNPACKED_BYTES;
    const packed = fits ? await pack(run) : null;
    if (visits === this.#visits) this.#runs.set(source, { name, code, packed });
  }

  /** @param {string[]} sources @returns {"kept" | "running" | "large" | "shown"} */
  stateOf(sources) {
    if (!sources.every((source) => this.#allowed.includes(this.#digestOf(source)))) return "kept";
    if (!sources.every((source) => this.#runs.has(source))) return "running";
    const sizes = sources.map((source) => this.#runs.get(source)?.packed?.length ?? Infinity);
    return sum(sizes) > MOST_PACKED ? "large" : "shown";
  }

  /** @param {string[]} sources @returns {ShownRuns} */
  runsOf(sources) {
    const runs = [...this.#runs].filter(([source]) => sources.includes(source));
    return Object.fromEntries(
      runs.map(([source, { name, packed }]) => [source, { name, packed: packed ?? "" }]),
    );
  }
}
