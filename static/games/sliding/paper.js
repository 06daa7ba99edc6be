// The sliding puzzle's worksheets.

import { searchPaper } from "../tiles/paper.js";

export const paper = searchPaper({
  game: "sliding",
  algorithms: ["course-astar", "astar", "bfs", "best-first"],
  mostMoves: ({ rows, columns }) => Math.min(2, rows - 1) + Math.min(2, columns - 1),
  heuristics: { "course-astar": "misplaced" },
  settings: (algorithm, isTask) => {
    const scramble = algorithm === "bfs" || isTask ? 7 : 14;
    return { rows: 3, columns: 3, scramble };
  },
});
