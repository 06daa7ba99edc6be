// Lab's ready-made experiments.

/** @import { Game } from "../common/types.js" */

const SEARCHES = ["naive", "circular", "by-colour", "avl"];

/** @type {Game["experiments"]} */
export const experiments = {
  size: {
    algorithms: SEARCHES,
    sizes: [20, 30, 45, 65, 95, 140, 200],
    interpreted: { sizes: [8, 11, 15, 20, 27, 36, 48] },
  },
  colours: {
    algorithms: SEARCHES,
    sizes: [100],
    colours: [2, 5, 10, 30, 100, 300, 1000, 3000, 10000],
    interpreted: { sizes: [30], colours: [2, 5, 10, 30, 100, 300, 900] },
  },
  graf: {
    algorithms: ["graf"],
    sizes: [20000, 40000, 60000, 80000, 120000, 160000, 200000],
    colours: ["all"],
    rows: 1,
    isLog: false,
    isDivided: true,
    interpreted: { sizes: [1000, 2000, 3000, 4000, 6000, 8000, 10000] },
  },
  largest: { algorithms: SEARCHES, largest: true, time_limit: 30 },
};
