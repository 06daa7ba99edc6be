// The robot's worksheets. Their keys are read from the algorithms' traces.

import { cellName } from "../../lib/grid.js";
import { tag } from "../../lib/markup.js";
import { sum } from "../../lib/numbers.js";
import { t } from "../../lib/strings.js";
import { ink } from "../../lib/theme.js";
import { eventsOf, modelAfter } from "../../paper/finished-run.js";
import {
  blank,
  emptyRows,
  instruction,
  picture,
  sideBySide,
  startingBoard,
  table,
} from "../../paper/parts.js";
import { NONE } from "./grid/rules.js";
import { graphOf, remainingArcs, successors } from "./panels/graph-model.js";
import { Ring } from "./panels/graph-ring.js";

/** @import { Paper, Task } from "../../paper/types.js" */
/** @import { TraceEvent } from "../../playback/types.js" */
/** @import { Grid } from "./grid/rules.js" */
/** @import { Model as GrafModel } from "./panels/graf-model.js" */

const SEARCHES = { least: 6, most: 16 };
const VERTICES = { least: 5, most: 16 };
const MOST_ARCS = 48;
const LONGEST_ROW = 16;
const RING = 380;

/** @param {string} key */
const linesOf = (key) => t(`robot.paper.${key}`).split("\n");

/** @param {TraceEvent[]} events @param {string[]} names */
const named = (events, ...names) => events.filter(({ name }) => names.includes(name));

/** @type {Task} */
const naive = {
  title: "robot.paper.naive.title",
  fits: ({ rows, columns }) => Math.max(rows, columns) <= 10,
  pose(run) {
    const name = (/** @type {number} */ cell) => cellName(cell, run.puzzle);
    const searches = run.chapters.slice(0, SEARCHES.most).map(eventsOf);
    if (searches.length < SEARCHES.least) return null;
    const stops = named(searches.flat(), "fetch", "deliver");
    const rows = searches.map((events, rank) => {
      const [start] = named(events, "seek_piece", "seek_cell");
      const best = named(events, "better").map(({ cell, distance }) => `${name(cell)} ${distance}`);
      const { cell, distance } = stops[rank];
      return [
        rank + 1,
        name(start.cell),
        start.colour ?? "–",
        best.join(" → "),
        name(cell),
        distance,
      ];
    });
    const steps = sum(stops.map(({ distance }) => distance));
    const examined = named(searches.flat(), "skip", "measure").length;
    return {
      rules: [
        t("paper.cells"),
        ...linesOf("grid"),
        t("robot.choosing.nearest"),
        ...linesOf("naive.rules"),
      ],
      figure: startingBoard(run),
      body: (isKey) => [
        isKey && startingBoard(run),
        instruction(t("robot.paper.naive.task", { count: SEARCHES.most })),
        table(
          linesOf("naive.columns"),
          [11, 12, 11, 44, 12, 10],
          isKey ? rows : emptyRows(SEARCHES.most),
        ),
        blank(t("robot.paper.naive.steps"), isKey && steps),
        blank(t("robot.paper.naive.examined"), isKey && examined),
      ],
    };
  },
};

/** The vertices of H, and the arcs that are given. @param {Grid} grid @param {number[][]} arcs @param {number[][]} strong */
const ringPicture = (grid, arcs, strong) =>
  picture(RING, RING, (pen) => {
    const ring = new Ring(grid, [0, 0, RING, RING]);
    ring.drawBands(pen, () => true);
    ring.drawArcs(pen, arcs, { colour: ink.muted, width: 0.8 });
    for (const arc of strong) ring.drawArcs(pen, [arc], { colour: ink.text, width: 2.6 });
    for (const cell of ring.dots) ring.drawVertex(pen, cell, {});
  });

