// What the five searches share: the cells looked at, the cursor and the best so far.

import {
  askToPlay,
  box,
  caption,
  faded,
  highlight,
  line,
  ringCell,
  tagCell,
  write,
} from "../../../board/draw.js";
import { cellName } from "../../../lib/grid.js";
import { t } from "../../../lib/strings.js";
import { ink } from "../../../lib/theme.js";
import { distanceBetween, NONE, placeOf } from "../grid/rules.js";

/** @import { Camera } from "../../../board/camera.js" */
/** @import { Pen } from "../../../board/types.js" */
/** @import { Scene, TraceEvent } from "../../../playback/types.js" */
/**
 * @typedef {object} Search
 * @property {number} origin
 * @property {number} colour NONE when any piece will do.
 * @property {{cell: number, distance: number, radius: number}[]} looks Distance is NONE for a miss.
 * @property {number[]} ties
 * @property {number} radius
 * @property {number} row The row being asked.
 * @property {number} best
 * @property {number} distance
 * @property {boolean} isOver
 */

export const HEADER = 30;
const MOST_VEILED = 4000;
const MISSES = ["skip", "miss"];
const LOOKS = [...MISSES, "measure", "hit", "follow", "go_left", "go_right", "exact"];

/** @returns {Search} */
export const startSearch = () => ({
  origin: NONE,
  colour: NONE,
  looks: [],
  ties: [],
  radius: NONE,
  row: NONE,
  best: NONE,
  distance: NONE,
  isOver: false,
});

/** @param {Search} search @param {TraceEvent} event */
export function foldSearch(search, { name, cell, distance = NONE, colour = NONE, row }) {
  if (name.startsWith("seek_")) Object.assign(search, { origin: cell, colour });
  if (LOOKS.includes(name)) search.looks.push({ cell, distance, radius: search.radius });
  if (name === "ring") search.radius = distance;
  if (name === "tie") search.ties.push(cell);
  if (name === "ask_row" || name.startsWith("read_")) search.row = row;
  if (name === "better" || name === "hit") Object.assign(search, { best: cell, distance });
  search.isOver ||= name === "fetch" || name === "deliver";
}

/** @param {Pen} pen @param {Camera} camera @param {Scene<Search>} scene */
export function overlaySearch(pen, camera, { model, event, puzzle, frame }) {
  const { size, left, top, columns, rows } = camera;
  if (!model.isOver) {
    pen.beginPath();
    for (const { cell } of model.looks.slice(-MOST_VEILED)) {
      const [x, y, side] = camera.bounds(cell);
      const isClear = [model.best, event?.cell, frame.followed].includes(cell);
      if (!isClear && frame.pieces[cell] !== puzzle.cells[cell]) pen.rect(x, y, side, side);
    }
    pen.fillStyle = ink.paper;
    faded(pen, 0.62, () => pen.fill());
    if (model.radius > 0) {
      const [row, column] = placeOf(puzzle, model.origin);
      const corners = [
        [-1, 0],
        [0, 1],
        [1, 0],
        [0, -1],
        [-1, 0],
      ].map(([down, across]) =>
        camera.point(row + down * model.radius, column + across * model.radius),
      );
      pen.save();
      box(pen, [left, top, columns * size, rows * size], 0, {});
      pen.clip();
      line(pen, corners, { stroke: ink.accent, width: 2.5 });
      pen.restore();
    }
    if (model.row !== NONE)
      box(pen, [left, top + model.row * size, columns * size, size], size * 0.15, {
        stroke: ink.accent,
        width: 2,
      });
    for (const cell of model.ties) {
      ringCell(pen, camera, cell, ink.warm, [6, 7]);
      tagCell(pen, camera, cell, `= ${model.distance}`, ink.warm);
    }
    if (event && event.cell >= 0 && event.cell !== model.origin)
      ringCell(pen, camera, event.cell, ink.accent);
  }
  for (const { cell, distance } of model.looks.slice(-MOST_VEILED)) {
    highlight(pen, distance === NONE ? "examined" : "examined suits", camera.bounds(cell, 0.1));
    if (model.radius > 0 && distanceBetween(puzzle, model.origin, cell) === model.radius)
      highlight(pen, "diamond", camera.bounds(cell, 0.1));
  }
  if (model.best !== NONE && model.best !== frame.followed) {
    highlight(pen, "distance nearest_first", camera.bounds(model.best, -0.04));
    ringCell(pen, camera, model.best, ink.good);
    tagCell(pen, camera, model.best, model.distance, ink.good);
  }
}

/** What is sought, and the best so far. @param {Pen} pen @param {number} width @param {Scene<Search>} scene */
export function drawSearchHeader(pen, width, { model, puzzle }) {
  if (model.origin === NONE) return askToPlay(pen, width);
  const hasRoom = width >= 330;
  const sought = t(
    model.colour === NONE ? "robot.panel.seeks_piece" : "robot.panel.seeks_cell",
    model,
  );
  if (hasRoom || model.best === NONE) caption(pen, sought, [0, 10], hasRoom ? width * 0.5 : width);
  if (model.best === NONE) return;
  const best = t("robot.panel.best", {
    cell: cellName(model.best, puzzle),
    distance: model.distance,
  });
  write(pen, best, [width, 10], {
    size: 12,
    colour: ink.good,
    align: "right",
    weight: 650,
    most: hasRoom ? width * 0.48 : width,
  });
}

/** A small labelled box, lit if it is the best or the current one.
 * @param {Pen} pen @param {number[]} bounds @param {string} text
 * @param {{isBest?: boolean, isCurrent?: boolean, isTie?: boolean, fill?: string}} state */
export function drawChip(pen, bounds, text, { isBest, isCurrent, isTie, fill = ink.wash }) {
  const stroke = isBest ? ink.good : isTie ? ink.warm : isCurrent ? ink.accent : undefined;
  const [x, y, width, height] = bounds;
  box(pen, bounds, 6, { fill, stroke, width: 2.5, dash: isTie ? [4, 5] : undefined });
  write(pen, text, [x + width / 2, y + height / 2], {
    size: 12,
    weight: stroke ? 700 : 500,
    most: width - 5,
  });
}
