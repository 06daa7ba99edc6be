// Finds a game's folder by its name, and fills in what it leaves out.

import { CATALOGUE } from "../backend/backend.js";
import { cellName } from "../lib/grid.js";
import { jsonFile } from "../lib/text-files.js";

/** @import { Game, GameDefinition } from "./common/types.js" */

/** @param {GameDefinition} defined @returns {Game} */
function withDefaults(defined) {
  const { name } = defined;
  const { algorithms, default_algorithm, levels, daily, rival } = CATALOGUE[name];
  return {
    levels,
    daily: daily ?? undefined,
    experiments: {},
    difficulties: {},
    panels: {},
    questions: {},
    examples: {},
    others: {},
    exchanges: {},
    rival,
    favourites: () => ({ watch: default_algorithm, compare: algorithms.slice(0, 2) }),
    formatField: (field, value, puzzle) =>
      ["cell", "other", "end"].includes(field) ? cellName(value, puzzle) : value,
    puzzleFile: (data) => jsonFile(data, `${name}.json`),
    solutionFile: ({ data }, replay, position) =>
      jsonFile({ ...data, moves: replay.played(position) }, `${name}-solution.json`),
    ...defined,
  };
}

/** @type {Map<string, Game>} */
const loaded = new Map();

/** @param {string} name One of the catalogue's. */
export async function loadGame(name) {
  const { game } = await import(`./${name}/game.js`);
  if (!loaded.has(name)) loaded.set(name, withDefaults(game));
  return /** @type {Game} */ (loaded.get(name));
}

export const loadAllGames = () => Promise.all(Object.keys(CATALOGUE).map(loadGame));
