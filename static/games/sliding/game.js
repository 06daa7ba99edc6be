// The sliding puzzle, as the page sees it.

import { ringCell, tagCell } from "../../board/draw.js";
import { t } from "../../lib/strings.js";
import { ink } from "../../lib/theme.js";
import { anytimePanel } from "../../playback/anytime-panel.js";
import { distancesLayer } from "../tiles/distances-layer.js";
import { tileEditor } from "../tiles/editor.js";
import {
  boardLines,
  formatTileField,
  searchPanels,
  tileGame,
  tilePrograms,
} from "../tiles/game.js";
import { goalText } from "../tiles/goals.js";
import { placingPanel } from "../tiles/placing-panel.js";
import { boardFrom } from "../tiles/rules.js";
import { searchPanel } from "../tiles/search-panel.js";
import { controls, hints } from "./controls.js";
import { experiments } from "./experiments.js";
import { goalPicture } from "./goal-picture.js";
import { quiz } from "./quiz.js";
import { LETTERS, Slides } from "./rules.js";

/** @import { GameDefinition } from "../common/types.js" */

/** The tiles of the pattern group being added up. */
const groupsPanel = () =>
  anytimePanel((pen, camera, { model, event, puzzle }) => {
    if (event?.name !== "group") return;
    const members = model.facts.filter(
      ({ name, group }) => name === "member" && group === event.group,
    );
    const cells = members.map(({ tile }) => puzzle.tiles.indexOf(tile));
    for (const cell of cells) ringCell(pen, camera, cell, ink.accent);
    tagCell(pen, camera, cells[0], event.steps, ink.accent);
  });

/** @type {GameDefinition} */
export const game = {
  ...tileGame,
  name: "sliding",
  puzzle: ({ data }) => boardFrom(data, true),
  replay: (board, moves) => new Slides(board, moves),
  controls,
  hints,
  editor: () => tileEditor(true),
  formatField: (field, value, board) =>
    field === "move"
      ? t(`sliding.going.${LETTERS[value % 4]}`)
      : formatTileField(field, value, board),
  solutionFile: (_, replay, position) =>
    new File(/** @type {Slides} */ (replay).trace(position), "taquin-solution.txt"),
  puzzleFile({ board, goal }) {
    const rows = board.map((/** @type {number[]} */ row) => row.map((number) => number || "#"));
    return new File([...boardLines(rows), goal ? `goal ${goalText(goal)}\n` : ""], "taquin.txt");
  },
  goalPicture,
  panels: {
    shortest: groupsPanel,
    "course-astar": () => searchPanel("f"),
    quick: placingPanel,
    ...searchPanels,
  },
  layer: () => distancesLayer("sliding", { bfs: "zero", "course-astar": "misplaced" }),
  favourites: (cells) =>
    cells < 16
      ? { watch: "course-astar", compare: ["bfs", "astar"] }
      : { watch: "quick", compare: ["quick", "shortest"] },
  difficulties: {
    easy: { rows: 3, columns: 3, scramble: 8 },
    medium: { rows: 3, columns: 3, scramble: 0 },
    hard: { rows: 4, columns: 4, scramble: 0 },
  },
  programs: tilePrograms,
  quiz,
  experiments,
  paper: () => import("./paper.js"),
};
