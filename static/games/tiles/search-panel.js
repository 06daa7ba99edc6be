// BFS and A*: the open and explored lists, and the tree as it grows.

import { badge, box, caption, disc, line, write } from "../../board/draw.js";
import { t } from "../../shell/strings.js";
import { ink } from "../../shell/theme.js";
import { drawBoard, drawTile } from "./painter.js";
import { exchange, NONE } from "./rules.js";

/** @import { Panel, Pen, Scene } from "../types.js" */
/** @import { Board } from "./rules.js" */
/** @typedef {{parent: number, edge: number, g: number, h: number}} SearchNode */
/** @typedef {{nodes: SearchNode[], open: number[], closed: number[], current: number, isFound: boolean, bulk: string}} Model */

const [THUMB, LIST] = [48, 102];
const MOST_DRAWN = 1500;
const TAKES = ["dequeue", "least_f", "least_h", "newest"];

/** A node and its ancestors, the root first. @param {SearchNode[]} nodes @param {number} node */
function lineage(nodes, node) {
  const path = [];
  for (let at = node; at !== NONE; at = nodes[at].parent) path.push(at);
  return path.reverse();
}

/** @param {Board} board @param {SearchNode[]} nodes @param {number} node */
const tilesOf = (board, nodes, node) =>
  lineage(nodes, node)
    .slice(1)
    .reduce((tiles, at) => exchange(board, tiles, nodes[at].edge), [...board.tiles]);

/** @param {Pen} pen @param {number} width @param {number} top @param {string} title @param {number[]} list
 * @param {boolean} isInformed @param {Scene<Model>} scene */
function drawList(pen, width, top, title, list, isInformed, { model, puzzle, event }) {
  caption(pen, title, [0, top + 8], width);
  const size = THUMB / Math.max(puzzle.rows, puzzle.columns);
  const stride = THUMB + 16;
  for (const [rank, node] of list.slice(0, Math.floor(width / stride)).entries()) {
    const [x, y] = [rank * stride + 6, top + 22];
    const isLit = node === event?.node;
    box(pen, [x - 3, y - 3, THUMB + 6, THUMB + 6], 6, {
      stroke: isLit ? ink.accent : ink.faint,
      width: isLit ? 2.5 : 1,
    });
    for (const [cell, tile] of tilesOf(puzzle, model.nodes, node).entries()) {
      const centre = [cell % puzzle.columns, Math.floor(cell / puzzle.columns)].map(
        (at, axis) =>
          [x, y][axis] + THUMB / 2 + (at + 0.5 - [puzzle.columns, puzzle.rows][axis] / 2) * size,
      );
      if (tile !== puzzle.blank) drawTile(pen, puzzle, tile, centre, size, tile === cell);
    }
    const { g, h } = model.nodes[node];
    write(pen, isInformed ? `${g}+${h}=${g + h}` : `g = ${g}`, [x + THUMB / 2, y + THUMB + 11], {
      size: 11,
      weight: 650,
      most: stride - 4,
    });
    write(pen, `#${node}`, [x + THUMB / 2, y + THUMB + 23], { size: 10, colour: ink.muted });
  }
}

/** Depth downwards; each leaf has a column, and a parent stands over its children.
 * @param {Pen} pen @param {number} width @param {number} top @param {number} height @param {Model} model @param {number} latest */
function drawTree(pen, width, top, height, { nodes, closed, current, isFound }, latest) {
  const path = new Set(current === NONE ? [] : lineage(nodes, current));
  const isClosed = new Set(closed);
  const shown = [...nodes.keys()].filter(
    (node) => nodes.length <= MOST_DRAWN || isClosed.has(node) || nodes[node].parent === current,
  );
  const leaves = nodes.map(() => 0);
  for (const node of shown.toReversed()) {
    leaves[node] ||= 1;
    if (node) leaves[nodes[node].parent] += leaves[node];
  }
  const stride = Math.min(44, (width - 16) / leaves[0]);
  const drop = Math.min(48, (height - 24) / Math.max(1, ...nodes.map(({ g }) => g)));
  const [next, spots] = [[0], [[0, 0]]];
  for (const node of shown) {
    const { parent, g } = nodes[node];
    if (node) [next[node], next[parent]] = [next[parent], next[parent] + leaves[node]];
    spots[node] = [
      width / 2 + (next[node] + leaves[node] / 2 - leaves[0] / 2) * stride,
      top + 12 + g * drop,
    ];
  }
  const lit = isFound ? ink.good : ink.accent;
  const radius = Math.max(1.3, Math.min(11, stride * 0.45, drop * 0.36));
  for (const node of shown.slice(1)) {
    line(
      pen,
      [spots[nodes[node].parent], spots[node]],
      path.has(node) ? { stroke: lit, width: 3 } : { stroke: ink.faint, width: 0.8 },
    );
  }
  for (const node of shown) {
    const fill = path.has(node)
      ? lit
      : node === latest
        ? ink.warm
        : isClosed.has(node)
          ? ink.muted
          : ink.paper;
    disc(pen, spots[node], radius, {
      fill,
      stroke: fill === ink.paper ? ink.muted : undefined,
      width: Math.min(1, radius / 3),
    });
    if (radius >= 8)
      write(pen, node, spots[node], {
        size: 10,
        colour: fill === ink.paper ? ink.text : ink.paper,
        weight: 650,
        most: radius * 1.8,
      });
  }
}

/** @param {boolean} isInformed A*, rather than BFS. @returns {Panel<Model>} */
export const searchPanel = (isInformed) => ({
  title: "tiles.panel.search",
  start: () => ({
    nodes: [],
    open: [],
    closed: [],
    current: NONE,
    isFound: false,
    bulk: "",
  }),
  fold(model, { name, node, parent, move, g, h, rank, total, met }) {
    if (name === "met" || name === "add")
      model.nodes[node] = { ...model.nodes[node], parent, edge: move >> 2, h };
    if (name === "depth") model.nodes[node] = { ...model.nodes[node], g };
    if (name === "open") model.open.splice(rank, 0, node);
    if (name === "closed" || TAKES.includes(name)) model.closed.push(node);
    if (TAKES.includes(name)) model.current = node;
    if (name === "shorter" || TAKES.includes(name))
      model.open = model.open.filter((other) => other !== node);
    if (total) model.bulk = t("tiles.panel.bulk", { total, met });
    model.isFound ||= name === "goal";
  },
  overlay(pen, camera, { model, puzzle, position }) {
    if (position > 0 || model.current === NONE) return;
    drawBoard(pen, camera, puzzle, {
      tiles: tilesOf(puzzle, model.nodes, model.current),
      moving: [],
      share: 0,
    });
    badge(
      pen,
      t("tiles.panel.state", { node: model.current }),
      [camera.width / 2, Math.max(11, camera.top - 4)],
      ink.accent,
      13,
    );
  },
  draw(pen, width, height, scene) {
    const { nodes, open, closed, bulk } = scene.model;
    if (!nodes.length) return caption(pen, bulk || t("inside.waiting"), [0, 10], width);
    drawList(
      pen,
      width,
      0,
      t(isInformed ? "tiles.panel.open_by_f" : "tiles.panel.open", { count: open.length }),
      open,
      isInformed,
      scene,
    );
    drawList(
      pen,
      width,
      LIST + 4,
      t("tiles.panel.explored", { count: closed.length }),
      closed.toReversed(),
      isInformed,
      scene,
    );
    drawTree(pen, width, 2 * LIST + 12, height - 2 * LIST - 12, scene.model, scene.event?.node);
  },
});
