// The swap puzzle's worksheets.

import { searchPaper } from "../tiles/paper.js";

export const paper = searchPaper({
  game: "swap",
  algorithms: ["astar", "bfs", "best-first"],
  mostMoves: ({ rows, columns, barriers }) => 2 * rows * columns - rows - columns - barriers.size,
  settings: (algorithm, isTask) =>
    algorithm === "greedy"
      ? { rows: 3, columns: 4, level: 0, barriers: 0 }
      : { rows: 2, columns: 3, level: isTask ? 3 : 4, barriers: 0 },
});
