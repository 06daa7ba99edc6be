// Ricochet Robots, as the shell sees it.

import { anytimePanel } from "../../player/anytime-panel.js";
import { cellName } from "../../player/narration.js";
import { t } from "../../shell/strings.js";
import { bfsPanel, numberCells } from "./bfs-panel.js";
import { bruteForcePanel } from "./brute-force-panel.js";
import { controls, hints, robotName } from "./controls.js";
import { editor } from "./editor.js";
import { experiments, lessons } from "./lessons.js";
import { levels } from "./levels.js";
import { match } from "./match.js";
import { painter } from "./painter.js";
import { questions } from "./questions.js";
import { boardFrom, NAMES, Slides } from "./rules.js";

/** @import { Game } from "../types.js" */

/** @param {object} fields @param {string} name */
const jsonFile = (fields, name) => new File([`${JSON.stringify(fields)}\n`], name);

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

/** @type {Game} */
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
  formatField: (field, value, board) =>
    ["cell", "other", "end"].includes(field) ? cellName(value, board) : value,
  solutionFile: ({ data }, replay, position) =>
    jsonFile({ ...data, moves: replay.played(position) }, "ricochet-solution.json"),
  puzzleFile: (data) => jsonFile(data, "ricochet.json"),
  panels: { bfs: bfsPanel, shortest: boundPanel, "brute-force": bruteForcePanel },
  favourites: () => ({ watch: "bfs", compare: ["bfs", "shortest"] }),
  match,
  levels,
  daily: { moves: 6, robots: 4, size: 12, classic: 0, must_turn: 0 },
  difficulties: {
    easy: { moves: 3, robots: 3, size: 8, classic: 0, must_turn: 0 },
    medium: { moves: 5, robots: 3, size: 12, classic: 0, must_turn: 0 },
    hard: { moves: 8, robots: 4, size: 16, classic: 1, must_turn: 0 },
  },
  rival: "shortest",
  examples: {},
  questions,
  lessons,
  experiments,
};
