// A run with the start of its trace at hand, so that nothing has to be waited for.

import { backend, specOf } from "../backend/backend.js";
import { Chapter } from "../playback/chapters.js";
import { Scenes } from "../playback/scenes.js";
import { Timeline } from "../playback/timeline.js";

/** @import { Run } from "../backend/types.js" */
/** @import { Chapters } from "../playback/chapters.js" */
/** @import { Shown, TraceEvent } from "../playback/types.js" */
/** @typedef {Shown & {source: string, cost: number, timeline: Timeline, chapters: Chapter[], scenes: Scenes}} FinishedRun */

const MOST_CHAPTERS = 24;

/** @param {Run} run @param {number} count */
async function firstChapters(run, count) {
  /** @type {Chapter[]} */
  const found = [];
  while (found.length < count) {
    const { kinds, chapters } = await run.trace(found.length);
    for (const values of chapters.length ? chapters : [[]]) found.push(new Chapter(kinds, values));
  }
  return found.slice(0, count);
}

/** @param {Shown} shown @param {string} source @returns {Promise<FinishedRun>} */
export async function finishRun(shown, source) {
  const { game, puzzle, described } = shown;
  const run = backend.run({ game: game.name, puzzle: specOf(described), algorithm: source });
  try {
    const [result, moves, outline] = await Promise.all([run.result, run.moves(), run.outline()]);
    const count = Math.min(result.chapter_count, MOST_CHAPTERS);
    const chapters = await firstChapters(run, count);
    const atHand = /** @type {Chapters} */ ({ get: (index) => chapters[index] ?? null });
    const timeline = new Timeline(game.replay(puzzle, moves), outline, atHand);
    const scenes = new Scenes({ app: shown, source, timeline, result });
    scenes.hidesTotals = true;
    return { ...shown, source, cost: result.cost, timeline, chapters, scenes };
  } finally {
    run.cancel();
  }
}

/** Silent ones included. @param {Chapter} chapter @returns {TraceEvent[]} */
export const eventsOf = (chapter) =>
  Array.from({ length: chapter.size }, (_, index) => chapter.event(index));

/** What the algorithm's panel knows at a chapter's end. It holds until the next call.
 * @param {FinishedRun} run @param {Chapter} chapter */
export const modelAfter = ({ scenes }, chapter) =>
  scenes.modelBuilder.modelAt(chapter, chapter.count);
