// The lessons and experiments. Their texts are in locales/.

import { compare, play, questions, steps, still, watch } from "../common/lesson-pages.js";

/** @import { Game } from "../common/types.js" */

/** @param {number} side @param {number} seed */
const seeded = (side, seed, level = 0, barriers = 0) => ({
  settings: { rows: side, columns: side, seed, level, barriers },
});
const TINY = {
  data: {
    board: [
      [4, 3],
      [2, 1],
    ],
    barriers: [],
  },
};

const TAKEN = "least_f,least_h,newest";

/** @type {Game["lessons"]} */
export const lessons = {
  states: [
    play("1", TINY),
    still("state", "bfs", TINY, { layer: "1", clock: "move", lights: "state" }),
    watch("2", "bfs", TINY, { layer: "1", inside: "0", clock: "move" }),
    still("open", "bfs", TINY, { at: "dequeue", chapter: "1", lights: "open" }),
    steps("3", "bfs", TINY, { stepwise: undefined }),
    questions("bfs", seeded(2, 3, 3), "oldest"),
  ],
  bounds: [
    compare("1", "greedy,shortest", seeded(4, 2), "cost"),
    still("h", "astar", seeded(3, 1, 6), { at: TAKEN, chapter: "1", lights: "h" }),
    still("f", "astar", seeded(3, 1, 6), { at: TAKEN, chapter: "1", lights: "f" }),
    compare("2", "bfs,astar", seeded(3, 1, 6), "work", "1"),
    watch("3", "shortest", seeded(4, 8), { at: "estimate", lights: "bound" }),
    questions("astar", seeded(3, 4, 6), "open"),
  ],
  barriers: [
    play("1", seeded(3, 2, 6, 3)),
    play("2", seeded(3, 2, 6, 3), "edit"),
    questions("greedy", seeded(3, 5, 0, 3), "bring"),
  ],
};

/** @type {Game["experiments"]} */
export const experiments = {
  searches: { algorithms: ["bfs", "astar", "shortest"], sizes: [2, 3, 4], rows: 2, seeds: 5 },
  greedy: {
    algorithms: ["greedy", "shortest"],
    sizes: [3, 4, 6, 9, 13, 20],
    seeds: 2,
    time_limit: 1,
  },
};
