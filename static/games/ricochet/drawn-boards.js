// Square boards in short. Finding a seeded one with a given number of moves takes dozens of
// searches, which a level should not wait for.

/** The inner walls of each row, and then of each column, between bars. */
export const CLASSIC = [
  "4 10|14|6|9|3 15|7|1 12|7 9|7 9|4 13|6|10|8|2 15|4 10|5 12",
  "5 11|6 13|4|15|10|3|10|6 7 9 12|7 9|3 12|14||7|2 10|4 13|2 12",
];

/** @param {string[]} walls @param {number[]} robots Their cells; the first must reach the target.
 * @param {number} target */
export function drawnBoard(walls, robots, target) {
  const side = walls[0].split("|").length;
  const [row_walls, column_walls] = walls.map((text) =>
    text.split("|").map((lines) => [0, ...(lines.match(/\d+/g) ?? []).map(Number), side]),
  );
  const place = (/** @type {number} */ cell) => [Math.floor(cell / side), cell % side];
  const places = { robots: robots.map(place), target: place(target), robot: 0 };
  return { rows: side, columns: side, row_walls, column_walls, ...places };
}
