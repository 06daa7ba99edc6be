// The course's lessons and experiments. Their texts are in locales/.

import { compare, play, questions, steps, still, watch } from "../common/lesson-pages.js";

/** @import { PuzzleSpec } from "../../backend/types.js" */
/** @import { LessonPage } from "../../model/common/types.js" */
/** @import { More } from "../common/lesson-pages.js" */
/** @import { Game } from "../common/types.js" */

const SEARCHES = ["naive", "circular", "by-colour", "avl"];

/** @param {number} rows @param {number} columns @param {number} colours @param {number} seed */
const seeded = (rows, columns, colours, seed) => ({ settings: { rows, columns, colours, seed } });

const GREED_LOSES = {
  data: {
    cells: [
      [0, 1, 1, 2],
      [6, 3, 4, 5],
    ],
    pieces: [
      [1, 0, 2, 5],
      [6, 1, 3, 4],
    ],
  },
};
const TWO_PIECES = { data: { cells: [[0, 2, 1]], pieces: [[1, 2, 0]] } };
const SEARCHED = seeded(6, 9, 4, 1);
const BEATEN = seeded(1, 5, 5, 83);
const COVERED = seeded(3, 4, 12, 11);

/** A row whose cell colours are their columns. @param {number[]} pieces */
const inOrder = (...pieces) => ({ data: { cells: [[...pieces.keys()]], pieces: [pieces] } });
const ONE_CIRCUIT = inOrder(0, 4, 2, 1, 3, 5);
const FROM_THE_START = inOrder(3, 1, 0, 2, 4);
const APART = inOrder(1, 0, 2, 4, 3);
const OVERLAPPING = inOrder(2, 4, 0, 3, 1);
const IN_A_LINE = {
  data: { cells: [[0, 0, 0, 0, 1, 1, 1, 1]], pieces: [[1, 1, 1, 1, 0, 0, 0, 0]] },
};
const ZIGZAG = { data: { cells: [[0, 1, 0, 1]], pieces: [[1, 0, 1, 0]] } };
const TWO_WAYS = { data: { cells: [[1, 0, 2, 0, 1]], pieces: [[0, 1, 2, 1, 0]] } };

/** @param {number} length @param {number} seed */
const courseRow = (length, seed) => seeded(1, length, length, seed);

const GRAF_PARTS = ["letters", "last_visit", "reach", "flag", "plot"];

/** Brings in one part of Graf's diagram. @type {(part: string, puzzle: PuzzleSpec, more: More) => LessonPage} */
function grafPart(part, puzzle, more) {
  const hides = GRAF_PARTS.slice(GRAF_PARTS.indexOf(part) + 1).join();
  return still(part, "graf", puzzle, { ...more, lights: part, hides });
}

const LISTED = { at: "gaps,no_gaps" };
const BOARD = { inside: "0" };
const GRAPH = { layer: "1", clock: "move", lights: "circuit" };

