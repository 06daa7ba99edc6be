// The course's lessons and experiments. Their texts are in locales/.

/** @import { Game } from "../types.js" */

export const SEARCHES = ["naive", "circular", "by-colour", "avl"];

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

/** @param {{data: unknown} | ReturnType<typeof seeded>} puzzle */
const play = (puzzle) => ({ view: "play", puzzle });
/** @param {string} algorithm @param {{data: unknown} | ReturnType<typeof seeded>} puzzle */
const watch = (algorithm, puzzle) => ({ view: "watch", algorithm, puzzle, clock: "event" });
/** @param {string} algorithm @param {ReturnType<typeof seeded>} puzzle */
const stepThrough = (algorithm, puzzle) => ({
  ...watch(algorithm, puzzle),
  paused: "1",
  stepwise: true,
});

/** @type {Game["lessons"]} */
export const lessons = {
  rules: [play(TWO_PIECES), play(seeded(2, 3, 6, 1)), play(seeded(3, 4, 3, 2))],
  greed: [
    play(GREED_LOSES),
    { view: "watch", algorithm: "nearest", puzzle: GREED_LOSES, clock: "move", inside: "0" },
    { view: "compare", algorithms: "nearest,shortest", puzzle: GREED_LOSES, clock: "cost" },
  ],
  searches: [
    ...SEARCHES.map((algorithm) => watch(algorithm, SEARCHED)),
    { view: "compare", algorithms: SEARCHES.join(), puzzle: seeded(24, 24, 6, 1), clock: "work" },
  ],
  circuits: [
    { view: "watch", algorithm: "circuits", puzzle: COVERED, layer: "1", paused: "1" },
    watch("circuits", COVERED),
    { view: "watch", algorithm: "circuits", puzzle: seeded(5, 6, 4, 1), layer: "1", paused: "1" },
    { view: "compare", algorithms: "circuits,shortest", puzzle: COVERED, clock: "cost" },
  ],
  graf: [
    [10, 0],
    [10, 2],
    [6, 8],
    [6, 45],
    [10, 30],
  ].map(([length, seed]) => stepThrough("graf", seeded(1, length, length, seed))),
  beaten: [
    stepThrough("graf", BEATEN),
    play(BEATEN),
    { view: "compare", algorithms: "graf,shortest", puzzle: BEATEN, clock: "cost" },
  ],
  proof: [
    stepThrough("shortest", COVERED),
    stepThrough("shortest", seeded(3, 4, 12, 31)),
    play(seeded(4, 4, 4, 3)),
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
