// All of a player's games and stars as one file, to carry to another browser.

import { CATALOGUE } from "./address.js";
import { textOf } from "./files.js";
import { keepSave, listSaves, loadSave } from "./saves.js";
import { allStars, areStars, keepStars } from "./stars.js";

/** @import { Save } from "./saves.js" */

const FORMAT = "trieur-games";
const VERSION = 1;
const MOST_BYTES = 64 << 20;

export function savesFile() {
  const content = { format: FORMAT, version: VERSION, stars: allStars(), games: listSaves() };
  return new File([`${JSON.stringify(content)}\n`], `${FORMAT}.json`);
}

/** @param {File} file */
export const isSavesFile = async (file) => (await textOf(file.slice(0, 400))).includes(FORMAT);

/** @param {unknown} list @param {(item: any) => boolean} isRight */
const isListOf = (list, isRight) => Array.isArray(list) && list.every(isRight);

/** @param {any} save @returns {save is Save} */
const isSave = (save) =>
  Object.hasOwn(CATALOGUE, save?.game ?? "") &&
  Boolean(save.puzzle?.settings ?? save.puzzle?.data) &&
  isListOf(save.turns, (turn) => isListOf(turn, Number.isInteger)) &&
  isListOf(save.rounds ?? [], (round) => [round?.cost, round?.best].every(Number.isInteger)) &&
  [save.played, save.cost, save.time].every((number) => Number.isInteger(number) && number >= 0) &&
  areStars(save.stars ?? 1) &&
  typeof (save.play ?? "") === "string";

/** Throws a Problem if anything in it is wrong. @param {string} text @returns {{games: Save[], stars: Record<string, number>}} */
function parse(text) {
  let content = null;
  try {
    content = JSON.parse(text);
  } catch {
    throw { key: text.includes(FORMAT) ? "saves.damaged" : "saves.foreign" };
  }
  if (content?.format !== FORMAT) throw { key: "saves.foreign" };
  if (content.version > VERSION) throw { key: "saves.newer" };
  const { games, stars } = content;
  if (!Array.isArray(games) || !stars || !Object.values(stars).every(areStars))
    throw { key: "saves.damaged" };
  const wrong = games.findIndex((save) => !isSave(save));
  if (wrong >= 0) throw { key: "saves.damaged_game", values: { rank: wrong + 1 } };
  return content;
}

/** Adds to what this browser has: of two games on a puzzle the later stays, with the most stars.
 * @param {File} file @returns {Promise<number>} how many games the file holds */
export async function loadSavesFile(file) {
  const { games, stars } = await textOf(file.slice(0, MOST_BYTES))
    .then(parse)
    .catch((problem) => Promise.reject({ ...problem, file: file.name }));
  for (const [name, count] of Object.entries(stars)) keepStars(name, count);
  const kept = games.map((save) => {
    const own = loadSave(save.game, save.puzzle);
    const most = Math.max(save.stars ?? 0, own?.stars ?? 0) || undefined;
    return keepSave({ ...(own && own.time >= save.time ? own : save), stars: most });
  });
  if (kept.includes(false)) throw { key: "saves.full" };
  return games.length;
}
