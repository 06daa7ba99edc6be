// The moment that an address names with `at`, `chapter` and `skips`: finding it, and naming one.
// docs/reference/links.md defines the three.

import { notify } from "../lib/notices.js";
import { t } from "../lib/strings.js";
import { NO_MOMENT } from "../model/common/address.js";
import { EventSearch } from "./event-search.js";

/** @import { MomentFields } from "../model/common/address.js" */
/** @import { Timeline } from "./timeline.js" */
/** @import { Transport } from "./transport.js" */
/** @import { App } from "./types.js" */
/** `at` is a count, or the names of events. @typedef {{at: number | string[], chapter: number | null, skips: number}} Wanted */
/** `fault` is why it is only the nearest moment. @typedef {{time: number, fault?: string}} Found */

const WHOLE = /^\d{1,15}$/;
const NAMES = /^[a-z_]\w*(,[a-z_]\w*)*$/i;

/** Null if it is malformed. @param {MomentFields} fields @returns {Wanted | null} */
export function readMoment({ at = "0", chapter, skips = "0" }) {
  if (!WHOLE.test(chapter ?? "0") || !WHOLE.test(skips)) return null;
  if (!WHOLE.test(at) && !NAMES.test(at)) return null;
  return {
    at: WHOLE.test(at) ? Number(at) : at.split(","),
    chapter: chapter === undefined ? null : Number(chapter),
    skips: Number(skips),
  };
}

/** Free actions count with the move before them, and so none counts with the start.
 * @param {Timeline} timeline @param {number} moves */
const positionAt = ({ replay }, moves) => moves && replay.positionAtCost(moves);

/** @param {number} time @param {number} end */
export const pastTheEnd = (time, end) => ({ time, fault: t("moment.past_end", { end }) });

/** @param {Timeline} timeline @param {string} clock @param {number} at @param {number} skips
 * @returns {Found | null} */
function afterMoves(timeline, clock, at, skips) {
  const { replay } = timeline;
  const position = positionAt(timeline, Math.min(at, replay.cost)) + skips;
  const end = timeline.extent(clock);
  if (at > replay.cost || position > replay.length) return pastTheEnd(end, replay.cost);
  if (position === 0) return { time: 0 };
  if (position === replay.length) return { time: end };
  if (clock === "move") return { time: position };
  if (clock === "event" && timeline.awaits(timeline.momentAt("move", position, false).index))
    return null;
  return { time: timeline.convert("move", clock, position) };
}

/** On the event clock. @param {Timeline} timeline @param {number} index @param {number} at
 * @param {number} skips @returns {Found | null} */
function afterEvents(timeline, index, at, skips) {
  const { count } = timeline;
  if (index > count || (index === count && at + skips > 0))
    return { time: timeline.extent("event"), fault: t("moment.no_chapter", { count }) };
  if (at + skips === 0) return { time: index };
  if (timeline.awaits(index)) return null;
  const chapter = timeline.chapters?.get(index);
  if (!chapter || at > chapter.count)
    return { time: index + 1, fault: t("moment.past_chapter", { count: chapter?.count ?? 0 }) };
  const time = at ? timeline.timeOf(index, chapter, at) : index;
  return { time: Math.min(index + 1, timeline.advance("event", time, skips, true)) };
}

/** Gives the way to look for a moment of one run, which gives null while a chapter is awaited.
 * @param {Timeline} timeline @param {Wanted} wanted @returns {(clock: string) => Found | null} */
export function momentFinder(timeline, { at, chapter, skips }) {
  const search = new EventSearch(timeline, { index: chapter ?? 0, told: 0 });
  let passed = 0;
  /** @param {string[]} names @returns {Found | null} */
  const atEvent = (names) => {
    const time = search.next(
      (events, { index, told }) =>
        names.includes(events.latest(told)?.name ?? "") &&
        passed++ >= skips &&
        timeline.timeOf(index, events, told),
    );
    if (time) return { time };
    const fault = t("moment.no_event", { names: names.join(", ") });
    return search.isExhausted ? { time: Math.min(chapter ?? 0, timeline.count), fault } : null;
  };
  return (clock) => {
    if (typeof at === "number" && chapter === null) return afterMoves(timeline, clock, at, skips);
    const found =
      typeof at === "number" ? afterEvents(timeline, chapter ?? 0, at, skips) : atEvent(at);
    return found && { ...found, time: timeline.convert("event", clock, found.time) };
  };
}

/** The fields that name a time on one of Watch's clocks. An action under way counts as not begun.
 * @param {Timeline} timeline @param {string} clock @param {number} time @returns {MomentFields} */
export function nameMoment(timeline, clock, time) {
  const { replay } = timeline;
  const moment = timeline.momentAt(clock, time, clock !== "move");
  const { index, chapter, told, isWalking } = moment;
  const position = Math.floor(moment.position);
  const fields = (
    /** @type {number} */ at,
    skips = 0,
    /** @type {number=} */ from = undefined,
  ) => ({
    at: String(at),
    chapter: from === undefined ? undefined : String(from),
    skips: skips ? String(skips) : undefined,
  });
  const start = timeline.endOf(isWalking ? index : index - 1);
  if (clock === "move" || time === 0 || (isWalking && position > start)) {
    // The robot's swap is free, so a step that waits for its swap is not yet counted.
    const cost = replay.costAt(position);
    const at = positionAt(timeline, cost) > position ? cost - 1 : cost;
    return fields(at, position - positionAt(timeline, at));
  }
  if (isWalking || !chapter || (clock === "search" && Number.isInteger(time)))
    return fields(0, 0, Math.floor(time));
  return fields(told, told > chapter.playsAfter ? 0 : position - start, index);
}

/** Takes a view to its address's moment, and takes that out of the address once it has moved on. */
export class Opening {
  /** @type {Wanted | null} */ wanted = null;
  /** @type {{time: number, clock: string} | null} */ #found = null;
  /** Whether a reload or the teacher has placed the view, which is then left where it is. */
  isOverridden = false;

  /** @param {App} app @param {Transport} transport */
  constructor(app, transport) {
    this.app = app;
    this.transport = transport;
    const { at, chapter, skips, varied } = app.address;
    this.isNamed = [at, chapter, skips].some((field) => field !== undefined);
    if (!this.isNamed) return;
    const wanted = readMoment(app.address);
    // A count means nothing on the reader's own puzzle or heuristic.
    if (varied && typeof wanted?.at === "number") return;
    this.wanted = wanted ?? { at: 0, chapter: null, skips: 0 };
    if (!wanted) this.#report(t("moment.malformed"));
  }

  get isPending() {
    return Boolean(this.wanted) && !this.#found;
  }

  /** @param {string} [fault] */
  #report(fault) {
    if (fault && !this.app.address.varied) notify("problem", fault, { isBad: true });
  }

  /** Before each frame. @param {(wanted: Wanted) => Found | null} find
   * @returns {boolean} whether it has just moved the view */
  update(find) {
    const { transport } = this;
    if (!this.wanted) return false;
    if (this.#found) {
      const { time, clock } = this.#found;
      if (transport.time !== time || transport.clock !== clock) this.drop();
      return false;
    }
    const found = find(this.wanted);
    if (!found) return false;
    this.#found = { time: found.time, clock: transport.clock };
    if (this.isOverridden) return false;
    this.#report(found.fault);
    transport.seek(found.time);
    return true;
  }

  drop() {
    if (this.wanted && !this.app.address.lesson) this.app.remember(NO_MOMENT);
    this.wanted = null;
  }
}
