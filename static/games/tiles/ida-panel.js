// IDA*: the threshold of each round, the present path, and this round's tree with what was cut.

import { askToPlay, box, caption, highlight, write } from "../../board/draw.js";
import { compact, t } from "../../lib/strings.js";
import { ink } from "../../lib/theme.js";
import { NONE } from "./rules.js";
import {
  drawRow,
  foldTree,
  LOWEST_TREE,
  lineage,
  rowHeight,
  startTree,
  TITLE,
} from "./search-nodes.js";
import { drawTree, treePanel } from "./search-tree.js";

/** @import { Pen } from "../../board/types.js" */
/** @import { Panel, Scene } from "../../playback/types.js" */
/** @import { TreeModel } from "./search-nodes.js" */
/** `tried` is the node just beyond the path, until it is taken.
 * @typedef {TreeModel & {rounds: {threshold: number, work: number}[], tried: number}} Model */

const [ROUND, ROUNDS] = [52, 62]; // the width of one, and the height of their row

/** The nodes that were met and not taken. @param {Model} model */
export function cutsOf({ nodes, closed }) {
  const isTaken = new Set(closed);
  return [...nodes.keys()].filter((node) => !isTaken.has(node));
}

/** @param {Pen} pen @param {number} width @param {Model} model */
function drawRounds(pen, width, { rounds, isFound }) {
  caption(pen, t("tiles.panel.rounds"), [0, 10], width);
  const shown = rounds.slice(-Math.floor(width / ROUND));
  for (const [rank, { threshold, work }] of shown.entries()) {
    const [isLast, middle] = [rank === shown.length - 1, (rank + 0.5) * ROUND];
    const bounds = [rank * ROUND + 2, TITLE, ROUND - 4, 21];
    box(pen, bounds, 6, { fill: isLast ? (isFound ? ink.good : ink.accent) : ink.wash });
    highlight(pen, "threshold", bounds);
    const colour = isLast ? ink.paper : ink.text;
    write(pen, `f ≤ ${threshold}`, [middle, TITLE + 10.5], { size: 12, weight: 700, colour });
    write(pen, compact(work), [middle, TITLE + 30], { size: 12, colour: ink.muted });
  }
}

/** @param {Pen} pen @param {number} width @param {number} height @param {Scene<Model>} scene */
function draw(pen, width, height, scene) {
  const { model, event, puzzle } = scene;
  const { nodes, current, tried } = model;
  if (!nodes.length) {
    askToPlay(pen, width);
    return new Map();
  }
  drawRounds(pen, width, model);
  const cuts = cutsOf(model).filter((node) => node !== tried || event?.name === "cut");
  const path = lineage(nodes, tried === NONE ? current : tried);
  const tall = rowHeight(puzzle, (height - ROUNDS) * 0.42);
  caption(pen, t("tiles.panel.path", { count: nodes[current].g }), [0, ROUNDS + 10], width);
  drawRow(pen, [0, ROUNDS + TITLE, width, tall - TITLE - 4], path, scene, {
    pick: (count) => path.slice(-count),
    colourOf: (node) =>
      node === tried
        ? event?.name === "cut"
          ? ink.bad
          : ink.warm
        : node === current && ink.accent,
    dots: "start",
  });
  const top = ROUNDS + tall;
  const totals = [...new Set(cuts.map((node) => nodes[node].g + nodes[node].h))];
  // The least of these totals is the next threshold, which a question may be asking for.
  if (cuts.length && scene.coming?.name !== "raise") {
    const values = { count: cuts.length, totals: totals.sort((a, b) => a - b).join(", ") };
    const look = { size: 12, colour: ink.bad, most: width };
    write(pen, t("tiles.panel.cut", values), [0, top + 6], { ...look, align: "left" });
  }
  if (model.closed.length < model.rounds[model.rounds.length - 1].work)
    caption(pen, t("tiles.panel.path_only"), [0, top + 6], width);
  const left = height - top - 14;
  if (left < LOWEST_TREE / 2) return new Map();
  return drawTree(pen, [0, top + 14, width, left], scene, new Set(cuts));
}

/** @returns {Panel<Model>} */
export const idaPanel = () => ({
  title: "tiles.panel.ida",
  start: () => ({ ...startTree({ by: "f", weight: 1 }), rounds: [], tried: NONE }),
  fold(model, event) {
    const { name, node, parent, move, g, h, threshold, work } = event;
    foldTree(model, event);
    if (name === "round") model.rounds.push({ threshold, work });
    if (name === "try") model.nodes[node] = { parent: model.current, edge: move >> 2, g, h };
    if (name === "within") model.closed.push(node);
    if (name === "within" || name === "begin") model.rounds[model.rounds.length - 1].work++;
    if (name === "within" || name === "present") model.current = node;
    if (name === "back") model.current = parent;
    model.tried = name === "try" || name === "cut" ? node : NONE;
    model.isFound ||= name === "goal" || name === "deep_goal";
  },
  ...treePanel(draw),
});
