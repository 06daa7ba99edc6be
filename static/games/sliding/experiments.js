// Lab's ready-made experiments.

/** @import { Game } from "../common/types.js" */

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
