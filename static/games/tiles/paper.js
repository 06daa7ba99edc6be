// The worksheets of the searches: a table with a row for each state that is taken.

import { Camera } from "../../board/camera.js";
import { box, line, write } from "../../board/draw.js";
import { sum } from "../../lib/numbers.js";
import { decimal, hasString, t } from "../../lib/strings.js";
import { ink } from "../../lib/theme.js";
import { eventsOf, modelAfter } from "../../paper/finished-run.js";
import { blank, figure, instruction, picture, sideBySide, table } from "../../paper/parts.js";
import { cutsOf } from "./ida-panel.js";
import { drawBoard } from "./painter.js";
import { drawTiles, lineage, sumOf, tilesOf } from "./search-nodes.js";

/** @import { Pen } from "../../board/types.js" */
/** @import { Variant } from "../../model/common/algorithm-names.js" */
/** @import { FinishedRun } from "../../paper/finished-run.js" */
/** @import { Paper, Task } from "../../paper/types.js" */
/** @import { Scene } from "../../playback/types.js" */
/** @import { Model as IdaModel } from "./ida-panel.js" */
/** @import { Board } from "./rules.js" */
/** @import { Model } from "./search-panel.js" */
/**
 * @typedef {object} Searching What a game adds.
 * @property {string} game
 * @property {string[]} algorithms Those that have a table.
 * @property {(board: Board) => number} mostMoves From one state.
 * @property {Record<string, string>} [heuristics] By algorithm, where its name cannot give one.
 * @property {Paper["settings"]} settings
 */

const [FEWEST_ROWS, MOST_ROWS, MOST_BOARDS] = [3, 8, 35];
const [UNGUIDED, FEW_TILES, FAR] = [["bfs", "course-astar"], 10, 30];
const [SLOT, SMALL_BOARD, LABEL, GOAL_BOARD] = [86, 54, 16, 87];

/** @param {Board} board @param {number[]} tiles */
function wholeBoard(board, tiles) {
  const size = Math.max(20, Math.floor(GOAL_BOARD / Math.max(board.rows, board.columns)));
  const camera = Object.assign(new Camera(board.rows, board.columns), { size, left: 4, top: 4 });
  return picture(board.columns * size + 8, board.rows * size + 8, (pen) =>
    drawBoard(pen, camera, board, { tiles, moving: [], share: 0 }),
  );
}

/** @param {Board} board */
const goalOf = (board) => figure(t("setting.goal"), wholeBoard(board, [...board.tiles.keys()]));

/** @param {Board} board */
const endsOf = (board) =>
  sideBySide(figure(t("tiles.paper.start"), wholeBoard(board, board.tiles)), goalOf(board));

/** @param {Pen} pen @param {Board} board @param {number} left @param {number} size */
function drawEmptyBoard(pen, { rows, columns }, left, size) {
  for (let cell = 0; cell < rows * columns; cell++) {
    const corner = [left + (cell % columns) * size, 1 + Math.floor(cell / columns) * size];
    box(pen, [...corner, size, size], 0, { stroke: ink.faint, width: 0.6 });
  }
}

/** A state over its figures, or the room for one. @param {Board} board
 * @param {{tiles: number[], label: string}} [state] */
function smallBoard(board, state) {
  const size = Math.max(14, SMALL_BOARD / Math.max(board.rows, board.columns));
  const [left, bottom] = [(SLOT - size * board.columns) / 2, 1 + size * board.rows];
  return picture(SLOT, bottom + LABEL, (pen) => {
    drawEmptyBoard(pen, board, left, size);
    const ends = [4, SLOT - 4].map((x) => [x, bottom + LABEL - 1]);
    if (!state) return line(pen, ends, { stroke: ink.muted, width: 0.7, dash: [1, 2] });
    drawTiles(pen, board, state.tiles, [left, 1], size);
    write(pen, state.label, [SLOT / 2, bottom + 8], { size: 10.5, most: SLOT - 4 });
  });
}

/** @param {Model} model @param {number} node */
function labelOf({ nodes, order }, node) {
  const parts = sumOf(nodes[node], order, false).map(([text]) => text);
  return `#${node} · ${parts.join("")}`;
}