/** @type {Task} */
const circuits = {
  title: "robot.paper.circuits.title",
  fits: ({ rows, columns }) => rows * columns <= 20 && Math.max(rows, columns) <= LONGEST_ROW,
  pose(run) {
    const grid = /** @type {Grid} */ (run.puzzle);
    const vertices = graphOf(grid).vertices.toSorted((one, other) => one - other);
    const { arcs } = remainingArcs(grid, () => true, 1000);
    const found = run.chapters.map(eventsOf);
    const isSmall = vertices.length < VERTICES.least || found.length < 2;
    if (isSmall || vertices.length > VERTICES.most || arcs.length > MOST_ARCS) return null;
    const names = (/** @type {number[]} */ cells) => cells.map((cell) => cellName(cell, grid));
    const rows = (/** @type {boolean} */ isKey) =>
      vertices.map((cell) => [
        cellName(cell, grid),
        isKey && names(successors(grid, cell)).join(" "),
      ]);
    const strong = named(found.flat(), "mark", "close_circuit").map(({ other, cell }) => [
      other,
      cell,
    ]);
    const written = found.map((events, rank) => {
      const cells = named(events, "open_circuit", "mark", "close_circuit").map(({ cell }) => cell);
      return blank(`C${rank + 1}`, names(cells).join(" → "));
    });
    return {
      rules: [t("paper.cells"), ...linesOf("grid"), ...linesOf("circuits.rules")],
      figure: startingBoard(run),
      body: (isKey) => [
        isKey && startingBoard(run),
        instruction(t("robot.paper.circuits.draw")),
        sideBySide(
          isKey ? ringPicture(grid, arcs, strong) : ringPicture(grid, [], []),
          table(linesOf("circuits.columns"), [26, 74], rows(isKey)),
        ),
        instruction(t("robot.paper.circuits.cover")),
        isKey ? tag("div", {}, written) : blank("C1", false, 5),
      ],
    };
  },
};

/** @type {Task} */
const graf = {
  title: "robot.paper.graf.title",
  fits: ({ columns }) => columns <= LONGEST_ROW,
  pose(run) {
    const insertions = run.chapters.slice(1, -1).map(eventsOf);
    if (insertions.length < 2) return null;
    const rows = insertions.map((events) => {
      const [{ circuit, jmin, jmax }, test, cut] = named(
        events,
        "take_circuit",
        "flag",
        "reached",
        "cut",
      );
      const cells = named(events, "splice_first", "splice").map(({ j }) => j);
      const flag = t(`robot.question.flag.${test.name}`);
      return [circuit + 1, cells.join(" → "), jmin, jmax, test.jdroite, flag, cut.j, cut.place];
    });
    const { letters } = /** @type {GrafModel} */ (modelAfter(run, run.chapters[rows.length + 1]));
    const swaps = letters.filter(({ letter }) => letter === "S").map(({ j }) => j);
    const walk = letters.map(({ letter }) => letter).join(" ");
    const most = Math.floor(run.puzzle.columns / 2);
    return {
      rules: [...linesOf("grid"), ...linesOf("graf.rules")],
      body: (isKey) => [
        startingBoard(run),
        instruction(t("robot.paper.graf.task")),
        table(
          linesOf("graf.columns"),
          [8, 33, 7, 7, 10, 14, 12, 9],
          isKey ? rows : emptyRows(most),
        ),
        blank(t("robot.paper.graf.walk"), isKey && walk, 7),
        blank(t("robot.paper.graf.order"), isKey && swaps.join(", ")),
        blank(t("robot.paper.graf.steps"), isKey && run.cost),
      ],
    };
  },
};

/** @type {Record<string, number[]>} Rows, columns and colours. */
const FOR_TASKS = { naive: [3, 4, 4], circuits: [3, 3, 5], graf: [1, 10, 10] };
/** @type {Record<string, number[]>} */
const FOR_QUESTIONS = {
  graf: [1, 10, 10],
  avl: [1, 14, 2],
  circuits: [4, 4, 5],
  shortest: [4, 4, 5],
};

/** @type {Paper} */
export const paper = {
  tasks: { naive, circuits, graf },
  settings(algorithm, isTask) {
    const [rows, columns, colours] = (isTask ? FOR_TASKS : FOR_QUESTIONS)[algorithm] ?? [5, 5, 5];
    return { rows, columns, colours };
  },
  withPanel: ["circuit", "flag", "beaten"],
  reminders: {
    radius: ({ frame: { held } }) =>
      t(`robot.paper.${held === NONE ? "empty" : "holding"}`, { held }),
  },
  rules(_, { base }) {
    /** @type {Record<string, string[]>} */
    const own = {
      avl: [t("robot.choosing.nearest"), t("robot.question.rotation.why")],
      graf: linesOf("graf.rules"),
      circuits: linesOf("circuits.rules"),
      shortest: linesOf("shortest.rules"),
    };
    return [...linesOf("grid"), ...(own[base] ?? [t("robot.choosing.nearest")])];
  },
};
