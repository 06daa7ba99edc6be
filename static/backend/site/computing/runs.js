// Runs in the browser. As on the server, equal requests share one search, and recent ones are kept.

import { CATALOGUE } from "../../backend.js";

/** @import { Progress, Result, Run, RunRequest } from "../../types.js" */
/** @import { Pool, Ticket } from "./pool.js" */
/** @typedef {{ticket: Ticket, listeners: Set<(progress: Progress) => void>, latest: Progress, isOver: boolean, isWorthKeeping: boolean}} Search */

const MOST_KEPT = 12;

/** @param {Result} result */
function asFoundHere({ problem, ...result }) {
  if (!problem) return { ...result, problem, isFromBrowser: true };
  const isLimit = problem.kind === "time" || problem.kind === "memory";
  throw isLimit ? { hint: { key: "computing.further" }, ...problem } : problem;
}

export class Runs {
  /** @type {Map<string, Search>} The latest used is last. */
  #searches = new Map();

  /** @param {Pool} pool */
  constructor(pool) {
    this.pool = pool;
  }

  /** @param {RunRequest} message @returns {Search} */
  #start(message) {
    const tell = (/** @type {Progress} */ progress) => {
      search.latest = progress;
      for (const listener of search.listeners) listener(progress);
    };
    const watch = { isSearch: true, mayRestart: true, onNews: tell, onWait: tell };
    const ticket = this.pool.submit({ kind: "run", message }, watch);
    /** @type {Search} */
    const search = {
      ticket,
      listeners: new Set(),
      latest: {},
      isOver: false,
      isWorthKeeping: true,
    };
    const end = (/** @type {string} */ status) => {
      search.isOver = true;
      search.isWorthKeeping &&= ["solved", "unsolvable"].includes(status);
    };
    ticket.answer.then(
      ({ result }) => end(result.status),
      () => end("error"),
    );
    return search;
  }

  /** @param {string} key @param {RunRequest} message */
  #find(key, message) {
    const known = this.#searches.get(key);
    const search = known?.isWorthKeeping ? known : this.#start(message);
    this.#searches.delete(key);
    this.#searches.set(key, search);
    const spare = [...this.#searches].filter(([, each]) => each.isOver && each !== search);
    for (const [old] of spare.slice(0, -MOST_KEPT)) this.#searches.delete(old);
    return search;
  }

  /** @param {RunRequest} request @param {(progress: Progress) => void} onProgress @returns {Run} */
  run({ game, puzzle, algorithm, played, time_limit }, onProgress = () => {}) {
    algorithm ??= CATALOGUE[game]?.default_algorithm;
    const message = { game, puzzle, algorithm, played, time_limit };
    const key = JSON.stringify(message);
    const search = this.#find(key, message);
    const { ticket, listeners } = search;
    const listener = (/** @type {Progress} */ progress) => onProgress(progress);
    listeners.add(listener);
    queueMicrotask(() => !search.isOver && listeners.has(listener) && listener(search.latest));

    /** @type {Set<Ticket>} */
    const traces = new Set();
    const answer = ticket.answer.finally(() =>
      listeners.has(listener) ? null : new Promise(() => {}),
    );
    return {
      isLost: false,
      result: answer.then(({ result }) => asFoundHere(result)),
      moves: async () => [...(await answer).moves],
      outline: async () => structuredClone((await answer).outline),
      trace: async (start) => {
        const { earlier } = await answer;
        const trace = this.pool.submit({ kind: "trace", message: { ...message, earlier, start } });
        traces.add(trace);
        return trace.answer.finally(() => traces.delete(trace));
      },
      hurry() {
        search.isWorthKeeping &&= search.isOver;
        ticket.hurry();
      },
      cancel: () => {
        for (const trace of traces) trace.cancel();
        if (!listeners.delete(listener) || listeners.size || search.isOver) return;
        ticket.cancel();
        if (this.#searches.get(key) === search) this.#searches.delete(key);
      },
    };
  }
}