/** @param {FinishedRun} run @param {number} count */
function filledRows(run, count) {
  const board = /** @type {Board} */ (run.puzzle);
  return run.chapters.slice(0, count).map((chapter, rank) => {
    const model = /** @type {Model} */ (modelAfter(run, chapter));
    const added = eventsOf(chapter).filter(({ name }) => name === "add");
    const boards = added.map(({ node }) => {
      const state = { tiles: tilesOf(board, model.nodes, node), label: labelOf(model, node) };
      return smallBoard(board, state);
    });
    const taken = [rank + 1, labelOf(model, model.current)];
    if (model.isFound) return [...taken, t("tiles.paper.found")];
    return [...taken, boards, model.open.map((node) => `#${node}`).join(" ")];
  });
}

/** @param {FinishedRun} run @param {number} count Of rows. */
function pathWithin(run, count) {
  const last = run.chapters[Math.min(count, run.chapters.length) - 1];
  const { nodes, current } = /** @type {Model} */ (modelAfter(run, last));
  return lineage(nodes, current)
    .map((node) => `#${node}`)
    .join(" → ");
}

/** @param {Scene<IdaModel>} scene */
function cutsText({ model }) {
  const sums = cutsOf(model).map((node) => `${model.nodes[node].g} + ${model.nodes[node].h}`);
  return t("tiles.paper.cuts", { sums: [...new Set(sums)].join(", ") });
}

/** @param {Searching} searching @param {Variant} variant */
function rulesOf({ game, heuristics }, variant) {
  const { base, weight = 1 } = variant;
  const heuristic = variant.heuristic ?? heuristics?.[base];
  const total = weight === 1 ? "g + h" : `g + ${decimal(weight)}·h`;
  const own = [`${game}.paper.takes.${base}`, `tiles.paper.takes.${base}`].find(hasString);
  if (!own) return [t(`${game}.paper.moves`), t(`${game}.choosing.${base}`)];
  const estimate = heuristic && t(`${heuristic === "zero" ? "tiles" : game}.paper.${heuristic}`);
  const moves = `${t(`${game}.paper.moves`)} ${t(`${game}.paper.order`)}`;
  return [moves, t("tiles.paper.numbers"), estimate, t(own, { total })].flatMap(
    (rule) => rule || [],
  );
}

/** @param {Searching} searching @returns {Task} */
const searchTable = (searching) => ({
  title: "tiles.paper.title",
  fits: (board) => Math.max(board.rows, board.columns) <= 4 && searching.mostMoves(board) <= 12,
  pose(run) {
    const board = /** @type {Board} */ (run.puzzle);
    if (run.cost < FEWEST_ROWS) return null;
    const slots = searching.mostMoves(board);
    const count = Math.max(FEWEST_ROWS, Math.min(MOST_ROWS, Math.floor(MOST_BOARDS / slots)));
    const room = Array.from({ length: slots }, () => smallBoard(board));
    const empty = Array.from({ length: count }, (_, rank) => [rank + 1, "", room]);
    const { order } = /** @type {Model} */ (run.scenes.panel.start());
    const headings = t("tiles.paper.columns", { figures: t(`tiles.paper.figures.${order.by}`) });
    return {
      rules: rulesOf(searching, run.scenes.variant),
      figure: endsOf(board),
      body: (isKey) => [
        isKey && endsOf(board),
        instruction(t("tiles.paper.task", { count })),
        table(headings.split("\n"), [7, 15, 52, 26], isKey ? filledRows(run, count) : empty),
        blank(t("tiles.paper.ending"), isKey && pathWithin(run, count)),
      ],
    };
  },
});

/** These meet millions of states on a large board that is far from its goal.
 * @param {Board} board @param {string} algorithm */
function isEndless({ tiles, columns }, algorithm) {
  const rowOf = (/** @type {number} */ cell) => Math.floor(cell / columns);
  const distances = tiles.map(
    (home, cell) =>
      Math.abs(rowOf(home) - rowOf(cell)) + Math.abs((home % columns) - (cell % columns)),
  );
  return UNGUIDED.includes(algorithm) && tiles.length > FEW_TILES && sum(distances) >= FAR;
}

/** @param {Searching} searching @returns {Paper} */
export const searchPaper = (searching) => ({
  tasks: Object.fromEntries(searching.algorithms.map((name) => [name, searchTable(searching)])),
  settings: searching.settings,
  rules: (_, variant) => rulesOf(searching, variant),
  reminders: { threshold: cutsText },
  goal: goalOf,
  isEndless,
});
