// `avl`: a colour's trees, row by row, with the search passing through them, deletions and rotations.

import {
  askToPlay,
  badge,
  box,
  caption,
  disc,
  faded,
  highlight,
  line,
  write,
} from "../../../board/draw.js";
import { swatch } from "../../../board/palette.js";
import { t } from "../../../lib/strings.js";
import { ink } from "../../../lib/theme.js";
import { NONE } from "../grid/rules.js";
import { layOutForest, SMALLEST_NUMBERED } from "./forest-layout.js";
import { foldModel, startModel } from "./forest-model.js";
import { glide } from "./gliding.js";
import { overlaySearch } from "./search.js";

/** @import { Pen } from "../../../board/types.js" */
/** @import { Panel, Scene } from "../../../playback/types.js" */
/** @import { Lane } from "./forest-layout.js" */
/** @import { Model, Tree } from "./forest-model.js" */

const [HEADING, FOOT, LABEL, OFFER] = [38, 18, 50, 52];
const MOST_ROWS = 12; // With more, a row that has no tree gets no lane.
const CHANGES = /^(planted|inserted|delete_|removed|replaced|unbalanced|rotate_)/;

/** @param {number} cell @param {Tree} tree @param {Scene<Model>} scene */
function accentOf(cell, tree, { event }) {
  const name = event?.name ?? "";
  if (/^(inserted|planted)/.test(name)) return cell === event?.cell ? ink.good : null;
  if (cell === event?.other) return ink.warm;
  if (cell === event?.cell && /^(delete|unbalanced)/.test(name)) return ink.bad;
  if (cell === event?.cell && name.startsWith("rotate")) return ink.warm;
  return !CHANGES.test(name) && tree.path.includes(cell) ? ink.accent : null;
}

/** @param {Pen} pen @param {Lane} lane @param {Map<number, number[]>} shown @param {Scene<Model>} scene
 * @param {boolean} isChanging */
function drawTree(pen, { tree, radius, spots }, shown, scene, isChanging) {
  const { model, puzzle } = scene;
  const childrenOf = (/** @type {number} */ cell) => {
    const { left = NONE, right = NONE } = tree.nodes.get(cell) ?? {};
    return [left, right].filter((child) => child !== NONE);
  };
  for (const cell of spots.keys())
    for (const child of childrenOf(cell)) {
      const [from, to] = [shown.get(cell), shown.get(child)];
      const isOnPath = !isChanging && tree.path.includes(child);
      if (from && to)
        line(pen, [from, to], {
          stroke: isOnPath ? ink.accent : ink.muted,
          width: Math.min(radius / 4, 1.5) * (isOnPath ? 2.6 : 1),
        });
    }
  const fill = model.shown === NONE ? ink.wash : swatch(model.shown).tint.css;
  for (const cell of spots.keys()) {
    const [x, y] = shown.get(cell) ?? [];
    const accent = accentOf(cell, tree, scene);
    const offered =
      !isChanging && cell === tree.offer?.cell && (cell === model.best ? ink.good : ink.accent);
    if (radius < SMALLEST_NUMBERED) {
      disc(pen, [x, y], offered ? radius + 2 : radius, { fill: offered || accent || ink.muted });
      continue;
    }
    const around = [x - radius, y - radius, 2 * radius, 2 * radius];
    if (tree === model.tree) highlight(pen, accent ? "tree node rotation" : "tree node", around);
    disc(pen, [x, y], radius, {
      fill: offered || fill,
      stroke: offered || accent || ink.muted,
      width: accent ? 3 : 1,
    });
    write(pen, cell % puzzle.columns, [x, y], {
      size: Math.max(12, radius * 0.95),
      colour: offered ? ink.paper : ink.text,
      weight: 700,
      most: radius * 1.7,
    });
    if (childrenOf(cell).some((child) => !spots.has(child)))
      write(pen, "…", [x, y + radius + 2], { colour: ink.muted });
    if (!isChanging || tree !== model.tree) continue;
    highlight(pen, "height", [x - 6, y - radius - 14, 12, 12]);
    write(pen, tree.nodes.get(cell)?.height ?? "", [x, y - radius - 8], {
      size: 12,
      colour: ink.muted,
    });
  }
}

/** A lane's background, its row, and the distance that its tree offers.
 * @param {Pen} pen @param {number} width @param {Lane} lane @param {Model} model @param {boolean} isChanging */
function drawLane(pen, width, { tree, top, height }, model, isChanging) {
  const [isActive, y] = [tree === model.tree, top + height / 2];
  faded(pen, isActive ? 0.13 : 0.55, () =>
    box(pen, [0, top + 1, width, height - 2], 7, { fill: isActive ? ink.accent : ink.wash }),
  );
  write(pen, t("robot.panel.row", tree), [5, y], {
    size: 12,
    align: "left",
    colour: isActive ? ink.text : ink.muted,
    weight: isActive ? 750 : 500,
    most: LABEL - 6,
  });
  if (!tree.offer || isChanging) return;
  const colour = tree.offer.cell === model.best ? ink.good : ink.muted;
  badge(pen, tree.offer.distance, [width - OFFER / 2, y], colour, height > 30 ? 14 : 10);
}

