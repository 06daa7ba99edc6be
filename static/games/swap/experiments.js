// Lab's ready-made experiments.

/** @import { Game } from "../common/types.js" */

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
