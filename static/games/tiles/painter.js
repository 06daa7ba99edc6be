// Numbered tiles, coloured by their home row. A tile at home is pale, with a tick.

import { box, line, write } from "../../board/draw.js";
import { ON_SOLID, swatch } from "../../board/palette.js";
import { ink } from "../../lib/theme.js";
import { endsOf } from "./rules.js";

/** @import { Camera } from "../../board/camera.js" */
/** @import { Pen } from "../../board/types.js" */
/** @import { Board, Frame } from "./rules.js" */

/** @param {Pen} pen @param {Board} board @param {number} tile @param {number[]} centre @param {number} size @param {boolean} isHome */
export function drawTile(pen, board, tile, [x, y], size, isHome) {
  const { solid, tint } = swatch(Math.floor(tile / board.columns));
  const side = size - Math.max(1, size * 0.08);
  box(pen, [x - side / 2, y - side / 2, side, side], size * 0.13, {
    fill: (isHome ? tint : solid).css,
    stroke: ink.outline,
    width: Math.min(1, size / 30),
  });
  const colour = isHome ? ink.text : ON_SOLID;
  if (size >= 9)
    write(pen, board.numbers[tile], [x, y], {
      size: Math.min(size * 0.72, 5 + size * 0.36),
      colour,
      weight: isHome ? 500 : 750,
      most: side * 0.86,
    });
  if (!isHome || size < 30) return;
  const tick = [
    [0.2, -0.3],
    [0.25, -0.25],
    [0.34, -0.35],
  ].map(([across, down]) => [x + across * size, y + down * size]);
  line(pen, tick, { stroke: colour, width: Math.max(1.2, size * 0.025) });
}

/** @param {Pen} pen @param {Camera} camera @param {Board} board @param {Pick<Frame, "tiles" | "moving" | "share">} frame */
export function drawBoard(pen, camera, board, { tiles, moving, share }) {
  const { size, left, top } = camera;
  const rim = Math.min(6, size * 0.05);
  box(
    pen,
    [left - rim, top - rim, board.columns * size + 2 * rim, board.rows * size + 2 * rim],
    size * 0.13 + rim,
    { fill: ink.paper, stroke: ink.faint, width: 1 },
  );
  for (const [cell, tile] of tiles.entries()) {
    if (tile !== board.blank && !moving.includes(cell))
      drawTile(pen, board, tile, camera.centre(cell), size, tile === cell);
  }
  for (const [rank, cell] of moving.entries()) {
    const [from, to] = [camera.centre(cell), camera.centre(moving[1 - rank])];
    const centre = from.map((at, axis) => at + (to[axis] - at) * share);
    if (tiles[cell] !== board.blank) drawTile(pen, board, tiles[cell], centre, size, false);
  }
  for (const edge of board.barriers) {
    const [x, y] = camera.bounds(endsOf(board, edge)[1]);
    const ends = [0.04, 0.96].map((along) =>
      edge % 2 ? [x + along * size, y] : [x, y + along * size],
    );
    line(pen, ends, { stroke: ink.text, width: Math.max(2.5, size * 0.075) });
  }
}

/** @param {Board} board */
export const painter =
  (board) => (/** @type {Pen} */ pen, /** @type {Camera} */ camera, /** @type {Frame} */ frame) =>
    drawBoard(pen, camera, board, frame);
