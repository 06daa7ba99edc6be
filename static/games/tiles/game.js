// The parts of a Game that the sliding and swap puzzles have in common.

import { cellName } from "../../player/narration.js";
import { t } from "../../shell/strings.js";
import { painter } from "./painter.js";
import { searchQuestions } from "./search-panel.js";

/** @import { Board, Frame } from "./rules.js" */

export const tileGame = {
  painter,
  describe: (/** @type {Frame} */ { astray }) =>
    t(astray ? "tiles.astray" : "tiles.sorted", { count: astray }),
  examples: {},
  questions: searchQuestions,
};

/** @param {string} field @param {number} value @param {Board} board */
export function formatTileField(field, value, board) {
  if (field === "cell" || field === "other") return cellName(value, board);
  if (field === "tile" || field === "last") return board.numbers[value];
  return field === "group" ? value + 1 : value;
}

/** The header and rows of a board's file. @param {(number | string)[][]} rows */
export const boardLines = (rows) =>
  [[rows.length, rows[0].length], ...rows].map((row) => `${row.join(" ")}\n`);