/** The forest's trees by row, with an empty one for each row of a small grid that has none.
 * @param {Scene<Model>} scene @returns {Tree[]} */
function treesOf({ model, puzzle }) {
  const forest = model.forests.get(model.shown) ?? new Map();
  if (puzzle.rows > MOST_ROWS)
    return [...forest.values()]
      .filter((tree) => tree.root !== NONE || tree === model.tree)
      .sort((one, other) => one.row - other.row);
  return Array.from(
    { length: puzzle.rows },
    (_, row) => forest.get(row) ?? { row, root: NONE, nodes: new Map(), path: [] },
  );
}

/** @returns {Panel<Model>} */
export function forestPanel() {
  /** @type {Map<number, number[]>} Where nodes are on screen, so that a rotation is seen to turn. */
  let shown = new Map();
  let [shownColour, reach] = [NONE, 0];
  return {
    title: "robot.panel.tree",
    start: startModel,
    fold: foldModel,
    overlay: overlaySearch,
    boundsOf(cell) {
      const [x, y] = shown.get(cell) ?? [];
      return x === undefined ? undefined : [x - reach, y - reach, 2 * reach, 2 * reach];
    },
    draw(pen, width, height, scene) {
      const { model, puzzle, event } = scene;
      const trees = treesOf(scene);
      if (!model.forests.size || !trees.length) return askToPlay(pen, width);
      const isChanging = model.origin === NONE || CHANGES.test(event?.name ?? "");
      const name = model.shown === NONE ? "forest_of_pieces" : "forest_of_colour";
      write(pen, t(`robot.panel.${name}`, { colour: model.shown }), [0, 8], {
        align: "left",
        weight: 700,
        most: width,
      });
      const top = isChanging && trees.length === 1 ? HEADING / 2 : HEADING;
      const room = [
        LABEL,
        top,
        width - LABEL - (trees.length > 1 || !isChanging ? OFFER : 4),
        height - top - FOOT,
      ];
      const focused =
        model.isOver && !isChanging ? Math.floor(model.best / puzzle.columns) : model.tree?.row;
      const active =
        model.isOver && !isChanging
          ? (trees.find(({ row }) => row === focused) ?? null)
          : model.tree;
      const showsHeights = isChanging && Boolean(event) && active?.root !== NONE;
      const lanes = layOutForest(trees, puzzle.columns, room, {
        active,
        row: focused ?? 0,
        showsHeights,
      });
      const seen = { ...scene, model: { ...model, tree: active } };
      if (puzzle.rows > 1 || !isChanging)
        for (const lane of lanes) drawLane(pen, width, lane, seen.model, isChanging);
      if (!isChanging) drawAim(pen, room, lanes, seen);
      const [first, last] = [lanes[0], lanes[lanes.length - 1]].map(({ tree }) => tree.row);
      const key =
        lanes.length < trees.length ? "forest_part" : showsHeights ? "tree_key" : "forest_key";
      caption(pen, t(`robot.panel.${key}`, { first, last }), [0, height - 7], width);

      const wanted = lanes.flatMap(({ spots }) => [...spots]);
      const { spots, isMoving } = glide(model.shown === shownColour ? shown : new Map(), wanted);
      [shown, shownColour] = [spots, model.shown];
      reach = 3 + Math.max(...lanes.map(({ radius }) => radius));
      for (const lane of lanes) drawTree(pen, lane, shown, seen, showsHeights);
      return isMoving;
    },
  };
}

/** The robot's column, towards which each tree is searched.
 * @param {Pen} pen @param {number[]} room @param {Lane[]} lanes @param {Scene<Model>} scene */
function drawAim(pen, [left, top, width], lanes, { model, puzzle }) {
  const column = model.origin % puzzle.columns;
  const x = left + ((column + 0.5) * width) / puzzle.columns;
  for (const lane of lanes) {
    const ends = [lane.top, lane.top + lane.height].map((y) => [x, y]);
    if (!lane.isSpread) line(pen, ends, { stroke: ink.accent, width: 1.5, dash: [3, 5] });
  }
  write(
    pen,
    t("robot.panel.robot_column", { column }),
    [Math.max(70, Math.min(x, left + width - 78)), top - 9],
    {
      size: 12,
      colour: ink.accent,
      weight: 650,
    },
  );
  write(pen, t("robot.panel.offer"), [left + width + OFFER, top - 9], {
    size: 12,
    colour: ink.muted,
    align: "right",
  });
}
