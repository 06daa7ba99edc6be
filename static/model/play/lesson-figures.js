// The figures that a lesson's text quotes, taken from runs on its page's puzzle.
//
//   {cost:astar}              a field of that algorithm's result, such as cost or work
//   {steps@carrying}          a field of the first such event of the page's own run, from its chapter on
//   {cost:astar|move|moves}   a word that agrees with either

import { backend } from "../../backend/backend.js";
import { fillIn } from "../../lib/strings.js";

/** @import { PuzzleSpec, Run } from "../../backend/types.js" */
/** @import { LessonPage } from "../common/types.js" */
/** @typedef {Record<string, number | string>} Figures By placeholder. */

const FIGURE = /\{(\w+[:@][^|}]+)(\|[^}]*)?\}/g;

/** @param {Run} run @param {number} chapter @param {string} name @param {string} field */
async function fieldOfEvent(run, chapter, name, field) {
  await run.result;
  const { kinds, chapters } = await run.trace(chapter);
  const values = chapters.flat();
  for (let at = 0; at < values.length; at += 5) {
    const { name: key, fields } = kinds[values[at]];
    if (key.endsWith(`.${name}`) && fields.includes(field))
      return values[at + 1 + fields.indexOf(field)];
  }
}

/** A figure whose run fails is "?". Never settles once cancelled.
 * @param {string} text @param {string} game @param {LessonPage} page @param {PuzzleSpec} puzzle
 * @param {AbortSignal} signal @returns {Promise<Figures>} */
export async function figuresOf(text, game, page, puzzle, signal) {
  /** @type {Map<string, Run>} */
  const runs = new Map();
  const runOf = (algorithm = "") => {
    const run = runs.get(algorithm) ?? backend.run({ game, puzzle, algorithm });
    runs.set(algorithm, run);
    return run;
  };
  const free = () => {
    for (const run of runs.values()) run.cancel();
  };
  signal.addEventListener("abort", free);
  const names = new Set([...text.matchAll(FIGURE)].map(([, name]) => name));
  const figures = [...names].map(async (name) => {
    const [field, sign, subject] = name.split(/([:@])(.*)/);
    const figure =
      sign === "@"
        ? fieldOfEvent(runOf(page.algorithm), Number(page.chapter ?? 0), subject, field)
        : runOf(subject).result.then((/** @type {Record<string, any>} */ result) => result[field]);
    return [name, (await figure.catch(() => null)) ?? "?"];
  });
  return Object.fromEntries(await Promise.all(figures).finally(free));
}

/** A figure that has yet to come is "…". @param {string} text @param {Figures} figures */
export const withFigures = (text, figures = {}) =>
  text.replace(FIGURE, (_, name, forms = "") =>
    fillIn(`{figure${forms}}`, { figure: figures[name] ?? "…" }),
  );
