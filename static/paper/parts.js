// What sheets are made of. style.js has the classes.

import { Camera } from "../board/camera.js";
import { drawRulers, rulerMargin } from "../board/rulers.js";
import { svgPicture } from "../board/svg-pen.js";
import { tag } from "../lib/markup.js";
import { withInk } from "../lib/theme.js";

/** @import { Pen } from "../board/types.js" */
/** @import { Content } from "../lib/markup.js" */
/** @import { Puzzle } from "../model/common/types.js" */
/** @import { FinishedRun } from "./finished-run.js" */

const [SMALLEST_CELL, SMALL_CELL, LARGEST_CELL] = [27, 36, 54];
const MANY = 10; // rows or columns: beyond, cells may be the smallest
const USUAL_SIDE = 230;
const ROW_STRETCH = 2.7; // A single row may be this much longer.
const SPARE = 10; // right of a board, and under it

/** @param {number} width @param {number} height @param {(pen: Pen) => unknown} draw */
export const picture = (width, height, draw) =>
  withInk("printed", () => svgPicture(width, height, draw));

/** @param {Puzzle} puzzle @param {(pen: Pen, camera: Camera) => unknown} paint */
export function boardPicture({ rows, columns }, paint, side = USUAL_SIDE) {
  const fitting = rows === 1 ? (ROW_STRETCH * side) / columns : side / Math.max(rows, columns);
  const least = rows > 1 && Math.max(rows, columns) > MANY ? SMALLEST_CELL : SMALL_CELL;
  const size = Math.floor(Math.max(least, Math.min(LARGEST_CELL, fitting)));
  const camera = new Camera(rows, columns);
  camera.margin = withInk("printed", rulerMargin);
  const [width, height] = [columns, rows].map((count) => camera.margin + count * size + SPARE);
  Object.assign(camera, { width, height: height + SPARE, size });
  camera.left = camera.top = camera.margin;
  return picture(width, camera.height, (pen) => {
    paint(pen, camera);
    drawRulers(pen, camera);
  });
}

/** The puzzle as it is set. @param {FinishedRun} run @param {number} [side] */
export const startingBoard = ({ puzzle, scenes }, side) =>
  scenes.posed(false, () =>
    boardPicture(puzzle, (pen, camera) => scenes.drawBoard(pen, camera), side),
  );

/** @param {string} caption @param {Content} content */
export const figure = (caption, content) =>
  tag("figure", {}, content, tag("figcaption", {}, caption));

/** @param {Content[]} parts */
export const sideBySide = (...parts) => tag("div", { class: "beside" }, parts);

/** @param {string} text */
export const instruction = (text) => tag("p", { class: "instruction" }, text);

/** @param {string[]} headings @param {number[]} widths In per cent.
 * @param {(Content | Content[])[][]} rows A short one is filled up with empty cells. */
export function table(headings, widths, rows) {
  const heads = headings.map((text, rank) => tag("th", { style: `width:${widths[rank]}%` }, text));
  const lines = rows.map((cells) =>
    tag(
      "tr",
      {},
      headings.map((_, rank) => tag("td", {}, cells[rank])),
    ),
  );
  return tag("table", {}, tag("thead", {}, tag("tr", {}, heads)), tag("tbody", {}, lines));
}

/** Numbered rows with nothing in them. @param {number} count */
export const emptyRows = (count) => Array.from({ length: count }, (_, rank) => [rank + 1]);

/** A question with a line to write on, or its answer. @param {string} label @param {Content} answer */
export const blank = (label, answer, lines = 1) =>
  tag(
    "div",
    { class: "blanks" },
    tag("p", {}, tag("span", {}, label), tag("b", { class: answer === false && "line" }, answer)),
    Array.from({ length: answer === false ? lines - 1 : 0 }, () =>
      tag("p", {}, tag("b", { class: "line" })),
    ),
  );
