// Drawing a board: exchange any two tiles and, in the swap puzzle, put up barriers.

import { ringCell } from "../../board/draw.js";
import { button, el, row, segments } from "../../shell/dom.js";
import { t } from "../../shell/strings.js";
import { ink } from "../../shell/theme.js";
import { shuffle, sideKey, sizeFields } from "../editor-tools.js";
import { inRows } from "./goals.js";
import { beside, boardFrom, edgeBetween, NONE, pairOf } from "./rules.js";

/** @import { Editor } from "../types.js" */
/** @import { Board } from "./rules.js" */

const LONGEST_SIDE = 20;

/** @param {Board} board */
function dataOf(board) {
  const rows = inRows(
    board.tiles.map((tile) => board.numbers[tile]),
    board.columns,
  );
  const barriers = [...board.barriers]
    .sort((one, other) => one - other)
    .map((edge) => pairOf(board, edge));
  if (board.blank === NONE) return { board: rows, barriers };
  return board.goal ? { board: rows, goal: board.goal } : { board: rows };
}

/** @param {boolean} hasBlank @returns {Editor} */
export function tileEditor(hasBlank) {
  let [tool, chosen] = ["exchange", NONE];
  return {
    tools(data, change) {
      const board = boardFrom(data, hasBlank);
      const inOrder = (/** @type {number} */ count) => [...Array(count).keys()];
      const resize = (/** @type {number} */ rows, /** @type {number} */ columns) => {
        chosen = NONE;
        // A named goal has a form for every size.
        const goal = Array.isArray(board.goal) ? undefined : board.goal;
        const resized = boardFrom(
          { board: inRows(inOrder(rows * columns), columns), goal },
          hasBlank,
        );
        change(dataOf({ ...resized, tiles: inOrder(rows * columns) }));
      };
      const chooser = segments(
        t("edit.tool"),
        ["exchange", "barriers"].map((name) => [name, t(`tiles.edit.${name}`)]),
        tool,
        (name) => {
          [tool, chosen] = [name, NONE];
          change(data);
        },
      );
      return [
        sizeFields(board.rows, board.columns, [hasBlank ? 2 : 1, LONGEST_SIDE], resize),
        ...(hasBlank ? [] : [chooser]),
        el("p", { class: "muted" }, t(`tiles.edit.${tool}_help`)),
        row(
          button(t("edit.shuffle"), () =>
            change(dataOf({ ...board, tiles: shuffle([...board.tiles]) })),
          ),
          button(t("edit.sort"), () =>
            change(dataOf({ ...board, tiles: inOrder(board.tiles.length) })),
          ),
        ),
      ];
    },
    pick(data, cell, x, y) {
      const board = boardFrom(data, hasBlank);
      const other = tool === "barriers" ? beside(board, cell, sideKey(x, y)) : chosen;
      if (tool === "exchange") chosen = other === NONE ? cell : NONE;
      if (other === NONE || other === cell || other >= board.tiles.length) return data;
      const edge = edgeBetween(board, cell, other);
      if (tool === "exchange")
        [board.tiles[cell], board.tiles[other]] = [board.tiles[other], board.tiles[cell]];
      else if (!board.barriers.delete(edge)) board.barriers.add(edge);
      return dataOf(board);
    },
    paint(pen, camera) {
      if (chosen !== NONE) ringCell(pen, camera, chosen, ink.accent);
    },
  };
}
