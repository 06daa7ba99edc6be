// The classic board with seed 5 and 9 moves. Drawing it from the seed takes dozens of searches,
// which a lesson should not wait for. A test checks that the two are the same.

/** @param {string} text Each row's or column's inner walls, between bars. */
const walls = (text) =>
  text.split("|").map((lines) => [0, ...(lines.match(/\d+/g) ?? []).map(Number), 16]);

export const NINE_MOVES = {
  data: {
    rows: 16,
    columns: 16,
    row_walls: walls("4 10|14|6|9|3 15|7|1 12|7 9|7 9|4 13|6|10|8|2 15|4 10|5 12"),
    column_walls: walls("5 11|6 13|4|15|10|3|10|6 7 9 12|7 9|3 12|14||7|2 10|4 13|2 12"),
    robots: [
      [4, 8],
      [1, 15],
      [13, 2],
      [2, 0],
    ],
    target: [10, 6],
    robot: 0,
  },
};
