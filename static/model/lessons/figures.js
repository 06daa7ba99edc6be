// The figures that a lesson quotes, taken from runs on its page's puzzle.
// docs/reference/lessons.md lists them.

import { backend } from "../../backend/backend.js";
import { fillIn } from "../../lib/strings.js";

/** @import { Run } from "../../backend/types.js" */
/** @import { Address } from "../common/address.js" */
/** @typedef {Record<string, number | string>} Figures By name, such as "cost:astar". */

const FIGURE = /\{(\w+[:@][^|}]+)(\|[^}]*)?\}/g;
const MOST_CHAPTERS = 200; // as for `at`

/** @param {Run} run @param {number} first @param {string} name @param {string} field */
async function fieldOfEvent(run, first, name, field) {
  const end = Math.min((await run.result).chapter_count, first + MOST_CHAPTERS);
  for (let start = first; start < end; ) {
    const { kinds, chapters } = await run.trace(start);
    const values = chapters.flat();
    for (let at = 0; at < values.length; at += 5) {
      const { name: key, fields } = kinds[values[at]];
      if (key.endsWith(`.${name}`) && fields.includes(field))
        return values[at + 1 + fields.indexOf(field)];
    }
    start += chapters.length || MOST_CHAPTERS;
  }
}

/** A figure whose run fails is "?". Never settles once cancelled.
 * @param {string[]} names @param {Address} address @param {AbortSignal} signal @returns {Promise<Figures>} */
export async function figuresOf(names, address, signal) {
  const { game, puzzle, chapter = 0 } = address;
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
  const shown = address.view === "compare" ? address.algorithms?.split(",")[0] : address.algorithm;
  const figures = names.map(async (name) => {
    const [field, sign, subject] = name.split(/([:@])(.*)/);
    const figure =
      sign === "@"
        ? fieldOfEvent(runOf(shown), Number(chapter), subject, field)
        : runOf(subject).result.then((/** @type {Record<string, any>} */ result) => result[field]);
    return [name, (await figure.catch(() => null)) ?? "?"];
  });
  return Object.fromEntries(await Promise.all(figures).finally(free));
}

/** Braces that name none of the figures are left as they are. @param {string} text @param {Figures} figures */
export const withFigures = (text, figures) =>
  text.replace(FIGURE, (written, name, forms = "") =>
    Object.hasOwn(figures, name) ? fillIn(`{figure${forms}}`, { figure: figures[name] }) : written,
  );
