// Ricochet Robots, as the page sees it.

import { cellName } from "../../lib/grid.js";
import { t } from "../../lib/strings.js";
import { anytimePanel } from "../../playback/anytime-panel.js";
import { searchPrograms } from "../common/search-programs.js";
import { bfsPanel, numberCells } from "./bfs-panel.js";
import { bruteForcePanel } from "./brute-force-panel.js";
import { controls, hints, robotName } from "./controls.js";
import { editor } from "./editor.js";
import { experiments } from "./experiments.js";
import { match } from "./match.js";
import { painter, paintOtherTargets } from "./painter.js";
import { questions } from "./questions.js";
import { boardFrom, NAMES, Slides } from "./rules.js";

/** @import { GameDefinition } from "../common/types.js" */

/** The bound, as a number on each cell. */
const boundPanel = () =>
  anytimePanel((pen, camera, { model, puzzle }) => {
    numberCells(
      pen,
      camera,
      model.facts
        .filter(({ name }) => name === "free_moves")
        .map(({ cell, count }) => [cell, count]),
      [...puzzle.robots, puzzle.target],
    );
  });

/** @type {GameDefinition} */
export const game = {
  name: "ricochet",
  puzzle: ({ data }) => boardFrom(data),
  replay: (board, moves) => new Slides(board, moves),
  painter,
  controls,
  hints,
  editor,
  goal({ chosen, mustTurn }) {
    const name = chosen === null ? t("ricochet.any_robot") : robotName(chosen);
    return `${t("ricochet.goal", { name })} ${mustTurn ? t("ricochet.in_force.must-turn") : ""}`.trim();
  },
  describe({ solved, isStraight, trail, columns }) {
    if (solved || isStraight) return t(solved ? "ricochet.arrived" : "ricochet.error.straight");
    const { robot, to } = trail.at(-1);
    return t("ricochet.stopped", { robot: NAMES[robot], cell: cellName(to, { columns }) });
  },

  panels: { bfs: bfsPanel, shortest: boundPanel, "brute-force": bruteForcePanel },
  favourites: () => ({ watch: "bfs", compare: ["bfs", "shortest"] }),
  match,
  paintMarks: paintOtherTargets,
  needsSearchToRefute: true,
  difficulties: {
    easy: { moves: 3, robots: 3, size: 8, classic: 0, must_turn: 0 },
    medium: { moves: 5, robots: 3, size: 12, classic: 0, must_turn: 0 },
    hard: { moves: 8, robots: 4, size: 16, classic: 1, must_turn: 0 },
  },
  programs: searchPrograms({ withState: (data, robots) => ({ ...data, robots }) }),
  questions,
  others: {
    classic: () => ({
      settings: { seed: 3, moves: 4, robots: 4, size: 16, classic: 1, must_turn: 0 },
    }),
  },
  experiments,
  paper: () => import("./paper.js"),
};
