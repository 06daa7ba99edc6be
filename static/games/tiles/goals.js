// The goals, as solver/games/sliding/goals.py names them.

/** @typedef {string | number[][]} Goal A name, or any board. */

/** The cells clockwise and inwards. @param {number[][]} cells @returns {number[]} */
function spiral([top, ...rest]) {
  if (!rest.length) return top;
  return [...top, ...spiral(top.map((_, column) => rest.map((row) => row[column])).reverse())];
}

/** By cell: its number in the goal, with 0 for the blank.
 * @param {Goal | undefined} goal @param {number} rows @param {number} columns */
export function goalNumbers(goal, rows, columns) {
  if (Array.isArray(goal)) return goal.flat();
  const cells = [...Array(rows * columns).keys()];
  if (goal === "blank-first") return cells;
  const order = goal === "snail" ? spiral(inRows(cells, columns)) : cells;
  const numbers = [...cells];
  for (const [rank, cell] of order.entries()) numbers[cell] = (rank + 1) % cells.length;
  return numbers;
}

/** As files write it. @param {Goal} goal */
export const goalText = (goal) =>
  Array.isArray(goal) ? goal.map((row) => row.join(" ")).join(" / ") : goal;

/** @param {number[]} cells @param {number} columns */
export const inRows = (cells, columns) =>
  Array.from({ length: cells.length / columns }, (_, row) =>
    cells.slice(row * columns, (row + 1) * columns),
  );
