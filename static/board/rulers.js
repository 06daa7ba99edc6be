// Row and column numbers along a board's edges, by which every cell is named.

import { leastTextSize } from "../lib/presenter.js";
import { ink } from "../lib/theme.js";
import { box, faded, highlight, write } from "./draw.js";

/** @import { Camera } from "./camera.js" */
/** @import { Pen } from "./types.js" */

const textSize = () => leastTextSize() || (ink.isPrinted || innerWidth > 860 ? 12 : 10.5);

/** The margin that they need. */
export const rulerMargin = () => Math.round(textSize() * 1.25 + 6);

/** 1, 2, 5, 10, 20…: the first that is no less. @param {number} least */
function roundStride(least) {
  const power = 10 ** Math.floor(Math.log10(Math.max(1, least)));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}

/** They stay in sight when the board is zoomed. @param {Pen} pen @param {Camera} camera */
export function drawRulers(pen, camera) {
  const { size, margin, rows, columns } = camera;
  const [firstRow, lastRow, firstColumn, lastColumn] = camera.visible();
  const [left, top] = [camera.left, camera.top].map((edge) => Math.max(0, edge - margin));
  const look = { size: textSize(), colour: ink.muted, weight: 550 };
  const thickness = margin - 5;
  const strips = [
    [left, camera.top, thickness, rows * size],
    [camera.left, top, columns * size, thickness],
  ];
  for (const strip of strips) {
    if (camera.isZoomed) faded(pen, 0.85, () => box(pen, strip, 0, { fill: ink.paper }));
    highlight(pen, "rulers", strip);
  }
  const down = roundStride((look.size * 1.15) / size);
  for (let row = Math.ceil(firstRow / down) * down; row < lastRow; row += down)
    write(pen, row, [left + thickness / 2, camera.point(row, 0)[1]], {
      ...look,
      most: thickness + 2,
    });
  const across = roundStride((look.size * (0.62 * String(columns - 1).length + 0.2)) / size);
  for (let column = Math.ceil(firstColumn / across) * across; column < lastColumn; column += across)
    write(pen, column, [camera.point(0, column)[0], top + thickness / 2], look);
}
