// The swap puzzle, as the page sees it.

import { t } from "../../lib/strings.js";
import { anytimePanel } from "../../playback/anytime-panel.js";
import { tileEditor } from "../tiles/editor.js";
import {
  boardLines,
  formatTileField,
  searchPanels,
  tileGame,
  tilePrograms,
} from "../tiles/game.js";
import { placingPanel } from "../tiles/placing-panel.js";
import { boardFrom } from "../tiles/rules.js";
import { controls, hints } from "./controls.js";
import { experiments } from "./experiments.js";
import { questions } from "./questions.js";
import { edgeName, Swaps } from "./rules.js";
import { stateGraph } from "./state-graph.js";

/** @import { GameDefinition } from "../common/types.js" */

/** @param {number[][]} pair */
const pairLine = (pair) => `${pair.flat().join(" ")}\n`;

/** @type {GameDefinition} */
export const game = {
  ...tileGame,
  name: "swap",
  puzzle: ({ data }) => boardFrom(data, false),
  replay: (board, moves) => new Swaps(board, moves),
  goal: ({ barriers }) => `${t("swap.goal")} ${barriers.size ? t("swap.barriers") : ""}`.trim(),
  controls,
  hints,
  isTimed: true,
  editor: () => tileEditor(false),
  formatField: (field, value, board) =>
    field === "move"
      ? t("swap.swapping", { pair: edgeName(board, value >> 2) })
      : formatTileField(field, value, board),
  solutionFile: (_, replay, position) =>
    new File(replay.played(position).map(pairLine), "swaps.txt"),
  puzzleFile: ({ board, barriers }) =>
    new File(
      [
        ...boardLines(board),
        ...barriers.map((/** @type {number[][]} */ pair) => `barrier ${pairLine(pair)}`),
      ],
      "grid.in",
    ),
  panels: {
    shortest: () => anytimePanel(),
    greedy: placingPanel,
    ...searchPanels,
  },
  layer: stateGraph,
  favourites: (cells) =>
    cells <= 16
      ? { watch: "astar", compare: cells <= 9 ? ["bfs", "astar"] : ["greedy", "shortest"] }
      : { watch: "greedy", compare: ["greedy", "shortest"] },
  difficulties: {
    easy: { rows: 3, columns: 3, level: 4, barriers: 0 },
    medium: { rows: 3, columns: 3, level: 0, barriers: 0 },
    hard: { rows: 4, columns: 4, level: 0, barriers: 3 },
  },
  programs: tilePrograms,
  questions,
  experiments,
  paper: () => import("./paper.js"),
};
