// Lab's ready-made experiments.

/** @import { Game } from "../common/types.js" */

/** @type {Game["experiments"]} */
export const experiments = {
  bound: {
    algorithms: ["bfs", "shortest"],
    sizes: [8, 12, 16, 24, 32],
    seeds: 9,
    time_limit: 5,
    interpreted: { sizes: [8, 10, 12, 16], seeds: 3, time_limit: 10 },
  },
};
