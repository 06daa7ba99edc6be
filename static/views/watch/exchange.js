// Two cells, tapped in turn or typed as digits, change the puzzle.

import { ringCell } from "../../board/draw.js";
import { ink } from "../../lib/theme.js";

/** @import { Exchange } from "../../games/common/types.js" */
/** @import { Stage } from "../../playback/stage.js" */

/** @param {Stage} stage @param {Exchange} exchange */
export function allowExchanges(stage, exchange) {
  const { app } = stage.track;
  let first = -1;
  stage.decorate = (pen, camera) => first >= 0 && ringCell(pen, camera, first, ink.warm, [], 1.5);
  stage.onPick = (cell) => {
    if (cell >= app.puzzle.rows * app.puzzle.columns) return;
    if (first >= 0 && cell !== first)
      app.vary({ puzzle: { data: exchange(app.described.data, first, cell) } });
    else first = first < 0 ? cell : -1;
    stage.onFocus();
  };
  stage.board.surface.canvas.classList.add("pickable");
}
