// BFS, A* and best-first: the open and explored lists, and the tree as it grows.

import { askToPlay, caption, highlight } from "../../board/draw.js";
import { decimal, t } from "../../lib/strings.js";
import { ink } from "../../lib/theme.js";
import {
  drawRow,
  foldTree,
  LABELS,
  LOWEST_TREE,
  rowHeight,
  SMALLEST,
  startTree,
  TITLE,
} from "./search-nodes.js";
import { drawTree, treePanel } from "./search-tree.js";

/** @import { Pen } from "../../board/types.js" */
/** @import { Panel, Scene } from "../../playback/types.js" */
/** @import { Order, TreeModel } from "./search-nodes.js" */
/** @typedef {TreeModel & {open: number[], bulk: string}} Model */

const TAKES = /^(dequeue|nearest|nearest_oldest|(weighted_)?(least_f|least_h|newest))$/;

/** @param {Pen} pen @param {number[]} bounds @param {number[]} list @param {Scene<Model>} scene */
function drawList(pen, bounds, list, scene) {
  const { model, event, coming } = scene;
  return drawRow(pen, bounds, list, scene, {
    pick(count) {
      const shown = list.slice(0, count);
      // In the search's own order, the first would be the answer.
      if (coming && list === model.open)
        shown.sort((one, other) => ((one * 7) % 11) - ((other * 7) % 11));
      return shown;
    },
    colourOf: (node) => node === event?.node && ink.accent,
  });
}

/** @param {Order["by"]} by What the search takes the least of. @returns {Panel<Model>} */
export function searchPanel(by, weight = 1) {
  /** @type {Map<number, number[]>} */
  let drawn = new Map();
  const openTitle = { g: "open", h: "open_by_h", f: weight === 1 ? "open_by_f" : "open_weighted" };
  return {
    boundsOf: (node) => drawn.get(node),
    title: "tiles.panel.search",
    start: () => ({ ...startTree({ by, weight }), open: [], bulk: "" }),
    fold(model, event) {
      const { name, node, rank } = event;
      const isTaken = TAKES.test(name);
      foldTree(model, event);
      if (name === "open") model.open.splice(rank, 0, node);
      if (isTaken) model.closed.push(node);
      if (isTaken) model.current = node;
      if (name === "shorter" || isTaken) model.open = model.open.filter((other) => other !== node);
      if (name === "top") model.bulk = t("tiles.panel.bulk");
      model.isFound ||= name === "goal";
    },
    ...treePanel((pen, width, height, /** @type {Scene<Model>} */ scene) => {
      const { nodes, open, closed, bulk } = scene.model;
      if (bulk || !nodes.length) {
        if (bulk) caption(pen, bulk, [0, 10], width);
        else askToPlay(pen, width);
        return bulk ? drawTree(pen, [0, TITLE, width, height - TITLE], scene) : new Map();
      }
      const count = height > 2 * (TITLE + LABELS + SMALLEST) + 2 * LOWEST_TREE ? 2 : 1;
      const tall = rowHeight(scene.puzzle, (height - 1.6 * LOWEST_TREE) / count);
      const lists = [
        { key: openTitle[by], term: "open", list: open },
        { key: "explored", term: "expand", list: closed.toReversed() },
      ];
      drawn = new Map(
        lists.slice(0, count).flatMap(({ key, term, list }, rank) => {
          const top = rank * tall;
          const values = { count: list.length, weight: decimal(weight) };
          highlight(pen, term, [0, top + 3, width, tall - 9]);
          caption(pen, t(`tiles.panel.${key}`, values), [0, top + 10], width);
          return drawList(pen, [0, top + TITLE, width, tall - TITLE - 4], list, scene);
        }),
      );
      const left = height - count * tall;
      if (left < LOWEST_TREE / 2) return new Map();
      return drawTree(pen, [0, count * tall, width, left], scene);
    }),
  };
}
