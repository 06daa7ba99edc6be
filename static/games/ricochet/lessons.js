// The lessons and experiments. Their texts are in locales/.

import { compare, play, questions, steps, still, watch } from "../common/lesson-pages.js";
import { CLASSIC, drawnBoard, NINE_MOVES } from "./drawn-boards.js";

/** @import { Game } from "../common/types.js" */

/** @param {number} seed @param {number} moves */
const classic = (seed, moves, robots = 4, must_turn = 0) => ({
  settings: { seed, moves, robots, size: 16, classic: 1, must_turn },
});

const SMALL = {
  rows: 4,
  columns: 5,
  row_walls: [
    [0, 5],
    [0, 5],
    [0, 5],
    [0, 5],
  ],
  column_walls: [
    [0, 4],
    [0, 4],
    [0, 4],
    [0, 4],
    [0, 4],
  ],
  robots: [
    [0, 0],
    [3, 4],
  ],
  robot: 0,
};

/** Quick to make, unlike one with a given number of moves. @param {number} seed */
const small = (seed, moves = 0) => ({
  settings: { seed, moves, robots: 3, size: 8, classic: 0, must_turn: 0 },
});

const BLOCKED = { data: { ...SMALL, target: [0, 3] } };
const FIVE_MOVES = { data: drawnBoard(CLASSIC, [39, 144, 59, 42], 157) };

/** @type {Game["lessons"]} */
export const lessons = {
  rules: [
    play("1", BLOCKED),
    play("2", classic(3, 4)),
    play("3", { data: { ...SMALL, target: [0, 4], must_turn: true } }),
    still("names", "brute-force", small(1, 3), { inside: "0", lights: "rulers" }),
    questions("brute-force", small(1, 3), "slide", { inside: "0" }),
  ],
  brute: [
    steps("sequences", "brute-force", BLOCKED, { at: "deepen", stepwise: undefined }),
    still("growth", "brute-force", FIVE_MOVES, { at: "try_wins", lights: "sequence" }),
    still("states", "brute-force", FIVE_MOVES, { at: "try_wins", lights: "state" }),
    compare("memory", "brute-force,bfs", FIVE_MOVES, "work", "1"),
    questions("brute-force", small(2, 4), "sequences", {
      inside: "0",
      another: "classic",
    }),
  ],
  search: [
    still("depth", "bfs", classic(3, 4), { at: "frontier", chapter: "3", lights: "frontier" }),
    still("stops", "bfs", classic(3, 4), { at: "stops", lights: "stops" }),
    still("table", "bfs", classic(3, 4), { at: "triple", chapter: "1", lights: "table" }),
    steps("1", "bfs", classic(3, 4), { stepwise: undefined }),
    watch("2", "bfs", NINE_MOVES, { clock: "search" }),
    questions("bfs", small(3, 4), "slide,buckets"),
  ],
  bound: [
    still("free", "shortest", NINE_MOVES, { inside: "0", at: "start_bound" }),
    steps("1", "shortest", NINE_MOVES, { code: undefined, at: "estimate", lights: "bound" }),
    compare("2", "bfs,shortest", NINE_MOVES, "work"),
    questions("shortest", small(4), "bound", { inside: "0" }),
  ],
};

/** @type {Game["experiments"]} */
export const experiments = {
  bound: { algorithms: ["bfs", "shortest"], sizes: [8, 12, 16, 24, 32], seeds: 9, time_limit: 5 },
};
