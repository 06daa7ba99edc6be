// Arrows move the blank; a tap or a swipe moves tiles.

import { arrow, ringCell } from "../../board/draw.js";
import { ARROWS, arrowPad } from "../../shell/keys.js";
import { t } from "../../shell/strings.js";
import { ink } from "../../shell/theme.js";
import { beside, edgeBetween, NONE } from "../tiles/rules.js";
import { LETTERS } from "./rules.js";

/** @import { Board, Frame } from "../tiles/rules.js" */
/** @import { Controls, Hint, Replay } from "../types.js" */

const KEYS = Object.keys(ARROWS); // In the order of LETTERS.

/** @param {Board} board @returns {Controls} */
export function controls(board) {
  /** The blank's moves in one direction as far as a cell, or one if none is given.
   * @param {string} key @param {Frame} frame @param {number} [until] */
  const slide = (key, frame, until) => {
    const moves = [];
    for (let blank = frame.tiles.indexOf(board.blank); beside(board, blank, key) !== NONE; ) {
      const next = beside(board, blank, key);
      moves.push(edgeBetween(board, blank, next));
      if (next === (until ?? next)) return moves;
      blank = next;
    }
    return [];
  };
  return {
    key: (key, frame) => (ARROWS[key] ? slide(key, frame) : null),
    pick: (cell, frame) => KEYS.flatMap((key) => slide(key, frame, cell)),
    swipe(key, cell, frame) {
      const opposite = KEYS[(KEYS.indexOf(key) + 2) % 4];
      const pushed = slide(opposite, frame, cell);
      return pushed.length ? pushed : slide(opposite, frame);
    },
    pad: arrowPad(),
  };
}

/** @param {Board} board @param {Replay} rest @returns {Hint[]} */
export function hints(board, rest) {
  const [letter] = rest.labels(0, 1);
  const [key, blank] = [KEYS[LETTERS.indexOf(letter)], board.tiles.indexOf(board.blank)];
  const cell = beside(board, blank, key);
  /** @type {Hint["paint"]} */
  const paint = (pen, camera) => {
    ringCell(pen, camera, cell, ink.warm);
    arrow(pen, camera.centre(cell), camera.centre(blank), {
      colour: ink.warm,
      width: 4,
      trim: camera.size * 0.26,
      halo: ink.paper,
    });
  };
  return [{ text: t("sliding.hint", { tile: board.numbers[board.tiles[cell]] }), key, paint }];
}
