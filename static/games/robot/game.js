// The Sorting Robot, as the page sees it.

import { cellName } from "../../lib/grid.js";
import { t } from "../../lib/strings.js";
import { controls, hints } from "./controls.js";
import { editor } from "./editor.js";
import { experiments } from "./experiments.js";
import { NONE, Walk } from "./grid/rules.js";
import { painter } from "./painter.js";
import { forestPanel } from "./panels/forest.js";
import { grafPanel } from "./panels/graf.js";
import { coverPanel, drawCover, graphLayer } from "./panels/graph.js";
import { listsPanel } from "./panels/lists.js";
import { planPanel } from "./panels/plan.js";
import { diamondsPanel, rowsPanel, scanPanel } from "./panels/scans.js";
import { programs } from "./programs.js";
import { questions } from "./questions.js";
import { exchanges, others } from "./variations.js";

/** @import { GameDefinition } from "../common/types.js" */

const CELL_FIELDS = ["cell", "other", "end"];
const ABOUT_NODES = /^(planted|inserted|unbalanced|rotate_|removed|replaced)/; // named by column

/** @type {GameDefinition} */
export const game = {
  name: "robot",
  puzzle: ({ data, annotations }) => ({
    rows: data.cells.length,
    columns: data.cells[0].length,
    cells: Int32Array.from(data.cells.flat()),
    pieces: Int32Array.from(data.pieces.flat()),
    robot: 0,
    held: NONE,
    circuits: annotations.circuits ?? [],
  }),
  replay: (grid, waypoints) => new Walk(grid, waypoints),
  painter,
  numbersCorners: true,
  controls,
  hints,
  editor,
  describe({ place: [row, column], held, open }) {
    if (!open) return t("robot.sorted");
    return t(held === NONE ? "robot.empty_handed" : "robot.holding", { row, column, held, open });
  },
  formatField(field, value, grid, event = "") {
    if (CELL_FIELDS.includes(field) && ABOUT_NODES.test(event)) return value % grid.columns;
    if (CELL_FIELDS.includes(field)) return cellName(value, grid);
    return field === "circuit" ? value + 1 : value;
  },
  solutionFile({ settings, data }, replay, position) {
    const numbers = settings && Object.values(settings);
    const letters = [.../** @type {Walk} */ (replay).spell(0, position, " ")];
    const header = numbers?.join(" ") ?? JSON.stringify(data);
    return new File(
      [`${header}\n`, ...letters, "0\n"],
      `Robot_${numbers?.join("_") ?? "custom"}.sol`,
    );
  },
  puzzleFile: (data) => new File([`${JSON.stringify(data)}\n`], "Robot_custom.json"),
  panels: {
    naive: scanPanel,
    circular: diamondsPanel,
    "by-colour": listsPanel,
    avl: forestPanel,
    nearest: rowsPanel,
    circuits: coverPanel,
    graf: grafPanel,
    shortest: planPanel,
  },
  layer: graphLayer,
  favourites: (cells) =>
    cells <= 40_000
      ? { watch: "circular", compare: ["naive", "circular"] }
      : { watch: "avl", compare: ["avl", "nearest", "shortest"] },
  difficulties: {
    easy: { rows: 3, columns: 3, colours: 4 },
    medium: { rows: 4, columns: 4, colours: 6 },
    hard: { rows: 6, columns: 6, colours: 9 },
  },
  examples: { graf: { rows: 1, columns: 10, colours: 10, seed: 30 } },
  programs,
  questions,
  others,
  exchanges,
  lessonPictures: { circuits: drawCover, graf: drawCover, beaten: drawCover },
  experiments,
  paper: () => import("./paper.js"),
};
