// From an event that its algorithm has marked, and the scene before it, to a question.

import { chanceFrom, shuffled } from "../lib/numbers.js";
import { hasString, t } from "../lib/strings.js";
import { listed } from "../model/common/address.js";
import { MOST_CHOICES, nearby } from "./choices.js";
import { narrate, wordedFields } from "./narration.js";

/** @import { Asks, Chapter } from "./chapters.js" */
/** @import { Place } from "./event-search.js" */
/** @import { Scenes } from "./scenes.js" */
/** @import { Timeline } from "./timeline.js" */
/** @import { Asking, Question, Scene, Shown, TraceEvent } from "./types.js" */

/** @typedef {Question & {place: Place, time: number, answerTime: number}} Decision */

const CELL_FIELDS = ["cell", "other", "end"];

/** @param {string} key */
const lastWord = (key) => key.slice(key.lastIndexOf(".") + 1);

/** @param {Shown} app @param {Asks} asks @param {Asking} asking @param {TraceEvent} event
 * @param {Scene} scene @param {() => number} chance @returns {Question["choices"]} */
function choicesFor({ game, puzzle }, { name, field, kinds }, asking, event, scene, chance) {
  if (!field) {
    const titled = (/** @type {string} */ value) => hasString(`${name}.${value}`);
    return kinds
      .map(lastWord)
      .map((value) => ({ value, label: titled(value) ? t(`${name}.${value}`) : value }));
  }
  const end = CELL_FIELDS.includes(field) ? puzzle.rows * puzzle.columns : Infinity;
  const others = asking.choices?.(event, scene, chance) ?? nearby(event[field], chance, { end });
  return [...new Set([event[field], ...others])].slice(0, MOST_CHOICES).map((value) => ({
    value,
    label: asking.label?.(value, scene) ?? String(game.formatField(field, value, puzzle)),
    note: asking.note?.(value, scene, event),
  }));
}

/** The same on every screen, so that a class can answer together.
 * @param {Shown} app @param {Scenes} stage @param {Timeline} timeline @param {Chapter} chapter @param {Place} place
 * @param {string} [only] The questions wanted, between commas. @returns {Decision | null} */
export function decisionAt(app, stage, timeline, chapter, place, only) {
  const { index, told } = place;
  const { asks } = chapter.kindAt(told);
  if (!asks || (only && !listed(only).includes(lastWord(asks.name)))) return null;
  let before = told - 1;
  while (before && asks.after.length && !asks.after.includes(chapter.kindAt(before).name)) before--;

  const time = timeline.timeOf(index, chapter, before);
  const scene = stage.sceneAt(timeline.momentAt("event", time, true));
  const event = /** @type {TraceEvent} */ (chapter.latest(told));
  const asking = app.game.questions[lastWord(asks.name)] ?? {};
  const chance = chanceFrom(JSON.stringify([app.described.fingerprint, index, told, event]));
  if (asking.isWorthAsking?.(event, scene, chance) === false) return null;
  const choices = shuffled(choicesFor(app, asks, asking, event, scene, chance), chance);
  if (choices.length < 2) return null;
  const values = { ...wordedFields(app, event), ...asking.values?.(event, scene) };
  const wording = [event.name, "text"].map((word) => `${asks.name}.${word}`);
  const key = (asks.field ? wording : wording.slice(1)).find(hasString) ?? "predict.what_next";
  return {
    text: t(key, values) + (asking.isTied?.(event, scene) ? ` ${t(`${asks.name}.tie`)}` : ""),
    choices,
    right: choices.findIndex(
      ({ value }) => value === (asks.field ? event[asks.field] : event.name),
    ),
    reason: [narrate(app, event), hasString(`${asks.name}.why`) ? t(`${asks.name}.why`) : ""]
      .join(" ")
      .trim(),
    on: asking.on ?? (CELL_FIELDS.includes(asks.field) ? "board" : undefined),
    marks: (asking.marks ?? CELL_FIELDS)
      .filter((field) => field !== asks.field && field in event)
      .map((field) => event[field]),
    event,
    place,
    time,
    answerTime: timeline.timeOf(index, chapter, told),
  };
}
