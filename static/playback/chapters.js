// A run's trace: a few windows of chapters, fetched as the playhead nears them.

/** @import { Panel, TraceEvent } from "./types.js" */
/** @typedef {{name: string, fields: string[], work: number, silent: boolean, plays: boolean, asks?: Asks}} Kind */
/** @typedef {{name: string, field: string, kinds: string[], after: string[]}} Asks */

const EVENT_WIDTH = 5;
const MOST_EVENTS = 1_000_000;
const MOST_CHAPTERS = 2000;
const AHEAD = 8;

export class Chapter {
  /** @type {number[]} For each event that is told, how many events end with it. */
  #ends = [];
  /** @type {number[]} The work done once so many are told. */
  work = [0];

  /** @param {Kind[]} kinds @param {number[]} values */
  constructor(kinds, values) {
    this.kinds = kinds;
    this.values = values;
    this.size = values.length / EVENT_WIDTH;
    let playsAfter = Infinity;
    for (let index = 0; index < this.size; index++) {
      const kind = kinds[values[index * EVENT_WIDTH]];
      if (kind.silent) continue;
      this.work.push(this.work[this.#ends.length] + kind.work);
      this.#ends.push(index + 1);
      if (kind.plays) playsAfter = this.#ends.length;
    }
    this.count = this.#ends.length;
    this.playsAfter = Math.min(playsAfter, this.count);
  }

  /** @param {number} index @returns {TraceEvent} */
  event(index) {
    const { name: key, fields } = this.kinds[this.values[index * EVENT_WIDTH]];
    /** @type {TraceEvent} */
    const event = { key, name: key.slice(key.lastIndexOf(".") + 1) };
    for (let rank = 0; rank < fields.length; rank++) {
      event[fields[rank]] = this.values[index * EVENT_WIDTH + rank + 1];
    }
    return event;
  }

  /** How many events, silent ones included, go with the first `told`. @param {number} told */
  reach(told) {
    return told ? this.#ends[told - 1] : (this.#ends[0] ?? this.size + 1) - 1;
  }

  /** The kind of the latest of so many. @param {number} told */
  kindAt(told) {
    return this.kinds[this.values[(this.reach(told) - 1) * EVENT_WIDTH]];
  }

  /** @param {number} told */
  latest(told) {
    return told ? this.event(this.reach(told) - 1) : null;
  }
}

/** A panel's model, folded forwards as far as asked; going back starts the chapter again. */
export class ModelBuilder {
  /** @type {Chapter | null} */ #chapter = null;
  #folded = 0;

  /** @param {Panel} panel */
  constructor(panel) {
    this.panel = panel;
    this.model = panel.start();
  }

  /** @param {Chapter | null} chapter @param {number} told */
  modelAt(chapter, told) {
    const reach = chapter?.reach(told) ?? 0;
    if (chapter !== this.#chapter || reach < this.#folded) {
      [this.#chapter, this.#folded, this.model] = [chapter, 0, this.panel.start()];
    }
    while (chapter && this.#folded < reach)
      this.panel.fold(this.model, chapter.event(this.#folded++));
    return this.model;
  }
}

export class Chapters {
  /** @type {Map<number, Chapter>} The oldest first. */
  #kept = new Map();
  #events = 0;
  /** Where the playhead last jumped to. Fetching ahead of it would hold up the next jump. */
  #jumpedTo = -1;
  isFetching = false;
  /** @type {unknown} Why the last window did not come; no other is asked for. */
  problem = null;

  /** @param {number} count @param {(start: number) => Promise<any>} fetchWindow @param {() => void} onArrival */
  constructor(count, fetchWindow, onArrival) {
    this.count = count;
    this.fetchWindow = fetchWindow;
    this.onArrival = onArrival;
  }

  /** The chapter, or null while it is on its way. @param {number} index */
  get(index) {
    if (index > 0 && !this.#kept.has(index) && !this.#kept.has(index - 1)) this.#jumpedTo = index;
    const isSmall = (this.#kept.get(index)?.size ?? 0) * AHEAD * 4 < MOST_EVENTS;
    const ahead = isSmall && index !== this.#jumpedTo ? AHEAD : 0;
    for (let next = index; next <= Math.min(index + ahead, this.count - 1); next++) {
      if (!this.#kept.has(next)) this.#fetch(next);
    }
    return this.#kept.get(index) ?? null;
  }

  /** @param {number} start */
  async #fetch(start) {
    if (this.isFetching || this.problem) return;
    this.isFetching = true;
    try {
      const { kinds, chapters } = await this.fetchWindow(start);
      for (const [index, chapter] of this.#kept) {
        if (this.#events <= MOST_EVENTS && this.#kept.size <= MOST_CHAPTERS) break;
        this.#events -= chapter.size;
        this.#kept.delete(index);
      }
      for (const [offset, values] of (chapters.length ? chapters : [[]]).entries()) {
        if (this.#kept.has(start + offset)) continue;
        this.#kept.set(start + offset, new Chapter(kinds, values));
        this.#events += values.length / EVENT_WIDTH;
      }
    } catch (problem) {
      this.problem = problem;
    }
    this.isFetching = false;
    this.onArrival();
  }
}
