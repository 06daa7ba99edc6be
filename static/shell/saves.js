// The player's games, one for each puzzle, kept in the browser.

import { CATALOGUE } from "./address.js";
import { recall, store, storedNames } from "./storage.js";

/** @import { Move, PuzzleSpec } from "../games/types.js" */

/**
 * @typedef {object} Save
 * @property {string} game
 * @property {PuzzleSpec} puzzle
 * @property {Move[][]} turns Those undone included, for redo.
 * @property {number} played How many turns stand.
 * @property {number} cost
 * @property {boolean} solved
 * @property {boolean} helped
 * @property {boolean} [isRestarted] If so, the next move begins a game without help.
 * @property {number} time
 * @property {number} [stars] The most that a win on this puzzle has earned.
 * @property {string} [play] The level or the like that chose the puzzle, as the address names it.
 * @property {{cost: number, best: number, helped: boolean}[]} [rounds] Those before it, in a game of several puzzles.
 */

/** @type {Map<string, Save>} What a full or forbidden storage would not take. */
const unstored = new Map();

/** Two 32-bit polynomial hashes. @param {string} text */
function digest(text) {
  let [one, other] = [1, 1];
  for (let index = 0; index < text.length; index++) {
    one = (Math.imul(one, 1_000_003) + text.charCodeAt(index)) >>> 0;
    other = (other * 8191 + text.charCodeAt(index)) % 4_294_967_291;
  }
  return `${one.toString(36)}-${other.toString(36)}`;
}

/** @param {string} game @param {PuzzleSpec} puzzle */
function nameOf(game, { settings, data }) {
  return `game.${game}.${settings ? Object.values(settings).join("_") : digest(JSON.stringify(data))}`;
}

/** @param {string} name @returns {Save | null} */
function read(name) {
  const save = unstored.get(name) ?? recall(name);
  const isWhole = Array.isArray(save?.turns) && save.turns.every(Array.isArray) && save.puzzle;
  return isWhole ? save : null;
}

/** @param {string} game @param {PuzzleSpec} puzzle */
export const loadSave = (game, puzzle) => read(nameOf(game, puzzle));

/** @param {string} game @param {PuzzleSpec} puzzle @returns {Move[]} */
export function playerMoves(game, puzzle) {
  const save = loadSave(game, puzzle);
  return save ? save.turns.slice(0, save.played).flat() : [];
}

/** @param {Save} save @returns {boolean} whether it will survive a reload */
export function keepSave(save) {
  const name = nameOf(save.game, save.puzzle);
  unstored.delete(name);
  if (!store(name, save)) unstored.set(name, save);
  return !unstored.has(name);
}

/** @param {Save} save */
export function forgetSave({ game, puzzle }) {
  unstored.delete(nameOf(game, puzzle));
  store(nameOf(game, puzzle), null);
}

/** Those of one game or of all, the latest first. @param {string} [game] */
export function listSaves(game) {
  const names = new Set([...storedNames("game."), ...unstored.keys()]);
  const saves = [...names].flatMap((name) => read(name) ?? []);
  return saves
    .filter((save) => (game ? save.game === game : Object.hasOwn(CATALOGUE, save.game)))
    .sort((one, other) => other.time - one.time);
}
