// Ricochet has no task of its own: its worksheets are Predict's questions.

import { t } from "../../lib/strings.js";

/** @import { Paper } from "../../paper/types.js" */

/** @type {Paper} */
export const paper = {
  tasks: {},
  settings: () => ({ moves: 4, robots: 3, size: 8, classic: 0, must_turn: 0 }),
  rules: (_, { base }) => [
    ...t("ricochet.paper.rules").split("\n"),
    ...(base === "shortest" ? [t("ricochet.paper.bound")] : []),
  ],
};