/** @type {Game["lessons"]} */
export const lessons = {
  rules: [
    play("1", TWO_PIECES),
    play("2", seeded(2, 3, 6, 1)),
    play("3", seeded(3, 4, 3, 2)),
    still("names", "naive", seeded(3, 4, 3, 2), { ...BOARD, lights: "rulers" }),
    questions("naive", seeded(3, 3, 9, 4), "stop", BOARD),
  ],
  greed: [
    play("1", GREED_LOSES),
    still("nearest", "naive", seeded(3, 4, 3, 2), { ...BOARD, at: "deliver", lights: "distance" }),
    watch("2", "nearest", GREED_LOSES, { ...BOARD, clock: "move" }),
    compare("3", "nearest,shortest", GREED_LOSES, "cost"),
    questions("naive", seeded(4, 5, 5, 3), "stop", BOARD),
  ],
  searches: [
    still("examined", "naive", SEARCHED, {
      at: "skip",
      chapter: "1",
      skips: "13",
      lights: "examined",
    }),
    steps("1", "naive", SEARCHED, { at: "seek_cell", stepwise: undefined }),
    still("diamond", "circular", SEARCHED, { at: "hit", chapter: "5", lights: "diamond" }),
    steps("2", "circular", SEARCHED, { at: "seek_cell", stepwise: undefined }),
    still("list", "by-colour", SEARCHED, { at: "follow", lights: "list" }),
    steps("3", "by-colour", SEARCHED, { stepwise: undefined }),
    still("tree", "avl", SEARCHED, { at: "row_answer", chapter: "2", skips: "1", lights: "node" }),
    watch("4", "avl", SEARCHED, { at: "ask_row", chapter: "2" }),
    compare("inside", "naive,circular", seeded(5, 6, 4, 1), "work", "1"),
    compare("5", SEARCHES.join(), seeded(24, 24, 6, 1), "work"),
    questions("circular", seeded(5, 6, 8, 2), "radius,stop", BOARD),
  ],
  trees: [
    still("height", "avl", IN_A_LINE, { at: "inserted", lights: "height" }),
    still("unbalanced", "avl", IN_A_LINE, { at: "unbalanced" }),
    still("rotation", "avl", IN_A_LINE, { at: "rotate_left", lights: "rotation" }),
    steps("building", "avl", IN_A_LINE, { at: "rotate_left", stepwise: undefined }),
    steps("zigzag", "avl", ZIGZAG, { at: "unbalanced", stepwise: undefined }),
    questions("avl", seeded(1, 14, 4, 2), "rotation"),
  ],
  circuits: [
    still("arc", "circuits", COVERED, { at: "mark", lights: "arc" }),
    still("1", "circuits", COVERED, GRAPH),
    steps("2", "circuits", COVERED),
    still("3", "circuits", seeded(5, 6, 4, 1), { ...GRAPH, lights: "" }),
    compare("4", "circuits,shortest", COVERED, "cost"),
    questions("circuits", seeded(3, 4, 6, 5), "arc"),
  ],
  graf: [
    still("row", "graf", courseRow(10, 0), LISTED),
    still("ends", "graf", ONE_CIRCUIT, { at: "list_circuit", lights: "left_end,right_end" }),
    still("gap", "graf", APART, { ...LISTED, lights: "gap" }),
    still("exchange", "graf", inOrder(1, 0, 2, 3, 5, 6, 4, 7), {
      at: "graf_plain,graf_total",
      hides: "letters,last_visit",
      exchange: "pieces",
    }),
    grafPart("letters", FROM_THE_START, { at: "extend" }),
    grafPart("last_visit", FROM_THE_START, { at: "extend" }),
    grafPart("reach", OVERLAPPING, { at: "take_circuit", chapter: "2" }),
    still("insert", "graf", OVERLAPPING, {
      at: "extend",
      chapter: "2",
      hides: "last_visit,flag,plot",
    }),
    grafPart("flag", APART, { at: "cut", chapter: "2" }),
    steps("2", "graf", courseRow(10, 2), LISTED),
    steps("1", "graf", courseRow(10, 0), LISTED),
    steps("3", "graf", courseRow(6, 8), LISTED),
    steps("4", "graf", courseRow(6, 45), LISTED),
    steps("5", "graf", courseRow(10, 30), LISTED),
    questions("graf", courseRow(10, 30), "circuit,flag,place", { another: "gaps" }),
  ],
  beaten: [
    steps("1", "graf", BEATEN, { ...LISTED, code: undefined }),
    play("2", BEATEN),
    compare("3", "graf,shortest", BEATEN, "cost"),
    questions("graf", inOrder(1, 0, 2, 3, 5, 4), "beaten", { another: "beaten" }),
  ],
  proof: [
    still("bound", "shortest", COVERED, { at: "meets_bound", lights: "carrying,bound" }),
    still("matching", "shortest", TWO_WAYS, { at: "carrying", lights: "matching" }),
    still("detour", "shortest", COVERED, { at: "join_free", lights: "detour" }),
    steps("1", "shortest", COVERED),
    steps("2", "shortest", seeded(3, 4, 12, 31)),
    play("3", seeded(4, 4, 4, 3)),
    questions("shortest", seeded(3, 4, 6, 5), "match,join"),
  ],
};

/** @type {Game["experiments"]} */
export const experiments = {
  size: { algorithms: SEARCHES, sizes: [20, 30, 45, 65, 95, 140, 200] },
  colours: {
    algorithms: SEARCHES,
    sizes: [100],
    colours: [2, 5, 10, 30, 100, 300, 1000, 3000, 10000],
  },
  graf: {
    algorithms: ["graf"],
    sizes: [20000, 40000, 60000, 80000, 120000, 160000, 200000],
    colours: ["all"],
    rows: 1,
    isLog: false,
    isDivided: true,
  },
  largest: { algorithms: SEARCHES, largest: true, time_limit: 30 },
};
