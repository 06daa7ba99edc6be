// The lessons and experiments. Their texts are in locales/.

import { t } from "../../lib/strings.js";
import { compare, play, questions, steps, still, watch } from "../common/lesson-pages.js";
import { inRows } from "../tiles/goals.js";

/** @import { Game } from "../common/types.js" */

/** @param {number[][]} board */
const drawn = (...board) => ({ data: { board } });
const FIRST = drawn([4, 0, 2], [5, 1, 3]);
const MISSED = drawn([5, 1, 4], [2, 0, 3]);
const HARDER = { settings: { rows: 3, columns: 3, seed: 3, scramble: 14 } };

const TAKEN = "least_f,least_h,newest";

/** @param {number} seed @param {number} scramble */
const shuffled = (seed, scramble, side = 3) => ({
  settings: { rows: side, columns: side, seed, scramble },
});

const FAR = shuffled(6, 0);

/** Its heuristic against the true distances. @param {string} id @param {string} algorithm @param {object} more */
const plot = (id, algorithm, more) =>
  still(id, algorithm, FAR, { layer: "1", clock: "move", offers: "heuristic", ...more });

/** @type {Game["lessons"]} */
export const lessons = {
  states: [
    play("rules", FIRST),
    still("state", "bfs", FIRST, { at: "add", skips: "2", lights: "state" }),
    still("open", "bfs", FIRST, { at: "dequeue", chapter: "3", lights: "open" }),
    steps("breadth", "bfs", FIRST, { stepwise: undefined }),
    questions("bfs", shuffled(2, 6), "oldest"),
  ],
  heuristics: [
    watch("1", "bfs", FIRST, { clock: "search" }),
    still("h", "course-astar", FIRST, { at: TAKEN, chapter: "1", lights: "h" }),
    still("f", "course-astar", FIRST, { at: TAKEN, chapter: "1", lights: "f" }),
    steps("2", "course-astar", FIRST),
    compare("3", "bfs,course-astar,astar", HARDER, "work"),
    still("bound", "shortest", shuffled(1, 0, 4), { at: "group", inside: "0" }),
    watch("4", "shortest", shuffled(1, 0, 4), { at: "first_solution" }),
    questions("course-astar", shuffled(5, 10), "open"),
  ],
  missed: [
    compare("1", "course-astar,astar", MISSED, "cost"),
    steps("2", "course-astar", MISSED, { at: "missed", stepwise: undefined }),
    play("3", MISSED),
    questions("astar", shuffled(7, 14), "open"),
  ],
  admissible: [
    plot("distance", "astar:misplaced", { lights: "distance", hides: "dominant" }),
    plot("admissible", "astar:manhattan", { hides: "dominant" }),
    plot("dominant", "astar:conflicts", { lights: "dominant" }),
    compare("work", "astar:misplaced,astar:manhattan,astar:conflicts", FAR, "work"),
    still("consistent", "astar:manhattan", shuffled(7, 14), {
      at: TAKEN,
      chapter: "12",
      lights: "f",
      offers: "heuristic",
    }),
    plot("weight", "astar:manhattan:2", { hides: "dominant", offers: "weight" }),
    compare("price", "astar:manhattan,astar:manhattan:2,best-first:manhattan", FAR, "work"),
    steps("threshold", "ida:manhattan", shuffled(7, 14), { at: "cut", lights: "threshold" }),
    questions("astar:manhattan:2", shuffled(7, 14), "weighted", { thenExercise: "heuristic" }),
  ],
  parity: [
    play("1", drawn([2, 1], [3, 0])),
    play("2", drawn([1, 2, 3, 4], [5, 6, 7, 8], [9, 10, 11, 12], [13, 15, 14, 0])),
    play("3", drawn([1, 2, 3], [4, 5, 6], [7, 8, 0]), "edit"),
    play("questions", drawn([2, 3, 1], [4, 5, 0]), "quiz"),
  ],
};

/** The blank stays at home, so that only the exchanges need counting. @type {Game["quiz"]} */
export const quiz = {
  ask: ({ unsolvable }) => ({
    text: t("sliding.question.solvable.text"),
    choices: ["yes", "no"].map((value) => ({
      value,
      label: t(`sliding.question.solvable.${value}`),
    })),
    right: unsolvable ? 1 : 0,
    reason: t(`sliding.question.solvable.${unsolvable ? "odd" : "even"}`),
  }),
  another() {
    const left = [1, 2, 3, 4, 5];
    const tiles = [...left].map(() => left.splice(Math.floor(Math.random() * left.length), 1)[0]);
    return { board: inRows([...tiles, 0], 3) };
  },
};

/** @type {Game["experiments"]} */
export const experiments = {
  heuristics: {
    algorithms: ["astar:zero", "astar:misplaced", "astar:manhattan", "astar:conflicts"],
    sizes: [2, 3, 4],
    rows: 2,
    seeds: 5,
  },
  quick: { algorithms: ["quick"], sizes: [4, 6, 9, 13, 19, 28] },
};
