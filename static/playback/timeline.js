// Five clocks over one solution and its trace.
//
//   move    actions played            cost    moves that count
//   event   chapters, event by event  work    cells examined or states expanded
//   search  chapters, each at once
//
// A chapter is its events with its moves played among them. Moves left over after the last one,
// as for an algorithm that thinks first and moves afterwards, make one chapter more.

import { clamp, firstIndex } from "../lib/numbers.js";

/** @import { Replay } from "../model/common/types.js" */
/** @import { Chapter, Chapters } from "./chapters.js" */
/**
 * @typedef {object} Moment
 * @property {number} position
 * @property {number} index Of the chapter; -1 if the solution has none.
 * @property {Chapter | null} chapter Null while it is on its way, or if it was not asked for.
 * @property {number} told How many of its events have happened.
 * @property {number} work
 * @property {boolean} isWalking Whether the thinking is over, and only moves remain.
 */

const EPSILON = 1e-9; // of a chapter
const NEARLY = 1e-3; // of a tick

/** @param {number} value */
const snap = (value) => (Math.abs(value - Math.round(value)) < NEARLY ? Math.round(value) : value);

export class Timeline {
  /** @param {Replay} replay @param {Record<string, number[]>} outline @param {Chapters | null} chapters */
  constructor(replay, outline = { moves: [], work: [] }, chapters = null) {
    this.replay = replay;
    this.outline = outline;
    this.chapters = chapters;
    this.count = outline.work.length;
    this.thinksFirst = this.count > 0 && outline.moves.at(-1) === 0;
  }

  /** The position at which a chapter ends. @param {number} index */
  endOf(index) {
    if (index < 0) return 0;
    return index < this.count
      ? this.replay.positionAfter(this.outline.moves[index])
      : this.replay.length;
  }

  /** Whether a chapter is still on its way. @param {number} index */
  awaits(index) {
    return index >= 0 && Number.isNaN(this.#ticks(index));
  }

  /** Its events and actions together; NaN while it is on its way. @param {number} index */
  #ticks(index) {
    const events =
      index < this.count && !this.chapters?.problem ? this.chapters?.get(index)?.count : 0;
    return Math.max(1, (events ?? Number.NaN) + this.endOf(index) - this.endOf(index - 1));
  }

  /** On the event clock, when so many of a chapter's events are told.
   * @param {number} index @param {Chapter} chapter @param {number} told */
  timeOf(index, chapter, told) {
    const played = told > chapter.playsAfter ? this.endOf(index) - this.endOf(index - 1) : 0;
    // A whole number would be the end of the chapter before.
    return index + Math.max(100 * EPSILON, (told + played) / this.#ticks(index));
  }

  /** @param {string} clock */
  extent(clock) {
    if (clock === "move") return this.replay.length;
    if (clock === "cost") return this.replay.cost;
    if (clock === "work") return this.outline.work.at(-1) ?? 0;
    return this.count + (this.endOf(this.count - 1) < this.replay.length ? 1 : 0);
  }

  /** Roughly how many ticks a clock has. @param {string} clock */
  ticks(clock) {
    return clock === "event" ? this.extent("move") + this.extent("work") : this.extent(clock);
  }

  /**
   * The time after so many ticks of a clock, forwards or back. It waits for a missing chapter.
   * @param {string} clock @param {number} time @param {number} ticks
   * @param {boolean} isStep Land on a whole tick.
   */
  advance(clock, time, ticks, isStep) {
    const extent = this.extent(clock);
    const move = (/** @type {number} */ from) => {
      const whole = ticks > 0 ? Math.floor(snap(from)) : Math.ceil(snap(from));
      return (isStep ? whole : from) + ticks;
    };
    if (clock !== "event") return clamp(move(time), extent);
    while (ticks !== 0) {
      const index = ticks > 0 ? Math.floor(time + EPSILON) : Math.ceil(time - EPSILON) - 1;
      const total = index >= 0 && index < extent ? this.#ticks(index) : Number.NaN;
      if (Number.isNaN(total)) break;
      const wanted = move((time - index) * total);
      time = index + clamp(wanted, total) / total;
      ticks = wanted - clamp(wanted, total);
    }
    return time;
  }

  /** The same moment on another clock, as nearly as it can tell it.
   * @param {string} from @param {string} to @param {number} time */
  convert(from, to, time) {
    if (time === 0) return 0;
    const { position, index, chapter, told, isWalking } = this.momentAt(
      from,
      time,
      from === "event" || to === "event",
    );
    if (to === "move") return position;
    if (from === to || (from !== "move" && Number.isInteger(time))) return time;
    const current = isWalking ? this.count : index;
    const played = position - this.endOf(current - 1);
    if (to === "event" && chapter && !isWalking)
      return current + (told + played) / this.#ticks(current);
    const share = played / (this.endOf(current) - this.endOf(current - 1) || 1);
    return current + Math.max(100 * EPSILON, share);
  }

  /** @param {string} clock @param {number} time @param {boolean} wantsTrace @returns {Moment} */
  momentAt(clock, time, wantsTrace) {
    const { index: current, share } = this.#locate(clock, clamp(time, this.extent(clock)));
    const [start, end] = [this.endOf(current - 1), this.endOf(current)];
    const index = Math.min(current, this.count - 1);
    const isWalking = current > index;
    const chapter = wantsTrace && index >= 0 ? (this.chapters?.get(index) ?? null) : null;
    const [before, after] = [this.outline.work[index - 1] ?? 0, this.outline.work[index] ?? 0];
    let position = snap(start + share * (end - start));
    let told = 0;

    if (chapter && (isWalking || share >= 1)) told = chapter.count;
    else if (chapter && clock === "event") {
      const tick = snap(share * this.#ticks(index));
      position = start + clamp(tick - chapter.playsAfter, end - start);
      told = Math.floor(Math.max(Math.min(tick, chapter.playsAfter), tick - (end - start)));
    } else if (chapter && clock === "work") {
      position = start;
      told = firstIndex(chapter.count, (count) => chapter.work[count] >= share * (after - before));
    } else if (chapter && share > 0) told = chapter.playsAfter;

    const isWhole = isWalking || share >= 1 || (clock !== "event" && share > 0);
    let work = isWhole ? after : Math.min(after, before + (chapter?.work[told] ?? 0));
    if (clock === "work" && !isWalking) work = Math.round(before + share * (after - before));
    return { position, index, chapter, told, work, isWalking };
  }

  /** The chapter under way, and how much of it is done. @param {string} clock @param {number} time */
  #locate(clock, time) {
    const last = Math.max(0, this.extent("search") - 1);
    if (clock === "event" || clock === "search") {
      const index = Math.max(0, Math.ceil(time - EPSILON) - 1);
      return { index, share: time - index > 1 - EPSILON ? 1 : time - index };
    }
    if (clock === "work" && time >= this.extent(clock)) return { index: last, share: 1 };
    const value = clock === "cost" ? this.replay.positionAtCost(time) : time;
    const endOnClock = (/** @type {number} */ index) =>
      clock === "work" ? (this.outline.work[index] ?? 0) : this.endOf(index);
    const index = firstIndex(last, (candidate) => endOnClock(candidate) >= value);
    const start = endOnClock(index - 1);
    return { index, share: (value - start) / (endOnClock(index) - start || 1) };
  }
}
