// The nodes of a search: how a trace describes them, and each as a small board over its numbers.

import { box, highlight, write } from "../../board/draw.js";
import { decimal } from "../../lib/strings.js";
import { ink } from "../../lib/theme.js";
import { drawTile } from "./painter.js";
import { exchange, NONE } from "./rules.js";

/** @import { Pen } from "../../board/types.js" */
/** @import { Scene, TraceEvent } from "../../playback/types.js" */
/** @import { Board } from "./rules.js" */
/** @typedef {{parent: number, edge: number, g: number, h: number}} SearchNode */
/** What a search orders its nodes by. `weight` is that of h in f. @typedef {{by: "g" | "h" | "f", weight: number}} Order */
/** @typedef {{nodes: SearchNode[], closed: number[], current: number, isFound: boolean, order: Order}} TreeModel */
/** A piece of a sum, and the terms that name it. @typedef {[string, string?]} Part */

const [SMALLEST, LARGEST, GAP] = [58, 104, 14]; // a board in a row, and the room between two
const [LABELS, TITLE, LOWEST_TREE] = [40, 22, 70];

// Apart, because the engine of `trieur sheet` cannot export from a destructuring.
export { GAP, LABELS, LARGEST, LOWEST_TREE, SMALLEST, TITLE };

export const MILLIONTHS = 1e6;
const [LETTER, SPACE] = [7.4, 3];

/** Exact, since a weight is a whole number of millionths.
 * @param {{g: number, h: number}} node @param {{weight: number}} order */
export const totalOf = ({ g, h }, { weight }) =>
  Math.round((g + weight * h) * MILLIONTHS) / MILLIONTHS;

/** @param {Order} order @returns {TreeModel} */
export const startTree = (order) => ({
  nodes: [],
  closed: [],
  current: NONE,
  isFound: false,
  order,
});

/** @param {TreeModel} model @param {TraceEvent} event */
export function foldTree({ nodes, closed }, { name, node, parent, move, g, h }) {
  if (name === "met" || name === "add")
    nodes[node] = { ...nodes[node], parent, edge: move >> 2, h };
  if (name === "depth") nodes[node] = { ...nodes[node], g };
  if (name === "closed") closed.push(node);
}

/** A node and its ancestors, the root first. @param {SearchNode[]} nodes @param {number} node */
export function lineage(nodes, node) {
  const path = [];
  for (let at = node; at !== NONE; at = nodes[at].parent) path.push(at);
  return path.reverse();
}

/** @param {Board} board @param {SearchNode[]} nodes @param {number} node */
export const tilesOf = (board, nodes, node) =>
  lineage(nodes, node)
    .slice(1)
    .reduce((tiles, at) => exchange(board, tiles, nodes[at].edge), [...board.tiles]);

/** @param {Pen} pen @param {Board} board @param {number[]} tiles @param {number[]} corner @param {number} size */
export function drawTiles(pen, board, tiles, [left, top], size) {
  for (const [cell, tile] of tiles.entries()) {
    const [row, column] = [Math.floor(cell / board.columns), cell % board.columns];
    const centre = [left + (column + 0.5) * size, top + (row + 0.5) * size];
    if (tile !== board.blank) drawTile(pen, board, tile, centre, size, tile === cell);
  }
}

/** What stands under a node's board. @param {SearchNode} node @param {Order} order
 * @param {boolean} hidesTotal @returns {Part[]} */
export function sumOf(node, order, hidesTotal) {
  /** @type {Part[]} */
  const [g, h] = [
    [String(node.g), "g depth"],
    [String(node.h), "h"],
  ];
  if (order.by !== "f") return [order.by === "g" ? g : h];
  /** @type {Part[]} */
  const weight = order.weight === 1 ? [] : [[decimal(order.weight), "weight"], ["×"]];
  return [g, ["+"], ...weight, h, ["="], [hidesTotal ? "?" : decimal(totalOf(node, order)), "f"]];
}

/** A decimal mark is half as wide as a digit. @param {string} text */
const lengthOf = (text) => (text.length - Number(/[.,]/.test(text)) / 2) * LETTER;

/** @param {Part[]} parts */
const widthOf = (parts) => parts.reduce((sum, [text]) => sum + lengthOf(text) + SPACE, -SPACE);

/** The room that a row of boards should have, out of a panel's. @param {Board} board @param {number} room */
export const rowHeight = ({ rows, columns }, room) =>
  Math.max(
    TITLE + LABELS + 40,
    Math.min(TITLE + LABELS + (LARGEST * rows) / Math.max(rows, columns), room),
  );

/**
 * As many nodes as fit, side by side.
 * @param {Pen} pen @param {number[]} bounds @param {number[]} list @param {Scene<TreeModel>} scene
 * @param {{pick: (count: number) => number[], colourOf: (node: number) => string | false, dots?: "start"}} look
 *   `pick` gives those to show, when there is room for so many. `dots` is where the others are.
 * @returns {[number, number[]][]} each node drawn, and its bounds
 */
export function drawRow(pen, [, top, width, height], list, scene, { pick, colourOf, dots }) {
  const { model, puzzle, coming } = scene;
  const widest = Math.max(SMALLEST, Math.min(LARGEST, width / Math.max(3, list.length) - GAP));
  const size = Math.min((height - LABELS) / puzzle.rows, widest / puzzle.columns);
  const [across, down] = [size * puzzle.columns, size * puzzle.rows];
  const sums = pick(Math.ceil(width / SMALLEST)).map((node) =>
    widthOf(sumOf(model.nodes[node], model.order, false)),
  );
  const stride = Math.max(across, SMALLEST, ...sums) + GAP;
  const shown = pick(Math.max(1, Math.floor(width / stride)));
  if (shown.length < list.length)
    write(pen, "…", [dots ? 6 : width - 8, top + down + 31], { colour: ink.muted });
  return shown.map((node, rank) => {
    const [middle, y] = [(rank + 0.5) * stride, top + 3];
    const frame = [middle - across / 2 - 3, y - 3, across + 6, down + 6];
    const colour = colourOf(node);
    box(pen, frame, 6, { stroke: colour || ink.faint, width: colour ? 2.5 : 1 });
    drawTiles(pen, puzzle, tilesOf(puzzle, model.nodes, node), [middle - across / 2, y], size);
    const parts = sumOf(model.nodes[node], model.order, Boolean(coming));
    let x = middle - widthOf(parts) / 2;
    for (const [text, terms = "-"] of parts) {
      const wide = lengthOf(text);
      highlight(pen, terms, [x, y + down + 8, wide, 11]);
      write(pen, text, [x + wide / 2, y + down + 13], { size: 12, weight: 650 });
      x += wide + SPACE;
    }
    write(pen, `#${node}`, [middle, y + down + 28], { size: 11, colour: ink.muted });
    highlight(pen, "state", frame);
    return [node, frame];
  });
}
